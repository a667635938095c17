"""The fast path: the reference's chain, with quicker stages in it.

It also makes less. ``analyze`` takes a plain word's readings ready-made from its stem's listing,
and ``best`` spells out the winner alone. Sums are made in the reference's order, to round alike.
"""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from math import inf, log2
from operator import itemgetter

from ...base.limits import REMEMBERED, WORD_LENGTH
from ...base.text import case_of
from ...lexicon.store import Lexical, spell
from ...model.categories import LIKE
from ...model.engine import folded
from ...model.facts import LOWER_CASE, WordFacts
from ...model.patterns import Half, Letters, Many, OneOf
from ...model.results import Analyses, Analysis, Reading
from ...model.rules import AnalysisRule
from ...model.ruleset import RuleSet
from ...model.trace import Log
from ..spellings import spellings
from ..stages.analysis import Affixes, Conditions, Tentative, names
from ..stages.chain import Interpreter, analyses
from ..stages.lookup import Finder, LookUp
from ..stages.marks import marked
from ..stages.ranking import analysis_of
from .analysis import GIVE_UP, Program
from .combination import Automaton
from .steps import Result, Unusual
from .unlisted import Shapes

_Row = tuple[Reading, float, Mapping[str, int], str, str, int]
"""A reading, its cost, its table of counts, an irregular form's stem, the style of the stem's
spelling, and a number that is the same for readings that count as one."""
_NO_COUNTS: dict[str, int] = {}
_first, _second, _marks = itemgetter(0), itemgetter(1), itemgetter(4)


class AnyStem:
    __contains__ = staticmethod(bool)


