"""The tags of a grammar. What a row says in one scheme, it need not say in the others.

``(CASE GEN)``, ``"GEN"`` and ``Case=Gen`` each give the other two. That takes ``(EDITION 2)``,
since a snapshot holds the tags.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ....model.categories import Condition, Features, Test
from ....model.grammar.parts import Cell, Grammar, Meaning, Part, Table
from ....model.rules import TagRule, UniMorphRule
from ....model.ruleset import RuleSet
from ....model.unimorph import (
    PARTS_OF_SPEECH,
    UNIVERSAL_FEATURES,
    Path,
    as_universal,
    universal_pair,
)
from .undoing import made_of

_TAGS = {pair: tag for tag, pair in UNIVERSAL_FEATURES.items()}
"""Of two tags for one pair, the later."""
_CATEGORIES = {universal: tag for tag, universal in reversed(PARTS_OF_SPEECH.items())}


class _Tagged(NamedTuple):
    origin: Part
    test: Test
    said: Meaning
    more: Meaning
    """What follows from that, in the other schemes."""


def add_features(grammar: Grammar) -> None:
    """Under ``(EDITION 2)``, a row that has only tags gets the features that they stand for."""
    for table in grammar.tables:
        for cell in _cells(table):
            if not cell.meaning.features and grammar.derives_tags(cell, table):
                pairs = _universal(cell.meaning, _bundle_head(table, cell.meaning)).items()
                cell.meaning = cell.meaning._replace(features=tuple(map(_feature, pairs)))


def tag_rules(ruleset: RuleSet, bare: list[Table]) -> Iterator[TagRule]:
    """A bundle runs from the stem outward. In [UD] the first wins, so the outer come first.

    No tag is derived from a pair that a written rule of [UNIMORPH] asks for.
    """
    grammar = ruleset.grammar
    tagged_by_hand = {pair for rule in ruleset.unimorph for pair in _asked(rule.test)}
    derived: list[TagRule] = []
    for table in (*grammar.tables, *bare):
        passing = _passing_features(table, ruleset)
        tagged = [
            own if grammar.derives_tags(own.origin, table) else own._replace(more=Meaning())
            for own in _tagged(table, passing)
        ]
        for origin, test, said, more in tagged:
            follows = more.paths if tagged_by_hand.isdisjoint(said.features) else ()
            if paths := said.paths or follows:
                yield UniMorphRule(test=test, paths=paths, **made_of(origin))
        for origin, test, said, more in reversed(tagged):
            yield from _universal_rules(origin, test, said)
            derived += _universal_rules(origin, test, more)
    yield from derived


def untagged(table: Table, grammar: Grammar) -> Iterator[tuple[Cell, str]]:
    """The cells that lack a UD feature that follows from them, where other cells have some."""
    if grammar.second_edition or any(cell.meaning.universal for cell in _cells(table)):
        for cell in _cells(table):
            for name, value in _derived(cell.meaning, table).universal[:1]:
                yield cell, f"{name}={value}"


def _universal_rules(origin: Part, test: Test, meaning: Meaning) -> list[TagRule]:
    if not meaning.tags and not meaning.universal:
        return []
    return [TagRule(test=test, tags=meaning.tags, features=meaning.universal, **made_of(origin))]


def _cells(table: Table) -> Iterator[Cell]:
    for slot in table.slots:
        yield from slot.cells.values()
        if slot.empty:
            yield slot.empty


def _passing_features(table: Table, ruleset: RuleSet) -> set[str]:
    """The hidden ones that several slots give. A later affix may change them, but not the tags."""
    if table.pos.source not in ruleset.grammar.second_edition:
        return set()
    givers = Counter[str]()
    for slot in table.slots:
        givers.update({name for cell in slot.cells.values() for name, _ in cell.meaning.features})
    return {name for name, count in givers.items() if count > 1 and name in ruleset.hidden}


def _tagged(table: Table, passing: set[str]) -> Iterator[_Tagged]:
    yield _Tagged(table, Test(table.labels), table.meaning, Meaning())
    for label in table.labels:
        yield _Tagged(table, Test((label,)), Meaning(), _of_category(label, table.meaning))
    givers = defaultdict(set)
    for cell in _cells(table):
        for pair in cell.meaning.features:
            givers[pair].add(cell)
    for slot in table.slots:
        for name, cell in slot.cells.items():
            meaning = cell.meaning
            lasting = tuple(pair for pair in meaning.features if pair[0] not in passing)
            tests = _asking(lasting)
            alike = sorted((givers[pair] for pair in lasting), key=len)
            if not alike or len(set.intersection(*alike)) > 1:  # its features do not tell it apart
                tests = _asking((table.record(slot, name),))
            labels = (meaning.becomes,) if meaning.becomes else table.labels
            yield _Tagged(cell, Test(labels, tests), meaning, _derived(meaning, table))
        if empty := slot.empty:
            tests = (Condition(slot.title, negated=True), *_asking(empty.meaning.features))
            derived = _derived(empty.meaning, table)
            yield _Tagged(empty, Test(table.labels, tests), empty.meaning, derived)


def _asking(features: Features) -> tuple[Condition, ...]:
    return tuple(Condition(name, (value,)) for name, value in features)


def _asked(test: Test) -> Iterator[tuple[str, str]]:
    for condition in test.conditions:
        if not condition.negated:
            yield from ((condition.feature, value) for value in condition.values)


def _of_category(label: str, said: Meaning) -> Meaning:
    """The part of speech in each scheme that does not have one."""
    names = [*said.tags[:1], *(path[0] for path in said.paths), label]
    known = (PARTS_OF_SPEECH.get(name, name) for name in names)
    universal = next((name for name in known if name in _CATEGORIES), "")
    if not universal:
        return Meaning()
    tags = () if said.tags else (universal,)
    return Meaning(tags=tags, paths=() if said.paths else ((_CATEGORIES[universal],),))


def _bundle_head(table: Table, meaning: Meaning) -> tuple[Path, ...]:
    """A verb's cases are those of its arguments, so its tags are read after a V."""
    if meaning.becomes:
        return _of_category(meaning.becomes, Meaning()).paths
    return table.meaning.paths[:1] or _of_category(table.title, table.meaning).paths


