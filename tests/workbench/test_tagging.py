"""Filling a treebank gives the right cells, and leaves it valid."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

import meteor_morph
from meteor_morph.workbench.text.tagging import joined_words

SENTENCES = """
# sent_id = 1
# text = The soup's over priced because of teh 70's
1 The the DET DT Definite=Def|PronType=Art 2 det _ _
2-3 soup's _ _ _ _ _ _ _ _
2 soup soup NOUN NN Number=Sing 4 nsubj _ _
3 's be AUX VBZ Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin 4 cop _ _
4 over overpriced ADJ JJ Degree=Pos|Typo=Yes 0 root _ _
5 priced _ X GW _ 4 goeswith _ _
6 because because ADP IN ExtPos=ADP 9 case _ _
7 of of ADP IN _ 6 fixed _ _
8 teh the DET DT Definite=Def|PronType=Art|Typo=Yes 9 det _ CorrectForm=the
9 70's 70s NOUN NNS Number=Plur 4 obl _ _

# sent_id = 2
# text = We r told she shud go
1 We we PRON PRP Case=Nom|Number=Plur|Person=1|PronType=Prs 3 nsubj:pass _ _
2 r be AUX VBP Abbr=Yes|Mood=Ind|Tense=Pres|VerbForm=Fin 3 aux:pass _ _
3 told tell VERB VBN Tense=Past|VerbForm=Part 0 root _ _
4 she she PRON PRP Case=Nom|Gender=Fem|Number=Sing|Person=3|PronType=Prs 6 nsubj _ _
5 shud should AUX MD VerbForm=Fin 6 aux _ _
6 go go VERB VB VerbForm=Inf 3 ccomp _ _
"""


def tabbed(text):
    lines = text.strip().split("\n")
    return [line if line.startswith("#") else line.replace(" ", "\t") for line in (*lines, "")]


def blanked(line):
    cells = line.split("\t")
    return "\t".join([*cells[:2], "_", *cells[3:5], "_", *cells[6:]]) if cells[1:] else line


def complaints(lines, language="en"):
    Path("a.conllu").write_text("\n".join(lines) + "\n", "utf-8")
    validator = Path(sys.executable).with_name("udvalidate")
    command = [validator, "--lang", language, "a.conllu"]
    result = subprocess.run(command, capture_output=True, text=True)
    return result.stderr if result.returncode else ""


@pytest.mark.parametrize("how", ["as it is", "blanked", "overwritten"])
def test_a_valid_treebank_stays_valid(write, how):
    lines = [*map(blanked, tabbed(SENTENCES))] if how == "blanked" else tabbed(SENTENCES)
    filled = [*meteor_morph.fill_conllu(meteor_morph.load(), lines, overwrite=how == "overwritten")]
    assert complaints(filled) == ""
    assert filled[6].split("\t")[2:6] == ["overpriced", "ADJ", "JJ", "Degree=Pos|Typo=Yes"]


TREEBANKS = {
    "tr": """
# sent_id = 1
# text = Hava güzeldi
1 Hava _ NOUN _ _ 2 nsubj _ _
2 güzeldi _ ADJ _ _ 0 root _ _

# sent_id = 2
# text = Evdeydim
1 Evdeydim _ NOUN _ _ 0 root _ _

# sent_id = 3
# text = Gelmiş olması mümkündür
1 Gelmiş _ VERB _ _ 3 csubj _ _
2 olması _ AUX _ _ 1 aux _ _
3-4 mümkündür _ _ _ _ _ _ _ _
3 mümkün _ ADJ _ _ 0 root _ _
4 dür _ AUX _ _ 3 cop _ _

# sent_id = 4
# text = Açık kalacaktır
1 Açık _ ADJ _ _ 0 root _ _
2 kalacaktır _ AUX _ _ 1 aux _ _
""",
    "es": """
