"""The PLY lexer and grammar: text becomes words, pairs and signs, in three kinds of list."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...base import limits
from ...base.errors import Diagnostic, Position, Source
from ..plytools import QUOTED, Definitions, Ply, production, unquote

SYMBOL = rf'(?:{QUOTED}|[^\s(){{}}<>,;":~]+)'
_CLOSERS = {"(": ")", "{": "}", "<": ">"}


class Item(NamedTuple):
    """``kind`` is WORD, STRING, PAIR or SIGN, or for a list its opening bracket."""

    kind: str
    text: str
    pos: Position
    items: tuple[Item, ...] = ()

    @property
    def word(self) -> str:
        return self.text.upper() if self.kind in ("WORD", "SIGN") else ""

    @property
    def members(self) -> tuple[Item, ...]:
        """Inside a list, commas only separate."""
        return tuple(item for item in self.items if item.word != ",")

    def __str__(self) -> str:
        if self.kind in _CLOSERS:
            inner = " ".join(map(str, self.items)).replace("~ ", "~").replace(" ,", ",")
            return self.kind + inner + _CLOSERS[self.kind]
        return f'"{self.text}"' if self.kind == "STRING" else self.text


class _Definitions(Definitions):
    tokens = ("OPEN", "CLOSE", "SIGN", "PAIR", "STRING", "WORD", "UNCLOSED")
    start = "items"

    # PLY tries functions in the order in which they stand here.
    @production(r"<=>|<-->|=>>|=>|-->|<--(?!-|:)|<=(?!:)|->|---|[,~]")
    def t_SIGN(self, token: Any) -> Any:
        return token

    @production(f"{SYMBOL}:{SYMBOL}")
    def t_PAIR(self, token: Any) -> Any:
        return token

    t_WORD = r'[^\s(){}<>,;"~]+'
    t_OPEN = r"[({<]"
    t_CLOSE = r"[)}>]"

    @production("items : items item")
    def p_append(self, p: Any) -> None:
        result, items, item = p.slice
        result.value = items.value
        result.value.append(item.value)

    @production("items : ")
    def p_start(self, p: Any) -> None:
        p[0] = []

    @production("item : OPEN items CLOSE")
    def p_list(self, p: Any) -> None:
        result, opening, members, closing = p.slice
        start = opening.pos
        end = closing.pos
        length = end.column - start.column + 1 if end.line == start.line else 1
        result.value = Item(opening.value, "", start._replace(length=length), tuple(members.value))

    @production("item : WORD \n | PAIR \n | SIGN \n | STRING")
    def p_leaf(self, p: Any) -> None:
        token = p.slice[1]
        p[0] = Item(token.type, unquote(p[1]) if token.type == "STRING" else p[1], token.pos)


PLY = Ply(_Definitions)


def parse(source: Source, problems: list[Diagnostic]) -> list[Item]:
    """The items of a file. A statement whose brackets do not balance is reported and left out.

    It is taken to run from one token in the first column to the next.
    """
    tokens = PLY.tokens(source)
    sound = []
    start = 0
    while start < len(tokens):
        end, fault = _balance(tokens, start)
        if fault:
            problems.append(fault)
            later = (at for at in range(start + 1, len(tokens)) if tokens[at].pos.column == 1)
            end = next((at for at in later if tokens[at].type != "CLOSE"), len(tokens))
        else:
            sound += tokens[start:end]
        start = end
    items: list[Item] = PLY.parse(sound)
    return items


def _balance(tokens: list[Any], start: int) -> tuple[int, Diagnostic | None]:
    opened: list[Any] = []
    for at in range(start, len(tokens)):
        token = tokens[at]
        if at > start and token.pos.column == 1 and not opened:
            return at, None
        if token.type == "UNCLOSED" and (not opened or opened[-1].pos.line == token.pos.line):
            return at, Diagnostic("this quotation is never closed", token.pos, 'add a "')
        if token.type == "OPEN":
            opened.append(token)
            if len(opened) > limits.NESTING:
                message = f"lists are nested more than {limits.NESTING} deep"
                return at, Diagnostic(message, token.pos, "look for a missing bracket", "limit")
        elif token.type == "CLOSE" and not opened:
            return at, Diagnostic(f"this {token.value} closes nothing", token.pos, "remove it")
        elif token.type == "CLOSE" and _CLOSERS[opened[-1].value] == token.value:
            opened.pop()
        elif token.type in ("CLOSE", "UNCLOSED"):
            break
    if opened:
        first = opened[-1] if at < len(tokens) - 1 else opened[0]
        return at, Diagnostic(
            f"this {first.value} is never closed", first.pos, f"add a {_CLOSERS[first.value]}"
        )
    return len(tokens), None
