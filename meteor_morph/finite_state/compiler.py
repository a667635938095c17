"""A ``.morph`` rule set with its lexicon as one transducer, from words to lemmas with tags.

    kitapları
        │ spelling        as the lexicon spells it, read into its key
        │ flow            the AN rules, over any letters:   kitap (PL) (ACC) and two marks
        │ stems           the lexicon, and the compounds:   kitap KIND (PL) (ACC)
        │ frames          the MC and RD rules:              kitap +N +PL +ACC
        ▼

The rules are compiled without the lexicon, which joins them once, at the end.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from ..base.errors import MorphError, Position, error, in_order
from ..base.limits import AUTOMATON_STATES
from ..base.processes.parallel import Progress
from ..base.text import CASES, Case, is_glued
from ..lexicon.store import Lexicon
from ..model.categories import Condition
from ..model.facts import WordFacts
from ..model.patterns import Affix, StemTest
from ..model.ruleset import RuleSet
from ..morph.stages.capitals import is_all_in_capitals
from . import algebra
from .affixes.combination import Combinations
from .affixes.frames import START, frames_of, unfolded
from .affixes.listing import listed_frames, most_affixes, paper_rules
from .algebra import EPSILON, Builder, Fst, Symbols, TooLargeError, composition, concatenation
from .omissions import NotExportedError, Omission, evident_omissions, of_rule, within, without
from .rules.flow import Flow
from .rules.marks import Marks
from .rules.patterns import CopyError, Patterns
from .rules.rewriting import Rewriter
from .spelling import Spelling
from .stems.compounds import Compounds
from .stems.kinds import Kind
from .stems.listed import Stems
from .symbols import OTHER, PART, STEM, TITLE, Sign, Spelt

_STAGES = 5
"""Of the progress that is shown, the rules take a share, and each stage after them the same."""


class Compiled(NamedTuple):
    transducer: Fst
    """It still writes ``PART``, without which it would grow if it were made minimal again."""
    ruleset: RuleSet
    """What it stands for: the rule set without the omissions."""
    omissions: list[Omission]


class Compiler:
    """For rule sets that share their symbols, and the work on rules that they have in common."""

    def __init__(
        self, grammars: Sequence[tuple[RuleSet, Lexicon]], more_letters: Iterable[str] = ()
    ):
        self.symbols = Symbols()
        letters = {letter for grammar in grammars for letter in _letters(*grammar)}
        self.letters = sorted({*letters, *more_letters, OTHER})
        rules = (rule for ruleset, _ in grammars for rule in ruleset.an)
        made = (affix for rule in rules for affix in rule.affixes)
        self.affixes = list(dict.fromkeys(made))
        self.patterns = Patterns(self.symbols, self.letters, self.affixes)
        self.rewriter = Rewriter(self.patterns)

    def compiled(
        self, ruleset: RuleSet, lexicon: Lexicon, partial: bool, progress: Progress | None = None
    ) -> Compiled:
        """Unless ``partial``, raises ``MorphError`` with all that would be left out."""
        omissions = [*evident_omissions(ruleset), *self._copying(ruleset)]
        while partial or not omissions:
            reduced = without(ruleset, omissions)
            try:
                transducer = _Compilation(self, reduced, lexicon, progress).transducer()
                return Compiled(transducer, reduced, omissions)
            except NotExportedError as fault:
                omissions += fault.omissions
            except TooLargeError:
                message = f"its transducer would need more than {AUTOMATON_STATES:,} states"
                raise error(message, Position(ruleset.sources[0]), code="limit") from None
        raise MorphError(*in_order(omission.diagnostic for omission in omissions))

    def _copying(self, ruleset: RuleSet) -> Iterator[Omission]:
        for rule in ruleset.an:
            try:
                self.rewriter.remembered(rule)
            except CopyError as fault:
                yield of_rule(rule, str(fault))


class _Compilation:
    def __init__(
        self, compiler: Compiler, ruleset: RuleSet, lexicon: Lexicon, progress: Progress | None
    ) -> None:
        self.compiler = compiler
        self.symbols = compiler.symbols
        self.patterns = compiler.patterns
        self.ruleset = ruleset
        self.lexicon = lexicon
        self.progress = progress
        self.done = 0.0
        self.stems = Stems(ruleset, lexicon, self.patterns)
        rules = [rule for rule in ruleset.compounds if not rule.guess]
        self.compounds = Compounds(rules, self.stems)
        kinds = [*self.stems.kinds, *self.stems.by_shape, *self.compounds.kinds]
        self.kinds = list(dict.fromkeys(kinds))
        self.cases = CASES if rules or _minds_case(ruleset) else CASES[:1]
        tests = [variant.conditions for rule in ruleset.an for variant in rule.variants]
        stems = [(kind.stem_class, WordFacts(case)) for kind in self.kinds for case in self.cases]
        self.marks = Marks(self.patterns, tests, stems)

    def transducer(self) -> Fst:
        self._advance(1)
        decomposing = self._decomposing()
        looking_up = self._looking_up(self._outlines(decomposing))
        self._advance(1)
        decomposing = algebra.minimal(composition(decomposing, self._moving_the_mark()))
        on_keys = algebra.minimal(composition(decomposing, looking_up))
        self._advance(1)
        whole = self._on_words(on_keys)
        self._refuse_copied_others(whole)
        return whole

    def _advance(self, stages: float) -> None:
        self.done = min(self.done + stages, _STAGES)
        if self.progress:
            self.progress(round(100 * self.done / _STAGES), 100)

    # ---- AN -------------------------------------------------------------------------------------

    def _decomposing(self) -> Fst:
        """From a key to each finished workspace, with the mark of what its stem must pass."""
        share = 1 / (2 * len(self.ruleset.an) + 1)
        flow = Flow(self.ruleset, self.compiler.rewriter, self.marks, lambda: self._advance(share))
        feature_marks = algebra.one_of(self.symbols.labels(self.marks.feature_marks))
        finished = concatenation(self.marks.true_shapes, feature_marks)
        rules = flow.transducer(finished)
        if rules is None and (most := self._most_affixes()) is not None:
            rules = flow.transducer(
                composition(finished, self._with_at_most(most)), ends_loops=True
            )
        if rules is None:
            raise NotExportedError(flow.looping, "branches back, in a loop that is not regular")
        keys = concatenation(algebra.any_of(self.patterns.letters), self.marks.guessed)
        shapes = dict.fromkeys(self.symbols.labels(self.marks.shapes), EPSILON)
        return algebra.minimal(algebra.relabelled(composition(keys, rules), writes=shapes))

    def _most_affixes(self) -> int | None:
        """No fewer than MC accepts, if it has a limit."""
        if paper_rules(self.ruleset):
            return most_affixes(self.ruleset)
        paths = Builder(START)
        for case in self.cases:
            for edge in self._combinations.edges(self.kinds, WordFacts(case)):
                steps = self.symbols.labels(filter(None, (edge.prefix, edge.suffix)))
                paths.path(edge.source, steps, steps, edge.target)
        return algebra.longest(paths.fst)

    def _with_at_most(self, affixes: int) -> Fst:
        others = [label for _, label in self.symbols.items() if label not in self.patterns.affixes]
        builder = Builder()
        for count in range(affixes + 1):
            builder.keep(count, others, count)
            builder.keep(count, self.patterns.affixes if count < affixes else [], count + 1)
            builder.final(count)
        return builder.fst

    def _outlines(self, decomposing: Fst) -> Fst:
        """The affixes that AN can make, with ``STEM`` for the letters."""
        patterns = self.patterns
        builder = Builder("prefixes")
        builder.keep("prefixes", patterns.affixes, "prefixes")
        builder.keep("suffixes", patterns.affixes, "suffixes")
        for letter in patterns.letters:
            builder.arc("prefixes", letter, self.symbols.label(STEM), "suffixes")
            builder.arc("suffixes", letter, EPSILON, "suffixes")
        for mark in self.symbols.labels(self.marks.feature_marks):
            builder.arc("suffixes", mark, EPSILON, "end")
        builder.final("end")
        return algebra.minimal_acceptor(algebra.outputs(composition(decomposing, builder.fst)))

    def _moving_the_mark(self) -> Fst:
        """From the end to just after the letters, so that no suffix has to remember it."""
        patterns = self.patterns
        builder = Builder("prefixes")
        builder.keep("prefixes", patterns.affixes, "prefixes")
        builder.keep("prefixes", patterns.letters, "letters")
        builder.keep("letters", patterns.letters, "letters")
        for mark in self.marks.feature_marks:
            builder.arc("letters", EPSILON, self.symbols.label(mark), mark)
            builder.keep(mark, patterns.affixes, mark)
            builder.arc(mark, self.symbols.label(mark), EPSILON, "end")
        builder.final("end")
        return builder.fst

    # ---- The lexicon, MC and RD -----------------------------------------------------------------

    @cached_property
    def _combinations(self) -> Combinations:
        made = (affix for rule in self.ruleset.an for affix in rule.affixes)
        return Combinations(self.ruleset, list(dict.fromkeys(made)), self.kinds)

    def _looking_up(self, outlines: Fst) -> Fst:
        """From a finished workspace to its analyses. Each ends in the case that its word needs."""
        affixes = algebra.any_of(self.patterns.affixes)
        feature_marks = algebra.one_of(self.symbols.labels(self.marks.feature_marks))
        parts = []
        for lowers_first_part, cases in groupby(self.cases, self.compounds.lowers_first_part):
            compounds = self.compounds.stems_of(lowers_first_part)
            stems = algebra.union([self.stems.listed, *self.stems.by_shape.values(), compounds])
            workspaces = concatenation(affixes, stems, feature_marks, affixes).rmepsilon()
            framings = (
                concatenation(self._framing(WordFacts(case), outlines), self._signing(case))
                for case in cases
            )
            parts.append(composition(workspaces, algebra.minimal(algebra.union(framings))))
        return algebra.minimal(algebra.union(parts))

    def _signing(self, case: Case) -> Fst:
        return algebra.rewriting([], [self.symbols.label(Sign(case))])

    def _framing(self, facts: WordFacts, outlines: Fst) -> Fst:
        """The mark after the stem says which of its categorizations go on to MC."""
        label = self.symbols.label
        in_lemma = [
            its_label
            for symbol, its_label in self.symbols.items()
            if isinstance(symbol, str | Spelt) and not isinstance(symbol, Affix)
        ] + [label(TITLE), label(PART)]
        narrowing = Builder("before")
        narrowing.keep("before", [*self.patterns.affixes, *in_lemma], "before")
        for mark in self.marks.feature_marks:
            narrowing.arc(mark, label(mark), EPSILON, "after")
        narrowing.keep("after", self.patterns.affixes, "after")
        narrowing.final("after")
        kinds: dict[Kind, None] = {}
        for kind in self.kinds:
            for mark, left in self.marks.narrowed(kind.stem_class, facts).items():
                kinds[kind.with_only(left)] = None
                narrowing.arc("before", label(kind), label(kind.with_only(left)), mark)
        frames = self._frames(list(kinds), facts, outlines)
        return algebra.minimal(composition(narrowing.fst, unfolded(frames, self.symbols, in_lemma)))

    def _frames(self, kinds: list[Kind], facts: WordFacts, outlines: Fst) -> Fst:
        if paper_rules(self.ruleset):
            return listed_frames(self.ruleset, outlines, kinds, facts, self.symbols)
        stem = self.symbols.label(STEM)
        after_prefixes = algebra.rewriting([stem], [])
        dropped = algebra.repeated(
            algebra.one_pair_of((affix, EPSILON) for affix in self.patterns.affixes)
        )
        to_prefixes = concatenation(algebra.any_of(self.patterns.affixes), after_prefixes, dropped)
        prefixes = algebra.minimal_acceptor(algebra.outputs(composition(outlines, to_prefixes)))
        edges = self._combinations.edges(kinds, facts)
        return frames_of(edges, self.symbols, algebra.longest(prefixes))

    # ---- Words ----------------------------------------------------------------------------------

    def _on_words(self, on_keys: Fst) -> Fst:
        """A word that is spelt as one of its stems is has all its analyses, as *bush* has Bush."""
        spelling = Spelling(
            self.symbols, self.lexicon.alphabet, self.compiler.letters, self._stacked
        )
        words = spelling.words(on_keys)
        if is_all_in_capitals(self.ruleset, self.lexicon):
            words = spelling.in_capitals(words)
        analyses = spelling.without_signs(on_keys)
        signs = self.symbols.labels(map(Sign, self.cases))
        unsigned = algebra.any_of(label for _, label in self.symbols.items() if label not in signs)
        parts = []
        for case in self.cases:
            in_case = composition(words, spelling.in_case(case)) if len(signs) > 1 else words
            of_case = concatenation(unsigned, algebra.inverted(self._signing(case))).rmepsilon()
            parts.append(composition(in_case, spelling.reading, analyses, of_case))
            self._advance(1 / len(signs))
        return algebra.minimal(algebra.union(parts))

    @property
    def _stacked(self) -> int:
        """The most marks on one letter: as many as a stem has, and one that a rule may add."""
        alphabet = self.lexicon.alphabet
        marks = [
            letter
            for letter in self.compiler.letters
            if is_glued(letter) or letter in alphabet.marks
        ]
        if not marks:
            return 0
        runs = re.findall(f"[{''.join(marks)}]+", " ".join(self.lexicon.listings))
        return 1 + max(map(len, runs), default=1)

    def _refuse_copied_others(self, whole: Fst) -> None:
        """All the letters that nothing names are one symbol, so two of them cannot be compared."""
        other = self.symbols.label(OTHER)
        remembered = self.compiler.rewriter.remembered
        rules = [rule for rule in self.ruleset.an if other in remembered(rule)]
        if rules and algebra.reads(whole, other):
            cause = "repeats or moves any letter, in words that may have letters that nothing names"
            raise NotExportedError(rules, cause)


def _minds_case(ruleset: RuleSet) -> bool:
    conditions: list[Condition] = []
    for rule in ruleset.an:
        conditions += (test for variant in rule.variants for test in variant.conditions)
        conditions += (test for affix in rule.affixes for test in affix.conditions)
    for combination in ruleset.mc:
        conditions += combination.test.conditions
    for redundancy in ruleset.rd:
        if redundancy.features or redundancy.discards:  # a cost is not exported
            conditions += redundancy.test.conditions
    return any(condition.feature == "$CASE" for condition in conditions)


def _letters(ruleset: RuleSet, lexicon: Lexicon) -> Iterator[str]:
    """Every letter that a rule or an entry has."""
    yield from set("".join(lexicon.listings))
    halves = [(*rule.left, *rule.right, StemTest(rule.barred)) for rule in ruleset.an]
    halves += [rule.pattern for rule in ruleset.unlisted]
    halves += [rule.around for rule in ruleset.compounds]
    for part in (part for half in halves for part in within(half)):
        yield from part.letters
    for rule in ruleset.compounds:
        yield from lexicon.alphabet.fold(rule.joint)
    for unit in lexicon.alphabet.units:
        yield from lexicon.alphabet.fold(unit)
        yield from "".join(map(lexicon.alphabet.fold, unit))
