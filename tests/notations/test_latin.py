"""A grammar that keeps to the first page of the rule language. The paradigms are model-labelled."""

from pathlib import Path

import pytest
from conftest import table

import meteor_morph

GRAMMAR = Path(__file__).with_name("latin.morph")
NOUN = [
    f"N;{case};{number}"
    for number in ("SG", "PL")
    for case in ("NOM", "GEN", "DAT", "ACC", "ABL", "VOC")
]
NOUNS = """
rosa   | rosa rosae rosae rosam rosa rosa rosae rosarum rosis rosas rosis rosae
hortus | hortus horti horto hortum horto horte horti hortorum hortis hortos hortis horti
ager   | ager agri agro agrum agro ager agri agrorum agris agros agris agri
bellum | bellum belli bello bellum bello bellum bella bellorum bellis bella bellis bella
rex    | rex regis regi regem rege rex reges regum regibus reges regibus reges
nomen  | nomen nominis nomini nomen nomine nomen nomina nominum nominibus nomina nominibus nomina
civis  | civis civis civi civem cive civis cives civium civibus cives civibus cives
manus  | manus manus manui manum manu manus manus manuum manibus manus manibus manus
res    | res rei rei rem re res res rerum rebus res rebus res
"""
VERBS = """
amare  | PRS  | amo amas amat amant
amare  | SBJV | amem ames amet ament
monere | PRF  | monui monuisti monuit monuerunt
regere | PRS  | rego regis regit regunt
regere | PRF  | rexi rexisti rexit rexerunt
audire | PRS  | audio audis audit audiunt
audire | IPFV | audiebam audiebas audiebat audiebant
videre | PRF  | vidi vidisti vidit viderunt
videre | PLUP | videram videras viderat viderant
"""


@pytest.fixture(scope="module")
def latin():
    return meteor_morph.load(GRAMMAR)


@pytest.mark.parametrize(("lemma", "forms"), table(NOUNS))
def test_nouns(latin, lemma, forms):
    assert [word for cell in NOUN for word in latin.inflect(lemma, cell)] == forms.split()


@pytest.mark.parametrize(("lemma", "tense", "forms"), table(VERBS))
def test_verbs(latin, lemma, tense, forms):
    cells = (latin.generate(lemma, affixes=[tense, own]) for own in ("S1", "S2", "S3", "P3"))
    assert [form.word for cell in cells for form in cell] == forms.split()


def test_check_has_nothing_to_say():
    assert meteor_morph.check(GRAMMAR) == []
