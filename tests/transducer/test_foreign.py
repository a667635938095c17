"""What the text and the tags of other tools mean."""

import gzip
import re

import pytest

import meteor_morph
from meteor_morph import LimitError, MorphError
from meteor_morph.loading import describe
from meteor_morph.model.transducer import as_written
from meteor_morph.notations.table import notation_of
from meteor_morph.transducer.tagsets import MEANINGS
from meteor_morph.workbench.text.words import Splitter

SYMBOL = r"<\w+>|\+[A-Za-z][\w/]*(?![\w<])|."
SPANISH = {
    "dar<vblex><imp><p2><sg>": "da",
    "dar<vblex><imp><p2><sg>+yo<prn><enc><p1>": "dame",
    "dar<vblex><imp><p2><sg>+yo<prn><enc><p1>+lo<prn><enc><p3>": "dámelo",
    "a<pr>+el<det><def>": "al",
    "a<pr>": "a",
    "el<det><def>": "el",
    "ver<vblex><imp>+lo<prn><enc><f>": "vela",
    "vela<n><f>": "vela",
    "echar<vblex><inf>+lo<prn># de menos": "echarlo de menos",
    "sol<n><cmp>+hatt<n><sg>": "solhatt",
}


@pytest.fixture
def engine():
    """One is enough here."""


def text_of(pairs, symbol=SYMBOL):
    """A path for each analysis and its word."""
    lines = []
    for analysis, word in pairs.items():
        arcs = [(own, "@0@") for own in re.findall(symbol, analysis)]
        arcs += [("@0@", letter) for letter in word]
        states = [0, *range(len(lines) + 1, len(lines) + len(arcs) + 1)]
        lines += (f"{states[at]}\t{states[at + 1]}\t{a}\t{b}" for at, (a, b) in enumerate(arcs))
        lines.append(str(states[-1]))
    return "\n".join(lines) + "\n"


@pytest.fixture
def load(write):
    return lambda text, name="some.att": meteor_morph.load(write(name, text.encode()))


def written(analyzer, word):
    return list(map(as_written, analyzer.analyze(word)))


# ---- The text -----------------------------------------------------------------------------------


@pytest.mark.parametrize(
    ("text", "word", "refused"),
    [
        ("2\t0\ta\ta\n0\t1\tb\tb\n1\n", "ab", "b"),
        ("1\t2\tb\tb\n0\t1\ta\ta\n2\n", "ab", "b"),
        ("1\t0\tb\tb\n0\t1\ta\ta\n0\n", "b", "ab"),
        ("1\t0\tb\tb\n0\t1\ta\ta\n0\t0\t@0@\t@0@\n0\n", "ab", "b"),
        ("0\t0\ta\ta\n0\n--\n7\t0\tb\tb\n0\n", "b", "ab"),
        ("0\t1\ta\n1\t2\t<space>\t0.5\n2\t3\tb\n3\n", "a b", "ab"),
    ],
    ids=["OpenFst", "reordered", "cycle of OpenFst", "cycle of foma", "union", "acceptor"],
)
@pytest.mark.filterwarnings("ignore:.*their union")
def test_the_start_state(load, text, word, refused):
    analyzer = load(text)
    assert (written(analyzer, word), written(analyzer, refused)) == ([word], [])


@pytest.mark.parametrize("arc", ["99\t99", "c\t99", "99\tc", "1\t2", "99"])
def test_numbers_are_not_taken_for_symbols(load, arc):
    with pytest.raises(MorphError, match="--isymbols"):
        load(f"0\t1\t{arc}\n1\n")


def test_digits_may_be_symbols(load):
    assert written(load("0\t1\t1\t1\n1\t2\t+Num\t2\n2\n"), "12") == ["1+Num"]


@pytest.mark.parametrize("end", ["\t", "\t  ", ""])
def test_a_greek_epsilon_that_may_be_either_gets_a_warning(run, write, end):
    arcs = ["0\t1\tν\tν", "1\t2\tε\tε", "2\t3\tρ\tρ", "3\t4\tε\t<n>"]
    write("greek.att", "".join(f"{arc}\t0.0{end}\n" for arc in arcs).encode() + b"4\t0.0\n")
    result = run("analyze", "-r", "greek.att", "νερ", "νρ")
    assert "νερ<n>" in result.stdout and "νρ\n  no analysis" in result.stdout
    assert "lt-print -H" in result.stderr


