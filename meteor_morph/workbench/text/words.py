"""From tokens to the words of Universal Dependencies, by the rule set's ``[TEXT]`` rules.

*well-known* becomes three tokens. *don't* stays one token, of the words *do* and *n't*. A
transducer, or a ``$CLITIC`` slot, says so in the analyses.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base import limits
from ...base.addresses import is_address
from ...base.errors import Diagnostic
from ...formats.conllu import EMPTY, Token, show_features
from ...model.patterns import Letters, Ref
from ...model.results import Analysis
from ...model.rules import TextRule
from ...model.variants import variants
from ...morph.stages.match import Budget, Pattern
from .signs import is_word, sign_tag
from .tagging import annotate, joined_words
from .tokens import Sentence


class Word(NamedTuple):
    form: str
    full: str = ""
    tag: str = ""
    analysis: Analysis | None = None
    """If it is known from the whole token."""


class Splitter:
    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer
        self.alphabet = analyzer.ruleset.alphabet
        rules = analyzer.ruleset.text
        self.patterns = [
            (rule, Pattern(variant, rule)) for rule in rules for variant in variants(rule.left)
        ]
        self._tokens = lru_cache(limits.REMEMBERED)(lambda form: list(self._split(Word(form), 0)))

    def tag(self, sentence: Sentence, errors: list[Diagnostic] | None = None) -> list[Token]:
        """The lines of a sentence. A contraction has a range, and then a line for each word."""
        lines = []
        number = 0
        for whole, spaced in sentence:
            tokens = self._tokens(whole)
            for at, (form, words) in enumerate(tokens, 1):
                if form.isspace():
                    continue
                is_spaced = tokens[at][0].isspace() if tokens[at:] else spaced
                misc = EMPTY if is_spaced else "SpaceAfter=No"
                if len(words) > 1:
                    lines.append(Token(f"{number + 1}-{number + len(words)}", form, misc=misc))
                for word in words:
                    number += 1
                    line = self._tagged(str(number), word, errors)
                    lines.append(
                        line._replace(form=word.form, misc=EMPTY if len(words) > 1 else misc)
                    )
        return lines

    def tag_word(self, form: str, errors: list[Diagnostic] | None = None) -> list[Token]:
        """The lines of one word of a list. Only one with clitics has several."""
        if joined_words(self.analyzer, form):
            return self.tag([(form, True)], errors)
        return [annotate(self.analyzer, Token("1", form), errors)]

    def _tagged(self, number: str, word: Word, errors: list[Diagnostic] | None) -> Token:
        if known := word.analysis:
            features = show_features(known.ud_features)
            return Token(
                number, word.form, known.stem or word.form, known.upos or "X", feats=features
            )
        token = Token(number, word.full or word.form, upos=word.tag or EMPTY)
        if token.form in "'’" and token.upos == EMPTY:  # an apostrophe would be part of a word
            return token._replace(lemma=token.form, upos=sign_tag(token.form))
        return annotate(self.analyzer, token, errors)

    def _split(self, word: Word, depth: int) -> Iterator[tuple[str, list[Word]]]:
        """Each token with its words. What a rule gives is split again, unless it has a tag."""
        if joined := joined_words(self.analyzer, word.form):
            yield word.form, [Word(own.word, analysis=own) for own in joined]
            return
        rule, words = self._apply(word) if depth < limits.NESTING else (None, [word])
        if len(words) <= 1:
            yield word.form, [words[0]._replace(form=word.form)]
            return
        tokens = [token for word in words for token in self._split(word, depth + 1)]
        if rule and rule.apart:
            yield from tokens
        else:
            yield word.form, [word for _, inner in tokens for word in inner]

    def _apply(self, word: Word) -> tuple[TextRule | None, list[Word]]:
        form = word.form
        if (
            word.tag
            or word.full
            or len(form) > limits.WORD_LENGTH
            or is_address(form)
            or not is_word(form)
        ):
            return None, [word]
        key, typed = self.alphabet.letters_of(form)
        for rule, pattern in self.patterns:
            for bounds in pattern.matches(tuple(key), Budget(), 0):
                if bounds[-1] < len(key):
                    continue
                taken = [""] * (len(rule.left) + 1)
                for at, number in enumerate(pattern.numbers):
                    taken[number] += "".join(typed[bounds[at] : bounds[at + 1]])
                words = [
                    Word("".join(self._written(part, taken) for part in right), full, tag)
                    for right, full, tag in rule.words
                ]
                if all(word.form for word in words):
                    return rule, words or [word]
        return None, [word]

    def _written(self, part: object, taken: list[str]) -> str:
        if isinstance(part, Letters):
            return self.alphabet.unfold(part.text)
        return taken[part.number] if isinstance(part, Ref) else ""
