"""Word lists and running text, streamed in batches."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path

from ..base.errors import Source
from ..base.escapes import unescaped
from ..base.files import PathLike, display_name, read_blocks
from ..base.limits import REMEMBERED
from .conllu import is_conllu, tokens_in
from .spreadsheets import TABLES
from .tables import plain_cell

_JOINERS = "'-\u200c\u200d"
_PUNCTUATION = "\"'()[],.;:!?"


@lru_cache(REMEMBERED)
def _kind(signs: str, character: str) -> str:
    """A letter is a, a digit 9, a joiner -, and a point or comma ."""
    if is_word(character) or character in signs:
        return "9" if character.isdigit() else "a"
    return "-" if character in _JOINERS else "." if character in ".," else "!"


_TOKEN = re.compile(r"[a9]+(?:(?:-|(?<=9)\.(?=9))[a9]+)*|.")


def read_words(path: PathLike, encoding: str | None = None) -> Iterator[list[str]]:
    """One word a line, less ``# comments``. A vocabulary or a treebank gives its words."""
    if Path(path).suffix.lower() in TABLES:
        from .vocabulary import read_vocabulary_words

        yield read_vocabulary_words(Path(path), encoding)
        return
    blocks = read_blocks(path, encoding)
    start = next(blocks, "")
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


def tokens(piece: str, signs: str = "") -> list[str]:
    """Split text without spaces into words and punctuation marks.

    A word is a run of letters, marks and digits in any script. It keeps an apostrophe or hyphen
    between two such runs, and a point or comma between digits. ``signs`` count as letters.
    """
    if piece.isalnum():
        return [piece]
    found = _TOKEN.finditer("".join([_kind(signs, each) for each in piece]))
    return [piece[match.start() : match.end()] for match in found]


def words_of(piece: str, signs: str = "") -> list[str]:
    """The tokens that are not punctuation."""
    bare = piece.strip(_PUNCTUATION)
    if bare.isalnum() and not signs:
        return [bare]
    return [token for token in tokens(piece, signs) if any(map(is_word, token))]


def is_word(token: str) -> bool:
    return unicodedata.category(token[0])[0] in "LMN"


def sentences(block: str, signs: str = "") -> Iterator[list[tuple[str, bool]]]:
    """Each token with whether a space follows it. A line, or a final . ! or ?, ends a sentence."""
    for line in block.split("\n"):
        sentence: list[tuple[str, bool]] = []
        for piece in line.split():
            *joined, last = tokens(piece, signs)
            sentence += [*((token, False) for token in joined), (last, True)]
            if last in ".!?":
                yield sentence
                sentence = []
        if sentence:
            yield sentence
