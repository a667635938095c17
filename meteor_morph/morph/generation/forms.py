"""Generating the forms of a stem from the rules that analyze them.

A word grows from its stem: ``affixes`` says what may come next, ``spelling`` undoes the analysis
rules, and analysis confirms the word. So the generator cannot give a form that the analyzer would
not accept. *katu* gives *kadut*, then *kaduilla*, then *kaduillamme*, each as soon as it is found.
"""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

from ...base import limits
from ...base.errors import LimitError
from ...base.text import case_of
from ...lexicon.store import Lexical, spell, style_of
from ...model.categories import Categorization
from ...model.cells import Cell
from ...model.engine import Request
from ...model.facts import LOWER_CASE, WordFacts
from ...model.results import Analysis, Reading
from ..compiled.pipeline import CompiledPipeline
from ..stages import capitals
from ..stages.analysis import names
from ..stages.lookup import Finder, LookUp, Stem, StemClass
from ..stages.pipeline import Pipeline
from ..stages.ranking import Candidate
from .affixes import AffixList, AffixLists, Step
from .backwards import Backwards
from .cells import Cells
from .order import AnalysisOrder
from .spelling import Draft, Speller

_WIDEST = 20_000
"""The most lists that wait their turn. Beyond that the search goes deep, to bound its memory."""


class Base(NamedTuple):
    """What a word is built on: the stem, an irregular form of it, or the head of a compound."""

    letters: str
    found: Stem
    rest: str = ""
    """What follows a head."""

    @property
    def stem_class(self) -> StemClass:
        return self.found.stem_class


