"""The component is found by its entry point, and sets lemmas from the tags that are there."""

import pickle
import shutil
import subprocess
import sys

import pytest
import spacy
from spacy.tokens import Doc
from spacy.training import Example

import meteor_morph


def lemmas(words, config=None, **tags):
    nlp = spacy.blank("xx")
    nlp.add_pipe("meteor_morph", config=config or {})
    return [token.lemma_ for token in nlp(Doc(nlp.vocab, words, **tags))]


def test_tags_choose_the_lemma():
    assert lemmas(["leaves", "leaves", "Bills"], pos=["NOUN", "VERB", "NOUN"]) == [
        "leaf",
        "leave",
        "bill",
    ]
    assert lemmas(["saw", "saw"], tags=["VBD", "VB"]) == ["see", "saw"]
    assert lemmas(["found"], pos=["VERB"], morphs=["VerbForm=Inf"]) == ["found"]
    assert lemmas(["geese", "\n", "!", "shud"], pos=["", "SPACE", "", "AUX"]) == [
        "goose",
        "\n",
        "!",
        "shud",
    ]


def test_any_rule_set_serves():
    assert lemmas(["kitaplarımızdan"], {"ruleset": "turkish"}, pos=["NOUN"]) == ["kitap"]


def test_lemmas_that_are_there_can_be_kept():
    assert lemmas(["went", "went"], {"overwrite": False}, lemmas=["wend", ""]) == ["wend", "go"]


def test_a_word_that_meets_a_limit_stays_with_a_warning():
    with pytest.warns(meteor_morph.MorphWarning, match="256 characters"):
        assert lemmas(["a" * 300]) == ["a" * 300]


def test_a_pipeline_is_saved_and_loads_where_nothing_was_imported(tmp_path):
    nlp = spacy.blank("en")
    nlp.add_pipe("meteor_morph")
    nlp.to_disk(tmp_path)
    assert pickle.loads(pickle.dumps(nlp))("mice")[0].lemma_ == "mouse"
    code = "import spacy, sys; print(spacy.load(sys.argv[1])('mice')[0].lemma_)"
    assert subprocess.check_output([sys.executable, "-c", code, tmp_path], text=True) == "mouse\n"


def test_the_package_does_not_import_spacy():
    code = "import meteor_morph, sys; meteor_morph.load().lemma('a'); print('spacy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"


def test_a_rule_set_for_another_language_gets_a_warning(recwarn):
    spacy.blank("tr").add_pipe("meteor_morph", config={"ruleset": "turkish"})
    assert not recwarn
    with pytest.warns(meteor_morph.MorphWarning, match="language en, and this pipeline for de"):
        spacy.blank("de").add_pipe("meteor_morph")


def test_a_saved_pipeline_carries_the_files_that_it_names_by_relative_paths(write, monkeypatch):
    write("work/rules/mine.morph", '[RULESET] (INCLUDE english "../words/more.lex")')
    write("work/words/more.lex", "(blorp (V))\n(blarp (V ($OF blorp (ED))))")
    monkeypatch.chdir("work")
    nlp = spacy.blank("en")
    nlp.add_pipe("meteor_morph", config={"ruleset": "rules/mine.morph"})
    monkeypatch.chdir("..")
    nlp.to_disk("first")
    shutil.rmtree("work")
    shutil.move("first", "moved")
    spacy.load("moved").to_disk("second")
    shutil.rmtree("moved")
    assert spacy.load("second")("blarp")[0].lemma_ == "blorp"


def test_lemmas_are_scored():
    nlp = spacy.blank("en")
    nlp.add_pipe("meteor_morph")
    example = Example.from_dict(nlp.make_doc("mice ran"), {"lemmas": ["mouse", "wrong"]})
    assert nlp.evaluate([example])["lemma_acc"] == 0.5