def test_a_form_is_analysed_though_a_longer_symbol_has_its_letters(load):
    accented = "ɛ\u0301"
    analyzer = load(
        f"0\t1\t{accented}\t{accented}\n1\t3\t+N\t@0@\n0\t2\tɛ\tɛ\n2\t3\t+V\t\u0301\n3\n"
    )
    assert [form.word for form in analyzer.generate("ɛ")] == [accented]
    assert written(analyzer, accented) == [f"{accented}+N", "ɛ+V"]


def test_a_letter_with_very_many_marks_meets_a_limit(load):
    marks = [chr(code) for code in range(0x5B0, 0x5BA)]
    analyzer = load("".join(f"0\t0\t{own}\t{own}\n" for own in ["ש", *marks]) + "0\n")
    assert analyzer.analyze("ש" + "".join(marks[3::-1]))
    with pytest.raises(LimitError, match="too many marks"):
        analyzer.analyze("ש" + "".join(marks))


def test_dead_ends_do_not_multiply(load):
    analyzer = load("0\t0\t+X\ta\n0\t0\t+Y\ta\n0\t1\tb\tb\n0\t2\ta\ta\n1\n", "some.gen.att")
    assert analyzer.analyze("a" * 60 + "c") == ()


def test_a_compressed_file_is_read(run, write):
    packed = gzip.compress(text_of(SPANISH).encode())
    analyzer = meteor_morph.load(write("spa.att.gz", packed))
    assert (analyzer.name, analyzer.lemma("dame")) == ("spa", "dar")
    assert "cannot uncompress" in run("analyze", "-r", write("cut.att.gz", packed[:-9]), "a").stderr
    for name in ("spa.gz", "spa.att"):
        assert "call it spa.att.gz" in run("analyze", "-r", write(name, packed), "a").stderr


def test_a_compressed_file_stays_so_when_it_is_edited(write):
    path = write("a.att.gz", gzip.compress(b"0\t1\ta\ta\n1\n"))
    stored = notation_of(path).stored(path, path.read_bytes(), {})
    edited = stored.text.replace("a", "b")
    assert gzip.decompress(stored.encoded(edited)) == b"0\t1\tb\tb\n1\n"
    assert describe(path, {path.resolve(): edited}).word_symbols == {"b"}


# ---- Tags ---------------------------------------------------------------------------------------


@pytest.mark.parametrize("symbol", [SYMBOL, "."], ids=["symbols", "spelt"])
@pytest.mark.parametrize(
    ("analysis", "expected"),
    [
        ("k+v1+N+Sg", "N NOUN Number=Sing"),
        ("k+V+BEN", "V VERB"),
        ("k+Hom1+Sem/Hum+N+Prop+Pl+Ine", "N PROPN Case=Ine Number=Plur"),
        ("k+V+Ind+Der/NomAct+N+Sg", "N NOUN Number=Sing"),
        ("k+Ex/N+Der/lasj+Ex/A+Der/vuota+N+Ess", "N NOUN Case=Ess"),
        ("k+V+Der/PassL+Inf", "V VERB VerbForm=Inf"),
        ("k+V+Ind+Prt+Du1", "V VERB Mood=Ind Number=Dual Person=1 Tense=Past VerbForm=Fin"),
        ("k+N+Pl+Gen+Cmp#k+N+Sg+Nom", "N NOUN Case=Nom Number=Sing"),
        ("k+V1+N+PRT", "V1 None Case=Par"),
        ("k<vblex><pron><pri><p3>", "VBLEX VERB Mood=Ind Person=3 Tense=Pres VerbForm=Fin"),
        ("k<vblex><prs><pl>", "VBLEX VERB Mood=Sub Number=Plur Tense=Pres VerbForm=Fin"),
        ("k<np><loc><f>", "NP PROPN Gender=Fem"),
        ("k<n><loc>", "N NOUN Case=Loc"),
        ("k<det><pos>", "DET DET Poss=Yes"),
        ("k<pr>+el<det><def><sg>", "PR ADP"),
    ],
)
def test_what_tags_mean(load, symbol, analysis, expected):
    analyzer = load(text_of({analysis: "k"}, symbol))
    (found,) = analyzer.analyze("k")
    features = (f"{name}={value}" for name, value in found.ud_features.items())
    assert " ".join([found.category, str(found.upos), *features]) == expected
    assert {found.category, *found.tags} <= analyzer.engine.parts_of_speech
    assert list(analyzer.generate(found.stem)) == [found]
    assert analyzer.inflect(found.stem, found.unimorph) == ("k",)


def test_the_table_of_tags_is_in_the_form_of_universal_dependencies():
    pairs = {pair for meaning in MEANINGS.values() for pair in meaning.features.items()}
    assert all(re.fullmatch(r"[A-Z]\w+(\[psor])?=[A-Z1-3][a-z]*", "=".join(own)) for own in pairs)


