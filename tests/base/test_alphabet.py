"""What a rule set says of its letters holds for words, stems, rules and generated forms."""

import pickle

import pytest
from conftest import morphemes

import meteor_morph
from meteor_morph import MorphError


def suffixing(ending, stems, letters=""):
    return f"""
    [LETTERS] {letters}
    [AN] ($FORK ({ending} $>) ((PL)) END)
    [MC] ((N) NIL ($NEXT (PL)) (N (NUM PL)))
    [LEXICON] (({stems}) (N))
    """


TURKISH = suffixing('"lar"', "ılık ilik ışık İstanbul Irak", "(CAPITALS (I ı) (İ i))")
STRESS = suffixing("ы", "стен ёлк", "(IGNORE а́) (EQUAL е ё)")
TONE = suffixing('"́"', "ba bɛ bọ", "(MARKS á)")
CASED = suffixing("N", "qat Qat ka", "(CASE-MATTERS)")
UNITS = suffixing("g", "ban bang", "(UNITS ng)")


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        (TURKISH, "ILIK", "ılık"),
        (TURKISH, "IŞIKLAR", "ışık+(PL)"),
        (TURKISH, "İlik", "ilik"),
        (TURKISH, "istanbul", "İstanbul"),
        (TURKISH, "irak", ""),
        (STRESS, "сте́ны", "стен+(PL)"),
        (STRESS, "Елкы", "ёлк+(PL)"),
        (TONE, "bá", "ba+(PL)"),
        (TONE, "bɛ́", "bɛ+(PL)"),
        (TONE, "bọ́", "bọ+(PL)"),
        (TONE, "bà", ""),
        (CASED, "qat", "qat"),
        (CASED, "QatN", "Qat+(PL)"),
        (CASED, "kan", ""),
        (UNITS, "Bang", "bang"),
        (UNITS, "bangg", "bang+(PL)"),
        (suffixing("n", "Straße Maße Masse"), "STRASSEN", "Straße+(PL)"),
        (suffixing("n", "Straße Maße Masse"), "MASSEN", "Masse+(PL) Maße+(PL)"),
        (suffixing("n", "Straße Maße Masse"), "Massen", "Masse+(PL)"),
        (suffixing("n", "Schlossstraße"), "SCHLOSSSTRASSEN", "Schlossstraße+(PL)"),
    ],
)
def test_words_find_their_stems(rules, text, word, expected):
    analyzer = rules(text)
    assert morphemes(analyzer, word) == expected.split()
    assert analyzer.trace(word).analyses == pickle.loads(pickle.dumps(analyzer)).analyze(word)
    assert all(analyzer.why_not(word, each) is None for each in expected.split())


@pytest.mark.parametrize(
    ("text", "stem", "expected"),
    [
        (TURKISH, "IRAK", "Irak Iraklar"),
        (TURKISH, "istanbul", "İstanbul İstanbullar"),
        (suffixing('"lar"', "İstanbul"), "İstanbul", "İstanbul İstanbullar"),
        (suffixing("s", "CAT"), "cat", "cat cats"),
        (suffixing("s", "McCoy"), "mccoy", "McCoy McCoys"),
        (STRESS, "елк", "ёлк ёлкы"),
        (TONE, "ba", "ba bá"),
        (CASED, "Qat", "Qat QatN"),
        (UNITS, "bang", "bang bangg"),
        (suffixing("ι", "λόγος"), "λόγος", "λόγος λόγοσι"),
        (suffixing("n", "Apfel").replace("(n $>) (", "($< ä $ $>) (a 3 "), "Apfel", "Apfel Äpfel"),
    ],
)
def test_forms_keep_the_spelling_of_their_stem(rules, text, stem, expected):
    assert [form.word for form in rules(text).generate(stem)] == expected.split()


def test_a_lexicon_file_is_cached_for_each_alphabet(write, engine):
    write("a.lex", "(Irak (N))")
    for letters, found in (("", "irak"), ("(CAPITALS (I ı))", "ırak"), ("", "irak")):
        analyzer = meteor_morph.load(write("a.morph", f"[LETTERS] {letters}"), ["a.lex"])
        assert [word for word in ("irak", "ırak") if analyzer.analyze(word)] == [found]


