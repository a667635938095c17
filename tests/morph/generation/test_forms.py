"""``generate`` and ``check --overgeneration``."""

import pytest
from conftest import COMMON, NAMES, SMALL, table

import meteor_morph


def words(forms):
    return sorted({form.word for form in forms if form.word.isalpha()})


@pytest.mark.parametrize(
    ("stem", "pos", "expected"),
    table("""
    stop      | VERB | stop stopped stopping stops
    go        | VERB | go goes going gone went
    dream     | V    | dream dreamed dreaming dreams dreamt
    child     |      | child children
    guy       | NOUN | guy guys
    happy     |      | happier happiest happy
    beautiful |      | beautiful
    Mexican   | ADJ  | Mexican
    blog      | VERB | blog blogged blogging blogs
    zorbify   | VERB | zorbified zorbifies zorbify zorbifying
    zorbal    | ADJ  | zorbal
    zorbal    |      |
    """),
)
def test_english_paradigms(bundled, stem, pos, expected):
    assert words(bundled("english").generate(stem, pos or None)) == expected.split()


def test_filters(bundled):
    generate = bundled("english").generate
    assert words(generate("write", features={"Tense": "Past", "VerbForm": "Part"})) == ["written"]
    assert words(generate("write", features={"tns": "pst"})) == ["written", "wrote"]
    assert words(generate("wolf", "N", affixes=["S"])) == ["wolves"]
    assert words(generate("wolf", depth=0)) == ["wolf"]
    assert "unkindness" in words(
        bundled("english-derivation").generate("kind", affixes=["UN", "NESS"])
    )


@pytest.mark.parametrize("name", NAMES)
def test_every_generated_form_analyses_back(name):
    analyzer = meteor_morph.load(name)
    *stems, known = {
        "spanish": ("tener", "luz", "luces"),
        "swahili": ("soma", "jibu", "kusoma"),
        "turkish": ("kitap", "oğul", "kitabı"),
    }.get(name, ("drink", "knife", "drinks"))
    forms = [form for stem in stems for form in analyzer.generate(stem, depth=1)]
    assert known in words(forms)
    assert [form for form in forms if form not in analyzer.analyze(form.word)] == []


@pytest.mark.parametrize("name", ["chapin-norton", "english"])
def test_every_common_word_is_generated_from_each_of_its_stems(name):
    analyzer, stems = meteor_morph.load(name), {}
    for word in COMMON:
        for analysis in analyzer.analyze(word):
            if analyzer.ruleset.nonstandard.isdisjoint(analysis.features):
                stems.setdefault(analysis.stem, set()).add(word)
    missing = {
        stem: found - {f.word.lower() for f in analyzer.generate(stem)}
        for stem, found in stems.items()
    }
    assert {stem: lost for stem, lost in missing.items() if lost} == {}


def test_a_rule_that_cannot_be_inverted_is_named(run, write):
    write("a.morph", '[AN]\n(("-" $) ((S)))\n[MC]\n((N) NIL ((S)) (N))\n[LEXICON]\n(cat (N))')
    result = run("generate", "-r", "a.morph", "cat", "--format", "tsv")
    assert result.stdout == "cat\tcat\t(N)\n"
    assert (
        "a.morph:2:1: warning: AN 1 deletes what it does not name, so it cannot be inverted"
        in result.stderr
    )


def test_overgeneration_is_grouped_by_rule_worst_first(run, write):
    write("small.morph", SMALL)
    write(
        "list.txt",
        "box\nboxes\nstop\nstops\nstopped\nstopping\nskate\nskates\nskated\nskating\nskatings\nstopings\n",
    )
    result = meteor_morph.overgeneration("small.morph", "list.txt")
    groups = {
        group.rule.title: sorted(group.unattested) for group in result.groups if group.unattested
    }
    assert groups == {
        "AN 2": ["skateed", "stoped"],
        "AN 3": ["skateing", "stoping"],
        "AN 1": ["boxs"],
        "AN 4 INGS": ["skateings"],
    }
    assert len(result.groups[0].unattested) == 2
    printed = run("check", "small.morph", "--overgeneration", "list.txt")
    assert (printed.exit_code, "6 of " in printed.stdout) == (1, True)