def test_the_line_of_an_analysis_is_what_its_reading_describes(load):
    (found,) = load(text_of({'a "b+N+Pl': "k"})).analyze("k")
    assert found.reading.line == ("  ", f"+(PL)  {found.reading.described}\n")


def test_a_cell_is_found_among_millions_of_spelt_tags(load):
    lines = ["0\t1\tl\tl", "1\t2\t+\t@0@", "2\t10\tN\t@0@"]
    for slot in range(10, 130, 10):
        lines += [f"{slot}\t{slot + 10}\t@0@\t@0@", f"{slot}\t{slot + 1}\t+\t@0@"]
        lines += [f"{slot + 1}\t{slot + 2}\t{chr(64 + slot // 10)}\t@0@"]
        lines += [f"{slot + 2}\t{slot + 10}\t{vowel}\t{vowel}" for vowel in "aeiou"]
    analyzer = load("\n".join([*lines, "130\n"]))
    assert analyzer.inflect("l", "+N+Bo+Ka") == ("loa",)
    assert analyzer.inflect("l", "+N+B") == analyzer.inflect("l", "+N+Bo+Ba") == ()
    assert len(analyzer.generate("l", depth=1)) == 1 + 12 * 5


def test_some_tags_may_be_symbols_and_others_spelt(load):
    analyzer = load(text_of({"cat+N+Pl+Gen": "cats'"}, r"\+Pl|."))
    assert [own.morphemes for own in analyzer.analyze("cats'")] == ["cat+(PL)+(GEN)"]
    assert analyzer.inflect("cat", "+N+Pl+Gen") == ("cats'",)
    assert load(text_of({"a+b+N": "a+b"}, r"\+N|.")).lemma("a+b") == "a+b"


# ---- Joined words -------------------------------------------------------------------------------


def test_the_first_of_joined_words_counts_and_the_last_of_a_compound(load):
    analyzer = load(text_of(SPANISH))
    assert [own.stem for own in analyzer.analyze("dámelo", "VERB")] == ["dar"]
    assert [form.word for form in analyzer.generate("dar")] == ["da", "dame", "dámelo"]
    assert analyzer.inflect("dar", "<vblex><imp><p2><sg>") == ("da",)
    assert [form.word for form in analyzer.generate("echar de menos")] == ["echarlo de menos"]
    assert analyzer.analyze("solhatt")[0].parts == ("sol", "hatt")


def test_joined_words_have_a_line_each_in_conllu(run, write):
    write("spa.att", text_of(SPANISH))
    result = run("analyze", "-r", "spa.att", "--text", "--format", "conllu", "Dámelo al vela")
    rows = [" ".join(line.split("\t")[:4]) for line in result.stdout.splitlines() if "\t" in line]
    assert rows == [
        *("1-3 Dámelo _ _", "1 Da dar VERB", "2 me yo PRON", "3 lo lo PRON"),
        *("4-5 al _ _", "4 a a ADP", "5 el el DET"),
        "6 vela vela NOUN",
    ]
    assert "\tel\tDET\t_\tDefinite=Def|PronType=Art\t" in result.stdout


def test_a_word_of_a_list_has_several_lines_only_if_it_is_joined(load):
    splitter = Splitter(load(text_of(SPANISH)))
    assert [line.id for line in splitter.tag_word("al")] == ["1-2", "1", "2"]
    assert [line.lemma for line in splitter.tag_word("da")] == ["dar"]


def test_the_words_of_a_range_are_filled_in_from_their_token(load):
    lines = [start + "\t_" * 8 for start in ("1-2\tdame", "1\tda", "2\tme")]
    *_, clitic = meteor_morph.fill_conllu(load(text_of(SPANISH)), lines)
    assert clitic.split("\t")[:6] == ["2", "me", "yo", "_", "_", "Person=1"]


# ---- Over the whole language --------------------------------------------------------------------


@pytest.mark.parametrize("template", ["+{}", "<{}>", "[{}]"])
def test_a_spelt_tag_is_compared_as_a_tag(load, template):
    pytest.importorskip("pynini")

    def nouns(plural, symbol, name):
        """Any number of x may come first, so the words cannot be compared one by one."""
        noun = "cat" + template.format("N")
        text = text_of({noun: "cat", noun + template.format(plural): "cats"}, symbol)
        return load("0\t0\tx\tx\n" + text, f"{name}.gen.att")

    whole = nouns("Pl", r"\+\w+|<\w+>|\[\w+\]|.", "whole")
    spelt = nouns("PL", ".", "spelt")
    dual = nouns("Du", ".", "dual")
    same = meteor_morph.compare([whole, spelt]).scopes[0]
    assert (same.changed.number, same.is_whole_language, same.is_all_listed) == (0, True, True)
    assert meteor_morph.compare([spelt, dual]).words[:2] == ["cats", "xcats"]
    stems = meteor_morph.compare([spelt, dual], stems_only=True).scopes[0]
    assert (stems.changed.number, stems.is_all_listed) == (0, True)


