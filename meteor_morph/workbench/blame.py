"""Which of the rules that differ between two rule sets made a word come out differently."""

from __future__ import annotations

from difflib import SequenceMatcher
from itertools import islice

from ..analyzer import Analyzer
from ..model.rules import Rule
from ..model.trace import Trace

_FEW_RULES = 6


class Blame:
    def __init__(self, base: Analyzer, variant: Analyzer) -> None:
        self.base = base
        self.variant = variant
        old = base.ruleset.rules
        new = variant.ruleset.rules
        self.rules = [*old, *new]
        self.named: dict[Rule, Rule] = {}
        """Each rule that differs, and the one to name: its counterpart in the variant, if any."""
        for section in dict.fromkeys(rule.section for rule in self.rules):
            self._align(
                *([rule for rule in side if rule.section == section] for side in (old, new))
            )
        shared = sum(rule not in self.named for rule in old)
        self.related = type(base.ruleset) is type(variant.ruleset) and (
            2 * shared >= min(len(old), len(new)) or max(len(old), len(new)) <= _FEW_RULES
        )

    def _align(self, old: list[Rule], new: list[Rule]) -> None:
        matcher = SequenceMatcher(None, [r.meaning for r in old], [r.meaning for r in new], False)
        for action, i, i_end, j, j_end in matcher.get_opcodes():
            if action != "equal":
                gone = old[i:i_end]
                come = new[j:j_end]
                self.named |= {rule: rule for rule in come}
                for at, rule in enumerate(gone):
                    self.named[rule] = come[at] if len(gone) == len(come) else _likest(rule, come)

    def causes(self, word: str) -> tuple[list[int], str]:
        """The rules to blame, as places in ``rules``; failing that, what else differs."""
        traces = self.base.trace(word, reasons=False), self.variant.trace(word, reasons=False)
        effects = [_effects(trace) for trace in traces]
        blamed = [
            rule
            for own, other in (effects, effects[::-1])
            for effect, rule in own.items()
            if effect not in other and rule in self.named
        ]
        if not blamed:
            if stems := _differing_stems(*traces):
                sides = (self.variant.ruleset, self.base.ruleset)
                places = (
                    each for side in sides for stem in stems for each in side.entry_places(stem)
                )
                return [], "the lexicon" + "".join(f" ({each})" for each in islice(places, 1))
            steps = [
                (s.rule, s.kind)
                for t in traces
                for s in t.events
                if s.rule and s.rule in self.named
            ]
            blamed = [rule for rule, kind in steps if kind != "fail"] or [rule for rule, _ in steps]
        named = dict.fromkeys(self.named[rule] for rule in blamed if rule)
        return sorted(map(self.rules.index, named)), "" if named else "the settings or the lexicon"


def _likest(rule: Rule, others: list[Rule]) -> Rule:
    """The rule that took this one's place, or itself if it was dropped."""

    def likeness(other: Rule) -> float:
        same_name = bool(rule.name) and rule.name == other.name
        return same_name + SequenceMatcher(None, str(rule), str(other)).ratio()

    best = max(others, key=likeness, default=rule)
    return best if likeness(best) > 0.7 else rule


def _effects(trace: Trace) -> dict[object, Rule | None]:
    """What the rules did. A rule that does the same as its counterpart is not to blame."""
    return {
        (step.stage, step.kind, step.before, step.after, step.note, step.about): step.rule
        for step in trace.events
        if step.rule and step.kind != "fail"
    }


def _differing_stems(*traces: Trace) -> list[str]:
    found: list[dict[str, set[str]]] = [{}, {}]
    for looked_up, trace in zip(found, traces, strict=True):
        for step in trace.events:
            if step.stage == "look-up":
                looked_up.setdefault(step.before, set()).add(step.after + step.note)
    return [stem for stem, said in found[0].items() if found[1].get(stem, said) != said]
