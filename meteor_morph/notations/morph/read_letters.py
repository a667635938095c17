"""Typing the lists of ``[LETTERS]``, which a ``.twolevel`` file writes after ``Letters``."""

from __future__ import annotations

import unicodedata
from dataclasses import replace

from ...base.alphabet import Alphabet
from ...base.errors import error, suggest
from .read_categories import items, read_each, text
from .syntax import Atom, Form, head

LETTER_SETTINGS = {
    "CAPITALS": "(CAPITALS (I ı) (İ i))",
    "CASE-MATTERS": "(CASE-MATTERS)",
    "RECASE": "(RECASE), or (RECASE ß)",
    "NAMES-AS-WRITTEN": "(NAMES-AS-WRITTEN)",
    "CONVERT": '(CONVERT ("ae" ä))',
    "UNITS": "(UNITS ng ny)",
    "MARKS": "(MARKS á à), for the marks on these letters",
    "EQUAL": "(EQUAL е ё)",
    "IGNORE": "(IGNORE á -), for the mark on that letter and the hyphen",
    "WORD-SIGNS": """(WORD-SIGNS "'")""",
}


def with_setting(alphabet: Alphabet, form: Form) -> Alphabet:
    name = head(form)
    if name not in LETTER_SETTINGS:
        hint = suggest(name, LETTER_SETTINGS, "use " + ", ".join(LETTER_SETTINGS))
        raise error("this says nothing about letters", form.pos, hint)
    example = LETTER_SETTINGS[name]
    fewest = {"CASE-MATTERS": 1, "NAMES-AS-WRITTEN": 1, "RECASE": 1, "EQUAL": 3}.get(name, 2)
    values = items(form, f"{name} with its letters", example, fewest)[1:]
    if name == "RECASE" and [text(value, "a letter") for value in values] in ([], ["ß"]):
        return replace(alphabet, case_matters=True, recases=True, sharp_s=bool(values))
    if fewest == 1 and values:
        raise error(f"{name} takes no such value", values[0].pos, f"write {example}")
    if name == "CASE-MATTERS":
        return replace(alphabet, case_matters=True)
    if name == "NAMES-AS-WRITTEN":
        return replace(alphabet, names_as_written=True)
    if name == "CONVERT":
        return replace(alphabet, conversions=alphabet.conversions + read_each(_conversion, values))
    if name == "CAPITALS":
        return replace(alphabet, capitals=alphabet.capitals + read_each(_pair, values))
    words = read_each(lambda value: text(value, "a letter"), values)
    if name == "UNITS":
        return replace(alphabet, units=alphabet.units + words)
    if name == "EQUAL":
        first, *others = map(alphabet.lower, words)
        return replace(alphabet, equal=(*alphabet.equal, *((other, first) for other in others)))
    if name == "WORD-SIGNS":
        return replace(alphabet, signs=alphabet.signs + "".join(words))
    if name == "IGNORE":
        return replace(
            alphabet, ignored=alphabet.ignored + "".join(_marks(word) or word for word in words)
        )
    for value, word in zip(values, words, strict=True):
        if not _marks(word):
            raise error(f"{word} has no combining mark", value.pos, f"as in {example}")
    return replace(alphabet, marks=alphabet.marks + "".join(map(_marks, words)))


def _pair(form: Form) -> tuple[str, str]:
    letters = read_each(
        lambda one: text(one, "a letter"), items(form, "a pair of letters", "(I ı)", 2)
    )
    if len(letters) != 2 or letters[0].islower() or letters[1].isupper():
        raise error("a capital and then its small letter belong here", form.pos, "as in (I ı)")
    return letters[0], letters[1]


def _conversion(form: Form) -> tuple[str, str]:
    typed, read, *more = items(form, "a string and what it is read as", '("ae" ä)', 2)
    if more or not isinstance(read, Atom):
        raise error("a string and what it is read as belong here", form.pos, 'as in ("ae" ä)')
    return text(typed, "a string"), read.text


def _marks(word: str) -> str:
    """A mark is hard to read alone, so it may be written on any letter."""
    parts = unicodedata.normalize("NFD", word)
    return "".join(part for part in parts if unicodedata.category(part)[0] == "M")
