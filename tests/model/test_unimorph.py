"""A bundle names one cell in each of its usual spellings."""

import pytest

from meteor_morph.model.unimorph import as_universal, read_bundle


@pytest.mark.parametrize(
    ("ruleset", "lemma", "form", "bundles"),
    [
        ("english", "walk", "walking", ["V;V.PTCP;PRS", "V.PTCP;PRS", "prs;v;ptcp"]),
        ("english", "walk", "walks", ["V;PRS;3;SG", "V;PRS;NOM(3,SG)", "V;PRS;ARGNO3S"]),
        ("turkish", "ev", "evlerimi", ["N;ACC(PL;PSS(1,SG))", "N;ACC;PL;PSS1S"]),
    ],
)
def test_each_spelling_gives_the_form(bundled, ruleset, lemma, form, bundles):
    assert [bundled(ruleset).inflect(lemma, bundle) for bundle in bundles] == [(form,)] * len(
        bundles
    )


@pytest.mark.parametrize(
    ("bundle", "features"),
    [
        ("V;NOM(1,SG);ACC(3,PL)", "Number=Sing Number[obj]=Plur Person=1 Person[obj]=3"),
        ("V;ACC(3,PL);1;SG", "Number=Sing Number[obj]=Plur Person=1 Person[obj]=3"),
        ("V;ARGNO1S;ARGAC3P", "Number=Sing Number[obj]=Plur Person=1 Person[obj]=3"),
        ("V;PRIM(2,PL);NOM(1,SG)", "Number=Sing Number[obj]=Plur Person=1 Person[obj]=2"),
        ("V;ERG(1);ABS(3);DAT(2)", "Person[abs]=3 Person[dat]=2 Person[erg]=1"),
        ("V;1;SG;3;PL", "Number=Sing Person=1"),
        ("V.PTCP;ACC(PL)", "Case=Acc Number=Plur VerbForm=Part"),
        ("N;ACC(PL;PSS(1,SG))", "Case=Acc Number=Plur Number[psor]=Sing Person[psor]=1"),
    ],
)
def test_an_object_does_not_overwrite_the_subject(bundle, features):
    found, _ = as_universal(read_bundle(bundle))
    assert " ".join(f"{name}={value}" for name, value in sorted(found.items())) == features
