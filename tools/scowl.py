"""SCOWL's word lists, as Debian's package ``scowl`` installs them."""

from __future__ import annotations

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
