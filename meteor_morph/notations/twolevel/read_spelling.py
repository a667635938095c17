"""Typing alphabets, sets, default pairs and spelling rules. Here C is a set, and c a symbol."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from math import prod

from ...base import limits
from ...base.errors import NOWHERE, Position, error, suggest
from ...model.ruleset import Mention
from ...model.twolevel import NULL, Context, PairTest, Repetition, Run, SpellingRule, TwoLevelRules
from ..plytools import unquote
from .statements import COERCING, RESTRICTING, Statement
from .syntax import SYMBOL, Item

SIDES = ("LEXICAL", "SURFACE")
Bindings = dict[str, str]


class SpellingReader:
    def __init__(self, rules: TwoLevelRules) -> None:
        self.rules = rules
        self.alphabets: dict[str, dict[str, None]] = {side: {} for side in SIDES}
        self.sets: dict[str, dict[str, tuple[str, ...]]] = {side: {} for side in SIDES}

    def declare(self, statement: Statement) -> None:
        kind = statement.kind
        words = statement.items[:-1]
        members = statement.items[-1].members
        sides = (kind,) if kind in SIDES else SIDES
        if kind in SIDES:
            kind = words[0].word
            words = words[1:]
        if kind == "ALPHABET" and not words:
            for side in sides:
                self.alphabets[side] |= dict.fromkeys(map(self._character, members))
        elif kind == "SET" and words:
            name = words[0]
            self.rules.mentions.append(Mention("set", name.text, name.pos, True))
            for side in sides:
                self.sets[side].setdefault(name.text, ())
                self.sets[side][name.text] = tuple(self._symbols(members, sides))
        elif kind == "DEFAULT" and words[0].word == "PAIRS":
            for member in members:
                if member.kind != "PAIR" or not self._test(member, {}, concrete=True):
                    raise error("a pair of two symbols belongs here", member.pos, "as in +:0")
        else:
            hint = "write Lexical Alphabet, Surface Set V or Default Pairs"
            raise error("this declares no alphabet, set or pairs", statement.pos, hint)

    def finish(self) -> None:
        lexical, surface = (frozenset(self.alphabets[side]) for side in SIDES)
        self.rules.lexical_alphabet = lexical
        self.rules.lexical_only = lexical - surface
        self.rules.pairs |= {(symbol, symbol): NOWHERE for symbol in lexical & surface}

    def _symbols(self, members: Iterable[Item], sides: tuple[str, ...]) -> Iterator[str]:
        for member in members:
            side = next(
                (side for side in sides if self._symbol(member.text) in self.alphabets[side]),
                sides[0],
            )
            if member.kind not in ("WORD", "STRING"):
                raise error("a symbol or a set belongs here", member.pos, "as in { a e i }")
            yield from self._side(member.text, member.kind == "STRING", side, member.pos)

    def _side(self, text: str, quoted: bool, side: str, pos: Position) -> tuple[str, ...]:
        sets = self.sets[side]
        if not quoted and text in sets:
            self.rules.mentions.append(Mention("set", text, pos, False))
            return sets[text]
        if not quoted and text == "0":
            return (NULL,)
        if self._symbol(text) not in self.alphabets[side]:
            known = [*sets, *self.alphabets[side]]
            hint = suggest(
                text, known, f"declare it with Set, or add it to the {side.lower()} alphabet"
            )
            message = f"{text} is neither a {side.lower()} symbol nor a set of them"
            raise error(message, pos, hint, "undefined-name")
        return (self._symbol(text),)

    def _symbol(self, text: str) -> str:
        return self.rules.alphabet.encode(text)

    def _character(self, item: Item) -> str:
        if (
            item.kind not in ("WORD", "STRING")
            or len(self._symbol(item.text)) != 1
            or item.word == "0"
        ):
            hint = 'quote a space or a sign, as in " " or "0", and declare Letters (UNITS ng)'
            raise error("one character belongs here", item.pos, hint)
        return self._symbol(item.text)

    def _test(self, item: Item, bound: Bindings, concrete: bool = False) -> PairTest | None:
        """A pair of two symbols becomes feasible. With ``concrete``, any other gives None."""
        match = re.fullmatch(f"({SYMBOL}):({SYMBOL})", item.text)
        assert match
        sides: list[frozenset[str] | None] = []
        symbols: list[str] = []
        shown = []
        for number, side in enumerate(SIDES, 1):
            text = match[number]
            pos = item.pos._replace(column=item.pos.column + match.start(number), length=len(text))
            shown.append(self.rules.alphabet.decode(bound.get(text, text)) or "0")
            quoted = text.startswith('"')
            if text == "=":
                sides.append(None)
                continue
            if text in bound:
                members = self._side(bound[text], True, side, pos) if bound[text] else (NULL,)
            else:
                members = self._side(unquote(text) if quoted else text, quoted, side, pos)
            sides.append(frozenset(members))
            symbols += members if text in bound or quoted or text not in self.sets[side] else ()
        if symbols == [NULL, NULL]:
            raise error("0:0 pairs nothing with nothing", item.pos, "remove it")
        if len(symbols) == 2:
            self.rules.pairs.setdefault((symbols[0], symbols[1]), item.pos)
        elif concrete:
            return None
        return PairTest(sides[0], sides[1], ":".join(shown), item.pos)

    def rule(self, statement: Statement) -> list[SpellingRule]:
        """One rule for each way to bind the variables of its ``where`` clauses."""
        items = statement.items
        end = next((at for at, item in enumerate(items) if item.word == "WHERE"), len(items))
        ranges = {
            name.text: list(
                self._symbols(values.members if values.kind == "{" else [values], SIDES[::-1])
            )
            for name, values in zip(items[end + 1 :: 4], items[end + 3 :: 4], strict=True)
        }
        if not 0 < prod(map(len, ranges.values())) <= limits.COPIES:
            message = f"where must make between 1 and {limits.COPIES} rules"
            raise error(message, items[end].pos, code="limit")
        sides: list[list[Item]] = [[]]
        for item in items[2:end]:
            sides.append([]) if item.word in ("---", "OR") else sides[-1].append(item)
        rules = []
        for values in product(*ranges.values()):
            bound = dict(zip(ranges, values, strict=True))
            runs = [self._sequence(side, bound) for side in sides]
            centre = self._test(items[0], bound)
            assert centre
            rule = SpellingRule(
                centre=centre,
                restricts=items[1].text in RESTRICTING,
                coerces=items[1].text in COERCING,
                contexts=tuple(map(Context, runs[::2], runs[1::2])),
                written=" ".join(map(str, items)),
                copy=self.rules.alphabet.decode(" ".join(values)),
            )
            rules.append(rule)
        return rules

    def _sequence(self, items: Sequence[Item], bound: Bindings) -> tuple[Run, ...]:
        runs: tuple[Run, ...] = ((),)
        for item, options in self._each(items, bound):
            if len(runs) * len(options) > limits.COPIES:
                message = f"this context can match in more than {limits.COPIES} ways"
                raise error(message, item.pos, "use sets in place of choices", "limit")
            runs = tuple(start + rest for start in runs for rest in options)
        return runs

    def _each(
        self, items: Sequence[Item], bound: Bindings
    ) -> Iterator[tuple[Item, tuple[Run, ...]]]:
        """The runs of each item. A ``*`` after a list repeats it."""
        for before, item, after in zip((None, *items), items, (*items[1:], None), strict=False):
            if item.word != "*" or not (before and before.members):
                runs = self._runs(item, bound)
                repeats = item.members and after and after.word == "*"
                yield item, ((Repetition(tuple(filter(None, runs))),),) if repeats else runs

    def _runs(self, item: Item, bound: Bindings) -> tuple[Run, ...]:
        if item.kind == "PAIR" and (test := self._test(item, bound)):
            return ((test,),)
        if not item.members:
            raise error("a pair belongs here", item.pos, "as in e:0 or V:V, with no spaces")
        if item.kind == "{":
            return tuple(run for _, runs in self._each(item.members, bound) for run in runs)
        runs = self._sequence(item.members, bound)
        is_optional = item.kind == "("
        return (*runs, ()) if is_optional else runs
