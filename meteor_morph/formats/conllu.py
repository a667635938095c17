"""CoNLL-U: reading its tokens, and writing sentences."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..base.errors import Position, Source, error

EMPTY = "_"
_ID = re.compile(r"\d+([-.]\d+)?")
_DECLARATION = re.compile(r"\s*#\s*global\.columns\s*=(.*)")


class Token(NamedTuple):
    id: str
    form: str
    lemma: str = EMPTY
    upos: str = EMPTY
    xpos: str = EMPTY
    feats: str = EMPTY
    head: str = EMPTY
    deprel: str = EMPTY
    deps: str = EMPTY
    misc: str = EMPTY

    @property
    def is_word(self) -> bool:
        """Not a range such as ``1-2``, nor an empty node such as ``8.1``."""
        return self.id.isdigit()

    @property
    def features(self) -> dict[str, str]:
        return _pairs(self.feats)

    @property
    def correct_form(self) -> str | None:
        """What a misspelt word was meant to be."""
        return _pairs(self.misc).get("CorrectForm")

    def __str__(self) -> str:
        return "\t".join(self)


class Layout:
    """The columns of a file: those of CoNLL-U, or those that CoNLL-U Plus declares."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.names: Sequence[str] = Token._fields

    def read(self, line: str, number: int) -> Token | None:
        """None for a comment or a blank line."""
        if declared := _DECLARATION.match(line):
            self.names = declared[1].lower().split()
            if "form" not in self.names:
                raise error("these columns have no FORM", Position(self.source, number))
        if not line.strip() or line.lstrip().startswith("#"):
            return None
        cells = [cell.strip(" ") or EMPTY for cell in line.strip().split("\t")]
        named = {"id": "1"} | dict(zip(self.names, cells, strict=False))
        if len(cells) != len(self.names) or not _ID.fullmatch(named["id"]):
            hint = f"a token has a number and {len(self.names) - 1} more columns, separated by tabs"
            pos = Position(self.source, number)
            raise error("this is not a line of CoNLL-U", pos, f"{hint}; this has {len(cells)}")
        return Token(*(named.get(name, EMPTY) for name in Token._fields))

    def rewritten(self, line: str, old: Token, new: Token) -> str:
        """The line with the cells in which the tokens differ."""
        cells = line.split("\t")
        for name, before, after in zip(Token._fields, old, new, strict=True):
            if before != after and name in self.names:
                cells[self.names.index(name)] = after
        return "\t".join(cells)


def is_conllu(name: str, first_lines: Iterable[str]) -> bool:
    def tells(line: str) -> bool:
        cells = line.strip().split("\t")
        is_token = len(cells) == len(Token._fields) and _ID.fullmatch(cells[0].strip())
        return bool(is_token or _DECLARATION.match(line))

    return name.lower().endswith((".conllu", ".conllup")) or any(map(tells, first_lines))


def tokens_in(lines: Iterable[str], source: Source) -> Iterator[Token]:
    """The words, without ranges and empty nodes."""
    layout = Layout(source)
    tokens = (layout.read(line, number) for number, line in enumerate(lines, 1))
    return (token for token in tokens if token and token.is_word)


def surface(lines: Sequence[Token]) -> Iterator[tuple[Token, list[Token]]]:
    """Each token as it is written, with the words that it stands for."""
    words = {int(line.id): line for line in lines if line.is_word}
    covered = 0
    for line in lines:
        first, _, last = line.id.partition("-")
        if last:
            covered = int(last)
            yield line, [word for number, word in words.items() if int(first) <= number <= covered]
        elif line.is_word and int(first) > covered:
            yield line, [line]


def texts_in(lines: Iterable[str], source: Source) -> Iterator[tuple[str, list[Token]]]:
    """Each sentence that has a ``# text``, with its lines."""
    layout = Layout(source)
    text = ""
    tokens: list[Token] = []
    for number, line in enumerate([*lines, ""], 1):
        if token := layout.read(line, number):
            tokens.append(token)
        elif comment := re.match(r"\s*#\s*text\s*=(.*)", line):
            text = comment[1].strip()
        elif not line.strip() and tokens:
            if text:
                yield text, tokens
            text = ""
            tokens = []


def _pairs(cell: str) -> dict[str, str]:
    pairs = (pair.partition("=") for pair in cell.split("|"))
    return {name: value for name, _, value in pairs if value}


def show_features(features: Mapping[str, str]) -> str:
    return "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower)) or EMPTY


def show_sentence(number: int, tokens: Sequence[Token]) -> str:
    spaced = (
        token.form + ("" if "SpaceAfter=No" in token.misc else " ") for token, _ in surface(tokens)
    )
    text = "".join(spaced).rstrip()
    return (
        f"# sent_id = {number}\n# text = {text}\n"
        + "".join(f"{token}\n" for token in tokens)
        + "\n"
    )
