"""Grammars that are all tables, for the tests of the tools."""

import re

from conftest import ROOT

from meteor_morph import Analyzer
from meteor_morph.base.errors import Source
from meteor_morph.lexicon.store import Lexicon, tabulate
from meteor_morph.notations.morph.builder import read_ruleset

VERBS = """\
[RULESET] (EDITION 2)
[SETS] (VOWEL a e i o u)
[SLOTS]
(V (FINAL $REQUIRED (IND (a) (MOOD IND)) (SBJV (e) (MOOD SBJV)))
  (TENSE $PREFIX (PST (a) (TENSE PST) ($IF (MOOD IND))))
  (SUBJECT $PREFIX $REQUIRED (S1 (n) (PERSON 1)) (S2 (o) (PERSON 2))))
[SOUNDS]
(HARDEN (n + l > d))
(GANDA (n + d > n VOWEL m))
(GLIDE (o > w + a))
[LEXICON] ((lab lim) (V))
"""
NOUNS = """\
[RULESET] (EDITION 2) (HIDE FLEET)
[SETS] (VOWEL a e i o u y) (VELAR k g)
[SLOTS]
(N ($CLASS FEM (a))
  ($CLASS SOFT (j))
  ($CLASS MASC (($BEHIND ($NOT VOWEL))))
  (CASE $REQUIRED
    ($CLASSES (MASC FEM SOFT)
      (NOM ("" a j) (CASE NOM) (NUM SG))
      (GEN (a y i) (CASE GEN) (NUM SG))
      (ACC (- u j) (CASE ACC) (NUM SG))
      (INS ("om" "oj" "ju") (CASE INS) (NUM SG))
      (VOC (e o $FAIL) (CASE VOC) (NUM SG)))
    (PL ("ami") (CASE INS) (NUM PL))
    (ACC GEN ($IF (ANIM PLUS)))
    (ACC NOM $ELSE)))
[SOUNDS]
(FLEETING (o > "" ($NOT VOWEL) + VOWEL ($STEM (FLEET))))
(SPELLING (VELAR + y > i))
[LEXICON]
((stol kniga ryba kino) (N))
(son (N (FLEET PLUS)))
(chelovek (N (ANIM PLUS)))
(ludi (N ($OF chelovek (PL))))
(matj (N ($STEM mater GEN INS)))
"""


def built(text):
    ruleset = read_ruleset(Source("built.morph", text))
    assert ruleset.problems == [], text
    return Analyzer(ruleset, Lexicon([tabulate(ruleset.own_entries)]))


def words_of(analyzer):
    """Each form of each entry, with its decomposition."""
    forms = (form for entry in analyzer.ruleset.entries for form in analyzer.forms(entry.stem))
    return sorted({(form.word, form.morphemes) for form in forms})


def recipe(name):
    """A grammar of the cookbook."""
    cookbook = (ROOT / "docs" / "cookbook.md").read_text("utf-8")
    (text,) = re.findall(rf"(?s)<!-- file: {name}.morph -->\n```lisp\n(.*?)```", cookbook)
    return text