class FastPath:
    def __init__(self, reference: Interpreter) -> None:
        self.reference, self.ruleset, self.lexicon = reference, reference.ruleset, reference.lexicon
        self.alphabet, self._plain = self.lexicon.alphabet, self.lexicon.alphabet.is_plain
        self.program, self.automaton = Program(reference.rules), Automaton(self.ruleset)
        shapes, self.guesses = (
            Shapes([each for each in reference.unlisted if each.rule.guess == guess])
            for guess in (False, True)
        )
        self.chain = replace(
            reference.chain,
            decompose=lru_cache(4)(self._decompose),
            known=LookUp([reference.listed.find, shapes.find, *reference.compounds]),
            guessed=LookUp([self.guesses.find, *reference.guessed_compounds]),
            finals=self.automaton.finals,
        )
        self.is_quick = _only_listed_stems(self.ruleset)
        self._can_search = (
            self.ruleset.ranked
            and self.ruleset.first_hit is None
            and self.automaton.stepwise
            and not (self.ruleset.sequences or self.ruleset.breaks or self.alphabet.recases)
            and not (self.alphabet.conversions or any(rule.vetoes for rule in self.ruleset.rd))
        )
        remembered = lru_cache(REMEMBERED)
        self._plan, self._identities = remembered(self._new_plan), dict[object, int]()
        self._stems = lru_cache(256)(self.chain.known.find)
        self._guesses = remembered(self._cheapest_guesses)

    def _decompose(self, key: str, _: Log | None) -> list[Tentative]:
        try:
            return [Tentative(*each) for each in dict.fromkeys(self.program.run(key, AnyStem()))]
        except GIVE_UP:
            return self.reference.rules.decompose(key)

    def analyze(self, word: str, pos: str | None, guess: bool) -> Analyses:
        if self.is_quick and not (pos or guess):
            with_one_key = (
                self._plain and word.islower() and word.isascii() and len(word) <= WORD_LENGTH
            )
            tried = None if with_one_key else spellings(word, self.lexicon)
            key, facts = tried[0] if tried else (word, LOWER_CASE)
            try:
                if not key.isalpha():
                    raise Unusual
                listings = self.lexicon.listings
                results = self.program.run(key, listings)
                if tried and tried[1:]:
                    others = [
                        (self.program.run(other, listings), facts) for other, facts in tried[1:]
                    ]
                    found = self._ranked(word, [(results, facts), *others])
                elif len(results) == 1:
                    stem, prefixes, suffixes, _, marks = results[0]
                    readings = self._plan(listings[stem], prefixes, suffixes, marks, facts)[0]
                    if readings is None:
                        found = self._ranked(word, [(results, facts)])
                    else:
                        found = Analysis.of_readings(word, stem, readings)
                else:
                    found = self._ranked(word, [(results, facts)]) if results else ()
                if found or not self.ruleset.sequences:
                    return found
            except GIVE_UP:
                pass
        return analyses(self.chain.run(word, pos, guess))

    def _ranked(self, word: str, tried: list[tuple[list[Result], WordFacts]]) -> Analyses:
        found, listings = [], self.lexicon.listings
        for results, facts in tried:
            for stem, prefixes, suffixes, cost, marks in results:
                rows = self._plan(listings[stem], prefixes, suffixes, marks, facts)[1]
                for reading, more, counts, target, style, identity in rows:
                    name = target or stem
                    penalty = (
                        cost + more - log2(1 + counts[name]) if name in counts else cost + more
                    )
                    found.append(
                        (penalty, spell(name, style) if style else name, reading, identity)
                    )
        if len(found) == 1:
            return (Analysis(word, found[0][1], found[0][2]),)
        if self.ruleset.ranked:
            found.sort(key=_first)
        distinct = {}
        for _, stem, reading, identity in found:
            if (stem, identity) not in distinct:
                distinct[stem, identity] = Analysis(word, stem, reading)
        return tuple(distinct.values())

    def _new_plan(
        self,
        listing: str,
        prefixes: Affixes,
        suffixes: Affixes,
        marks: Conditions,
        facts: WordFacts,
    ) -> tuple[list[Reading] | None, list[_Row]]:
        """The readings in their final order, unless that depends on the stem; and their rows."""
        ranked, counts, rows = self.ruleset.ranked, self.lexicon.counts, list[_Row]()
        settled = True
        if any(each.feature == LIKE for each in marks):
            raise Unusual
        for each in self.reference.listed.classes(listing, None):
            found = marked(each, marks, facts)
            for reading, cost, origin, _ in self.automaton.work_out(
                found, prefixes, suffixes, facts
            ):
                if reading.vetoes:
                    raise Unusual
                table = counts.get(origin.counted_under, _NO_COUNTS) if ranked else _NO_COUNTS
                identity = self._identities.setdefault(reading.identity, len(self._identities))
                rows.append((reading, cost, table, found.target, origin.style, identity))
                settled = settled and not found.target and not origin.style and table is rows[0][2]
        firsts: dict[int, Reading] = {}
        for reading, *_, identity in sorted(rows, key=_second) if ranked else rows:
            firsts.setdefault(identity, reading)
        return [*firsts.values()] if settled else None, rows

    def best(self, word: str) -> Analysis | None:
        """With derivation, *nonhierarchically* has a hundred tentative decompositions."""
        if self._can_search and not (self.alphabet.sharp_keys(word) or self.chain.heads.cuts(word)):
            with suppress(*GIVE_UP):
                return self._best(word, WordFacts(case_of(word)))
        return next(iter(self.analyze(word, None, True)), None)

    def _best(self, word: str, facts: WordFacts) -> Analysis | None:
        lowest, winner = inf, None
        results, finals = (
            self.program.run(folded(word, self.alphabet), AnyStem()),
            self.automaton.finals,
        )
        if any(map(_marks, results)):
            raise Unusual
        for letters, prefixes, suffixes, cost, _ in results:
            for stem in self._stems(letters, facts.case):
                for more, origin in self.automaton.costs(
                    stem.stem_class, prefixes, suffixes, facts
                ):
                    if (penalty := cost + more - stem.use(origin, self.lexicon)) < lowest:
                        lowest, winner = penalty, (stem, prefixes, suffixes, more, origin)
        if self.chain.ranking.in_doubt(self.alphabet.fold(word), [lowest]):
            if self.reference.guessed_compounds:
                raise Unusual
            for letters, prefixes, suffixes, cost, _ in results:
                for more, _, origin, find in self._guesses(prefixes, suffixes, letters[-1], facts):
                    if cost + more >= lowest:
                        break
                    for stem in find(letters, facts.case):
                        lowest, winner = cost + more, (stem, prefixes, suffixes, more, origin)
        if winner is None:
            return None
        stem, prefixes, suffixes, more, origin = winner
        made = finals(stem.stem_class, prefixes, suffixes, facts, None)
        best = next(each for each in made if (each.cost, each.origin) == (more, origin))
        return analysis_of(word, stem, best, self.alphabet)

    def _cheapest_guesses(
        self, prefixes: Affixes, suffixes: Affixes, last: str, facts: WordFacts
    ) -> list[tuple[float, int, Lexical, Finder]]:
        """So that a shape is tested only if it would win."""
        guesses: list[tuple[float, int, Lexical, Finder]] = []
        if self.automaton.guessable.issuperset(names(prefixes + suffixes)):
            for found, find in self.guesses.ending_in(last, facts.case):
                for cost, origin in self.automaton.costs(found, prefixes, suffixes, facts):
                    guesses.append((cost, len(guesses), origin, find))
        return sorted(guesses)


def _only_listed_stems(ruleset: RuleSet) -> bool:
    """For a word of plain letters, are the lexicon's entries the only source of analyses?"""

    def needs_more_than_letters(pattern: Half) -> bool:
        for part in pattern:
            part = part.element if isinstance(part, Many) else part
            if isinstance(part, Letters) and not part.text.isalpha():
                return True
            if isinstance(part, OneOf) and not part.negated:
                if all(len(member) == 1 and not member.isalpha() for member in part.members):
                    return True
        return False

    def adds_more_than_letters(rule: AnalysisRule) -> bool:
        added = any(isinstance(p, Letters) and not p.text.isalpha() for p in rule.right)
        return added and not needs_more_than_letters(rule.left)

    return (
        ruleset.first_hit is None
        and not ruleset.always_guess
        and all(r.guess or (r.joint and not r.joint.isalpha()) for r in ruleset.compounds)
        and all(rule.guess or needs_more_than_letters(rule.pattern) for rule in ruleset.unlisted)
        and not any(rule.letters.isalpha() for rule in ruleset.breaks)
        and (ruleset.only_letters or not any(map(adds_more_than_letters, ruleset.an)))
    )
