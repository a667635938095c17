"""A rule set's letters in Hunspell's terms: which are the same, and which are easily mistaken.

*café* gives ``MAP eé``, so that it is suggested for *cafe*, and a row of ``ICONV`` for the *é* that
is typed as two characters.
"""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

from anyascii import anyascii

from ...base.alphabet import Alphabet
from ...base.errors import error
from ...base.text import graphemes, script_of
from .spellings import composed_letters, other_spellings

_NOT_IN_A_ROW = re.compile(r"[\s/0.\x00-\x1f\x7f]")
"""In a row a slash starts the flags, 0 is no letters, and a full stop is any letter."""
_NOT_IN_A_LINE = re.compile(r"[\x00-\x1f\x7f]| \S\S:|^[#/ ]|[\\ ]$")
"""Hunspell would read a field, a comment or a flag there."""
_MOST_LETTERS = 99
_MOST_BYTES = 299
_PUNCTUATION = frozenset(' ,;:!?"()[]/')
"""As letters, these would stick to the words of any sentence."""


def fits_a_row(text: str) -> bool:
    return not _NOT_IN_A_ROW.search(text)


def fits_a_line(word: str) -> bool:
    is_short = len(word) <= _MOST_LETTERS and len(word.encode("utf-8", "replace")) <= _MOST_BYTES
    return bool(word) and is_short and not _NOT_IN_A_LINE.search(word)


class Letters:
    def __init__(self, alphabet: Alphabet) -> None:
        self.alphabet = alphabet

    def stored(self, word: str) -> str:
        """With its capitals, but with one spelling for all that the rule set holds equal."""
        alphabet = self.alphabet
        if alphabet.ignored:
            word = self._without_ignored(word)
        for old, new in self._equal.items():
            word = word.replace(old, new)
        return word

    def _without_ignored(self, word: str) -> str:
        parts = word if self.alphabet.exact else unicodedata.normalize("NFD", word)
        kept = "".join(part for part in parts if part not in self.alphabet.ignored)
        return self.alphabet.normalized(kept)

    @cached_property
    def _equal(self) -> dict[str, str]:
        """In each case. A capital that is no letter of its own, as SS for ß, is left alone."""
        alphabet = self.alphabet
        equal = dict(alphabet.equal)
        for old, new in alphabet.equal:
            for recased in (alphabet.title, alphabet.upper):
                if alphabet.lower(recased(old)) == old:
                    equal.setdefault(recased(old), recased(new))
        return equal

    def options(self, text: str, language: str) -> Iterator[str]:
        """The lines of the affix file, for a dictionary with the letters of this text."""
        alphabet = self.alphabet
        frequency = Counter(text)
        used = sorted(frequency, key=lambda letter: (-frequency[letter], letter))
        conversions = self._conversions(text)
        if ("I", "ı") in alphabet.capitals:
            yield "# I is the capital of ı, and İ of i"
            yield f"LANG {language if language in ('az', 'crh') else 'tr'}"
        if "ß" in used and not alphabet.case_matters:
            yield "CHECKSHARPS"
        if ignored := _spaceless(alphabet.ignored):
            if max(text + ignored) > "\uffff":
                message = "beside letters beyond U+FFFF, Hunspell cannot ignore any"
                raise error(message, hint="take IGNORE out of [LETTERS]", code="not-exported")
            yield f"IGNORE {ignored}"
        if tried := _spaceless(sorted(used, key=str.isupper)):
            yield f"TRY {tried}"
        if signs := _spaceless(self._word_characters([*used, *"".join(conversions)])):
            yield f"WORDCHARS {signs}"
        yield from _table("MAP", _related(text))
        yield from _table("REP", self._slips())
        yield from _table("ICONV", [f"{old} {new}" for old, new in conversions.items()])

    def _word_characters(self, used: list[str]) -> list[str]:
        """Hunspell's own table of letters is old, so all that are not ASCII are named."""
        alphabet = self.alphabet
        found = {*used, *alphabet.ignored} - _PUNCTUATION
        found |= {alphabet.upper(letter) for letter in found if len(alphabet.upper(letter)) == 1}
        found |= set(alphabet.signs)
        return sorted(letter for letter in found if not (letter.isascii() and letter.isalpha()))

    def _slips(self) -> list[str]:
        """A letter such as *ng* is mistaken for its first half."""
        units = (unit for unit in self.alphabet.units if unit.isalpha() and len(unit) > 1)
        return [row for unit in units for row in (f"{unit[0]} {unit}", f"{unit} {unit[0]}")]

    def _conversions(self, text: str) -> dict[str, str]:
        """From each other way to type a letter, to the way in which it is stored."""
        alphabet = self.alphabet
        known = {*text, *alphabet.upper(text), *alphabet.ignored}
        known.update(*self._equal)
        if alphabet.exact:
            spellings = {"’": "'"} if "'" in known else {}
        else:
            spellings = other_spellings(" ".join([text, alphabet.upper(text), *self._equal]), known)
        spellings |= self._equal
        if alphabet.ignored:
            spellings |= {own: own for own in composed_letters() if self.stored(own) in known}
        stored = {old: self.stored(new) or new for old, new in sorted(spellings.items())}
        return {old: new for old, new in stored.items() if new != old and _is_plain(old + new)}


def _related(text: str) -> list[str]:
    """Each letter goes with what a keyboard has that lacks it: *é* with *e*, *ŋ* with *ng*.

    Hunspell finds *ng* only if its row comes before that of *n*.
    """
    groups: dict[str, list[str]] = defaultdict(list)
    for letter in sorted(set(graphemes(text))):
        plain = _plain(letter)
        if letter[0].isalpha() and plain != letter and plain.isalpha():
            groups[plain].append(letter)
    longest_first = sorted(groups, key=lambda plain: (-len(plain), plain))
    return ["".join(map(_as_one_letter, [plain, *groups[plain]])) for plain in longest_first]


def _plain(letter: str) -> str:
    base = unicodedata.normalize("NFD", letter)
    if script_of(base[0]) == "Latin":
        return anyascii(letter)
    return base[0] if all(map(unicodedata.combining, base[1:])) else letter


def _as_one_letter(text: str) -> str:
    return text if len(text) == 1 else f"({text})"


def _is_plain(text: str) -> bool:
    """In a conversion an underscore is the edge of the word, or a space."""
    return "_" not in text and _spaceless(text) == text


def _spaceless(characters: Iterable[str]) -> str:
    return "".join(own for own in characters if not own.isspace() and own > " ")


def _table(name: str, rows: list[str]) -> list[str]:
    return [f"{name} {row}" for row in (len(rows), *rows)] if rows else []
