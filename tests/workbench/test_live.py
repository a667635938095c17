"""A run that is made from the last one equals a full run."""

from pathlib import Path

import pytest
import strategies
from conftest import COMMON, ROOT
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from random_rules import SHORT_WORDS, build

import meteor_morph
from meteor_morph.base.errors import Source
from meteor_morph.formats.vocabulary import read_vocabulary
from meteor_morph.induction.suggesting.effects.verifying import Baseline
from meteor_morph.induction.suggesting.splices import Splice
from meteor_morph.notations.morph.builder import read_ruleset
from meteor_morph.workbench.drafts import Draft
from meteor_morph.workbench.live.files import Files
from meteor_morph.workbench.live.ledger import Ledger
from meteor_morph.workbench.live.merging import merged
from meteor_morph.workbench.live.snapshots import Recorded
from meteor_morph.workbench.runs.run import Run, rows_by_word


def finished(analyzer, words, before=None):
    run = Run(analyzer, words, {}, before)
    for _ in run.steps():
        assume(len(run.errors) < 3)
    [*run.indexing()]
    return run


@settings(max_examples=100)
@given(strategies.rule_file(loops=False), st.data())
def test_random_edits(text, data):
    words, lines = (
        [*SHORT_WORDS, "Abs", "absab", "sabs"],
        text.replace("[LEXICON] ", "[LEXICON]\n").split("\n"),
    )
    run = finished(build(text), words)
    new = {
        "[AN]": strategies.analysis_rule(),
        "[MC]": strategies.combination_rule(strategies.next_affixes),
        "[RD]": strategies.redundancy_rule,
        "[LEXICON]": strategies.entry,
    }
    for _ in range(3):
        section = data.draw(st.sampled_from(["[AN]", *new]))
        at = min(len(lines), lines.index(section) + data.draw(st.integers(1, 3)))
        added = data.draw(st.lists(new[section], max_size=1))
        edited = [*lines[:at], *added, *lines[at + data.draw(st.integers(0, 1)) :]]
        if {*new} <= {*edited} and not read_ruleset(Source("", "\n".join(edited))).problems:
            lines, analyzer = edited, build("\n".join(edited))
            run = finished(analyzer, words, run)
            assert run.records == finished(analyzer, words).records


@pytest.mark.parametrize(
    ("old", "new", "most"),
    [
        ('"ish" "ical"', '"ical"', 0.02),
        ('("ses" $>) ("sis"', '("ses" $>) ("se"', 0.02),
        ("($NEXT (ED))", "($NEXT (ED) (TH))", 0.4),
        ("((ADJ) (DEGREE POS))", "((ADJ) (DEGREE PLAIN))", 0.3),
        ("((N) (NUM SG))", "(($COST 3) (N) (NUM SG))", 0.35),
        ("[LEXICON]", "[LEXICON] (go (V $AMEND (TRANS MINUS)))", 0.05),
    ],
)
def test_an_edit_of_english_runs_few_words_again(old, new, most):
    path, words = ROOT / "rulesets/english/english.morph", [*COMMON[::3], "went", "men-of-war"]
    draft = Draft(path)
    text = draft.text(path) + "\n[LEXICON]"
    assert old in text
    edited = draft.with_texts({path: text.replace(old, new, 1)}).analyzer
    first = Run(draft.analyzer, words, {})
    [*first.steps(), *first.indexing()]
    again, whole = Run(edited, words, {}, first), Run(edited, words, {})
    [*again.steps(), *whole.steps()]
    assert again.records == whole.records and len(again.due) < most * len(words)


def test_a_test_run_with_a_memory_gives_the_same_differences(write):
    rules = "[AN] ($FORK (%s $>) ((S)) END) [MC] ((N) NIL ((S)) (N)) [LEXICON] (cat (N))"
    write("words.txt", "cat\ncats\ncatz\n"), write("a.morph", rules % "s")
    meteor_morph.run_tests("a.morph", "words.txt", update=True, memory=(memory := {}))
    [step for run in memory.values() for step in run.indexing()]
    write("a.morph", rules % "z")
    result = meteor_morph.run_tests("a.morph", "words.txt", memory=memory)
    assert [each[:2] for each in result.differences] == [("cats", "lost"), ("catz", "gained")]
    assert [run.due for run in memory.values()] == [["cats", "catz"]]


def test_a_merge_keeps_both_sides():
    assert merged("a\nb\nc\n", "A\nb\nc\n", "a\nb\nc\nd\n") == "A\nb\nc\nd\n"
    both = merged("a\nb\n", "x\nb\n", "y\nb\n")
    assert both == "<<<<<<< the page\nx\n=======\ny\n>>>>>>> on disk\nb\n"


def test_text_typed_over_an_old_revision_loses_nothing(write):
    files, path = Files(), write("a.morph", "a\nb\nc\n").resolve()
    files.type(path, "A\nb\nc\n", 0, "one")
    files.type(path, "AA\nb\nc\n", 0, "one")
    files.type(path, "a\nb\nC\n", 0, "other")
    assert files[path].text == "AA\nb\nC\n"


def test_every_tool_sees_a_row_of_a_paradigm_table_break(write):
    rules = """
    [AN] ($FORK (s $>) ((S)))
    [MC] ((N) NIL ((S)) (N (NUM PL)))
    [UNIMORPH] ((N) N) ((N (NUM PL)) %s)
    [LEXICON] (cat (N))
    """
    good, bad = (meteor_morph.load(write(f"{tag}.morph", rules % tag)) for tag in ("PL", "DU"))
    table = write("a.tsv", "cat\tcats\tN;PL\n")
    _, words, expectations = read_vocabulary(table)
    saved, edited = (
        Run(rules, words, rows_by_word(expectations)).finish() for rules in (good, bad)
    )
    for snapshot in ({}, saved.records):
        assert Ledger(edited, saved, Recorded(snapshot)).status("cats") == "broken"
    assert Ledger(saved, edited, Recorded()).status("cats") == "fixed"
    assert [change.verdict for change in meteor_morph.compare([good, bad], table).changes] == [
        "broken"
    ]
    draft = Draft(Path("PL.morph").resolve())
    whole = Splice(draft.path, 0, len(draft.text(draft.path)), rules % "DU")
    trial = Baseline(good, expectations, {}).trial(draft, (whole,))
    assert trial.effect.breaks == ("cats",)
    assert not meteor_morph.run_tests(bad, table).ok
