"""``lexicon import -r`` and ``coverage``: the marks that the evidence calls for, and no others."""

import itertools
import json
import random
import warnings
from pathlib import Path

import pytest

import meteor_morph
from meteor_morph.workbench.entries.probing import Probe

NOUNS = """
[RULESET]
(EDITION 2)
(STEMS nouns.lex)
(HIDE FLEET)
[SETS]
(CON б в д к л м н р с т ч ж ш)
(VOWEL а е и о у ы)
[SLOTS]
(N
  ($CLASS NOCH (ь) (GENDER FEM))
  ($CLASS KON (ь))
  ($CLASS STOL ())
  (CASE $REQUIRED
    ($CLASSES (STOL KON NOCH)
      (NOM ("" ь ь) (CASE NOM))
      (GEN (а я и) (CASE GEN))
      (DAT (у ю и) (CASE DAT))
      (INS ("ом" "ем" "ью") (CASE INS)))
    (ACC GEN (CASE ACC) ($IF (ANIM PLUS)))
    (ACC NOM ($IF (ANIM MINUS)))))
[SOUNDS]
(FLEETING (CON о > "" CON + VOWEL ($STEM (FLEET))))
"""


@pytest.fixture
def imported(write):
    write("nouns.morph", NOUNS), write("nouns.lex", "")

    def imported(rows, ruleset="nouns.morph"):
        write("rows.tsv", "".join("\t".join(row.split()) + "\n" for row in rows.split(", ")))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", meteor_morph.MorphWarning)
            return meteor_morph.import_lexicon(
                "unimorph", "rows.tsv", ruleset=ruleset
            ).splitlines()[1:]

    return imported


@pytest.mark.parametrize(
    ("rows", "entry"),
    [
        ("урок урока N;GEN, урок урок N;ACC", "(урок (N (ANIM MINUS)))"),
        ("станок станку N;DAT, станок станок N;ACC", "(станок (N (ANIM MINUS) (FLEET PLUS)))"),
        ("мышь мышью N;INS, мышь мыши N;ACC", "(мышь (N (ANIM PLUS) (GENDER FEM)))"),
        ("сурок сурка N;ACC", "(сурок (N (ANIM PLUS) (FLEET PLUS)))"),
        ("мышь мышь N;FEM;ACC", "(мышь (N (ANIM MINUS) (GENDER FEM)))"),
    ],
)
def test_an_entry_has_the_fewest_marks_that_fit(imported, rows, entry):
    assert imported(rows) == [entry]


@pytest.mark.parametrize(
    ("rows", "line"),
    [
        (
            "станок станок N;ACC",
            "(станок (N (ANIM MINUS)))  ; FLEET? Is (GEN) станка or станока?",
        ),
        (
            "баран барану N;DAT",
            "(баран (N))  ; ANIM MINUS or ANIM PLUS? Is (ACC) баран or барана?",
        ),
        ("сеть сеть N;ACC", "(сеть (N (ANIM MINUS)))  ; GENDER FEM? Is (GEN) сети or сетя?"),
    ],
)
def test_what_is_undecided_is_asked_and_not_written(imported, rows, line):
    assert imported(rows) == [line]


def test_the_last_of_many_stems_is_asked_about_like_the_first(imported):
    stems = ["".join(own) + "ок" for own in itertools.product("бвдлмнрс", "аеиу", "бвдлт")]
    lines = imported(", ".join(f"{stem} {stem} N;ACC" for stem in stems))
    assert len(lines) == 160 and all("FLEET? Is (GEN)" in line for line in lines)


