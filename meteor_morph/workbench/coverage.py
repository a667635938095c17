"""Which rules a vocabulary uses, and what its unanalysed words look like."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

from ..analyzer import Analyzer
from ..base.processes.parallel import Progress, map_items
from ..base.text import fold
from ..model.rules import Rule
from ..model.trace import Trace

_EXAMPLES = 3


@dataclass
class Use:
    """In how many words a rule was tried, applied, and part of an accepted analysis."""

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
        """A row of a table of slots may stand for several rules. It is used if any of them is."""
        unused = {(rule.section, rule.pos, rule.copy): rule for rule, _ in reversed(self.uses)}
        for rule, use in self.uses:
            if use.applied:
                unused.pop((rule.section, rule.pos, rule.copy), None)
        firsts = set(unused.values())
        return [rule for rule, _ in self.uses if rule in firsts]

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
    rules = list(dict.fromkeys(analyzer.ruleset.reported_as.values()))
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


def _line_of(rule: Rule) -> tuple[str, int]:
    return rule.pos.source.name, rule.pos.line


def _count(analyzer: Analyzer, words: Sequence[str]) -> tuple[list[Use], list[str]]:
    """The uses of each rule and then of each line, and the words with no analysis."""
    rules = analyzer.ruleset.rules
    reported = analyzer.ruleset.reported_as
    uses = {rule: Use() for rule in reported.values()}
    of_lines = {_line_of(rule): Use() for rule in uses}

    def uses_of(some: set[Rule]) -> list[Use]:
        counted = {reported[rule] for rule in some if rule in reported}
        return [
            *(uses[rule] for rule in counted),
            *(of_lines[line] for line in set(map(_line_of, counted))),
        ]

    missed = []
    for word in words:
        trace = analyzer.trace(word, reasons=False)
        accepted = {rule for path in trace.paths for rule in path}
        applied = {
            step.rule for step in trace.events if step.rule and step.kind in ("apply", "shaped")
        } | accepted
        passed = (rule for places in trace.passed for rule in rules[places.start : places.stop])
        for use in uses_of({*passed, *(step.rule for step in trace.events if step.rule), *applied}):
            use.tried += 1
        for use in uses_of(applied):
            use.applied += 1
            use.applied_to.append(word)
        for use in uses_of(accepted):
            use.accepted += 1
            use.accepted_in.append(word)
        for rule, steps in _work(analyzer, trace).items():
            if rule in reported:
                uses[reported[rule]].work += steps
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
