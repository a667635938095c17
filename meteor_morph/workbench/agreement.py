"""An export's check of itself: does the transducer give the analyses that ``analyze`` gives?

Three samples are drawn, the same on every run: random paths, which show what is wrongly there; the
listed words, which show what is missing; and near misses, which have one letter changed or an
ending swapped.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from random import Random
from typing import NamedTuple

from ..analyzer import Analyzer
from ..base.errors import LimitError, Position, error
from ..base.limits import WORD_LENGTH, spread
from ..base.text import normalize
from ..model.results import Analyses
from ..model.transducer import IDENTITY, UNKNOWN, Arc, Transducer
from .tags import Tags

PATHS = 2000
STEMS = 500
_LONGEST_WALK = 120
_STRANGERS = "þʒжξ"
"""One of these stands for the letters that no arc has."""


class Checked(NamedTuple):
    paths: int
    near_misses: int


def hold_against(original: Analyzer, exported: Analyzer, tags: Tags) -> Checked:
    """Raises ``MorphError`` at the first word on which the two differ."""
    transducer = exported.ruleset
    assert isinstance(transducer, Transducer)
    random = Random(0)
    words = list(dict.fromkeys(_walks(transducer, random)))
    words += spread(list(original.lexicon.lemmas()), STEMS)
    accepted = dict.fromkeys(words)
    misses = [word for word in dict.fromkeys(_near_misses(words, random)) if word not in accepted]
    paths = sum(_agree(original, exported, tags, word) for word in accepted)
    return Checked(paths, sum(_agree(original, exported, tags, word) for word in misses))


def _agree(original: Analyzer, exported: Analyzer, tags: Tags, word: str) -> bool:
    """False for a word on which there is no verdict to hold."""
    try:
        expected = original.engine.analyze(word, None, False)
        actual = exported.engine.analyze(word, None, False)
    except LimitError:
        return False
    if expected and not actual and not is_spelt_as_listed(word, expected, original):
        return False
    compounds = {own.stem.lower() for own in expected if len(own.parts) > 1}

    def said(analyses: Analyses) -> set[tuple[str, frozenset[str]]]:
        lemmas = (
            own.stem.lower() if own.stem.lower() in compounds else own.stem for own in analyses
        )
        return set(zip(lemmas, map(tags.of_analysis, analyses), strict=True))

    if said(expected) != said(actual):
        ours, theirs = ("; ".join(map(str, own)) or "nothing" for own in (expected, actual))
        message = f"for {word!r} the transducer would give {theirs}, but analyze gives {ours}"
        hint = "nothing was written; this is a fault of export, so please report it"
        raise error(message, Position(original.ruleset.sources[0]), hint, "export-differs")
    return True


def is_spelt_as_listed(word: str, analyses: Analyses, original: Analyzer) -> bool:
    """For certain: the word is its own lemma, or both are as plain as their keys."""
    alphabet = original.ruleset.alphabet

    def is_plain(text: str) -> bool:
        return alphabet.unfold(alphabet.fold(text)) == text

    lexicon = original.lexicon
    if any(own.stem == word and lexicon.get(alphabet.fold(word)).own for own in analyses):
        return True
    has_special_forms = any(
        not is_plain(form.spelling)
        for own in analyses
        for form in lexicon.get(alphabet.fold(own.parts[-1])).forms
    )
    plain_stems = [own for own in analyses if all(map(is_plain, own.parts))]
    return is_plain(word) and bool(plain_stems) and not has_special_forms


def _walks(transducer: Transducer, random: Random) -> Iterator[str]:
    leaving: dict[int, list[Arc]] = defaultdict(list)
    for arc in transducer.arcs:
        leaving[arc.source].append(arc)
    stranger = next((own for own in _STRANGERS if own not in transducer.word_symbols), "\u0295")
    for _ in range(PATHS):
        state = 0
        word = ""
        for _ in range(_LONGEST_WALK):
            choices = len(leaving[state]) + (state in transducer.finals)
            choice = random.randrange(choices or 1)
            if choice == len(leaving[state]):
                break
            arc = leaving[state][choice]
            word += stranger if arc.word in (IDENTITY, UNKNOWN) else arc.word
            state = arc.target
        if word and len(word) <= WORD_LENGTH:
            yield normalize(word)


def _near_misses(words: Sequence[str], random: Random) -> Iterator[str]:
    for word in words:
        other = random.choice(words)
        place = random.randrange(len(word))
        letter = random.choice(other)
        changed = (word[:place] + word[place + 1 :], word[:place] + letter + word[place + 1 :])
        ending = other[-random.randint(1, 4) :]
        for miss in (random.choice(changed), word[: len(word) - random.randrange(3)] + ending):
            if miss.strip():
                yield normalize(miss)
