"""The first stage: the analysis rules (AN) split a word into tentative decompositions.

``(H O L D I N G S)`` becomes ``(H O L D I N G (S))`` and then ``(H O L D (ING) (S))``. Both rules
have ``$SAVE``, so all three workspaces are results.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple, cast

from ...base import limits
from ...base.alphabet import Alphabet
from ...base.errors import limit
from ...base.lazy import Lazy
from ...base.tuples import from_fields
from ...model.categories import Condition
from ...model.patterns import Affix, Workspace, show_workspace
from ...model.results import Decomposition
from ...model.rules import AnalysisRule
from ...model.ruleset import DISCARD, RuleSet
from ...model.trace import Log, Step
from ..flow import Shortcuts
from .match import Budget, Pattern, plain
from .misses import nearest_miss

MANY = 300
"""Analysis rules that are too many to try one by one."""
Affixes = tuple[Affix, ...]
Conditions = tuple[Condition, ...]
Split = tuple[str, Affixes, Affixes]
"""Letters, prefixes and suffixes. Both lists run outward from the stem."""


class Tentative(NamedTuple):
    """A tentative decomposition, with the rules that made it and their cost."""

    letters: str
    prefixes: Affixes
    suffixes: Affixes
    cost: float
    conditions: Conditions
    """What their ``$STEM`` tests ask."""
    rules: tuple[AnalysisRule, ...] = ()
    steps: tuple[Step, ...] = ()

    def decomposition(self, alphabet: Alphabet) -> Decomposition:
        prefixes = names(self.prefixes)[::-1]
        suffixes = names(self.suffixes)
        return Decomposition(alphabet.unfold(self.letters), prefixes, suffixes)


make_tentative = from_fields(Tentative)


class Branch(NamedTuple):
    """A workspace on its way through the rules."""

    at: int
    workspace: Workspace
    cost: float = 0.0
    conditions: Conditions = ()
    applied: tuple[AnalysisRule, ...] = ()
    steps: tuple[Step, ...] = ()


def split(workspace: Workspace) -> Split | None:
    """None for a workspace with no letters, or with an affix between letters."""
    start = 0
    end = len(workspace)
    while start < end and len(workspace[start]) > 1:
        start += 1
    while start < end and len(workspace[end - 1]) > 1:
        end -= 1
    letters = "".join(workspace[start:end])
    if not letters or len(letters) > end - start:
        return None
    return letters, cast(Affixes, workspace[:start][::-1]), cast(Affixes, workspace[end:])


def join(stem: str, prefixes: Affixes, suffixes: Affixes) -> Workspace:
    return (*prefixes[::-1], *stem, *suffixes)


def names(affixes: Affixes) -> tuple[str, ...]:
    return tuple([affix.name for affix in affixes])


class AnalysisRules:
    def __init__(self, ruleset: RuleSet) -> None:
        self.ruleset = ruleset
        self.patterns = Lazy(len(ruleset.an), self._patterns)

    def _patterns(self, at: int) -> list[Pattern]:
        return [Pattern(variant, self.ruleset.an[at]) for variant in self.ruleset.an[at].variants]

    @cached_property
    def shortcuts(self) -> Shortcuts | None:
        return Shortcuts(self.ruleset) if len(self.ruleset.an) > MANY else None

    def show(self, workspace: Workspace) -> str:
        return show_workspace(workspace, self.ruleset.alphabet)

    def decompose(self, key: str, log: Log | None = None) -> list[Tentative]:
        results = self.run(Branch(0, tuple(key)), log)
        found: dict[object, Tentative] = {}
        for _, workspace, cost, conditions, applied, steps in results:
            if parts := split(workspace):
                tentative = Tentative(*parts, cost, conditions, applied, steps)
                found.setdefault((parts, cost, conditions), tentative)
        if log:
            for workspace in dict.fromkeys(branch.workspace for branch in results):
                note = "" if split(workspace) else "no decomposition: affixes must surround letters"
                log("AN", "result", after=self.show(workspace), note=note)
            made = (tentative.decomposition(log.alphabet) for tentative in found.values())
            log.trace.decompositions = tuple(dict.fromkeys((*log.trace.decompositions, *made)))
        return list(found.values())

    def run(
        self,
        start: Branch,
        log: Log | None = None,
        visits: list[Branch] | None = None,
        budget: Budget | None = None,
    ) -> list[Branch]:
        """The saved workspaces in order, then the final one; after that, those of each fork."""
        results: list[Branch] = []
        waiting = [start]
        budget = budget or Budget()
        while waiting:
            results += self._follow(waiting.pop(), waiting, budget, log, visits)
            if log and waiting:
                log("AN", "resume", after=self.show(waiting[-1].workspace))
        return results

    def _follow(
        self,
        branch: Branch,
        waiting: list[Branch],
        budget: Budget,
        log: Log | None,
        visits: list[Branch] | None,
    ) -> Iterator[Branch]:
        rules = self.ruleset.an
        after = self.ruleset.after
        at = branch.at
        workspace = branch.workspace
        view = plain(workspace)
        shown = self.show(workspace) if log else ""
        seen: dict[Workspace, set[int]] = {}
        tried = seen.setdefault(workspace, set())
        shortcuts = self.shortcuts if visits is None and not (log and log.trace.failed) else None
        while 0 <= at < len(rules):
            parts = split(workspace) if shortcuts else None
            if shortcuts and parts:
                letters, _, _ = parts
                next_to_try = shortcuts.next(at, letters)
                if next_to_try > at:
                    if log:
                        log.trace.passed.append(range(at, next_to_try))
                    at = next_to_try
                    continue
            rule = rules[at]
            if at in tried:
                message = f"the rules loop: {rule.title} meets {self.show(workspace)} again"
                raise limit(message, rule.pos, "a loop must change the workspace, or end")
            tried.add(at)
            if visits is not None:
                visits.append(branch._replace(at=at))
            made = []
            for pattern in self.patterns[at]:
                if (new := pattern.apply(workspace, view, budget)) is not None:
                    budget.step(rule)
                    made.append(self._onward(branch, at, pattern, new, shown, log))
                    if not rule.fork:
                        break
            if not made:
                if log:
                    self._log_failure(log, at, view, shown)
                at = after(at, False)
                continue
            if rule.save:
                yield branch
            if rule.fork:
                waiting.append(branch._replace(at=after(at, False)))
                waiting += reversed(made[1:])
            branch = made[0]
            at = branch.at
            workspace = branch.workspace
            view = plain(workspace)
            shown = branch.steps[-1].after if log else ""
            tried = seen.setdefault(workspace, set())
        if at != DISCARD:
            yield branch

    def _onward(
        self, old: Branch, at: int, pattern: Pattern, new: Workspace, shown: str, log: Log | None
    ) -> Branch:
        rule = self.ruleset.an[at]
        steps = old.steps
        if len(new) > limits.WORKSPACE_LENGTH:
            message = f"{rule.title} grew the workspace past {limits.WORKSPACE_LENGTH} elements"
            raise limit(message, rule.pos, "look for a loop that keeps inserting")
        if log:
            steps += (
                log("AN", "apply", rule, shown, self.show(new), _remarks(rule, pattern, shown)),
            )
        return Branch(
            at=self.ruleset.after(at, True),
            workspace=new,
            cost=old.cost + rule.cost,
            conditions=old.conditions + pattern.conditions,
            applied=(*old.applied, rule),
            steps=steps,
        )

    def _log_failure(self, log: Log, at: int, view: Workspace, shown: str) -> None:
        rule = self.ruleset.an[at]
        note = nearest_miss(self.patterns[at], view).told(log.alphabet) if log.trace.failed else ""
        log("AN", "fail", rule, shown, note=note)
        if rule.on_failure:
            log("AN", "branch", rule, shown, note=f"does not apply; go to {rule.on_failure}")


def _remarks(rule: AnalysisRule, pattern: Pattern, before: str) -> str:
    remarks = (
        rule.save and f"saves {before}",
        rule.fork and "forks",
        pattern.conditions and f"the stem needs {' '.join(map(str, pattern.conditions))}",
        rule.cost and f"costs {rule.cost:g}",
        rule.on_success and f"go to {rule.on_success}",
    )
    return "; ".join(str(remark) for remark in remarks if remark)
