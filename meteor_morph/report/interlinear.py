"""Interlinear glosses: each word over its gloss, in columns.

kitap-lar-ımız-dan     biri
kitap-PL-1PL.POSS-ABL  biri
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

from ..analyzer import Analyzer
from ..base.addresses import is_address
from ..base.errors import Diagnostic, LimitError, width
from ..base.escapes import visible
from ..base.limits import REMEMBERED
from ..glossing.lines import Glossed, glossed, signs_of
from ..glossing.morphs import Piece, pieces_of
from ..workbench.text.signs import is_word
from ..workbench.text.tokens import Sentence, Tokenizer

_LINE = 80
_GAP = "  "


def interlinear(words: Iterable[Glossed]) -> str:
    """Pairs of lines, each with a blank line after it."""
    text = ""
    for row in _rows((visible(form), visible(gloss)) for form, gloss in words):
        for side in (0, 1):
            cells = (word[side] + " " * (_room(word) - width(word[side])) for word in row)
            text += _GAP.join(cells).rstrip() + "\n"
        text += "\n"
    return text


def _room(word: Glossed) -> int:
    return max(map(width, word))


def _rows(words: Iterable[Glossed]) -> Iterator[list[Glossed]]:
    row: list[Glossed] = []
    used = 0
    for word in words:
        if row and used + _room(word) > _LINE:
            yield row
            row = []
            used = 0
        row.append(word)
        used += _room(word) + len(_GAP)
    if row:
        yield row


@dataclass(frozen=True, eq=False)
class Glosser:
    """Turns a list of words, each on its own, or a block of running text into lines and errors."""

    analyzer: Analyzer
    pos: str | None = None
    guess: bool = False

    def __call__(self, batch: Iterable[str] | str) -> tuple[str, list[Diagnostic]]:
        errors: list[Diagnostic] = []
        if not isinstance(batch, str):
            return "".join(interlinear([self._word(word, errors)]) for word in batch), errors
        tokenizer = _tokenizer(self.analyzer)
        sentences = chain.from_iterable(map(tokenizer.sentences, batch.split("\n")))
        blocks = [interlinear(self._sentence(sentence, errors)) for sentence in sentences]
        return "".join(blocks), errors

    def _sentence(self, sentence: Sentence, errors: list[Diagnostic]) -> list[Glossed]:
        """A sign stays with its word, and has no gloss. A dash stands on both lines."""
        columns: list[Glossed] = []
        is_spaced = True
        has_word = False
        for token, has_space_after in sentence:
            form, gloss = self._word(token, errors) if is_word(token) else (token, signs_of(token))
            if is_spaced or (has_word and is_word(token)):
                has_word = False
            else:
                earlier_form, earlier_gloss = columns.pop()
                form = earlier_form + form
                gloss = earlier_gloss + gloss
            columns.append((form, gloss))
            has_word |= is_word(token)
            is_spaced = has_space_after
        return columns

    def _word(self, word: str, errors: list[Diagnostic]) -> Glossed:
        try:
            return _glossed(self, word)
        except LimitError as fault:
            errors += fault.diagnostics
            return glossed([Piece(word, "?")])


@lru_cache(4 * REMEMBERED)
def _glossed(glosser: Glosser, word: str) -> Glossed:
    """A guessed stem is marked with a question mark."""
    analyzer = glosser.analyzer
    analyses = () if is_address(word) else analyzer.analyze(word, glosser.pos, glosser.guess)
    if not analyses:
        return glossed([Piece(word, "?")])
    try:
        form, gloss = glossed(pieces_of(word, analyses[0], analyzer.engine, analyzer.ruleset))
    except LimitError as fault:
        raise fault.naming(word) from None
    return form, f"?{gloss}" if analyses[0].guess else gloss


@lru_cache(1)
def _tokenizer(analyzer: Analyzer) -> Tokenizer:
    return Tokenizer(analyzer)
