"""Typing the lists of ``[LETTERS]``, which a ``.twolevel`` file writes after ``Letters``."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from ....base.alphabet import Alphabet
from ....base.conversions import Conversion, Conversions
from ....base.errors import error, suggest
from ..syntax import Atom, Form, head, keyword
from .categories import items, read_each, text

LETTER_SETTINGS = {
    "CAPITALS": "(CAPITALS (I ı) (İ i))",
    "CASE-MATTERS": "(CASE-MATTERS)",
    "RECASE": "(RECASE), or (RECASE ß)",
    "NAMES-AS-WRITTEN": "(NAMES-AS-WRITTEN)",
    "CONVERT": '(CONVERT ("ae" ä))',
    "SHOW": '(SHOW ("ĳ" "ij"))',
    "EXACT": "(EXACT)",
    "UNITS": "(UNITS ng ny)",
    "MARKS": "(MARKS á à), for the marks on these letters",
    "EQUAL": "(EQUAL е ё)",
    "IGNORE": "(IGNORE á -), for the mark on that letter and the hyphen",
    "WORD-SIGNS": """(WORD-SIGNS "'")""",
}
_SWITCHES = ("CASE-MATTERS", "EXACT", "NAMES-AS-WRITTEN", "RECASE")


def with_setting(alphabet: Alphabet, form: Form) -> Alphabet:
    name = head(form)
    if name not in LETTER_SETTINGS:
        hint = suggest(name, LETTER_SETTINGS, "use " + ", ".join(LETTER_SETTINGS))
        raise error("this says nothing about letters", form.pos, hint)
    example = LETTER_SETTINGS[name]
    fewest = 1 if name in _SWITCHES else {"EQUAL": 3}.get(name, 2)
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
        return replace(alphabet, conversions=_extended(alphabet.conversions, values))
    if name == "SHOW":
        return replace(alphabet, shown=_extended(alphabet.shown, values))
    if name == "EXACT":
        return replace(alphabet, case_matters=True, exact=True)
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


def _extended(conversions: Conversions, forms: Sequence[Form]) -> Conversions:
    return Conversions(conversions.rows + read_each(_conversion, forms))


def _conversion(form: Form) -> Conversion:
    """``$0`` before the first string, or ``$$`` after it, ties it to that edge of the word."""
    what = "a string and what it is read as"
    *old, new = items(form, what, '("ae" ä)', 2)
    at_start = keyword(old[0]) == "$0" and len(old) > 1
    at_end = keyword(old[-1]) == "$$" and len(old) > 1
    if len(old) != 1 + at_start + at_end or not isinstance(new, Atom):
        raise error(f"{what} belong here", form.pos, 'as in ("ae" ä)')
    return Conversion(text(old[1 if at_start else 0], "a string"), new.text, at_start, at_end)


def _marks(word: str) -> str:
    """A mark is hard to read alone, so it may be written on any letter."""
    parts = unicodedata.normalize("NFD", word)
    return "".join(part for part in parts if unicodedata.category(part)[0] == "M")
