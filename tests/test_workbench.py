"""Why-not, ``test`` and ``compare``."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from conftest import ROOT, SMALL, spawn, table

import meteor_morph

PAPER = (ROOT / "rulesets" / "chapin-norton" / "chapin-norton.morph").read_text("utf-8")
REVISED = "[RULESET]\n(INCLUDE small.morph)\n[AN]\n"
REVISED += "($REPLACE 11 ($REV (($OR (D) (ING)) ($OR P) 2) (1 2) END))"


@pytest.mark.parametrize(
    ("word", "expected", "category", "stage", "line", "said"),
    table("""
    falling | fall+(ING) |                | AN      | 31 | rewrote (F A L L (ING)) as (F A L (ING))
    stopped | stop+(D)   |                | AN      | 31 | constituent 2, ($OR L M N), met P
    dogs    | dog+(S)    |                | look-up |    | the stem dog is not in the lexicon
    boxed   | box+(D)    |                | MC      | 39 | it takes V, not N
    walks   | walk+(S)   | (V)            | MC      | 37 | (S .), but (S) is already flagged
    cats    | cat+(S)    | (N (NUM SG))   | MC      | 43 | gave another value
    """),
)
def test_why_not_names_the_stage_and_the_rule(rules, word, expected, category, stage, line, said):
    reason = rules(SMALL + "(walk (N) (V))").why_not(word, expected, category or None)
    assert (reason.stage, str(reason.rule.pos.line) if reason.rule else "") == (stage, line)
    assert said in reason.message


@pytest.mark.parametrize(
    ("word", "expected", "said"),
    table("""
    goed     | go+(ED)     | the irregular form went blocks it
    prefered | prefer+(ED) | this spelling of (ED) needs ($NOT (DOUBLE PLUS))
    stoped   | stop+(ED)   | sends (S T O P (ED ($NOT (DOUBLE PLUS)))) to $FAIL
    """),
)
def test_why_not_understands_the_extensions(bundled, word, expected, said):
    assert said in bundled("english").why_not(word, expected).message


def test_a_word_with_no_analysis_gets_a_reason_for_each_decomposition(rules):
    analyzer = rules(SMALL)
    assert [(each.decomposition, each.stage) for each in analyzer.trace("boxings").reasons] == [
        ("boxings", "look-up"),
        ("boxing+(S)", "look-up"),
        ("box+(ING)+(S)", "MC"),
    ]
    assert analyzer.why_not("cats", "cat+(S)") is None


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
    assert "let in by AN 1 (chapin-norton.morph:11), MC 2" in result.stdout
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


def test_compare_groups_changes_by_rule_and_judges_them(run, write):
    write("small.morph", SMALL + "(program (V))")
    write("new.morph", REVISED)
    write("a.tsv", "stopped\tstop+(D)\nprogramming\tprogram+(ING)\nfalling\ncats\n")
    result = meteor_morph.compare(["small.morph", "new.morph"], "a.tsv")
    assert [(each.analysed, each.passed) for each in result.summaries] == [(2, 1), (3, 1)]
    groups = {
        cause: {c.word: c.verdict for c in changes}
        for cause, changes in result.by_cause("new").items()
    }
    assert groups == {
        "AN 11 (new.morph:4)": {"stopped": "fixed", "programming": "broken", "falling": ""}
    }
    printed = run("compare", "small.morph", "new.morph", "-i", "a.tsv", "--format", "jsonl")
    assert printed.exit_code == 1
    assert (
        json.loads(printed.stdout.splitlines()[0]).items()
        >= {"word": "stopped", "rules": ["new.morph:4"]}.items()
    )
    assert (
        "AN 11 (new.morph:4): 3 words, 1 broken, 1 fixed"
        in run("compare", "small.morph", "new.morph", "-i", "a.tsv").stdout
    )
    assert run("compare", "small.morph", "small.morph", "-i", "a.tsv").exit_code == 0


def test_unrelated_rule_sets_are_compared_by_kind_and_by_stem(bundled, write):
    write("words.txt", "cats\nwent\ngo\nsaw\nsee\n")
    pair = [bundled("chapin-norton"), bundled("english")]
    result = meteor_morph.compare(pair, "words.txt", stems_only=True)
    assert {change.word: change.cause for change in result.changes} == {
        "went": "gained",
        "saw": "other stems",
    }
    assert result.regroupings == [("english", "merged", "see", {"saw": ["saw"], "see": ["see"]})]


def test_ablation(run, rules, write):
    write("words.txt", "cats\nfalling\nskating\n")
    changed = {each.rule.title: each[1:] for each in meteor_morph.ablate(rules(SMALL), "words.txt")}
    assert changed["AN 11"] == (["falling"], [], [])
    assert changed["MC 5"] == ([], ["cats"], [])
    assert changed["AN 7"] == ([], [], [])
    assert "  gained: falling" in run("compare", "--ablate", "mine.morph", "-i", "words.txt").stdout


def mutants(line):
    """The rule with one of its words changed or left out."""
    swaps = {
        "PLUS": "MINUS",
        "MINUS": "PLUS",
        "PL": "SG",
        "SG": "PL",
        "$OR": "$NOT",
        "$NOT": "$OR",
        ".": "*",
        "*": ".",
    }
    for word in re.finditer(r"[^\s()]+", line):
        new = swaps.get(word[0], "" if word[0] in ("$SAVE", "$REV", "END") else "Q")
        yield line[: word.start()] + new + line[word.end() :]


MUTATION_WORDS = """holdings holds skate skated skating ruled tries echoes settled danced
argued waiting hauling tried programming cats grass owls girl
building herring news bed gas ruling dancing"""


@pytest.mark.parametrize("number", range(21))
def test_every_mutant_that_changes_a_result_fails_and_is_blamed(write, engine, number):
    lexicon = write(
        "a.lex",
        """
        ((hold rule try echo settle dance argue haul program build) (V (TRANS PLUS)) (N (CMNF CMN)))
        ((skate wait) (V (TRANS MINUS))) (girl (N (HUM PLUS)))
        ((cat grass owl herring news bed gas ga gras building) (N (ANIM MINUS)))
        """,
    )
    words = write("words.txt", "\n".join(MUTATION_WORDS.split()))
    base = meteor_morph.load(write("rules.morph", PAPER), [lexicon])
    meteor_morph.run_tests(base, words, update=True)
    lines, at, changing = PAPER.split("\n"), base.ruleset.rules[number].pos.line, 0
    for mutant in mutants(lines[at - 1]):
        path = write("mutant/rules.morph", "\n".join([*lines[: at - 1], mutant, *lines[at:]]))
        try:
            variant = meteor_morph.load(path, [lexicon])
        except meteor_morph.MorphError:
            continue
        if any(base.analyze(word) != variant.analyze(word) for word in MUTATION_WORDS.split()):
            changing += 1
            assert not meteor_morph.run_tests(variant, words).ok, mutant
            changes = meteor_morph.compare([base, variant], words).changes
            assert {tuple(str(rule.pos) for rule in c.rules) for c in changes} == {
                (f"{path}:{at}",)
            }, mutant
    assert changing
