"""Between words as they are written and the keys that the rules work on.

``analyze`` takes *PARIS* and *paris* as well as *Paris*. A transducer has the words as the lexicon
spells them. So each key is first written out by the signs that its stem has left on its path, and
then those words are read as ``analyze`` reads them.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import product

from ..base.alphabet import Alphabet
from ..base.text import Case, case_of, graphemes, is_glued
from . import algebra
from .algebra import EPSILON, Builder, Fst, Pairs, Symbols, composition, concatenation
from .symbols import PART, TITLE, Spelt

_OVERLAP = 3
"""So many letters in a row are tried for whether they would be read as a unit."""


class Spelling:
    def __init__(self, symbols: Symbols, alphabet: Alphabet, letters: list[str], stacked: int):
        """``stacked`` is the most marks that may stand on one letter."""
        self.symbols = symbols
        self.alphabet = alphabet
        self.letters = letters
        self.title, self.part = symbols.labels([TITLE, PART])
        self.spelt = {
            symbol: label for symbol, label in symbols.items() if isinstance(symbol, Spelt)
        }
        self.clusters = self._clusters(stacked)
        """The letters of a key that are written together, such as a vowel with its tone."""
        texts = [*self.clusters.values(), *(symbol.text for symbol in self.spelt)]
        small = [grapheme for text in texts for grapheme in graphemes(text)]
        small += ["ς"] if self._has_final_sigma else []
        capitals = [grapheme for text in small for grapheme in graphemes(alphabet.upper(text))]
        self.graphemes = list(dict.fromkeys([*small, *capitals]))
        self.writing = [self._writing(), self._capitalizing(), self._ending_in_sigma()]
        self.reading = self._reading()
        """From a word to its key."""

    def words(self, analyses: Fst) -> Fst:
        """The words whose keys a transducer reads, each as the lexicon spells its stem."""
        signs = {self.title, self.part, *self.spelt.values()}
        pairs = Pairs()
        paths = pairs.encoded(analyses)
        new = {
            label: writes if writes in signs else reads
            for label, (reads, writes) in pairs.table().items()
        }
        keys = algebra.minimal_acceptor(algebra.relabelled(paths, new, new))
        words = algebra.minimal_acceptor(algebra.outputs(composition(keys, *self.writing)))
        erased = {self.part: EPSILON}
        return algebra.relabelled(words, erased, erased)

    def in_capitals(self, words: Fst) -> Fst:
        labels = self.symbols.labels
        builder = Builder()
        builder.final(0)
        for grapheme in self.graphemes:
            builder.path(0, labels([grapheme]), labels(graphemes(self.alphabet.upper(grapheme))), 0)
        return algebra.minimal_acceptor(algebra.outputs(composition(words, builder.fst)))

    def without_signs(self, analyses: Fst) -> Fst:
        signs = [self.title, *self.spelt.values()]
        return algebra.relabelled(analyses, writes=dict.fromkeys(signs, EPSILON))

    def in_case(self, case: Case) -> Fst:
        """A state is a short word of the same case, made of ``A``, ``a`` and ``-``."""
        kinds = {self.symbols.label(grapheme): _like(grapheme) for grapheme in self.graphemes}

        def moves(sample: str) -> Iterator[tuple[int, int, str]]:
            for label, kind in kinds.items():
                rest = sorted({*sample[1:], kind}) if sample else [kind]
                yield label, label, sample[:1] + "".join(rest)

        accepted = algebra.explored("", moves, lambda sample: case_of(sample) == case)
        return algebra.minimal_acceptor(accepted)

    # ---- From a key to its word -----------------------------------------------------------------

    def _clusters(self, stacked: int) -> dict[str, str]:
        marks = [
            letter for letter in self.letters if is_glued(letter) or letter in self.alphabet.marks
        ]
        bases = [letter for letter in self.letters if letter not in marks]
        stacks = [
            "".join(stack) for size in range(stacked + 1) for stack in product(marks, repeat=size)
        ]
        keys = [base + stack for base in bases for stack in stacks]
        return {key: self.alphabet.normalized(self.alphabet.decode(key)) for key in keys}

    def _writing(self) -> Fst:
        """A sign whose letter some rule has changed is passed over, but its capital is kept."""
        labels = self.symbols.labels
        builder = Builder("free")
        builder.final("free")
        builder.keep("free", [self.title, self.part], "free")
        for key, text in self.clusters.items():
            builder.path("free", labels(key), labels(graphemes(text)), "free")
        for spelt, label in self.spelt.items():
            key = self.alphabet.fold(spelt.text)
            is_variant = self.alphabet.lower(spelt.text) != self.clusters.get(key)  # as ё for е
            capital = [self.title] if spelt.text != spelt.text.lower() else []
            for state in ("free", *self.spelt):
                builder.path(state, [label, *labels(key)], labels(graphemes(spelt.text)), "free")
                builder.path(state, [label], capital, "free" if is_variant else spelt)
            builder.final(spelt)
            builder.path(spelt, [self.part], [self.part], "free")
            for other_key, text in self.clusters.items():
                if other_key != key:
                    builder.path(spelt, labels(other_key), labels(graphemes(text)), "free")
        return algebra.minimal(builder.fst)

    def _capitalizing(self) -> Fst:
        """``TITLE`` goes back to the first of the letters in a row: *Unart*, but *un-American*."""
        builder = Builder("between")
        for state in ("between", "owing", "small", "paid"):
            builder.keep(state, [self.part], state)
        for before, after in (("between", "owed"), ("owing", "paid"), ("paid", "paid")):
            builder.arc(before, self.title, EPSILON, after)
        for grapheme in self.graphemes:
            label = self.symbols.label(grapheme)
            capital = self.symbols.labels(graphemes(self.alphabet.upper(grapheme)))
            builder.path("owed", [label], capital, "paid")
            if grapheme[0].isalpha():
                builder.path("between", [label], capital, "owing")
                builder.keep("between", [label], "small")
                for state in ("owing", "small", "paid"):
                    builder.keep(state, [label], state)
            else:
                for state in ("between", "small", "paid"):
                    builder.keep(state, [label], "between")
        for state in ("between", "owed", "small", "paid"):
            builder.final(state)
        return builder.fst

    @property
    def _has_final_sigma(self) -> bool:
        return "σ" in self.letters and not self.alphabet.case_matters

    def _ending_in_sigma(self) -> Fst:
        every = [*self.symbols.labels(self.graphemes), self.part]
        if not self._has_final_sigma:
            return algebra.any_of(every)
        sigma, final_sigma = self.symbols.labels("σς")
        letters = self.symbols.labels(
            grapheme for grapheme in self.graphemes if grapheme[0].isalnum()
        )
        others = [label for label in every if label not in letters and label != self.part]
        builder = Builder("outside")
        for state in ("outside", "inside", "ended"):
            builder.keep(state, others, "outside")
            builder.final(state)
        builder.keep("outside", letters, "inside")
        for state in ("inside", "going on"):
            builder.keep(state, [label for label in letters if label != sigma], "inside")
            builder.keep(state, [sigma], "going on")
            builder.arc(state, sigma, final_sigma, "ended")
        for state in ("outside", "inside", "going on", "ended"):
            builder.keep(state, [self.part], state)
        return builder.fst

    # ---- From a word to its key -----------------------------------------------------------------

    def _reading(self) -> Fst:
        labels = self.symbols.labels
        folding = Builder()
        folding.final(0)
        for grapheme in self.graphemes:
            folding.path(0, labels([grapheme]), labels(self.alphabet.fold(grapheme)), 0)
        units = {unit: self._apart(unit) for unit in self.letters if len(self._apart(unit)) > 1}
        joining = Builder()
        joining.final(0)
        joining.keep(0, labels(self.letters), 0)
        for unit, letters in units.items():
            joining.path(0, labels(letters), labels(unit), 0)
        anything = algebra.any_of(labels(self.letters))
        misread = algebra.union(
            algebra.string(*labels(sequence)) for sequence in self._misread(units)
        )
        keys = algebra.difference(anything, concatenation(anything, misread, anything).connect())
        return algebra.minimal(composition(folding.fst, joining.fst, keys))

    def _apart(self, letter: str) -> str:
        """The letters that a unit such as *ng* is written with."""
        return "".join(map(self.alphabet.fold, graphemes(self.alphabet.decode(letter))))

    def _misread(self, units: dict[str, str]) -> Iterable[str]:
        """The letters in a row that no key has, since they would have been read as a unit."""
        involved = list(dict.fromkeys([*units, *"".join(units.values())]))
        rows = [
            "".join(row)
            for size in range(2, _OVERLAP + 1)
            for row in product(involved, repeat=size)
        ]
        alphabet = self.alphabet
        return [
            *units.values(),
            *(row for row in rows if alphabet.fold(alphabet.decode(row)) != row),
        ]


def _like(grapheme: str) -> str:
    if grapheme != grapheme.lower():
        return "A"
    return "a" if grapheme != grapheme.upper() else "-"
