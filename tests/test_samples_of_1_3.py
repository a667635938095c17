"""The files of release 1.3 open, and mean what they meant.

Those with a snapshot are run in ``test_compatibility.py``.
"""

from pathlib import Path

import pytest
from conftest import ROOT, morphemes

import meteor_morph
from meteor_morph.workbench.live import recovery

SAMPLES = ROOT / "tests" / "fixtures" / "v1.3"


@pytest.mark.parametrize(
    ("ruleset", "vocabulary", "rows"),
    [
        ("italian.morph", "generated.tsv", 59),
        ("italian.morph", "italian.yaml", 5),
        ("italian.att", "italian.yaml", 5),
        ("my-italian.morph", "changed.tsv", 8),
        ("learnt.morph", "plurals.tsv", 7),
        ("suggested.morph", "suggested.tsv", 11),
    ],
)
def test_every_row_of_a_vocabulary_passes(engine, ruleset, vocabulary, rows):
    result = meteor_morph.run_tests(SAMPLES / ruleset, SAMPLES / vocabulary)
    assert result.ok
    assert len(result.with_status("passed")) == rows


@pytest.mark.parametrize(
    ("variant", "base", "edited_rows"),
    [
        ("my-turkish", "turkish", 6),
        ("my-spanish", "spanish", 5),
        ("my-swahili", "swahili", 7),
        ("my-english", "english", 5),
        ("first-edition", "turkish", 1),
        ("suggested-variant", "turkish", 4),
    ],
)
def test_a_variant_finds_what_it_names_in_a_bundled_grammar(bundled, variant, base, edited_rows):
    """These have no snapshot, since a bundled grammar may gain analyses."""
    vocabulary = SAMPLES / f"{variant}.tsv"
    with_edits = meteor_morph.run_tests(SAMPLES / f"{variant}.morph", vocabulary)
    without_edits = meteor_morph.run_tests(bundled(base), vocabulary)
    assert with_edits.ok
    assert len(without_edits.with_status("failed")) == edited_rows


def test_a_table_has_its_glosses_and_generates_no_spare_shape(engine):
    tables = meteor_morph.load(SAMPLES / "tables.morph")
    assert tables.morphs("monne") == (("mon", "mone"), ("ne", "ADD"))
    forms = {form.word for form in tables.generate("rosa")}
    assert forms == {"rosa", "rose", "rosi", "rorosa", "rorose", "rorosi"}


def test_a_row_says_its_meaning_once(engine):
    tables = meteor_morph.load(SAMPLES / "tables.morph")
    (genitive,) = tables.analyze("rose")
    assert genitive.features == {"CASE": "GEN", "GENDER": "FEM"}
    assert (genitive.upos, genitive.ud_features["Case"]) == ("NOUN", "Gen")
    assert tables.inflect("rosa", "N;GEN") == ("rose",)


@pytest.mark.parametrize(
    ("lexicon", "word", "analysis"),
    [
        ("from-unimorph.lex", "fuochi", "fuoco+(PL) (N (NUM PL))"),
        ("from-unimorph.lex", "medici", "medico+(PL) (N (NUM PL))"),
        ("from-unimorph.lex", "problemi", "problema+(PL) (N (NUM PL) (GENDER MASC))"),
        ("from-unimorph.lex", "uovo", "uovo+(SG) (N (NUM SG))"),
        ("from-conllu.lex", "portici", "portico+(PL) (N (NUM PL) (GENDER MASC))"),
        ("from-conllu.lex", "paghi", "pagare+(S2) (V (TENSE PRS) (PERSON 2) (NUM SG))"),
        ("from-table.lex", "mele", "mela+(PL) (N (NUM PL) (GENDER FEM))"),
    ],
)
def test_an_imported_entry_has_its_marks(engine, lexicon, word, analysis):
    italian = meteor_morph.load(SAMPLES / "italian.morph", SAMPLES / lexicon)
    (found,) = italian.analyze(word)
    assert f"{found.morphemes} {found.categorization}" == analysis


@pytest.mark.filterwarnings("ignore::meteor_morph.MorphWarning")
@pytest.mark.parametrize(
    ("format", "source", "entry"),
    [
        ("unimorph", "paradigms.tsv", "(medico (N (SOFT PLUS)))"),
        ("conllu", "treebank.conllu", "(barca (N (GENDER FEM) ($COUNT 1)))"),
        ("table", "stems.csv", "(mela (N (GENDER FEM) ($COUNT 12)))"),
    ],
)
def test_what_was_imported_can_be_imported_again(format, source, entry):
    text = meteor_morph.import_lexicon(format, SAMPLES / source, ruleset=SAMPLES / "italian.morph")
    assert entry in text


def test_learnt_rules_inflect_a_new_lemma(engine):
    assert meteor_morph.load(SAMPLES / "learnt.morph").inflect("berry", "N;PL") == ("berries",)


def test_an_exported_transducer_has_the_second_stem():
    transducer = meteor_morph.load(SAMPLES / "italian.att")
    assert morphemes(transducer, "uomini") == ["uomo+(MASC)+(PL)"]
    assert morphemes(transducer, "uomi") == []


def test_an_exported_dictionary_opens_and_may_be_replaced(write):
    for name in ("spelling.aff", "spelling.dic"):
        write(name, (SAMPLES / name).read_bytes())
    assert meteor_morph.check("spelling.aff") == []
    assert meteor_morph.load("spelling.aff").lemma("uomini") == "uomo"
    meteor_morph.export(write("new.morph", "[LEXICON] (gatto (N))"), "spelling.aff")
    assert Path("spelling.dic").read_text("utf-8") == "1\ngatto\n"


@pytest.mark.parametrize("served", ["swahili.morph", "copy/swahili.morph"])
def test_text_that_was_typed_in_a_copy_is_offered_back(write, monkeypatch, served):
    write("state/session/file.json", (SAMPLES / "unsaved.json").read_bytes())
    monkeypatch.setattr(recovery, "_root", lambda: Path("state"))
    (kept,) = recovery.left_behind(Path(served), [])
    assert kept.path == Path("copy/swahili-stems.lex")
    assert (kept.saved, kept.text) == ("(soma (V))\n", "(soma (V))\n(twiti (V))\n")
    assert kept.copy == (Path("copy/swahili.morph"), ["copy/words.tsv"])
