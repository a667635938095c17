"""What the tags of Apertium and GiellaLT mean in Universal Dependencies.

A row has a tag as it is written, and its part of speech or its features. Two tags in a row have a
meaning of their own when they stand so. ``-`` says that a tag has none. A tag with no row is taken
for UniMorph's of the same name, which serves for ``<pl>`` and ``+Gen``.
"""

from __future__ import annotations

import re
from typing import NamedTuple

_TABLE = """
<n>          NOUN
<np>         PROPN
<np><loc>    PROPN
<v>          VERB
<vblex>      VERB
<vbmod>      VERB
<vbser>      AUX
<vbhaver>    AUX
<vbdo>       AUX
<vaux>       AUX
<cop>        AUX
<adj>        ADJ
<adv>        ADV
<preadv>     ADV
<postadv>    ADV
<det>        DET
<det><def>   DET    Definite=Def PronType=Art
<det><ind>   DET    Definite=Ind
<predet>     DET
<prn>        PRON
<rel>        PRON   PronType=Rel
<rel><adv>   ADV    PronType=Rel
<num>        NUM
<pr>         ADP
<post>       ADP
<cnjcoo>     CCONJ
<cnjsub>     SCONJ
<cnjadv>     SCONJ
<ij>         INTJ
<part>       PART
<qst>        PART
<sym>        SYM
<sent>       PUNCT
<cm>         PUNCT
<lpar>       PUNCT
<rpar>       PUNCT
<lquot>      PUNCT
<rquot>      PUNCT
<lquest>     PUNCT
<guio>       PUNCT
<apos>       PUNCT
<m>          Gender=Masc
<ma>         Gender=Masc Animacy=Anim
<mi>         Gender=Masc Animacy=Inan
<f>          Gender=Fem
<nt>         Gender=Neut
<ut>         Gender=Com
<aa>         Animacy=Anim
<nn>         Animacy=Inan
<p1>         Person=1
<p2>         Person=2
<p3>         Person=3
<px1sg>      Person[psor]=1 Number[psor]=Sing
<px2sg>      Person[psor]=2 Number[psor]=Sing
<px3sg>      Person[psor]=3 Number[psor]=Sing
<px1pl>      Person[psor]=1 Number[psor]=Plur
<px2pl>      Person[psor]=2 Number[psor]=Plur
<px3pl>      Person[psor]=3 Number[psor]=Plur
<px3sp>      Person[psor]=3
<pri>        VerbForm=Fin Mood=Ind Tense=Pres
<pii>        VerbForm=Fin Mood=Ind Tense=Imp
<ifi>        VerbForm=Fin Mood=Ind Tense=Past
<pmp>        VerbForm=Fin Mood=Ind Tense=Pqp
<fti>        VerbForm=Fin Mood=Ind Tense=Fut
<prs>        VerbForm=Fin Mood=Sub Tense=Pres
<pis>        VerbForm=Fin Mood=Sub Tense=Imp
<fts>        VerbForm=Fin Mood=Sub Tense=Fut
<cni>        VerbForm=Fin Mood=Cnd
<imp>        VerbForm=Fin Mood=Imp
<pres>       Tense=Pres
<past>       Tense=Past
<pret>       Tense=Past
<inf>        VerbForm=Inf
<ger>        VerbForm=Ger
<supn>       VerbForm=Sup
<pp>         VerbForm=Part Tense=Past
<pprs>       VerbForm=Part Tense=Pres
<perf>       Aspect=Perf
<impf>       Aspect=Imp
<actv>       Voice=Act
<pasv>       Voice=Pass
<prp>        Case=Loc
<ine>        Case=Ine
<ela>        Case=Ela
<ill>        Case=Ill
<ade>        Case=Ade
<all>        Case=All
<par>        Case=Par
<comp>       Degree=Cmp
<sup>        Degree=Sup
<pst>        Degree=Pos
<posi>       Degree=Pos
<ind>        Definite=Ind
<prn><ind>   PRON   PronType=Ind
<pers>       PronType=Prs
<dem>        PronType=Dem
<itg>        PronType=Int
<pos>        Poss=Yes
<ref>        Reflex=Yes
<ord>        NumType=Ord
<abbr>       Abbr=Yes
<acr>        Abbr=Yes
<pron>       -

+N           NOUN
+N+Prop      PROPN
+Noun        NOUN
+V           VERB
+Verb        VERB
+A           ADJ
+Adj         ADJ
+Adv         ADV
+Det         DET
+Pron        PRON
+Num         NUM
+Adp         ADP
+Po          ADP
+Pr          ADP
+Prep        ADP
+CC          CCONJ
+CS          SCONJ
+Pcle        PART
+Interj      INTJ
+CLB         PUNCT
+PUNCT       PUNCT
+Symbol      SYM
+N+Symbol    SYM
+Msc         Gender=Masc
+Neu         Gender=Neut
+Sg1         Person=1 Number=Sing
+Sg2         Person=2 Number=Sing
+Sg3         Person=3 Number=Sing
+Du1         Person=1 Number=Dual
+Du2         Person=2 Number=Dual
+Du3         Person=3 Number=Dual
+Pl1         Person=1 Number=Plur
+Pl2         Person=2 Number=Plur
+Pl3         Person=3 Number=Plur
+PxSg1       Person[psor]=1 Number[psor]=Sing
+PxSg2       Person[psor]=2 Number[psor]=Sing
+PxSg3       Person[psor]=3 Number[psor]=Sing
+PxDu1       Person[psor]=1 Number[psor]=Dual
+PxDu2       Person[psor]=2 Number[psor]=Dual
+PxDu3       Person[psor]=3 Number[psor]=Dual
+PxPl1       Person[psor]=1 Number[psor]=Plur
+PxPl2       Person[psor]=2 Number[psor]=Plur
+PxPl3       Person[psor]=3 Number[psor]=Plur
+Px3         Person[psor]=3
+Ine         Case=Ine
+Ela         Case=Ela
+Ill         Case=Ill
+Ade         Case=Ade
+All         Case=All
+Abe         Case=Abe
+Par         Case=Par
+Tra         Case=Tra
+Ter         Case=Ter
+Ind         VerbForm=Fin Mood=Ind
+Imprt       VerbForm=Fin Mood=Imp
+Cond        VerbForm=Fin Mood=Cnd
+Pot         VerbForm=Fin Mood=Pot
+Prt         Tense=Past
+Inf         VerbForm=Inf
+Ger         VerbForm=Ger
+Sup         VerbForm=Sup
+A+Sup       ADJ    Degree=Sup
+Adj+Sup     ADJ    Degree=Sup
+PrsPrc      VerbForm=Part Tense=Pres
+PrfPrc      VerbForm=Part Aspect=Perf
+ConNeg      Connegative=Yes
+Pss         Voice=Pass
+Comp        Degree=Cmp
+Superl      Degree=Sup
+Pers        PronType=Prs
+Dem         PronType=Dem
+Interr      PronType=Int
+Rel         PronType=Rel
+Recipr      PronType=Rcp
+Pron+Indef  PRON   PronType=Ind
+Refl        Reflex=Yes
+Ord         NumType=Ord
+ABBR        Abbr=Yes
+ACR         Abbr=Yes
"""
_DERIVATION = re.compile(r"\+Der\d*(/.*)?|<der_.*>")
_COMPOUND = re.compile(r"<(cmp|compound).*>")


class Meaning(NamedTuple):
    part_of_speech: str
    features: dict[str, str]


def _meaning(cells: list[str]) -> Meaning:
    pairs = (cell.partition("=") for cell in cells)
    features = {name: value for name, _, value in pairs if value}
    return Meaning(cells[0] if cells[0].isalpha() else "", features)


MEANINGS = {row[0]: _meaning(row[1:]) for row in map(str.split, _TABLE.splitlines()) if row}


def derives(tag: str) -> bool:
    """A part of speech after such a tag takes the place of the one before."""
    return bool(_DERIVATION.fullmatch(tag))


def makes_compound(tag: str) -> bool:
    """After such a tag, Apertium's + joins the parts of one word."""
    return bool(_COMPOUND.fullmatch(tag))
