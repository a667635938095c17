"""Why not: the stage at which an expected analysis was lost, and the rule to look at.

*stopped* is not ``stop+(D)`` because the rule for doubled letters takes only l, m and n. That is
the nearest miss.
"""

from __future__ import annotations

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from ...base.alphabet import Alphabet
from ...model.categories import SAME, Categorization
from ...model.patterns import Affix, Insert, Workspace
from ...model.results import Analysis, Decomposition
from ...model.rules import FAIL, AnalysisRule, CombinationRule, RedundancyRule, Rule
from ...model.trace import Reason, Step, Trace
from ..stages.analysis import MANY, AnalysisRules, Branch
from ..stages.match import Budget, plain, rewrite
from ..stages.misses import merit, near_misses

_WORKSPACES = 8
"""Only so many, those nearest to the expected one, are searched for a rule to blame."""


def reasons(trace: Trace) -> tuple[Reason, ...]:
    """For a word with no analysis, a reason for each decomposition."""
    subjects = dict.fromkeys(step.about for step in trace.events if step.about)
    if not subjects:
        return (Reason(trace.word, "AN", "the analysis rules leave no decomposition"),)
    return tuple(_after_an(about, trace) for about in subjects)


def explain(rules: AnalysisRules, trace: Trace, wanted: Decomposition) -> Reason:
    if any(step.about == str(wanted) for step in trace.events):
        return _after_an(str(wanted), trace)
    message, rule = _in_an(rules, tuple(rules.ruleset.alphabet.fold(trace.word)), wanted)
    return Reason(str(wanted), "AN", message, rule)


def _after_an(about: str, trace: Trace) -> Reason:
    steps = [step for step in trace.events if step.about == about]
    for step in steps:
        if step.stage == "the choice" and step.kind == "discard":
            return Reason(about, step.stage, f"{step.before} was found, but {step.note}")
    for step in steps:
        if step.stage == "RD" and step.after == FAIL and step.rule:
            return Reason(about, "RD", f"{step.rule.cited} discards {step.before}", step.rule)
    if dead_ends := list(_dead_ends(steps)):
        step = max(dead_ends, key=lambda step: (int(step.before[1:].split()[0]), step.nearness))
        if step.rule:
            return Reason(
                about, "MC", f"{step.rule.cited} refuses {step.before}: {step.note}", step.rule
            )
        why = step.note if step.nearness else "no rule is written for the affix that comes next"
        return Reason(about, "MC", f"{step.before} is discarded: {why}")
    for step in steps:
        if step.stage == "look-up" and step.kind == "discard":
            return Reason(about, "look-up", f"the stem is {step.before}, but {step.note}")
    step = steps[0]
    if step.kind == "missing":
        return Reason(about, "look-up", f"the stem {step.before} {step.note}")
    if not step.after:
        return Reason(about, "look-up", f"{step.before} is {step.note}, whose stem is not listed")
    return Reason(about, "look-up", f"{step.before} is listed only with other suffixes")


def _dead_ends(steps: list[Step]) -> Iterator[Step]:
    """Each discarded categorization, with the refusals that it met."""
    discarded = {step.before for step in steps if step.stage == "MC" and step.kind == "discard"}
    for step in steps:
        if step.stage == "MC" and step.before in discarded:
            if step.kind == "discard" or (step.kind == "fail" and step.nearness):
                yield step


def explain_features(
    trace: Trace, analysis: Analysis, wanted: Categorization, alphabet: Alphabet
) -> Reason:
    """The decomposition is there, but not with this categorization: blame a rule if one fits."""
    path = trace.paths[trace.analyses.index(analysis)]
    about = str(analysis.decomposition.folded(alphabet))
    missing = " ".join(analysis.lacks(wanted))
    start = f"{analysis.categorization} does not have {missing}"
    other_label = analysis.category != wanted.label
    absent = set(wanted.features) - set(analysis.features.items())

    def gives(rule: Rule | None) -> list[Categorization]:
        if isinstance(rule, RedundancyRule) and not other_label:
            takes_it = rule.test.takes(wanted.label)
            return [Categorization(wanted.label, rule.features)] if takes_it else []
        results = rule.results if isinstance(rule, CombinationRule) else ()
        return [result for result in results if result.label in (wanted.label, SAME)]

    refusals = [
        step
        for step in trace.events
        if step.about == about and step.kind == "fail" and step.nearness
        if any(other_label or absent & set(item.features) for item in gives(step.rule))
    ]
    near = max(refusals, key=lambda step: step.nearness, default=None)
    lacking = dict(absent).keys()
    clashing = (
        rule for rule in path if any(lacking & dict(item.features).keys() for item in gives(rule))
    )
    culprit = None if other_label else next(clashing, None)
    if near and near.rule and (near.nearness > 1 or not culprit):
        message = (
            f"{start}; {near.rule.cited} would give it, but refuses {near.before}: {near.note}"
        )
        return Reason(about, "MC", message, near.rule)
    if culprit:
        return Reason(
            about, culprit.section, f"{start}; {culprit.cited} gave another value", culprit
        )
    return Reason(about, "look-up", f"{start}; neither the entry nor a rule gives it")


