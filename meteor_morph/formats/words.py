"""Word lists, streamed in batches."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from ..base.errors import Source
from ..base.escapes import unescaped
from ..base.files import PathLike, display_name, read_blocks
from ..base.foreign import refuse_foreign
from .conllu import is_conllu, tokens_in
from .spreadsheets import TABLES
from .tables import plain_cell


def read_words(
    path: PathLike, encoding: str | None = None, exact: bool = False
) -> Iterator[list[str]]:
    """One word a line, less ``# comments``. A vocabulary or a treebank gives its words."""
    if Path(path).suffix.lower() in TABLES:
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
        yield from map(words_in, chain([start], blocks))


def _lines(block: str) -> list[str]:
    return block.removesuffix("\n").split("\n")


def words_in(block: str) -> list[str]:
    """The first column of each line."""
    lines = [line for line in map(str.strip, block.split("\n")) if line and line[:2] != "# "]
    if "\t" not in block:
        return lines
    return [unescaped(plain_cell(line.partition("\t")[0])) for line in lines]
