"""Choices, contexts and stem tests in analysis rules; circumfixes; long compounds."""

import pytest
from conftest import morphemes, splits

import meteor_morph
from meteor_morph import MorphError
from meteor_morph.report.paraphrase import paraphrase

START = """
[SETS] (VOWEL a e) (CON s l "ng")
[TABLES] (SOFT (b p) (d t))
[PATTERNS] (GLIDE (($BEHIND VOWEL) y) (($NOT ($BEHIND VOWEL)))) (TWICE ($1 1))
[LEXICON] (a (N))
[AN]
"""


@pytest.mark.parametrize(
    ("rule", "word", "expected"),
    [
        ("((($OPT y) a $>) ((X)))", "oya", "o+(X)"),
        ("((($OPT y) a $>) ((X)))", "ota", "ot+(X)"),
        ("($FORK (($OPT y) a $>) ((X)))", "oya", "o+(X) oy+(X) oya"),
        ("((o ($ANY s l) a) (3 2 1))", "osla", "aslo"),
        ("((o ($ANY s l) a) (3 2 1))", "oa", "ao"),
        ('((($OR "" "un") x) (2 1))', "unx", "xun"),
        ('((x "") ("" y))', "ax", "ay"),
        ("(($< CON u) (3 2))", "ngu", "ung"),
        ("($FORK (GLIDE a $>) ((X)))", "eya", "e+(X) ey+(X) eya"),
        ("($FORK (GLIDE a $>) ((X)))", "ea", "ea"),
        ("((TWICE $>) (x))", "all", "ax"),
        ("((($BEHIND o ($ANY CON-1)) a) (u))", "aosla", "aoslu"),
        ("((a ($AHEAD s $>)) (u))", "asas", "asus"),
        ("((a ($NOT ($AHEAD s))) (u))", "asal", "asul"),
        ("($REV (a ($AHEAD s)) (u))", "asal", "asul"),
        ("($FOR (?S ?H) SOFT ((?S $>) (?H)))", "ad", "at"),
    ],
)
def test_what_the_forms_match(rules, rule, word, expected):
    assert splits(rules(START + rule.replace("CON-1", "s l")), word) == expected.split()


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ("((GLIDES a) (2))", "did you mean GLIDE?"),
        ("((a) (GLIDE))", "GLIDE cannot stand in a right half"),
        ("((SOFT) (a))", "SOFT is not a set"),
        ("($FOR (?S ?H) SOFTT ((?S) (?H)))", "did you mean SOFT?"),
        ("((a ($BEHIND 1)) (1))", "a number cannot stand inside"),
        ("((($BEHIND ($STEM (A B)))) (a))", "cannot hold .STEM"),
        ("((($STEM (A)) ($STEM ($NOT (A)))) (a))", "contradict each other"),
        ("((($MANY CON)) (a))", "is for single elements"),
        (f"(({'($OPT a) ' * 13}) (a))", "more than 5000 ways"),
    ],
)
def test_misuse_is_named(rules, rule, said):
    with pytest.raises(MorphError, match=said):
        rules(START + rule)


MARKED = """
[AN]
($FOR ?ENDING ("i" "im") ($FORK (?ENDING $>) ((?ENDING)) SOFTEN))
(($>) (1) END)
(SOFTEN (d ($STEM (SOFT PLUS)) $>) (t) END)
((($STEM ($NOT (SOFT))) $>) (2))
[MC] ((N) NIL ($NEXT (I) (IM)) (N))
[LEXICON] (tat (N (SOFT PLUS))) (at (N))
"""


def test_a_spelling_depends_on_a_mark_whichever_affix_follows(rules, write):
    analyzer = rules(MARKED)
    assert [f.word for s in ("tat", "at") for f in analyzer.generate(s, depth=1)] == (
        ["tat", "tadi", "tadim", "at", "ati", "atim"]
    )
    assert (
        "this spelling needs a stem with (SOFT PLUS)" in analyzer.why_not("adi", "at+(I)").message
    )
    assert "but the stem needs (SOFT PLUS)" in paraphrase(analyzer.ruleset.an[3])
    (typo,) = meteor_morph.check(write("b.morph", MARKED.replace("(SOFT)))", "(SOTF)))")))
    assert typo.hint == "did you mean SOFT?"


def test_a_failure_names_the_constituent_as_it_is_written(rules):
    analyzer = rules(START + "((TWICE ($BEHIND l) a $>) (1))")
    assert analyzer.trace("ssa", failed=True).steps[0].note == "constituent 2 needs ($BEHIND L)"


@pytest.mark.parametrize("sides", ["((GE)) ((T))", "($NEXT (GE)) ($NEXT (T))"])
def test_a_circumfix_needs_both_its_halves(rules, sides):
    analyzer = rules(f"""
    [AN] ($FORK ($< "ge") ((GE))) ($FORK (t $>) ((T)))
    [MC] ((V ($NOT (FORM))) {sides} (V (FORM PART)))
    [LEXICON] (mach (V))
    """)
    assert [morphemes(analyzer, w) for w in ("gemacht", "gemach", "macht")] == [
        ["(GE)+mach+(T)"],
        [],
        [],
    ]
    assert [form.word for form in analyzer.generate("mach")] == ["mach", "gemacht"]


@pytest.mark.parametrize(
    ("word", "stem", "parts"),
    [
        ("Arbeitszimmer", "Arbeitszimmer", "Arbeit Zimmer"),
        ("ARBEITSZIMMERTÜR", "Arbeitszimmertür", "Arbeit Zimmer Tür"),
        ("Hochhaustürzimmer", "Hochhaustürzimmer", "hoch Haus Tür Zimmer"),
        ("haushoch", "haushoch", "Haus hoch"),
        ("haus" * 60, "Haus" + "haus" * 59, "Haus " * 60),
    ],
)
def test_a_compound_of_any_length_is_spelt_as_one_word(rules, word, stem, parts):
    (found,) = rules("""
    [COMPOUNDS] ($NESTED ($) "" ($)) ((N) "s" (N))
    [LEXICON] ((Arbeit Zimmer Tür Haus) (N)) (hoch (ADJ))
    """).analyze(word)
    assert (found.stem, found.parts) == (stem, (*parts.split(),))
