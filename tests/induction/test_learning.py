import os
import subprocess
from itertools import product
from pathlib import Path

import pytest
from conftest import COMMAND
from hypothesis import given, settings
from hypothesis import strategies as st

import meteor_morph
from meteor_morph.induction.edits import edits

STEMS = ["".join(letters) for letters in product("bdkmst", "aeiou", "lnrp")]


def learnt(write, rows):
    write("table.tsv", "".join("\t".join(row) + "\n" for row in rows))
    result = meteor_morph.learn("table.tsv", "new.morph", force=True)
    analyzer = meteor_morph.load("new.morph")
    assert meteor_morph.check("new.morph") == []
    assert meteor_morph.run_tests(analyzer, "new-words.tsv").ok
    assert [row for row in rows if row[2] not in analyzer.inflect(*row[:2])] == []
    return analyzer, result


def test_harmony_is_learnt_in_both_directions(write, engine):
    rows = [(s, "N;PL", s + ("ler" if s[1] in "ei" else "lar")) for s in STEMS]
    analyzer, result = learnt(write, rows + [(s, "N;SG", s) for s in STEMS])
    assert (result.rules, result.irregular, result.inflection) == (3, 0, 100)
    assert [analyzer.inflect(s, "N;PL") for s in ("bakin", "dilkon")] == [
        ("bakinler",),
        ("dilkonlar",),
    ]
    assert analyzer.lemma("bakinler") == "bakin" and not analyzer.analyze("baller")
    assert analyzer.inflect("bakin", "NOUN Number=Plur") == ("bakinler",)


def test_a_template_in_another_script(write):
    roots = [*product("бдкм", "лнр", "стп")]
    rows = [("а".join(r), "V;PST", f"йу{r[0]}{r[1]}и{r[2]}") for r in roots]
    assert learnt(write, rows)[0].inflect("завах", "V;PST") == ("йузвих",)


def test_a_nested_group_with_its_own_marker_becomes_an_affix(write):
    subjects, objects = {"1": "ni", "2": "u", "3": "a"}, {"1,SG": "mi", "1,PL": "tu", "2,SG": "ku"}
    cells = [*product(subjects, {"PST": "li", "FUT": "ta"}.items(), objects)][:-1]
    rows = [
        (stem, f"V;{tense};NOM({s});ACC({o})", subjects[s] + mark + objects[o] + stem)
        for stem, (s, (tense, mark), o) in product(STEMS[::9], cells)
    ]
    analyzer, result = learnt(write, rows)
    assert result.rules == 6 + 3
    assert analyzer.inflect("zor", "V;FUT;NOM(3);ACC(2,SG)") == ("atakuzor",)


def test_odd_lemmas_get_a_class_and_a_lone_one_is_listed(write):
    odd = {"bal": "balen", "kip": "kipen", "sun": "sunen", "mer": "xyz"}
    analyzer, _ = learnt(write, [(s, "N;PL", odd.get(s, s + "s")) for s in STEMS])
    assert [analyzer.inflect(s, "N;PL") for s in ("kip", "mer", "kir")] == [
        ("kipen",),
        ("xyz",),
        ("kirs",),
    ]
    listed = Path("new.lex").read_text()
    assert "(kip (N (CLASS bal)" in listed and listed.count("$OF") == 1


@settings(max_examples=25)
@given(
    st.lists(
        st.tuples(*[st.text('abé(;"1+-{$?', min_size=1, max_size=4).map("k".__add__)] * 2),
        min_size=1,
        max_size=6,
    )
)
def test_any_letters_make_a_rule_set_that_has_its_own_rows(write, pairs):
    learnt(write, [(lemma, "N;PL", form) for lemma, form in pairs])


@given(*[st.text("abc ", min_size=1, max_size=8)] * 2)
def test_an_edit_gives_the_form_that_it_was_taken_from(lemma, form):
    found = edits(lemma, form)
    assert bool(found) == bool({*lemma} & {*form})
    assert all(edit.fits(lemma) and edit.applied(lemma) == form for edit in found)


