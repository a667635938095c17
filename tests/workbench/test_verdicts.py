"""A verdict says no more than is so: guesses stand apart, and a reason is that of the trace."""

import json
from pathlib import Path
from xml.etree import ElementTree

import pytest
from live_page import call, settled

import meteor_morph

GUESSING = """
[SLOTS] (N "N" (END (GEN (а) (CASE GEN) "GEN") ($ELSE (CASE NOM) "NOM")))
[UNLISTED] ($GUESS (м $$) (N))
[LEXICON] (стол (N))
"""
TABLE = "атриум\tN;GEN\tатриума\nстол\tN;GEN\tстола\n"
MARKED = "атриума\tатриум+(GEN)\t\tguess\nстола\tстол+(GEN)\t\tguess\n"
GENDERED = """
[SLOTS]
(N "N" (END $REQUIRED
  (NOM () (CASE NOM) "NOM")
  (DAT (а) (CASE DAT) "DAT" ($IF (GENDER FEM)))
  (GEN (а ($STEM (GENDER MASC))) (CASE GEN) "GEN")))
[LEXICON] (стол (N)) (ног (N (GENDER FEM))) (слон (N (GENDER MASC)))
"""


@pytest.mark.parametrize("rows", [TABLE, MARKED])
def test_a_row_that_passes_by_a_guess_stands_apart(run, write, rows):
    command = ("test", write("t.tsv", rows), "-r", write("r.morph", GUESSING))
    result = run(*command, "--junit", "j.xml", "--html", "p.html")
    assert result.exit_code == 0
    assert result.stdout.splitlines() == [
        "Passed by a guess, as no entry gives the form: атриума",
        "t.tsv with r: 1 of 2 words analysed; 1 row passed, 1 passed by a guess, 0 failed",
    ]
    *verdicts, summary = map(json.loads, run(*command, "--format", "jsonl").stdout.splitlines())
    assert [(row["status"], row["by_guess"]) for row in verdicts] == [
        ("passed", True),
        ("passed", False),
    ]
    assert (summary["passed"], summary["passed_by_guess"]) == (2, 1)
    (suite,) = ElementTree.parse("j.xml").getroot()
    assert (suite.get("tests"), suite.get("failures")) == ("2", "0")
    assert suite.find("properties/property").attrib == {"name": "passed_by_guess", "value": "1"}
    notes = [case.findtext("system-out") for case in suite.iter("testcase")]
    assert notes == ["passed by a guess", None]
    assert "<span>passed by a guess</span>" in Path("p.html").read_text("utf-8")
    assert "2 of 2, 1 by a guess" in run("compare", "r.morph", "r.morph", "-i", "t.tsv").stdout


def test_suggest_gives_the_entry_that_a_guess_hides(run, write):
    write("t.tsv", TABLE), write("marked.tsv", MARKED), write("r.morph", GUESSING)
    assert meteor_morph.suggest("r.morph", "marked.tsv").suggestions == []
    result = run("suggest", "t.tsv", "-r", "r.morph")
    assert (result.exit_code, "+(атриум (N))" in result.stdout) == (0, True)
    meteor_morph.suggest("r.morph", "t.tsv", apply=True)
    assert "2 rows passed, 0 failed" in run("test", "t.tsv", "-r", "r.morph").stdout


def test_an_entry_is_suggested_where_some_rows_are_guessed_and_others_fail(write):
    write("r.morph", GENDERED + "[UNLISTED] ($GUESS (м $$) (N))")
    write("t.tsv", "дом\tN;NOM\tдом\nдом\tN;GEN\tдома\n")
    (suggestion,) = meteor_morph.suggest("r.morph", "t.tsv").suggestions
    assert suggestion.text.startswith("(дом (N (GENDER MASC)))")


@pytest.mark.parametrize(
    ("name", "row", "word", "expected"),
    [
        ("t.tsv", "стола\tстол+(GEN)", "стола", "стол+(GEN)"),
        ("t.tsv", "стол\tN;GEN\tстола", "стола", "стол+(GEN)"),
        ("t.tsv", "стол\tN;DAT\tстола", "стола", "стол+(DAT)"),
        ("t.tsv", "ног\tN;GEN\tнога", "нога", "ног+(GEN)"),
        ("t.tsv", "стол\tN;GEN\tстолу", "столу", "стол+(GEN)"),
        ("t.tsv", "слон\tN;GEN\tслону", "слону", "слон+(GEN)"),
        ("t.yaml", "Tests: {T: {стол+N+GEN: стола}}", "стола", "стол+(GEN)"),
        ("t.yaml", "Tests: {T: {стол+GEN: столу}}", "столу", "стол+(GEN)"),
        (
            "t.yaml",
            "Tests: {T: {слон+N+GEN+FEM: слона}}",
            "слона",
            "слон+(GEN) (N (GENDER FEM) (CASE GEN))",
        ),
    ],
)
def test_a_row_fails_for_the_reason_that_the_trace_gives(run, write, name, row, word, expected):
    write("r.morph", GENDERED)
    traced = run("trace", "-r", "r.morph", word, "--expect", expected).stdout.splitlines()[-1]
    (verdict,) = meteor_morph.run_tests("r.morph", write(name, row)).verdicts
    assert traced.startswith("  lost at ")
    assert verdict.why.endswith(traced.strip())


def test_the_live_page_shows_a_guessed_word_apart(serve, write):
    server = serve(write("r.morph", GUESSING), [write("t.tsv", TABLE)])
    state = settled(server)
    assert (state["counts"]["guessed"], state["counts"]["passed"]) == (1, 1)
    (suggestion,) = call(server, "suggest", word="атриума")["suggestions"]
    assert suggestion["text"].startswith("(атриум (N))")


def test_a_known_failure_is_not_among_the_rows_that_pass_by_a_guess(run, write):
    rows = "атриума\tатриум+(GEN)\t\tguess known-failure\n"
    command = ("test", write("t.tsv", rows), "-r", write("r.morph", GUESSING))
    summary = json.loads(run(*command, "--format", "jsonl").stdout.splitlines()[-1])
    assert (summary["passed"], summary["now_passes"], summary["passed_by_guess"]) == (0, 1, 0)
    assert run(*command, "--junit", "j.xml").stdout.splitlines() == [
        "t.tsv:1: атриума now passes by a guess; remove its known-failure mark",
        "t.tsv with r: 0 of 1 word analysed; 0 rows passed, 0 failed; "
        "1 known failure that a guess would pass",
    ]
    assert "passed_by_guess" not in Path("j.xml").read_text("utf-8")


def test_a_stem_whose_regular_form_is_blocked_is_not_called_unlisted(run, write):
    rules = """
        [SLOTS] (V (TENSE (D ("ed") (TENSE PAST))))
        [UNLISTED] ($GUESS ($$) (V))
        [LEXICON] (go (V)) (went (V (TENSE PAST) ($OF go (D))))
    """
    result = run("test", write("t.tsv", "goed\tgo+(D)\t\tguess\n"), "-r", write("r.morph", rules))
    assert result.stdout.splitlines()[0] == "Passed by a guess, as no entry gives the form: goed"
