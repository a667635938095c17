"""From the words, files and pipes of ``analyze`` and ``decompose`` to their output, as a stream."""

from __future__ import annotations

import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, count
from typing import NamedTuple

import click

from ..analyzer import Analyzer
from ..base.alphabet import Alphabet
from ..base.errors import Diagnostic
from ..base.files import display_name, read_blocks, read_lines
from ..base.processes.parallel import map_batches
from ..base.text import normalize
from ..formats.conllu import Token, is_conllu, show_sentence
from ..formats.words import is_table, read_words, words_in_blocks
from .output import UNUSABLE, complain, write_data

Printing = Callable[[list[str] | str], tuple[str, list[Diagnostic]]]
"""From a batch to its output and its errors."""


class Input(NamedTuple):
    words: tuple[str, ...]
    files: tuple[str, ...]
    running_text: bool
    encoding: str | None

    @property
    def is_short(self) -> bool:
        return not self.files and sum(map(len, self.words)) < 200


def gather(
    words: tuple[str, ...], files: tuple[str, ...], text: bool, encoding: str | None
) -> Input:
    if not words and not files:
        if sys.stdin.isatty():
            raise click.UsageError("give some words, a file with -i, or a pipe")
        files = ("-",)
    return Input(words, files, text, encoding)


def batches(given: Input, alphabet: Alphabet) -> Iterator[list[str] | str]:
    """Lists of words, or blocks of running text."""
    if given.words:
        words = list(map(alphabet.normalized, given.words))
        yield " ".join(words) if given.running_text else words
    for file in given.files:
        if given.running_text:
            yield from read_blocks(file, given.encoding, exact=alphabet.exact)
        else:
            yield from read_words(file, given.encoding, alphabet.exact)


def write_words(printer: Printing, given: Input, alphabet: Alphabet, jobs: int | None) -> int:
    status = 0
    for text, errors in map_batches(printer, batches(given, alphabet), jobs):
        sys.stdout.write(text)
        complain(errors)
        status = UNUSABLE if errors else status
    return status


def write_conllu(analyzer: Analyzer, given: Input, overwrite: bool) -> int:
    """CoNLL-U input is filled in. Other input becomes sentences, or one sentence for each word."""
    from ..workbench.text.tagging import fill_conllu
    from ..workbench.text.tokens import Tokenizer
    from ..workbench.text.words import Splitter

    tokenizer = Tokenizer(analyzer)
    splitter = Splitter(analyzer)
    errors: list[Diagnostic] = []
    numbers = count(1)

    def write_sentence(sentence: list[Token]) -> None:
        write_data(show_sentence(next(numbers), sentence))

    def write_each(batches: Iterable[list[str]]) -> None:
        for word in chain.from_iterable(batches):
            write_sentence(splitter.tag_word(" ".join(word.split()), errors))

    def write(typed: Iterable[str]) -> None:
        lines = (unicodedata.normalize("NFC", line).replace("\ufeff", "") for line in typed)
        if not given.running_text:
            write_each(words_in_blocks(normalize(line) + "\n" for line in lines))
            return
        for line in lines:
            for sentence in tokenizer.sentences(line):
                write_sentence(splitter.tag(sentence, errors))

    write([" ".join(given.words)] if given.running_text else given.words)
    for file in given.files:
        if is_table(file) and not given.running_text and not _is_treebank(file, given.encoding):
            write_each(read_words(file, given.encoding))
            continue
        lines = read_lines(file, given.encoding, raw=True)
        start = _up_to_first_row(lines)
        if is_conllu(file, start):
            name = display_name(file)
            whole = chain(start, lines)
            filled = fill_conllu(analyzer, whole, overwrite=overwrite, name=name, errors=errors)
            for line in filled:
                write_data(line + "\n")
        else:
            write(chain(start, lines))
    complain(errors)
    return UNUSABLE if errors else 0


def _up_to_first_row(lines: Iterator[str]) -> list[str]:
    start = []
    for line in lines:
        start.append(line)
        if line.strip() and not line.lstrip().startswith("#"):
            break
    return start


def _is_treebank(file: str, encoding: str | None) -> bool:
    """CoNLL-U may be saved under the name of a table."""
    if not file.lower().endswith(".tsv"):
        return False
    return is_conllu(file, _up_to_first_row(read_lines(file, encoding, raw=True)))
