"""The public ``Analyzer``. It holds an engine, and does what is the same for every engine.

``analyze("leaves")`` gives leaf+(S) and leave+(S), ``lemma`` chooses among them, and
``generate("leaf")`` goes the other way.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any

from .base.addresses import is_address
from .base.errors import Diagnostic, LimitError, error, limit, suggest
from .base.text import normalize, untypeset
from .lexicon.store import Lexicon
from .model.cells import Cell, read_cell
from .model.engine import Engine, Request
from .model.results import Analyses, Analysis, Decomposition, Paradigm
from .model.ruleset import Description, RuleSet
from .model.trace import Log, Reason, Trace
from .model.transducer import Transducer
from .notations.morph.reading.categories import read_categorization
from .paradigms import Filter, forms_of

CACHED_WORDS = 1 << 13
_COMMON_LENGTH = 4
"""Longer words seldom come again, so keeping their analyses costs more than it saves."""


class Analyzer:
    """A rule set with its lexicon, made by ``load``. Safe to pickle, and for threads to share."""

    def __init__(self, ruleset: Description, lexicon: Lexicon, compiled: bool = True) -> None:
        self.ruleset = ruleset
        self.lexicon = lexicon
        self.compiled = compiled
        self.engine = _engine(ruleset, lexicon, compiled)
        self._analyze = lru_cache(CACHED_WORDS)(self.engine.analyze)
        self.guesses = lru_cache(CACHED_WORDS)(self.engine.guess)
        self.cell = lru_cache(CACHED_WORDS)(self._read_cell)

    @property
    def name(self) -> str:
        return self.ruleset.name

    def __repr__(self) -> str:
        return f"<Analyzer {self.name}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Analyzer, (self.ruleset, self.lexicon, self.compiled)

    def analyze(self, word: str, pos: str | None = None, guess: bool = False) -> Analyses:
        """The analyses of a word, best first.

        ``pos`` keeps those of one category or Universal Dependencies tag. With ``guess``, a word
        that has none gets analyses with guessed stems. Raises ``LimitError`` if a rule runs away.
        """
        try:
            word = word if word.isascii() else self.legible(word)
            guess = guess or self.ruleset.always_guess
            if len(word) > _COMMON_LENGTH and not (pos or guess):
                return self.engine.analyze(word, None, False)
            return self._analyze(word, pos and pos.upper(), guess)
        except LimitError as fault:
            raise fault.naming(word) from None

    def forget(self) -> None:
        """Drop the analyses that are remembered, as after a change to the lexicon."""
        self._analyze.cache_clear()
        self.guesses.cache_clear()
        self.engine.forget()

    def legible(self, word: str) -> str:
        """The word without soft hyphens, ligatures and the like, unless the rules know it so."""
        if self.ruleset.alphabet.exact:
            return word
        plain = untypeset(word)
        known = plain == word or any(
            not analysis.guess for analysis in self._analyze(word, None, False)
        )
        return word if known or not plain else plain

    def decompose(self, word: str) -> tuple[Decomposition, ...]:
        """What the spelling rules alone make of a word."""
        try:
            return tuple(dict.fromkeys(self.engine.decompose(word)))
        except LimitError as fault:
            raise fault.naming(word) from None

    def trace(
        self,
        word: str,
        pos: str | None = None,
        guess: bool = False,
        failed: bool = False,
        reasons: bool = True,
    ) -> Trace:
        """Every step of ``analyze``, and for a word with no analysis the ``reasons``.

        With ``failed``, the trace also shows each rule that failed, and why.
        """
        log = Log(Trace(word, failed), reasons, self.ruleset.alphabet)
        try:
            log.trace.word = self.legible(word)
            self.engine.trace(log, pos and pos.upper(), guess or self.ruleset.always_guess)
        except LimitError as fault:
            log.trace.stopped = fault.naming(word).diagnostics[0]
        return log.trace

    def why_not(
        self,
        word: str,
        expected: str,
        categorization: str | None = None,
        pos: str | None = None,
        guess: bool = False,
    ) -> Reason | None:
        """Why ``word`` lacks an analysis such as ``pour+(ING)``; None if it has it."""
        alphabet = self.ruleset.alphabet
        wanted = Decomposition.parse(expected, word, True)
        wanted = wanted.folded(alphabet)._replace(stem=wanted.stem)
        category = read_categorization(categorization, alphabet) if categorization else None
        trace = self.trace(word, pos, guess)
        if trace.stopped:
            return Reason(str(wanted), "a limit", f"{trace.stopped.message} ({trace.stopped.pos})")
        alike = [
            analysis
            for analysis in trace.analyses
            if analysis.decomposition.folded(alphabet) == wanted.folded(alphabet)
        ]
        if not alike:
            try:
                return self.engine.explain(trace, wanted.folded(alphabet))
            except LimitError as fault:
                return Reason(str(wanted), "a limit", fault.naming(word).diagnostics[0].message)
        if category is None or not all(analysis.lacks(category) for analysis in alike):
            return None
        nearest = min(alike, key=lambda analysis: len(analysis.lacks(category)))
        return self.engine.explain_features(trace, nearest, category)

    def lemma(self, word: str, pos: str | None = None) -> str:
        """The dictionary form, guessed if need be. ``pos`` is a Universal Dependencies tag."""
        forms = self.lemmatize(word, pos)
        return forms[0].stem if forms else normalize(self.legible(word))

    def lemmatize(self, word: str, pos: str | None = None) -> Analyses:
        """The analyses that ``lemma`` chooses among: those of the word as a form of its stem."""
        if is_address(word):
            return ()
        try:
            word = word if word.isascii() else self.legible(word)
            for tag in (pos.upper(), None) if pos else (None,):
                forms = _underived(self._analyze(word, tag, False))
                forms = forms or _underived(self.engine.guess(word, tag))
                if not forms and tag:  # the tag outweighs the capitals
                    small = self.ruleset.alphabet.lower(word)
                    forms = _underived(self._analyze(small, tag, False))
                if forms:
                    return forms
        except LimitError as fault:
            raise fault.naming(word) from None
        return ()

    def segment(self, word: str) -> tuple[str, ...]:
        """The morphemes of the best analysis in plain spelling, with a guessed stem if need be."""
        if is_address(word):
            return (normalize(word),)
        try:
            word = word if word.isascii() else self.legible(word)
            best = self.engine.best(word)
        except LimitError as fault:
            raise fault.naming(word) from None
        if best is None:
            return (normalize(word),)
        fold = self.ruleset.alphabet.fold
        prefixes = best.prefixes
        parts = best.parts
        suffixes = best.suffixes
        if not (prefixes or suffixes or len(parts) > 1) and fold(word) == fold(best.stem):
            return (normalize(word),)
        spelling = self.ruleset.spellings.get
        before = [spelling(affix, affix.lower()) for affix in prefixes]
        after = [spelling(affix, affix.lower()) for affix in suffixes]
        return tuple(filter(None, (*before, *parts, *after)))

    def morphs(self, word: str) -> tuple[tuple[str, str], ...]:
        """The pieces of the word as it is typed, each with its gloss, for the best analysis.

        The stem is guessed if need be. A word with no analysis is one piece, glossed ``?``.
        """
        analyses = () if is_address(word) else self.analyze(word, guess=True)
        return self.morphs_in(word, analyses)

    def morphs_in(self, word: str, analyses: Analyses) -> tuple[tuple[str, str], ...]:
        """The same, for the first of these analyses of the word."""
        from .glossing.morphs import morphs_of

        if not analyses:
            return ((word, "?"),) if word else ()
        try:
            return morphs_of(word, analyses[0], self.engine, self.ruleset)
        except LimitError as fault:
            raise fault.naming(word) from None

    def generate(
        self,
        stem: str,
        pos: str | None = None,
        features: Mapping[str, str] | None = None,
        affixes: Iterable[str] = (),
        depth: int | None = None,
        tags: str | None = None,
    ) -> Paradigm:
        """Every form that ``analyze`` takes to this stem, as analyses with their ``word``.

        Forms must have ``pos``, all ``features`` (the rule set's or Universal Dependencies') and
        all ``affixes``, and be in the cell that ``tags`` name. With ``pos`` or ``tags``, the stem
        need not be listed. ``depth`` bounds the affixes.
        """
        warnings: list[Diagnostic] = []
        found: dict[Analysis, None] = {}
        for form in self.forms(stem, pos, features, affixes, depth, tags, warnings):
            found[form] = None
            if len(found) > self.ruleset.most_forms:
                hint = "ask for fewer, with a lower depth or with their affixes; or stream them"
                fault = limit(f"it has more than {self.ruleset.most_forms:,} forms", None, hint)
                raise fault.naming(stem, "generate from")
        paradigm = Paradigm(found)
        paradigm.incomplete = tuple(dict.fromkeys(warnings))
        return paradigm

    def forms(
        self,
        stem: str,
        pos: str | None = None,
        features: Mapping[str, str] | None = None,
        affixes: Iterable[str] = (),
        depth: int | None = None,
        tags: str | None = None,
        warnings: list[Diagnostic] | None = None,
    ) -> Iterator[Analysis]:
        """What ``generate`` gives, one form at a time, however many there are.

        What may keep forms from being found is added to ``warnings`` as it is met.
        """
        alphabet = self.ruleset.alphabet
        pairs = frozenset((name.upper(), value.upper()) for name, value in (features or {}).items())
        names = frozenset(alphabet.name(name.strip("()")) for name in affixes)
        if names and (unknown := sorted(names - self.engine.affixes)):
            hint = suggest(unknown[0], self.engine.affixes)
            raise error(f"{self.name} has no affix {unknown[0]}", hint=hint)
        cell = None if tags is None else self.cell(tags)
        asked = {name for name, _ in (*pairs, *(cell.features if cell else ()))}
        request = Request(
            stem=self.stem_of(alphabet.normalized(stem).strip(), cell),
            assumed=None,
            affixes=names,
            depth=max(self.ruleset.depth, len(names)) if depth is None else depth,
            warnings=[] if warnings is None else warnings,
            cell=cell,
            withheld=self.ruleset.nonstandard - asked,
            is_thorough=bool(names or pairs),
        )
        wanted = Filter(pos and pos.upper(), pairs, names, depth)
        return forms_of(self.engine, self.lexicon, request, wanted)

    def stem_of(self, lemma: str, cell: Cell | None = None) -> str:
        """A lemma without the affix that it is cited with: Turkish *gelmek* is *gel*.

        With no cell, the lemma must not be listed itself, and its stem must be.
        """
        alphabet = self.ruleset.alphabet
        for category, affix in self.ruleset.citations.items():
            own = self.lexicon.get(alphabet.fold(lemma)).own
            labels = {listed.categorization.label for listed in own}
            is_cited = category in set(cell.categories) - labels if cell else not labels
            if not is_cited:
                continue
            analysed = (analysis.decomposition for analysis in self.analyze(lemma))
            keys = self._stems_before(affix, analysed)
            if cell and not keys:
                keys = self._stems_before(affix, self.decompose(lemma))
            if keys:
                unchanged = filter(alphabet.fold(lemma).startswith, keys)
                return alphabet.form(next(unchanged, keys[0]), lemma)
        return lemma

    def _stems_before(self, affix: str, decompositions: Iterable[Decomposition]) -> list[str]:
        """The keys of those that have just this affix."""
        fold = self.ruleset.alphabet.fold
        return [fold(own.stem) for own in decompositions if own.prefixes + own.suffixes == (affix,)]

    def _read_cell(self, tags: str) -> Cell:
        if isinstance(self.ruleset, Transducer):
            return self.ruleset.cell(tags)
        return read_cell(tags, self.ruleset, self.engine.parts_of_speech)

    def inflect(self, lemma: str, tags: str) -> tuple[str, ...]:
        """The forms of exactly one cell, best first. The lemma need not be listed.

        ``tags`` is a UniMorph bundle (``N;ACC(PL)``), one of the rule set's own tags (``VBD``), or
        Universal Dependencies (``VERB Tense=Past|VerbForm=Fin``).
        """
        return tuple(dict.fromkeys(form.word for form in self.generate(lemma, tags=tags)))


def _underived(analyses: Analyses) -> Analyses:
    for analysis in analyses:
        if analysis.reading.derived:
            return tuple([other for other in analyses if not other.derived])
    return analyses


def _engine(ruleset: Description, lexicon: Lexicon, compiled: bool) -> Engine:
    """Only the one that is needed is imported, since start-up time is a feature."""
    if isinstance(ruleset, RuleSet) and ruleset.tables:
        from .morph.dictionary.engine import DictionaryEngine

        return DictionaryEngine(ruleset, lexicon, compiled)
    if isinstance(ruleset, RuleSet):
        from .morph.engine import MorphEngine

        return MorphEngine(ruleset, lexicon, compiled)
    if isinstance(ruleset, Transducer):
        from .transducer.engine import TransducerEngine

        return TransducerEngine(ruleset)
    from .model.twolevel import TwoLevelRules
    from .twolevel.engine import TwoLevelEngine

    assert isinstance(ruleset, TwoLevelRules)
    return TwoLevelEngine(ruleset, lexicon)
