"""From stems to the text of their tables."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence

from ...analyzer import Analyzer
from ...base.errors import Diagnostic, error, warn, warning
from ...base.files import PathLike
from ...loading import as_analyzer
from ...workbench.generating import check_features, cut_short, first_part, no_forms
from . import latex, markdown
from .tables import PaperTable, paper_tables

FORMATS: dict[str, Callable[[Sequence[PaperTable]], str]] = {
    "markdown": markdown.document,
    "latex": latex.document,
}


def format_paradigms(
    ruleset: Analyzer | PathLike,
    stems: str | Iterable[str],
    format: str = "markdown",
    columns: str | Iterable[str] = (),
    pos: str | None = None,
    features: Mapping[str, str] | None = None,
    affixes: Iterable[str] = (),
    depth: int | None = None,
    tags: str | None = None,
) -> str:
    """The paradigms of stems as tables in ``markdown`` or ``latex``, with Leipzig's labels.

    ``columns`` are the features that go across, and the rest choose forms as in ``generate``.
    A stem with no forms, or with too many to show, gives a ``MorphWarning``.
    """
    if format not in FORMATS:
        raise error(f"paradigms cannot be written as {format}", hint="choose markdown or latex")
    analyzer = as_analyzer(ruleset)
    across = list(dict.fromkeys(name.upper() for name in _listed(columns)))
    check_features(analyzer, dict.fromkeys(across, "") | dict(features or {}))
    affixes = _listed(affixes)
    tables: list[PaperTable] = []
    notices: list[Diagnostic] = []
    for stem in _listed(stems):
        found = analyzer.forms(stem, pos, features, affixes, depth, tags, notices)
        forms, is_whole = first_part(found, analyzer.ruleset.most_forms)
        if not forms:
            notices.append(warning("no-forms", no_forms(analyzer, stem, pos or tags), None))
        if not is_whole:
            hint = "narrow them with tags, features, affixes or depth"
            notices.append(warning("limit", cut_short(analyzer, stem, len(forms)), None, hint))
        tables += paper_tables(stem, forms, across, analyzer)
    warn(dict.fromkeys(notices))
    return FORMATS[format](tables)


def _listed(names: str | Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)
