"""Errors and warnings. Each file in broken/ stands beside the exact text that ``check`` gives."""

import pytest
from conftest import ROOT, morphemes

import meteor_morph
from meteor_morph import LimitError, MorphError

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
    ("rule", "cause"),
    [
        ("(L (A) (A) L)", "the rules loop: AN 1 L meets (B A) again"),
        ("(L (A) (A A) L)", "AN 1 L grew the workspace past 512 elements"),
        ("(L $REV ($0 ($OR A (S))) (1 (S) 2) L)", "AN 1 L grew the workspace past 512 elements"),
        ("(L (Z) (Z) END L)", "the rules loop: AN 1 L meets (B A) again"),
    ],
)
def test_a_runaway_rule_is_stopped_and_named(rules, rule, cause):
    with pytest.raises(LimitError) as caught:
        rules(f"[AN]\n{rule}").analyze("ba")
    assert str(caught.value).startswith(f"mine.morph:2:1: error: cannot analyze 'ba': {cause}\n")


def test_forks_that_multiply_are_stopped(rules):
    with pytest.raises(LimitError, match="still applying after 10,000 steps"):
        rules("[AN]\n" + "($FORK (A $>) (1))\n" * 20).analyze("a")


def test_a_dozen_gaps_stay_within_the_budget_of_attempts(rules):
    analyzer = rules("[AN]\n((" + "$ A " * 12 + "B) (X))\n[LEXICON]\n(x (N))")
    assert morphemes(analyzer, "b" + "a" * 100) == []
    assert morphemes(analyzer, "a" * 100 + "b") == ["x"]


def test_a_batch_goes_on_after_a_limit_and_exits_2(run, write):
    write("a.morph", "[AN]\n(L (Z) (Z) L)\n[LEXICON]\n(cat (N))")
    result = run("analyze", "-r", "a.morph", "--format", "tsv", "zoo", "x" * 300, "cat")
    assert (result.exit_code, result.stdout) == (2, "cat\tcat\t(N)\n")
    assert "a.morph:2:1: error: cannot analyze 'zoo'" in result.stderr
    assert "a word may have 256 characters at most" in result.stderr


@pytest.mark.parametrize(
    "name", ["chapin-norton", "english", "english-derivation", "slocum", "ritchie"]
)
@pytest.mark.parametrize(
    "word", ["", " ", "ed", "s", "(S)", "?!", "кошки", "猫s", "İ", "\0", "\ud800s", "a" * 256]
)
def test_odd_words_give_a_result(bundled, name, word):
    analyzer = bundled(name)
    assert analyzer.analyze(word) == analyzer.trace(word).analyses
    assert isinstance(analyzer.lemma(word), str)
