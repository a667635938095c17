"""Which rules a vocabulary uses, and what its unanalysed words look like."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any, NamedTuple

from ..analyzer import Analyzer
from ..base.limits import REMEMBERED
from ..base.processes.parallel import Progress, map_items
from ..base.text import fold
from ..model.rules import Rule
from ..model.trace import Trace
from ..model.written import Written, serves_words
from ..morph.diagnosis.explainer import rules_used_in

_EXAMPLES = 3


@dataclass
class Use:
    """In how many words a rule was tried, applied, and part of an accepted analysis.

    A row or a line of a change applies in the words whose derivations have it.
    """

    tried: int = 0
    applied: int = 0
    accepted: int = 0
    applied_to: list[str] = field(default_factory=list)
    accepted_in: list[str] = field(default_factory=list)
    work: int = 0
    """The steps that all the words cost it."""

    @property
    def examples(self) -> list[str]:
        return (self.accepted_in or self.applied_to)[:_EXAMPLES]


class Ending(NamedTuple):
    ending: str
    words: int
    examples: list[str]


class Coverage(NamedTuple):
    uses: list[tuple[Rule, Use]]
    endings: list[Ending]
    """The commonest endings among the words with no analysis."""
    lines: Mapping[tuple[str, int], Use]
    """By file and line. The copies that a ``$FOR`` makes count a word once."""

    @property
    def never_used(self) -> list[Rule]:
        return [rule for rule, use in self.uses if not use.applied]

    @property
    def shares(self) -> dict[Rule, float]:
        """Each rule's share of all the work, from 0 to 1."""
        total = sum(use.work for _, use in self.uses) or 1
        return {rule: use.work / total for rule, use in self.uses}

    def to_json(self) -> list[dict[str, Any]]:
        shares = self.shares
        rules = [
            {"type": "coverage", "rule": str(rule.pos), "rule_title": rule.title}
            | {name: getattr(use, name) for name in ("tried", "applied", "accepted", "examples")}
            | {"work": use.work, "share": round(shares[rule], 4)}
            for rule, use in self.uses
        ]
        return [*rules, *({"type": "ending", **ending._asdict()} for ending in self.endings)]


def measure(
    analyzer: Analyzer, words: Sequence[str], jobs: int | None = 1, progress: Progress | None = None
) -> Coverage:
    rules = _Counted(analyzer).rules
    lines = list(dict.fromkeys(map(_line_of, rules)))
    totals = [Use() for _ in (*rules, *lines)]
    unanalysed = []
    for uses, missed in map_items(partial(_count, analyzer), words, jobs, progress, 200):
        unanalysed += missed
        for total, use in zip(totals, uses, strict=True):
            total.tried += use.tried
            total.applied += use.applied
            total.accepted += use.accepted
            total.work += use.work
            total.applied_to = (total.applied_to + use.applied_to)[:_EXAMPLES]
            total.accepted_in = (total.accepted_in + use.accepted_in)[:_EXAMPLES]
    of_rules = list(zip(rules, totals[: len(rules)], strict=True))
    of_lines = dict(zip(lines, totals[len(rules) :], strict=True))
    return Coverage(of_rules, _endings(unanalysed), of_lines)


class _Counted:
    """The rules that a report lists, and under which of them it counts those of a trace."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.written = Written(analyzer.ruleset)
        reported = analyzer.ruleset.reported_as
        self.of_own = {rule: listed for rule, listed in reported.items() if not rule.origin}
        of_tables = filter(serves_words, self.written.of_tables)
        self.rules = [*dict.fromkeys(self.of_own.values()), *of_tables]
        self._listed = set(self.rules)

    def under(self, rule: Rule) -> Rule | None:
        listed = self.written.counterpart(rule) if rule.origin else self.of_own.get(rule)
        return listed if listed in self._listed else None


def _line_of(rule: Rule) -> tuple[str, int]:
    return rule.pos.source.name, rule.pos.line


def _count(analyzer: Analyzer, words: Sequence[str]) -> tuple[list[Use], list[str]]:
    """The uses of each rule and then of each line, and the words with no analysis."""
    rules = analyzer.ruleset.rules
    counted = _Counted(analyzer)
    under = lru_cache(REMEMBERED)(counted.under)
    uses = {rule: Use() for rule in counted.rules}
    of_lines = {_line_of(rule): Use() for rule in uses}

    def uses_of(some: set[Rule]) -> list[Use]:
        listed = set(filter(None, map(under, some)))
        return [
            *(uses[rule] for rule in listed),
            *(of_lines[line] for line in set(map(_line_of, listed))),
        ]

    missed = []
    for word in words:
        trace = analyzer.trace(word, reasons=False)
        accepted = rules_used_in(trace)
        steps = (step for step in trace.events if step.kind in ("apply", "shaped"))
        applied = {step.rule for step in steps if step.rule and not step.rule.origin} | accepted
        passed = (rule for places in trace.passed for rule in rules[places.start : places.stop])
        for use in uses_of({*passed, *(step.rule for step in trace.events if step.rule), *applied}):
            use.tried += 1
        for use in uses_of(applied):
            use.applied += 1
            use.applied_to.append(word)
        for use in uses_of(accepted):
            use.accepted += 1
            use.accepted_in.append(word)
        for rule, work in _work(analyzer, trace).items():
            if listed := under(rule):
                uses[listed].work += work
        if not trace.analyses:
            missed.append(word)
    return [*uses.values(), *of_lines.values()], missed


def _work(analyzer: Analyzer, trace: Trace) -> Counter[Rule]:
    """A step for each time that a rule applies. For AN, the engine knows what it is spared."""
    applied = (step for step in trace.events if step.kind in ("apply", "shaped"))
    if trace.stopped:
        return Counter(step.rule for step in applied if step.rule)
    later = Counter(step.rule for step in applied if step.rule and step.stage != "AN")
    return later + analyzer.engine.work(trace.word)


def _endings(words: list[str], most: int = 10) -> list[Ending]:
    """Endings of three letters: long enough to show a spelling change, short enough to gather."""
    counts = Counter(fold(word)[-3:] for word in words)
    return [
        Ending(ending, count, [word for word in words if fold(word).endswith(ending)][:_EXAMPLES])
        for ending, count in counts.most_common(most)
    ]
