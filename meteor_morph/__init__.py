"""An interpreter and workbench for morphological rules.

>>> import meteor_morph
>>> meteor_morph.load("english").lemma("leaves", pos="NOUN")
'leaf'

The names exported here are the public API; see docs/python.md.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .base.version import __version__ as __version__

if TYPE_CHECKING:
    from .analyzer import Analyzer
    from .base.errors import LimitError, MorphError, MorphWarning
    from .cercone.network import ClauseParser
    from .induction.learning.learner import learn
    from .induction.suggesting.mending import suggest
    from .loading import load
    from .model.results import Analysis, Decomposition
    from .notations.morph.functions import register_function
    from .report.paper.documents import format_paradigms
    from .web.server import LivePage
    from .workbench.catalogue import copy_ruleset, expand_slots, list_rulesets
    from .workbench.check import check
    from .workbench.compare import ablate, compare
    from .workbench.entries.files import LexiconFile
    from .workbench.entries.importing import import_lexicon
    from .workbench.exporting import export
    from .workbench.formatting import format_files
    from .workbench.overgeneration import overgeneration
    from .workbench.regression import run_tests
    from .workbench.score import score
    from .workbench.text.corpus import coverage
    from .workbench.text.tagging import fill_conllu

# Imported on first use, so that a command pays only for what it runs.
_HOMES = {
    "analyzer": "Analyzer",
    "base.errors": "LimitError MorphError MorphWarning",
    "cercone.network": "ClauseParser",
    "notations.morph.functions": "register_function",
    "model.results": "Analysis Decomposition",
    "induction.learning.learner": "learn",
    "induction.suggesting.mending": "suggest",
    "loading": "load",
    "report.paper.documents": "format_paradigms",
    "web.server": "LivePage",
    "workbench.catalogue": "copy_ruleset expand_slots list_rulesets",
    "workbench.check": "check",
    "workbench.compare": "ablate compare",
    "workbench.entries.files": "LexiconFile",
    "workbench.entries.importing": "import_lexicon",
    "workbench.exporting": "export",
    "workbench.formatting": "format_files",
    "workbench.overgeneration": "overgeneration",
    "workbench.regression": "run_tests",
    "workbench.score": "score",
    "workbench.text.corpus": "coverage",
    "workbench.text.tagging": "fill_conllu",
}

__all__ = [
    "Analysis",
    "Analyzer",
    "ClauseParser",
    "Decomposition",
    "LexiconFile",
    "LimitError",
    "LivePage",
    "MorphError",
    "MorphWarning",
    "ablate",
    "check",
    "compare",
    "copy_ruleset",
    "coverage",
    "expand_slots",
    "export",
    "fill_conllu",
    "format_files",
    "format_paradigms",
    "import_lexicon",
    "learn",
    "list_rulesets",
    "load",
    "overgeneration",
    "register_function",
    "run_tests",
    "score",
    "suggest",
]


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names.split():
            return getattr(import_module(f".{home}", __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