class Generator:
    """The ``compiled`` stages propose the words, and the ``pipeline`` confirms them."""

    def __init__(self, compiled: CompiledPipeline, pipeline: Pipeline) -> None:
        self.pipeline = pipeline
        self.ruleset = ruleset = compiled.ruleset
        self.lexicon = compiled.lexicon
        self.fold = ruleset.alphabet.fold
        automaton = compiled.automaton
        accepted = None if automaton.counted else {*automaton.naming, *self.lexicon.selecting}
        self.backwards = Backwards(compiled.runs, compiled.flow, accepted)
        self.lists = AffixLists(compiled, AnalysisOrder(self.backwards))
        self.cells = Cells(self.lists)
        tests = [rule.test for rule in ruleset.mc] + [rule.test for rule in ruleset.rd]
        asked = {condition.feature for test in tests for condition in test.conditions}
        self.minds_case = "$CASE" in asked

    def forms(self, request: Request) -> Iterator[Analysis]:
        key = self.fold(request.stem)
        listed = [spell(key, origin.style) for origin in self.lexicon.get(key).own]
        paradigms = []
        for stem in _spellings(request, listed):
            assumed = self._assume(stem, request.assumed, request.cell) if request.assumed else None
            if assumed or not request.assumed:
                paradigms.append(Paradigm(self, request, stem, assumed, bool(listed)))
        if request.cell:
            found = [form for paradigm in paradigms for form in paradigm.in_cell(request.cell)]
            found.sort(key=lambda form: form.penalty)
            yield from (form.analysis for form in found)
        else:
            for paradigm in paradigms:
                yield from paradigm.all_forms()

    @cached_property
    def is_all_in_capitals(self) -> bool:
        return capitals.is_all_in_capitals(self.ruleset, self.lexicon)

    @cached_property
    def has_only_capitals(self) -> bool:
        return capitals.has_only_capitals(self.lexicon)

    @cached_property
    def most_affixes(self) -> int:
        """MC alone may see no end, as the paper's rules do not. Irregular forms bring their own."""
        pointers = filter(None, (item.pointer for item in self.lexicon.categorizations()))
        built_in = max((len(to.prefixes + to.suffixes) for to in pointers), default=0)
        return self.lists.flow.most_affixes + built_in

    def facts(self, stem: str) -> WordFacts:
        return WordFacts(case_of(stem)) if self.minds_case else LOWER_CASE

    def bases(self, stem: str, find: Finder, rest: str = "") -> Iterator[Base]:
        """The stem itself, then each of its irregular forms."""
        key = self.fold(stem)
        case = case_of(stem)
        regular = [found for found in find(key, case) if not found.stem_class.form]
        for found in regular:
            yield Base(key, found, rest)
        for last in dict.fromkeys([key, *(found.letters for found in regular)]):
            for spelling in dict.fromkeys(form.spelling for form in self.lexicon.get(last).forms):
                letters = key.removesuffix(last) + self.fold(spelling)
                for found in find(letters, case):
                    if found.stem_class.target == last:
                        yield Base(letters, found, rest)

    # ---- A stem that is not listed -------------------------------------------------------------

    def _assume(self, stem: str, pos: str, cell: Cell | None) -> Finder | None:
        """The stem under the best guess that is a ``pos``, or failing that what ``[UD]`` asks."""
        for guess, item in self._assumptions(stem, pos, cell):
            find = partial(self._alike, guess)
            if cell:
                fits = item.label == pos and self._has_lists(stem, find, cell)
            else:
                facts = WordFacts(case_of(stem))
                finals = self.pipeline.finals(guess.stem_class, (), (), (), facts, None)
                fits = any(final.reading.is_a(pos) for final in finals)
            if fits:
                return find
        return None

    def _assumptions(
        self, stem: str, pos: str, cell: Cell | None
    ) -> Iterator[tuple[Stem, Categorization]]:
        """Best first, each as a stem with just that categorization, unless it is a compound."""
        key = self.fold(stem)
        guesses = [
            (found.stem_class.cost(origin) - found.use(origin, self.lexicon), found, origin)
            for found in self.pipeline.guessed.find(key, case_of(stem))
            if not found.stem_class.form
            for origin in found.stem_class.lexical
        ]
        guesses.sort(key=lambda guess: guess[0])
        style = style_of(stem, key)
        for _, found, origin in guesses:
            item = origin.categorization
            yield found if found.first else Stem(key, _guessed(style, item)), item
        bare = Categorization(pos)
        for item in (bare, *self._tagged) if cell else (*self._tagged, bare):
            yield Stem(key, _guessed(style, item)), item

    def _has_lists(self, stem: str, find: Finder, cell: Cell) -> bool:
        facts = self.facts(stem)
        bases = list(self.bases(stem, find))
        return any(
            self.cells.lists_in(base.stem_class, facts, cell, is_thorough)
            for is_thorough in (False, True)
            for base in bases
        )

    def _alike(self, stem: Stem, letters: str, case: str) -> list[Stem]:
        """Finds this stem alone; for a compound, also with the irregular forms of its head."""
        if not stem.first:
            return [stem] if letters == stem.letters else []
        return [
            found
            for found in self.pipeline.guessed.find(letters, case)
            if found.first == stem.first and found.stem_class.rule is stem.stem_class.rule
        ]

    @cached_property
    def _tagged(self) -> list[Categorization]:
        """For each rule of ``[UD]``, the least that it takes."""
        items = []
        for rule in self.ruleset.ud:
            asked = [test for test in rule.test.conditions if test.values and not test.negated]
            features = tuple([(test.feature, test.values[0]) for test in asked])
            items += [Categorization(label, features) for label in rule.test.labels]
        return items


