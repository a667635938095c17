"""Writing a generated lexicon."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

import meteor_morph


def write_lexicon(path: Path, heading: str, entries: Iterable[tuple[str, str]]) -> None:
    """Stems with the same categorizations share an entry. ``entries`` has one of each."""
    categorizations: defaultdict[str, set[str]] = defaultdict(set)
    for stem, categorization in entries:
        categorizations[stem].add(categorization)
    alike: defaultdict[str, list[str]] = defaultdict(list)
    for stem, own in sorted(categorizations.items()):
        alike[" ".join(sorted(own))].append(stem)
    lines = (
        f"(({' '.join(stems)}) {text})" if stems[1:] else f"({stems[0]} {text})"
        for text, stems in sorted(alike.items())
    )
    path.write_text(heading + "\n" + "\n".join(lines) + "\n", "utf-8")
    meteor_morph.format_files([path])
