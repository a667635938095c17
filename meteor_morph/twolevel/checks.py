"""What ``check`` finds in a ``.twolevel`` file without running a word."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import combinations, islice, product

from ..base.errors import Diagnostic, warning
from ..base.limits import COPIES
from ..model.ruleset import unused_names
from ..model.twolevel import (
    NULL,
    Category,
    GrammarRule,
    LexicalEntry,
    Pair,
    PairTest,
    Repetition,
    Run,
    SpellingRule,
    TwoLevelRules,
    show_pair,
)
from .grammar.chart import Clash, mothers
from .grammar.morphemes import Morphemes
from .grammar.unification import variables


def findings(rules: TwoLevelRules, morphemes: Morphemes) -> Iterator[Diagnostic]:
    yield from unused_names(rules, ("set", "alias", "variable"))
    yield from _clashes(rules)
    yield from _conflicts(rules)
    yield from _cycles(rules)
    yield from _entries(rules, morphemes)
    for pair, pos in rules.pairs.items():
        if pair[0] == NULL and not any(
            other.restricts and other.centre.takes(pair) for other in rules.spelling
        ):
            message = f"{show_pair(pair)} can be inserted without end"
            yield warning("endless-loop", message, pos, "restrict it to a context, with => or <=>")


Window = tuple[PairTest, ...]


def _unrolled(runs: Iterable[Run]) -> Iterator[Window]:
    """With each repetition taken once, or not at all."""
    for run in runs:
        parts = (
            [(), *_unrolled(element.runs)] if isinstance(element, Repetition) else [(element,)]
            for element in run
        )
        yield from (sum(chosen, ()) for chosen in islice(product(*parts), COPIES))


def _overlap(one: Sequence[PairTest], other: Sequence[PairTest], pairs: Collection[Pair]) -> bool:
    """Can the two runs start at the same place?"""
    return all(
        any(pair_test.takes(pair) and other_test.takes(pair) for pair in pairs)
        for pair_test, other_test in zip(one, other, strict=False)
    )


def _caters(rule: SpellingRule, before: Window, after: Window, pairs: Collection[Pair]) -> bool:
    """Can a context of the rule hold in this window? One with a repetition is taken to."""
    runs = [run for left, right in rule.contexts for run in (*left, *right)]
    if any(isinstance(element, Repetition) for run in runs for element in run):
        return True
    for left, right in rule.contexts:
        fits_left = any(_overlap(run[::-1], before[::-1], pairs) for run in _unrolled(left))
        if fits_left and any(_overlap(run, after, pairs) for run in _unrolled(right)):
            return True
    return False


def _windows(rule: SpellingRule) -> Iterator[tuple[Window, Window]]:
    for left, right in rule.contexts:
        yield from product(_unrolled(left), _unrolled(right))


def _clashes(rules: TwoLevelRules) -> Iterator[Diagnostic]:
    """Section 3: a context holds a pair that another rule does not allow there."""
    pairs = rules.pairs
    restricting = {
        pair: [rule for rule in rules.spelling if rule.restricts and rule.centre.takes(pair)]
        for pair in pairs
    }
    for rule in rules.spelling:
        refusers: dict[object, tuple[PairTest, SpellingRule | None]] = {}
        possible = set()
        for left, right in _windows(rule):
            window = (*left, rule.centre, *right)
            for at, test in enumerate(window):
                refusers.setdefault(test.pos, (test, None))
                for pair in () if test.pos in possible else filter(test.takes, pairs):
                    others = (
                        rival for rival in restricting[pair] if at != len(left) or rival is not rule
                    )
                    refuser = next(
                        (
                            rule
                            for rule in others
                            if not _caters(rule, window[:at], window[at + 1 :], pairs)
                        ),
                        None,
                    )
                    if refuser is None:
                        possible.add(test.pos)
                        break
                    refusers[test.pos] = test, refuser
        for test, refuser in refusers.values():
            if test.pos in possible:
                continue
            if refuser:
                message = f"{refuser.cited} does not allow {test.text} here, so this never matches"
                yield warning(
                    "rule-clash", message, test.pos, "add this context to that rule, with or"
                )
            else:
                hint = "declare one under Default Pairs"
                yield warning("never-matches", f"no feasible pair is {test.text}", test.pos, hint)


def _conflicts(rules: TwoLevelRules) -> Iterator[Diagnostic]:
    """Two rules demand different surfaces for one symbol, and one's context lies in the other's."""
    coercing = [rule for rule in rules.spelling if rule.coerces]
    pairs = rules.pairs

    def within(narrow: Window, wide: Window) -> bool:
        tests = zip(narrow, wide, strict=False)
        return len(narrow) >= len(wide) and all(
            other_test.takes(pair)
            for pair_test, other_test in tests
            for pair in pairs
            if pair_test.takes(pair)
        )

    def inside(narrow: SpellingRule, wide: SpellingRule) -> bool:
        return any(
            within(narrow_left[::-1], wide_left[::-1]) and within(narrow_right, wide_right)
            for narrow_left, narrow_right in _windows(narrow)
            for wide_left, wide_right in _windows(wide)
        )

    for one, other in combinations(coercing, 2):
        same = one.centre.lexical == other.centre.lexical
        if (
            same
            and not _overlap([one.centre], [other.centre], pairs)
            and (inside(one, other) or inside(other, one))
        ):
            message = (
                f"this demands {other.centre.text} where {one.cited} demands {one.centre.text}"
            )
            yield warning("rule-clash", message, other.pos, "narrow one of the contexts")


def _cycles(rules: TwoLevelRules) -> Iterator[Diagnostic]:
    """Unary rules that lead from a daughter back to a category already seen."""
    unary = [rule for rule in rules.grammar if len(rule.daughters) == 1]
    for first in unary:
        start = Category(pair for pair in first.daughters[0] if not variables(pair[1]))
        waiting: list[tuple[GrammarRule, tuple[Category, ...]]] = [(first, (start,))]
        while waiting:
            rule, seen = waiting.pop()
            made = mothers(rule, seen[-1:], rules)
            for mother in () if isinstance(made, Clash) else made:
                if mother in seen and rule is first:
                    message = f"{first.title} applies to its own result without end"
                    yield warning(
                        "endless-loop", message, first.pos, "make the mother unlike the daughter"
                    )
                elif seen.count(mother) < 2 and len(seen) <= 2 * len(unary) <= 12:
                    waiting += ((rule, (*seen, mother)) for rule in unary)


def _entries(rules: TwoLevelRules, morphemes: Morphemes) -> Iterator[Diagnostic]:
    first: dict[object, LexicalEntry] = {}
    for entry in rules.entries:
        if first.setdefault(entry[:5], entry) is not entry:
            hint = f"the first is at {first[entry[:5]].pos}"
            yield warning("duplicate-entry", f"{entry.citation} is listed already", entry.pos, hint)
    for entries in morphemes.own.values():
        yield from (
            warning("dropped-entry", str(dropped), dropped.entry.pos) for dropped in entries.dropped
        )
    for source, entries in zip(rules.imports, morphemes.samples, strict=True):
        for dropped in entries.dropped:
            named = dropped._replace(entry=dropped.entry._replace(citation="every such stem"))
            yield warning("dropped-entry", str(named), source.pos)
