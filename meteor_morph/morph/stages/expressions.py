"""The one compiler from patterns to regular expressions.

An expression reads a workspace as text, with one character for each affix. So ``(($OR A E) "y"
$$)`` becomes ``[ae]y\\Z``, which finds *day* and *key*. What an expression cannot say, such as a
function, is left out of it. It then takes too much, and the reference's matcher has the last word.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache

from ...base.limits import REMEMBERED
from ...model.patterns import (
    Affix,
    Constituent,
    Context,
    Count,
    Edge,
    Gap,
    Half,
    Letters,
    Many,
    OneOf,
    Ref,
    mirrored,
)
from ...model.rules import Rule
from ...model.variants import variants
from .match import Budget, Pattern

_MOST_OPEN = 2
"""Stretches of open length in one expression. Each multiplies its time by the word's length."""
_FIRST_CODE = 0x40000
AFFIX_CODES = f"{chr(_FIRST_CODE)}-\U000dffff"
"""The planes of Unicode that have no characters."""
has_code = re.compile(f"[{AFFIX_CODES}]").search


class Codes(dict[str, str]):
    """A character for each affix, given out as they come. It maps ``(ED)`` to its own."""

    affixes = AFFIX_CODES
    """All that may be given out, as the inside of a character class."""

    def __init__(self) -> None:
        self._numbers = iter(range(_FIRST_CODE, ord(AFFIX_CODES[-1])))
        self.of = lru_cache(REMEMBERED)(self._of)
        self.test_of_side = lru_cache(REMEMBERED)(self._test_of_side)

    def __missing__(self, affix: str) -> str:
        return self.setdefault(affix, chr(next(self._numbers)))

    def _of(self, affixes: tuple[Affix, ...]) -> str:
        return "".join([self[affix.plain] for affix in affixes])

    def text(self, letters: str, prefixes: tuple[Affix, ...], suffixes: tuple[Affix, ...]) -> str:
        """The workspace, whose affixes run outward from the stem."""
        if prefixes:
            letters = self.of(prefixes)[::-1] + letters
        return letters + self.of(suffixes) if suffixes else letters

    def _test_of_side(self, context: Context) -> Callable[[str], object] | None:
        """Of the text on one side of a place, read outward. None if no expression is exact."""
        halves = context.outward
        expressions = [Expression(half, self) for half in halves]
        has_numbers = any(isinstance(part, Ref) for half in halves for part in half)
        if has_numbers or not all(expression.is_exact for expression in expressions):
            return None
        source = "|".join(expression.source for expression in expressions)
        return re.compile(source if halves else "(?!)", re.DOTALL).match


class _NoCodes(Codes):
    """For text that is all letters, whatever characters it has."""

    affixes = ""

    def __missing__(self, affix: str) -> str:
        return ""


LETTERS_ALONE = _NoCodes()


class Expression:
    """For a half with no choices. With ``grouped``, group *n* is what constituent *n* takes."""

    def __init__(self, half: Half, codes: Codes, grouped: bool = False) -> None:
        self.codes = codes
        self.is_exact = True
        """Does it match just where the half does?"""
        self._open_stretches = 0
        has_numbers = any(isinstance(part, Ref) for part in half)
        self.source = self._sequence(half, grouped or has_numbers)
        if self._open_stretches > (1 if has_numbers else _MOST_OPEN):
            self.source = self._left_out()

    def compiled(self) -> re.Pattern[str]:
        return re.compile(self.source, re.DOTALL)

    def _left_out(self) -> str:
        self.is_exact = False
        return ""

    def _sequence(self, half: Half, grouped: bool) -> str:
        source = ""
        for number, part in enumerate(half, 1):
            piece = self._constituent(part, is_last=number == len(half))
            source += f"(?P<c{number}>{piece})" if grouped else piece
        return source

    def _constituent(self, part: Constituent, is_last: bool) -> str:
        """A stretch takes as little as it can, but at the end it takes the rest."""
        if part.width is None and not isinstance(part, Ref):
            self._open_stretches += 1
        lazy = "" if is_last else "?"
        match part:
            case Letters():
                return re.escape(part.text)
            case OneOf():
                return self._class(part)
            case Many():
                return f"{self._class(part.element)}+{lazy}"
            case Count():
                return f".{{{len(part.required)}}}"
            case Gap():
                return f".*{lazy}"
            case Ref():
                return f"(?P=c{part.number})"
            case Edge():
                return "".join(map(self._context, part.contexts))
            case Context():
                return self._context(part)
        return self._left_out() + ".*"

    def _class(self, choice: OneOf) -> str:
        members = sorted(choice.members)
        characters = [member if len(member) == 1 else self.codes[member] for member in members]
        inside = "".join(f"\\U{ord(character):08x}" for character in characters if character)
        if choice.is_letter and choice.negated:
            inside += self.codes.affixes
        if not inside:
            return "." if choice.negated else r"[^\s\S]"
        return f"[^{inside}]" if choice.negated else f"[{inside}]"

    def _context(self, context: Context) -> str:
        """It is left out whole or not at all: with a part missing, a negation takes too little."""
        looks = []
        for outward in context.outward:
            if not _is_self_contained(outward):
                return self._left_out()
            if context.ahead:
                looks.append(f"(?={self._sequence(outward, grouped=False)})")
            elif _has_fixed_reach(outward):
                looks.append(f"(?<={self._sequence(mirrored(outward), grouped=False)})")
            else:
                return self._left_out()
        either = "|".join(looks) or "(?!)"
        return f"(?!{either})" if context.negated else f"(?:{either})"


def _has_fixed_reach(half: Half) -> bool:
    """Does it read a fixed number of elements? ``re`` can look behind in no other way."""
    contexts = [part for part in half if isinstance(part, Context)]
    nested = [inner for context in contexts for inner in context.alternatives]
    return all(part.width is not None for part in half) and all(map(_has_fixed_reach, nested))


def _is_self_contained(outward: Half) -> bool:
    """Does a context mean the same in the whole workspace as on its own side of it?

    To the reference, the place where a context stands is an edge, and its numbers are its own.
    """
    has_left_the_place = False
    for part in outward:
        if part.width is None and not part.repeated:
            return False
        if isinstance(part, Edge) and part.symbol != "$$" and not has_left_the_place:
            return False
        if isinstance(part, Edge) and part.symbol == "$0":
            return False
        if isinstance(part, Context):
            if not part.ahead or not all(map(_is_self_contained, part.outward)):
                return False
        has_left_the_place = has_left_the_place or bool(part.required)
    return True


class LetterPattern:
    """A pattern that is put to the letters of a stem: a ``$LIKE``, or the contexts of a joint."""

    def __init__(self, half: Half, rule: Rule) -> None:
        self._patterns = [Pattern(variant, rule) for variant in variants(half)]
        expressions = [Expression(pattern.left, LETTERS_ALONE) for pattern in self._patterns]
        self._regexes = [expression.compiled() for expression in expressions]
        self._is_exact = [expression.is_exact for expression in expressions]
        self.occurs_in: Callable[[str], object] = self._matches
        if self._is_exact == [True]:
            self.occurs_in = self._regexes[0].search

    def holds_at(self, letters: str, place: int) -> bool:
        return self._matches(letters, place)

    def _matches(self, letters: str, place: int | None = None) -> bool:
        for pattern, regex, is_exact in zip(
            self._patterns, self._regexes, self._is_exact, strict=True
        ):
            found = regex.search(letters) if place is None else regex.match(letters, place)
            if found and (is_exact or any(pattern.matches(tuple(letters), Budget(), place))):
                return True
        return False
