"""What ``check`` finds in names and in lexical entries."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import combinations

from ...base.errors import Diagnostic, closest, one_slip, warning
from ...base.text import fold
from ...model.categories import Categorization, Entry
from ...model.rules import CombinationRule
from ...model.ruleset import Description, Mention

_CHECKED = ("category", "feature", "value")
HINTS = 25
"""So many unknown names are compared with every known one, for a hint."""


def typos(
    description: Description, listed: Sequence[Categorization], more: Sequence[Mention] = ()
) -> Iterator[Diagnostic]:
    """A name that is tested but never given, or given once and very like a commoner one."""
    mentions = [m for m in dict.fromkeys([*description.mentions, *more]) if m.kind in _CHECKED]
    in_entries = Counter(pair for item in listed for pair in _names(item))
    given = Counter((m.kind, m.name) for m in mentions if m.defines)
    tested = Counter((m.kind, m.name) for m in mentions if not m.defines)
    uses = (given | in_entries) + tested
    alike: dict[tuple[str, str], list[str]] = {}
    for kind, name in uses:
        for shorter in _less_a_letter(name):
            alike.setdefault((kind, shorter), []).append(name)
    far: dict[tuple[str, str], str | None] = {}
    for kind, name, pos, defines in mentions:
        never_given = not defines and not given[kind, name] and not in_entries[kind, name]
        lone = defines and uses[kind, name] == 1
        if not (never_given or lone):
            continue
        near = {other for shorter in _less_a_letter(name) for other in alike[kind, shorter]}
        like = [n for n in near if (never_given or uses[kind, n] > 1) and one_slip(name, n)]
        if never_given and not like and (kind, name) not in far and len(far) < HINTS:
            far[kind, name] = closest(name, (n for k, n in uses if k == kind), 0.75)
        meant = closest(name, like, 0) if like else far.get((kind, name))
        if meant:
            fact = "no entry or rule gives" if never_given else "nothing else mentions"
            yield warning("likely-typo", f"{fact} the {kind} {name}", pos, f"did you mean {meant}?")
        elif never_given and kind == "category":
            yield warning("likely-typo", f"no entry or rule gives the category {name}", pos)


def _less_a_letter(name: str) -> set[str]:
    """Two names that differ by one slip have one of these in common."""
    return {name[:at] + name[at + 1 :] for at in range(len(name) + 1)}


def _names(item: Categorization) -> Iterator[tuple[str, str]]:
    yield "category", item.label
    for feature, value in item.features:
        yield from (("feature", feature), ("value", value))


def entry_findings(
    entries: Iterable[Entry], rules: Sequence[CombinationRule]
) -> Iterator[Diagnostic]:
    earlier: dict[str, list[Entry]] = {}
    flag_rules = [rule for rule in rules if not rule.next_only and len(rule.affixes) == 1]
    defeated = cache(partial(_defeated, rules=flag_rules))
    for entry in entries:
        same = earlier.setdefault(fold(entry.stem), [])
        own = _own(entry)
        for other in same:
            if _repeats(entry, other):
                message, hint = f"{entry.stem} is listed already", f"the first is at {other.pos}"
                yield warning("duplicate-entry", message, entry.pos, hint)
        before = [item for other in same for item in _own(other)]
        pairs = [*combinations(own, 2), *((first, second) for first in before for second in own)]
        for first, second in pairs if flag_rules else ():
            if rule := defeated(*(Categorization(c.label, c.features) for c in (first, second))):
                message = (
                    f"{first.label} stands before {second.label}, so it flags "
                    f"({rule.affixes[0].name}) and {rule.cited} cannot apply"
                )
                yield warning("entry-order", message, entry.pos, f"put {second.label} first")
        same.append(entry)


def _repeats(entry: Entry, other: Entry) -> bool:
    """The same categorization again, or the same category under the very same spelling."""

    def said(each: Entry) -> set[object]:
        items = each.categorizations
        return {(c.label, c.features, c.pointer, c.only_with, c.amends) for c in items}

    labels = {item.label for item in _own(entry)} & {item.label for item in _own(other)}
    if entry.stem == other.stem:
        return bool(labels or said(entry) & said(other))
    # CAT and cat are one word typed two ways; Ab and AB are two names.
    return bool(said(entry) & said(other)) and {entry.stem, other.stem} == {
        entry.stem.lower(),
        entry.stem.upper(),
    }


def _own(entry: Entry) -> list[Categorization]:
    return [item for item in entry.categorizations if not item.pointer and not item.amends]


def _defeated(
    first: Categorization, second: Categorization, rules: Sequence[CombinationRule]
) -> CombinationRule | None:
    """A ``.`` rule for the second, whose affix is flagged by a plain rule for the first."""
    flagged = {
        (rule.on_prefixes, rule.affixes[0].name)
        for rule in rules
        if not rule.affixes[0].flag and rule.test.passes(first.label, first.features)
    }
    for rule in rules:
        name, flag = rule.affixes[0]
        if flag == "." and (rule.on_prefixes, name) in flagged:
            if rule.test.passes(second.label, second.features):
                return rule
    return None
