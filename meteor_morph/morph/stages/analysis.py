"""The first stage: the analysis rules (AN) split a word into tentative decompositions.

``(H O L D I N G S)`` becomes ``(H O L D I N G (S))`` and then ``(H O L D (ING) (S))``. Both rules
have ``$SAVE``, so all three workspaces are results.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, cast

from ...base import limits
from ...base.errors import limit
from ...base.text import unfold
from ...model.patterns import Affix, Workspace, show_workspace
from ...model.results import Decomposition
from ...model.rules import AnalysisRule
from ...model.ruleset import DISCARD, RuleSet
from ...model.trace import Log
from .match import Budget, Pattern, apply, plain
from .misses import nearest_miss

Affixes = tuple[Affix, ...]
Split = tuple[str, Affixes, Affixes]
"""Letters, prefixes and suffixes. Both lists run outward from the stem."""


class Tentative(NamedTuple):
    """A tentative decomposition, with the rules that made it and their cost."""

    letters: str
    prefixes: Affixes
    suffixes: Affixes
    cost: float
    rules: tuple[AnalysisRule, ...] = ()

    @property
    def decomposition(self) -> Decomposition:
        return Decomposition(unfold(self.letters), names(self.prefixes)[::-1], names(self.suffixes))


class Branch(NamedTuple):
    """A workspace on its way through the rules."""

    at: int
    workspace: Workspace
    cost: float = 0.0
    applied: tuple[AnalysisRule, ...] = ()


def split(workspace: Workspace) -> Split | None:
    """None for a workspace with no letters, or with an affix between letters."""
    places = [at for at, element in enumerate(workspace) if len(element) == 1]
    if not places or places[-1] - places[0] >= len(places):
        return None
    start, end = places[0], places[-1] + 1
    prefixes, suffixes = workspace[:start][::-1], workspace[end:]
    return "".join(workspace[start:end]), cast(Affixes, prefixes), cast(Affixes, suffixes)


def join(stem: str, prefixes: Affixes, suffixes: Affixes) -> Workspace:
    return (*prefixes[::-1], *stem, *suffixes)


def names(affixes: Affixes) -> tuple[str, ...]:
    return tuple([affix.name for affix in affixes])


class AnalysisRules:
    def __init__(self, ruleset: RuleSet) -> None:
        self.ruleset = ruleset
        self.patterns = [Pattern(rule.left, rule) for rule in ruleset.an]

    def decompose(self, key: str, log: Log | None = None) -> list[Tentative]:
        results, found = self.run(Branch(0, tuple(key)), log), dict[object, Tentative]()
        for each in results:
            if parts := split(each.workspace):
                found.setdefault((parts, each.cost), Tentative(*parts, each.cost, each.applied))
        if log:
            for workspace in dict.fromkeys(each.workspace for each in results):
                note = "" if split(workspace) else "no decomposition: affixes must surround letters"
                log("AN", "result", after=show_workspace(workspace), note=note)
            log.trace.decompositions = (*dict.fromkeys(t.decomposition for t in found.values()),)
        return [*found.values()]

    def run(
        self, start: Branch, log: Log | None = None, visits: list[Branch] | None = None
    ) -> list[Branch]:
        """The saved workspaces in order, then the final one; after that, those of each fork."""
        results: list[Branch] = []
        waiting, budget = [start], Budget()
        while waiting:
            results += self._follow(waiting.pop(), waiting, budget, log, visits)
            if log and waiting:
                log("AN", "resume", after=show_workspace(waiting[-1].workspace))
        return results

    def _follow(
        self,
        branch: Branch,
        waiting: list[Branch],
        budget: Budget,
        log: Log | None,
        visits: list[Branch] | None,
    ) -> Iterator[Branch]:
        rules, after = self.ruleset.an, self.ruleset.after
        at, workspace, cost, applied = branch
        view, shown = plain(workspace), show_workspace(workspace) if log else ""
        seen: dict[Workspace, set[int]] = {}
        tried = seen.setdefault(workspace, set())
        while 0 <= at < len(rules):
            rule = rules[at]
            if at in tried:
                message = f"the rules loop: {rule.title} meets {show_workspace(workspace)} again"
                raise limit(message, rule.pos, "a loop must change the workspace, or end")
            tried.add(at)
            if visits is not None:
                visits.append(Branch(at, workspace, cost, applied))
            new = apply(rule, self.patterns[at], workspace, view, budget)
            if new is None:
                if log:
                    self._log_failure(log, at, view, shown)
                at = after(at, False)
                continue
            budget.step(rule)
            if len(new) > limits.WORKSPACE_LENGTH:
                message = f"{rule.title} grew the workspace past {limits.WORKSPACE_LENGTH} elements"
                raise limit(message, rule.pos, "look for a loop that keeps inserting")
            if rule.save:
                yield Branch(at, workspace, cost, applied)
            if rule.fork:
                waiting.append(Branch(after(at, False), workspace, cost, applied))
            if log:
                before, shown = shown, show_workspace(new)
                log("AN", "apply", rule, before, shown, _remarks(rule, before))
            at, workspace, view = after(at, True), new, plain(new)
            cost, applied = cost + rule.cost, (*applied, rule)
            tried = seen.setdefault(workspace, set())
        if at != DISCARD:
            yield Branch(at, workspace, cost, applied)

    def _log_failure(self, log: Log, at: int, view: Workspace, shown: str) -> None:
        rule, note = self.ruleset.an[at], ""
        if log.trace.failed:
            note = str(nearest_miss(self.patterns[at], view[:: -1 if rule.reverse else 1]))
        log("AN", "fail", rule, shown, note=note)
        if rule.on_failure:
            log("AN", "branch", rule, shown, note=f"does not apply; go to {rule.on_failure}")


def _remarks(rule: AnalysisRule, before: str) -> str:
    remarks = (
        rule.save and f"saves {before}",
        rule.fork and "forks",
        rule.cost and f"costs {rule.cost:g}",
        rule.on_success and f"go to {rule.on_success}",
    )
    return "; ".join(str(remark) for remark in remarks if remark)
