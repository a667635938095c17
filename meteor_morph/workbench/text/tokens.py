"""The tokens of running text. A sign or a space is part of a word if the rule set knows it so.

``(p.m.),`` is cut into ``( p . m . ) ,``, and since *p.m.* is listed, those four are joined again.
So are *dogs'* by an analysis rule, *U.S.* by an ``[UNLISTED]`` rule, and *ice cream* by its entry.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import compress, count, pairwise
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import LimitError
from ...base.limits import REMEMBERED
from ...base.text import INVISIBLE, untypeset
from ...model.results import Analysis
from .signs import atoms, is_word

Sentence = list[tuple[str, bool]]
"""Each token with whether a space follows it."""

_MOST_ATOMS = 12
_APART = "\0"
"""Marks a place in a piece that no token spans. No text holds it."""
_PUNCTUATION = '"“”«»()[],.;:!?'
_QUOTES = re.compile(r"\n|(?<![\w'’])['‘](?=\w)|(?<=\S)(?P<closing>['’])(?!\w)")
_PIECE = re.compile(r"\S{0,99}")


class _Phrase(NamedTuple):
    """An entry of several words, as it is found by its first word or its last."""

    edge: int
    """The number of that word."""
    words: list[str]


class Tokenizer:
    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer
        self.alphabet = analyzer.ruleset.alphabet
        self._edges: dict[str, list[_Phrase]] = {}
        """Each entry of several words, under its first word and its last."""
        for words in (key.split() for key in analyzer.lexicon.listings if " " in key):
            if len(words) > 1:
                for edge in (0, len(words) - 1):
                    self._edges.setdefault(words[edge], []).append(_Phrase(edge, words))
        remembered = lru_cache(4 * REMEMBERED)
        self.tokens = remembered(self._tokens)
        self._keys = remembered(self._keys_in)
        self._entries_at = remembered(self._entries_with_edge)
        self._is_phrase = remembered(self._is_listed)

    def pieces(self, text: str) -> list[str]:
        """The text cut at its spaces, but for those inside an entry of several words."""
        if "'" not in self.alphabet.signs and ("'" in text or "‘" in text):
            cuts = pairwise([0, *self._closing_quotes(text), len(text)])
            text = _APART.join(text[start:end] for start, end in cuts)
        if not self._edges:
            return text.split()
        paragraphs = (paragraph.split() for paragraph in re.split(r"\n\s*\n", text))
        return [piece for pieces in paragraphs for piece in self._with_phrases(pieces)]

    def words(self, piece: str) -> list[str]:
        return [token for token in self.tokens(piece) if is_word(token)]

    def sentences(self, line: str) -> Iterator[Sentence]:
        """A final . ! or ? ends one. After a quotation or an ellipsis, a capital must follow."""
        sentence: Sentence = []
        for piece, following in pairwise([*self.pieces(line), ""]):
            tokens = list(self.tokens(piece))
            if not following and tokens and len(tokens[-1]) == 2 and tokens[-1][0].isalpha():
                tokens[-1:] = atoms(tokens[-1])  # at the very end, "C." is no initial
            sentence += ((token, at == len(tokens)) for at, token in enumerate(tokens, 1))
            last = next((token for token in tokens[::-1] if token not in "\"'”’»)]"), "-")
            is_plain = tokens[-1:] == [last] and ".." not in last
            if not last.strip(".!?。！？") and (is_plain or not following[:1].islower()):
                yield sentence
                sentence = []
        if sentence:
            yield sentence

    def _tokens(self, piece: str) -> tuple[str, ...]:
        if piece.isalnum():
            return (piece,)
        if " " in piece:
            return tuple(self._around_phrase(piece.split(" ")))
        runs = (atoms(run, self.alphabet.signs) for run in piece.split(_APART))
        return tuple(token for run in runs for token in self._joined(run) if token.strip(INVISIBLE))

    def _joined(self, parts: list[str]) -> Iterator[str]:
        at = 0
        while at < len(parts):
            ends = range(min(len(parts), at + _MOST_ATOMS), at + 1, -1)
            end = next((end for end in ends if self._belong_together(parts[at:end])), at + 1)
            yield "".join(parts[at:end])
            at = end

    def _belong_together(self, parts: list[str]) -> bool:
        """Only if each sign matters: a rule that takes any letters must not take a bracket."""
        whole = "".join(parts)
        if self._key(whole) in self.analyzer.lexicon.listings:
            return True
        bare = whole.strip(_PUNCTUATION)
        if (bare.isalpha() and len(bare) > 2) or not self._known(whole):
            return False
        signs = (at for at, part in enumerate(parts) if not is_word(part))
        others = ("".join([*parts[:at], "\ufffd", *parts[at + 1 :]]) for at in signs)
        return not any(map(self._known, others))

    def _key(self, word: str) -> str:
        return self.alphabet.fold(untypeset(word))

    def _known(self, word: str) -> list[Analysis]:
        with suppress(LimitError):
            found = self.analyzer.analyze(word)  # but for a sign that [BREAKS] takes off
            return [
                analysis
                for analysis in found
                if not analysis.guess
                and (len(analysis.parts) <= 1 or all(map(is_word, analysis.parts)))
            ]
        return []

    def _closing_quotes(self, text: str) -> Iterator[int]:
        """The places of those that would pass for apostrophes, as in ‘two dogs’."""
        is_open = False
        doubtful: list[int] = []
        for match in _QUOTES.finditer(text + "\n"):
            at = match.start()
            if match["closing"]:
                if is_open and self._is_apostrophe(text, at):
                    doubtful.append(at)
                else:
                    is_open = False
                    doubtful = []
            elif match[0] == "\n" or not self._is_apostrophe(text, at):
                yield from doubtful[:1]
                is_open = match[0] != "\n"
                doubtful = []

    def _is_apostrophe(self, text: str, at: int) -> bool:
        """Is the sign at this place part of a longer token?"""
        backwards = text[max(0, at - 99) : at][::-1]
        before = _PIECE.findall(backwards)[0][::-1]
        piece = before + _PIECE.findall(text[at : at + 99])[0]
        end = 0
        for token in self.tokens(piece):
            end = piece.find(token, end) + len(token)
            if end > len(before):
                return len(token) > 1
        return False

    def _keys_in(self, piece: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(map(self._key, (piece, *self.tokens(piece)))))

    def _entries_with_edge(self, piece: str) -> list[_Phrase]:
        """The longest first."""
        found = (phrase for key in self._keys(piece) for phrase in self._edges.get(key, ()))
        return sorted(found, key=lambda phrase: (phrase.edge == 0, -len(phrase.words)))

    def _with_phrases(self, pieces: list[str]) -> list[str]:
        """An entry is found by its first word or its last, since the other may be inflected."""
        made: list[str] = []
        done = 0
        for edge in compress(count(), map(self._entries_at, pieces)):
            for at, words in self._entries_at(pieces[edge]):
                start = edge - at
                end = edge - at + len(words)
                if start >= done and end <= len(pieces):
                    own = pieces[start:end]
                    if all(map(self._resembles, own, words)) and self._is_phrase(*own):
                        made += (*pieces[done:start], " ".join(own))
                        done = end
        return made + pieces[done:]

    def _resembles(self, piece: str, word: str) -> bool:
        """A quick test before analysis. A form keeps one end of its word, or is listed."""
        for key in self._keys(piece):
            if key[:2] == word[:2] or (len(word) > 3 and key[-3:] == word[-3:]):
                return True
        return any(
            self._key(form.spelling) in self._keys(piece)
            for form in self.analyzer.lexicon.get(word).forms
        )

    def _is_listed(self, *pieces: str) -> bool:
        phrase = next((token for token in self._around_phrase(pieces) if " " in token), "")
        stems = (self._key(analysis.stem) for analysis in self._known(phrase))
        return any(" " in stem and stem in self.analyzer.lexicon.listings for stem in stems)

    def _around_phrase(self, pieces: Sequence[str]) -> list[str]:
        """The pieces as one token, less the punctuation at either end."""
        first = list(self.tokens(pieces[0]))
        last = list(self.tokens(pieces[-1]))
        start = next((at for at, token in enumerate(first) if is_word(token)), len(first))
        end = max((at for at, token in enumerate(last, 1) if is_word(token)), default=0)
        phrase = " ".join(["".join(first[start:]), *pieces[1:-1], "".join(last[:end])])
        return [*first[:start], phrase, *last[end:]]
