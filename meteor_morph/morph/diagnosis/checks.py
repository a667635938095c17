"""What ``check`` finds in the rules of a ``.morph`` file without running a word."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import pairwise, product

from ...base.errors import Diagnostic, LimitError, suggest, warning
from ...lexicon.store import Lexicon
from ...model.categories import Condition
from ...model.patterns import (
    Affix,
    Constituent,
    Count,
    Edge,
    Insert,
    Letters,
    Many,
    OneOf,
    Ref,
    Workspace,
)
from ...model.rules import AnalysisRule, CombinationRule
from ...model.ruleset import RuleSet, unused_names
from ..flow import by_failing, reachable, rules_in_loops, successors
from ..stages.analysis import AnalysisRules, Branch
from ..stages.match import Pattern
from .names import HINTS, typos
from .table_checks import table_findings


def findings(rules: AnalysisRules, lexicon: Lexicon) -> Iterator[Diagnostic]:
    ruleset = rules.ruleset
    listed = list(lexicon.categorizations())
    yield from unused_names(ruleset, ("AN", "set", "change"))
    yield from typos(ruleset, listed, entries=ruleset.entries)
    yield from ruleset.grammar.remarks
    yield from table_findings(rules, lexicon)
    yield from _unreachable(ruleset)
    yield from _never_matching(ruleset)
    yield from _loops(rules)
    yield from _shadowed(ruleset.mc)
    yield from _unpaired_affixes(ruleset, lexicon.built_in, lexicon.selecting)


def _unreachable(ruleset: RuleSet) -> Iterator[Diagnostic]:
    reached = reachable(ruleset, [0], partial(successors, ruleset))
    for at, rule in enumerate(ruleset.an):
        if at not in reached and not rule.origin:
            hint = "no rule before it goes on to it, and none branches to it"
            yield warning("unreachable-rule", f"{_family(rule)} is never tried", rule.pos, hint)


def _family(rule: AnalysisRule | CombinationRule) -> str:
    """The title without the ``$FOR`` value, so that the copies make one finding."""
    return rule.title if rule.origin else f"{rule.section} {rule.number}"


def _takes_something(part: Constituent) -> bool:
    return bool(part.width) or isinstance(part, Many)


def _never_matching(ruleset: RuleSet) -> Iterator[Diagnostic]:
    made = {affix.plain for rule in ruleset.an for affix in rule.affixes}
    lefts = [rule.left for rule in ruleset.an if not rule.origin]
    for left in [*lefts, *(rule.pattern for rule in ruleset.unlisted)]:
        for at, part in enumerate(left):
            if part == Edge("$$") and any(map(_takes_something, left[at + 1 :])):
                hint = "the left edge is $0; with $REV, the word's end is on the left"
                yield warning("never-matches", "nothing can match after $$", part.pos, hint)
            if part == Edge("$0") and any(map(_takes_something, left[:at])):
                hint = "the right edge is $$"
                yield warning("never-matches", "nothing can match before $0", part.pos, hint)
            if isinstance(part, OneOf) and not part.negated and part.members:
                if all(len(member) > 1 and member not in made for member in part.members):
                    hint = suggest(min(part.members), made)
                    yield warning("never-matches", f"no rule makes {part}", part.pos, hint)
        for one, other in pairwise(left):
            if one == Edge("$>") and isinstance(other, Letters):
                yield warning("never-matches", "no letter can follow $>", one.pos)
            if other == Edge("$<") and isinstance(one, Letters):
                yield warning("never-matches", "no letter can precede $<", other.pos)


def _loops(rules: AnalysisRules) -> Iterator[Diagnostic]:
    """A loop of failures is seen in the branches; any other, by running a workspace into it."""
    ruleset = rules.ruleset
    reported: set[int] = set()
    circles = rules_in_loops(ruleset)
    for at, rule in enumerate(ruleset.an):
        if at in reported or at not in circles or rule.origin:
            continue
        hint = "branch to END or to a later rule"
        growing = [pattern for pattern in rules.patterns[at] if not _shortens(pattern)]
        if 0 <= ruleset.after(at, False) <= at and at in by_failing(
            ruleset, ruleset.after(at, False)
        ):
            reported |= {
                place for place in by_failing(ruleset, at) if at in by_failing(ruleset, place)
            }
            message = f"when {_family(rule)} fails, it is tried again on the same workspace"
            yield warning("endless-loop", message, rule.pos, hint)
        elif growing and ruleset.after(at, True) in circles[at]:
            example = _example(growing[0])
            try:
                rules.run(Branch(at, example))
            except LimitError:
                reported |= circles[at]
                message = f"{_family(rule)} starts a loop that does not end"
                yield warning("endless-loop", message, rule.pos, f"as on {rules.show(example)}")


def _shortens(rule: Pattern) -> bool:
    kept = [part.number for part in rule.right if isinstance(part, Ref)]
    added = sum(len(part.text) for part in rule.right if isinstance(part, Letters))
    dropped = sum(
        len(part.text) if isinstance(part, Letters) else isinstance(part, Ref)
        for number, part in enumerate(rule.left, 1)
        if number not in kept
    )
    return len(kept) == len(set(kept)) and dropped > added


def _example(rule: Pattern) -> Workspace:
    """A workspace that the left half matches."""
    pieces: list[Workspace] = []
    for number, part in enumerate(rule.left):
        part = part.element if isinstance(part, Many) else part
        filler = chr(ord("α") + number % 16)
        if isinstance(part, Letters):
            pieces.append(tuple(part.text))
        elif isinstance(part, OneOf) and not part.negated and part.members:
            member = min(part.members)
            pieces.append((Affix(member[1:-1]) if len(member) > 1 else member,))
        elif isinstance(part, Ref):
            pieces.append(pieces[part.number - 1])
        elif isinstance(part, Count):
            pieces.append(tuple(filler * min(part.number, 99)))
        else:
            pieces.append(() if part.width == 0 else (filler,))
    return sum(pieces, ())[:: rule.way]


def _shadowed(rules: list[CombinationRule]) -> Iterator[Diagnostic]:
    """Each rule is compared only with those that are filed under its affixes, label and tests."""
    filed: dict[object, _Shelf] = {}
    uses = Counter(test.name for rule in rules for test in rule.affixes)
    for at, rule in enumerate(rules):
        names = tuple(test.name for test in rule.affixes)
        alone = [(name,) for name in names]
        starts = [names[:end] for end in range(1, len(names) + 1)]
        sought = sorted(alone, key=lambda use: uses[use[0]])[:1] if rule.next_only else starts
        conditions = sorted(set(rule.test.conditions))
        shelves = (filed.get(key) for key in product(sought, {"", *rule.test.labels[:1]}))
        places = sorted(place for shelf in shelves if shelf for place in shelf.within(conditions))
        if earlier := next((rules[place] for place in places if _covers(rules[place], rule)), None):
            message = f"{_family(rule)} never applies: {earlier.cited} matches first"
            yield warning("shadowed-rule", message, rule.pos, "put the narrower rule first")
        elif not rule.fork:
            for key in product(alone if rule.next_only else [names], rule.test.labels or [""]):
                filed.setdefault(key, _Shelf()).add(conditions, at)


class _Shelf:
    """The places of rules, in a trie of their sorted conditions."""

    def __init__(self) -> None:
        self.places: list[int] = []
        self.below: dict[Condition, _Shelf] = {}

    def add(self, conditions: list[Condition], place: int) -> None:
        shelf = self
        for condition in conditions:
            shelf = shelf.below.setdefault(condition, _Shelf())
        shelf.places.append(place)

    def within(self, conditions: list[Condition]) -> Iterator[int]:
        """Those that have no other conditions than these."""
        yield from self.places
        for at, condition in enumerate(conditions, 1):
            if condition in self.below:
                yield from self.below[condition].within(conditions[at:])


def _covers(wide: CombinationRule, narrow: CombinationRule) -> bool:
    if (wide.on_prefixes, wide.next_only) != (narrow.on_prefixes, narrow.next_only):
        return False
    if wide.closing and wide.closing != narrow.closing:
        return False
    if wide.next_only:
        affixes = all(test in wide.affixes for test in narrow.affixes)
    else:
        affixes = len(wide.affixes) <= len(narrow.affixes) and all(
            one.name == other.name and one.flag in ("", other.flag)
            for one, other in zip(wide.affixes, narrow.affixes, strict=False)
        )
    return (
        affixes
        and all(map(wide.test.takes, narrow.test.labels or [""]))
        and set(wide.test.conditions) <= set(narrow.test.conditions)
    )


def _markers(ruleset: RuleSet) -> Iterator[str]:
    """An affix that a later rule takes out again is a marker, and never gets to MC."""
    for variant in (variant for rule in ruleset.an for variant in rule.variants):
        for number, part in enumerate(variant.left, 1):
            if isinstance(part, OneOf) and Ref(number) not in variant.right:
                yield from (member[1:-1] for member in part.members)


def _unpaired_affixes(
    ruleset: RuleSet, in_forms: frozenset[str], in_entries: frozenset[str]
) -> Iterator[Diagnostic]:
    if not ruleset.an or not ruleset.mc:
        return
    made = {
        part.affix.name: part.pos
        for rule in ruleset.an[::-1]
        for part in rule.right
        if isinstance(part, Insert)
    }
    accepted = {name: rule.pos for rule in ruleset.mc[::-1] for name in rule.names}
    in_tables = {name for rule in ruleset.mc if rule.origin for name in rule.names}
    unaccepted = made.keys() - accepted.keys() - in_entries - set(_markers(ruleset))
    for number, name in enumerate(sorted(unaccepted)):
        known = accepted if number < HINTS else ()
        hint = suggest(name, known, "every decomposition with it will be rejected")
        yield warning("affix-not-accepted", f"no MC rule accepts ({name})", made[name], hint)
    for number, name in enumerate(sorted(accepted.keys() - made.keys() - in_forms - in_tables)):
        hint = suggest(name, made if number < HINTS else ())
        yield warning("affix-not-made", f"no analysis rule makes ({name})", accepted[name], hint)