def test_a_treebank_and_the_same_files_each_time(write):
    words = [(s + "os", s + "o", "NOUN", "Number=Plur") for s in STEMS] + [("de", "de", "ADP", "_")]
    lines = (
        f"1\t{form}\t{lemma}\t{tag}\t_\t{feats}\t0\troot\t_\t_\n\n"
        for form, lemma, tag, feats in words
    )
    write("bank.conllu", "".join(lines))
    texts = []
    for seed in "12":
        command = [*COMMAND, "learn", "bank.conllu", "-o", "new.morph", "--force"]
        subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": seed}, check=True)
        texts.append([path.read_bytes() for path in sorted(Path().glob("new*"))])
    analyzer = meteor_morph.load("new.morph")
    assert texts[0] == texts[1] and analyzer.lemma("gatos", "NOUN") == "gato"
    assert analyzer.inflect("gato", "NOUN Number=Plur") == ("gatos",)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("empty.tsv", "\n", "this file is empty"),
        ("list.txt", "cats\ndogs\n", "no paradigm table and no treebank"),
        (
            "bare.conllu",
            "1\tcats\t_\tNOUN\t_\t_\t0\troot\t_\t_\n",
            "LEMMA of this treebank is empty",
        ),
        ("new-words.tsv", "cat\tN;PL\tcats\n", "which the run reads"),
    ],
)
def test_bad_input_is_named(write, run, name, text, message):
    result = run("learn", write(name, text), "-o", "new.morph")
    assert result.exit_code == 2 and message in result.stderr and not Path("new.morph").exists()


def test_a_file_that_exists_is_kept(write, run):
    write("new.lex", "(mine (N))"), write("table.tsv", "cat\tN;PL\tcats\n")
    assert "new.lex: error: this file exists" in run("learn", "table.tsv", "-o", "new.morph").stderr
    assert Path("new.lex").read_text() == "(mine (N))"


def test_signs_as_words_and_one_lemma_in_two_cases(write):
    learnt(write, [(each, "N;SG", each) for each in ("'", "F", "f", "+", "=x", "-")])


@pytest.mark.parametrize(
    "rows",
    [
        [("NATO", "N;PL", "NATOs")],
        [("sie", "PRO;DAT", "Ihnen"), ("Éire", "N;GEN", "hÉireann")],
        [("walk", "V;V.PTCP;PRS", "walking"), ("talk", "V.PTCP;PRS", "talking")],
        [(stem, "N;PL", stem + "s") for stem in STEMS] + [(STEMS[0], "LGSPEC1", "x")],
    ],
)
def test_what_is_written_passes_the_table(write, rows):
    learnt(write, rows)
    write("rows.tsv", "".join(f"{lemma}\t{form}\t{bundle}\n" for lemma, bundle, form in rows))
    assert meteor_morph.run_tests("new.morph", "rows.tsv").ok


def test_a_row_that_cannot_be_learnt_is_named(write):
    with pytest.warns(meteor_morph.MorphWarning, match="the row Ich mich PRO;ACC is not learnt"):
        meteor_morph.learn(write("a.tsv", "Ich\tmich\tPRO;ACC\n"), "a.morph")


@pytest.mark.parametrize("name", ["l’eau", "cafe\u0301"])
def test_a_rule_file_finds_a_lexicon_whose_name_is_not_normalized(write, name):
    meteor_morph.learn(write("a.tsv", "cat\tcats\tN;PL\n"), f"{name}.morph")
    assert meteor_morph.load(f"{name}.morph").lemma("cats") == "cat"


@pytest.mark.parametrize("text", ["gato\tcat\nir\tgo\n", "word\tstem\ngato\tcat\n", "gato\t12\n"])
def test_force_spares_a_table_that_learn_did_not_write(write, text):
    table = write("table.tsv", "".join(f"{stem}\tN;PL\t{stem}s\n" for stem in STEMS))
    glossary = write("new-words.tsv", text)
    with pytest.raises(meteor_morph.MorphError, match="which is not a vocabulary"):
        meteor_morph.learn(table, "new.morph", force=True)
    assert glossary.read_text() == text
