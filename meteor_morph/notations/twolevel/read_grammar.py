"""Typing features, aliases, variables, categories and the rules of the word grammar."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from math import prod

from ...base import limits
from ...base.errors import error, suggest
from ...model.ruleset import Mention
from ...model.twolevel import Category, GrammarRule, TwoLevelRules, Value, Variable
from .statements import Statement
from .syntax import Item


def word(item: Item, what: str) -> str:
    if item.kind != "WORD":
        raise error(f"{what} belongs here", item.pos, "write it as a plain word")
    return item.word


class GrammarReader:
    def __init__(self, rules: TwoLevelRules) -> None:
        self.rules = rules
        self.aliases: dict[str, Category] = {}
        self.variables: dict[str, Variable] = {}
        self.rule_variables: dict[str, tuple[Category, ...]] = {}
        """Each ranges over aliases, and is compiled out."""

    def _define(self, kind: str, item: Item) -> str:
        self.rules.mentions.append(Mention(kind, item.word, item.pos, True))
        return item.word

    def _range(self, item: Item) -> tuple[str, ...]:
        if item.word != "CATEGORY" and not item.members:
            raise error("values in { } belong here, or the word category", item.pos, "as in {+,-}")
        return tuple(word(member, "a value") for member in item.members)

    def declare_feature(self, statement: Statement) -> None:
        name, values = statement.items
        self.rules.features[self._define("feature", name)] = self._range(values)
        if name.word == "STEM" and self.rules.features["STEM"]:
            raise error(
                "the value of STEM is a category", values.pos, "write Feature STEM category"
            )

    def declare_name(self, statement: Statement) -> None:
        name, _, value = statement.items
        if statement.kind == "ALIAS":
            self.aliases[name.word] = self.category(value)
            self._define("alias", name)
            return
        values = self._range(value)
        self._define("variable", name)
        if values and all(value in self.aliases for value in values):
            self.rule_variables[name.word] = tuple(map(self.category, value.members))
        else:
            self.variables[name.word] = Variable(name.word, values)

    def feature(self, item: Item) -> str:
        name = word(item, "the name of a feature")
        if name not in self.rules.features:
            hint = suggest(name, self.rules.features, f"declare it, as in Feature {name} {{+,-}}")
            raise error(f"no feature is named {name}", item.pos, hint, "undefined-name")
        self.rules.mentions.append(Mention("feature", name, item.pos, False))
        return name

    def atom(self, feature: str, item: Item) -> str:
        values = self.rules.features[feature]
        if item.word not in values:
            hint = suggest(item.word, values, "its values are " + ", ".join(values))
            raise error(f"{item} is not a value of {feature}", item.pos, hint, "undefined-name")
        return item.word

    def value(self, feature: str, item: Item, chosen: dict[str, Category] | None = None) -> Value:
        """Variables are allowed in a grammar rule, which is where ``chosen`` is given."""
        variable = self.variables.get(item.word) if chosen is not None else None
        if variable:
            if bool(variable.values) != bool(self.rules.features[feature]):
                raise error(
                    f"{variable} cannot stand for a value of {feature}",
                    item.pos,
                    "one of them is a category",
                )
            self.rules.mentions.append(Mention("variable", item.word, item.pos, False))
            return variable
        if self.rules.features[feature]:
            return self.atom(feature, item)
        return self.category(item, chosen)

    def category(self, item: Item, chosen: dict[str, Category] | None = None) -> Category:
        if item.kind not in ("WORD", "("):
            raise error("a category belongs here", item.pos, "as in ((N +) (V -))")
        values: dict[str, Value] = {}
        for member in item.members if item.kind == "(" else (item,):
            for name, value in self._pairs(member, chosen):
                if values.setdefault(name, value) != value:
                    raise error(f"{name} is given two values", member.pos, "keep one")
        return self.rules.category(values)

    def _pairs(self, item: Item, chosen: dict[str, Category] | None) -> Category:
        if item.kind == "WORD":
            return self.named(item, chosen)
        if item.kind != "(" or len(item.members) != 2:
            raise error("a feature and its value belong here", item.pos, "as in (N +)")
        name = self.feature(item.members[0])
        return Category([(name, self.value(name, item.members[1], chosen))])

    def named(self, item: Item, chosen: dict[str, Category] | None = None) -> Category:
        for kind, names in (("variable", chosen or {}), ("alias", self.aliases)):
            if item.word in names:
                self.rules.mentions.append(Mention(kind, item.word, item.pos, False))
                return names[item.word]
        otherwise = "a category is a list of pairs, as in ((N +))"
        hint = suggest(item.word, [*self.aliases, *(chosen or ())], otherwise)
        raise error(f"no alias is named {item.text}", item.pos, hint, "undefined-name")

    def rule(self, statement: Statement) -> list[GrammarRule]:
        form = statement.items[0]
        parts = form.members
        if not _is_grammar_rule(parts):
            hint = "as in (PLURAL ((N +)) -> ((N +)), ((FIX SUF)))"
            raise error("a rule has a name, a mother, -> and daughters", form.pos, hint)
        if len(parts) > limits.NESTING:
            raise error(
                f"a rule may have {limits.NESTING - 3} daughters at most", form.pos, code="limit"
            )
        _, written_mother, _, *written_daughters = parts
        categories = [written_mother, *written_daughters]
        used = {name for category in categories for name in _bare_words(category)}
        ranges = {name: variable for name, variable in self.rule_variables.items() if name in used}
        if prod(map(len, ranges.values())) > limits.COPIES:
            raise error(f"this stands for more than {limits.COPIES} rules", form.pos, code="limit")
        rules = []
        for number, values in enumerate(product(*ranges.values()), 1):
            chosen = dict(zip(ranges, values, strict=True))
            mother, *daughters = (self.category(category, chosen) for category in categories)
            copy = str(number) if ranges else ""
            rules.append(GrammarRule(mother=mother, daughters=tuple(daughters), copy=copy))
        return rules


def _bare_words(item: Item) -> Iterator[str]:
    """The words of a category that are not the names of features."""
    yield item.word
    for member in item.members:
        yield member.word
        for value in member.members[1:]:
            yield from _bare_words(value)


def _is_grammar_rule(parts: tuple[Item, ...]) -> bool:
    if len(parts) < 4:
        return False
    name, _, arrow, *_ = parts
    return name.kind == "WORD" and arrow.word == "->"
