"""A transducer from foma or HFST as a rule set. Those tools are the judges."""

import json
import pickle
from itertools import product

import pytest
from outside_tools import built_by_foma, built_by_hfst, by_foma, by_hfst, foma, shell

import meteor_morph
from meteor_morph import LimitError, MorphError

NOUNS = '[{cat} | {ice cream} | {ox}] "+N":0 ["+Sg":0 | "+Pl":s] | {ox} "+N":0 "+Pl":{en}'
FLAGS = ("P.F.A", "P.F.B", "N.F.A", "R.F.A", "R.F", "D.F.A", "D.F", "C.F", "U.F.A", "U.F.B")
LETTERS = "abcdefghij"
ANY_FLAGS = " | ".join(f'{letter} "@{flag}@"' for letter, flag in zip(LETTERS, FLAGS, strict=True))
GRAMMARS = {
    "spaces and tags": (NOUNS, ["cats", "ice creams", "oxen", "oxs", "Cats", "ca", "ice"]),
    "flags": (
        f'[{ANY_FLAGS}]* "+X":0',
        ["".join(own) for size in (1, 2, 3) for own in product(LETTERS, repeat=size)],
    ),
    "identity and unknown": (
        '[\\q]+ "+Guess":0 | {no} 0:? "+Cut":0',
        ["þorn", "aqua", "noß", "noq", "no"],
    ),
    "letters of several characters": ('["ch" | c h a | a]+ "+N":0', ["cha", "chch", "ac"]),
}


@pytest.fixture
def engine():
    """One is enough here."""


def written(analyzer, word):
    return {analysis.notes[0][1] for analysis in analyzer.analyze(word)}


@pytest.mark.parametrize(("build", "judge"), [(built_by_foma, by_foma), (built_by_hfst, by_hfst)])
@pytest.mark.parametrize("name", GRAMMARS)
def test_the_analyses_are_those_of_the_tool(write, name, build, judge):
    regex, words = GRAMMARS[name]
    analyzer = meteor_morph.load(build(regex))
    expected = judge("built.att", words)
    without_flags = {
        word: {own for own in found if "@" not in own} for word, found in expected.items()
    }
    assert any(expected.values())
    assert {word: written(analyzer, word) for word in words} == without_flags


@pytest.fixture
def nouns(write):
    return meteor_morph.load(built_by_foma(NOUNS, "nouns.att"))


def test_an_analysis_has_a_lemma_a_category_and_affixes(nouns):
    (found,) = pickle.loads(pickle.dumps(nouns)).analyze("oxen")
    assert (found.stem, found.category, found.suffixes, found.upos) == ("ox", "N", ("PL",), "NOUN")
    assert (nouns.lemma("Cats"), nouns.analyze("Cats")) == ("cat", ())


def test_generation(nouns):
    assert {form.word for form in nouns.generate("ox")} == {"ox", "oxs", "oxen"}
    assert (
        nouns.inflect("ice cream", "+N+Pl") == nouns.inflect("ice cream", "PL;N") == ("ice creams",)
    )
    assert list(nouns.engine.lemmas()) == ["cat", "ice cream", "ox"]


def test_an_analyser_is_turned_round(write):
    assert meteor_morph.load(built_by_hfst(f"[{NOUNS}].i")).lemma("oxen") == "ox"


def test_tags_may_be_spelt_letter_by_letter(write):
    analyzer = meteor_morph.load(built_by_foma("{cat} [{+N+Pl}:s | {+N+Sg}:0]"))
    assert [each.morphemes for each in analyzer.analyze("cats")] == ["cat+(PL)"]
    assert analyzer.inflect("cat", "N;SG") == ("cat",)


def test_with_no_tags_the_name_says_which_side_is_the_word(write):
    text = "0\t1\ta\tb\n1\n"
    with pytest.raises(MorphError, match=r"call the file plain\.ana\.att"):
        meteor_morph.load(write("plain.att", text))
    assert meteor_morph.load(write("plain.ana.att", text)).analyze("a")[0].stem == "b"
    assert meteor_morph.load(write("plain.gen.att", text)).analyze("b")[0].stem == "a"


