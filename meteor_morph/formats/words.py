"""Word lists and running text, streamed in batches."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from .conllu import is_token_line
from .files import PathLike, read_blocks

_JOINERS = "'-\u200c\u200d"
_PUNCTUATION = "\"'()[],.;:!?"


class _Kinds(dict[int, str]):
    """A table for ``str.translate``: a letter is a, a digit 9, a joiner -, a point or comma ."""

    def __missing__(self, code: int) -> str:
        character = chr(code)
        if is_word(character):
            kind = "9" if character.isdigit() else "a"
        else:
            kind = "-" if character in _JOINERS else "." if character in ".," else "!"
        self[code] = kind
        return kind


_KINDS = _Kinds()
_TOKEN = re.compile(r"[a9]+(?:(?:-|(?<=9)\.(?=9))[a9]+)*|.")


def read_words(path: PathLike, encoding: str | None = None) -> Iterator[list[str]]:
    """One word a line. Blank lines and ``# comments`` are skipped; a vocabulary gives its words."""
    if Path(path).suffix.lower() in (".csv", ".tsv"):
        from .vocabulary import read_vocabulary_words

        yield read_vocabulary_words(Path(path), encoding)
        return
    for block in read_blocks(path, encoding):
        yield words_in(block)


def words_in(block: str) -> list[str]:
    """The first column of each line; of CoNLL-U, the form of each word."""
    lines = [line for line in map(str.strip, block.split("\n")) if line and line[:2] != "# "]
    if "\t" not in block:
        return lines
    cells = (line.split("\t")[is_token_line(line)] for line in lines)
    return [cell.strip() for cell in cells]


def tokens(piece: str) -> list[str]:
    """Split text without spaces into words and punctuation marks.

    A word is a run of letters, marks and digits in any script. It keeps an apostrophe or hyphen
    between two such runs, and a point or comma between digits.
    """
    if piece.isalnum():
        return [piece]
    found = _TOKEN.finditer(piece.translate(_KINDS))
    return [piece[match.start() : match.end()] for match in found]


def words_of(piece: str) -> list[str]:
    """The tokens that are not punctuation."""
    bare = piece.strip(_PUNCTUATION)
    return [bare] if bare.isalnum() else list(filter(is_word, tokens(piece)))


def is_word(token: str) -> bool:
    return unicodedata.category(token[0])[0] in "LMN"


def sentences(block: str) -> Iterator[list[tuple[str, bool]]]:
    """Each token with whether a space follows it. A line, or a final . ! or ?, ends a sentence."""
    for line in block.split("\n"):
        sentence: list[tuple[str, bool]] = []
        for piece in line.split():
            *joined, last = tokens(piece)
            sentence += [*((token, False) for token in joined), (last, True)]
            if last in ".!?":
                yield sentence
                sentence = []
        if sentence:
            yield sentence
