"""Which of the rules that differ between two rule sets made a word come out differently.

*stopped* gains an analysis in a variant. The rule that did something in only one of its two traces
is named.
"""

from __future__ import annotations

from collections.abc import Sequence
from difflib import SequenceMatcher

from ..analyzer import Analyzer
from ..model.results import Analysis, Reading
from ..model.rules import Rule, TagRule
from ..model.trace import Trace
from ..model.transducer import Transducer
from ..model.written import TableRule, Written
from ..morph.diagnosis.explainer import rules_used

_FEW_RULES = 6


class Blame:
    def __init__(self, base: Analyzer, variant: Analyzer) -> None:
        self.base = base
        self.variant = variant
        self.written = Written(base.ruleset), Written(variant.ruleset)
        old, new = (own.rules for own in self.written)
        self.rules = [*old, *new]
        self.named: dict[Rule, Rule] = {}
        """Each rule that differs, and the one to name: its counterpart in the variant, if any."""
        for section in dict.fromkeys(rule.section for rule in self.rules):
            self._align(
                *([rule for rule in side if rule.section == section] for side in (old, new))
            )
        shared = sum(rule not in self.named for rule in old)
        are_alike = 2 * shared >= min(len(old), len(new)) or max(len(old), len(new)) <= _FEW_RULES
        is_one_notation = type(base.ruleset) is type(variant.ruleset)
        self._retagging = self._differing_tag_rules()
        self.related = are_alike and is_one_notation and not isinstance(base.ruleset, Transducer)

    def _differing_tag_rules(self) -> list[TagRule]:
        """No trace shows them, but a row of a paradigm table depends on them."""
        old, new = (own.ruleset for own in (self.base, self.variant))
        self._align(old.ud, new.ud)
        self._align(old.unimorph, new.unimorph)
        rules = [*old.ud, *old.unimorph, *new.ud, *new.unimorph]
        self.rules += rules
        return [rule for rule in rules if rule in self.named]

    def _align(self, old: Sequence[Rule], new: Sequence[Rule]) -> None:
        matcher = SequenceMatcher(
            None, [rule.meaning for rule in old], [rule.meaning for rule in new], False
        )
        for action, old_start, i_end, new_start, j_end in matcher.get_opcodes():
            if action != "equal":
                gone = old[old_start:i_end]
                come = new[new_start:j_end]
                self.named |= {rule: rule for rule in come}
                for at, rule in enumerate(gone):
                    self.named[rule] = come[at] if len(gone) == len(come) else _likest(rule, come)

    def causes(self, word: str, guess: bool = False) -> tuple[list[int], str]:
        """The rules to blame, as places in ``rules``; failing that, what else differs."""
        old = self.base.trace(word, guess=guess, reasons=False)
        new = self.variant.trace(word, guess=guess, reasons=False)
        blamed = self._doing_otherwise(old, new) + self._doing_otherwise(new, old)
        blamed += self._in_derivations(old, new)
        if not blamed:
            if stems := _differing_stems(old, new):
                return [], self._in_the_lexicon(stems)
            steps = [step for step in (*old.events, *new.events) if step.rule in self.named]
            applied = [step for step in steps if step.kind != "fail"]
            blamed = [step.rule for step in applied] or self._tagging(old, new)
            blamed = blamed or [step.rule for step in steps]
        named = dict.fromkeys(self.named[rule] for rule in blamed if rule)
        return sorted(map(self.rules.index, named)), "" if named else "the settings or the lexicon"

    def _in_derivations(self, *traces: Trace) -> list[Rule | None]:
        """The differing parts of tables by which one side derives what the other does not."""
        used: list[Rule | None] = []
        sides = list(zip((self.base, self.variant), self.written, traces, strict=True))
        for (_, written, trace), (other, other_written, other_trace) in (sides, sides[::-1]):
            rules: list[Rule] = []
            other_rules: list[Rule | None] = []
            derived = zip(trace.analyses, trace.paths, trace.derivations, strict=False)
            for analysis, path, derivation in derived:
                if analysis in other_trace.analyses:
                    continue
                rules += rules_used(path, derivation)
                other_rules += _in_the_way(other, other_trace, analysis)
            used += (*written.counterparts(rules), *other_written.counterparts(other_rules))
        return [rule for rule in used if rule in self.named and isinstance(rule, TableRule)]

    def _tagging(self, *traces: Trace) -> list[Rule | None]:
        readings = [analysis.reading for trace in traces for analysis in trace.analyses]
        hidden = getattr(self.base.ruleset, "hidden", ())

        def may_apply(rule: TagRule, reading: Reading) -> bool:
            shown = tuple(test for test in rule.test.conditions if test.feature not in hidden)
            return rule.test._replace(conditions=shown).passes(reading.category, reading.features)

        return [rule for rule in self._retagging if any(may_apply(rule, own) for own in readings)]

    def counterparts(self, rule: Rule) -> list[Rule]:
        """The rules of the first set that a blamed rule stands for. It may be one of them."""
        own = {*self.written[0].rules, *self.base.ruleset.ud, *self.base.ruleset.unimorph}
        place = str(rule.pos), rule.section
        named = self.named.items()
        return [old for old, new in named if old in own and (str(new.pos), new.section) == place]

    def _doing_otherwise(self, trace: Trace, other: Trace) -> list[Rule | None]:
        """The differing rules that did something in one trace that nothing did in the other."""
        shared = _effects(other)
        effects = _effects(trace).items()
        return [rule for effect, rule in effects if effect not in shared and rule in self.named]

    def _in_the_lexicon(self, stems: list[str]) -> str:
        for ruleset in (self.variant.ruleset, self.base.ruleset):
            for stem in stems:
                if places := ruleset.entry_places(stem):
                    return f"the lexicon ({places[0]})"
        return "the lexicon"


def _in_the_way(analyzer: Analyzer, trace: Trace, lacking: Analysis) -> list[Rule | None]:
    """The rows and lines by which its tables make something else of that analysis."""
    wanted = lacking.decomposition.folded(analyzer.ruleset.alphabet)
    has_it = any(own.decomposition == lacking.decomposition for own in trace.analyses)
    if has_it or trace.stopped or not trace.is_of_tables:
        return []
    reason = analyzer.engine.explain(trace, wanted)
    return [reason.rule, *rules_used((), reason.derivation)] if reason.derivation else []


def _likest(rule: Rule, others: Sequence[Rule]) -> Rule:
    """The rule that took this one's place, or itself if it was dropped."""

    def likeness(other: Rule) -> float:
        same_name = bool(rule.name) and rule.name == other.name
        same_name |= bool(rule.origin) and rule.title == other.title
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
