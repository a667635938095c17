"""Which affixes a first table has, and what they mean.

A vocabulary names its affixes. A paradigm table has only tags: if the form for ``N;LOC(PL)`` is
that for the plural with more letters, each tag is an affix, and otherwise each cell is one.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....base.text import shared_end, shared_start
from ....formats.vocabulary import Expectation
from ....model.categories import Features, quote, show, show_features
from ....model.unimorph import UNIVERSAL_FEATURES
from ..brief import Brief
from ..claims import Claim
from ..goals import Goal, Goals
from ..splices import Proposal, joined
from ..suggestions import Suggestion
from .starting import Plan, Sample, first_table


class Tagged(NamedTuple):
    """A word and its lemma, as keys, with its tags but for the category."""

    lemma: str
    word: str
    tags: tuple[str, ...]
    bundle: str = ""
    """The same in UniMorph's notation, for a row of a paradigm table."""


def first_tables(brief: Brief, failing: Sequence[Expectation]) -> Iterator[Suggestion]:
    """For each category that has none, unless the file writes its rules out."""
    if brief.affixes_by_hand:
        return
    by_label: dict[str, list[Claim]] = {}
    for claim in brief.claims.values():
        labels = _labels_of(claim, brief)
        if labels and not any(map(brief.ruleset.grammar.table_of, labels)):
            by_label.setdefault(labels[0], []).append(claim)
    for label, claims in by_label.items():
        is_needed = not {claim.row for claim in claims}.isdisjoint(failing)
        if is_needed and (text := _table_for(label, claims, brief.goals)):
            table = Proposal("table", text, (brief.places.last("SLOTS", text),))
            stems = {claim.lemma: label for claim in claims if not _listed_labels(claim, brief)}
            yield from brief.best([[joined("table", table, *brief.bare_entries(stems))]])


def _listed_labels(claim: Claim, brief: Brief) -> list[str]:
    """An empty file has the default lexicon, which its first entry will put aside."""
    if brief.ruleset.needs_default_lexicon and not brief.ruleset.rules:
        return []
    listed = brief.analyzer.lexicon.get(brief.fold(claim.lemma)).own
    return [own.categorization.label for own in listed]


def _labels_of(claim: Claim, brief: Brief) -> Sequence[str]:
    """Of the stem. Those of a row with a decomposition may be what an affix makes of it."""
    listed = _listed_labels(claim, brief)
    if claim.labels and (claim.tags or not listed or set(claim.labels) & set(listed)):
        return claim.labels
    if listed or brief.ruleset.grammar.tables:
        return listed
    return [brief.commonest_label if brief.ruleset.entries else "WORD"]


def _table_for(label: str, claims: Sequence[Claim], goals: Goals) -> str:
    """Empty if the words show no affix."""
    alphabet = goals.ruleset.alphabet
    if any(claim.tags for claim in claims):
        rows = [
            Tagged(alphabet.fold(own.lemma), alphabet.fold(own.row.word), own.tags, own.bundle)
            for own in claims
        ]
        plan = _of_tags(rows)
    else:
        wanted = list(goals.of(claims))
        plan = _of_decompositions(label, wanted, [alphabet.fold(goal.row.word) for goal in wanted])
    return first_table(quote(label), plan, alphabet)


def _of_decompositions(label: str, goals: Sequence[Goal], words: Sequence[str]) -> Plan:
    """An affix means what all its words have, and no word that lacks it."""
    samples = []
    having: dict[str, list[Features]] = {}
    for goal, word in zip(goals, words, strict=True):
        stem, prefixes, suffixes = goal.wanted
        samples.append(Sample(stem, word, prefixes[::-1], suffixes))
        for affix in (prefixes + suffixes) or ("",):
            having.setdefault(affix, []).extend([goal.result.features] if goal.result else [])
    meanings: dict[str, Features] = {}
    for affix, lists in having.items():
        others = (
            goal for goal in goals if affix not in goal.wanted.prefixes + goal.wanted.suffixes
        )
        elsewhere = {pair for goal in others if goal.result for pair in goal.result.features}
        shared = [pair for pair in next(iter(lists), ()) if all(pair in own for own in lists)]
        meanings[affix] = tuple(pair for pair in shared if not affix or pair not in elsewhere)
        if not lists and affix in UNIVERSAL_FEATURES:
            meanings[affix] = ((UNIVERSAL_FEATURES[affix][0].upper(), affix),)
    empty = {name: show_features(((name, value),)) for name, value in meanings.pop("", ())}
    slots = {affix: pairs[0][0] for affix, pairs in meanings.items() if pairs}
    written = {affix: show_features(own) for affix, own in meanings.items()}
    for affix, new_label in _new_labels(label, goals).items():
        written[affix] = f"{show('$BECOMES', quote(new_label))} {written[affix]}".strip()
    return Plan(samples, written, slots, empty)


