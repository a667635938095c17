"""The stages guide one another, whatever other rules there are. Work is counted, never timed."""

import json

import pytest
from conftest import ROOT

import meteor_morph
from meteor_morph import MorphError
from meteor_morph.morph.compiled.decomposing import Run

WORD = "kitaplarımızdaydınız"
HARMLESS = {
    "a function": "[AN] ($BEFORE 1 ((($FN DIGITS) q $>) (1) END))",
    "two gaps": "[AN] ($BEFORE 1 ((q $ x $ w) (1 2 4 5)))",
    "a prefix": "[AN] ($BEFORE 1 ($FORK ($< q) ((Q))))",
    "a rule of 1968": "[MC] ((V) NIL ((Q .)) (V))",
    "a shape": "[UNLISTED] (($0 q q $$) (N))",
    "a compound": '[COMPOUNDS] ((N) "-" (N)) ($HEAD-FIRST (N) "+" $)',
    "a veto": "[RD] ((V) $VETO)",
    "a break": '[BREAKS] (("/"))',
}


STACKING = """
[AN]
(AGAIN $FORK ($>) (1) STEM)
($FORK (a $>) ((CASE)) AGAIN)
($FORK (a $>) ((PL)) AGAIN $FAIL)
(STEM $FORK (b $>) (p) END)
[MC]
((N ($NOT (NUM)) ($NOT (CASE))) NIL ($NEXT (PL)) (N (NUM PL)))
((N ($NOT (CASE))) NIL ($NEXT (CASE)) (N (CASE DAT)))
[LEXICON]
(kap (N))
"""


def test_affixes_in_an_order_that_mc_refuses_are_never_taken_off(write):
    analyzer = meteor_morph.load(write("a.morph", STACKING))
    guided = analyzer.engine.chain.decompose("kabaaaaaa", None)
    assert sorted(len(tentative.suffixes) for tentative in guided) == [0, 1, 1, 2]
    assert len(analyzer.decompose("kabaaaaaa")) > 100


def test_letters_that_begin_no_entry_are_given_up(monkeypatch):
    turkish = meteor_morph.load("turkish")
    workspaces = []
    follow = Run.follow

    def noting(run, workspace, *rest):
        workspaces.append(workspace)
        follow(run, workspace, *rest)

    monkeypatch.setattr(Run, "follow", noting)
    turkish.engine.chain.decompose(WORD, None)
    for_any_stem = len(workspaces)
    workspaces.clear()
    assert turkish.analyze(WORD) and 3 * len(workspaces) < 2 * for_any_stem


@pytest.mark.parametrize("name", HARMLESS)
def test_a_rule_costs_nothing_for_a_word_that_does_not_reach_it(write, monkeypatch, name):
    turkish = meteor_morph.load("turkish")
    variant = meteor_morph.load(write("a.morph", f"[RULESET] (INCLUDE turkish) {HARMLESS[name]}"))
    for stage in ("stages.chain.Chain.run", "stages.match.Pattern.matches"):
        monkeypatch.setattr(f"meteor_morph.morph.{stage}", None)
    assert variant.analyze(WORD) == turkish.analyze(WORD) != ()
    assert variant.engine.work(WORD).total() == turkish.engine.work(WORD).total()


def test_a_loop_is_reported_though_mc_would_refuse_its_second_round(rules):
    analyzer = rules("""
        [AN] ((s $>) ((S)) AGAIN END) (AGAIN ($>) (1 (S)) AGAIN)
        [MC] ((N ($NOT (NUM))) NIL ($NEXT (S)) (N (NUM PL)))
        [LEXICON] (cat (N))""")
    with pytest.raises(MorphError, match="AN 2 AGAIN"):
        analyzer.analyze("cats")


def test_coverage_shows_the_rule_that_takes_the_work(run, write):
    text = (ROOT / "benchmarks" / "finnish" / "finnish.morph").read_text("utf-8")
    slow = "(SLOW (($FN DIGITS) ($FN LETTER)) (2))\n(WEAKEN)"
    write("slow.morph", text.replace("(WEAKEN)", slow).replace(" WEAKEN)", " SLOW)"))
    write("finnish.lex", "(katu (N (CLASS TALO) (GRAD PLUS)))")
    command = ("test", "-r", "slow.morph", write("words.txt", "kaduillamme\nkadun\n"), "--coverage")
    lines = map(json.loads, run(*command, "--format", "jsonl").stdout.splitlines())
    shares = [(line["share"], line["rule_title"]) for line in lines if line["type"] == "coverage"]
    largest, title = max(shares)
    assert title.endswith("SLOW") and f"{largest:.1%}" in run(*command).stdout
    assert sum(share for share, _ in shares) == pytest.approx(1, abs=0.01)