def test_an_endless_spelt_tag_is_compared_on_generated_forms(load):
    pytest.importorskip("pynini")
    endless = load("0\t1\ta\ta\n1\t2\t+\t@0@\n2\t2\tX\tx\n2\n", "endless.gen.att")
    (scope,) = meteor_morph.compare([endless, endless]).scopes
    assert not scope.is_whole_language


@pytest.mark.parametrize("tags", [("Abe", "Tra"), ("Tra", "Abe")])
def test_a_reason_does_not_depend_on_the_order_of_the_arcs(load, tags):
    analyzer = load(text_of({f"cat+N+{tag}": "cats" for tag in tags}))
    (reason,) = analyzer.trace("catx").reasons
    assert "as cat+N+Abe," in reason.message


# ---- Its own letters ----------------------------------------------------------------------------


def test_a_curly_apostrophe_stays(load, run, write):
    analyzer = load(text_of({"l’eau+N": "l’eau"}))
    assert written(analyzer, "l’eau") == written(analyzer, "l'eau") == ["l’eau+N"]
    assert analyzer.inflect("l’eau", "+N") == analyzer.inflect("l'eau", "+N") == ("l’eau",)
    assert list(analyzer.engine.lemmas()) == ["l’eau"]
    shown = run("analyze", "-r", "some.att", "-i", write("words.txt", "l’eau\n")).stdout
    assert shown == "l’eau\n  l’eau  (N)  (ANALYSIS l’eau+N)\n"


def test_each_apostrophe_finds_its_own_words_first(load):
    analyzer = load(text_of({"a’b+N": "a’b", "a'b+V": "a'b", "c'd+N": "c'd", "e’f+N": "e’f"}))
    found = [written(analyzer, word) for word in ("a’b", "a'b", "c’d", "e'f")]
    assert found == [["a’b+N"], ["a'b+V"], ["c'd+N"], []]


def test_a_guesser_copies_no_tag_into_a_word(load):
    any_symbol = ("@_IDENTITY_SYMBOL_@", "+N", "+Pl", "s", "TH")
    loops = [f"{state}\t1\t{own}\t{own}\n" for state in (0, 1) for own in any_symbol]
    analyzer = load("".join(loops) + "1\t2\t+N\t@0@\n2\t3\t+Pl\ts\n2\n3\n")
    assert sorted(form.word for form in analyzer.generate("cat")) == ["cat", "cats"]
    assert analyzer.inflect("cat", "+N+Pl") == ("cats",)
    assert list(analyzer.engine.lemmas()) == ["s"]


@pytest.mark.parametrize("arcs", ["0\t1\tTH\tTH\n1\t2\ta\ta\n", "0\t1\tTH\tTH\n1\t2\ta\tTH\n"])
def test_a_digraph_in_capitals_is_a_letter_if_words_have_it(load, arcs):
    analyzer = load(arcs + "2\t3\tPL\t@0@\n3\n")
    (form,) = analyzer.generate("THa")
    (analysis,) = analyzer.analyze(form.word)
    assert (analysis.stem, analysis.prefixes, analysis.category) == ("THa", (), "PL")


@pytest.mark.parametrize(
    ("tags", "upos"),
    [
        ("+CLB", "PUNCT"),
        ("+PUNCT+LEFT", "PUNCT"),
        ("+Symbol", "SYM"),
        ("+N+Symbol", "SYM"),
        ("+N+ACR", "NOUN\t_\tAbbr=Yes"),
    ],
)
def test_tags_of_giellalt_count_though_all_are_in_capitals(load, run, tags, upos):
    load(text_of({f"x{tags}": "x"}))
    assert f"\tx\t{upos}\t" in run("analyze", "-r", "some.att", "--format", "conllu", "x").stdout


def test_a_capital_finds_one_small_letter_as_in_lt_proc(load):
    arcs = ("0\t1\ti\ti", "0\t1\tǆ\tǆ", "1\t2\t@0@\t<n>")
    analyzer = load("".join(f"{arc}\t0.000000\t\n" for arc in arcs) + "2\t0.000000\n")
    found = [written(analyzer, word) for word in "İIǄǅ"]
    assert found == [["i<n>"], ["i<n>"], ["ǆ<n>"], []]
