"""What ``check`` finds in the rules of a ``.morph`` file without running a word."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from ..errors import Diagnostic, LimitError, suggest, warning
from ..language.patterns import (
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
    show_workspace,
)
from ..language.rules import AnalysisRule, CombinationRule
from ..language.ruleset import RuleSet, unused_names
from ..lexicon.store import Lexicon
from .analysis_rules import AnalysisRules, Branch
from .flow import by_failing, reachable, successors
from .name_checks import typos


def findings(rules: AnalysisRules, lexicon: Lexicon) -> Iterator[Diagnostic]:
    ruleset, listed = rules.ruleset, list(lexicon.categorizations())
    yield from unused_names(ruleset, ("AN", "set"))
    yield from typos(ruleset, listed)
    yield from _unreachable(ruleset)
    yield from _never_matching(ruleset)
    yield from _loops(rules)
    yield from _shadowed(ruleset.mc)
    pointers = [item.pointer for item in listed if item.pointer]
    yield from _unpaired_affixes(
        ruleset,
        {name for pointer in pointers for name in pointer.prefixes + pointer.suffixes},
        {name for item in listed for name in item.only_with},
    )


def _unreachable(ruleset: RuleSet) -> Iterator[Diagnostic]:
    reached = reachable(ruleset, [0], partial(successors, ruleset))
    for at, rule in enumerate(ruleset.an):
        if at not in reached:
            hint = "no rule before it goes on to it, and none branches to it"
            yield warning("unreachable-rule", f"{_family(rule)} is never tried", rule.pos, hint)


def _family(rule: AnalysisRule | CombinationRule) -> str:
    """The title without the ``$FOR`` value, so that the copies make one finding."""
    return f"{rule.section} {rule.number}"


def _takes_something(part: Constituent) -> bool:
    return bool(part.width) or isinstance(part, Many)


def _never_matching(ruleset: RuleSet) -> Iterator[Diagnostic]:
    made = {p.affix.plain for r in ruleset.an for p in r.right if isinstance(p, Insert)}
    for left in [*(rule.left for rule in ruleset.an), *(rule.pattern for rule in ruleset.unlisted)]:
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
    ruleset, reported = rules.ruleset, set[int]()
    step = partial(successors, ruleset)
    for at, rule in enumerate(ruleset.an):
        if at in reported or (min(step(at)) > at and not _is_target(ruleset, at)):
            continue
        hint = "branch to END or to a later rule"
        if 0 <= ruleset.after(at, False) <= at and at in by_failing(
            ruleset, ruleset.after(at, False)
        ):
            reported |= {n for n in by_failing(ruleset, at) if at in by_failing(ruleset, n)}
            message = f"when {_family(rule)} fails, it is tried again on the same workspace"
            yield warning("endless-loop", message, rule.pos, hint)
        elif not _shortens(rule) and at in reachable(ruleset, step(at)[:1], step):
            example = _example(rule)
            try:
                rules.run(Branch(at, example))
            except LimitError:
                reported |= {
                    n for n in reachable(ruleset, [at], step) if at in reachable(ruleset, [n], step)
                }
                message = f"{_family(rule)} starts a loop that does not end"
                yield warning("endless-loop", message, rule.pos, f"as on {show_workspace(example)}")


def _is_target(ruleset: RuleSet, at: int) -> bool:
    """Is the rule at or after one that has a name, so that it could be inside a loop?"""
    return any(place <= at for place in ruleset.labels.values())


def _shortens(rule: AnalysisRule) -> bool:
    kept = [part.number for part in rule.right if isinstance(part, Ref)]
    added = sum(len(part.text) for part in rule.right if isinstance(part, Letters))
    dropped = sum(
        len(part.text) if isinstance(part, Letters) else isinstance(part, Ref)
        for number, part in enumerate(rule.left, 1)
        if number not in kept
    )
    return len(kept) == len(set(kept)) and dropped > added


def _example(rule: AnalysisRule) -> Workspace:
    """A workspace that the left half matches."""
    pieces: list[Workspace] = []
    for number, part in enumerate(rule.left):
        part = part.each if isinstance(part, Many) else part
        filler = chr(ord("α") + number % 16)
        if isinstance(part, Letters):
            pieces.append(tuple(part.text))
        elif isinstance(part, OneOf) and not part.negated and part.members:
            member = min(part.members)
            pieces.append((Affix(member[1:-1]) if len(member) > 1 else member,))
        elif isinstance(part, Ref):
            pieces.append(pieces[part.number - 1])
        else:
            size = min(part.number, 99) if isinstance(part, Count) else not isinstance(part, Edge)
            pieces.append((filler,) * size)
    return sum(pieces, ())[:: -1 if rule.reverse else 1]


def _shadowed(rules: list[CombinationRule]) -> Iterator[Diagnostic]:
    for at, rule in enumerate(rules):
        for earlier in rules[:at]:
            if not earlier.fork and _covers(earlier, rule):
                message = f"{_family(rule)} never applies: {earlier.cited} matches first"
                yield warning("shadowed-rule", message, rule.pos, "put the narrower rule first")
                break


def _covers(wide: CombinationRule, narrow: CombinationRule) -> bool:
    if (wide.on_prefixes, wide.next_only) != (narrow.on_prefixes, narrow.next_only):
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


def _unpaired_affixes(
    ruleset: RuleSet, in_forms: set[str], in_entries: set[str]
) -> Iterator[Diagnostic]:
    if not ruleset.an or not ruleset.mc:
        return
    made = {p.affix.name: p.pos for r in ruleset.an[::-1] for p in r.right if isinstance(p, Insert)}
    accepted = {test.name: rule.pos for rule in ruleset.mc[::-1] for test in rule.affixes}
    # An affix that a later rule takes out again is a marker, and never gets to MC.
    markers = {
        member[1:-1]
        for rule in ruleset.an
        for number, part in enumerate(rule.left, 1)
        if isinstance(part, OneOf) and Ref(number) not in rule.right
        for member in part.members
    }
    for name in made.keys() - accepted.keys() - in_entries - markers:
        hint = suggest(name, accepted, "every decomposition with it will be rejected")
        yield warning("affix-not-accepted", f"no MC rule accepts ({name})", made[name], hint)
    for name in accepted.keys() - made.keys() - in_forms:
        message = f"no analysis rule makes ({name})"
        yield warning("affix-not-made", message, accepted[name], suggest(name, made))
