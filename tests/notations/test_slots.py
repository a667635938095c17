"""Tables of slots, and the rules that they stand for."""

import re

import pytest
from conftest import ROOT, table

import meteor_morph
from meteor_morph import MorphError

HEAD = "[RULESET] (HIDE CLASS SOFT)\n[SETS] (VOWEL a e i o u)\n"
SLOTS = """[SLOTS]
($CHANGE NASAL (l > d ($STEM (CLASS A) ($NOT (SOFT)))) (w > b) ("" > j ($AHEAD VOWEL)))
($CHANGE VOICE (t > d ($STEM ($FORM (SOFT)))))
(V VERB "V"
  (DERIVATION (CAUS ("ish") (VOICE CAUS) "CAUS") (AGENT ("aji") ($BECOMES N) $DERIVE (HUM PLUS)))
  (OBJECT $PREFIX (OBJ1 (n) (OBJ 1) "ACC(1)" NASAL) (OBJ2 ("ku") (OBJ 2) "ACC(2)"))
  (TENSE $PREFIX $REQUIRED
    (PRES ("na") (TENSE PRS) "PRS" Tense=Pres)
    (PAST ("li") (TENSE PST) "PST" Tense=Past))
  (SUBJECT $PREFIX $REQUIRED (S1 ("ni") "NOM(1)") (S2 (($OR u o) 1) "NOM(2)"))
  (NUMBER (PL ("eni") (NUM PL) "PL" VOICE ($IF ($NOT (OBJ 2))))))
(($OR N ADJ) "N"
  (NUMBER (PL ("ni") (NUM PL) "PL") ($ELSE (NUM SG) "SG"))
  (DERIVATION (IZE ("ka") ($BECOMES V)) (LY ("vi") ($BECOMES ADV) "ADV")))
"""
LEXICON = """[LEXICON]
(lim (V (CLASS A))) (let (V)) (wek (V)) (on (V)) (lal (V (CLASS A) (SOFT PLUS)))
(mtu (N)) (maji (N (NUM PL))) (zuri (ADJ))
(gat (V (SOFT PLUS) ($OF (PAST) wek)))
"""
VERBS = HEAD + SLOTS + LEXICON
TAGGED = VERBS.replace("[RULESET]", "[RULESET] (EDITION 2)")
WORDS = table("""
ninalimeni   | (S1)+(PRES)+lim+(PL)          | V;PRS;NOM(1);PL
uunalim      | (S2)+(PRES)+lim               | V;PRS;NOM(2)
uonalim      |                               |
nalim        |                               |
nilim        |                               |
nanilim      |                               |
ninandim     | (S1)+(PRES)+(OBJ1)+lim        | V;ACC(1);PRS;NOM(1)
ninanlim     |                               |
ninanlet     | (S1)+(PRES)+(OBJ1)+let        | V;ACC(1);PRS;NOM(1)
ninanlal     | (S1)+(PRES)+(OBJ1)+lal        | V;ACC(1);PRS;NOM(1)
ninandal     |                               |
ninanbek     | (S1)+(PRES)+(OBJ1)+wek        | V;ACC(1);PRS;NOM(1)
ninanwek     |                               |
ninanjon     | (S1)+(PRES)+(OBJ1)+on         | V;ACC(1);PRS;NOM(1)
ninanon      |                               |
ninakulimeni |                               |
limajini     | lim+(AGENT)+(PL)              | N;PL
limajieni    |                               |
ninalimni    |                               |
ninalimajika | (S1)+(PRES)+lim+(AGENT)+(IZE) | V;PRS;NOM(1)
zurivi       | zuri+(LY)                     | ADV
mtu          | mtu                           | N;SG
maji         | maji                          | N;PL
nigat        | (S1)+(PAST)+wek               | V;PST;NOM(1)
niliwek      |                               |
nigadeni     | (S1)+(PAST)+wek+(PL)          | V;PST;NOM(1);PL
nigateni     |                               |
ninaleteni   | (S1)+(PRES)+let+(PL)          | V;PRS;NOM(1);PL
""")


@pytest.mark.parametrize(("word", "morphemes", "bundle"), WORDS)
def test_a_table_gives_order_changes_categories_and_tags(rules, word, morphemes, bundle):
    found = [(analysis.morphemes, analysis.unimorph) for analysis in rules(VERBS).analyze(word)]
    assert found == ([(morphemes, bundle)] if morphemes else [])


def test_the_printed_rules_can_take_the_place_of_the_table(run, write):
    printed = run("rulesets", "expand", write("verbs.morph", VERBS)).stdout
    assert "[SLOTS]" not in printed and "; verbs.morph:10 V.TENSE PRES" in printed
    by_table = meteor_morph.load("verbs.morph")
    by_rules = meteor_morph.load(write("plain.morph", HEAD + printed + LEXICON))
    for stem in ("lim", "wek", "zuri"):
        assert by_rules.generate(stem) == by_table.generate(stem) != ()
    with pytest.raises(MorphError, match="no table of slots"):
        meteor_morph.expand_slots("english")