def _new_labels(label: str, goals: Sequence[Goal]) -> dict[str, str]:
    """In ``kind+(NESS) (N)``, it is the last affix to be joined that makes a noun of the stem."""
    labels = {}
    for goal in sorted(goals, key=lambda goal: -len(goal.affixes)):
        if goal.affixes and goal.result and goal.result.label != label:
            _, prefixes, suffixes = goal.wanted
            last = prefixes[0] if prefixes else suffixes[-1]
            labels[last] = goal.result.label
    return labels


def _of_tags(rows: Sequence[Tagged]) -> Plan:
    features = _features(rows)
    plain = Counter(row.tags for row in rows if row.word == row.lemma)
    unmarked = max(plain, key=plain.__getitem__, default=())
    marked = [row._replace(tags=tuple(_but(row.tags, unmarked))) for row in rows]
    growths = list(_growths(marked))
    tested = {growth.row for growth in growths if len(growth.row.tags) > 1}
    split = {growth.row for growth in growths if growth.side} & tested
    if 2 * len(split) <= len(tested):
        return _of_cells(rows, features)
    sides = Counter((features[growth.tag], growth.side) for growth in growths)
    outermost = Counter(
        features[growth.tag] for growth in growths if growth.side and growth.row in tested
    )
    samples = []
    for row in marked:
        outward = sorted(row.tags, key=lambda tag: outermost[features[tag]])
        prefixes = [
            own
            for own in outward
            if sides[features[own], "prefix"] > sides[features[own], "suffix"]
        ]
        samples.append(Sample(row.lemma, row.word, tuple(prefixes), tuple(_but(outward, prefixes))))
    has_bundles = any(row.bundle for row in rows)
    meanings = {tag: _meaning([tag], tag if has_bundles else "", features) for tag in features}
    return Plan(samples, meanings, features, {features[tag]: meanings[tag] for tag in unmarked})


def _of_cells(rows: Sequence[Tagged], features: dict[str, str]) -> Plan:
    """One slot, at the end of the lemma that the forms keep less of."""
    kept_ends = sum(shared_end(row.word, row.lemma) for row in rows)
    is_prefix = kept_ends > sum(shared_start(row.word, row.lemma) for row in rows)
    samples = []
    meanings = {}
    for lemma, word, tags, bundle in rows:
        if not tags:
            continue
        affix = ".".join(tags)
        meanings[affix] = _meaning(tags, bundle, features)
        samples.append(
            Sample(lemma, word, (affix,), ()) if is_prefix else Sample(lemma, word, (), (affix,))
        )
    slots = dict.fromkeys(meanings, "PREFIX" if is_prefix else "ENDING")
    return Plan(samples, meanings, slots, {}, is_required=len(samples) == len(rows))


def _but(tags: Sequence[str], others: Sequence[str]) -> list[str]:
    return [tag for tag in tags if tag not in others]


def _meaning(tags: Sequence[str], bundle: str, features: dict[str, str]) -> str:
    pairs = show_features(tuple((features[tag], tag) for tag in tags))
    return f"{pairs} {quote(bundle, always=True)}" if bundle else pairs


def _features(rows: Sequence[Tagged]) -> dict[str, str]:
    """The feature of each tag. One that is not known joins tags that it never stands beside."""
    beside: dict[str, set[str]] = {}
    for row in rows:
        for tag in row.tags:
            beside.setdefault(tag, set()).update(row.tags)
    features: dict[str, str] = {}
    for tag in sorted(beside, key=lambda tag: tag not in UNIVERSAL_FEATURES):
        barred = {features.get(other) for other in beside[tag]}
        own = UNIVERSAL_FEATURES[tag][0].upper() if tag in UNIVERSAL_FEATURES else ""
        choices = [own] if own else list(features.values())
        choices += (f"FEATURE-{number}" for number in range(1, len(beside) + 1))
        features[tag] = next(name for name in choices if name not in barred)
    return features


class _Growth(NamedTuple):
    """A word beside the form that has all its tags but one."""

    row: Tagged
    tag: str
    side: str
    """Where it has more letters than that form. Empty if it does not simply have more."""


def _growths(rows: Sequence[Tagged]) -> Iterator[_Growth]:
    words = {(row.lemma, frozenset[str]()): row.lemma for row in rows}
    words |= {(row.lemma, frozenset(row.tags)): row.word for row in rows}
    for row in rows:
        for tag in row.tags:
            shorter = words.get((row.lemma, frozenset(row.tags) - {tag}))
            if shorter and row.word.startswith(shorter):
                yield _Growth(row, tag, "suffix")
            elif shorter:
                yield _Growth(row, tag, "prefix" if row.word.endswith(shorter) else "")
