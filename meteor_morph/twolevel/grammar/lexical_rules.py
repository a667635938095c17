"""The lexical rules of section 7: multiplication, then completion, then the consistency checks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...model.twolevel import (
    Category,
    CompletionRule,
    ConsistencyCheck,
    EntryPattern,
    LexicalEntry,
    LexicalRule,
    MultiplicationRule,
    Slot,
    Term,
    Terms,
    TwoLevelRules,
    Value,
)

Bindings = dict[str, Value]


class Dropped(NamedTuple):
    entry: LexicalEntry
    rule: LexicalRule
    why: str

    def __str__(self) -> str:
        return f"{self.rule.cited} drops {self.entry.citation} {self.entry.category}: {self.why}"


class _Unbuildable(Exception):
    """A skeleton would make an entry that is not well formed."""


def expand(entry: LexicalEntry, rules: TwoLevelRules) -> Iterator[LexicalEntry | Dropped]:
    made: list[LexicalEntry | Dropped] = [entry]
    for rule in rules.lexical:
        if (
            isinstance(rule, MultiplicationRule)
            and (bound := matches(rule.condition, entry)) is not None
        ):
            made += (_build(rule, skeleton, entry, bound, rules) for skeleton in rule.action)
    for result in made:
        for rule in rules.lexical:
            if isinstance(result, Dropped) or (bound := matches(rule.condition, result)) is None:
                continue
            if isinstance(rule, CompletionRule):
                result = _build(rule, rule.action[0], result, bound, rules)
            elif isinstance(rule, ConsistencyCheck):
                passed = matches(rule.action, result, bound) is not None
                checked = result._replace(rules=(*result.rules, rule))
                result = (
                    checked if passed else Dropped(result, rule, "it lacks what the check demands")
                )
        yield result


def matches(
    patterns: Sequence[EntryPattern], entry: LexicalEntry, given: Bindings | None = None
) -> Bindings | None:
    """The bindings of a match. Those made inside a negation are not passed on."""
    bound = dict(given or {})
    for terms, negated in patterns:
        inner = dict(bound) if negated else bound
        fits = all(_match(term, field, inner) for term, field in zip(terms, entry[:5], strict=True))
        if fits == negated:
            return None
    return bound


def _match(term: Term, value: Value, bound: Bindings) -> bool:
    if isinstance(term, Slot):
        return term.name == "_" or bound.setdefault(term.name, value) == value
    if not (isinstance(term, Terms) and isinstance(value, Category)):
        return isinstance(term, str) and isinstance(value, str) and term.lower() == value.lower()
    rest = dict(value)
    for part in term:
        if isinstance(part, Slot):
            fits = _match(part, Category(rest.items()), bound)
            rest = {}
        elif part.negated:
            fits = not (part.name in rest and _match(part.value, rest[part.name], dict(bound)))
        else:
            fits = part.name in rest and _match(part.value, rest.pop(part.name), bound)
        if not fits:
            return False
    return True


def _build(
    rule: LexicalRule,
    skeleton: EntryPattern,
    entry: LexicalEntry,
    bound: Bindings,
    rules: TwoLevelRules,
) -> LexicalEntry | Dropped:
    try:
        citation, phonology, category, semantics, other = (
            _fill(term, bound | {"&": old}, rules)
            for term, old in zip(skeleton.fields, entry[:5], strict=True)
        )
        if not (citation and isinstance(citation, str) and isinstance(category, Category)):
            raise _Unbuildable("it would have no citation form or no category")
    except _Unbuildable as fault:
        return Dropped(entry, rule, str(fault))
    fields = citation, str(phonology), category, str(semantics), str(other)
    return LexicalEntry(*fields, entry.pos, (*entry.rules, rule))


def _fill(term: Term, bound: Bindings, rules: TwoLevelRules) -> Value:
    if not isinstance(term, Terms):
        return bound[term.name] if isinstance(term, Slot) else term
    values: dict[str, Value] = {}
    for part in term:
        if isinstance(part, Slot):
            pairs = bound[part.name]
        else:
            pairs = Category([(part.name, _fill(part.value, bound, rules))])
        if not isinstance(pairs, Category):
            raise _Unbuildable(f"{pairs} is not a list of features")
        for name, value in pairs:
            declared = rules.features[name]
            if name in values:
                raise _Unbuildable(f"{name} is specified already")
            is_allowed = value in declared if declared else isinstance(value, Category)
            if not is_allowed:
                raise _Unbuildable(f"{value} is not a value of {name}")
            values[name] = value
    return rules.category(values)
