"""Small dictionaries, one for each feature. Lines are separated by |."""

import json
import os
import shutil
import subprocess

import pytest

import meteor_morph

PLURAL = "SFX S Y 2 | SFX S 0 s [^y] | SFX S y ies [^aeiou]y"
CASES = {
    "conditions": (PLURAL, "cat/S city/S day/S dog", "cats cities dog", "citys days daies dogs"),
    "cross products": (
        f"{PLURAL} | PFX R Y 1 | PFX R 0 re . | PFX U N 1 | PFX U 0 un .",
        "lock/SRU",
        "relocks unlock locks",
        "unlocks reunlock",
    ),
    "twofold suffixes": (
        f"{PLURAL} | SFX E Y 1 | SFX E 0 er/S .",
        "sing/E",
        "singer singers",
        "sings singerer",
    ),
    "complex prefixes": (
        "COMPLEXPREFIXES | PFX A Y 1 | PFX A 0 ta/B . | PFX B Y 1 | PFX B 0 mi .",
        "kol/A",
        "takol mitakol",
        "mikol tamikol",
    ),
    "long flags": ("FLAG long | SFX Ab Y 1 | SFX Ab 0 s .", "cat/XyAb dog/bA", "cats", "dogs"),
    "numbers": ("FLAG num | SFX 12 Y 1 | SFX 12 0 s .", "cat/7,12 dog/1,2", "cats", "dogs"),
    "unicode flags": ("FLAG UTF-8 | SFX ü Y 1 | SFX ü 0 s .", "cat/ü dog/ö", "cats", "dogs"),
    "aliases": (f"AF 2 | AF X | AF S | {PLURAL}", "cat/2 dog/1", "cats dog", "dogs"),
    "circumfix": (
        "CIRCUMFIX X | PFX G Y 1 | PFX G 0 ge/X . | SFX T Y 1 | SFX T 0 t/GX .",
        "sag/T",
        "gesagt sag",
        "sagt gesag",
    ),
    "needs an affix": (f"NEEDAFFIX N | {PLURAL}", "scissor/NS", "scissors", "scissor"),
    "full strip": ("FULLSTRIP | SFX P Y 1 | SFX P go went go", "go/P", "went", "gowent"),
    "no full strip": ("SFX P Y 1 | SFX P go went go", "go/P undergo/P", "underwent", "went"),
    "forbidden": (f"FORBIDDENWORD F | {PLURAL}", "foot/S foots/F", "foot", "foots Foots"),
    "capitals": (
        f"KEEPCASE K | {PLURAL}",
        "cat/S Paris kg/K OpenOffice/S",
        "Cats CATS PARIS kg OPENOFFICE OpenOffices",
        "cAts paris Kg KG Openoffice",
    ),
    "sharp s": ("CHECKSHARPS", "Straße", "Straße STRASSE", "Strasse"),
    "conversion": ("ICONV 1 | ICONV ç c", "facade", "façade", "fasade"),
    "ignored": (f"IGNORE ў | {PLURAL}", "cat/S", "caўts", "caўs"),
    "compounds by flags": (
        f"COMPOUNDFLAG C | COMPOUNDMIN 3 | {PLURAL}",
        "door/CS bell/CS ox/C cat",
        "doorbell doorbells belldoorbell",
        "doorsbell doorox doorcat",
    ),
    "compounds by rule": (
        "COMPOUNDMIN 1 | COMPOUNDRULE 1 | COMPOUNDRULE A*B?C",
        "a/A b/B c/C",
        "aac abc bc",
        "ab abbc ca",
    ),
}


@pytest.fixture
def dictionary(write):
    def make(aff, words, encoding="UTF-8"):
        lines = words.split() if isinstance(words, str) else words
        write("t.dic", "\n".join([str(len(lines)), *lines, ""]).encode(encoding))
        return write("t.aff", f"SET {encoding} | {aff} | ".replace(" | ", "\n").encode(encoding))

    return make


def verdicts(analyzer, words):
    return [word for word in words.split() if analyzer.analyze(word)]


@pytest.mark.parametrize("name", CASES)
def test_a_feature_as_read_as_copied_and_as_generated(dictionary, engine, name):
    aff, words, good, bad = CASES[name]
    analyzer = meteor_morph.load(dictionary(aff, words))
    copy = meteor_morph.load(meteor_morph.copy_ruleset("t.aff", "copy")[0])
    assert verdicts(analyzer, f"{good} {bad}") == verdicts(copy, f"{good} {bad}") == good.split()
    forms = {form.word for stem in analyzer.lexicon.lemmas() for form in analyzer.generate(stem)}
    assert forms and forms.isdisjoint(bad.split())


