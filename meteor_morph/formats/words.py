"""Word lists, streamed in batches."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path

from ..base.errors import Source
from ..base.escapes import unescaped
from ..base.files import PathLike, display_name, read_blocks
from ..base.foreign import refuse_foreign
from .conllu import is_conllu, tokens_in
from .tables import TABLES, cells_by_row, ends_in_a_cell, plain_cell

_LONGEST_ROW = 1 << 17
"""In characters. A quote that has been open for so long is no cell's."""


def is_table(path: PathLike) -> bool:
    return Path(path).suffix.lower() in TABLES


def read_words(
    path: PathLike, encoding: str | None = None, exact: bool = False
) -> Iterator[list[str]]:
    """One word a line, less ``# comments``. A vocabulary or a treebank gives its words."""
    if is_table(path):
        from .vocabulary import read_vocabulary_words

        yield read_vocabulary_words(Path(path), encoding, exact)
        return
    blocks = read_blocks(path, encoding, exact=exact)
    start = next(blocks, "")
    refuse_foreign(Source(display_name(path), start), "a word list")
    if is_conllu(str(path), start.split("\n", 200)[:200]):
        lines = (line for block in chain([start], blocks) for line in _lines(block))
        forms = (token.form for token in tokens_in(lines, Source(display_name(path))))
        while batch := list(islice(forms, 5000)):
            yield batch
    else:
        yield from words_in_blocks(chain([start], blocks))


def _lines(block: str) -> list[str]:
    return block.removesuffix("\n").split("\n")


def words_in_blocks(blocks: Iterable[str]) -> Iterator[list[str]]:
    """A block that ends inside a quoted cell waits for the next."""
    held = ""
    for block in blocks:
        held += block
        if not ends_in_a_cell(held[-_LONGEST_ROW:]):
            yield words_in(held)
            held = ""
    if held:
        yield words_in(held)


def words_in(block: str) -> list[str]:
    """The first column of each row."""
    lines = block.split("\n")
    if "\t" not in block:
        return [line for line in map(str.strip, lines) if line and line[:2] != "# "]
    rows = (cells for _, cells, _ in cells_by_row(lines, "\t"))
    firsts = (next(filter(None, map(str.strip, cells)), "") for cells in rows)
    return [unescaped(plain_cell(cell)) for cell in firsts if cell and cell[:2] != "# "]
