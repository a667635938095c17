"""``test``: rows, snapshots, coverage and watching."""

import json
from pathlib import Path
from xml.etree import ElementTree

from conftest import SMALL, spawn

import meteor_morph

REVISED = "[RULESET]\n(INCLUDE small.morph)\n[AN]\n"
REVISED += "($REPLACE 11 ($REV (($OR (D) (ING)) ($OR P) 2) (1 2) END))"


def test_rows_pass_fail_and_are_known_failures(run, write):
    write("small.morph", SMALL)
    write(
        "a.tsv",
        "cats\tcat+(S)\nstopped\tstop+(D)\nholds\t-\n"
        "boxes\tbox+(S)\tknown-failure\nruled\trule+(D)\tknown-failure\n",
    )
    result = run("test", "-r", "small.morph", "a.tsv", "--junit", "a.xml")
    assert result.exit_code == 1
    assert result.stdout.startswith(
        "a.tsv:2: stopped failed\n  expected  stop+(D)\n  actual    no analysis\n"
        "  why       lost at AN: AN 11"
    )
    assert "let in by AN 1 (chapin-norton.morph:12), MC 2" in result.stdout
    assert "a.tsv:5: ruled now passes" in result.stdout
    suite = ElementTree.parse("a.xml").find("testsuite")
    assert [suite.get(name) for name in ("tests", "failures", "skipped")] == ["5", "2", "1"]


def test_a_snapshot_records_reports_and_accepts_changes(run, write):
    write("small.morph", SMALL)
    write("mine.morph", "[RULESET]\n(INCLUDE small.morph)")
    write("words.txt", "stopped\ncats\nfalling\n")
    test = ("test", "-r", "mine.morph", "words.txt")
    assert run(*test, "--update").exit_code == run(*test).exit_code == 0
    assert Path("words.txt.mine.snap").read_text() == (
        "# meteor-morph snapshot, version 1\n"
        "cats\tcat+(S)\t(N (NUM PL) (CMNF CMN))\tNOUN Number=Plur\nfalling\t-\nstopped\t-\n"
    )
    write("mine.morph", REVISED + "\n[MC]\n($DROP 5)")

    def differences(*more):
        lines = map(json.loads, run(*test, "--format", "jsonl", *more).stdout.splitlines())
        return {line["word"]: line["kind"] for line in lines if line["type"] == "difference"}

    assert run(*test).exit_code == 1
    assert differences() == {"cats": "lost", "falling": "gained", "stopped": "gained"}
    assert (
        differences("--accept", "stopped") == differences() == {"cats": "lost", "falling": "gained"}
    )
    assert run(*test, "--accept", "stoped").exit_code == 2


def test_a_snapshot_from_a_later_release_is_refused_and_kept(run, write):
    snapshot = write("words.txt.small.snap", "# meteor-morph snapshot, version 2\n")
    result = run("test", "-r", write("small.morph", SMALL), write("words.txt", "cats"), "--update")
    assert "upgrade meteor-morph" in result.stderr
    assert snapshot.read_text().endswith("version 2\n")


def test_coverage(run, rules, write):
    words = write("words.txt", "cats\ndogs\nstopped\nmopped\nhold\n")
    coverage = meteor_morph.run_tests(rules(SMALL), words, coverage=True).coverage
    rule, use = coverage.uses[0]
    assert (rule.title, use.tried, use.applied, use.accepted, use.examples) == (
        "AN 1",
        5,
        2,
        1,
        ["cats"],
    )
    assert "AN 3" in [rule.title for rule in coverage.never_used]
    assert coverage.endings[0] == ("ped", 2, ["stopped", "mopped"])
    assert "Never used: 16 rules" in run("test", "-r", "mine.morph", words, "--coverage").stdout


def test_watch_survives_a_broken_file(write):
    rules = write("small.morph", SMALL)
    with spawn(
        "test", "-r", rules, write("a.tsv", "dogs\tdog+(S)\n"), "--watch", text=True
    ) as process:

        def next_run():
            return "".join(iter(process.stderr.readline, "\n"))

        try:
            assert next_run().startswith("Watching")
            write("small.morph", SMALL + "(dog (N)")
            while "never closed" not in next_run():
                assert process.poll() is None
            write("small.morph", SMALL + "(dog (N))")
            assert any("1 row passed, 0 failed" in line for line in process.stdout)
        finally:
            process.kill()
