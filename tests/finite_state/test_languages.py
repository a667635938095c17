"""``compare`` with no word list."""

import json
import re

import pytest
from conftest import ROOT
from outside_tools import foma

import meteor_morph
from meteor_morph.base import extras
from meteor_morph.workbench.languages import comparing, whole

pytest.importorskip("pynini")
FINNISH = ROOT / "benchmarks" / "finnish"
NOUNS = """[AN]
($FORK ("ler" $>) ((PL)) END)
($FORK ("de" $>) ((LOC)) END)
[MC]
((N) NIL ($NEXT (PL)) (N (NUM PL)))
((N) NIL ($NEXT (LOC)) (N (CASE LOC)))
[LEXICON]
((ev el göl) (N))
"""
ENDLESS = """[AN]
(TOP $FORK ("ful" $>) ((FUL)) TOP)
($FORK ("y" $>) ((Y)) END)
[MC]
((N) NIL ($NEXT (FUL) (Y)) (N))
[LEXICON]
(hope (N))
"""


@pytest.fixture
def engine():
    """One is enough here."""


@pytest.fixture
def compare(run, write):
    def compare(old, new, *options):
        return run("compare", write("old.morph", old), write("new.morph", new), *options)

    return compare


def test_each_word_is_grouped_under_its_rule(compare):
    new = NOUNS.replace('"ler"', '"lar"').replace("CASE LOC", "CASE DAT")
    result = compare(NOUNS, new)
    assert result.exit_code == 1
    assert "3 words gained, 3 words lost, 3 words with other analyses" in result.stdout
    assert "AN 1 (new.morph:2): 6 words, 3 gained and 3 lost\n    ellar\n" in result.stdout
    assert "MC 2 (new.morph:6): 3 words\n    elde\n" in result.stdout


def test_jsonl_has_the_keys_that_a_vocabulary_gives(compare, write):
    new = NOUNS.replace("göl", "göz")
    lines = compare(NOUNS, new, "--format", "jsonl").stdout.splitlines()
    write("words.txt", "\n".join(json.loads(line)["word"] for line in lines))
    assert len(lines) == 6
    assert compare(NOUNS, new, "--format", "jsonl", "-i", "words.txt").stdout.splitlines() == lines


def test_the_output_is_a_vocabulary(compare, run, write):
    write("changed.tsv", compare(NOUNS, NOUNS.replace('"ler"', '"lar"'), "--format", "tsv").stdout)
    assert "6 rows passed, 0 failed" in run("test", "-r", "new.morph", "changed.tsv").stdout
    assert "0 rows passed, 6 failed" in run("test", "-r", "old.morph", "changed.tsv").stdout


@pytest.mark.parametrize(
    "new",
    [
        NOUNS.replace('("ler" $>) ((PL))', "$REV ($0 r e l) ((PL))"),
        NOUNS.replace('("ler" $>) ((PL))', '(($OR v l) "ler" $>) (1 (PL))'),
        NOUNS.replace("($NEXT (PL))", "((PL))"),
    ],
)
def test_rules_that_say_the_same_otherwise_are_proved_the_same(compare, new):
    result = compare(NOUNS, new)
    assert result.exit_code == 0
    assert "the same words, with the same analyses" in result.stdout


def test_a_difference_deep_in_an_endless_language_is_found(compare):
    new = ENDLESS.replace("(TOP", '(("fulfulfulfulfulfulful") (1) $FAIL)\n(TOP')
    result = compare(ENDLESS, new)
    assert "infinitely many words lost" in result.stdout
    assert f"AN 1 (new.morph:2): infinitely many words\n    hope{'ful' * 7}\n" in result.stdout
    assert "the same words" in compare(ENDLESS, ENDLESS).stdout


def test_a_rare_cause_is_counted_beside_an_endless_one(compare):
    new = ENDLESS.replace('"ful"', '"fol"') + "(incomprehensibility (V))"
    output = compare(ENDLESS, new).stdout
    assert "AN 1 TOP (new.morph:2): infinitely many words" in output
    assert re.search(r"entry incomprehensibility \(new.morph:\d+\): 1 word\n", output)


def test_words_that_are_too_many_to_list_are_counted_by_cause(compare, monkeypatch):
    monkeypatch.setattr(comparing, "LISTED", 2)
    monkeypatch.setattr(whole, "SHORTEST", 1)
    output = compare(NOUNS, NOUNS.replace('"ler"', '"lar"').replace("CASE LOC", "CASE DAT")).stdout
    assert "AN 1 (new.morph:2): 6 words" in output
    assert "MC 2 (new.morph:6): 3 words" in output
    assert "The shortest words are listed." in output


def test_stems_alone(compare):
    assert compare(NOUNS, NOUNS.replace("CASE LOC", "CASE DAT"), "--stems").exit_code == 0


@pytest.mark.parametrize("is_extra_missing", [False, True])
def test_without_a_transducer_generated_forms_are_compared_and_that_is_said(
    compare, monkeypatch, is_extra_missing
):
    old = NOUNS + "[AN] ((($FN DIGITS)) (1) $FAIL)" * (not is_extra_missing)
    if is_extra_missing:
        monkeypatch.setattr(extras, "find_spec", lambda name: None)
    result = compare(old, old.replace('"ler"', '"lar"'))
    assert (result.exit_code, "3 words gained, 3 words lost" in result.stdout) == (1, True)
    output = compare(old, old).stdout
    assert "no difference found" in output and "the same" not in output
    assert "from all 3 stems, to a depth of 2 affixes" in output
    assert ("the extra export" if is_extra_missing else "old.morph:9") in output


def test_a_port_is_held_to_its_original_in_either_direction(run, write):
    for name in ("finnish.lexc", "finnish.foma"):
        write(name, (FINNISH / name).read_bytes())
    foma("source finnish.foma", "write att foma.att")
    ours = FINNISH / "finnish.morph"
    for pair in ((ours, "foma.att"), ("foma.att", ours)):
        assert "the same words, with the same analyses" in run("compare", *pair).stdout
    write(
        "finnish.lexc",
        (FINNISH / "finnish.lexc").read_text("utf-8").replace("+Abe", "+Com").encode(),
    )
    foma("source finnish.foma", "write att foma.att")
    result = meteor_morph.compare([ours, "foma.att"])
    assert {change.kind for change in result.changes} == {"other analyses"}
    assert all("+Com" in "".join(change.after) for change in result.changes)
    assert "kadutta" in result.words
