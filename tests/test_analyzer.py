"""An analyzer may be shared, and its memory is bounded."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from conftest import COMMON, SMALL

import meteor_morph
from meteor_morph.analyzer import CACHED_WORDS


def test_the_caches_of_words_are_bounded(rules):
    analyzer = rules(SMALL)
    for word in COMMON:
        analyzer.analyze(word), analyzer.analyze(word, "N")
    assert len(COMMON) > CACHED_WORDS
    words, guesses, cells = (
        each.cache_info() for each in vars(analyzer).values() if hasattr(each, "cache_info")
    )
    assert words.currsize == words.maxsize == guesses.maxsize == cells.maxsize == CACHED_WORDS


@pytest.mark.parametrize("name", ["english", "ritchie"])
def test_threads_may_share_an_analyzer(name):
    words, alone, shared = COMMON[::10], meteor_morph.load(name), meteor_morph.load(name)
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(shared.analyze, words)) == list(map(alone.analyze, words))


def test_analyses_are_immutable(bundled):
    analysis = bundled("english").analyze("cats")[0]
    with pytest.raises(AttributeError):
        analysis.stem = "dog"
    with pytest.raises(TypeError):
        analysis.features["NUM"] = "SG"


@pytest.mark.parametrize(
    "address", ["https://example.org/a/Items", "Bills@example.org", "Notes.txt"]
)
def test_an_address_is_its_own_lemma(bundled, address):
    assert bundled("english").lemma(address) == address
    assert bundled("english").segment(address) == (address,)
