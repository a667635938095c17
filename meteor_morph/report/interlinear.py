"""Interlinear glosses: each word over its gloss, in columns.

kitap-lar-ımız-dan  biri
kitap-PL-P1PL-ABL   biri
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from ..analyzer import Analyzer
from ..base.addresses import is_address
from ..base.errors import Diagnostic, LimitError, width
from ..base.escapes import visible
from ..base.limits import REMEMBERED
from ..workbench.text.signs import is_word
from ..workbench.text.tokens import Sentence, Tokenizer

_LINE = 80
_GAP = "  "

Glossed = tuple[str, str]
"""A word with its hyphens, and its gloss."""


def glossed(morphs: Iterable[tuple[str, str]]) -> Glossed:
    """A piece that is a word of its own, as an auxiliary may be, has a space for its hyphen."""
    form = gloss = ""
    for piece, label in morphs:
        if not form:
            form = piece
            gloss = label
            continue
        joint = " " if piece.startswith(" ") or form.endswith(" ") else "-"
        form = form.rstrip(" -") + joint + piece.lstrip(" -")
        gloss += joint + label
    return form, gloss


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
        sentences = (own for line in batch.split("\n") for own in tokenizer.sentences(line))
        return "".join(interlinear(self._sentence(own, errors)) for own in sentences), errors

    def _sentence(self, sentence: Sentence, errors: list[Diagnostic]) -> list[Glossed]:
        """A sign stays with its word, and has no gloss."""
        columns: list[Glossed] = []
        is_spaced = True
        for token, has_space_after in sentence:
            form, gloss = self._word(token, errors) if is_word(token) else (token, "")
            if not is_spaced and not (gloss and columns[-1][1]):
                earlier_form, earlier_gloss = columns.pop()
                form = earlier_form + form
                gloss = earlier_gloss + gloss
            columns.append((form, gloss))
            is_spaced = has_space_after
        return columns

    def _word(self, word: str, errors: list[Diagnostic]) -> Glossed:
        try:
            return _glossed(self, word)
        except LimitError as fault:
            errors += fault.diagnostics
            return word, "?"


@lru_cache(4 * REMEMBERED)
def _glossed(glosser: Glosser, word: str) -> Glossed:
    """A guessed stem is marked with a question mark."""
    analyzer = glosser.analyzer
    analyses = () if is_address(word) else analyzer.analyze(word, glosser.pos, glosser.guess)
    form, gloss = glossed(analyzer.morphs_in(word, analyses))
    return form, f"?{gloss}" if analyses and analyses[0].guess else gloss


@lru_cache(1)
def _tokenizer(analyzer: Analyzer) -> Tokenizer:
    return Tokenizer(analyzer)
