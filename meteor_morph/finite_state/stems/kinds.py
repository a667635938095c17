"""A kind of stem: all that the rules can tell of a stem, apart from its letters.

*sang* and *rang* are of one kind, although they point to different verbs. So the lexicon's
automaton can share their ends, and MC is worked out once for both.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ...base.text import Case, case_of
from ...lexicon.store import LOWER, Irregular, Lexical, spell
from ...model.categories import Categorization, Test
from ...model.rules import CompoundRule
from ...morph.stages.lookup import StemClass

_STYLES = {"LOWER": "=ab", "TITLE": "=Ab", "UPPER": "=AB", "MIXED": "=aB"}
"""For each case, a style that ``($CASE LISTED)`` cannot tell from any other in that case."""
_ANY_COMPOUND = CompoundRule(first=None, joint="", last=None)


class Listed(NamedTuple):
    categorization: Categorization
    style: str
    is_spelt_so: bool
    """*bush* and *Bush* go through MC together, but each path has the results of one of them."""


@dataclass(frozen=True)
class Kind:
    listed: tuple[Listed, ...]
    form: Categorization | None = None
    blockers: tuple[Categorization, ...] = ()
    case: Case = "LOWER"
    """That of the lemma."""
    is_compound: bool = False

    @staticmethod
    def of(stem_class: StemClass, style: str, case: Case) -> Kind:
        listed = (
            Listed(_essence(origin.categorization), _plain(origin.style), origin.style == style)
            for origin in stem_class.lexical
        )
        return Kind(
            listed=tuple(dict.fromkeys(listed)),
            form=stem_class.form and _essence(stem_class.form),
            blockers=tuple(dict.fromkeys(_essence(form) for _, form, _ in stem_class.blockers)),
            case=case,
        )

    @cached_property
    def stem_class(self) -> StemClass:
        """As the reference's stages take it."""
        lexical = tuple(Lexical(entry.style, entry.categorization) for entry in self.listed)
        blockers = tuple(
            Irregular("", form, form.pointer) for form in self.blockers if form.pointer
        )
        return StemClass(lexical, blockers, self.form, _ANY_COMPOUND if self.is_compound else None)

    def with_only(self, left: tuple[Lexical, ...]) -> Kind:
        """With these of its ``stem_class``."""
        pairs = zip(self.listed, self.stem_class.lexical, strict=True)
        return replace(self, listed=tuple(entry for entry, lexical in pairs if lexical in left))

    def is_spelt_so(self, origin: Lexical) -> bool:
        return self.listed[self.stem_class.lexical.index(origin)].is_spelt_so

    def as_last_part(self, test: Test | None) -> Kind | None:
        """The kind of a compound that ends in such a stem, if the rule takes it."""
        if self.form:
            listed = self.listed if _passes(self.form, test) else ()
        else:
            listed = tuple(entry for entry in self.listed if _passes(entry.categorization, test))
        if not any(entry.is_spelt_so for entry in listed):
            return None
        return replace(self, listed=listed, is_compound=True)

    def is_first_part(self, test: Test | None) -> bool:
        """A first part is spelt as the first of its entries that the rule takes."""
        taken = (entry.is_spelt_so for entry in self.listed if _passes(entry.categorization, test))
        return not self.form and next(taken, False)


def _passes(item: Categorization, test: Test | None) -> bool:
    return test is None or test.passes(item.label, item.features)


def _essence(item: Categorization) -> Categorization:
    pointer = item.pointer and item.pointer._replace(stem="")
    return Categorization(item.label, item.features, pointer=pointer, only_with=item.only_with)


def _plain(style: str) -> str:
    return style if style == LOWER else _STYLES[case_of(spell("ab", style))]
