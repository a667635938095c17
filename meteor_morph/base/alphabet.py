"""What a rule set takes for one letter, and for the same letter.

Rules and lexicons work on *keys*, in which each letter is one character. Under a Turkish alphabet,
the key of *Irak* is ``ırak``. A letter such as *ng* gets a character of the private-use area.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, pairwise, product

from .conversions import NO_CONVERSIONS, Conversions
from .text import case_of, fold, is_glued, normalize, unfold, untypeset

_FIRST_CODE = 0xF0000
_SPELLINGS = 16


@dataclass(frozen=True)
class Alphabet:
    capitals: tuple[tuple[str, str], ...] = ()
    """Each capital with its small letter, where Unicode's default is wrong."""
    case_matters: bool = False
    units: tuple[str, ...] = ()
    marks: str = ""
    """Combining marks that are elements of their own."""
    equal: tuple[tuple[str, str], ...] = ()
    """Each string with the one that it counts as."""
    ignored: str = ""
    signs: str = ""
    """What belongs to a word in running text, besides letters."""
    apart: tuple[str, ...] = ()
    """Names that have the capitals of another name, as (ı) has those of (i)."""
    names_as_written: bool = False
    recases: bool = False
    """Where case matters, may a word still be typed with a first capital, or in capitals?"""
    sharp_s: bool = False
    """If so, may SS stand for ß?"""
    conversions: Conversions = NO_CONVERSIONS
    """For the word alone, as it is typed."""
    shown: Conversions = NO_CONVERSIONS
    """For a stem, as it is given out."""
    exact: bool = False
    """Do spellings differ that Unicode holds equal, and the two apostrophes?"""

    @cached_property
    def is_plain(self) -> bool:
        return self == Alphabet(signs=self.signs, apart=self.apart)

    @cached_property
    def _is_literal(self) -> bool:
        return self.case_matters and not (self.units or self.marks or self.equal or self.ignored)

    @cached_property
    def _keeps_small_letters(self) -> bool:
        has_small_capital = any(capital.islower() for capital, _ in self.capitals)
        changes = (self.units, self.marks, self.equal, self.ignored, self.conversions)
        return not (any(changes) or has_small_capital)

    def is_own_key(self, word: str) -> bool:
        """A quick test that most words pass: is it in small letters, and already its own key?"""
        if not (word.islower() and self._keeps_small_letters):
            return False
        if word.isascii():
            return True
        return unicodedata.is_normalized("NFC", word) and "’" not in word and "ς" not in word

    def fold(self, text: str) -> str:
        """The key of a word, a stem or the letters of a rule."""
        if self.is_plain:
            return fold(text)
        if self.is_own_key(text):
            return text
        return self.normalized(text) if self._is_literal else self.encode(self._levelled(text))

    def letters_of(self, form: str) -> tuple[str, list[str]]:
        """The key of a form, and for each of its letters what was typed for it."""
        key = self.fold(untypeset(form))
        typed: list[str] = []
        done = 0
        for end in range(1, len(form) + 1):
            start = self.fold(untypeset(form[:end]))
            if key.startswith(start) and len(start) > len(typed):
                typed.append(form[done:end])
                while len(typed) < len(start):  # a ligature was typed for several letters
                    typed.append("")
                done = end
        return key, [*typed[:-1], "".join(typed[-1:]) + form[done:]]

    def unfold(self, key: str) -> str:
        """A key as it is written."""
        text = key if self.is_plain else self.normalized(self.decode(key))
        return text if self.case_matters else unfold(text)

    def level(self, text: str) -> str:
        """Equal for texts with one key, and fit to be shown."""
        return self.decode(self.fold(text))

    def _levelled(self, text: str) -> str:
        text = self.normalized(text) if self.case_matters else fold(self.lower(text))
        if self.ignored:
            text = text.translate(self._unseen)
        if self.ignored and not self.exact:
            text = normalize(unicodedata.normalize("NFD", text).translate(self._unseen))
        for one, other in self.equal:
            text = text.replace(one, other)
        return text

    @cached_property
    def _unseen(self) -> dict[int, None]:
        return dict.fromkeys(map(ord, self.ignored))

    def encode(self, text: str) -> str:
        """One character for each letter, and nothing else changed."""
        text = self._marks_apart(text)
        for unit, code in self._codes.items():
            text = text.replace(unit, code)
        return text

    def decode(self, text: str) -> str:
        return text.translate(self._units) if self.units else text

    def _marks_apart(self, text: str) -> str:
        if not self.marks or text.isascii():
            return text
        pieces = []
        for character in text:
            parts = unicodedata.normalize("NFD", character)
            own = [part for part in parts if part in self.marks]
            pieces += [normalize("".join(part for part in parts if part not in own)), *own]
        return "".join(pieces)

    @cached_property
    def _codes(self) -> dict[str, str]:
        """Longest first. A capital that is a symbol of its own keeps a code of its own."""
        spellings = (form for unit in self.units for form in (self._levelled(unit), unit))
        units = [
            spelling
            for spelling in dict.fromkeys(map(self._marks_apart, spellings))
            if len(spelling) > 1
        ]
        units.sort(key=len, reverse=True)
        return {unit: chr(code) for code, unit in enumerate(units, _FIRST_CODE)}

    @cached_property
    def _units(self) -> dict[int, str]:
        return {ord(code): unit for unit, code in self._codes.items()}

    def lower(self, text: str) -> str:
        for capital, small in self.capitals:
            text = text.replace(capital, small)
        return text if self.case_matters else text.lower()

    def upper(self, text: str) -> str:
        for capital, small in self.capitals:
            text = text.replace(small, capital)
        return text if self.case_matters else text.upper()

    def title(self, text: str) -> str:
        return self.upper(text[:1]) + text[1:]

    def capital(self, letter: str) -> str:
        """How a trace shows a letter of a key: as its capital, if that has the same key."""
        written = self.decode(letter)
        upper = self.upper(written)
        return upper if len(upper) == len(written) and self.fold(upper) == letter else written

    def recase(self, key: str, model: str) -> str:
        """Spell a key like ``model`` as far as the two agree: (cds, CD) gives CDs."""
        model = normalize(model)
        for end in range(len(model), 0, -1):
            kept = model[:end]
            start = self.fold(kept)
            if not start or not key.startswith(start):
                continue
            ending = self.decode(key.removeprefix(start))
            rest = unfold("x" + ending).removeprefix("x")  # spelt as it is after a letter
            if key == start or not rest[:1].isalpha():
                return normalize(unfold(kept) + rest)
            return normalize(re.sub("ς$", "σ", kept) + rest)
        return self.unfold(key)

    def form(self, key: str, stem: str, is_name: bool = False) -> str:
        """A form with its stem's capitals, as an exported transducer spells it.

        Each letter of the stem that the form keeps is spelt as in the stem: unDVDs, McMen. The
        capital of a name, and one whose letter has changed, goes to the first of the letters in
        a row: Unart from Art, un-American, Äpfel from Apfel. With ``is_name``, a stem
        gets such a capital though it is not written with one.
        """
        if self._is_literal or self.exact:
            return self.decode(key)
        if case_of(stem) == "TITLE":
            stem = self.lower(stem)
            is_name = True
        stem_key, typed = self.letters_of(stem)
        places = _places(stem_key, key)
        pieces = [self.decode(letter) for letter in key]
        capitals = places[:1] if is_name else []
        for start, end in _typed_together(typed):
            place = places[start]
            if place >= 0 and key.startswith(stem_key[start:end], place):
                pieces[place : place + end - start] = typed[start:end]
            elif typed[start] != typed[start].lower():
                capitals.append(place)
        for place in capitals:
            first = _first_in_row(pieces, place)
            pieces[first : first + 1] = map(self.title, pieces[first : first + 1])
        word = normalize("".join(pieces))
        return word if self.case_matters else unfold(word.replace("ς", "σ"))

    def sharp_keys(self, word: str) -> list[str]:
        """The other keys that a word in capitals may have, since ß has none but SS."""
        if "SS" not in word or not word.isupper() or self.case_matters:
            return []
        pieces = re.split("(SS(?!SS))", word)
        ways = product(*((piece, "ß") if piece == "SS" else (piece,) for piece in pieces))
        return [self.fold("".join(way)) for way in islice(ways, 1, _SPELLINGS)]

    def converted(self, word: str) -> str:
        return self.conversions(self.normalized(word)) if self.conversions else word

    def typed(self, key: str) -> str:
        """A word as ``SHOW`` gives it, if that is read as the same word."""
        shown = self.shown(key)
        return shown if shown == key or self.converted(shown) == key else key

    def normalized(self, text: str) -> str:
        return text if self.exact else normalize(text)

    def name(self, text: str) -> str:
        """A category, feature, value or affix, in capitals."""
        if self.names_as_written:
            return text
        return own if self.apart and (own := own_capitals(text)) in self.apart else text.upper()


