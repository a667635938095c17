"""The exact text of errors and warnings."""

import pytest
from conftest import ROOT

import meteor_morph
from meteor_morph import MorphError

BROKEN = ROOT / "tests" / "broken"


@pytest.mark.parametrize("expected", sorted(BROKEN.glob("*.txt")), ids=lambda path: path.stem)
def test_exact_text(expected, monkeypatch):
    monkeypatch.chdir(BROKEN)
    findings = meteor_morph.check(expected.stem)
    assert "".join(f"{finding}\n" for finding in findings) == expected.read_text("utf-8")


def test_load_reports_every_error_at_once(rules):
    with pytest.raises(MorphError) as caught:
        rules("[AN]\n((A) (2))\n((B) (1) NOWHERE)\n[RD]\n((N))")
    assert [each.pos.line for each in caught.value.diagnostics] == [2, 3, 5]


def test_a_warning_is_silenced_on_its_line_and_fails_only_a_strict_run(run, write):
    write("a.morph", "[AN]\n(ONE (A) (B))\n(TWO (A) (B)) ; ignore: unused-name\n[LEXICON]\n(a (N))")
    assert [each.pos.line for each in meteor_morph.check("a.morph")] == [2]
    assert run("check", "a.morph").exit_code == 0
    assert run("check", "--strict", "a.morph").exit_code == 1


@pytest.mark.parametrize(
    ("values", "rule", "said"),
    [
        ("?X (un re)", "(($< ?X) ((NEG)))", 'write it in quotes: "un"'),
        ("(?A ?B) ((ng k))", "((?A $>) (?B))", 'write it in quotes: "ng"'),
        ("(?A ?B) ((n g k))", "((?A $>) (?B))", "write it in quotes"),
        ("?X ((u n))", "(($< ?X) ((NEG)))", "one constituent, not for a sequence"),
    ],
)
def test_a_value_of_for_that_needs_quotes(write, values, rule, said):
    (finding,) = meteor_morph.check(write("a.morph", f"[AN] ($FOR {values} {rule})"))
    assert said in str(finding)


@pytest.mark.parametrize(
    ("more", "typos"),
    [
        ("[RD] ((V) (CASE PA))", []),
        ("[LEXICON] (c (V (PCP PA)))", []),
        ("[LEXICON] ((c d) (V (CASE PA)))", []),
        ("[LEXICON] (c (V (CASE PA)))", ["nothing else mentions the value PA"]),
        ("[RD] ((V) (CASE PARR))", ["nothing else mentions the value PARR"]),
        ("[RD] ((V (CASE PA)) $FAIL)", ["no entry or rule gives the value PA"]),
    ],
)
def test_a_value_that_is_in_use_is_no_typo(write, more, typos):
    text = f"[LEXICON] (a (N (CASE PAR)))\n(b (V (CASE PAR)))\n{more}"
    findings = meteor_morph.check(write("a.morph", text))
    assert [finding.message for finding in findings if finding.code == "likely-typo"] == typos
