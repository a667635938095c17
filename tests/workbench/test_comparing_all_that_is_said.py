"""``compare`` sees tags, notes and segments, and names what it does not look at."""

from itertools import zip_longest
from pathlib import Path

import pytest

import meteor_morph

BASE = """
[RULESET] (HIDE KIND)
[SLOTS] (N NOUN "N" (NUM (PL ("s") (NUM PL) "PL" Number=Plur)))
[UD] ((N (KIND BEAST)) Animacy=Anim)
[LEXICON] (cat (N (KIND BEAST))) (hat (N ($NOTE GLOSS cap)))
"""


@pytest.fixture(params=["listed", "whole language"])
def words(request, write):
    if request.param == "listed":
        return write("w.txt", "cat\nhat\ncats\nhats\ndogs\n")
    pytest.importorskip("pynini")
    return None


@pytest.mark.parametrize(
    ("old", "new", "changed", "shown", "cause"),
    [
        ("Number=Plur", "Number=Dual", "cats hats", "Number=Dual", "N.NUM PL (b.morph:2)"),
        ('"PL"', '"DU"', "cats hats", "N;DU", "N.NUM PL (b.morph:2)"),
        ("NOUN", "PROPN", "cat cats hat hats", "PROPN", "N (b.morph:2)"),
        ("=Anim", "=Nhum", "cat cats", "Animacy=Nhum", "UD "),
        ("(cat (N (KIND BEAST", "(cat (N (KIND TOY", "cat cats", "(N) NOUN N", "entry cat (b"),
        ("GLOSS cap", "GLOSS beret", "hat hats", "(GLOSS beret)", "entry hat (b"),
        ("[UD]", '[AFFIXES] ((PL) "es") [UD]', "cats hats", "segments: cat es", '((PL) "es") (b'),
    ],
)
def test_a_change_beyond_the_categorization_is_seen(write, words, old, new, changed, shown, cause):
    paths = write("a.morph", BASE), write("b.morph", BASE.replace(old, new))
    changes = sorted(meteor_morph.compare(paths, words).changes, key=lambda change: change.word)
    assert [change.word for change in changes] == changed.split()
    assert shown in "\n".join(changes[0].after)
    assert cause in changes[0].cause
    assert meteor_morph.compare(paths, words, stems_only=True).changes == []


def test_other_rules_that_give_the_same_tags_are_no_change(run, write, words):
    moved = BASE.replace(" Number=Plur", "") + "[UD] ((N (NUM PL)) Number=Plur)"
    paths = write("a.morph", BASE), write("b.morph", moved)
    result = run("compare", *paths, *(("-i", words) if words else ()))
    assert result.exit_code == 0
    assert result.stdout.splitlines()[-1].startswith("Guesses, glosses")
    assert words or "the same words, with the same analyses" in result.stdout


def test_notes_that_were_not_compared_are_named(run, write):
    pytest.importorskip("pynini")
    variant = BASE.replace("GLOSS cap", "GLOSS beret") + "(dog (N))"
    result = run("compare", write("a.morph", BASE), write("b.morph", variant))
    assert "notes and the order of analyses were not compared: -i compares notes" in result.stdout


def test_the_morphology_of_a_dictionary_is_compared(dictionary):
    old = dictionary("SFX S Y 1 | SFX S 0 s .", ["cat/S po:noun"], name="old")
    new = dictionary("SFX S Y 1 | SFX S 0 s .", ["cat/S po:verb"], name="new")
    assert meteor_morph.compare([old, new]).words == ["cat", "cats"]


@pytest.mark.parametrize(
    "arguments",
    [
        "a.morph a.morph -i w.txt --summary",
        "a.morph a.morph -i w.txt --format jsonl",
        "a.morph a.morph -i w.txt --format tsv",
        "a.morph -i w.txt --ablate",
        "a.morph -i w.txt --ablate --format jsonl",
    ],
)
def test_every_form_of_output_names_what_was_not_compared(run, write, arguments):
    write("a.morph", BASE), write("w.txt", "cats\n")
    result = run("compare", *arguments.split(), "--html", "p.html")
    said = "Guesses, glosses, running text and the settings of generate were not compared."
    assert (result.stdout + result.stderr).count(said) == 1
    assert said in Path("p.html").read_text("utf-8")


def test_dictionaries_that_differ_name_it_too(dictionary):
    old = dictionary("SFX S Y 1 | SFX S 0 s .", "cat/S", name="old")
    new = dictionary("SFX S Y 1 | SFX S 0 s .", "cat", name="new")
    (scope,) = meteor_morph.compare([old, new]).scopes
    assert scope.not_compared == ("the order of analyses",)


def test_another_order_of_unimorph_tags_is_seen(write, words):
    rules = ['((N (NUM PL)) "ACC")', '((N (NUM PL)) "DEF")']
    old = write("a.morph", " ".join([BASE, "[UNIMORPH]", *rules]))
    new = write("b.morph", " ".join([BASE, "[UNIMORPH]", *reversed(rules)]))
    changes = meteor_morph.compare([old, new], words).changes
    assert sorted(change.word for change in changes) == ["cats", "hats"]


def test_other_letters_are_named_as_not_compared(run, write):
    pytest.importorskip("pynini")
    write("a.morph", BASE), write("b.morph", "[LETTERS] (CASE-MATTERS)" + BASE)
    assert (
        "-i compares words typed in other capitals" in run("compare", "a.morph", "b.morph").stdout
    )
    assert "other capitals" not in run("compare", "a.morph", "a.morph").stdout
    assert meteor_morph.compare(["a.morph", "b.morph"], write("w.txt", "Cats\n")).changes


def one_path(*symbols):
    """For the word *cat*."""
    pairs = zip_longest(symbols, "cat", fillvalue="@0@")
    arcs = [f"{at}\t{at + 1}\t{upper}\t{lower}\n" for at, (upper, lower) in enumerate(pairs)]
    return f"{''.join(arcs)}{len(arcs)}\n"


@pytest.mark.parametrize(
    ("other", "status"),
    [
        ("c a t +N +Der/x +V", 1),
        ("c a t +V +N +Der/x", 1),
        ("c a t +V +Der/x +N +N", 1),
        ("c a t <v> <der/x> <n>", 0),
    ],
)
def test_the_order_of_tags_counts_between_two_transducers(run, write, words, other, status):
    old = write("a.att", one_path(*"cat", "+V", "+Der/x", "+N"))
    new = write("b.att", one_path(*other.split()))
    result = run("compare", old, new, *(["-i", words] if words else []))
    assert result.exit_code == status
    assert ("cat+V+Der/x+N" in result.stdout) == bool(status)


def test_an_export_has_the_apostrophe_of_an_exact_lexicon(run, write):
    pytest.importorskip("pynini")
    rules = write("a.morph", "[LETTERS] (EXACT) [LEXICON] (l’eau (N))")
    assert run("export", "-r", rules, "-o", "a.att").exit_code == 0
    assert "\t’\t’\n" in Path("a.att").read_text("utf-8")
    assert run("compare", rules, "a.att").exit_code == 0
