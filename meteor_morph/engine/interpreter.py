"""The plain interpreter: the paper's four stages, one after the other.

It is the reference for every faster path, and the source of every trace. Start at ``_run``.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from math import inf
from typing import Any, NamedTuple

from ..core.analyzer import Analyses, Analyzer, Forms, folded
from ..core.results import Analysis, Decomposition, Reading
from ..core.trace import Log, Reason, Trace
from ..errors import Diagnostic, LimitError
from ..language.categories import Categorization
from ..language.functions import FUNCTIONS, Function
from ..language.patterns import Call, Insert, OneOf, show_workspace
from ..language.rules import AnalysisRule, CombinationRule, Rule
from ..language.ruleset import RuleSet
from ..lexicon.store import Lexicon, Listed, spell
from ..text import case_of, fold, normalize, recase, unfold
from .analysis_rules import Affixes, AnalysisRules, Branch, Candidate, decomposition, names, split
from .combination import Combination, Item
from .lookup import AS_TYPED, Found, Knowledge, Lookup
from .redundancy import Completion, complete


class Outcome(NamedTuple):
    """What MC and RD make of some knowledge and some affixes, whatever the stem's letters."""

    reading: Reading
    cost: float
    origin: Listed
    target: str
    """The stem that an irregular form points to."""
    rules: tuple[Rule, ...]


class Hit(NamedTuple):
    analysis: Analysis
    penalty: float
    candidate: int
    rules: tuple[Rule, ...]


