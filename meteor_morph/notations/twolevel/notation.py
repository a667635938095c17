"""The row of ``.twolevel`` in the table of notations."""

from __future__ import annotations

from pathlib import Path

from ...model.categories import Categorization
from ...model.ruleset import Description
from ...model.twolevel import TwoLevelRules
from ..clauses import Outlines
from ..notation import Colours, Notation
from ..sources import Unsaved, open_source
from . import syntax
from .builder import read_description
from .statements import DECLARATIONS

_KEYWORDS = (*DECLARATIONS, "OR", "WHERE", "IN", "AND", "DEMANDS", "CATEGORY", "PAIRS")


class TwoLevel(Notation):
    colours = Colours(syntax.PLY, _KEYWORDS, [name.capitalize() for name in DECLARATIONS])
    comment = ";"

    def read(self, path: Path, unsaved: Unsaved) -> Description:
        return read_description(open_source(path, unsaved), unsaved)

    def category_for(self, rules: Description, tag: str) -> Categorization | None:
        """What the first ``Import`` asks for whose category has this tag."""
        assert isinstance(rules, TwoLevelRules)
        for test, category, _ in rules.imports:
            fitting = (
                tagging.names
                for tagging in rules.taggings
                if tagging.names and set(tagging.category) <= set(category)
            )
            if test.labels and tag in next(fitting, ()):
                pairs = tuple(
                    (feature, values[0])
                    for feature, values, negated, _ in test.conditions
                    if values and not negated
                )
                return Categorization(test.labels[0], pairs)
        return None

    def outlines(self, old: Description, new: Description) -> Outlines:
        from .clauses import outlines

        assert isinstance(old, TwoLevelRules) and isinstance(new, TwoLevelRules)
        return outlines(old, new)


NOTATION = TwoLevel()
