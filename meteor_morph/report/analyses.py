"""The output of ``analyze`` and ``decompose``, one word at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

from ..analyzer import Analyzer
from ..base.addresses import is_address
from ..base.errors import Diagnostic, LimitError
from ..base.escapes import escaped, json_line, visible
from ..base.limits import REMEMBERED
from ..formats.tables import safe_cell
from ..model.categories import quote, show
from ..model.results import Analysis, Decomposition

if TYPE_CHECKING:
    from ..workbench.text.tokens import Tokenizer


def show_analyses(word: str, analyses: Sequence[Analysis], format: str) -> str:
    if format == "text":
        text = word + "\n"
        for each in analyses:
            before, after = each.reading.line
            text += f"{before}{each.stem}{after}"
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


@dataclass(frozen=True, eq=False)
class Printer:
    """Turns a list of words, or a block of running text, into output and errors."""

    analyzer: Analyzer
    format: str
    decompose: bool = False
    pos: str | None = None
    guess: bool = False

    def __call__(self, batch: Iterable[str] | str) -> tuple[str, list[Diagnostic]]:
        if isinstance(batch, str):
            tokenizer, show = _pieces(self)
            pieces = tokenizer.pieces(batch)
            with suppress(LimitError):
                return "".join(map(show, pieces)), []
            batch = [word for piece in pieces for word in tokenizer.words(piece)]
        texts, errors = [], list[Diagnostic]()
        for word in batch:
            try:
                texts.append(self.word(word))
            except LimitError as fault:
                errors += fault.diagnostics
                key = "decompositions" if self.decompose else "analyses"
                line = {"word": word, key: [], "error": fault.diagnostics[0].message}
                texts.append(json_line(line) if self.format == "jsonl" else "")
        return "".join(texts), errors

    def word(self, word: str) -> str:
        if self.decompose:
            return show_decompositions(word, self.analyzer.decompose(word), self.format)
        return show_analyses(word, self.analyzer.analyze(word, self.pos, self.guess), self.format)


@lru_cache(1)
def _pieces(printer: Printer) -> tuple[Tokenizer, Callable[[str], str]]:
    """Running text repeats itself, so the output for each piece between spaces is remembered."""
    from ..workbench.text.tokens import Tokenizer

    tokenizer = Tokenizer(printer.analyzer)

    @lru_cache(4 * REMEMBERED)
    def word(token: str) -> str:
        if not is_address(token):
            return printer.word(token)
        return (show_decompositions if printer.decompose else show_analyses)(
            token, (), printer.format
        )

    @lru_cache(4 * REMEMBERED)
    def show(piece: str) -> str:
        return word(piece) if piece.isalpha() else "".join(map(word, tokenizer.words(piece)))

    return tokenizer, show
