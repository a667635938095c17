"""The word grammar: a chart parser over morphemes, with the conventions of section 5.

For apply +ation +s, SUFFIXING joins the first two. Word-Sister checks the STEM of +ation against
apply, Word-Head gives the mother the N, V and PLU of +ation, and Word-Daughter the SUBCAT of apply.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from ...base import limits
from ...base.errors import limit
from ...model.twolevel import Category, GrammarRule, TwoLevelRules, Value
from .unification import Bindings, lack, substitute, unify, variables


class Constituent(NamedTuple):
    """Without a rule it is a morpheme, and ``entry`` is the number of its entry."""

    category: Category
    start: int
    end: int
    rule: GrammarRule | None = None
    daughters: tuple[Constituent, ...] = ()
    entry: int = 0

    def walk(self) -> Iterator[Constituent]:
        for daughter in self.daughters:
            yield from daughter.walk()
        yield self


class Clash(NamedTuple):
    nearness: int
    why: str


Watcher = Callable[[GrammarRule, tuple[Constituent, ...], list[Category] | Clash], None]


def with_defaults(category: Category, rules: TwoLevelRules) -> Category:
    return rules.category(dict(rules.defaults) | dict(category))


def mothers(
    rule: GrammarRule, daughters: Sequence[Category], rules: TwoLevelRules
) -> list[Category] | Clash:
    """The categories that a rule and the conventions allow over these daughters."""
    bound: Bindings = {}
    for number, (have, want) in enumerate(zip(daughters, rule.daughters, strict=True), 1):
        if why := lack(have, want, rules, bound):
            return Clash(1, f"of daughter {number}, {why}")
    left = daughters[0]
    right = daughters[-1]
    for affix, sister in ((right, left), (left, right)) if len(daughters) > 1 else ():
        stem = dict(affix).get("STEM")
        if isinstance(stem, Category) and (why := lack(sister, stem, rules, {})):
            return Clash(3, f"by the Word-Sister convention, {why}")
    passing = rules.daughter_features
    giver = right if any(name in passing for name, _ in right) else left
    values = {name: substitute(value, bound) for name, value in rule.mother}
    for convention, names, source in (
        ("Head", rules.head_features, right),
        ("Daughter", passing, giver),
    ):
        for name, value in source:
            if name in names:
                if (both := unify(values.get(name, value), value, rules)) is None:
                    clash = f"({name} {value}) clashes with the mother's ({name} {values[name]})"
                    return Clash(2, f"by the Word-{convention} convention, {clash}")
                if name in values:
                    lack(Category([(name, value)]), Category([(name, values[name])]), rules, bound)
                values[name] = both
    return list(_instances(substitute(with_defaults(rules.category(values), rules), bound)))


def _instances(category: Value) -> Iterator[Category]:
    """A variable that nothing has bound takes each of its values."""
    free = variables(category)
    ranges: list[Sequence[Value]] = [variable.values or [Category()] for variable in free]
    for values in product(*ranges):
        limits.spend(1)
        instance = substitute(
            category, {variable.name: value for variable, value in zip(free, values, strict=True)}
        )
        assert isinstance(instance, Category)
        yield instance


class Chart:
    """Every constituent over a string of morphemes, each given by its categories."""

    def __init__(
        self,
        morphemes: Sequence[Sequence[Category]],
        rules: TwoLevelRules,
        watch: Watcher | None = None,
    ) -> None:
        self.rules = rules
        self.watch = watch
        self.steps = 0
        self.cells: dict[tuple[int, int], list[Constituent]] = {}
        count = len(morphemes)
        for width in range(1, count + 1):
            for start in range(count - width + 1):
                end = start + width
                limits.spend()
                entries = enumerate(morphemes[start] if width == 1 else ())
                cell = [
                    Constituent(category, start, end, entry=number) for number, category in entries
                ]
                for rule in rules.grammar:
                    for daughters in self._rows(start, end, len(rule.daughters)):
                        cell += self._apply(rule, daughters)
                self.cells[start, end] = self._with_unary(cell)
        self.spanning = self.cells.get((0, count), [])

    def _rows(self, start: int, end: int, length: int) -> Iterator[tuple[Constituent, ...]]:
        """Each way to cover a span with so many constituents of the chart so far."""
        if length == 1:
            yield from ((part,) for part in self.cells.get((start, end), ()))
            return
        for middle in range(start + 1, end - length + 2):
            limits.spend()
            for first in self.cells[start, middle]:
                yield from ((first, *rest) for rest in self._rows(middle, end, length - 1))

    def _apply(self, rule: GrammarRule, daughters: tuple[Constituent, ...]) -> list[Constituent]:
        made = mothers(rule, [daughter.category for daughter in daughters], self.rules)
        limits.spend()
        self.steps += 1 if isinstance(made, Clash) else len(made)
        if self.steps > limits.STEPS:
            message = f"{rule.title} was still being tried after {limits.STEPS:,} steps"
            raise limit(message, rule.pos, "the word has too many structures")
        if self.watch:
            self.watch(rule, daughters, made)
        if isinstance(made, Clash):
            return []
        start = daughters[0].start
        end = daughters[-1].end
        return [Constituent(category, start, end, rule, daughters) for category in made]

    def _with_unary(self, cell: list[Constituent]) -> list[Constituent]:
        unary = [rule for rule in self.rules.grammar if len(rule.daughters) == 1]
        for daughter in cell if unary else ():
            below = [daughter]
            while len(below[-1].daughters) == 1:
                below.append(below[-1].daughters[0])
            for rule in unary:
                for mother in self._apply(rule, (daughter,)):
                    if len(below) > limits.NESTING or mother.category in (
                        part.category for part in below
                    ):
                        message = f"a cycle: {rule.title} applies to its own result without end"
                        raise limit(
                            message,
                            rule.pos,
                            "give the mother a feature that the daughter must not have",
                        )
                    cell.append(mother)
        return cell
