"""``generate`` and ``export`` spell a word alike, whatever capitals its stem has."""

from collections import defaultdict
from pathlib import Path

import pytest

import meteor_morph

pytest.importorskip("pynini")
STEMS = (
    'DVD NATO McCoy iPad Paris cat X 3D mRNA "New York" Saint-Denis Apfel ABC Bush bush ΟΗΕ Κρόνος'
)
AFFIXES = {
    "suffix": '($FORK ("s" $>) ((X)))',
    "suffix after a sign": '($FORK ("\'in" $>) ((X)))',
    "prefix": '($FORK ($< "un") ((X)))',
    "prefix with a hyphen": '($FORK ($< "ex-") ((X)))',
    "circumfix": '($FORK ($< "ge" $ "t" $>) ((X) 3))',
    "a changed last letter": '($FORK ("ies" $>) (y (X))) ($FORK ("ti" $>) (d (X)))',
    "a dropped last letter": '($FORK ("es" $>) (o (X))) ($FORK ("ου" $>) ("ος" (X)))',
    "a changed first letter": '($FORK ($< "ä") ((X) a)) ($FORK ($< "f") ((X) m))',
    "a prefix that changes the first letter": '($FORK ($< "ex-ä") ((X) a))',
    "a doubled last letter": '($FORK (($OR d t x) 1 "en" $>) (1 (X)))',
    "a copied syllable": "($FORK ($< $1 a 2 3) ((X) 4 5))",
    "a dropped letter inside": '($FORK (f l "e" $>) (f e l (X))) ($FORK ("pd" $>) ("pad" (X)))',
    "a rule from the end": "($FORK $REV ($0 s e i) (1 (X) y))",
    "a changed letter inside": '($FORK ("ät" $ $>) ("at" 2 (X)))',
}
COMBINING = "[MC] ($FORK (N) ((X)) NIL (N)) ((N) NIL ((X)) (N))"
BOTH_SIDES = """
[SLOTS] (N (NUM (PL ("s"))) (CASE (GEN ("'e"))) (NOT $PREFIX (UN ("un")) (EX ("ex-"))))
"""
IRREGULAR = """
[LEXICON] ((Man man OX NATO McMouse GO louse) (N))
(men (N ($OF man (PL)))) (oxen (N ($OF OX (PL)))) (NatoZ (N ($OF NATO (PL))))
(mcmice (N ($OF McMouse (PL)))) (WENT (N ($OF GO (PL)))) (LICE (N ($OF louse (PL))))
"""
GRAMMARS = {
    **{
        name: f"[AN] {rules} {COMBINING} [LEXICON] (({STEMS}) (N))"
        for name, rules in AFFIXES.items()
    },
    "an infix in a name": f"""[AN] ($FORK ($< $1 "um") ((X) 2)) {COMBINING}
        [LEXICON] ((Paris Apfel cat) (N))""",
    "slots": f"{BOTH_SIDES} [LEXICON] (({STEMS}) (N))",
    "irregular forms": BOTH_SIDES + IRREGULAR,
    "a joint": f"""{BOTH_SIDES} [COMPOUNDS] ((N) "-" (N))
        [LEXICON] ((DVD ROM iPad Haus cat Man) (N)) (men (N ($OF Man (PL))))""",
    "no joint": f"""{BOTH_SIDES} [COMPOUNDS] ((N) "" (N))
        [LEXICON] ((DVD iPad Haus cat Man) (N)) (men (N ($OF Man (PL))))""",
    "Turkish capitals": f"""[LETTERS] (CAPITALS (I ı) (İ i)) {BOTH_SIDES}
        [LEXICON] ((İTÜ Irak İzmir TIR) (N))""",
    "letters that count as others": """[LETTERS] (EQUAL е ё) [SLOTS] (N (NUM (PL ("ы"))))
        [LEXICON] ((ёж Ёрш МГУ лёд) (N)) (ежи (N ($OF ёж (PL)))) (ерши (N ($OF Ёрш (PL))))""",
    "all in capitals": """[SLOTS] (V (END (ING ("ING")) (PST ("ED"))) (RE $PREFIX (RE ("RE"))))
        [LEXICON] ((HOLD WALK) (V)) (HELD (V ($OF HOLD (PST))))""",
}
ALSO_READ = {"еж", "Ерш", "лед", "леды"}
"""A transducer takes е for ё, as ``analyze`` does."""


def exported(path):
    """The words of a transducer with no cycle, and its lemmas."""
    meteor_morph.export(path, "mine.att")
    arcs, finals = defaultdict(list), set()
    for line in Path("mine.att").read_text("utf-8").replace("@0@", "").splitlines():
        state, *arc = line.replace("@_SPACE_@", " ").split("\t")
        arcs[state].append(arc[:3]) if len(arc) > 2 else finals.add(state)
    words, lemmas = set(), set()
    waiting = [("0", "", "")]
    while waiting:
        state, lemma, word = waiting.pop()
        if state in finals:
            words.add(word)
            lemmas.add(lemma)
        for target, upper, lower in arcs[state]:
            is_tag = len(upper) > 1 and "+" in upper
            waiting.append((target, lemma if is_tag else lemma + upper, word + lower))
    return words, lemmas


def generated(analyzer, lemmas):
    return {form.word for lemma in lemmas for form in analyzer.generate(lemma, depth=3)}


def test_a_lone_abbreviation_keeps_its_suffix_small(write):
    path = write("mine.morph", '[SLOTS] (N (NUM (PL ("s") (NUM PL)))) [LEXICON] (DVD (N))')
    assert generated(meteor_morph.load(path), ["DVD"]) == exported(path)[0] == {"DVD", "DVDs"}


@pytest.mark.parametrize("name", GRAMMARS)
def test_generate_and_export_have_the_same_words(write, name):
    path = write("mine.morph", GRAMMARS[name])
    words, lemmas = exported(path)
    assert len(words) > len(lemmas)
    assert generated(meteor_morph.load(path), lemmas) == words - ALSO_READ


@pytest.mark.parametrize(
    ("name", "lemma", "forms"),
    [
        ("suffix", "DVD", "DVD DVDs"),
        ("suffix", "dvd", "DVD DVDs"),
        ("prefix", "DVD", "DVD unDVD"),
        ("prefix", "McCoy", "McCoy unMcCoy"),
        ("prefix", "Paris", "Paris Unparis"),
        ("prefix with a hyphen", "Paris", "Paris ex-Paris"),
        ("a changed last letter", "McCoy", "McCoy McCoies"),
        ("a changed first letter", "ABC", "ABC ÄBC"),
        ("a prefix that changes the first letter", "Apfel", "Apfel ex-Äpfel"),
        ("irregular forms", "OX", "OXen OXen'e unOXen"),
        ("irregular forms", "NATO", "NatoZ NatoZ'e"),
        ("irregular forms", "GO", "WENT WENT'e"),
        ("irregular forms", "louse", "lice"),
        ("a joint", "DVD-ROM", "DVD-ROMs"),
        ("a joint", "Haus-Man", "Haus-Men Unhaus-Men"),
        ("letters that count as others", "Ёрш", "Ерши"),
        ("all in capitals", "HOLD", "HOLDING REHELD"),
    ],
)
def test_the_spelling_that_both_give(rules, name, lemma, forms):
    assert set(forms.split()) <= generated(rules(GRAMMARS[name]), [lemma])
