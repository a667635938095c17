"""The ordinary rules that a grammar stands for. Each has a part of it as its ``origin``.

In ``(N (NUMBER …) (CASE (INE ("ssa") (CASE INE) "IN+ESS")))``, the row becomes::

    [AN]        ($FORK ("ssa" $>) ((INE)) N.NUMBER)
    [MC]        ((N ($NOT (N.CASE))) NIL ($NEXT (INE)) ($ (CASE INE) (N.CASE INE)))
    [UNIMORPH]  ((N (CASE INE)) "IN+ESS")

So AN takes the slots from the outside in, and a hidden feature tells MC which of them are filled.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

from ....base import limits
from ....base.errors import error
from ....model.categories import SAME, Categorization, Condition, Test
from ....model.grammar.parts import Grammar, Table, other_stem
from ....model.rules import AffixTest, AnalysisRule, CombinationRule, RedundancyRule, Rule
from ....model.ruleset import Mention, RuleSet
from .analysis import Analysis, categories_without_table
from .tags import tag_rules
from .undoing import Block

_SECTIONS = ("an", "mc", "rd", "ud", "unimorph")
_CHAINS = 200
"""Of the ways through the categories, so many of the longest are followed at each step."""


def expand(ruleset: RuleSet, counted: Mapping[str, int]) -> None:
    """Add the rules of its grammar. ``counted`` has the last number of each section so far.

    They come after those that are written out, but their tags first in a bundle.
    """
    grammar = ruleset.grammar
    ruleset.hidden |= set(grammar.hidden)
    made: defaultdict[str, list[Rule]] = defaultdict(list)
    if not ruleset.problems:
        with limits.allowance():
            blocks = Analysis(grammar, ruleset.alphabet).blocks()
        made["AN"] += _laid_out(blocks, ruleset)
    tags = tag_rules(ruleset, categories_without_table(grammar))
    for table in grammar.tables:
        made["MC"] += _combination(table)
        made["RD"] += _completion(table)
    for tag_rule in tags:
        made[tag_rule.section].append(tag_rule)
    for section, rules in made.items():
        for number, rule in enumerate(rules, counted.get(section, 0) + 1):
            rule.number = number
        own = getattr(ruleset, section.lower())
        setattr(ruleset, section.lower(), rules + own if section == "UNIMORPH" else own + rules)
    ruleset.mentions = [*ruleset.mentions, *_names_asked_for(ruleset)]


def with_grammar(ruleset: RuleSet, grammar: Grammar) -> RuleSet:
    """A copy that has other tables and sound changes, such as its own without one row."""
    own: dict[str, Any] = {
        name: [rule for rule in getattr(ruleset, name) if not rule.origin] for name in _SECTIONS
    }
    made = set(ruleset.made_labels)
    labels = {name: place for name, place in ruleset.labels.items() if name not in made}
    copy = replace(ruleset, grammar=grammar, labels=labels, **own)
    numbers = {name.upper(): max((rule.number for rule in own[name]), default=0) for name in own}
    expand(copy, numbers)
    return copy


def deepest(grammar: Grammar) -> int:
    """The most affixes that a word can have, if it comes to no category twice."""
    tables = {label: table for table in grammar.tables for label in table.labels}
    steps: defaultdict[Table, dict[Table, int]] = defaultdict(dict)
    for table in grammar.tables:
        for affixes, slot in enumerate(table.slots, 1):
            for cell in slot.cells.values():
                if cell.meaning.becomes in tables:
                    steps[table][tables[cell.meaning.becomes]] = affixes
    chains = {(table, frozenset([table])): 0 for table in grammar.tables}
    depth = 0
    while chains:
        longer: dict[tuple[Table, frozenset[Table]], int] = {}
        for (table, passed), length in chains.items():
            depth = max(depth, length + len(table.slots))
            for target, affixes in steps[table].items():
                if target not in passed:
                    chain = (target, passed | {target})
                    longer[chain] = max(length + affixes, longer.get(chain, 0))
        chains = dict(Counter(longer).most_common(_CHAINS))
    return depth


def _laid_out(blocks: list[Block], ruleset: RuleSet) -> list[AnalysisRule]:
    """The rules in one list. Their labels go to the rule set."""
    for block, following in pairwise(blocks):
        if block.rules[-1].on_failure == following.label:
            block.rules[-1].on_failure = None
    rules: list[AnalysisRule] = []
    for label, own in blocks:
        if label in ruleset.labels:
            hint = "a table needs that name for its own rules"
            raise error(f"a rule is already named {label}", own[0].pos, hint, "duplicate-name")
        ruleset.labels[label] = len(ruleset.an) + len(rules)
        rules += own
    ruleset.made_labels = tuple(block.label for block in blocks)
    return rules


def _combination(table: Table) -> Iterator[CombinationRule]:
    choosers = set(table.stem_choosers)
    for number, slot in enumerate(table.slots):
        filled = [Condition(own.title) for own in table.slots[:number] if own.is_required]
        empty = [Condition(later.title, negated=True) for later in table.slots[number:]]
        for name, cell in slot.cells.items():
            meaning = cell.meaning
            has_this_stem = Condition(other_stem(name), ("PLUS",), negated=True)
            stem = [has_this_stem] if name in choosers else []
            again = _of_second_slot(table, number, name)
            features = table.given(slot, name)
            yield CombinationRule(
                test=Test(table.labels, (*filled[-1:], *empty, *stem, *again)),
                on_prefixes=slot.is_prefix,
                affixes=(AffixTest(name),),
                next_only=True,
                results=(Categorization(meaning.becomes or SAME, features, pos=cell.pos),),
                derives=meaning.derives,
                origin=cell,
                pos=cell.pos,
                copy=cell.title,
            )


def _of_second_slot(table: Table, number: int, name: str) -> list[Condition]:
    """If the affix has an earlier slot too: what all its rows in this slot ask."""
    earlier = table.slots[:number]
    if not any(name in slot.cells for slot in earlier):
        return []
    defaults = {pair[0] for slot in earlier if slot.empty for pair in slot.empty.meaning.features}
    asked = [row.affix.conditions for row in table.slots[number].rows if row.affix.name == name]
    if not asked:  # every square is -
        return []
    common = (test for test in asked[0] if all(test in tests for tests in asked))
    return [test for test in common if test.feature not in defaults]


def _completion(table: Table) -> Iterator[RedundancyRule]:
    for slot in table.slots:
        test = Test(table.labels, (Condition(slot.title, negated=True),))
        if slot.is_required:
            title = f"{slot.title} is required"
            yield RedundancyRule(
                test=test, features=(), discards=True, origin=slot, pos=slot.pos, copy=title
            )
        elif (empty := slot.empty) and (features := empty.meaning.features):
            yield RedundancyRule(
                test=test, features=features, origin=empty, pos=empty.pos, copy=empty.title
            )


def _names_asked_for(ruleset: RuleSet) -> Iterator[Mention]:
    """A name that only an expansion gives is no typo, if the user's own text asks for it."""
    asked = {(own.kind, own.name) for own in ruleset.mentions if not own.defines}
    given = {(own.kind, own.name) for own in ruleset.mentions if own.defines}
    made = [
        Mention("AN", name, ruleset.an[ruleset.labels[name]].pos, True)
        for name in ruleset.made_labels
    ]
    for rule in (rule for rule in ruleset.mc if rule.origin):
        for feature, value in rule.results[0].features:
            made.append(Mention("feature", feature, rule.pos, True))
            made.append(Mention("value", value, rule.pos, True))
    lacking = asked - given
    return (own for own in made if (own.kind, own.name) in lacking)
