"""The cache of parsed lexicons never changes a result."""

import os
from pathlib import Path

import pytest
from conftest import COMMON, spawn

import meteor_morph
from meteor_morph.lexicon.cache import load_table
from meteor_morph.loading import assemble


@pytest.fixture
def cached(write, monkeypatch, tmp_path):
    monkeypatch.setenv("METEOR_MORPH_CACHE", str(tmp_path / "cache"))
    write("a.lex", "(cat (N))")
    return lambda: [
        each.category for each in meteor_morph.load("chapin-norton", ["a.lex"]).analyze("cats")
    ]


@pytest.mark.parametrize(
    "damage", [lambda b: b[:9], lambda b: b"", lambda b: b.replace(b'"N"', b'"V"')]
)
def test_a_damaged_cache_is_rebuilt(cached, tmp_path, damage):
    assert cached() == ["N"]
    (table,) = (tmp_path / "cache").iterdir()
    table.write_bytes(damage(table.read_bytes()))
    assert cached() == ["N"]


def test_the_cache_follows_the_content_and_is_used(cached, write, monkeypatch):
    assert cached() == ["N"]
    write("a.lex", "(cat (V))")
    assert cached() == ["V"]
    monkeypatch.setattr("meteor_morph.lexicon.reader.read_entries", None)
    assert cached() == ["V"]


def test_layered_lexicons_follow_each_of_their_files(cached, write):
    write("b.lex", "(cat (V))")

    def categories():
        analyzer = meteor_morph.load("chapin-norton", ["b.lex", "a.lex"])
        return [each.category for each in analyzer.analyze("cat")]

    assert categories() == categories() == ["V", "N"]
    write("a.lex", "(cat (ADJ))")
    assert categories() == ["V", "ADJ"]


@pytest.mark.parametrize("name", ["english", "english-derivation", "slocum"])
def test_the_lexicon_that_is_searched_as_it_lies_gives_the_same(bundled, name):
    whole = bundled(name)
    packed = assemble(whole.ruleset, few_words=True)
    assert not isinstance(packed.lexicon.listings, dict)
    ends = min(whole.lexicon.listings), max(whole.lexicon.listings)
    words = [*COMMON[::200], *ends, "went", "Paris's", "éclairs", "blog-posts", "zzzz", "!", "語"]
    assert [*map(packed.analyze, words)] == [*map(whole.analyze, words)]


def test_a_cache_that_cannot_be_written_is_done_without(cached, write):
    write("cache", "a file, where the folder should be")
    assert cached() == cached() == ["N"]


def test_two_processes_may_fill_the_cache_at_once(cached):
    pair = [spawn("analyze", "-r", "chapin-norton", "-l", "a.lex", "cats") for _ in range(2)]
    assert [each.communicate() for each in pair] == [(b"cats\n  cat+(S)  (N (NUM PL))\n", b"")] * 2


def test_pruning_the_cache_deletes_only_its_own_tables(write, monkeypatch):
    monkeypatch.setenv("METEOR_MORPH_CACHE", "cache")
    theirs = [write(f"cache/{name}.table", "mine") for name in ("times", "0" * 32)]
    for path in theirs:
        os.utime(path, (0, 0))
    for number in range(50):
        load_table([write("a.lex", f"(w{number} (N))")])
    assert all(path.exists() for path in theirs)
    assert len([*Path("cache").iterdir()]) == 40 + len(theirs)