def _derived(meaning: Meaning, table: Table) -> Meaning:
    universal = _universal(meaning, _bundle_head(table, meaning))
    said = dict(meaning.universal)
    unsaid = tuple(pair for pair in universal.items() if pair[0] not in said)
    return Meaning(universal=unsaid, paths=tuple(_paths(universal)))


def _universal(meaning: Meaning, head: tuple[Path, ...]) -> dict[str, str]:
    """Where they differ, what is written as UD prevails, then the features, then UniMorph."""
    from_bundle = as_universal(head + meaning.paths)[0] if meaning.paths else {}
    from_features = dict(filter(None, map(universal_pair, meaning.features)))
    return from_bundle | from_features | dict(meaning.universal)


def _paths(universal: dict[str, str]) -> Iterator[Path]:
    """``Person[psor]=1`` is ``PSS(1)``, and ``Person[obj]=1`` is ``ACC(1)``."""
    for layered, value in universal.items():
        name, _, layer = layered.removesuffix("]").partition("[")
        tag = _TAGS.get((name, value))
        above = {"psor": "PSS", "obj": "ACC", "subj": "NOM"}.get(layer, layer.upper())
        if tag and above:
            yield from ((above,), (above, tag))
        elif tag:
            yield (tag,)


def _feature(pair: tuple[str, str]) -> tuple[str, str]:
    """``Number[psor]=Plur`` is ``(NUMBER-PSOR PL)``, but ``Case=Ine`` is ``(CASE INE)``."""
    name, _, layer = pair[0].removesuffix("]").partition("[")
    tag = _TAGS.get((name, pair[1]))
    value = tag if tag and "+" not in tag else pair[1].upper()
    return "-".join(filter(None, (name, layer))).upper(), value