class _Suspect(NamedTuple):
    distance: int
    """How far from the expected workspace the run would have got, but for this."""
    doubt: tuple[int, ...]
    message: str
    rule: Rule


def _distance(one: Workspace, other: Workspace) -> int:
    blocks = SequenceMatcher(None, plain(one), other, autojunk=False).get_matching_blocks()
    return len(one) + len(other) - 2 * sum(block.size for block in blocks)


def _in_an(rules: AnalysisRules, word: Workspace, wanted: Decomposition) -> tuple[str, Rule | None]:
    before = [str(Affix(name)) for name in wanted.prefixes]
    after = [str(Affix(name)) for name in wanted.suffixes]
    target = (*before, *rules.ruleset.alphabet.fold(wanted.stem), *after)
    visits: list[Branch] = []
    results = rules.run(Branch(0, word), visits=visits)
    closest = min(results, key=lambda branch: _distance(branch.workspace, target), default=None)
    reached = _distance(closest.workspace, target) if closest else len(target) + len(word)
    suspects = [
        suspect for suspect in _suspects(rules, visits, target) if suspect.distance < reached
    ]
    if suspects:
        likeliest = min(suspects, key=lambda suspect: (suspect.distance, suspect.doubt))
        return likeliest.message, likeliest.rule
    if closest and closest.applied:
        rule = closest.applied[-1]
        made = rules.show(closest.workspace)
        return f"no rule comes nearer than {made}, which {rule.cited} made", rule
    return f"no rule comes near to making it from {rules.show(word)}", None


def _adds_only(rule: AnalysisRule, target: Workspace) -> bool:
    return all(part.affix.plain in target for part in rule.right if isinstance(part, Insert))


def _suspects(rules: AnalysisRules, visits: list[Branch], target: Workspace) -> Iterator[_Suspect]:
    an = rules.ruleset.an
    tried = {(visit.at, visit.workspace) for visit in visits}
    places = range(len(an))
    fitting = [at for at in places if _adds_only(an[at], target)]
    likely = places if len(an) <= MANY else fitting
    may_be_missed = set(fitting)  # a rule that gives another affix is right not to match
    last = {visit.workspace: visit for visit in visits}
    for workspace in sorted(last, key=lambda workspace: _distance(workspace, target))[:_WORKSPACES]:
        visit = last[workspace]
        view = plain(workspace)
        shown = rules.show(workspace)
        distance = _distance(workspace, target)
        for at, pattern in (
            (place, pattern) for place in likely for pattern in rules.patterns[place]
        ):
            rule = an[at]
            new = pattern.apply(workspace, view, Budget())
            if new is not None and (at, workspace) not in tried:
                earlier = visit.applied[-1] if visit.applied and at < visit.at else an[visit.at]
                message = f"{rule.cited} would make {rules.show(new)}, but is never tried: "
                message += f"{earlier.cited} sends {shown} elsewhere"
                yield _Suspect(_distance(new, target), (1,), message, rule)
            elif new is not None and rule.on_success == FAIL and not rule.fork:
                yield _Suspect(distance, (-1,), f"{rule.cited} sends {shown} to $FAIL", rule)
            elif new is not None and not rule.fork and not rule.save:
                message = f"{rule.cited} rewrote {shown} as {rules.show(new)}"
                yield _Suspect(distance, (0,), message, rule)
            elif new is None and at in may_be_missed:
                way = pattern.way
                for miss in near_misses(pattern, view[::way], 2):
                    if len(miss.bounds) > len(pattern.left) and 0 < len(miss.faults) <= 2:
                        forced = rewrite(workspace[::way], miss.bounds, pattern.right)[::way]
                        adrift, faults, named = merit(pattern, miss)
                        if not adrift and (named or faults == -1):
                            doubt = (2, -faults, (at, workspace) not in tried, -named)
                            why = miss.told(rules.ruleset.alphabet)
                            message = f"{rule.cited} is the nearest miss on {shown}: {why}"
                            yield _Suspect(_distance(forced, target), doubt, message, rule)
        if view == target:
            rule = an[visit.at]
            yield _Suspect(0, (0, 1), f"{rule.cited} sends {shown} to $FAIL", rule)
