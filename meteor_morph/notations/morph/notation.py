"""The row of ``.morph`` and ``.lex`` in the table of notations."""

from __future__ import annotations

from pathlib import Path

from ...base.errors import Position, Source, error
from ...model.categories import Categorization
from ...model.facts import STATES
from ...model.rules import END, FAIL, VETO
from ...model.ruleset import Description, RuleSet
from ..clauses import Outlines
from ..notation import Colours, Notation
from ..sources import Unsaved, open_source
from . import imported, syntax
from .builder import SETTINGS, read_ruleset
from .cache import read_through_cache
from .includes import EDITS, SECTIONS
from .reading.categories import CLAUSES
from .reading.letters import LETTER_SETTINGS
from .reading.patterns import EDGES, LISTS
from .reading.rules import FLAGS
from .reading.sequences import MEETING_TESTS, SEQUENCE_CLAUSES

_RULE_FLAGS = [flag for flags in FLAGS.values() for flag in flags]
_OPTIONS = ("$CASE", "$MIN", *SEQUENCE_CLAUSES)
_OTHER_FORMS = (
    "$FOR",
    "$NEXT",
    "$NUMBERED",
    "$GONE",
    "$GIVES",
    "$LIKE",
    "$FORM",
    "$CATEGORY",
    "NIL",
)
_IN_SLOTS = (
    "$CHANGE",
    "$PREFIX",
    "$REQUIRED",
    "$CLITIC",
    "$IF",
    "$BECOMES",
    "$CLASS",
    "$CLASSES",
    "$BARE",
)
_KEYWORDS = (
    *EDGES,
    *MEETING_TESTS,
    *LISTS,
    *EDITS,
    *CLAUSES,
    *STATES,
    *SETTINGS,
    *LETTER_SETTINGS,
    *_RULE_FLAGS,
    *_OPTIONS,
    *_OTHER_FORMS,
    *_IN_SLOTS,
    END,
    FAIL,
    VETO,
)


class Morph(Notation):
    colours = Colours(syntax.PLY, _KEYWORDS, [*_KEYWORDS, *(f"[{name}]" for name in SECTIONS)])
    suggestions = "rules and entries"
    comment = ";"
    has_layout = True
    guesses_stems = True

    def read(self, path: Path, unsaved: Unsaved) -> Description:
        if path.suffix.lower() == ".lex":
            hint = "give a lexicon with -l, and a rule set with -r"
            raise error("this is a lexicon, not a rule set", Position(Source(str(path))), hint)
        source = open_source(path, unsaved)
        return read_ruleset(source, unsaved) if unsaved else read_through_cache(source)

    def category_for(self, rules: Description, tag: str) -> Categorization | None:
        assert isinstance(rules, RuleSet)
        return imported.category_for(rules, tag)

    def laid_out(self, source: Source) -> str:
        from .formatting.layout import laid_out

        return laid_out(source)

    def outlines(self, old: Description, new: Description) -> Outlines:
        from .clauses.outlines import outlines

        assert isinstance(old, RuleSet) and isinstance(new, RuleSet)
        return outlines(old, new)


NOTATION = Morph()
