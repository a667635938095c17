"""The bundled rule sets, against their sources and their vocabularies."""

import re
from pathlib import Path

import pytest
from conftest import COMMON, NAMES, ROOT, morphemes, one_engine, splits, table

import meteor_morph

HARD = [
    line.split("\t")[:3]
    for line in (ROOT / "tests" / "hard-words.tsv").read_text("utf-8").splitlines()[1:]
]


@pytest.mark.parametrize("engine", ["interpreter"], indirect=True)
@pytest.mark.parametrize("name", ["chapin-norton", "slocum", "cercone", "csc247"])
def test_the_reference_gives_the_examples_of_each_paper(bundled, write, name):
    result = meteor_morph.run_tests(bundled(name), name)
    assert result.with_status("passed") and result.ok


@pytest.mark.parametrize("name", NAMES)
@one_engine
def test_each_passes_its_vocabulary(bundled, write, name):
    result = meteor_morph.run_tests(bundled(name), name)
    assert result.with_status("passed")
    assert [
        each.to_json() for each in result.with_status("failed") + result.with_status("now-passes")
    ] == []


@pytest.mark.parametrize(
    "name", [*NAMES, *map(str, sorted(ROOT.glob("rulesets/*/*.lex")))], ids=lambda n: Path(n).name
)
def test_each_checks_clean(name):
    assert [str(finding) for finding in meteor_morph.check(name)] == []


def test_the_catalogue_describes_them_all():
    assert [each.name for each in meteor_morph.list_rulesets() if each.about] == NAMES
    assert len(COMMON) > 10_000


@pytest.mark.parametrize(("word", "pos", "lemma"), HARD)
def test_hard_words(bundled, word, pos, lemma):
    assert bundled("english").lemma(word, None if pos == "-" else pos) == lemma


@pytest.mark.parametrize(
    ("word", "pos", "lemma"),
    table("""
    leaves     | NOUN | leaf
    leaves     | VERB | leave
    holdings   | NOUN | holding
    better     | ADV  | well
    gon        | VERB | go
    people     |      | people
    iPhones    |      | iPhone
    NASA       |      | NASA
    US         |      | US
    McDonald's |      | McDonald
    Obama      |      | Obama
    CATS       |      | cat
    googled    |      | google
    noroviruses | NOUN | norovirus
    vloggeresses |    | vloggeress
    pupariated |      | pupariate
    thematizes |      | thematize
    vlogging   |      | vlog
    upvoted    |      | upvote
    glitchier  |      | glitchy
    21st       |      | 21st
    well-known |      | well-known
    ...        |      | ...
    """),
)
def test_english_lemmas(bundled, word, pos, lemma):
    assert bundled("english").lemma(word, pos or None) == lemma


@pytest.mark.parametrize(
    ("word", "expected"),
    table("""
    unkindness    | un kind ness
    unhappiness   | un happy ness
    patronizingly | patron ize ing ly
    blorpishness  | blorp ish ness
    dog's         | dog 's
    Straw         | Straw
    """),
)
def test_segments_are_in_plain_spelling(bundled, word, expected):
    assert " ".join(bundled("english-derivation").segment(word)) == expected


def assignment(word):
    """Steps 3, 4 and 6 of the CSC 247 assignment, read directly."""
    if word.endswith("ed"):
        stem, suffix = word[:-2], "ED"
        a, b = stem[-1:], stem[-2:-1]
        tries = [
            (a != "e", stem),
            (a == b and a in tuple("bdgklmnprstv"), stem[:-1]),
            (a != b and b + a != "ck", stem + "e"),
            (a == "i", stem[:-1] + "y"),
        ]
    elif word.endswith("s") and not word.endswith("ss"):
        stem, suffix = word[:-1], "S"
        tries = [
            (True, stem),
            (stem.endswith(("se", "ze")), stem[:-1]),
            (stem.endswith("ie"), stem[:-2] + "y"),
            (stem.endswith("ive"), stem[:-2] + "fe"),
            (re.search("[aolr]ve$", stem), stem[:-2] + "f"),
        ]
    else:
        return [word]
    return [f"{stem}+({suffix})" for holds, stem in tries if holds and stem]


def test_csc247_gives_exactly_the_candidates_of_the_assignment(bundled):
    analyzer, odd = bundled("csc247"), ["ed", "s", "ss", "bed", "eed", "iied", "cked", "ies", "ves"]
    for word in [*odd, *(word for word in COMMON if not word.endswith("ing"))]:
        assert splits(analyzer, word) == assignment(word)
    assert splits(analyzer, "skied") == ["ski+(ED)", "skie+(ED)", "sky+(ED)"]


def test_csc247_keeps_listed_stems_or_else_all(bundled):
    analyzer = bundled("csc247")
    assert morphemes(analyzer, "houses") == ["house+(S)"]
    assert [(each.stem, each.guess) for each in analyzer.analyze("zorses")] == [
        ("zorse", True),
        ("zors", True),
    ]


def test_slocum_gives_the_word_and_the_first_hit_only(bundled):
    analyzer = bundled("slocum")
    assert morphemes(analyzer, "leaves") == ["leave+(S)"]
    assert morphemes(analyzer, "ground") == ["ground", "grind+(ED)"]
    assert morphemes(analyzer, "ground", pos="N") == ["ground"]
    assert morphemes(analyzer, "flies", pos="ADJ") == []


def test_slocums_families_work_for_any_root(write, engine):
    write("mine.lex", "((glink fleep zide snow) (V)) (blang (N))")
    analyzer = meteor_morph.load("slocum", ["mine.lex"])
    forms = {
        "glank": "glink+(ED)",
        "glunk": "glink+(EN)",
        "flept": "fleep+(ED)",
        "zidden": "zide+(EN)",
    }
    assert {word: morphemes(analyzer, word)[0] for word in forms} == forms
    assert morphemes(analyzer, "blanged") == []


def test_slocum_reaches_the_known_failures_without_the_rival_roots(write, engine):
    write("mine.lex", "((bite bid heave weave feel kneel) (V))")
    analyzer = meteor_morph.load("slocum", ["mine.lex"])
    for word, root in zip(
        ["bitten", "bidden", "hove", "wove", "knelt"],
        ["bite", "bid", "heave", "weave", "kneel"],
        strict=True,
    ):
        assert [each.stem for each in analyzer.analyze(word)] == [root]


@pytest.mark.parametrize(
    ("word", "expected"),
    table("""
    drinks     | N drink2 drink4; A drink1 drink1a drink3
    drinkers   | N drink5
    drinking   | N drink6; A drink1 drink1a drink3; NM drink2 drink4 drink5 drink6
    drinkings  | N drink6
    drinkables | N drink2 drink4
    drinkwise  | AM drink1 drink1a
    """),
)
def test_cercones_suffixes_select_senses(bundled, word, expected):
    found = (
        " ".join([each.category, *(note[1] for note in each.notes if note[0] == "SENSE")])
        for each in bundled("cercone").analyze(word)
    )
    assert "; ".join(found) == expected


def test_cercones_vocabulary_has_all_of_listing_1():
    text = (ROOT / "vocab" / "cercone.tsv").read_text()
    assert text[: text.index("# Listing 2")].count("\tfirst\n") == 92


@pytest.mark.skipif(not Path("/usr/share/wordnet/data.noun").exists(), reason="needs wordnet-base")
def test_the_wordnet_lexicon_is_rebuilt_byte_for_byte():
    text = meteor_morph.import_lexicon("wordnet", "/usr/share/wordnet")
    assert text.encode() == (ROOT / "rulesets" / "wordnet" / "wordnet.lex").read_bytes()
