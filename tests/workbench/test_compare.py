"""``compare``: changes, their causes, and ablation."""

import json
import re

import pytest
from conftest import ROOT, SMALL, one_engine

import meteor_morph

PAPER = (ROOT / "rulesets" / "chapin-norton" / "chapin-norton.morph").read_text("utf-8")
REVISED = "[RULESET]\n(INCLUDE small.morph)\n[AN]\n"
REVISED += "($REPLACE 11 ($REV (($OR (D) (ING)) ($OR P) 2) (1 2) END))"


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
@one_engine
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