@pytest.mark.skipif(not shutil.which("hunspell"), reason="needs the hunspell program")
@pytest.mark.parametrize("name", CASES)
def test_hunspell_gives_the_same_verdicts(dictionary, name):
    aff, words, good, bad = CASES[name]
    dictionary(aff, words)
    said = subprocess.run(
        ["hunspell", "-i", "UTF-8", "-d", "./t", "-l"],
        input=f"{good} {bad}\n",
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        capture_output=True,
        encoding="utf-8",
    )
    assert said.stdout.split() == bad.split()


def test_a_legacy_code_page_and_morphological_fields(dictionary, engine):
    path = dictionary("SFX S Y 1 | SFX S a ę a is:acc", ["żaba/S po:noun"], "ISO8859-2")
    (found,) = meteor_morph.load(path).analyze("żabę")
    assert (found.morphemes, dict(found.features)) == ("żaba+(S)", {"po": "noun", "is": "acc"})


def test_a_word_falls_apart_at_a_hyphen(dictionary, engine):
    analyzer = meteor_morph.load(dictionary(PLURAL, "cat/S dog"))
    assert verdicts(analyzer, "cats-dog cats-dogs") == ["cats-dog"]


def test_check_speaks_of_the_maintainers_own_lines(dictionary):
    aff = "SFX S Y 3 | SFX S y ies [^aeiou]y | SFX S e ing t | SFX U Y 1 | SFX U 0 x . | OCONV 0"
    found = meteor_morph.check(dictionary(aff, "city/S cat/S dog/Q"))
    assert sorted((each.pos.source.name, each.pos.line, each.code) for each in found) == [
        ("t.aff", 2, "wrong-count"),
        ("t.aff", 4, "never-matches"),
        ("t.aff", 5, "unused-flag"),
        ("t.aff", 7, "ignored-directive"),
        ("t.dic", 3, "flag-gives-no-form"),
        ("t.dic", 4, "undefined-flag"),
    ]


def test_why_not_names_the_flag_and_the_entry(dictionary, run):
    dictionary(PLURAL, "cat/S dog")
    last = run("trace", "-r", "t.aff", "dogs", "--expect", "dog+(S)").stdout.splitlines()[-1]
    assert "(/S)" in last and "t.aff:2" in last and "t.dic:3" in last


def test_coverage_and_compare_blame_a_row(dictionary, run, write):
    dictionary(PLURAL.replace("ies", "ys"), "cat/S city/S")
    shutil.move("t.aff", "new.aff"), shutil.move("t.dic", "new.dic")
    dictionary(PLURAL, "cat/S city/S")
    write("words.txt", "cats\ncities\n")
    uses = meteor_morph.run_tests("t.aff", "words.txt", coverage=True).coverage.uses
    assert [(r.pos.line, use.accepted_in) for r, use in uses[:2]] == [
        (3, ["cats"]),
        (4, ["cities"]),
    ]
    lines = run("compare", "t.aff", "new.aff", "-i", "words.txt", "--format", "jsonl").stdout
    changed = [each for each in map(json.loads, lines.splitlines()) if "word" in each]
    assert [(each["word"], each["rules"]) for each in changed] == [("cities", ["new.aff:4"])]


def test_generate_lists_a_whole_dictionary(dictionary, run):
    dictionary(CASES["cross products"][0], "lock/SRU city/S")
    words = run("generate", "-r", "t.aff", "--all").stdout.split()
    assert sorted(words) == ["cities", "city", "lock", "locks", "relock", "relocks", "unlock"]


def test_a_missing_half_is_named(write, run):
    write("alone.aff", "SET UTF-8\n")
    assert "needs alone.dic beside" in run("analyze", "-r", "alone.aff", "a").stderr


def test_a_space_after_a_word_hides_it_as_in_hunspell(dictionary):
    path = dictionary(PLURAL, ["dog ", "cat/S "])
    assert verdicts(meteor_morph.load(path), "dog cats") == ["cats"]
    assert [(each.code, each.pos.line) for each in meteor_morph.check(path)] == [
        ("trailing-space", 2)
    ]
