"""What a transducer cannot do, or ours does not. Each is named, and a partial export goes without.

``($< $ "-" 2 $>)`` copies a stem of any length, which takes more than finitely many states.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..base.conversions import NO_CONVERSIONS
from ..base.errors import Diagnostic, MorphError, Position, error, in_order
from ..model.categories import LIKE, Condition
from ..model.patterns import Alternation, Call, Constituent, Context, Half, StemPattern, StemTest
from ..model.rules import Rule
from ..model.ruleset import RuleSet

CODE = "not-exported"


class Omission(NamedTuple):
    rule: Rule | None
    """None for a setting."""
    diagnostic: Diagnostic


class NotExportedError(Exception):
    """The compiler must start again without these rules."""

    def __init__(self, rules: Iterable[Rule], cause: str, hint: str = "") -> None:
        super().__init__(cause)
        self.omissions = [of_rule(rule, cause, hint) for rule in rules]


def of_rule(rule: Rule, cause: str, hint: str = "") -> Omission:
    title = replace(rule, copy="").title
    return Omission(rule, Diagnostic(f"{title} {cause}", rule.pos, hint, CODE))


def of_setting(name: str, cause: str, ruleset: RuleSet) -> Omission:
    message = f"the setting {name} {cause}"
    return Omission(None, Diagnostic(message, _place_of(name, ruleset), code=CODE))


def refusal(omitted: Iterable[Diagnostic]) -> MorphError:
    """Of an export that may not be partial."""
    fault = error("nothing was written", hint="--partial leaves these out", code="file")
    return MorphError(*in_order(omitted), *fault.diagnostics)


def evident_omissions(ruleset: RuleSet) -> Iterator[Omission]:
    """Those that can be seen before anything is compiled."""
    causes: dict[Rule, str] = {}
    for rule, cause in _unfit_rules(ruleset):
        causes.setdefault(rule, cause)
    yield from (of_rule(rule, cause) for rule, cause in causes.items())
    alphabet = ruleset.alphabet
    settings = {
        "KEEP": (ruleset.first_hit is not None, "depends on the order of the analyses"),
        "RECASE": (alphabet.recases, "is not exported"),
        "CONVERT": (bool(alphabet.conversions), "is not exported"),
        "SHOW": (bool(alphabet.shown), "is not exported"),
    }
    for name, (is_set, cause) in settings.items():
        if is_set:
            yield of_setting(name, cause, ruleset)


def without(ruleset: RuleSet, omissions: Sequence[Omission]) -> RuleSet:
    rules = [omission.rule for omission in omissions if omission.rule]
    if len(rules) < len(omissions):
        alphabet = replace(
            ruleset.alphabet, recases=False, conversions=NO_CONVERSIONS, shown=NO_CONVERSIONS
        )
        ruleset = replace(ruleset, first_hit=None, alphabet=alphabet)
    return ruleset.without(rules) if rules else ruleset


def _unfit_rules(ruleset: RuleSet) -> Iterator[tuple[Rule, str]]:
    shapes = [rule for rule in ruleset.unlisted if not rule.guess]
    compounds = [rule for rule in ruleset.compounds if not rule.guess]
    halves: dict[Rule, Half] = {rule: (*rule.left, StemTest(rule.barred)) for rule in ruleset.an}
    halves |= {rule: rule.pattern for rule in shapes}
    halves |= {rule: rule.around for rule in compounds}
    for rule, half in halves.items():
        if call := next((part for part in within(half) if isinstance(part, Call)), None):
            yield rule, f"calls the function {call.name}, and $FN is not exported"
    for shape in shapes:
        if shape.cases:
            yield shape, "keeps the capitals that were typed, which is not exported"
    has_nesting = any(rule.nested for rule in compounds)
    for compound in compounds:
        if compound.head_first:
            yield compound, "inflects the first part of a compound, which is not exported"
        elif compound.around and has_nesting:
            yield compound, "has contexts at its joint, which are not exported beside $NESTED"
    for redundancy in ruleset.rd:
        if redundancy.vetoes:
            yield redundancy, "has $VETO, which depends on the order of the analyses"
    for other in (*ruleset.sequences, *ruleset.breaks):
        yield other, "makes a word of several words, which is not exported"


def within(half: Half) -> Iterator[Constituent]:
    """Its constituents, and all that are inside them."""
    for part in half:
        yield part
        if isinstance(part, Alternation | Context):
            for alternative in part.alternatives:
                yield from within(alternative)
        elif isinstance(part, StemTest):
            for pattern in stem_patterns(part.conditions):
                yield from within(pattern.half)


def stem_patterns(conditions: Iterable[Condition]) -> Iterator[StemPattern]:
    """Those of the ``$LIKE`` tests."""
    for condition in conditions:
        if condition.feature == LIKE:
            yield from (value for value in condition.values if isinstance(value, StemPattern))


def _place_of(setting: str, ruleset: RuleSet) -> Position | None:
    for source in ruleset.sources:
        for number, line in enumerate(source.text.split("\n"), 1):
            code, _, _ = line.upper().partition(";")
            if f"({setting}" in code:
                return Position(source, number)
    return None
