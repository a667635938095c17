"""SCOWL's word lists, as Debian's package ``scowl`` installs them."""

from __future__ import annotations

import sys
import textwrap
from pathlib import Path

LISTS = (
    "english",
    "american",
    "british",
    "british_z",
    "variant_1",
    "variant_2",
    "british_variant_1",
)
CREDIT = "SCOWL, copyright 2000-2011 Kevin Atkinson and others; see NOTICE.md"


def levels(folder: Path, lists: tuple[str, ...] = LISTS, kind: str = "words") -> dict[str, int]:
    """Each word's level: 10 for the commonest, up to 95 for the most obscure."""
    found: dict[str, int] = {}
    for name in lists:
        for path in folder.glob(f"{name}-{kind}.*"):
            level = int(path.suffix[1:])
            for word in path.read_text(encoding="utf-8").split():
                found[word] = min(level, found.get(word, level))
    if not found:
        raise SystemExit(f"{folder} holds no SCOWL lists")
    return found


def write(path: Path, about: str, groups: dict[str, list[str]]) -> None:
    """Write a lexicon with an entry for each group of words that share a categorization."""
    header = f"{about} in {CREDIT}. Do not edit: tools/{Path(sys.argv[0]).name} writes this file."
    lines = [*textwrap.wrap(header, 98, initial_indent="; ", subsequent_indent="; "), ""]
    for item in sorted(groups, key=lambda item: ("$OF" in item or "$ALSO" in item, item)):
        words = sorted(set(groups[item]))
        stems = words[0] if len(words) == 1 else f"({' '.join(words)})"
        entry = textwrap.wrap(f"({stems}", 100, subsequent_indent="  ")
        lines += [*entry, f"  {item})"] if len(entry) > 1 else [f"{entry[0]} {item})"]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
