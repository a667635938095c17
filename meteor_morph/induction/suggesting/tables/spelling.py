"""What a shape of letters and patterns stands for beside a host, and the shapes for some letters.

After *ev*, the pattern LOW is *e*. So *den* may be written ``("den")`` or ``(d LOW n)``.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, groupby
from typing import NamedTuple

from ....base.limits import REMEMBERED, spread
from ....lexicon.store import Lexicon
from ....model.grammar.parts import Row
from ....model.patterns import Affix, Alternation, Half, Letters
from ....model.ruleset import RuleSet
from ....model.variants import variants
from ....morph.diagnosis.derivation import Form, letters_of
from ...writing import letters

_OTHER_STEMS = 16
"""Their letters, and those of the sets, show whether a pattern depends on the host."""


class Shape(NamedTuple):
    """Letters and patterns in the order of writing, or else the affix that it is the same as."""

    parts: Half = ()
    same_as: str = ""


class Speller:
    """What the patterns of a file stand for, after a host."""

    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        self.alphabet = ruleset.alphabet
        self.pos = ruleset.grammar.tables[0].pos
        patterns = (Alternation(halves, name) for name, halves in ruleset.patterns.items())
        slots = [slot for table in ruleset.grammar.tables for slot in table.slots]
        rows = [row for slot in slots for row in slot.rows]
        uses = Counter(str(part) for row in rows for part in row.shape)
        self.patterns = sorted(filter(_is_spelt_out, patterns), key=lambda own: -uses[str(own)])
        known = [*spread(lexicon.sorted_keys, _OTHER_STEMS), *chain(*ruleset.sets.values())]
        self.last_letters = sorted({own for text in known if text[:1] != "(" for own in text})
        self._known: dict[object, list[str]] = {}

    def letters(
        self, part: Letters | Alternation, host: Form, done: str, is_prefix: bool
    ) -> list[str]:
        """``done`` is what the parts between the host and this one stand for."""
        if isinstance(part, Letters):
            return [part.text]
        word = done + host.word if is_prefix else host.word + done
        situation = part.written, word, is_prefix, host.entry, host.steps[0], host.suffixes[:1]
        if situation not in self._known:
            if len(self._known) == REMEMBERED:
                self._known.clear()
            row = Row(title="", pos=self.pos, affix=Affix(""), shape=(part,))
            self._known[situation] = letters_of(_spelt(host, word), row, is_prefix)
        return self._known[situation]

    def spellings(self, shape: Shape, host: Form, is_prefix: bool) -> list[str]:
        done = [""]
        for part in shape.parts[:: -1 if is_prefix else 1]:
            assert isinstance(part, Letters | Alternation)
            done = [
                more + inner if is_prefix else inner + more
                for inner in done
                for more in self.letters(part, host, inner, is_prefix)
            ]
        return done

    def generality(self, shape: Shape, host: Form, is_prefix: bool) -> tuple[int, int]:
        """A pattern is better than its letters only if it gives others after another stem."""
        if shape.same_as:
            return -1, 0
        stems = [
            own + host.word if is_prefix else host.word + own for own in ("", *self.last_letters)
        ]
        last = replace(host, prefixes=(), suffixes=())
        parts = shape.parts[:: -1 if is_prefix else 1]
        varying = idle = 0
        for number, part in enumerate(parts):
            if isinstance(part, Alternation):
                inner = Shape(parts[:number][:: -1 if is_prefix else 1])
                seen = set()
                for other in (_spelt(last, stem) for stem in stems):
                    for done in self.spellings(inner, other, is_prefix):
                        seen.update(self.letters(part, other, done, is_prefix))
                varying += len(seen) > 1
                idle += len(seen) <= 1
        return varying, -idle

    def shapes(self, text: str, host: Form, is_prefix: bool, done: str = "") -> Iterator[Shape]:
        """The ways to write these letters, with a pattern wherever one can stand."""
        if len(done) == len(text):
            yield Shape()
            return
        inner = text[: len(text) - len(done)] if is_prefix else text[len(done) :]
        fits = inner.endswith if is_prefix else inner.startswith
        parts: list[Letters | Alternation] = [
            *self.patterns,
            Letters(inner[-1 if is_prefix else 0]),
        ]
        for part in parts:
            for more in self.letters(part, host, done, is_prefix):
                if more and fits(more):
                    longer = more + done if is_prefix else done + more
                    for rest in self.shapes(text, host, is_prefix, longer):
                        yield Shape((*rest.parts, part) if is_prefix else (part, *rest.parts))

    def written(self, shape: Shape) -> list[str]:
        parts = []
        for is_letter, alike in groupby(shape.parts, lambda part: isinstance(part, Letters)):
            if is_letter:
                key = "".join(part.text for part in alike if isinstance(part, Letters))
                parts.append(letters(self.alphabet.decode(key)))
            else:
                parts += map(str, alike)
        return parts


def _spelt(host: Form, word: str) -> Form:
    """With these letters, and all else the same."""
    return replace(host, steps=(*host.steps, host.steps[0]._replace(pieces=(word,))))


def _is_spelt_out(pattern: Alternation) -> bool:
    """A pattern that chooses no letters by a context is no sound of an affix."""
    parts = [part for variant in variants((pattern,)) for part in variant.left]
    taking = [part for part in parts if part.width != 0]
    return bool(taking) and all(isinstance(part, Letters) for part in taking)