# sent_id = 1
# text = Ella ha querido dárselo al niño
1 Ella _ PRON _ _ 3 nsubj _ _
2 ha _ AUX _ _ 3 aux _ _
3 querido _ VERB _ _ 0 root _ _
4-6 dárselo _ _ _ _ _ _ _ _
4 dar _ VERB _ _ 3 xcomp _ _
5 se _ PRON _ _ 4 obl:arg _ _
6 lo _ PRON _ _ 4 obj _ _
7-8 al _ _ _ _ _ _ _ _
7 a _ ADP _ _ 9 case _ _
8 el _ DET _ _ 9 det _ _
9 niño _ NOUN _ _ 4 obl:arg _ _
""",
}


@pytest.mark.parametrize(
    ("name", "language", "lemmas"),
    [
        ("turkish", "tr", "hava güzel ev gel ol _ mümkün _ açık _"),
        ("spanish", "es", "él haber querer _ dar él él _ a el niño"),
    ],
)
def test_a_treebank_of_another_language_stays_valid(write, name, language, lemmas):
    filled = list(meteor_morph.fill_conllu(meteor_morph.load(name), tabbed(TREEBANKS[language])))
    assert complaints(filled, language) == ""
    assert [line.split("\t")[2] for line in filled if "\t" in line] == lemmas.split()


def test_informal_words_get_the_features_that_their_tags_allow(run):
    words = "b/c w/ goin' nothin' darlin' ya 'n' ol' lotta coulda gimme let's thou hath"
    output = run("analyze", "--format", "conllu", *words.split()).stdout
    tokens = [line.split("\t") for line in output.splitlines() if re.match(r"\d+\t", line)]
    assert "X" not in [token[3] for token in tokens]
    assert {"Style=Coll", "Style=Vrnc"} <= {
        pair for token in tokens for pair in token[5].split("|")
    }
    sentences = []
    for number, token in enumerate(tokens):
        alone = "\t".join(["1", *token[1:6], "0", "root", "_", "_"])
        sentences += [f"# sent_id = {number}", f"# text = {token[1]}", alone, ""]
    assert "MORPHO" not in complaints(sentences).upper()


def test_spanish_clitics_are_words_of_their_token(run):
    output = run("analyze", "-r", "spanish", "--text", "--format", "conllu", "Dámelo").stdout
    token, *words = (line.split("\t") for line in output.splitlines() if "\t" in line)
    assert token[:2] == ["1-3", "Dámelo"]
    assert [word[1:4] for word in words] == [
        ["Da", "dar", "VERB"],
        ["me", "yo", "PRON"],
        ["lo", "él", "PRON"],
    ]
    assert "Case=Acc|Gender=Masc" in words[2][5] and "PronType=Prs" in words[2][5]


@pytest.mark.parametrize(
    ("token", "words"),
    [("DÁMELO", "DA ME LO"), ("Échalo", "Echa lo"), ("dímelo", "di me lo"), ("hazte", "haz te")],
)
def test_a_host_is_spelt_as_a_word_with_the_capitals_of_its_token(bundled, token, words):
    assert [word.word for word in joined_words(bundled("spanish"), token)] == words.split()


def test_a_derived_word_with_no_lemma_has_its_tag(run):
    output = run("analyze", "-r", "turkish", "--format", "conllu", "20'li").stdout
    assert "\t20'li\t20'li\tADJ\t" in output


def test_the_validator_can_fail(write):
    assert "goeswith" in complaints(tabbed(SENTENCES.replace("priced _", "priced price")))


def test_features_are_those_of_the_lemma_that_is_given(bundled):
    lines = tabbed("1 found found VERB _ _ 0 root _ _\n2 found find VERB _ _ 1 conj _ _")
    founds, finds, _ = meteor_morph.fill_conllu(bundled("english"), lines)
    assert "Tense=Past" in finds and "VerbForm=Inf" in founds


def test_conllu_plus_is_read_by_its_columns(run, write):
    lines = tabbed("# global.columns = FORM UPOS MWE LEMMA\ndogs NOUN * _")
    result = run("analyze", "--format", "conllu", "-i", write("a.conllup", "\n".join(lines)))
    assert result.stdout.split("\n")[1] == "dogs\tNOUN\t*\tdog"


def test_ranges_and_empty_nodes_are_no_words(run, write):
    rows = (f"{n} {form} _ _ _ _ _ _ _ _" for n, form in [("1-2", "don't"), (1, "do"), (2, "n't")])
    path = write("a.conllu", "\n".join(tabbed("\n".join([*rows, "2.1 went _ _ _ _ _ _ _ _"]))))
    lines = run("analyze", "--format", "tsv", "-i", path).stdout.splitlines()
    assert {line.split("\t")[0] for line in lines} == {"do", "n't"}


def test_a_score_names_its_file_when_whole_sentences_are_scored(write):
    gold = write("a.conllu", "# text = cats\n1\tcats\tcat\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_\n\n")
    result = meteor_morph.score("english", gold)
    assert (result.gold, result.measures["word_f1"]) == ("a.conllu", 100)