class Paradigm:
    """The forms of one spelling of a stem."""

    def __init__(
        self,
        generator: Generator,
        request: Request,
        stem: str,
        assumed: Finder | None,
        is_listed: bool,
    ) -> None:
        self.generator = generator
        self.request = request
        self.stem = stem
        self.key = generator.fold(stem)
        self.assumed = assumed
        self.look_up = LookUp([assumed]) if assumed else None
        self.minds_capitals = is_listed and not assumed
        self.facts = generator.facts(stem)
        self.irregular: dict[str, list[str]] = {}
        """The spellings that are listed for each key."""
        for form in generator.lexicon.get(self.key).forms:
            if form.pointer.stem == stem:
                self.irregular.setdefault(generator.fold(form.spelling), []).append(form.spelling)

    @cached_property
    def bases(self) -> list[Base]:
        return [*self._on_heads(), *self._on_the_stem()]

    def all_forms(self) -> Iterator[Analysis]:
        """A word that several lists lead to is given once, with the shortest of them."""
        bases = self.bases
        uses = Counter(base.letters for base in bases)
        given: set[str] = set()
        for base in bases:
            for node, words in self.proposals(base):
                for word in words:
                    found = [
                        candidate
                        for candidate in self.confirmed(word)
                        if self._is_wanted(candidate.analysis.reading)
                    ]
                    if word in given or _shortest(found, uses) != (base.letters, *node.unspelt):
                        continue
                    if uses[base.letters] > 1:
                        given.add(word)
                    for candidate in found:
                        yield candidate.analysis

    def in_cell(self, cell: Cell) -> list[Candidate]:
        heads = list(self._on_heads())
        for is_thorough in (True,) if self.request.is_thorough else (False, True):
            forms = self._in_cell(heads, cell, is_thorough) if heads else []
            pipeline = self.generator.pipeline
            # men-at-arms leaves no room for a plural of the last part
            if not (
                forms and any(any(pipeline.head_first(form.analysis.word, None)) for form in forms)
            ):
                forms += self._in_cell(self._on_the_stem(), cell, is_thorough)
            if forms:
                return forms
        return []

    def _in_cell(self, bases: Iterable[Base], cell: Cell, is_thorough: bool) -> list[Candidate]:
        words = []
        for base in bases:
            for node in self.generator.cells.lists_in(
                base.stem_class, self.facts, cell, is_thorough
            ):
                words += self.proposed(base, node.unspelt)
        return [
            candidate
            for word in dict.fromkeys(words)
            for candidate in self.confirmed(word)
            if cell.holds(candidate.analysis.reading)
        ]

    def _on_the_stem(self) -> Iterator[Base]:
        return self.generator.bases(self.stem, self.assumed or self.generator.pipeline.known.find)

    def _on_heads(self) -> Iterator[Base]:
        generator = self.generator
        for _, head, rest in () if self.assumed else generator.pipeline.heads.cuts(self.stem):
            yield from generator.bases(head, generator.pipeline.known.find, generator.fold(rest))

    def _speller(self, base: Base) -> Speller:
        backwards = self.generator.backwards
        return Speller(backwards, base.letters, base.stem_class, self.request.warnings)

    def proposed(self, base: Base, affixes: Step) -> list[str]:
        """The words that one list of affixes may be spelt as."""
        speller = self._speller(base)
        return self._words(speller.words(speller.with_affixes(speller.bare, *affixes)), base)

    def proposals(
        self, base: Base, looks_ahead: bool = False
    ) -> Iterator[tuple[AffixList, list[str]]]:
        """Each list of affixes with the words that it may be spelt as, the shorter lists first.

        A list that this stem cannot take comes with no words, and no longer one follows it. To
        look ahead for dead ends pays only if many stems share them.
        """
        generator = self.generator
        speller = self._speller(base)
        tree = generator.lists.tree(base.stem_class, self.facts, derives=True)
        waiting: deque[tuple[AffixList, list[Draft]]] = deque([(tree.node(), speller.bare)])
        while waiting:
            node, drafts = waiting.popleft() if len(waiting) < _WIDEST else waiting.pop()
            limits.spend()
            may_end = node.may_end and node.is_accepted(base.stem_class, self.facts, bool)
            yield node, self._words(speller.words(drafts), base) if may_end else []
            if node.size >= self.request.depth:
                continue
            for step, longer in generator.lists.longer(node):
                if looks_ahead and longer.is_dead_end:
                    continue
                if step == longer.last_step and self._has_room(longer):
                    prefixes = longer.unspelt.prefixes[len(node.unspelt.prefixes) :]
                    suffixes = longer.unspelt.suffixes[len(node.unspelt.suffixes) :]
                    if grown := speller.grown(drafts, prefixes, suffixes):
                        waiting.append((longer, grown))
                    else:
                        yield longer, []

    def _words(self, keys: list[str], base: Base) -> list[str]:
        return [word for key in keys for word in self._written(key + base.rest, base)]

    def _has_room(self, node: AffixList) -> bool:
        """For its own affixes, and for those that were asked for."""
        wanted = self.request.affixes
        missing = wanted.difference(names(node.prefixes + node.suffixes)) if wanted else ()
        return node.size + len(missing) <= self.request.depth

    def _is_wanted(self, reading: Reading) -> bool:
        affixes = reading.prefixes + reading.suffixes
        return len(affixes) <= self.request.depth and self.request.affixes.issubset(affixes)

    def _written(self, key: str, base: Base) -> list[str]:
        """With the capitals of the stem, or those of the irregular form that it is built on."""
        alphabet = self.generator.ruleset.alphabet
        if self._follows_the_typing:
            return [self.request.written(key, self.stem, alphabet)]
        listed = self.irregular.get(key)
        if not listed and base.stem_class.form:
            listed = self.irregular.get(base.letters)
        if listed:
            models = dict.fromkeys(capitals.irregular(form, self.stem, alphabet) for form in listed)
            return [alphabet.form(key, model) for model in models]
        if self.stem == self.key and not alphabet.case_matters:
            return [alphabet.unfold(key)]
        return [capitals.form_of(key, self.stem, base.found, alphabet)]

    @cached_property
    def _follows_the_typing(self) -> bool:
        """BLORP gives BLORPS, and in a lexicon of capitals cat gives cats. But DVD gives DVDs."""
        generator = self.generator
        if case_of(self.stem) != "UPPER":
            return False
        if generator.is_all_in_capitals:
            return True
        if self.request.stem.islower() and generator.has_only_capitals:
            return True
        found = [] if self.assumed else generator.pipeline.known.find(self.key, "UPPER")
        is_listed = capitals.is_listed_so(self.stem, found, generator.ruleset.alphabet)
        return not (is_listed or generator.minds_case)

    def confirmed(self, word: str) -> list[Candidate]:
        """The analyses of a word that have this stem."""
        limits.spend()
        try:
            pipeline = self.generator.pipeline
            found = pipeline.run_with(self.look_up, word) if self.look_up else pipeline.run(word)
        except LimitError as fault:
            stopped = fault.naming(word).diagnostics[0]
            self.request.warnings.append(stopped._replace(severity="warning"))
            return []
        if self.minds_capitals:
            return [candidate for candidate in found if candidate.analysis.stem == self.stem]
        fold = self.generator.fold
        return [candidate for candidate in found if fold(candidate.analysis.stem) == self.key]


def _shortest(found: list[Candidate], bases: Counter[str]) -> object:
    """The decomposition with the fewest affixes, of those that are built on one of the bases."""
    shortest = None
    fewest = 0
    for analysis, _, tentative, _ in found:
        reading = analysis.reading
        size = len(reading.prefixes) + len(reading.suffixes)
        if tentative.letters in bases and (shortest is None or size < fewest):
            shortest = (tentative.letters, tentative.prefixes, tentative.suffixes)
            fewest = size
    return shortest


def _spellings(request: Request, listed: list[str]) -> list[str]:
    """For a cell, a first capital may be that of a sentence: *Man* is also *man*."""
    typed = request.stem
    if request.assumed or not listed:
        return [typed]
    if typed in listed and not (request.cell and case_of(typed) == "TITLE"):
        return [typed]
    return list(dict.fromkeys(listed))


@lru_cache(limits.REMEMBERED)
def _guessed(style: str, item: Categorization) -> StemClass:
    return StemClass((Lexical(style, item),), guess=True)