def test_with_no_depth_a_table_gives_its_whole_paradigm(rules):
    assert "ninandimisheni" in [form.word for form in rules(VERBS).generate("lim")]
    limited = rules("[RULESET] (DEPTH 2)\n" + VERBS).generate("lim")
    assert max(len(form.prefixes + form.suffixes) for form in limited) == 2


def test_the_stem_of_an_irregular_form_is_tested_unless_its_own_entry_is_asked_for(rules):
    analyzer = rules(VERBS.replace("($FORM (SOFT))", "(SOFT)"))
    assert analyzer.analyze("nigateni") and not analyzer.analyze("nigadeni")


def test_traces_blame_and_coverage_point_at_the_row(run, write):
    write("verbs.morph", TAGGED)
    write("other.morph", TAGGED.replace('(PAST ("li")', '(PAST ("le")'))
    write("words.txt", "nililim\nninandim\n")
    assert meteor_morph.check("verbs.morph") == []
    traced = run("trace", "-r", "verbs.morph", "ninandim").stdout
    assert "V.OBJECT OBJ1 (verbs.morph:8)" in traced and "NASAL l > d (verbs.morph:4)" in traced
    compared = run("compare", "verbs.morph", "other.morph", "-i", "words.txt").stdout
    assert "V.TENSE PAST (other.morph:11): 1 word" in compared
    _, unused = run("test", "-r", "verbs.morph", "words.txt", "--coverage").stdout.split("Never")
    assert "V.SUBJECT S2 (verbs.morph:12)" in unused and "V.SUBJECT S1" not in unused


def test_a_variant_replaces_a_table_or_a_change(rules, write):
    write("verbs.morph", VERBS)
    variant = "[RULESET] (INCLUDE verbs.morph) [SLOTS] ($REPLACE NASAL ($CHANGE NASAL (l > r)))"
    assert [bool(rules(variant).analyze(word)) for word in ("ninanrim", "ninandim")] == [
        True,
        False,
    ]


def test_a_change_that_no_row_names_is_pointed_out(write):
    findings = meteor_morph.check(write("verbs.morph", TAGGED.replace('"PL" VOICE', '"PL"')))
    assert [finding.message for finding in findings] == ["the name VOICE is never used"]


def test_the_finnish_of_the_cookbook_is_that_of_the_benchmark(write):
    cookbook = (ROOT / "docs" / "cookbook.md").read_text("utf-8")
    (text,) = re.findall(r"(?s)<!-- file: finnish.morph -->\n```lisp\n(.*?)```", cookbook)
    folder = ROOT / "benchmarks" / "finnish"
    by_table = meteor_morph.load(write("finnish.morph", text), [folder / "finnish.lex"])
    by_rules = meteor_morph.load(folder / "finnish.morph")

    def paradigm(analyzer, stem):
        return {(form.word, form.morphemes) for form in analyzer.forms(stem)}

    for stem in ("talo", "katu", "peruskartta", "hätäleipä", "risti", "frakki", "nainen"):
        assert paradigm(by_table, stem) == paradigm(by_rules, stem)


def test_a_change_alone_loads_and_a_table_with_no_slot_is_an_error(write):
    alone = meteor_morph.check(write("a.morph", "[SLOTS] ($CHANGE SOFTEN (p > b))" + LEXICON))
    assert [finding.code for finding in alone] == ["unused-name"]
    (fault,) = meteor_morph.check(write("b.morph", "[SLOTS]\n(N)"))
    assert (fault.severity, fault.pos.line) == ("error", 2)


def test_categories_that_all_become_one_another_take_no_factorial_time(rules):
    labels = [f"C{number}" for number in range(14)]
    text = "[LEXICON] (ev (C0)) [SLOTS]"
    for label in labels:
        others = [other for other in labels if other != label]
        rows = [f'({label}{other} ("{other}") ($BECOMES {other}))' for other in others]
        text += f"({label} (DERIVATION {' '.join(rows)}))"
    analyzer = rules(text)
    assert analyzer.ruleset.depth == 14
    assert [analysis.category for analysis in analyzer.analyze("evc3c5")] == ["C5"]


def test_the_copies_of_a_row_have_a_limit(rules):
    row = "(PL (s))"
    for variable in "ABCDEFGHIJKL":
        row = f"($FOR ?{variable} (a b c d e) {row})"
    with pytest.raises(MorphError, match="more than 5000 rows"):
        rules(f"[SLOTS] (N (NUMBER {row}))")