def _places(stem: str, form: str) -> list[int]:
    """Where each letter of a stem stands in a form, or would if it had not changed.

    One letter alone may agree by chance, so only the longest run and those of two or more count.
    """
    if stem in form:
        after_a_sign = re.search(rf"(?<!\w){re.escape(stem)}", form)  # the second x of ex-x
        start = after_a_sign.start() if after_a_sign else form.index(stem)
        return list(range(start, start + len(stem)))
    from difflib import SequenceMatcher

    blocks = SequenceMatcher(None, stem, form, autojunk=False).get_matching_blocks()[:-1]
    runs = [block for block in blocks if block.size > 1] or blocks[:1]
    shifts = {run.a: run.b - run.a for run in runs}
    shift = runs[0].b - runs[0].a if runs else 0
    places = []
    for number in range(len(stem)):
        shift = shifts.get(number, shift)
        places.append(number + shift)
    return places


def _typed_together(typed: list[str]) -> Iterator[tuple[int, int]]:
    """The stretches of a key that are typed as one, such as a vowel and its tone."""
    starts = [number for number, text in enumerate(typed) if text]
    return pairwise([*starts, len(typed)])


def _first_in_row(pieces: list[str], place: int) -> int:
    place = max(0, min(place, len(pieces) - 1))
    while place and all(letter.isalpha() or is_glued(letter) for letter in pieces[place - 1]):
        place -= 1
    return place


def own_capitals(text: str) -> str:
    """In capitals, but for the letters whose capitals belong to others."""
    if text.isascii():
        return text.upper()
    return "".join(
        character.upper() if fold(character.upper()) == fold(character) else character
        for character in text
    )


PLAIN = Alphabet()
