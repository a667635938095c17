"""The cache, threads, processes and clusters never change a result."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
from conftest import SMALL, spawn
from test_rulesets import COMMON, NAMES

import meteor_morph
from meteor_morph.core.analyzer import CACHED_WORDS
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
    assert not isinstance(packed.lexicon.kinds, dict)
    ends = min(whole.lexicon.kinds), max(whole.lexicon.kinds)
    words = [*COMMON[::200], *ends, "went", "Paris's", "éclairs", "blog-posts", "zzzz", "!", "語"]
    assert [*map(packed.analyze, words)] == [*map(whole.analyze, words)]


def test_a_cache_that_cannot_be_written_is_done_without(cached, write):
    write("cache", "a file, where the folder should be")
    assert cached() == cached() == ["N"]


def test_two_processes_may_fill_the_cache_at_once(cached):
    pair = [spawn("analyze", "-r", "chapin-norton", "-l", "a.lex", "cats") for _ in range(2)]
    assert [each.communicate() for each in pair] == [(b"cats\n  cat+(S)  (N (NUM PL))\n", b"")] * 2


def test_the_caches_of_words_are_bounded(rules):
    analyzer = rules(SMALL)
    for word in COMMON:
        analyzer.analyze(word), analyzer.analyze(word, "N")
    tables = [each for each in vars(analyzer).values() if isinstance(each, dict)]
    assert 0 < max(map(len, tables)) <= CACHED_WORDS < len(COMMON)


def test_rule_text_never_becomes_code(rules):
    hostile = r"'\"); raise SystemExit #\\"
    analyzer = rules(f'[AN]\n(("{hostile}" $>) ("{hostile}x" ("{hostile}")))\n[LEXICON]\n(a (N))')
    text = "'\"); raise systemexit #\\"
    assert analyzer.decompose("a" + text) == ((f"a{text}x", (), (text.upper(),)),)


@pytest.mark.parametrize("name", NAMES)
def test_both_engines_and_a_pickled_copy_agree_on_real_words(name, monkeypatch):
    words = [
        *COMMON[:: 400 if "derivation" in name else 40],
        "Paris's",
        "blorped",
        "well-known",
        "21st",
    ]
    fast = pickle.loads(pickle.dumps(meteor_morph.load(name)))
    monkeypatch.setenv("METEOR_MORPH_ENGINE", "interpreter")
    plain = meteor_morph.load(name)
    assert list(map(fast.segment, words)) == list(map(plain.segment, words))
    for guess in (False, True):
        assert [fast.analyze(w, guess=guess) for w in words] == [
            plain.analyze(w, guess=guess) for w in words
        ]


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
    "command",
    [
        "analyze -r chapin-norton -i words.txt",
        "test -r chapin-norton words.txt --coverage --format jsonl",
        "compare chapin-norton chapin-norton-revised -i words.txt --all",
    ],
)
def test_more_processes_give_the_same_output(write, command):
    write("words.txt", "\n".join(COMMON * 2 if "analyze" in command else COMMON[::3]))
    one, three = (spawn(*command.split(), "--jobs", jobs).communicate() for jobs in (1, 3))
    assert one == three
    assert one[0] and not one[1]
