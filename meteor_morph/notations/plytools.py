"""What both notations need of PLY: quiet, table-free parsers, one for each thread."""

from __future__ import annotations

import re
import threading
from bisect import bisect_right
from collections.abc import Callable, Iterable
from functools import partial
from itertools import accumulate
from types import SimpleNamespace
from typing import Any, TypeVar

from ..base.errors import Position, Source

_Function = TypeVar("_Function", bound=Callable[..., Any])

QUOTED = r'"(?:[^"\\\n]|\\.)*"'


def production(grammar: str) -> Callable[[_Function], _Function]:
    """Give PLY a production. A docstring would be lost under ``python -OO``."""

    def attach(function: _Function) -> _Function:
        function.__doc__ = grammar
        return function

    return attach


def unquote(text: str) -> str:
    """What a ``QUOTED`` text stands for."""
    return re.sub(r"\\(.)", r"\1", text[1:-1]) if "\\" in text else text[1:-1]


class Definitions:
    """What the notations have in common: space, comments and quotations."""

    t_ignore = " \t\n"
    t_ignore_COMMENT = r";[^\n]*|\s"
    # PLY tries longer expressions first, which puts STRING before UNCLOSED.
    t_STRING = QUOTED
    t_UNCLOSED = r'"[^\n]*'

    def t_error(self, token: Any) -> None:
        raise AssertionError("every character belongs to some token")

    def p_error(self, token: Any) -> None:
        raise AssertionError("only balanced lists reach the grammar")


class Ply(threading.local):
    """The lexer and parser for a class of ``t_`` and ``p_`` definitions, built on first use."""

    def __init__(self, definitions: type[Definitions]) -> None:
        self._definitions = definitions
        self._built: tuple[Any, Any] | None = None

    def _tools(self) -> tuple[Any, Any]:
        if self._built is None:
            from ply import lex, yacc

            module = self._definitions()
            quiet = yacc.NullLogger()
            self._built = (
                lex.lex(module=module, errorlog=quiet),
                yacc.yacc(module=module, write_tables=False, debug=False, errorlog=quiet),
            )
        return self._built

    def tokens(self, source: Source) -> list[Any]:
        """Every token of the text, each with its ``pos``."""
        starts = [0, *accumulate(len(line) + 1 for line in source.text.split("\n"))]
        lexer = self._tools()[0]
        lexer.input(source.text)
        tokens = list(iter(lexer.token, None))
        for token in tokens:
            line = bisect_right(starts, token.lexpos)
            column = token.lexpos - starts[line - 1] + 1
            token.pos = Position(source, line, column, len(token.value))
        return tokens

    def parse(self, tokens: Iterable[Any]) -> Any:
        lexer = SimpleNamespace(token=partial(next, iter(tokens), None))
        return self._tools()[1].parse(lexer=lexer)
