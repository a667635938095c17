"""Rule sets and transducers on one alphabet, so that their whole languages can be compared."""

from __future__ import annotations

import unicodedata
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from ..base.processes.parallel import Progress
from ..lexicon.store import Lexicon
from ..model.ruleset import Description, RuleSet
from ..model.transducer import Transducer
from . import algebra
from .algebra import Fst
from .compiler import Compiler
from .conversion import from_transducer, letters_of
from .differences import Difference, difference_of
from .naming import Naming, name_of, renamed, without_tags
from .symbols import OTHER, Named, Tag, Value

_STRANGERS = "qxþʒжξʕ"
"""The first that neither has stands, in a word, for all the letters that they do not name."""


class Grammar(NamedTuple):
    rules: Description
    lexicon: Lexicon
    naming: Naming


class Languages:
    def __init__(self, grammars: Sequence[Grammar], stems_only: bool) -> None:
        self.stems_only = stems_only
        transducers = [rules for rules, _, _ in grammars if isinstance(rules, Transducer)]
        self.by_name = bool(transducers)
        """Beside a transducer, an analysis is a lemma and the names of its tags."""
        rulesets = [
            (grammar.rules, grammar.lexicon)
            for grammar in grammars
            if isinstance(grammar.rules, RuleSet)
        ]
        spelt = {letter for transducer in transducers for letter in letters_of(transducer)}
        keys = {
            letter for _, lexicon in rulesets for letter in lexicon.alphabet.fold(" ".join(spelt))
        }
        self.compiler = Compiler(rulesets, keys)
        self.symbols = self.compiler.symbols
        self.letters = sorted({*spelt, *self.compiler.letters})
        self.stranger = next(
            (letter for letter in _STRANGERS if letter not in self.letters), _STRANGERS[-1]
        )

    def language(self, grammar: Grammar, progress: Progress | None = None) -> Fst:
        """Raises ``MorphError`` if it cannot be compiled whole."""
        rules, lexicon, naming = grammar
        if isinstance(rules, Transducer):
            fst = from_transducer(rules, self.symbols, self.letters)
        else:
            assert isinstance(rules, RuleSet)
            fst = self.compiler.compiled(rules, lexicon, False, progress).transducer
        if self.stems_only:
            return without_tags(fst, self.symbols)

        def comparable(tag: Tag) -> Hashable:
            if self.by_name:
                name = "_".join(name_of(tag, naming).upper().split())
                return name and Named(name)
            return Value(tag.feature, tag.value) if isinstance(tag, Value) else tag

        return renamed(fst, self.symbols, comparable)

    def difference(self, old: Fst, new: Fst) -> Difference:
        return difference_of(old, new, self.symbols)

    def count(self, words: Fst) -> int | None:
        """None if there is no end to them."""
        return None if algebra.reads(words, self.symbols.label(OTHER)) else algebra.count(words)

    def shortest(self, words: Fst) -> Iterator[str]:
        texts = {label: str(symbol) for symbol, label in self.symbols.items()}
        texts[self.symbols.label(OTHER)] = self.stranger
        for labels in algebra.strings(words):
            if labels:
                yield unicodedata.normalize("NFC", "".join([texts[label] for label in labels]))