def test_a_trace_shows_letters_as_they_are_written(rules):
    assert rules(UNITS).trace("bangg").steps[0].before == "(B A NG G)"
    assert rules(CASED).trace("qatN").steps[0].before == "(q a t N)"


def test_names_with_the_same_capitals_are_kept_apart_only_where_both_occur(rules):
    text = """
    [AN] ($FORK (ı $>) ((ı)) END) ($FORK (i $>) ((i)) END)
    [MC] ((N (H BACK)) NIL ((ı)) (N)) ((N (H FRONT)) NIL ((i)) (N))
    [LEXICON] (kız (N (H BACK))) (ev (N (H FRONT)))
    """
    both = rules(text)
    assert [word for word in ("kızı", "kızi", "evı", "evi") if both.analyze(word)] == [
        "kızı",
        "evi",
    ]
    assert both.why_not("kızı", "kız+(ı)") is None and both.why_not("kızı", "kız+(i)")
    one = rules("[AN] ((ı $>) ((ı))) [MC] ((N) NIL ((I)) (N)) [LEXICON] (kız (N))")
    assert morphemes(one, "kızı") == ["kız+(I)"] and one.why_not("kızı", "kız+(ı)") is None


def test_word_signs_belong_to_words_in_running_text(run, write):
    write("a.morph", suffixing("s", "a", """(WORD-SIGNS "'")"""))
    lines = run("analyze", "-r", "a.morph", "--text", "--format", "tsv", "'ab, ba' ' (a)").stdout
    assert [line.split("\t")[0] for line in lines.splitlines()] == ["'ab", "ba'", "a"]


@pytest.mark.parametrize(
    ("letters", "said"),
    [
        ("(UNIT ng)", "did you mean UNITS?"),
        ("(CAPITALS (ı I))", "a capital and then its small letter"),
        ("(MARKS a)", "a has no combining mark"),
        ("(IGNORE s)", "ignores this, so no rule can see it"),
    ],
)
def test_a_bad_setting_is_named(rules, letters, said):
    with pytest.raises(MorphError, match=said):
        rules(suffixing("s", "a", letters))


HARMONY = """
Letters (CAPITALS (I ı) (İ i))
Letters (UNITS ng)
Alphabet { a e ı k l r t v ng }
Lexical Alphabet { + A }
Default Pairs { +:0 A:e }
Set Back { a ı }
Set C { k l r t v ng }
Harmony
  A:a <=> Back:Back ( { C:C +:0 } )* ---
Feature N {+,-}
Feature PLU {+,-}
Feature FIX {PRE,SUF}
WHead { N PLU }
Distinguished ((N +))
(SUFFIXING ((N +)) -> ((N +) (PLU -)), ((FIX SUF)))
(ev ev ((N +) (PLU -)) HOUSE NIL)
(Irkt ırkt ((N +) (PLU -)) X NIL)
(Ang ang ((N +) (PLU -)) X NIL)
(+lAr +lAr ((FIX SUF) (N +) (PLU +)) PL NIL)
Tag ((N +)) = { N NOUN }
UniMorph ((PLU +)) = "N;PL"
"""


def test_two_level_rules_have_letters_archiphonemes_and_repetition(rules, write):
    analyzer = rules(HARMONY, "a.twolevel")
    words = ("evler", "evlar", "IRKTLAR", "ırktler", "anglar", "angler")
    assert [word for word in words if analyzer.analyze(word)] == ["evler", "IRKTLAR", "anglar"]
    assert [analyzer.inflect(s, "N;PL") for s in ("Irkt", "ang")] == [("Irktlar",), ("anglar",)]
    assert "blocks a ng +:0 l A:e r" in analyzer.why_not("angler", "ang+(LAR)").message
    assert meteor_morph.check("a.twolevel") == []
