"""The analyzer interface. An engine supplies the abstract methods; the rest is common."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from .. import limits
from ..errors import Diagnostic, LimitError, error, limit, suggest
from ..language.categories import Categorization
from ..language.rules import Rule
from ..language.ruleset import Description
from ..lexicon.store import Lexicon
from ..text import fold, normalize
from .results import Analysis, Decomposition
from .trace import Log, Reason, Trace

Analyses = tuple[Analysis, ...]
Morphemes = tuple[tuple[str, ...], tuple[str, ...], tuple[str, ...]]
"""Prefixes, the parts of a stem, and suffixes."""

CACHED_WORDS = 1 << 13


class Paradigm(tuple[Analysis, ...]):
    """The forms of a stem, as analyses. ``incomplete`` says why some may be missing."""

    incomplete: tuple[Diagnostic, ...] = ()


class Request(NamedTuple):
    """What ``generate`` asks of an engine."""

    stem: str
    assumed: str | None
    """For a stem that is not listed, the category or tag to treat it as."""
    affixes: frozenset[str]
    depth: int
    warnings: list[Diagnostic]


Forms = Callable[[Request], Iterator[Analysis]]


class Analyzer(ABC):
    """A rule set with its lexicon, made by ``load``. Safe to pickle, and for threads to share."""

    ruleset: Description
    lexicon: Lexicon

    def __init__(self) -> None:
        self._cache: dict[object, Analyses] = {}

    @property
    def name(self) -> str:
        return self.ruleset.name

    def __repr__(self) -> str:
        return f"<Analyzer {self.name}>"

    def analyze(self, word: str, pos: str | None = None, guess: bool = False) -> Analyses:
        """The analyses of a word, best first.

        ``pos`` keeps those of one category or Universal Dependencies tag. With ``guess``, a word
        that has none gets analyses with guessed stems. Raises ``LimitError`` if a rule runs away.
        """
        return self._remembered(word, pos and pos.upper(), self._guesses(guess))

    def _remembered(self, word: str, pos: str | None, guessing: bool) -> Analyses:
        found = self._cache.get((word, pos, guessing))
        if found is None:
            try:
                found = self._analyze(word, pos, guessing)
            except LimitError as fault:
                raise fault.naming(word) from None
            if len(self._cache) >= CACHED_WORDS:
                self._cache.clear()
            self._cache[word, pos, guessing] = found
        return found

    def decompose(self, word: str) -> tuple[Decomposition, ...]:
        """What the spelling rules alone make of a word."""
        try:
            return tuple(dict.fromkeys(self._decompose(folded(word))))
        except LimitError as fault:
            raise fault.naming(word) from None

    def trace(
        self, word: str, pos: str | None = None, guess: bool = False, failed: bool = False
    ) -> Trace:
        """Every step of ``analyze``, and for a word with no analysis the reasons.

        With ``failed``, the trace also shows each rule that failed, and why.
        """
        return self._trace(word, pos, guess, detailed=True, failed=failed)

    def _trace(
        self,
        word: str,
        pos: str | None = None,
        guess: bool = False,
        detailed: bool = False,
        failed: bool = False,
    ) -> Trace:
        log = Log(Trace(word, failed), detailed)
        try:
            self._record(log, pos and pos.upper(), self._guesses(guess))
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
        from ..language.read_categories import read_categorization

        wanted = Decomposition.parse(expected, word)
        category = read_categorization(categorization) if categorization else None
        trace = self.trace(word, pos, guess)
        if trace.stopped:
            return Reason(str(wanted), "a limit", f"{trace.stopped.message} ({trace.stopped.pos})")
        alike = [
            (analysis, path)
            for analysis, path in zip(trace.analyses, trace.paths, strict=True)
            if analysis.decomposition.folded() == wanted.folded()
        ]
        if not alike:
            try:
                return self._explain(trace, wanted.folded())
            except LimitError as fault:
                return Reason(str(wanted), "a limit", fault.naming(word).diagnostics[0].message)
        if category is None or any(includes(analysis, category) for analysis, _ in alike):
            return None
        return self._explain_features(trace, alike, category)

    def lemma(self, word: str, pos: str | None = None) -> str:
        """The dictionary form, guessed if need be. ``pos`` is a Universal Dependencies tag."""
        forms = self._forms(word, pos)
        return forms[0].stem if forms else normalize(word)

    def _forms(self, word: str, pos: str | None) -> Analyses:
        """The analyses that ``lemma`` chooses among: those of the word as a form of its stem."""
        for tag in (pos.upper(), None) if pos else (None,):
            if forms := tuple(a for a in self._remembered(word, tag, False) if not a.derived):
                return forms
            if forms := tuple(a for a in self._guessed(word, tag) if not a.derived):
                return forms
        return ()

    def segment(self, word: str) -> tuple[str, ...]:
        """The morphemes of the best analysis in plain spelling, with a guessed stem if need be."""
        prefixes, parts, suffixes = self._best(word)
        if not (parts and (prefixes or suffixes or parts[1:] or fold(word) != fold(parts[0]))):
            return (normalize(word),)
        before, after = map(self._spelling, prefixes), map(self._spelling, suffixes)
        return tuple(filter(None, (*before, *parts, *after)))

    def generate(
        self,
        stem: str,
        pos: str | None = None,
        features: Mapping[str, str] | None = None,
        affixes: Iterable[str] = (),
        depth: int | None = None,
    ) -> Paradigm:
        """Every form that ``analyze`` takes to this stem, as analyses with their ``word``.

        Forms must have ``pos``, all ``features`` (the rule set's or Universal Dependencies') and
        all ``affixes``. With ``pos``, the stem need not be listed. ``depth`` bounds the affixes.
        """
        pos = pos and pos.upper()
        wanted = {(name.upper(), value.upper()) for name, value in (features or {}).items()}
        names = frozenset(name.strip("()").upper() for name in affixes)
        if names and (unknown := sorted(names - self._affixes())):
            hint = suggest(unknown[0], self._affixes())
            raise error(f"{self.name} has no affix {unknown[0]}", hint=hint)
        depth = max(self.ruleset.depth, len(names)) if depth is None else depth

        def fits(analysis: Analysis) -> bool:
            pairs = (*analysis.features.items(), *analysis.ud_features.items()) if wanted else ()
            return (
                (not pos or analysis.is_a(pos))
                and names <= {*analysis.prefixes, *analysis.suffixes}
                and wanted <= {(name.upper(), value.upper()) for name, value in pairs}
            )

        request = Request(normalize(stem), None, names, depth, [])
        try:
            generate = self._generate
            with limits.Allowance() as allowance:
                forms = _at_most(generate(request), allowance)
                if pos and not any(analysis.is_a(pos) for analysis in forms):
                    forms = _at_most(generate(request._replace(assumed=pos)), allowance)
        except LimitError as fault:
            cause = fault.naming(stem, "generate from").diagnostics[0]
            hint = cause.hint or "ask for fewer forms, with a lower depth or with their affixes"
            raise LimitError(cause._replace(hint=hint)) from None
        paradigm = Paradigm(dict.fromkeys(filter(fits, forms)))
        paradigm.incomplete = tuple(dict.fromkeys(request.warnings))
        return paradigm

    def _admitting_rule(self, analysis: Analysis) -> Rule | None:
        """The last spelling rule that an analysis needs, or failing that its first other rule."""
        trace = self._trace(analysis.word)
        path = dict(zip(trace.analyses, trace.paths, strict=True)).get(analysis, ())
        spelling = [rule for rule in path if rule.section in ("AN", "SPELLING")]
        return spelling[-1] if spelling else path[0] if path else None

    def _best(self, word: str) -> Morphemes:
        """Those of the first analysis, with guesses. An engine may spare itself the others."""
        found = self.analyze(word, guess=True)
        return (found[0].prefixes, found[0].parts, found[0].suffixes) if found else ((), (), ())

    def _guessed(self, word: str, pos: str | None) -> Analyses:
        """The analyses with guessed stems alone, whether or not there are others."""
        return ()

    def _guesses(self, asked: bool) -> bool:
        return asked

    def _spelling(self, affix: str) -> str:
        return affix.lower()

    @abstractmethod
    def _analyze(self, word: str, pos: str | None, guessing: bool) -> Analyses:
        """The analyses with known stems; with ``guessing``, guesses where those will not do."""

    @abstractmethod
    def _decompose(self, key: str) -> Iterable[Decomposition]: ...

    @abstractmethod
    def _record(self, log: Log, pos: str | None, guess: bool) -> None:
        """Analyze ``log.trace.word``, and fill in the trace."""

    @abstractmethod
    def _explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        """Why no analysis has this decomposition."""

    def _explain_features(
        self,
        trace: Trace,
        alike: Sequence[tuple[Analysis, tuple[Rule, ...]]],
        category: Categorization,
    ) -> Reason:
        """Why none of the analyses with the right decomposition has this categorization."""
        analysis, _ = min(alike, key=lambda pair: len(lacks(pair[0], category)))
        missing = " ".join(lacks(analysis, category))
        message = f"{analysis.categorization} does not have {missing}"
        return Reason(analysis.morphemes, "the features", message)

    @abstractmethod
    def _new_generator(self) -> Forms: ...

    @cached_property
    def _generate(self) -> Forms:
        return self._new_generator()

    @abstractmethod
    def _affixes(self) -> frozenset[str]:
        """The names of all affixes."""

    @abstractmethod
    def _parts_of_speech(self) -> frozenset[str]:
        """Every value of ``pos`` that can select something."""

    @abstractmethod
    def _without(self, rules: Sequence[Rule]) -> Analyzer:
        """This analyzer, with these rules never applying."""

    @abstractmethod
    def _findings(self) -> Iterable[Diagnostic]:
        """The warnings of ``check``."""


def _at_most(forms: Iterator[Analysis], allowance: limits.Allowance) -> list[Analysis]:
    found: list[Analysis] = []
    for form in forms:
        if len(found) == limits.FORMS:
            raise limit(f"it has more than {limits.FORMS:,} forms")
        found.append(form)
        allowance.reward()
    return found


def folded(word: str) -> str:
    key = fold(word)
    if len(key) > limits.WORD_LENGTH:
        raise limit(f"a word may have {limits.WORD_LENGTH} characters at most")
    return key


def lacks(analysis: Analysis, category: Categorization) -> list[str]:
    """The parts of a categorization that an analysis does not have."""
    features = analysis.features
    missing = [f"({f} {v})" for f, v in category.features if features.get(f) != v]
    if analysis.category != category.label:
        return [f"the category {category.label}", *(f"({f} {v})" for f, v in category.features)]
    return missing


def includes(analysis: Analysis, category: Categorization) -> bool:
    return not lacks(analysis, category)
