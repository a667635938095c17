"""Laying out a rule file or a lexicon. Only the space between its tokens changes.

``[TABLES] (SOFT (b p) (ng k)) (HARD (p b))`` becomes::

    [TABLES]
    (SOFT
      (b  p)
      (ng k))
    (HARD
      (p b))

Each definition starts a line. Inside one, the writer's line breaks stay, and more are added where a
line would be too long.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain, groupby, repeat, zip_longest

from ....base.errors import Position, Source, error, width
from .columns import padded, with_arrows_in_line, with_classes_in_columns
from .outline import Node, outline_of, tokens_of

WIDTH = 100
_DEEPEST_HANG = 30
"""A list that opens further right than this is continued at the left."""
_NAMES_ALIGNED = ("SETS", "PATTERNS", "SOUNDS")
_MOST_PASSES = 10


def laid_out(source: Source) -> str:
    """A pass follows the line breaks that it reads, and changes some, so passes are repeated.

    A definition that has come onto one line, for example, is then aligned with its neighbours.
    """
    text = source.text
    for _ in range(_MOST_PASSES):
        before = text
        text = _one_pass(Source(source.name, before, source.path))
        if text == before:
            break
    else:
        raise error(f"its layout does not settle in {_MOST_PASSES} passes", Position(source))
    if _meaning(text) != _meaning(source.text):
        raise error("this file cannot be laid out without a change to it", Position(source))
    return text


def _one_pass(source: Source) -> str:
    page = _Page()
    section = ""
    for paragraph in _paragraphs(outline_of(source)):
        page.blank_line()
        name_widths = _name_widths(paragraph)
        for node, following, name_width in zip_longest(paragraph, paragraph[1:], name_widths):
            if node.kind == "header":
                section = node.text[1:-1].strip().upper()
            remark = following if following and following.is_remark else None
            page.top_level(node, remark, section, name_width)
    return page.text()


def _meaning(text: str) -> tuple[list[str], list[str]]:
    """Its code and its comments. A long comment may move up, but never past another."""
    tokens = list(tokens_of(text))
    code = [token for token in tokens if not token.startswith(";")]
    return code, [token for token in tokens if token.startswith(";")]


def _paragraphs(nodes: Sequence[Node]) -> Iterator[list[Node]]:
    """What stands between blank lines."""
    paragraph: list[Node] = []
    for node in nodes:
        if paragraph and (node.newlines > 1 or _starts_section(node, paragraph[-1])):
            yield paragraph
            paragraph = []
        paragraph.append(node)
    yield paragraph


def _starts_section(node: Node, previous: Node) -> bool:
    """A header gets a blank line above it, unless a comment introduces it."""
    is_introduced = previous.kind == "comment" and not previous.is_remark
    return node.kind == "header" and not is_introduced and not _must_stay(node)


def _name_widths(paragraph: Sequence[Node]) -> list[int]:
    """In a run of one-line definitions, each gets the width of the longest name."""
    widths = []
    for is_named, run in groupby(paragraph, lambda node: _is_named_line(node) or node.is_remark):
        nodes = list(run)
        names = [width(node.items[0].text) for node in nodes if is_named and node.items]
        widths += [max(names, default=0)] * len(nodes)
    return widths


def _is_named_line(node: Node) -> bool:
    is_named = len(node.items) > 1 and node.keyword[:1].isalpha()
    return is_named and node.is_one_line and width(node.flat) <= WIDTH


def _must_stay(node: Node) -> bool:
    return node.is_pinned and not node.newlines


class _Page:
    """The lines so far. The last is still being written."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.ends_in_comment = False
        self.moved_remark: Node | None = None

    def text(self) -> str:
        return "".join(f"{line.rstrip()}\n" for line in self.lines)

    @property
    def column(self) -> int:
        return width(self.lines[-1])

    def write(self, text: str) -> None:
        self.lines[-1] += text

    def new_line(self, indent: int) -> None:
        self.lines.append(" " * indent)
        self.ends_in_comment = False

    def blank_line(self) -> None:
        if self.lines:
            self.new_line(0)

    def comment(self, node: Node, indent: int) -> None:
        if node.newlines:
            self.new_line(indent)
            self.write(node.text)
        else:
            self.write(f"  {node.text}")
        self.ends_in_comment = True

    def top_level(self, node: Node, remark: Node | None, section: str, name_width: int) -> None:
        """``remark`` is the comment at the end of its line."""
        if node.kind == "comment":
            if node is not self.moved_remark:
                self.comment(node, 0)
            return
        if _must_stay(node):
            self.write(" ")
        else:
            self.new_line(0)
        first_line = len(self.lines) - 1
        if section == "TABLES" and _is_table(node.items[1:]) and node.items[0].kind == "atom":
            self.table(node, heading=1, indent=2, closers=0)
        elif section in _NAMES_ALIGNED and _is_named_line(node):
            aligned = _aligned(node, [name_width])
            self.write(aligned if width(aligned) <= WIDTH else node.flat)
        elif section == "SLOTS":
            rows_apart = 1 if node.keyword == "$CHANGE" else 2
            self.item(with_classes_in_columns(node), closers=0, rows_apart=rows_apart)
        elif section == "SOUNDS":
            self.item(with_arrows_in_line(node, WIDTH), closers=0, rows_apart=1)
        else:
            self.item(node, closers=0)
        is_too_long = remark and self.column + 2 + width(remark.text) > WIDTH
        if remark and is_too_long and not remark.is_pinned and not node.has_comments:
            self.lines.insert(first_line, remark.text)
            self.moved_remark = remark

    def item(self, node: Node, closers: int, rows_apart: int = 0) -> None:
        """``closers`` is how many brackets will follow it on its last line.

        Down to ``rows_apart`` levels, a list that needs several lines gives one to each list in it.
        """
        if not node.items or _fits(node, self.column, closers):
            self.write(node.flat)
        else:
            self._list(node, closers, rows_apart)

    def _list(self, node: Node, closers: int, rows_apart: int) -> None:
        indent = self._indent_inside(node)
        self.write("(")
        follows_long_list = False
        is_refilling = False
        for number, item in enumerate(node.items):
            own_closers = closers + 1 if number == len(node.items) - 1 else 0
            if item.kind == "comment":
                self._keep_blank_line(item)
                self.comment(item, indent)
                continue
            is_table = self._is_long_table(node, number)
            # Once a line of words has overflowed, the writer's later breaks would strand words.
            is_refilling = is_refilling and _is_word(item) and item.newlines < 2
            is_typed_break = item.newlines and (number or item.is_pinned) and not is_refilling
            stands_apart = is_table or (item.kind == "list" and (follows_long_list or rows_apart))
            overflows = not _fits(_beginning(item), self.column + 1, own_closers)
            if self.ends_in_comment or is_typed_break:
                self._keep_blank_line(item)
                self.new_line(indent)
            elif number and (overflows or stands_apart) and not _must_stay(item):
                self.new_line(indent)
                is_refilling = _is_word(item)
            elif number:
                self.write(" ")
            first_line = len(self.lines)
            if is_table:
                self.table(item, heading=0, indent=self.column + 1, closers=own_closers)
            else:
                self.item(item, own_closers, max(0, rows_apart - 1))
            follows_long_list = len(self.lines) > first_line
        self._close(indent)

    def _indent_inside(self, node: Node) -> int:
        """A little in from the bracket; but in a list of lists, or of stems, under the first."""
        if self.column > _DEEPEST_HANG:
            return self._indent_of_line() + 4
        is_data = self.lines[-1].endswith("(") or node.items[0].kind == "list"
        return self.column + (1 if is_data and self.column else 2)

    def _keep_blank_line(self, item: Node) -> None:
        if item.newlines > 1:
            self.blank_line()

    def _close(self, indent: int) -> None:
        if self.ends_in_comment:
            self.new_line(indent)
        self.write(")")

    def _is_long_table(self, node: Node, number: int) -> bool:
        """Are these the rows of a ``$FOR``, and do they need more than one line?"""
        if node.keyword != "$FOR" or number != 2 or node.items[1].kind != "list":
            return False
        rows = node.items[number]
        is_short = _fits(rows, self._indent_of_line() + 2, 0)
        return _is_table(rows.items) and not is_short and not _must_stay(rows)

    def _indent_of_line(self) -> int:
        return len(self.lines[-1]) - len(self.lines[-1].lstrip())

    def table(self, node: Node, heading: int, indent: int, closers: int) -> None:
        """A row to a line, in columns. So many items before the rows are its ``heading``."""
        self.write("(" + " ".join(item.flat for item in node.items[:heading]))
        rows = node.items[heading:]
        widths = _column_widths(rows, indent)
        for number, row in enumerate(rows):
            own_closers = closers + 1 if number == len(rows) - 1 else 0
            self._keep_blank_line(row)
            if row.kind == "comment":
                self.comment(row, indent)
                continue
            if number or heading or row.newlines > 1:
                self.new_line(indent)
            aligned = _aligned(row, widths)
            if row.is_one_line and indent + width(aligned) + own_closers <= WIDTH:
                self.write(aligned)
            else:
                self.item(row, own_closers)
        self._close(indent)


