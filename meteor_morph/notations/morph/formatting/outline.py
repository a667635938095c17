"""A file as its writer typed it: lists and atoms with their comments and line breaks.

``syntax`` reads what a file means, and drops all that. This keeps it, for ``layout``.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from ....base import limits
from ....base.errors import Diagnostic, MorphError, Source
from ....base.foreign import refuse_foreign
from ...plytools import QUOTED
from ..syntax import ATOM, HEADER, parse

_TOKEN = re.compile(rf'(?P<space>\s*)(?P<text>;.*|{HEADER}|{QUOTED}|{ATOM}|[()"])')
_SILENCER = re.compile(r"(?i);.*\bignore:")


@dataclass
class Node:
    kind: Literal["list", "atom", "header", "comment"]
    text: str = ""
    newlines: int = 0
    """How many stand before it."""
    is_pinned: bool = False
    """Does ``; ignore:`` end its line? Then it must stay there, or a warning would come back."""
    items: list[Node] = field(default_factory=list)

    @cached_property
    def flat(self) -> str:
        """On one line."""
        if self.kind != "list":
            return self.text
        return "(" + " ".join(item.flat for item in self.items) + ")"

    @cached_property
    def has_comments(self) -> bool:
        return any(item.kind == "comment" or item.has_comments for item in self.items)

    @cached_property
    def is_one_line(self) -> bool:
        """As it was typed. A line that starts with a closing bracket does not count."""
        return not self.has_comments and all(
            item.is_one_line and not item.newlines for item in self.items
        )

    @property
    def is_remark(self) -> bool:
        """Is it a comment at the end of a line of code?"""
        return self.kind == "comment" and not self.newlines

    @property
    def keyword(self) -> str:
        return self.items[0].text.upper() if self.items else ""


def tokens_of(text: str) -> Iterator[str]:
    """Comments are among them. A layout changes nothing but the space between these."""
    return (match["text"].rstrip() for match in _TOKEN.finditer(text.rstrip()))


def outline_of(source: Source) -> list[Node]:
    """The headers, comments and lists of the top level. Raises ``MorphError`` on bad brackets."""
    file = Node("list")
    opened = [file]
    on_this_line: list[Node] = []
    for match in _TOKEN.finditer(source.text.rstrip()):
        text = match["text"].rstrip()
        newlines = match["space"].count("\n") if match.start() else 1
        if newlines:
            on_this_line = []
        if text == ")" and len(opened) > 1:
            opened.pop()
            continue
        node = Node(_kind_of(text), text, newlines)
        is_at_top = len(opened) == 1
        is_misplaced = node.kind == ("atom" if is_at_top else "header")
        if is_misplaced or text == '"' or len(opened) > limits.NESTING + 1:
            raise _syntax_error(source)
        opened[-1].items.append(node)
        on_this_line.append(node)
        if node.kind == "list":
            opened.append(node)
        elif _SILENCER.match(text):
            for neighbour in on_this_line:
                neighbour.is_pinned = True
    if len(opened) > 1:
        raise _syntax_error(source)
    return file.items


def _kind_of(token: str) -> Literal["list", "atom", "header", "comment"]:
    if token == "(":
        return "list"
    if token.startswith(";"):
        return "comment"
    return "header" if token.startswith("[") and re.fullmatch(HEADER, token) else "atom"


def _syntax_error(source: Source) -> MorphError:
    """In the words of the reader."""
    refuse_foreign(source, "rules or entries")
    problems: list[Diagnostic] = []
    parse(source, problems)
    return MorphError(*problems)
