"""Generating the forms of a stem from the rules that analyze them.

MC says which lists of affixes the stem can take, ``inversion`` proposes spellings for each, and
analysis confirms them. So the generator cannot give a form that the analyzer would not accept.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache, partial
from operator import itemgetter

from ...base.errors import LimitError
from ...base.limits import REMEMBERED, spend
from ...base.text import case_of
from ...lexicon.store import Lexical, spell, style_of
from ...model.categories import Categorization
from ...model.cells import Cell
from ...model.engine import Request
from ...model.facts import LOWER_CASE, WordFacts
from ...model.results import Analyses, Analysis
from ..stages.analysis import join
from ..stages.chain import Chain, Interpreter
from ..stages.lookup import Finder, LookUp, Stem, StemClass
from .affixes import AffixLists, Around
from .attachment import Attachment
from .inversion import Inversion


class Generator:
    def __init__(
        self, reference: Interpreter, chain: Chain, analyze: Callable[[str, None, bool], Analyses]
    ) -> None:
        self.ruleset = ruleset = reference.ruleset
        self.lexicon = reference.lexicon
        self.chain, self.analyze, self.rules = chain, analyze, reference.rules
        self.fold = ruleset.alphabet.fold
        self.attachment = None if chain is reference.chain else Attachment(self.rules)
        tests = [rule.test for rule in ruleset.mc] + [rule.test for rule in ruleset.rd]
        self.minds_case = any(c.feature == "$CASE" for test in tests for c in test.conditions)

    @cached_property
    def inversion(self) -> Inversion:
        return Inversion(self.rules)

    @cached_property
    def lists(self) -> AffixLists:
        return AffixLists(self.ruleset, self.lexicon, self.chain)

    def forms(self, request: Request) -> Iterator[Analysis]:
        found = self._forms(request)
        return (form for _, form in (sorted(found, key=itemgetter(0)) if request.cell else found))

    def _forms(self, request: Request) -> Iterator[tuple[float, Analysis]]:
        key = self.fold(request.stem)
        listed = [spell(key, each.style) for each in self.lexicon.get(key).own]
        for stem in self._spellings(request, listed):
            assumed = self._assume(stem, request.assumed, request.cell) if request.assumed else None
            if request.assumed and not assumed:
                continue
            for word in self._words(stem, assumed, request):
                for penalty, analysis in self._confirm(word, assumed, request):
                    exactly = listed and not assumed
                    same = analysis.stem == stem if exactly else self.fold(analysis.stem) == key
                    size = len(analysis.prefixes + analysis.suffixes)
                    if same and (request.cell or size <= request.depth):
                        yield penalty, analysis

    def _words(self, stem: str, assumed: Finder | None, request: Request) -> Iterator[str]:
        """Each proposal once, with the capitals of the stem, or those that it is listed with."""
        irregular: dict[str, list[str]] = {}
        for form in self.lexicon.get(self.fold(stem)).forms:
            if form.pointer.stem == stem:
                irregular.setdefault(self.fold(form.spelling), []).append(form.spelling)
        seen = set()
        for proposal in self._proposals(stem, assumed, request):
            if proposal in seen:
                continue
            seen.add(proposal)
            spend(1)
            usual = request.written(proposal, stem, self.ruleset.alphabet, self.minds_case)
            listed = irregular.get(proposal, [usual])
            yield from dict.fromkeys(form if _has_own_capitals(form) else usual for form in listed)

    @staticmethod
    def _spellings(request: Request, listed: list[str]) -> list[str]:
        """For a cell, a first capital may be that of a sentence: *Man* is also *man*."""
        typed = request.stem
        if request.assumed or not listed:
            return [typed]
        if typed in listed and not (request.cell and case_of(typed) == "TITLE"):
            return [typed]
        return [*dict.fromkeys(listed)]

    def _confirm(
        self, word: str, assumed: Finder | None, request: Request
    ) -> list[tuple[float, Analysis]]:
        """The analyses of a word; with their penalties, if a cell is asked for."""
        try:
            if assumed:
                found = self.chain.run_with(LookUp([assumed]), word, None)
            elif request.cell:
                found = self.chain.run(word, None, False)
            else:
                return [(0, each) for each in self.analyze(word, None, False)]
        except LimitError as fault:
            request.warnings.append(fault.naming(word).diagnostics[0]._replace(severity="warning"))
            return []
        return [(each.penalty, each.analysis) for each in found]

    def _assume(self, stem: str, pos: str, cell: Cell | None) -> Finder | None:
        """The stem under the best guess that is a ``pos``, or failing that what ``[UD]`` asks."""
        key, case = self.fold(stem), case_of(stem)
        finds = [each for each in self.chain.guessed.find(key, case) if not each.stem_class.form]
        guesses = [(each, origin) for each in finds for origin in each.stem_class.lexical]
        guesses.sort(key=lambda g: g[0].stem_class.cost(g[1]) - g[0].use(g[1], self.lexicon))
        items = [(each, origin.categorization) for each, origin in guesses]
        bare = [Categorization(pos)] * bool(cell) + [*self._tagged, Categorization(pos)]
        for guess, item in (*items, *((None, each) for each in bare)):
            if not (guess and guess.first):
                guess = Stem(key, _guessed(style_of(stem, key), item))
            find = partial(self._alike, guess)
            if cell:
                classes = [found for _, found in self._bases(stem, find)]
                fits = item.label == pos and any(self._of_cell(classes, stem, cell))
            else:
                finals = self.chain.finals(guess.stem_class, (), (), WordFacts(case), None)
                fits = any(pos in (each.reading.category, *each.reading.tags) for each in finals)
            if fits:
                return find
        return None

    def _alike(self, stem: Stem, letters: str, case: str) -> list[Stem]:
        """Finds this stem alone; for a compound, also with the irregular forms of its head."""
        if not stem.first:
            return [stem] * (letters == stem.letters)
        found, rule = self.chain.guessed.find(letters, case), stem.stem_class.rule
        return [each for each in found if each.first == stem.first and each.stem_class.rule is rule]

    @cached_property
    def _tagged(self) -> list[Categorization]:
        return [
            Categorization(
                label, tuple((f, v[0]) for f, v, no in rule.test.conditions if v and not no)
            )
            for rule in self.ruleset.ud
            for label in rule.test.labels
        ]

    def _facts(self, stem: str) -> WordFacts:
        return WordFacts(case_of(stem)) if self.minds_case else LOWER_CASE

    def _of_cell(self, classes: list[StemClass], stem: str, cell: Cell) -> list[list[Around]]:
        for thorough in (False, True):
            lists = [
                self.lists.of_cell(each, self._facts(stem), cell, thorough) for each in classes
            ]
            if any(lists):
                break
        return lists

    def _all(self, found: StemClass, stem: str, request: Request) -> list[Around]:
        lists, warnings = self.lists.all(found, self._facts(stem), request.depth, request.affixes)
        request.warnings.extend(warnings)
        return lists

    def _proposals(self, stem: str, assumed: Finder | None, request: Request) -> Iterator[str]:
        for _, head, rest in () if assumed else self.chain.heads.cuts(stem):
            words = [each + self.fold(rest) for each in self._proposals(head, None, request)]
            yield from words
            if request.cell and any(any(self.chain.head_first(w, None)) for w in words):
                return  # men-at-arms leaves no room for a plural of the last part
        bases = [*self._bases(stem, assumed or self.chain.known.find)]
        quick = self.attachment if not request.cell else None
        if quick and all(quick.serves(found) for _, found in bases):
            for base, found in bases:
                yield from quick.words(base, found, self._facts(stem), request.depth)
            return
        if request.cell:
            lists = self._of_cell([found for _, found in bases], stem, request.cell)
        else:
            lists = [self._all(found, stem, request) for _, found in bases]
        workspaces = dict.fromkeys(
            (join(base, *affixes), self.inversion.barred_for(found))
            for (base, found), own in zip(bases, lists, strict=True)
            for affixes in own
        )
        for workspace, barred in workspaces:
            yield from self.inversion.words(workspace, barred, request.warnings)

    def _bases(self, stem: str, find: Finder) -> Iterator[tuple[str, StemClass]]:
        """The stem itself, then each of its irregular forms."""
        key, case = self.fold(stem), case_of(stem)
        finds = [found for found in find(key, case) if not found.stem_class.form]
        yield from ((key, found.stem_class) for found in finds)
        for last in dict.fromkeys([key, *(found.letters for found in finds)]):
            for spelling in dict.fromkeys(form.spelling for form in self.lexicon.get(last).forms):
                base = key.removesuffix(last) + self.fold(spelling)
                for found in find(base, case):
                    if found.stem_class.target == last:
                        yield base, found.stem_class


@lru_cache(REMEMBERED)
def _guessed(style: str, item: Categorization) -> StemClass:
    return StemClass((Lexical(style, item),), guess=True)


def _has_own_capitals(form: str) -> bool:
    """*NATOs* has. A form that is listed in small letters, or in capitals, follows its stem."""
    return form not in (form.lower(), form.upper())