def _fits(node: Node, column: int, closers: int) -> bool:
    return node.is_one_line and column + width(node.flat) + closers <= WIDTH


def _is_word(node: Node) -> bool:
    """An atom, or an affix such as ``(ING)``."""
    return len(node.items) < 2 and node.is_one_line and not node.is_pinned


def _beginning(node: Node) -> Node:
    """What must fit on the line where a node starts: all of it, or its first item."""
    while not node.is_one_line and node.items[0].kind != "comment":
        node = node.items[0]
    return node if node.is_one_line else Node("atom", "(")


def _is_table(items: Sequence[Node]) -> bool:
    rows = [item for item in items if item.kind != "comment"]
    return bool(rows) and all(row.kind == "list" and not _must_stay(row) for row in rows)


def _column_widths(rows: Sequence[Node], indent: int) -> list[int]:
    """Of the rows that fit on a line."""
    short = [row for row in rows if row.is_one_line and indent + width(row.flat) < WIDTH - 2]
    columns = zip_longest(*(row.items for row in short), fillvalue=Node("atom"))
    return [max(width(cell.flat) for cell in column) for column in columns]


def _aligned(row: Node, widths: Sequence[int]) -> str:
    sizes = chain(widths, repeat(0))
    cells = [padded(cell.flat, next(sizes)) for cell in row.items]
    return "(" + " ".join(cells).rstrip(" ") + ")"