def test_stems_that_differ_alike_are_a_missing_class(imported, run):
    lines = imported(
        "нож ножем N;INS, врач врачем N;INS, марш маршем N;INS, сад садом N;INS, "
        "сад сад N;ACC, лев льва N;GEN, лев лев N;NOM"
    )
    assert lines[0] == "(сад (N (ANIM MINUS)))"
    assert lines[2] == "; 3 stems differ alike, so a class may be missing: N;INS has -е- for -о-"
    assert lines[3] == "(врач (N))  ; nearest class STOL, but N;INS is врачем, not врачом."
    assert lines[-1] == "(лев (N))  ; nearest class STOL, but N;GEN is льва, not лева."
    said = run("lexicon", "import", "unimorph", "rows.tsv", "-r", "nouns.morph").stderr
    assert "no class fits 4 of the 5 stems" in said and "[missing-class]" in said


def test_a_cell_that_the_grammar_lacks_is_named_once_and_makes_no_misfit(imported, run):
    assert imported("сад саде N;VOC, сад сад N;ACC, дуб дубе N;VOC")[-1] == "(сад (N (ANIM MINUS)))"
    said = run("lexicon", "import", "unimorph", "rows.tsv", "-r", "nouns.morph").stderr
    assert said.count("gives VOC") == 1 and "misfit" not in said


def test_the_lexicon_that_the_grammar_names_may_be_the_output(imported, run):
    imported("сурок сурка N;ACC")
    Path("nouns.lex").unlink()
    command = ("lexicon", "import", "unimorph", "rows.tsv", "-r", "nouns.morph", "-o", "nouns.lex")
    assert run(*command).exit_code == 0
    assert meteor_morph.load("nouns.morph").inflect("сурок", "N;DAT") == ("сурку",)


def test_a_treebank_gives_marks_by_its_forms_and_its_features(imported, write):
    tokens = [
        ("Сурка", "сурок", "Case=Acc"),
        ("сурока", "сурок", "Case=Gen|Typo=Yes"),
        ("сеть", "сеть", "Case=Acc|Gender=Fem"),
    ]
    lines = (f"{n}\t{a}\t{b}\tNOUN\t_\t{c}\t_\t_\t_\t_\n" for n, (a, b, c) in enumerate(tokens, 1))
    text = meteor_morph.import_lexicon(
        "conllu", write("a.conllu", "".join(lines)), None, "nouns.morph"
    )
    assert text.splitlines()[1:] == [
        "(сеть (N (ANIM MINUS) (GENDER FEM) ($COUNT 1)))",
        "(сурок (N (ANIM PLUS) (FLEET PLUS) ($COUNT 2)))",
    ]


def test_an_infinitive_is_never_listed_as_a_stem(imported, write):
    rows = "blortmak blortar V;IND;PRS;HAB;POS;DECL;NOM(3,SG)"
    assert imported(rows, "turkish")[0].startswith("(blort (V (AORIST LOW)))")
    table = write("a.csv", "blortmak,VERB\nekmek,NOUN\n")
    text = meteor_morph.import_lexicon("table", table, ruleset="turkish")
    assert text.splitlines()[1:] == ["(blort (V))", "(ekmek (N))"]
    missing = meteor_morph.coverage("turkish", write("a.txt", "zırtlamak zırtlamakta")).missing
    assert [own.entry for own in missing] == ["(zırtla (V))"]


def test_a_citation_form_is_known_with_no_rule_for_guessing(imported, write):
    rules = """[RULESET] (EDITION 2) (STEMS) (CITATION V INF)
        [SLOTS] (V (END (INF ("en") "NFIN") (PST ("te") "PST")))"""
    assert imported("machen machte V;PST", write("v.morph", rules)) == ["(mach (V))"]


