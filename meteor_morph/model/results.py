"""Decompositions and analyses.

*holdings* has the ``Decomposition`` hold+(ING)+(S). An ``Analysis`` adds the word and a
``Reading``, such as ``(N (NUM PL))``.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from types import MappingProxyType
from typing import Any, NamedTuple

from ..base.alphabet import PLAIN, Alphabet, own_capitals
from ..base.errors import Diagnostic, MorphError, error
from ..base.escapes import escaped, unescaped
from .categories import Categorization, Features, Notes, Test, quote, show

Names = tuple[str, ...]
NO_ANALYSIS = ("-", "–", "—")
"""What a vocabulary has in the place of a decomposition."""

_new = object.__new__
_NOTATION = re.compile(
    r"(?P<prefixes>(?:\([^()]+\)\s*\+\s*)*)(?P<stem>.+?)(?P<suffixes>(?:\s*\+\s*\([^()]+\))*)",
    re.DOTALL,
)


@lru_cache(4096)
def _around(prefixes: Names, suffixes: Names) -> tuple[str, str]:
    return "".join(f"({prefix})+" for prefix in prefixes), "".join(
        f"+({suffix})" for suffix in suffixes
    )


@lru_cache(4096)
def _categorization(category: str, features: Features) -> str:
    pairs = (
        show(quote(feature), value if value.startswith("(") else quote(value))
        for feature, value in features
    )
    return show(quote(category), *pairs)


class Decomposition(NamedTuple):
    """A stem and the names of its affixes, in written order. Prints as ``(UN)+kind+(NESS)``."""

    stem: str
    prefixes: Names = ()
    suffixes: Names = ()

    @staticmethod
    def parse(text: str, word: str = "", as_written: bool = False) -> Decomposition:
        """The stem may hold brackets or a plus sign if ``word`` does, as in ``friend(s)``.

        The names of the affixes are put in capitals, unless ``as_written``.
        """
        match = _NOTATION.fullmatch(text.strip())
        signs = re.findall(r"[()]|\+(?=\w)|^\+$", match["stem"]) if match else []
        if not match or any(sign not in word for sign in signs):
            hint = "write it as hold+(ING)+(S) or (UN)+kind"
            raise error(f"{text!r} is not a decomposition", hint=hint)

        def names(affixes: str) -> Names:
            written = (unescaped(name.strip()) for name in re.findall(r"\((.+?)\)", affixes))
            return tuple(written if as_written else map(own_capitals, written))

        stem = unescaped(match["stem"].strip())
        return Decomposition(stem, names(match["prefixes"]), names(match["suffixes"]))

    def written(self, word: str) -> str:
        """What ``parse`` reads back. Signs are written as codes only if they must be."""
        text = str(self)
        with suppress(MorphError):
            plain = text == escaped(text) and text not in NO_ANALYSIS
            if plain and (text.isalpha() or self.parse(text, word, True) == self):
                return text
        prefixes = tuple(escaped(name, signs=True) for name in self.prefixes)
        suffixes = tuple(escaped(name, signs=True) for name in self.suffixes)
        return str(Decomposition(escaped(self.stem, signs=True), prefixes, suffixes))

    def folded(self, alphabet: Alphabet = PLAIN) -> Decomposition:
        before, after = (tuple(map(alphabet.name, side)) for side in (self.prefixes, self.suffixes))
        return Decomposition(alphabet.level(self.stem), before, after)

    def __str__(self) -> str:
        return self.stem.join(_around(self.prefixes, self.suffixes))

    def to_json(self) -> dict[str, Any]:
        return {"stem": self.stem, "prefixes": list(self.prefixes), "suffixes": list(self.suffixes)}


def split_expectation(text: str) -> tuple[str, str | None]:
    """``pour+(ING) (N)`` is a decomposition and a categorization."""
    match = re.fullmatch(r"\s*(?P<morphemes>.*?[^\s+])\s+(?P<categorization>\(.*)", text)
    return (match["morphemes"], match["categorization"]) if match else (text, None)


class Tree(NamedTuple):
    """A node of a word's structure: a rule over its daughters, or a morpheme's citation form."""

    label: str
    category: str
    daughters: tuple[Tree, ...] = ()

    def __str__(self) -> str:
        return show(self.label, *self.daughters) if self.daughters else self.label

    def to_json(self) -> dict[str, Any]:
        daughters = [daughter.to_json() for daughter in self.daughters]
        return {"label": self.label, "category": self.category, "daughters": daughters}


@dataclass(unsafe_hash=True)
class Reading:
    """An analysis without its word and stem, so that many analyses can share it.

    It is never changed, and not frozen only because that makes it slow to create.
    """

    prefixes: Names
    suffixes: Names
    category: str
    features: Features
    guess: bool = False
    derived: bool = False
    tags: Names = ()
    ud_features: Features = ()
    notes: Notes = ()
    parts: Names = ()
    tree: Tree | None = None
    unimorph: str = ""
    vetoes: bool = False
    roles: frozenset[Test] = frozenset()
    """For a part of a sequence, the tests of ``[SEQUENCES]`` that it passes."""

    @cached_property
    def categorization(self) -> str:
        return _categorization(self.category, self.features)

    @cached_property
    def around(self) -> tuple[str, str]:
        """What stands before and after the stem in a decomposition."""
        return _around(self.prefixes, self.suffixes)

    @property
    def described(self) -> str:
        """The categorization, with the marks and notes that a person wants to see."""
        text = _categorization(self.category, self.features)
        if not (self.guess or self.parts or self.notes):
            return text
        notes = (show(*map(quote, note)) for note in self.notes)
        mark = "guess" if self.guess else ""
        return "  ".join(filter(None, (text, mark, "/".join(self.parts), *notes)))

    @cached_property
    def line(self) -> tuple[str, str]:
        """What stands before and after the stem in a line of plain output."""
        before, after = _around(self.prefixes, self.suffixes)
        return f"  {before}", f"{after}  {self.described}\n"

    @cached_property
    def extras(self) -> str:
        """All that the decomposition and the categorization leave unsaid, on one line."""
        marks = [mark for mark, on in (("guess", self.guess), ("derived", self.derived)) if on]
        pairs = "|".join(f"{name}={value}" for name, value in self.ud_features)
        notes = (show(*map(quote, note)) for note in self.notes)
        parts = "/".join(self.parts)
        tree = str(self.tree or "")
        return " ".join(filter(None, (*marks, *self.tags, pairs, parts, *notes, tree)))

    def is_a(self, pos: str) -> bool:
        return pos == self.category or pos in self.tags

    @cached_property
    def identity(self) -> str:
        """Equal for readings that differ at most in the order of their features.

        It is text, which keeps its hash.
        """
        said = self.category, sorted(self.features), self.notes, self.parts
        return repr((self.prefixes, self.suffixes, said, self.vetoes))

    def on_stem(
        self, prefixes: Names, suffixes: Names, guess: bool, derived: bool, notes: Notes
    ) -> Reading:
        """``dataclasses.replace`` would be several times slower, here and in ``with_parts``."""
        return Reading(
            prefixes,
            suffixes,
            self.category,
            self.features,
            guess,
            derived,
            self.tags,
            self.ud_features,
            notes,
            unimorph=self.unimorph,
            vetoes=self.vetoes,
            roles=self.roles,
        )

    def with_parts(self, *parts: str) -> Reading:
        compound = self.on_stem(self.prefixes, self.suffixes, self.guess, self.derived, self.notes)
        compound.parts = parts
        return compound


class Analysis:
    """One reading of a word: a stem, its affixes, and a categorization. Immutable."""

    __slots__ = ("_reading", "_stem", "_word")

    def __init__(self, word: str, stem: str, reading: Reading) -> None:
        self._word = word
        self._stem = stem
        self._reading = reading

    @staticmethod
    def of_readings(word: str, stem: str, readings: Iterable[Reading]) -> tuple[Analysis, ...]:
        """In half the time that the constructor takes."""
        found: tuple[Analysis, ...] = ()
        for reading in readings:
            self = _new(Analysis)
            self._word = word
            self._stem = stem
            self._reading = reading
            found += (self,)
        return found

    each = of_readings
    """Its name in release 1.1."""

    @property
    def reading(self) -> Reading:
        return self._reading

    @property
    def word(self) -> str:
        return self._word

    @property
    def stem(self) -> str:
        return self._stem

    @property
    def prefixes(self) -> Names:
        return self._reading.prefixes

    @property
    def suffixes(self) -> Names:
        return self._reading.suffixes

    @property
    def category(self) -> str:
        return self._reading.category

    @property
    def features(self) -> Mapping[str, str]:
        return MappingProxyType(dict(self._reading.features))

    @property
    def guess(self) -> bool:
        """Is the stem guessed, not known?"""
        return self._reading.guess

    @property
    def derived(self) -> bool:
        """Is the word a new word made from the stem, not a form of it?"""
        return self._reading.derived

    @property
    def tags(self) -> Names:
        """The tags that the rule set gives this analysis, its Universal Dependencies tag first."""
        return self._reading.tags

    @property
    def upos(self) -> str | None:
        return self.tags[0] if self.tags else None

    @property
    def ud_features(self) -> Mapping[str, str]:
        return MappingProxyType(dict(self._reading.ud_features))

    @property
    def unimorph(self) -> str | None:
        """Its bundle, such as ``N;ACC(PL)``, if the rule set has rules for that."""
        return self._reading.unimorph or None

    @property
    def notes(self) -> Notes:
        """The entry's ``$NOTE`` clauses: senses, synonyms and the like."""
        return self._reading.notes

    @property
    def parts(self) -> Names:
        """The members of a compound stem; for any other, the stem alone."""
        return self._reading.parts or (self._stem,)

    @property
    def tree(self) -> Tree | None:
        """The word's structure, from a two-level rule set."""
        return self._reading.tree

    @property
    def decomposition(self) -> Decomposition:
        return Decomposition(self._stem, self.prefixes, self.suffixes)

    @property
    def morphemes(self) -> str:
        """The string of morphemes: ``hold+(ING)+(S)``."""
        before, after = self._reading.around
        return before + self._stem + after

    @property
    def categorization(self) -> str:
        """The category and features in the paper's notation: ``(N (NUM PL))``."""
        return self._reading.categorization

    def is_a(self, pos: str) -> bool:
        """Is ``pos`` its category or one of its tags?"""
        return self._reading.is_a(pos)

    def lacks(self, wanted: Categorization) -> list[str]:
        """The parts of a categorization that it does not have."""
        pairs = self._reading.features if self.category == wanted.label else ()
        have = {name.upper(): value.upper() for name, value in pairs}
        missing = [
            f"({name} {value})"
            for name, value in wanted.features
            if have.get(name.upper()) != value.upper()
        ]
        if self.category != wanted.label:
            return [f"the category {wanted.label}", *missing]
        return missing

    def to_json(self) -> dict[str, Any]:
        reading = self._reading
        return self.decomposition.to_json() | {
            "category": reading.category,
            "features": dict(reading.features),
            "guess": reading.guess,
            "derived": reading.derived,
            "upos": self.upos,
            "ud_features": dict(reading.ud_features),
            "parts": list(self.parts),
            "notes": [list(note) for note in reading.notes],
            "tree": reading.tree.to_json() if reading.tree else None,
            "unimorph": self.unimorph,
        }

    def __reduce__(self) -> tuple[Any, ...]:
        return Analysis, (self._word, self._stem, self._reading)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Analysis) and self.__reduce__() == other.__reduce__()

    def __hash__(self) -> int:
        return hash((self._word, self._stem, self._reading))

    def __str__(self) -> str:
        return f"{self.morphemes} {self.categorization}" + (" guess" if self.guess else "")

    def __repr__(self) -> str:
        return f"<Analysis {self._word}: {self}>"


Analyses = tuple[Analysis, ...]


class Paradigm(Analyses):
    """The forms of a stem, as analyses. ``incomplete`` says why some may be missing."""

    incomplete: tuple[Diagnostic, ...] = ()
