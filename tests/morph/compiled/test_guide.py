"""The stages guide one another, whatever other rules there are. Work is counted, never timed."""

import json
import os
import random

import pytest
from conftest import ROOT
from random_rules import build

import meteor_morph
from meteor_morph import Analyzer, MorphError

WORD = "kitaplarımızdaydınız"
HARMLESS = {
    "a function": "[AN] ($BEFORE 1 ((($FN DIGITS) q $>) (1) END))",
    "two gaps": "[AN] ($BEFORE 1 ((q $ x $ w) (1 2 4 5)))",
    "a prefix": "[AN] ($BEFORE 1 ($FORK ($< q) ((Q))))",
    "a rule of 1968": "[MC] ((V) NIL ((OLD .)) (V))",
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
    guided = analyzer.engine.compiled.decompose("kabaaaaaa")
    assert sorted(len(tentative.suffixes) for tentative in guided) == [0, 1, 1, 2]
    assert len(analyzer.decompose("kabaaaaaa")) > 100


AFFIXES = ["(A)", "(B)", "(C)", "(D)"]
TESTS = ["", "($NOT (F))", "($NOT (G))", "($NOT (F)) ($NOT (G))", "(F X)", "(G)", "($NOT (F Y))"]
PAIRS = ["", "(F X)", "(F Y)", "(G X)", "(F X) (G X)"]
DISTURBING = [
    "($> {0}) ({1})",
    "($> {0}) ({0!s:.2} ($CATEGORY V)))",
    "($> {0} {1}) (3 2)",
    "($> {0}) (2 {1})",
    "({0} {1}) (1 (A) 2)",
    "(($BEHIND {0})) ({1})",
    "({0}) ()",
    "($< $ $> {0}) (4 2)",
    "({0} $$) (1 {1})",
    "(b $>) (a)",
]
ENTRIES = [
    "(b (N (F X) ($OF a {0})))",
    "(b (V (G X) ($OF {0} a)))",
    "(b (N (F Y) ($WITH {0})))",
    "(b (V (F Y)))",
]


def stacking_grammar(dice):
    """Each letter comes off as some affixes, in any order. MC alone knows which are right."""

    def pick(choices):
        return dice.choice(choices).format(*dice.sample(AFFIXES, 2))

    prefixes = dice.sample(AFFIXES, dice.choice([0, 0, 1, 2]))
    lines = ["[AN] (AGAIN $FORK ($>) (1) LATE)"]
    for affix in AFFIXES:
        shape = f"($< {dice.choice('st')})" if affix in prefixes else f"({dice.choice('st')} $>)"
        test = pick(["", "", "(F X)", "($CATEGORY N)", "($GIVES (F Y))"])
        lines.append(f"($FORK {shape} ({affix[:-1]} {test})) AGAIN)")
    lines.append("(($>) (1) $FAIL) (LATE)")
    lines += [f"($FORK {pick(DISTURBING)})" for _ in range(dice.choice([0, 1, 1, 2]))]
    lines.append("[MC]")
    for affix in [*AFFIXES, *dice.sample(AFFIXES, 3)]:
        named = f"($NEXT {affix})"
        usual = f"{named} NIL" if affix in prefixes else f"NIL {named}"
        sides = dice.choice([usual] * 12 + [f"{named} NIL", pick([f"($NEXT {{0}}) {named}"])])
        test = f"({pick(['N', 'V', '$', '$'])} {pick(TESTS)})"
        result = f"({pick(['N', 'V', '$', '$', '$'])} {pick(PAIRS)})"
        lines.append(f"({pick(['', '$FORK'])} {test} {sides} {result})")
    return "\n".join([*lines, "[LEXICON] (a (N) (V))", pick(ENTRIES)])


def test_the_guide_loses_no_analysis_whatever_later_rules_do_to_the_affixes():
    dice = random.Random(1)
    starts = ["", "s", "t", "st"]
    endings = ["s", "t", "ss", "st", "ts", "tt", "sst", "tst", "tts"]
    pruned = stacked = 0
    for _ in range(90 * int(os.environ.get("METEOR_MORPH_SCALE", 1))):
        text = stacking_grammar(dice)
        fast = build(text)
        plain = Analyzer(fast.ruleset, fast.lexicon, compiled=False)
        pipeline = fast.engine.compiled
        for word in (dice.choice(starts) + stem + ending for stem in "ab" for ending in endings):
            analyses = plain.analyze(word)
            assert fast.analyze(word) == analyses, (text, word)
            pruned += len(pipeline.decompose(word)) < len(pipeline.all_decompositions(word))
            stacked += any(len(each.suffixes) > 1 for each in analyses)
    assert pruned > 100 and stacked > 100


def test_the_guide_prunes_in_the_turkish_of_edition_1(write):
    """There -ki lets any suffix follow any other at a distance, and a rule marks suffixes anew."""
    path = write("old.morph", "[RULESET] (EDITION 1) (INCLUDE turkish)")
    turkish = meteor_morph.load(path).engine.compiled

    def suffix_lists(tentatives):
        return {tuple(affix.name for affix in tentative.suffixes) for tentative in tentatives}

    guided = suffix_lists(turkish.decompose("evlerindekinden"))
    unguided = suffix_lists(turkish.all_decompositions("evlerindekinden"))
    assert guided < unguided and ("PL", "P3SG", "LOC", "KI", "ABL") in guided
    words = ["çocuklarımızın", "gelmelerini", "kitaplarından", "anlatamadıklarımı", WORD]
    with_guide = sum(len(turkish.decompose(word)) for word in words)
    without = sum(len(turkish.all_decompositions(word)) for word in words)
    assert 3 * with_guide < 2 * without


@pytest.mark.parametrize("name", HARMLESS)
def test_a_rule_costs_nothing_for_a_word_that_does_not_reach_it(write, monkeypatch, name):
    turkish = meteor_morph.load("turkish")
    text = f"[RULESET] (EDITION 2) (INCLUDE turkish) {HARMLESS[name]}"
    variant = meteor_morph.load(write("a.morph", text))
    monkeypatch.setattr("meteor_morph.morph.stages.match.Pattern.matches", None)
    assert variant.analyze(WORD) == turkish.analyze(WORD) != ()
    assert variant.engine.work(WORD).total() <= turkish.engine.work(WORD).total() + 10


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
