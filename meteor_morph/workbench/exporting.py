"""``export``: a rule set in the format that the name of the output asks for."""

from __future__ import annotations

from pathlib import Path

from ..analyzer import Analyzer
from ..base.files import PathLike
from ..base.processes.parallel import Progress
from ..loading import as_analyzer
from ..notations.table import extension_of
from .hunspell.exporting import DictionaryExport, export_dictionary
from .transducers.exporting import Export, export_transducer


def export(
    ruleset: Analyzer | PathLike,
    path: PathLike,
    *,
    partial: bool = False,
    progress: Progress | None = None,
) -> Export | DictionaryExport:
    """Write a ``.morph`` rule set with its lexicon as one transducer, or as a spell checker.

    A ``path`` that ends in ``.aff`` gets a Hunspell dictionary, with its ``.dic`` beside it. Raises
    ``MorphError`` with each rule that cannot be exported, unless ``partial`` allows the output to
    go without them. Each is then a ``MorphWarning``.
    """
    analyzer = as_analyzer(ruleset)
    if extension_of(path) in (".aff", ".dic"):
        return export_dictionary(analyzer, Path(path), partial, progress)
    return export_transducer(analyzer, path, partial, progress)
