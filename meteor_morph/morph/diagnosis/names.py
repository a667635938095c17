"""What ``check`` finds in names and in lexical entries.

A rule that tests ``CMFN``, where every entry has ``CMNF``, gets a warning.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import combinations

from ...base.errors import Diagnostic, closest, one_slip, warning
from ...base.text import fold
from ...model.categories import Categorization, Entry
from ...model.rules import CombinationRule
from ...model.ruleset import Description, Mention
from ...model.unimorph import as_universal

_CHECKED = ("category", "feature", "value")
_GLOSS_LENGTH = 3
HINTS = 25
"""So many unknown names are compared with every known one, for a hint."""


def typos(
    description: Description,
    listed: Sequence[Categorization],
    more: Sequence[Mention] = (),
    entries: Iterable[Entry] = (),
) -> Iterator[Diagnostic]:
    """A name that is tested but never given, or given once and very like a commoner one.

    ``listed`` is what the lexicons say. ``more`` and ``entries`` are those of the user's own.
    """
    mentions = [mention for mention in (*description.mentions, *more) if mention.kind in _CHECKED]
    names = _Names(mentions, listed, entries)
    for kind, name, pos, defines in dict.fromkeys(mentions):
        if defines:
            if meant := names.commoner(kind, name):
                message = f"nothing else mentions the {kind} {name}"
                yield warning("likely-typo", message, pos, f"did you mean {meant}?")
        elif not names.given[kind, name]:
            meant = names.nearest(kind, name)
            if meant or kind == "category":
                message = f"no entry or rule gives the {kind} {name}"
                yield warning(
                    "likely-typo", message, pos, f"did you mean {meant}?" if meant else ""
                )


class _Names:
    """How often each category, feature and value is given and used, by its kind and its name."""

    def __init__(
        self,
        mentions: Sequence[Mention],
        listed: Sequence[Categorization],
        entries: Iterable[Entry],
    ) -> None:
        own = [item for entry in entries for item in entry.categorizations]
        self.in_entries = _counted(listed) | _counted(own)
        distinct = dict.fromkeys(mentions)
        written = Counter((mention.kind, mention.name) for mention in distinct if mention.defines)
        tested = Counter(
            (mention.kind, mention.name) for mention in distinct if not mention.defines
        )
        self.given = written | self.in_entries
        self.uses = self.given + tested
        self.features = _features_of_values(mentions, listed)
        self._alike: dict[tuple[str, str], list[str]] = {}
        for kind, name in self.uses:
            for shorter in _less_a_letter(name):
                self._alike.setdefault((kind, shorter), []).append(name)
        self._far: dict[tuple[str, str], str | None] = {}

    def commoner(self, kind: str, name: str) -> str | None:
        """What a name that is used only once may be a slip for."""
        if self.uses[kind, name] > 1:
            return None
        commoner = [other for other in self._slips(kind, name) if self.uses[kind, other] > 1]
        if kind == "value":
            commoner = [other for other in commoner if self._may_stand_for(name, other)]
        return closest(name, commoner, 0)

    def nearest(self, kind: str, name: str) -> str | None:
        if slips := self._slips(kind, name):
            return closest(name, slips, 0)
        if (kind, name) not in self._far and len(self._far) < HINTS:
            known = (other for other_kind, other in self.uses if other_kind == kind)
            self._far[kind, name] = closest(name, known, 0.75)
        return self._far.get((kind, name))

    def _slips(self, kind: str, name: str) -> list[str]:
        near = {other for shorter in _less_a_letter(name) for other in self._alike[kind, shorter]}
        return [other for other in near if one_slip(name, other)]

    def _may_stand_for(self, value: str, other: str) -> bool:
        """Only among the values of one feature. Glosses such as PA and PAR are alike by nature,
        and one rule is all that it takes to put one in use. So are UniMorph's PFV and IPFV."""
        if self.features[value].isdisjoint(self.features[other]):
            return False
        features, _ = as_universal(((value,),))
        if features and not self.in_entries["value", value]:
            return False
        are_glosses = max(len(value), len(other)) <= _GLOSS_LENGTH
        return not are_glosses or self.in_entries["value", value] > 0


def _counted(items: Iterable[Categorization]) -> Counter[tuple[str, str]]:
    return Counter(name for item in items for name in _names(item))


def _features_of_values(
    mentions: Iterable[Mention], listed: Iterable[Categorization]
) -> dict[str, set[str]]:
    """A value is mentioned right after its feature."""
    features: dict[str, set[str]] = defaultdict(set)
    feature = ""
    for mention in mentions:
        if mention.kind == "feature":
            feature = mention.name
        elif mention.kind == "value":
            features[mention.name].add(feature)
    for item in listed:
        for feature, value in item.features:
            features[value].add(feature)
    return features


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
                message = f"{entry.stem} is listed already"
                hint = f"the first is at {other.pos}"
                yield warning("duplicate-entry", message, entry.pos, hint)
        before = [item for other in same for item in _own(other)]
        pairs = [*combinations(own, 2), *((first, second) for first in before for second in own)]
        for first, second in pairs if flag_rules else ():
            if rule := defeated(
                *(Categorization(item.label, item.features) for item in (first, second))
            ):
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
        return {
            (item.label, item.features, item.pointer, item.only_with, item.amends) for item in items
        }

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
