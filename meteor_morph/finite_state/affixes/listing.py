"""The frames under the paper's MC rules, which have no ``$NEXT``.

Such a rule looks at the affixes next to the stem, and at flags that other categorizations have set,
so its work is no path through states. Each list of affixes that AN makes is put to the reference.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ...base.limits import AFFIX_STATES
from ...model.facts import WordFacts
from ...model.patterns import Affix
from ...model.rules import CombinationRule
from ...model.ruleset import RuleSet
from ...morph.stages.analysis import Affixes, names
from ...morph.stages.combination import PREFIX, SUFFIX, Combination, Intermediate
from ...morph.stages.redundancy import complete
from .. import algebra
from ..algebra import Builder, Fst, Symbols
from ..omissions import NotExportedError
from ..stems.kinds import Kind
from ..symbols import STEM, AffixName, Category, Value
from .frames import Step, affix_step

_Sides = tuple[Affixes, Affixes]
"""Prefixes and suffixes, from the stem outward."""


def paper_rules(ruleset: RuleSet) -> list[CombinationRule]:
    return [rule for rule in ruleset.mc if not rule.next_only]


def most_affixes(ruleset: RuleSet) -> int | None:
    """If each rule asks for an unflagged affix, which it then flags, each place is taken once."""
    places = set()
    for rule in ruleset.mc:
        if rule.next_only or all(tests[-1].flag != "." for tests in rule.sides.values()):
            return None
        places.add(tuple((side, len(tests)) for side, tests in rule.sides.items()))
    return 1 + sum(map(len, places))  # and one for $WITH


def listed_frames(
    ruleset: RuleSet, outlines: Fst, kinds: Sequence[Kind], facts: WordFacts, symbols: Symbols
) -> Fst:
    """``outlines`` accepts the affixes that AN can make, with ``STEM`` between the two sides."""
    builder = Builder("start")
    for number, sides in enumerate(_affix_lists(ruleset, outlines, symbols), 1):
        if number * len(kinds) > AFFIX_STATES:
            raise _refusal(ruleset, "too many")
        for kind in kinds:
            for steps in _frames(ruleset, kind, sides, facts):
                builder.path("start", symbols.labels(steps), symbols.labels(steps), "end")
    builder.final("end")
    return algebra.minimal_acceptor(builder.fst)


def _refusal(ruleset: RuleSet, amount: str) -> NotExportedError:
    cause = f"has no $NEXT, and the analysis rules make {amount} lists of affixes to try it on"
    return NotExportedError(paper_rules(ruleset), cause, "write its affix as ($NEXT (…))")


def _affix_lists(ruleset: RuleSet, outlines: Fst, symbols: Symbols) -> Iterator[_Sides]:
    most = most_affixes(ruleset)
    if most is None and algebra.is_cyclic(outlines):
        raise _refusal(ruleset, "endless")
    for labels in algebra.strings(outlines):
        if most is not None and len(labels) > most + 1:
            return
        outline = [symbols[label] for label in labels]
        stem = outline.index(STEM)
        yield _affixes(reversed(outline[:stem])), _affixes(outline[stem:])


def _affixes(outline: Iterable[object]) -> Affixes:
    return tuple(symbol for symbol in outline if isinstance(symbol, Affix))


def _frames(
    ruleset: RuleSet, kind: Kind, sides: _Sides, facts: WordFacts
) -> Iterator[list[object]]:
    stem_class = kind.stem_class
    prefixes, suffixes = stem_class.all_affixes(*sides)
    before = _steps(prefixes, len(sides[0]), PREFIX)[::-1]
    after = _steps(suffixes, len(sides[1]), SUFFIX)
    for combined in Combination(stem_class, prefixes, suffixes).run(ruleset.mc, facts):
        for item in complete(combined, ruleset.rd) if kind.is_spelt_so(combined.origin) else ():
            values = Step("", _values(item, names(prefixes + suffixes), ruleset))
            yield [*before, STEM, Step(kind, (Category(item.label),)), *after, values]


def _steps(affixes: Affixes, made_by_rules: int, side: bool) -> list[Step]:
    """Those that an irregular form has built in come first, and are not read."""
    built_in = len(affixes) - made_by_rules
    unread = [Step("", (AffixName(affix.name, side),)) for affix in affixes[:built_in]]
    return unread + [affix_step(affix, side) for affix in affixes[built_in:]]


def _values(item: Intermediate, affixes: Sequence[str], ruleset: RuleSet) -> tuple[Value, ...]:
    """The oldest first."""
    shown = [pair for pair in reversed(item.features) if pair[0] not in ruleset.hidden]
    return tuple(Value(feature, value, value in affixes) for feature, value in shown)
