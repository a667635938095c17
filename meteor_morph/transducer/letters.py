"""From text to a transducer's symbols.

Text is cut into *letters*: a character or a symbol such as ``ng``, with the marks on it. Unicode
holds several spellings of a letter equal, and a transducer may have any of them. So *ệ* is read as
one symbol, or as *ẹ* and a circumflex, or as *e* and the two marks in either order.
"""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import cache, cached_property, lru_cache, partial

from ..base.errors import limit
from ..base.limits import REMEMBERED, STEPS

Symbols = tuple[str, ...]
END = "\0end"
ANYWHERE = "\0anywhere"
"""Letters that no text holds. Only a final state reads the first, and every state the second."""

_apart = partial(unicodedata.normalize, "NFD")
composed = partial(unicodedata.normalize, "NFC")


def in_small_letters(text: str) -> str:
    """One character for each, as ``lt-proc`` has it: İ is i, and Σ is σ at the end too."""
    return "".join(own.lower()[0] if own.isupper() else own for own in composed(text))


class Letters:
    def __init__(
        self, symbols: Collection[str], known: Collection[str], takes_capitals: bool = False
    ) -> None:
        """``symbols`` are those of one side, and ``known`` those of both."""
        self.known = known
        self.takes_capitals = takes_capitals
        self._symbols = symbols
        self._has_long_symbols = any(len(symbol) > 1 for symbol in symbols)
        self._symbol = re.compile(_longest(symbols), re.DOTALL)
        self.choices = lru_cache(REMEMBERED)(self._choices)

    def of(self, text: str) -> list[str]:
        """The longest symbol is taken first, as in foma and HFST."""
        if text.isalpha() and not self._has_long_symbols:
            return list(text)
        if text.isascii():
            return self._symbol.findall(text)
        return self._letter.findall(_apart(text))

    @cached_property
    def _letter(self) -> re.Pattern[str]:
        several = (own for own in map(_apart, self._symbols) if not _is_marks(own[1:]))
        return re.compile(f"(?:{_longest(several)}){_any_marks()}", re.DOTALL)

    @cached_property
    def _by_first_character(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for symbol in sorted(self.known):
            found[_apart(symbol)[0]].append(symbol)
        return dict(found)

    def _choices(self, letter: str) -> dict[Symbols, dict[str, Symbols]]:
        """For what has been read of a letter: each next symbol, with what has been read then.

        That is nothing once the letter is whole.
        """
        spellings = self._spellings(_apart(letter))
        if self.takes_capitals and (small := _apart(in_small_letters(letter))) != _apart(letter):
            spellings += self._spellings(small)
        choices: dict[Symbols, dict[str, Symbols]] = defaultdict(dict)
        for spelling in spellings:
            for count, symbol in enumerate(spelling, 1):
                is_whole = count == len(spelling)
                choices[spelling[: count - 1]][symbol] = () if is_whole else spelling[:count]
        return dict(choices)

    def _spellings(self, letter: str) -> list[Symbols]:
        if letter in (END, ANYWHERE):
            return [(letter,)]
        spellings: list[Symbols] = []
        waiting: list[tuple[Symbols, str]] = [((), letter)]
        for _ in range(STEPS):
            if not waiting:
                return sorted(spellings, key=len) or [self._with_unknown(letter)]
            read, rest = waiting.pop()
            if rest:
                waiting += (((*read, symbol), after) for symbol, after in self._beginnings(rest))
            else:
                spellings.append(read)
        raise limit("one of its letters has too many marks")

    def _beginnings(self, letter: str) -> Iterator[tuple[str, str]]:
        """Each symbol that may come first, with the marks that it leaves."""
        for first in dict.fromkeys(letter):
            for symbol in self._by_first_character.get(first, ()):
                rest = letter
                for character in _apart(symbol):
                    rest = rest.replace(character, "", 1)
                if _apart(symbol + rest) == letter and _is_marks(rest):
                    yield symbol, rest

    def _with_unknown(self, letter: str) -> Symbols:
        """A composed character comes apart if its last mark is known."""
        symbols: list[str] = []
        for symbol in self._symbol.findall(composed(letter)):
            comes_apart = symbol not in self.known and _apart(symbol)[-1] in self.known
            symbols += _apart(symbol) if comes_apart else [symbol]
        return tuple(symbols)


def _longest(symbols: Iterable[str]) -> str:
    long_symbols = sorted((own for own in symbols if len(own) > 1), key=len, reverse=True)
    return "|".join([*map(re.escape, long_symbols), "."])


def _is_marks(text: str) -> bool:
    return bool(re.fullmatch(_any_marks(), text))


@cache
def _any_marks() -> str:
    """A pattern. The vowel and the last consonant of a Korean syllable count as marks too."""
    characters = map(chr, range(0x300, 0x1F000))
    marks = "".join(own for own in characters if unicodedata.category(own)[0] == "M")
    return rf"(?:(?=\W)[{marks}]|[\u1160-\u11ff])*"  # the look ahead spares letters the long list
