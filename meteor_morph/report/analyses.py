"""The output of ``analyze`` and ``decompose``, one word at a time."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ..core.analyzer import Analyzer
from ..core.results import Analysis, Decomposition
from ..errors import Diagnostic, LimitError
from ..escapes import escaped, json_line, visible
from ..formats.tables import safe_cell
from ..formats.words import words_of
from ..language.categories import show
from ..language.syntax import quote

_REMEMBERED = 1 << 17


def show_analyses(word: str, analyses: Sequence[Analysis], format: str) -> str:
    if format == "text":
        text = word + "\n"
        for each in analyses:
            before, after = each._reading.line
            text += f"{before}{each._stem}{after}"
        return visible(text if analyses else text + "  no analysis\n")
    if format == "jsonl":
        return json_line({"word": word, "analyses": [each.to_json() for each in analyses]})
    if format == "sexp":
        pairs = (show(quote(each.stem), each.categorization) for each in analyses)
        return visible(show(quote(word), *pairs)) + "\n"
    return _rows(
        word, [(a.decomposition, a.categorization + "\tguess" * a.guess) for a in analyses]
    )


def _rows(word: str, found: Sequence[tuple[Decomposition, str]]) -> str:
    """Rows of a vocabulary. No row can hold an empty word."""
    rows = [
        f"{safe_cell(each.written(word))}\t{visible(rest)}".rstrip("\t") for each, rest in found
    ]
    return "".join(f"{safe_cell(escaped(word))}\t{row}\n" for row in rows or ["-"] if word)


def show_decompositions(word: str, found: Sequence[Decomposition], format: str) -> str:
    if format == "text":
        return visible("\n  ".join([word, *([*map(str, found)] or ["no decomposition"])])) + "\n"
    if format == "jsonl":
        return json_line({"word": word, "decompositions": [each.to_json() for each in found]})
    if format == "sexp":
        return visible(show(quote(word), *map(_sexp, found))) + "\n"
    return _rows(word, [(each, "") for each in found])


def _sexp(found: Decomposition) -> str:
    before, after = ([show(quote(name)) for name in side] for side in found[1:])
    return show(*before, quote(found.stem), *after)


class Listing(dict[str, str]):
    """Turns a list of words, or a block of running text, into output.

    Running text repeats itself, so the output for each piece between spaces is remembered.
    """

    def __init__(
        self,
        analyzer: Analyzer,
        format: str,
        decompose: bool = False,
        pos: str | None = None,
        guess: bool = False,
    ) -> None:
        self.analyzer, self.format = analyzer, format
        self.decompose, self.pos, self.guess = decompose, pos, guess
        self.errors: list[Diagnostic] = []

    def __call__(self, batch: Iterable[str] | str) -> tuple[str, list[Diagnostic]]:
        self.errors = []
        if isinstance(batch, str):
            return "".join(map(self.__getitem__, batch.split())), self.errors
        return "".join(map(self._word, batch)), self.errors

    def __missing__(self, piece: str) -> str:
        if piece.isalpha() or (words := words_of(piece)) == [piece]:
            text = self._word(piece)
        else:
            text = "".join(map(self.__getitem__, words))
        if len(self) >= _REMEMBERED:
            self.clear()
        if not self.errors:
            self[piece] = text
        return text

    def _word(self, word: str) -> str:
        try:
            if self.decompose:
                return show_decompositions(word, self.analyzer.decompose(word), self.format)
            analyses = self.analyzer.analyze(word, self.pos, self.guess)
            return show_analyses(word, analyses, self.format)
        except LimitError as fault:
            self.errors += fault.diagnostics
            line: dict[str, Any] = {"word": word}
            line["decompositions" if self.decompose else "analyses"] = []
            line["error"] = fault.diagnostics[0].message
            return json_line(line) if self.format == "jsonl" else ""
