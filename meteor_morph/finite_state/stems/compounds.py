"""The stems that ``[COMPOUNDS]`` makes. With ``$NESTED`` they are a cycle through the lexicon.

*Arbeit*, *s* and *Zimmer* give the lemma *Arbeitszimmer*, and the kind of *Zimmer*.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache

from ...base.text import CASES, Case, graphemes
from ...model.rules import CompoundRule
from .. import algebra
from ..algebra import EPSILON, Builder, Fst, composition, concatenation
from ..omissions import NotExportedError
from ..rules.patterns import CopyError
from ..symbols import PART, TITLE
from .kinds import Kind
from .listed import Stems

_START = "start"


class Compounds:
    def __init__(self, rules: list[CompoundRule], stems: Stems) -> None:
        self.rules = rules
        self.stems = stems
        self.patterns = stems.patterns
        self.symbols = stems.symbols
        self.alphabet = stems.alphabet
        self.part = algebra.rewriting([], [self.symbols.label(PART)])
        self.heads = {rule: self._heads(rule) for rule in rules}
        """For each rule, the kind of compound that each kind of last part gives."""
        self._first_parts = cache(self._first_parts_of)

    @property
    def kinds(self) -> list[Kind]:
        return [kind for heads in self.heads.values() for kind in heads.values()]

    def _heads(self, rule: CompoundRule) -> dict[Kind, Kind]:
        heads = {kind: kind.as_last_part(rule.last) for kind in self.stems.kinds}
        return {kind: head for kind, head in heads.items() if head}

    def lowers_first_part(self, case: Case) -> bool:
        """The capitals of a lemma depend on those of the word: *haushoch*, but *Haushoch*."""
        return case == "LOWER" and any(map(_is_one_word, self.rules))

    def stems_of(self, lowers_first_part: bool) -> Fst:
        compounds = (
            self._compound(rule, case, lowers_first_part) for rule in self.rules for case in CASES
        )
        return algebra.minimal(algebra.union(compounds))

    def _compound(self, rule: CompoundRule, last_case: Case, lowers_first_part: bool) -> Fst:
        label = self.symbols.label
        heads = self.heads[rule].items()
        kinds = {label(kind): label(head) for kind, head in heads if kind.case == last_case}
        if not kinds:
            return algebra.nothing()
        first = self._first_parts(rule)
        last = self._long_enough(rule, self.stems.ending(kinds))
        if _is_one_word(rule) and last_case == "TITLE":
            first = composition(first, self._recasing(self.alphabet.upper))
            last = composition(last, self._recasing(self.alphabet.lower))
        elif _is_one_word(rule) and last_case == "LOWER" and lowers_first_part:
            first = composition(first, self._untitling())
        rest = concatenation(self._joint(rule), last)
        if not rule.around:
            return concatenation(self.part, first, rest)
        bound = algebra.rewriting([self.patterns.bound], [])
        bounded = composition(self._joining(rule), concatenation(self.part, first, bound, rest))
        return algebra.relabelled(bounded, reads={self.patterns.bound: EPSILON})

    def _joining(self, rule: CompoundRule) -> Fst:
        try:
            return self.patterns.holding_at_bound(rule.around)
        except CopyError as fault:
            raise NotExportedError([rule], str(fault)) from None

    def _joint(self, rule: CompoundRule) -> Fst:
        labels = self.symbols.labels
        joint = algebra.rewriting(
            labels(self.alphabet.fold(rule.joint)), labels(graphemes(rule.joint))
        )
        return concatenation(joint, self.part)

    def _long_enough(self, rule: CompoundRule, parts: Fst) -> Fst:
        letters = self.patterns.letters
        fewest = (algebra.one_of(letters) for _ in range(rule.shortest))
        enough = concatenation(algebra.any_of(letters), *fewest)
        return composition(algebra.minimal_acceptor(enough), parts)

    # ---- What stands before the last joint ------------------------------------------------------

    def _first_parts_of(self, wanted: CompoundRule) -> Fst:
        """The skeleton has a state for each rule: a first part for that rule has been read."""
        skeleton = Builder(_START)
        parts: dict[int, Fst] = {}
        for source, part, rule in self._parts(wanted):
            if not algebra.is_empty(part):
                parts[len(self.symbols.items()) + len(parts) + 1] = part
                skeleton.keep(source, [max(parts)], rule)
        skeleton.final(wanted)
        if not parts:
            return algebra.nothing()
        return algebra.minimal(algebra.substituted(skeleton.fst, parts))

    def _parts(
        self, wanted: CompoundRule
    ) -> Iterator[tuple[CompoundRule | str, Fst, CompoundRule]]:
        """Each with the state before it and the state after it."""
        for rule in self.rules if wanted.nested else [wanted]:
            yield _START, self._long_enough(rule, self._simple_part(rule)), rule
            for inner in self.rules if wanted.nested and rule.nested else ():
                yield inner, self._inner_part(inner, rule), rule

    def _simple_part(self, rule: CompoundRule) -> Fst:
        if rule.first is None:
            return self.stems.any_letters
        kinds = self.stems.kinds.items()
        firsts = [label for kind, label in kinds if kind.is_first_part(rule.first)]
        return self.stems.ending(dict.fromkeys(firsts, EPSILON))

    def _inner_part(self, inner: CompoundRule, outer: CompoundRule) -> Fst:
        """The joint and the last part of a compound that is the first part of another."""
        heads = self.heads[inner].items()
        kinds = [kind for kind, head in heads if head.is_first_part(outer.first)]
        part = self.stems.ending(dict.fromkeys(self.symbols.labels(kinds), EPSILON))
        part = self._long_enough(inner, part)
        if algebra.is_empty(part):
            return part
        if _is_one_word(inner):
            part = composition(part, self._untitling())
        return concatenation(self._joint(inner), part)

    # ---- Capitals -------------------------------------------------------------------------------

    def _recasing(self, recase: Callable[[str], str]) -> Fst:
        """Changes the first letter of a lemma."""
        builder = self._passing_after("first")
        for symbol, label in self.symbols.items():
            if isinstance(symbol, str):
                recased = self.symbols.labels(graphemes(recase(symbol)))
                builder.path("first", [label], recased, "rest")
            else:
                builder.keep("first", [label], "first")
        return builder.fst

    def _untitling(self) -> Fst:
        """*Haus* becomes *haus*, in the lemma and in the word. *CD* stays."""
        title = self.symbols.label(TITLE)
        dropping = algebra.rewriting([title], [])
        others = [label for _, label in self.symbols.items() if label != title]
        builder = self._passing_after("first")
        builder.keep("first", others, "rest")
        return algebra.union(
            [builder.fst, concatenation(dropping, self._recasing(self.alphabet.lower))]
        )

    def _passing_after(self, start: str) -> Builder:
        builder = Builder(start)
        builder.keep("rest", [label for _, label in self.symbols.items()], "rest")
        builder.final("rest")
        return builder


def _is_one_word(rule: CompoundRule) -> bool:
    return not rule.joint or rule.joint.isalpha()
