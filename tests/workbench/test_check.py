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
