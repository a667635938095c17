"""The PLY lexer and grammar: text becomes headers, lists and atoms, each with its place.

Brackets are checked before the grammar sees them, so that one unclosed rule costs one message
and the rules after it are still read.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ...base import limits
from ...base.errors import Diagnostic, Position, Source
from ...model.categories import quote
from ..plytools import Definitions, Ply, production, unquote

HEADER = r"\[[ \t]*[A-Za-z][A-Za-z \t-]*\]"
ATOM = r'[^\s();"]+'


class Atom(NamedTuple):
    text: str
    pos: Position
    quoted: bool = False


class Group(NamedTuple):
    items: tuple[Form, ...]
    start: Position
    end: Position

    @property
    def pos(self) -> Position:
        """The whole list, or as much of it as stands on its first line."""
        source, line, column, _ = self.start
        last = self.end.column if self.end.line == line else len(source.line(line).rstrip())
        return Position(source, line, column, last - column + 1)

    def holds(self, pos: Position) -> bool:
        """Of a place in the same file."""
        start = self.start.line, self.start.column
        end = self.end.line, self.end.column
        return start <= (pos.line, pos.column) <= end


class Header(NamedTuple):
    name: str
    pos: Position


Form = Atom | Group


def keyword(form: Form) -> str:
    """An unquoted atom in capitals; for anything else, the empty string."""
    return form.text.upper() if isinstance(form, Atom) and not form.quoted else ""


def head(form: Form) -> str:
    """The keyword that opens a list."""
    return keyword(form.items[0]) if isinstance(form, Group) and form.items else ""


def lists_among(forms: Iterable[object]) -> list[Group]:
    return [form for form in forms if isinstance(form, Group)]


def atoms_in(form: Form) -> Iterator[Atom]:
    """At any depth, in the order written."""
    if isinstance(form, Atom):
        yield form
    else:
        for item in form.items:
            yield from atoms_in(item)


def written(form: Form) -> str:
    """On one line, as text that reads back to it."""
    if isinstance(form, Group):
        return "(" + " ".join(map(written, form.items)) + ")"
    return quote(form.text, always=True) if form.quoted else form.text


class _Definitions(Definitions):
    tokens = ("OPEN", "CLOSE", "HEADER", "STRING", "UNCLOSED", "ATOM")
    start = "file"

    t_OPEN = r"\("
    t_CLOSE = r"\)"
    # PLY tries longer expressions first, which puts HEADER before ATOM.
    t_HEADER = HEADER
    t_ATOM = ATOM

    # Each reduction costs time at every start, so an open list takes its atoms directly.
    @production("file : ")
    def p_start(self, p: Any) -> None:
        p[0] = []

    @production("file : file list")
    def p_top_list(self, p: Any) -> None:
        result, file, group = p.slice
        result.value = file.value
        result.value.append(group.value)

    @production("file : file HEADER")
    def p_header(self, p: Any) -> None:
        result, file, header = p.slice
        name = header.value[1:-1].strip().upper()
        result.value = file.value
        result.value.append(Header(name, header.pos))

    @production("open : OPEN")
    def p_open(self, p: Any) -> None:
        result, bracket = p.slice
        result.value = [bracket.pos]

    @production("open : open ATOM \n | open STRING \n | open list")
    def p_item(self, p: Any) -> None:
        result, opened, token = p.slice
        item = token.value
        if token.type == "ATOM":
            item = Atom(item, token.pos)
        elif token.type == "STRING":
            item = Atom(unquote(item), token.pos, True)
        result.value = opened.value
        result.value.append(item)

    @production("list : open CLOSE")
    def p_list(self, p: Any) -> None:
        result, opened, bracket = p.slice
        result.value = Group(tuple(opened.value[1:]), opened.value[0], bracket.pos)


PLY = Ply(_Definitions)


def parse(source: Source, problems: list[Diagnostic]) -> list[Group | Header]:
    """The headers and top-level lists of a file. Faults go to ``problems``."""
    tokens = PLY.tokens(source)
    closers = _pair_brackets(tokens)
    sound: list[Any] = []
    index = 0
    while index < len(tokens):
        token = tokens[index]
        end = closers.get(index, index) + 1
        if token.type == "HEADER":
            sound.append(token)
        elif index not in closers:
            end = _next_rule(tokens, index)
            problems.append(_stray(tokens[index:end]))
        elif fault := _fault_inside(tokens[index:end]):
            problems.append(fault)
        else:
            sound += tokens[index:end]
        index = end
    forms: list[Group | Header] = PLY.parse(sound)
    return forms


def _pair_brackets(tokens: list[Any]) -> dict[int, int]:
    closers: dict[int, int] = {}
    opened: list[int] = []
    for index, token in enumerate(tokens):
        if token.type == "OPEN":
            opened.append(index)
        elif token.type == "CLOSE" and opened:
            closers[opened.pop()] = index
        elif token.type in ("HEADER", "UNCLOSED"):
            opened.clear()
    return closers


def _next_rule(tokens: list[Any], index: int) -> int:
    """Where to go on after a fault: a header, or a list that starts a line no further right."""
    column = tokens[index].pos.column
    for later in range(index + 1, len(tokens)):
        token = tokens[later]
        starts_line = token.pos.line > tokens[later - 1].pos.line
        if token.type == "HEADER" or (
            token.type == "OPEN" and starts_line and token.pos.column <= column
        ):
            return later
    return len(tokens)


def _stray(tokens: list[Any]) -> Diagnostic:
    first = tokens[0]
    if first.type == "CLOSE":
        return Diagnostic("this ) closes nothing", first.pos, "remove it, or add a ( before")
    if first.type != "OPEN":
        hint = "a comment starts with ;" if first.value[0] in "#/%" else "put a rule in ( )"
        return Diagnostic(f"{first.value[:30]} stands outside any list", first.pos, hint)
    for token in tokens:
        if token.type == "UNCLOSED":
            return Diagnostic("this quotation is never closed", token.pos, 'add a "')
    missing = sum((token.type == "OPEN") - (token.type == "CLOSE") for token in tokens)
    return Diagnostic("this list is never closed", first.pos, f"add {max(missing, 1)} more )")


def _fault_inside(tokens: list[Any]) -> Diagnostic | None:
    depth = 0
    for token in tokens if len(tokens) > 2 * limits.NESTING else ():
        depth += (token.type == "OPEN") - (token.type == "CLOSE")
        if depth > limits.NESTING:
            message = f"lists are nested more than {limits.NESTING} deep"
            return Diagnostic(message, token.pos, "look for a missing )", "limit")
    return None