class Interpreter(Analyzer):
    ruleset: RuleSet

    def __init__(
        self, ruleset: RuleSet, lexicon: Lexicon, functions: Mapping[str, Function] = FUNCTIONS
    ) -> None:
        super().__init__()
        self.ruleset = ruleset
        self.lexicon = lexicon
        halves = [rule.left for rule in ruleset.an] + [rule.pattern for rule in ruleset.unlisted]
        called = {part.name for half in halves for part in half if isinstance(part, Call)}
        self._functions = {name: functions[name] for name in called}
        self._an = AnalysisRules(ruleset, self._functions)
        self._lookup = Lookup(ruleset, lexicon, self._functions)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.ruleset, self.lexicon, self._functions)

    def _analyze(self, word: str, pos: str | None, guessing: bool) -> Analyses:
        hits = self._run(word, self._candidates(folded(word)), pos, guessing)
        return tuple([hit.analysis for hit in hits])

    def _guessed(self, word: str, pos: str | None) -> Analyses:
        try:
            candidates = self._candidates(folded(word))
            hits = self._choose(self._hits(word, candidates, pos, True), candidates, None)
        except LimitError as fault:
            raise fault.naming(word) from None
        return tuple([hit.analysis for hit in hits])

    def _candidates(self, key: str) -> list[Candidate]:
        results = self._an.run(Branch(0, tuple(key)))
        return [(*parts, each.cost) for each in results if (parts := split(each.workspace))]

    def _run(
        self,
        word: str,
        candidates: Sequence[Candidate],
        pos: str | None,
        guess: bool,
        log: Log | None = None,
    ) -> list[Hit]:
        """The analyses in order. Guesses come in if there is no other, or none beyond doubt."""
        hits = self._hits(word, candidates, pos, False, log)
        if guess and self._doubtful(word, min((hit.penalty for hit in hits), default=inf)):
            hits += self._hits(word, candidates, pos, True, log)
        return self._choose(hits, candidates, log)

    def _doubtful(self, word: str, lowest_penalty: float) -> bool:
        """A word that is listed as it stands is never in doubt."""
        doubt = self.ruleset.doubt
        if doubt is None or fold(word) in self.lexicon.kinds:
            return lowest_penalty == inf
        return lowest_penalty > doubt

    def _hits(
        self,
        word: str,
        candidates: Sequence[Candidate],
        pos: str | None,
        guessing: bool,
        log: Log | None = None,
        lookup: Lookup | None = None,
    ) -> list[Hit]:
        """Take the tentative decompositions through look-up, MC and RD."""
        case, hits, seen = case_of(word), [], set()
        find = (lookup or self._lookup).find
        for number, candidate in enumerate(candidates):
            if candidate in seen:
                continue
            seen.add(candidate)
            stem, prefixes, suffixes, cost = candidate
            finds = find(stem, case, guessing)
            if log and not finds:
                log.turn_to(decomposition(stem, prefixes, suffixes))
                note = "fits no rule for guessing" if guessing else "is not in the lexicon"
                log("look-up", "missing", None, unfold(stem), note=note)
            for found in finds:
                if log:
                    _log_find(log, found, decomposition(stem, prefixes, suffixes))
                for outcome in self._outcomes(found.knowledge, prefixes, suffixes, case, log):
                    analysis = self._realize(word, found, outcome)
                    use = self._lookup.use(found, outcome.origin, outcome.target)
                    if not pos or analysis.is_a(pos):
                        hits.append(Hit(analysis, cost + outcome.cost - use, number, outcome.rules))
                    elif log:
                        log("the choice", "discard", None, str(analysis), note=f"it is not {pos}")
        return hits

    def _outcomes(
        self, knowledge: Knowledge, prefixes: Affixes, suffixes: Affixes, case: str, log: Log | None
    ) -> Sequence[Outcome]:
        pointer = knowledge.form.pointer if knowledge.form else None
        prefixes, suffixes = knowledge.all_affixes(prefixes, suffixes)
        rules, outcomes = self._combination_rules(prefixes + suffixes, log), []
        target = fold(pointer.stem) if pointer else ""
        for item in list(Combination(knowledge, prefixes, suffixes, log).run(rules, case)):
            derived = any(rule.derives for rule in item.rules)
            used = (knowledge.rule, *item.rules) if knowledge.rule else item.rules
            spent = knowledge.cost(item.origin) + sum(rule.cost for rule in item.rules)
            for done in self._complete(item, log):
                affixes = names(prefixes)[::-1], names(suffixes)
                reading = reading_of(done, *affixes, knowledge.guess, derived, item.origin)
                cost = round(spent + done.cost, 3)
                outcomes.append(Outcome(reading, cost, item.origin, target, (*used, *done.rules)))
        return outcomes

    def _combination_rules(self, affixes: Affixes, log: Log | None) -> Sequence[CombinationRule]:
        return self.ruleset.mc

    def _complete(self, item: Item, log: Log | None) -> Iterable[Completion]:
        return complete(item, self.ruleset, log)

    def _realize(self, word: str, found: Found, outcome: Outcome) -> Analysis:
        parts, reading = spelt(word, found, outcome.origin, outcome.target), outcome.reading
        if len(parts) == 1:
            return Analysis(word, parts[0], reading)
        return Analysis(word, found.joint.join(parts), reading.with_parts(*parts))

    def _choose(
        self, hits: list[Hit], candidates: Sequence[Candidate], log: Log | None
    ) -> list[Hit]:
        free = self.ruleset.first_hit
        if free is not None:
            stripped = [
                hit
                for hit in hits
                if not free.issuperset(names(sum(candidates[hit.candidate][1:3], ())))
            ]
            for hit in stripped:
                if hit.candidate != stripped[0].candidate:
                    hits.remove(hit)
                    if log:
                        log.turn_to(hit.analysis.decomposition)
                        note = f"only the first hit is kept, {stripped[0].analysis.morphemes}"
                        log("the choice", "discard", None, str(hit.analysis), note=note)
        if self.ruleset.ranked:
            hits.sort(key=lambda hit: hit.penalty)
        distinct: dict[object, Hit] = {}
        for hit in hits:
            distinct.setdefault((hit.analysis._stem, hit.analysis._reading.identity), hit)
        return list(distinct.values())

    def _decompose(self, key: str) -> Iterable[Decomposition]:
        return (decomposition(*each[:3]) for each in self._candidates(key))

    def _record(self, log: Log, pos: str | None, guess: bool) -> None:
        trace = log.trace
        candidates: list[Candidate] = []
        paths: list[tuple[AnalysisRule, ...]] = []
        results = self._an.run(Branch(0, tuple(folded(trace.word))), log)
        for workspace in dict.fromkeys(result.workspace for result in results):
            note = "" if split(workspace) else "no decomposition: affixes must surround letters"
            log("AN", "result", after=show_workspace(workspace), note=note)
        for result in results:
            if parts := split(result.workspace):
                candidates.append((*parts, result.cost))
                paths.append(result.applied)
        trace.decompositions = tuple(dict.fromkeys(decomposition(*c[:3]) for c in candidates))
        hits = self._run(trace.word, candidates, pos, guess, log)
        trace.analyses = tuple(hit.analysis for hit in hits)
        trace.paths = tuple((*paths[hit.candidate], *hit.rules) for hit in hits)
        for hit in hits if self.ruleset.ranked and len(hits) > 1 else ():
            log.turn_to(hit.analysis.decomposition)
            log("the choice", "rank", after=str(hit.analysis), note=f"penalty {hit.penalty:.1f}")
        if log.detailed and not hits:
            from .explain import reasons

            trace.reasons = reasons(trace)

    def _explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        from .explain import explain

        return explain(self._an, trace, wanted)

    def _explain_features(
        self,
        trace: Trace,
        alike: Sequence[tuple[Analysis, tuple[Rule, ...]]],
        category: Categorization,
    ) -> Reason:
        from .explain import explain_features

        general = super()._explain_features(trace, alike, category)
        return explain_features(trace, alike, category) or general

    def _new_generator(self) -> Forms:
        from .generation import Generator

        return Generator(self).forms

    def _findings(self) -> Iterable[Diagnostic]:
        from .checks import findings

        return findings(self._an, self.lexicon)

    def _without(self, rules: Sequence[Rule]) -> Analyzer:
        never = (OneOf(frozenset()),)
        an = [replace(r, left=never, right=()) if r in rules else r for r in self.ruleset.an]
        kept: dict[str, Any] = {
            section: [rule for rule in getattr(self.ruleset, section) if rule not in rules]
            for section in ("unlisted", "compounds", "mc", "rd")
        }
        return type(self)(replace(self.ruleset, an=an, **kept), self.lexicon, self._functions)

    def _guesses(self, asked: bool) -> bool:
        return asked or self.ruleset.always_guess

    def _spelling(self, affix: str) -> str:
        return self.ruleset.spellings.get(affix, affix.lower())

    def _affixes(self) -> frozenset[str]:
        made = (p.affix.name for r in self.ruleset.an for p in r.right if isinstance(p, Insert))
        taken = (test.name for rule in self.ruleset.mc for test in rule.affixes)
        return frozenset((*made, *taken))

    def _parts_of_speech(self) -> frozenset[str]:
        given = (m.name for m in self.ruleset.mentions if m.kind == "category")
        listed = (item.label for item in self.lexicon.categorizations())
        return frozenset((*given, *listed, *(tag for rule in self.ruleset.ud for tag in rule.tags)))


