"""Extension and unification of categories, as section 4 of the paper defines them."""

from __future__ import annotations

from ...model.twolevel import Category, TwoLevelRules, Value, Variable

Bindings = dict[str, Value]


def lack(category: Category, wanted: Category, rules: TwoLevelRules, bound: Bindings) -> str | None:
    """What keeps ``category`` from being an extension of ``wanted``; None if it is one.

    The variables of ``wanted`` get their values in ``bound``.
    """
    values = dict(category)
    for name, want in wanted:
        have = values.get(name)
        if have is None:
            return f"it needs ({name} {want}), but there is no {name}"
        if isinstance(want, Variable):
            value = unify(bound.get(want.name, have), have, rules)
            if value is not None and (not want.values or value in want.values):
                bound[want.name] = value
                continue
            want = bound.get(want.name, want)
        elif isinstance(want, Category) and isinstance(have, Category):
            if lack(have, want, rules, bound) is None:
                continue
        elif have == want:
            continue
        return f"it needs ({name} {want}), but meets ({name} {have})"
    return None


def extends(category: Category, wanted: Category, rules: TwoLevelRules) -> bool:
    return lack(category, wanted, rules, {}) is None


def unify(one: Value, other: Value, rules: TwoLevelRules) -> Value | None:
    """The smallest extension of both, if there is one. Only ``one`` may hold variables."""
    if isinstance(one, Variable):
        return other if not one.values or other in one.values else None
    if not (isinstance(one, Category) and isinstance(other, Category)):
        return one if one == other else None
    values = dict(one)
    for name, value in other:
        if (both := unify(values.get(name, value), value, rules)) is None:
            return None
        values[name] = both
    return rules.category(values)


def substitute(value: Value, bound: Bindings) -> Value:
    if isinstance(value, Category):
        return Category((name, substitute(inner, bound)) for name, inner in value)
    return bound.get(value.name, value) if isinstance(value, Variable) else value


def variables(value: Value) -> list[Variable]:
    if isinstance(value, Category):
        return list(dict.fromkeys(found for _, inner in value for found in variables(inner)))
    return [value] if isinstance(value, Variable) else []
