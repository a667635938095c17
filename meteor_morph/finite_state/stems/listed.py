"""The stems as a transducer. It reads a key, and writes the lemma and then its ``Kind``.

``went`` gives ``g o`` and the kind of irregular pasts. ``paris`` gives ``TITLE P a r i s``: such
signs tell ``spelling`` how the word itself is written.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import cache

from ...base.text import Case, case_of, graphemes, normalize
from ...lexicon.store import LOWER, Lexical, Lexicon, spell
from ...model.rules import UnlistedRule
from ...model.ruleset import RuleSet
from ...morph.stages import capitals, lookup
from .. import algebra
from ..algebra import EPSILON, Builder, Fst, composition, concatenation
from ..omissions import NotExportedError
from ..rules.patterns import CopyError, Patterns
from ..symbols import TITLE, Spelt
from .kinds import Kind


class Stems:
    def __init__(self, ruleset: RuleSet, lexicon: Lexicon, patterns: Patterns) -> None:
        self.lexicon = lexicon
        self.alphabet = lexicon.alphabet
        self.patterns = patterns
        self.symbols = patterns.symbols
        self.kinds: dict[Kind, int] = {}
        """Those of the lexicon, with their labels."""
        self._classes = lookup.Listed(lexicon).classes
        self._kind = cache(self._label_of_kind)
        self.listed = self._listed()
        self.any_letters = self._any_letters()
        """Reads one letter or more, and writes them out."""
        shapes = [rule for rule in ruleset.unlisted if not rule.guess]
        self.by_shape = {_kind_of(rule): algebra.nothing() for rule in shapes}
        """For each kind that ``[UNLISTED]`` gives, its stems."""
        for rule in shapes:
            self.by_shape[_kind_of(rule)].union(self._of_shape(rule))

    def _listed(self) -> Fst:
        builder = Builder("start")
        for key in self.lexicon.listings:
            for spelling, lemma, kind in self._entries(key):
                reads, writes = self._aligned(key, spelling, lemma)
                builder.path("start", [*reads, EPSILON], [*writes, kind], "end")
        builder.final("end")
        return algebra.minimal(builder.fst)

    def _entries(self, key: str) -> Iterator[tuple[str, str, int]]:
        """How the key is spelt, its lemma, and the label of its kind."""
        listing = self.lexicon.listings[key]
        for stem_class in self._classes(listing, None) if key else ():
            for style in dict.fromkeys(origin.style for origin in stem_class.lexical):
                lemma = spell(stem_class.target or key, style)
                kind = self._kind(stem_class, style, case_of(lemma))
                for spelling in self._spellings(key, stem_class, lemma):
                    yield spelling, lemma, kind

    def _label_of_kind(self, stem_class: lookup.StemClass, style: str, case: Case) -> int:
        kind = Kind.of(stem_class, style, case)
        return self.kinds.setdefault(kind, self.symbols.label(kind))

    def _spellings(self, key: str, stem_class: lookup.StemClass, lemma: str) -> list[str]:
        """Of a stem or an irregular form, as ``generate`` has them."""
        form = stem_class.form
        if not (form and form.pointer):
            return [lemma]
        if form.pointer.stem != lemma:  # men is listed for man, and serves Man too
            return [self.alphabet.form(key, lemma)]
        pointing = self.lexicon.get(key).pointing
        listed = (spell(key, entry.style) for entry in pointing if entry.categorization == form)
        return [capitals.irregular(spelling, lemma, self.alphabet) for spelling in listed]

    def _aligned(self, key: str, spelling: str, lemma: str) -> tuple[list[int], list[int]]:
        """What is read and what is written, arc by arc."""
        labels = self.symbols.labels
        if key == spelling == lemma and key.isascii():
            return labels(key), labels(key)
        reads: list[Hashable] = []
        writes: list[Hashable] = []
        unwritten = graphemes(lemma)
        small = self.alphabet.lower(spelling)
        if small != spelling and case_of(spelling) == "TITLE":
            spelling = small
            reads.append("")
            writes.append(TITLE)
        for letters, text in self._pieces(key, spelling):
            if text not in (normalize(self.alphabet.decode(letters)), "ς"):
                reads.append("")
                writes.append(Spelt(text))
            length = len(graphemes(text))
            reads += letters
            writes += unwritten[:length]
            del unwritten[:length]
            reads += [""] * (len(writes) - len(reads))
            writes += [""] * (len(reads) - len(writes))
        reads += ("" for _ in unwritten)
        return labels(reads), labels([*writes, *unwritten])

    def _pieces(self, key: str, spelling: str) -> Iterator[tuple[str, str]]:
        """Each few letters of the key, with how they are spelt."""
        spelt = text = ""
        done = 0
        for grapheme in graphemes(spelling):
            text += grapheme
            folded = self.alphabet.fold(spelt + text)
            if key.startswith(folded):
                yield folded[done:], text
                spelt += text
                text = ""
                done = max(done, len(folded))
        if done < len(key):
            yield key[done:], text

    def _any_letters(self) -> Fst:
        builder = Builder("start")
        for label in self.patterns.letters:
            written = graphemes(self.alphabet.decode(str(self.symbols[label])))
            for state in ("start", "end"):
                builder.path(state, [label], self.symbols.labels(written), "end")
        builder.final("end")
        return builder.fst

    def _of_shape(self, rule: UnlistedRule) -> Fst:
        try:
            keys = self.patterns.holding(rule.pattern)
        except CopyError as fault:
            raise NotExportedError([rule], str(fault)) from None
        if rule.known:
            stems = [label for kind, label in self.kinds.items() if not kind.form]
            known = algebra.inputs(self.ending(dict.fromkeys(stems, EPSILON)))
            keys = composition(keys, algebra.minimal_acceptor(known))
        kind = algebra.rewriting([], [self.symbols.label(_kind_of(rule))])
        return concatenation(composition(keys, self.any_letters), kind)

    def ending(self, new_kinds: dict[int, int]) -> Fst:
        """The listed stems of these kinds, each with another label in the place of its kind."""
        kinds = set(self.kinds.values())
        others = [label for _, label in self.symbols.items() if label not in kinds]
        chosen = concatenation(algebra.any_of(others), algebra.one_pair_of(new_kinds.items()))
        return composition(self.listed, chosen)


def _kind_of(rule: UnlistedRule) -> Kind:
    lexical = tuple(Lexical(LOWER, result) for result in rule.results)
    return Kind.of(lookup.StemClass(lexical), LOWER, "LOWER")