def test_random_entries_come_back_from_all_their_forms_with_no_mark_to_spare(imported, write):
    dice = random.Random(1)
    stems = {
        "".join(map(dice.choice, ("бдмс", "аиу", "лрт", "оа", "кн", ["", "ь"]))) for _ in range(60)
    }
    choices = [("", "(GENDER FEM)"), ("(ANIM PLUS)", "(ANIM MINUS)"), ("", "(FLEET PLUS)")]

    def forms(lexicon):
        write("some.lex", lexicon)
        analyzer = meteor_morph.load("nouns.morph", "some.lex")
        made = (form for stem in analyzer.lexicon.stems() for form in analyzer.generate(stem))
        return sorted(f"{form.stem} {form.word} {form.unimorph}" for form in made)

    entries = [f"({stem} (N {' '.join(map(dice.choice, choices))}))" for stem in sorted(stems)]
    rows = forms("\n".join(entries))
    found = imported(", ".join(rows))
    assert forms("\n".join(found)) == rows
    for line, mark in itertools.product(found[:12], sum(choices, ())):
        if mark and mark in line:
            assert forms(line.replace(mark, "")) != forms(line)


def test_the_work_is_linear_and_reports_progress(imported, monkeypatch):
    readings = Probe.readings
    calls = []
    monkeypatch.setattr(Probe, "readings", lambda *own: calls.append(1) or readings(*own))
    stems = ["".join(own) for own in itertools.product("бвдлмнрс", "аеиу", "бвдлт", "ао", "кн")]
    work = []
    for count in (320, 640):
        calls.clear()
        imported(", ".join(f"{stem} {stem}у N;DAT" for stem in stems[:count]))
        work.append(len(calls))
    assert work[1] < 2.1 * work[0]
    told = []
    meteor_morph.import_lexicon(
        "unimorph", "rows.tsv", ruleset="nouns.morph", progress=lambda *own: told.append(own)
    )
    assert told == [(done, 640) for done in range(1, 641)]


def test_a_corpus_gives_the_entry_with_most_forms_even_with_no_lexicon(imported, write, run):
    write("text.txt", "станок станка станком урок уроку сетью сети")
    missing = meteor_morph.coverage("nouns.morph", "text.txt").missing
    assert [own.entry for own in missing] == [
        "(станок (N (FLEET PLUS)))",
        "(сеть (N (GENDER FEM)))",
        "(урок (N))",
    ]
    output = run("coverage", "text.txt", "-r", "nouns.morph", "--format", "jsonl").stdout
    *_, last, _ = map(json.loads, output.splitlines())
    assert last["questions"] == ["ANIM MINUS or ANIM PLUS? Is (ACC) урок or урока?"]


def test_of_two_entries_for_a_word_the_one_that_takes_no_known_word_wins(write):
    rules = """[RULESET] (EDITION 2)
        [SLOTS] (N (CASE (ACC (a)) (DAT (o)))) (V (TENSE (PST (a)) (FUT (i))))
        [LEXICON] (mol (N)) (mur (V)) (%s (ADV))"""
    for known, entry in (("tako", "(tak (V))"), ("taki", "(tak (N))")):
        text = write("text.txt", f"taka {known}")
        (missing,) = meteor_morph.coverage(write("a.morph", rules % known), text).missing
        assert missing.entry == entry


GENDERS = """[RULESET] (EDITION 2) (STEMS)
    [SLOTS] (N (CASE (GEN (s) (CASE GEN) ($IF (GENDER MASC NEUT))) (GEN () $ELSE)))"""


def test_of_two_genders_that_fit_alike_neither_is_written(imported, write):
    assert imported("boot boots N;GEN", write("g.morph", GENDERS)) == [
        "(boot (N))  ; GENDER MASC or GENDER NEUT? No form tells."
    ]


def test_a_gender_that_the_data_states_is_kept_even_if_no_form_fits(imported, write):
    first, *_, last = imported("frau frau N;FEM;GEN, kuh kühe N;FEM;GEN", write("g.morph", GENDERS))
    assert first == "(frau (N (GENDER FEM)))" and last.startswith("(kuh (N (GENDER FEM)))  ;")


def test_the_person_of_a_token_makes_no_mark(write):
    treebank = write("a.conllu", "1\tat\tat\tVERB\t_\tPerson=3\t_\t_\t_\t_\n")
    assert "(at (V ($COUNT 1)))" in meteor_morph.import_lexicon("conllu", treebank, None, "turkish")