def reading_of(
    done: Completion,
    prefixes: tuple[str, ...],
    suffixes: tuple[str, ...],
    guess: bool,
    derived: bool,
    origin: Listed,
) -> Reading:
    tagged = done.tags, done.ud_features, origin.categorization.notes
    return Reading(prefixes, suffixes, done.label, done.features, guess, derived, *tagged)


def spelt(word: str, found: Found, origin: Listed, target: str) -> tuple[str, ...]:
    """The stem with its capitals; for a compound, its two parts."""
    key, style, first = target or found.key, origin.style, found.first
    if first:
        as_typed = found.joint and case_of(word) == "MIXED"
        return _as_typed(fold(first), word) if as_typed else first, spell(key, style)
    if found.knowledge.rule:
        return (_as_typed(key, word) if style == AS_TYPED else unfold(key),)
    return (spell(key, style),)


def _as_typed(key: str, word: str) -> str:
    word = normalize(word)
    return recase(key, word[max(0, fold(word).find(key[:3])) :])


def _log_find(log: Log, found: Found, tentative: Decomposition) -> None:
    knowledge, note = found.knowledge, ""
    about = tentative
    if knowledge.form and (pointer := knowledge.form.pointer):
        stem = found.first + found.joint + pointer.stem
        note = f"a form of {Decomposition(stem, pointer.prefixes, pointer.suffixes)}"
        affixes = tentative.prefixes + pointer.prefixes, pointer.suffixes + tentative.suffixes
        about = Decomposition(stem, *affixes)
    elif found.first:
        note = f"a compound of {found.first} and {found.key}"
    elif knowledge.guess:
        note = "a guess"
    log.turn_to(about)
    listed = " ".join(str(replace(each.categorization, notes=())) for each in knowledge.listed)
    log(
        "look-up",
        "apply" if knowledge.rule else "found",
        knowledge.rule,
        tentative.stem,
        listed,
        note,
    )
