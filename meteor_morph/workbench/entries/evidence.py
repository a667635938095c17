"""What data says of a stem: the cells of a table, a treebank's tokens, or rows of a vocabulary.

Each becomes some attestations. The row ``стол  N;GEN(SG)  стола`` attests that *стола* has a
reading in that cell. A corpus attests only that a word has some reading.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from ...model.categories import Features
from ...model.cells import Cell
from ...model.results import Reading
from ...model.unimorph import INHERENT, UNIVERSAL_FEATURES, universal_pair

_NOUNS = ("NOUN", "PROPN")
TAGS_OF_NOUNS = {UNIVERSAL_FEATURES[tag]: tag for (tag,) in INHERENT}
"""From ``("Gender", "Fem")`` to FEM."""
_OF_A_FORM = 2
"""That a word is a form of its lemma at all weighs more than its features do."""


def _any_reading(reading: Reading) -> bool:
    return True


class Attestation(NamedTuple):
    """A word has a reading of the stem that passes a test; or, if it is not wanted, has none."""

    word: str
    test: Callable[[Reading], bool] = _any_reading
    weight: int = 1
    is_wanted: bool = True
    cell: str = ""
    """The tags of a paradigm's cell, as they were written."""
    is_remark: bool = False
    """An entry that misses a remark on the features still fits the form."""
    features: Features = ()
    """What it says outright, which no test of the grammar need ask about."""
    universal: tuple[str, str] | None = None
    """The same as a feature of Universal Dependencies, for which the grammar may have a mark."""


def of_cell(word: str, tags: str, cell: Cell, inherent: Features) -> Iterator[Attestation]:
    """``inherent`` is what the row says of the noun itself, such as its gender."""
    yield Attestation(word, cell.holds, _OF_A_FORM, cell=tags)
    yield from _of_inherent(word, inherent, 1)


def of_token(word: str, tag: str, features: Features, times: int) -> Iterator[Attestation]:
    """A treebank has conventions of its own, so only features that both have are compared."""
    yield Attestation(word, weight=_OF_A_FORM * times)
    yield Attestation(word, partial(_agrees, tag, features), times, is_remark=True)
    if tag in _NOUNS:
        yield from _of_inherent(word, features, times)


def _of_inherent(word: str, features: Features, times: int) -> Iterator[Attestation]:
    for pair in filter(TAGS_OF_NOUNS.__contains__, features):
        yield Attestation(word, partial(_says, pair), times, is_remark=True, universal=pair)


def _agrees(tag: str, features: Features, reading: Reading) -> bool:
    said = dict(reading.ud_features)
    shared = [(said[name], values) for name, values in features if name in said]
    return reading.is_a(tag) and all(own in values.split(",") for own, values in shared)


def _says(pair: tuple[str, str], reading: Reading) -> bool:
    is_in_bundle = TAGS_OF_NOUNS[pair] in reading.unimorph.split(";")
    return is_in_bundle or pair in (*reading.ud_features, *map(universal_pair, reading.features))
