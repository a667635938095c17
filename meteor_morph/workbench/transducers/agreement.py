"""An export's check of itself: does the transducer give the analyses that ``analyze`` gives?

Three samples are drawn, the same on every run: random paths, which show what is wrongly there;
listed words and their forms, which show what is missing; and near misses, which have one letter
changed or an ending swapped.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from random import Random
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import LimitError, Position, error
from ...base.limits import WORD_LENGTH, spread
from ...lexicon.store import spell
from ...model.results import Analyses
from ...model.transducer import IDENTITY, UNKNOWN, Arc, Transducer
from ..runs.tags import Tags

PATHS = 2000
STEMS = 500
PARADIGMS = 20
_FORMS = 200
"""Of each paradigm, a tenth of so many are taken."""
_ANALYSES = 30_000
_VISITS = 2
"""A walk ends where it would come to a state more often than this."""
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
    normalized = original.ruleset.alphabet.normalized
    words = list(dict.fromkeys(map(normalized, _walks(transducer, random))))
    lemmas = list(original.lexicon.lemmas())
    words += spread(lemmas, STEMS)
    words += _generated(original, spread(lemmas, PARADIGMS))
    accepted = dict.fromkeys(words)
    near = dict.fromkeys(map(normalized, near_misses_of(words, random)))
    misses = [word for word in near if word not in accepted]
    return Checked(*(_count_agreeing(original, exported, tags, own) for own in (accepted, misses)))


def _count_agreeing(
    original: Analyzer, exported: Analyzer, tags: Tags, words: Iterable[str]
) -> int:
    """The shortest first. Long words of a very ambiguous grammar are left out, and not counted."""
    agreeing = 0
    analyses_left = _ANALYSES
    for word in sorted(words, key=len):
        try:
            expected = original.engine.analyze(word, None, False)
            actual = exported.engine.analyze(word, None, False)
        except LimitError:
            analyses_left -= _ANALYSES // 10
        else:
            analyses_left -= len(actual)
            if actual or not expected or is_spelt_as_listed(word, expected, original):
                _hold(word, expected, actual, tags)
                agreeing += 1
        if analyses_left < 0:
            break
    return agreeing


def _hold(word: str, expected: Analyses, actual: Analyses, tags: Tags) -> None:
    """The first part of a compound may have other capitals."""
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
        raise error(message, Position(tags.analyzer.ruleset.sources[0]), hint, "export-differs")


def is_spelt_as_listed(word: str, analyses: Analyses, original: Analyzer) -> bool:
    """For certain: the word is its own lemma, or both are as plain as their keys."""
    alphabet = original.ruleset.alphabet

    def is_plain(text: str) -> bool:
        return alphabet.unfold(alphabet.fold(text)) == text

    lexicon = original.lexicon
    key = alphabet.fold(word)
    listed = {spell(key, own.style) for own in lexicon.get(key).own}
    if any(own.stem == word and word in listed for own in analyses):
        return True
    has_special_forms = any(
        not is_plain(form.spelling)
        for own in analyses
        for form in lexicon.get(alphabet.fold(own.parts[-1])).forms
    )
    plain_stems = [own for own in analyses if all(map(is_plain, own.parts))]
    return is_plain(word) and bool(plain_stems) and not has_special_forms


def _generated(original: Analyzer, lemmas: Sequence[str]) -> Iterator[str]:
    for lemma in lemmas:
        with suppress(LimitError):
            forms = [form.word for form in islice(original.forms(lemma), _FORMS)]
            yield from spread(forms, _FORMS // 10)


def _walks(transducer: Transducer, random: Random) -> Iterator[str]:
    leaving: dict[int, list[Arc]] = defaultdict(list)
    for arc in transducer.arcs:
        leaving[arc.source].append(arc)
    stranger = next((own for own in _STRANGERS if own not in transducer.word_symbols), "\u0295")
    for _ in range(PATHS):
        state = 0
        word = ""
        visits = Counter[int]()
        while visits[state] < _VISITS:
            visits[state] += 1
            choices = len(leaving[state]) + (state in transducer.finals)
            choice = random.randrange(choices or 1)
            if choice == len(leaving[state]):
                break
            arc = leaving[state][choice]
            word += stranger if arc.word in (IDENTITY, UNKNOWN) else arc.word
            state = arc.target
        if word and len(word) <= WORD_LENGTH:
            yield word


def near_misses_of(words: Sequence[str], random: Random) -> Iterator[str]:
    for word in words:
        other = random.choice(words)
        place = random.randrange(len(word))
        letter = random.choice(other)
        changed = (word[:place] + word[place + 1 :], word[:place] + letter + word[place + 1 :])
        ending = other[-random.randint(1, 4) :]
        for miss in (random.choice(changed), word[: len(word) - random.randrange(3)] + ending):
            if miss.strip():
                yield miss
