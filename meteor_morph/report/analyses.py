"""The output of ``analyze`` and ``decompose``, one word at a time.

In ``tsv``, *cats* is the row ``cats  cat+(S)  (N (NUM PL))``, which a vocabulary can hold.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Literal, assert_never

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


Format = Literal["text", "tsv", "sexp", "jsonl"]


def show_analyses(word: str, analyses: Sequence[Analysis], format: Format) -> str:
    match format:
        case "text":
            text = word + "\n"
            for analysis in analyses:
                before, after = analysis.reading.line
                text += f"{before}{analysis.stem}{after}"
            return visible(text if analyses else text + "  no analysis\n")
        case "jsonl":
            objects = [analysis.to_json() for analysis in analyses]
            return json_line({"word": word, "analyses": objects})
        case "sexp":
            pairs = (show(quote(analysis.stem), analysis.categorization) for analysis in analyses)
            return visible(show(quote(word), *pairs)) + "\n"
        case "tsv":
            return _rows(word, [_cells(word, analysis) for analysis in analyses])
        case _:
            assert_never(format)


def _cells(word: str, analysis: Analysis) -> str:
    reading = analysis.reading
    is_plain = analysis.stem.isalnum() and word.isalnum()
    if is_plain and _are_plain(reading.prefixes, reading.suffixes):
        morphemes = analysis.morphemes
    else:
        morphemes = safe_cell(analysis.decomposition.written(word))
    cells = f"{morphemes}\t{_visible(reading.categorization)}"
    return f"{cells}\tguess" if reading.guess else cells


_visible = lru_cache(REMEMBERED)(visible)


@lru_cache(REMEMBERED)
def _are_plain(prefixes: tuple[str, ...], suffixes: tuple[str, ...]) -> bool:
    """Can these affixes be written as they are, around any stem of letters and digits?"""
    example = Decomposition("a", prefixes, suffixes)
    return safe_cell(example.written("a")) == str(example)


def _rows(word: str, rests: Sequence[str]) -> str:
    """Rows of a vocabulary, from what follows the word in each. No row can hold an empty word."""
    if not word:
        return ""
    first_cell = safe_cell(escaped(word))
    return "".join([f"{first_cell}\t{rest}\n" for rest in rests or ["-"]])


def show_decompositions(word: str, found: Sequence[Decomposition], format: Format) -> str:
    match format:
        case "text":
            lines = list(map(str, found)) or ["no decomposition"]
            return visible("\n  ".join([word, *lines])) + "\n"
        case "jsonl":
            objects = [decomposition.to_json() for decomposition in found]
            return json_line({"word": word, "decompositions": objects})
        case "sexp":
            return visible(show(quote(word), *map(_sexp, found))) + "\n"
        case "tsv":
            return _rows(word, [safe_cell(decomposition.written(word)) for decomposition in found])
        case _:
            assert_never(format)


def _sexp(found: Decomposition) -> str:
    prefixes = [show(quote(name)) for name in found.prefixes]
    suffixes = [show(quote(name)) for name in found.suffixes]
    return show(*prefixes, quote(found.stem), *suffixes)


@dataclass(frozen=True, eq=False)
class Printer:
    """Turns a list of words, or a block of running text, into output and errors."""

    analyzer: Analyzer
    format: Format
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
        texts = []
        errors: list[Diagnostic] = []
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
        if printer.decompose:
            return show_decompositions(token, (), printer.format)
        return show_analyses(token, (), printer.format)

    @lru_cache(4 * REMEMBERED)
    def show(piece: str) -> str:
        return word(piece) if piece.isalpha() else "".join(map(word, tokenizer.words(piece)))

    return tokenizer, show