def test_the_lightest_path_comes_first(write):
    analyzer = meteor_morph.load(built_by_hfst('a ["+N":0::2 | "+V":0::0.5 | "+A":0::1]'))
    assert [each.category for each in analyzer.analyze("a")] == ["V", "A", "N"]


def test_lttoolbox_has_sections_and_its_own_epsilon(write):
    lines = ["0\t1\ta\ta\t0.0\t", "1\t2\tε\t<n>\t0.0\t", "2\t0.0", "--"]
    lines += ["0\t1\tb\tb\t0.0\t", "1\t2\tε\t<vblex>\t0.0\t", "2\t0.0"]
    analyzer = meteor_morph.load(write("lt.att", "\n".join(lines).encode()))
    assert [analyzer.analyze(word)[0].upos for word in "ab"] == ["NOUN", "VERB"]


def test_only_a_cycle_that_an_answer_goes_through_meets_the_limit(write):
    analyzer = meteor_morph.load(built_by_foma('a ["+X":0]* b "+N":0 | a c "+N":0'))
    assert written(analyzer, "ac") == {"ac+N"}
    with pytest.raises(LimitError, match="epsilon cycle"):
        analyzer.analyze("ab")
    silent = meteor_morph.load(write("s.att", "0\t0\t@0@\t@0@\n0\t1\ta\ta\n1\t2\t+N\t@0@\n2\n"))
    assert written(silent, "a") == {"a+N"}


def test_endless_forms_are_said_to_be_incomplete(write):
    paradigm = meteor_morph.load(built_by_foma('a "+N":0 ["+Dim":k]*')).generate("a")
    assert "endless" in paradigm.incomplete[0].message


def test_paths_that_multiply_meet_the_limit(write):
    with pytest.raises(LimitError, match="steps"):
        meteor_morph.load(built_by_foma('[a ["+X":0 | "+Y":0]]*')).analyze("a" * 40)


def test_a_trace_says_how_far_a_path_got(nouns, run):
    assert "reads 'oxe', 3 of 4 symbols" in run("trace", "-r", "nouns.att", "oxes").stdout
    assert "but cannot end there" in run("trace", "-r", "nouns.att", "ice").stdout


def test_the_workbench_takes_it(nouns, run, write):
    write("words.tsv", "cats\tcat+(Pl)\t(N)\ncates\t-\n")
    write("table.tsv", "ox\toxen\tN;PL\ncat\tcat\tN;SG\n")
    assert run("test", "-r", "nouns.att", "words.tsv", "table.tsv", "--update").exit_code == 0
    assert json.loads(run("score", "-r", "nouns.att", "table.tsv", "--format", "jsonl").stdout)
    built_by_foma(NOUNS.replace("{cat} | ", ""), "nouns.att")
    assert "Lost: 1 word" in run("test", "-r", "nouns.att", "words.tsv").stdout
    assert "leave out -l" in run("analyze", "-r", "nouns.att", "-l", "wordnet", "ox").stderr


@pytest.mark.parametrize("name", ["nouns.bin", "nouns.hfst", "nouns.lexc", "binary.att"])
def test_another_form_gets_the_command_that_converts_it(nouns, run, write, name):
    write("nouns.lexc", "Multichar_Symbols +N\nLEXICON Root\nox+N:oxen # ;\n")
    foma("read att nouns.att", "save stack nouns.bin", "save stack binary.att")
    shell("hfst-regexp2fst -o nouns.hfst", NOUNS + "\n")
    result = run("analyze", "-r", name, "oxen")
    assert result.exit_code == 2
    write("nouns.att", "")
    command = result.stderr.strip().partition("AT&T text: ")[2]
    shell(command)
    converted = "binary.text.att" if name == "binary.att" else "nouns.att"
    assert meteor_morph.load(converted).lemma("oxen") == "ox"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0\t1\ta\t+N\nx\t2\ta\ta\n", "bad.att:2: error: 'x' is not the number of a state"),
        ("0\t1\ta\t+N\theavy\n1\n", "bad.att:1: error: 'heavy' is not a weight"),
        ("0\t1\ta\t+N\n", "has no final state"),
    ],
)
def test_a_fault_is_named_with_its_line(run, write, text, message):
    assert message in run("analyze", "-r", write("bad.att", text), "a").stderr
