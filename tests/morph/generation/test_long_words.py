"""Paradigms that are large, and cells that lie deep."""

import re
import shutil
import subprocess
from itertools import islice
from pathlib import Path

import pytest
from conftest import ROOT, one_engine

import meteor_morph
from meteor_morph import MorphError
from meteor_morph.base import limits
from meteor_morph.morph.generation import forms

FOLDER = ROOT / "benchmarks" / "finnish"
FINNISH = (FOLDER / "finnish.morph").read_text("utf-8")
DEEPEST = "N;AT+ESS(PL;PSS(1,PL));LGSPEC1;LGSPEC3"


def finnish(write, text=FINNISH):
    shutil.copy(FOLDER / "finnish.lex", ".")
    return meteor_morph.load(write("finnish.morph", text))


def unordered():
    """The order of the affixes is said in AN alone."""
    before, mc, after = re.split(r"(?m)^(?=\[MC\]|\[RD\])", FINNISH)
    return before + re.sub(r" \(\$NOT \(\w+\)\)", "", mc) + after


def huge(slots):
    """Five ways to fill each slot, or none: 6 to the power of ``slots`` forms."""
    rows = [
        " ".join(
            f'(A{slot}{vowel} ("{letter}{vowel}") (F{slot} {vowel}) "{letter}{vowel}")'
            for vowel in "aeiou"
        )
        for slot, letter in enumerate("bcdfghjklmnp"[:slots])
    ]
    table = " ".join(f"(S{slot} {own})" for slot, own in enumerate(rows))
    return f'[SLOTS] (N "N" {table}) [LEXICON] (ev (N))'


def test_the_whole_paradigm_of_a_finnish_noun_is_that_of_foma(write):
    if not shutil.which("foma"):
        pytest.skip("foma is not installed")
    for name in ("finnish.lexc", "finnish.foma"):
        shutil.copy(FOLDER / name, ".")
    script = [
        "source finnish.foma",
        "define All;",
        "regex [{katu} ?*] .o. All;",
        "print lower-words > all.txt",
    ]
    subprocess.run(
        ["foma", "-q", *(part for line in script for part in ("-e", line)), "-s"],
        check=True,
        capture_output=True,
    )
    paradigm = finnish(write).generate("katu")
    assert sorted(form.word for form in paradigm) == sorted(
        Path("all.txt").read_text("utf-8").split()
    )
    assert (len(paradigm), len({form.word for form in paradigm})) == (1944, 1824)


def test_the_order_of_the_affixes_need_not_be_said_in_mc(write):
    ordered = {form.word for form in finnish(write).forms("katu")}
    analyzer = finnish(write, unordered())
    beyond = {form.suffixes[:2] for form in analyzer.forms("katu") if form.word not in ordered}
    assert ordered <= {form.word for form in analyzer.forms("katu")} and beyond == {("PL", "PL")}
    assert analyzer.inflect("katu", DEEPEST) == ("kaduillammekinko",)


def test_with_no_depth_a_cell_is_still_found(write):
    analyzer = finnish(write, unordered().replace("(DEPTH 5)", ""))
    assert analyzer.inflect("katu", DEEPEST) == ("kaduillammekinko",)
    assert max(len(form.suffixes) for form in analyzer.generate("katu")) == 2


def test_every_form_is_in_its_own_cell(write):
    analyzer = finnish(write)
    paradigm = analyzer.generate("nainen")
    assert [
        form for form in paradigm[::7] if form.word not in analyzer.inflect("nainen", form.unimorph)
    ] == []


def test_a_clitic_needs_no_tag_to_stay_out_of_a_cell(write):
    untagged = FINNISH[: FINNISH.index("; The schema has no names")]
    analyzer = finnish(write, untagged)
    assert analyzer.inflect("katu", "N;AT+ESS(PL)") == ("kaduilla",)
    asked = analyzer.generate("katu", tags="N;AT+ESS(PL)", affixes=["KIN", "KO"])
    assert [form.word for form in asked] == ["kaduillakinko"]


def test_an_affix_with_no_tag_is_used_where_the_spelling_needs_it(rules):
    analyzer = rules("""
        [AN] ((s $>) ((PL)) LINK END) (LINK (e $>) ((LINK)) END $FAIL)
        [MC] ((N) NIL ($NEXT (LINK)) (N)) ((N) NIL ($NEXT (PL)) (N (NUM PL)))
        [UNIMORPH] ((N) N) ((N (NUM PL)) PL)
        [LEXICON] (dom (N))""")
    assert analyzer.inflect("dom", "N;PL") == ("domes",)


def test_a_cell_of_two_billion_is_found_within_a_few_steps(rules, monkeypatch):
    analyzer = rules(huge(12))
    monkeypatch.setattr(limits, "WORK", 5000)
    assert analyzer.inflect("ev", "N;BA;CE;DI;FO;GU;HA;JE;KI;LO;MU;NA;PE") == (
        "evbacedifoguhajekilomunape",
    )
    assert analyzer.inflect("ev", "N;BA;BE") == ()


def test_forms_come_one_at_a_time_the_shortest_first(write):
    analyzer = meteor_morph.load(write("huge.morph", huge(12)))
    assert [form.word for form in islice(analyzer.forms("ev"), 3)] == ["ev", "evba", "evbe"]
    with pytest.raises(MorphError, match="more than 10,000 forms"):
        analyzer.generate("ev")


def test_a_search_that_goes_deep_gives_each_form_once(write, monkeypatch):
    monkeypatch.setattr(forms, "_WIDEST", 5)
    found = [form.word for form in meteor_morph.load(write("a.morph", huge(4))).forms("ev")]
    assert len(found) == len(set(found)) == 6**4


@pytest.mark.parametrize("engine", ["compiled"], indirect=True)
def test_people_are_shown_the_first_part_of_a_huge_paradigm(run, write):
    shown = run("generate", "-r", write("huge.morph", huge(12)), "ev")
    assert (shown.exit_code, shown.stdout.count("\n")) == (0, 201)
    assert "Narrow them with --tags" in shown.stderr


@pytest.mark.parametrize("stems", [["ev"], ["--all"]])
@one_engine
def test_as_tsv_a_paradigm_has_no_limit(run, write, monkeypatch, stems):
    monkeypatch.setattr("meteor_morph.cli.generate._MOST_HELD", 100)
    text = huge(5).replace("(S0 ", '(S0 (X ("x")) (Y ("y")) ')
    printed = run("generate", "-r", write("huge.morph", text), *stems, "--format", "tsv")
    assert (printed.exit_code, printed.stdout.count("\n")) == (0, 8 * 6**4)


@pytest.mark.parametrize(
    "rules",
    [
        '[AN] ($BEFORE 1 (("qq") ((X)))) [MC] ((V) NIL ($NEXT (X)) (V))',
        "[AN] ($BEFORE 1 ($FORK ($< q) ((X)))) [MC] ((V) ($NEXT (X)) NIL (V))",
        "[AN] ($BEFORE 1 ($FORK (q $>) ((X)))) [MC] ((V) NIL ((X .)) (V))",
    ],
    ids=["infix", "prefix", "flags"],
)
def test_a_rule_for_other_words_leaves_a_deep_cell_within_reach(write, monkeypatch, rules):
    finnish(write, unordered())
    variant = meteor_morph.load(write("a.morph", f"[RULESET] (INCLUDE finnish.morph) {rules}"))
    monkeypatch.setattr(limits, "WORK", 5000)
    assert variant.inflect("katu", DEEPEST) == ("kaduillammekinko",)
