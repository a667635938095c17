"""What ``export`` has written, and how far it was checked."""

from __future__ import annotations

from ..workbench.hunspell.exporting import DictionaryExport
from ..workbench.transducers.exporting import Export
from .layout import Line, View, count


def export_view(result: Export | DictionaryExport, output: str) -> View:
    if isinstance(result, Export):
        yield Line(f"wrote {output}: {count(result.states, 'state')}, {count(result.arcs, 'arc')}")
        checked = count(result.paths_checked, "path")
    else:
        entries = count(result.entries, "entry", "entries")
        yield Line(f"wrote {result.path}: {count(result.classes, 'class', 'classes')} of affixes")
        yield Line(f"wrote {result.word_file}: {entries} for {count(result.stems, 'stem')}")
        checked = count(result.words_checked, "word")
    misses = count(result.near_misses_checked, "near miss", "near misses")
    yield Line(f"It agrees with analyze on {checked} and {misses}.", "good")
    if isinstance(result, DictionaryExport) and not result.is_exhaustive:
        inferred = "The words were too many to spell, so most follow from those of like stems."
        yield Line(f"{inferred} A rare stem may be wrong.", "note")
    if result.omitted:
        yield Line("It is partial: both were run without what the warnings name.", "note")
