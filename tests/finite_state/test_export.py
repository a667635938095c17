"""What ``export`` writes, as foma and HFST run it."""

import re
import shutil
from pathlib import Path

import pytest
from conftest import ROOT
from outside_tools import by_foma, by_hfst

import meteor_morph
from meteor_morph import MorphError, MorphWarning
from meteor_morph.workbench.transducers import exporting

pytest.importorskip("pynini")
FINNISH = ROOT / "benchmarks" / "finnish" / "finnish.morph"
DERIVATION = """
[AN]
(TOP $FORK ("ness" $>) ((NESS)) TOP)
($FORK ("ful" $>) ((FUL)) TOP)
($FORK ($< "un") ((UN)) TOP)
[MC]
($FORK (ADJ) ($NEXT (UN)) NIL (ADJ))
((ADJ) NIL ($NEXT (NESS)) (N))
((N) NIL ($NEXT (FUL)) (ADJ))
[LEXICON]
(hope (N))
"""
GRAMMARS = {
    "recursion on both sides": (
        DERIVATION,
        {
            "ununhopeful" + "nessful" * 9: "UN+UN+hope+ADJ+FUL" + "+NESS+FUL" * 9,
            "unhope": "",
            "hopeness": "",
        },
    ),
    "the first match, and the leftmost": (
        """[AN] ((a b) (x)) (("es" $>) ((ES)) END) ((s $>) ((S)))
        [MC] ((N) NIL ($NEXT (ES) (S)) (N)) [LEXICON] ((xab abx box hose) (N))""",
        {"ababes": "xab+N+ES", "boxes": "box+N+ES", "hoses": "", "xab": ""},
    ),
    "irregular forms block": (
        """[AN] ($SAVE ("ed" $>) ((ED))) [MC] ((V) NIL ($NEXT (ED)) (V (TNS PST)))
        [LEXICON] ((go dream) (V)) (went (V ($OF go (ED)))) (dreamt (V ($ALSO dream (ED))))""",
        {"went": "go+V+ED+PST", "goed": "", "dreamed": "dream+V+ED+PST"},
    ),
    "RD discards, and a shared value names its feature": (
        """[AN] ($SAVE (s $>) ((S))) [MC] ((N) NIL ($NEXT (S)) (N (NUM PL)))
        [RD] ((N (MASS PLUS) (NUM PL)) $FAIL) [LEXICON] (mud (N (MASS PLUS)))""",
        {"mud": "mud+N+MASS=PLUS", "muds": ""},
    ),
    "a circumfix in a loop that MC bounds": (
        """[AN] (TOP $FORK ($< "ge" $ t $>) ((GE) 3 (T)) TOP)
        [MC] ((V) ($NEXT (GE)) ($NEXT (T)) (ADJ)) [LEXICON] (mach (V))""",
        {"gemacht": "GE+mach+ADJ+T", "gegemachtt": ""},
    ),
    "compounds of any length, with capitals": (
        """[COMPOUNDS] ($NESTED (N) "" (N)) ($NESTED (N (LINK S)) "s" (N))
        [RULESET] (HIDE LINK) [LEXICON] (Arbeit (N (LINK S))) ((Zimmer Tür) (N))""",
        {"Türarbeitszimmertür": "Türarbeitszimmertür+N", "Zimmerstür": "", "tür": ""},
    ),
    "any letters before a hyphen": (
        """[AN] ((q) (q) $FAIL) [COMPOUNDS] ($ "-" (N)) [LEXICON] (cat (N))""",
        {"þz-cat": "þz-cat+N", "q-cat": "", "cat-z": ""},
    ),
    "spaces, also on one side alone": (
        """[AN] ($SAVE (s $>) ((S))) [MC] ((N) NIL ($NEXT (S)) (N))
        [LEXICON] ("ice cream" (N)) (ic (N ($OF "ice cream")))
        ("a b" (N ($OF ab))) (abcd (N ($OF "a b")))""",
        {"ice creams": "ice cream+N+S", "a b": "ab+N", "abcd": "a b+N", "ic": "ice cream+N"},
    ),
    "names, and the words that share their letters": (
        """[AN] ($SAVE (s $>) ((S))) [MC] ((N ($CASE LISTED)) NIL ($NEXT (S)) (N))
        [LEXICON] ((McCoy CD Bush) (N)) (bush (V))""",
        {"McCoys": "McCoy+N+S", "CDs": "", "Bushs": "Bush+N+S", "bush": "bush+V Bush+N", "cd": ""},
    ),
    "a Turkish capital": (
        """[LETTERS] (CAPITALS (I ı) (İ i)) [LEXICON] ((Irak İzmir) (N))""",
        {"Irak": "Irak+N", "İzmir": "İzmir+N", "Izmir": ""},
    ),
    "units": (
        """[LETTERS] (UNITS ng) [AN] ($SAVE (g $>) ((G))) [MC] ((N) NIL ($NEXT (G)) (N))
        [LEXICON] ((ban ngi) (N))""",
        {"ngig": "ngi+N+G", "bang": ""},
    ),
    "tones": (
        """[LETTERS] (MARKS á) [AN] ($FORK ("\u0301" $>) ((PL))) [MC] ((N) NIL ((PL)) (N))
        [LEXICON] ((ba bɛ) (N))""",
        {"bá": "ba+N+PL", "bɛ\u0301": "bɛ+N+PL"},
    ),
    "a final sigma": (
        """[AN] ($SAVE ("ου" $>) ("ος" (GEN))) [MC] ((N) NIL ((GEN)) (N)) [LEXICON] (κόσμος (N))""",
        {"κόσμος": "κόσμος+N", "κόσμου": "κόσμος+N+GEN", "κόσμοσ": ""},
    ),
    "letters that count as others": (
        """[LETTERS] (EQUAL е ё) [AN] ($SAVE (а $>) ((GEN))) [MC] ((N) NIL ((GEN)) (N))
        [LEXICON] (ёж (N))""",
        {"ёж": "ёж+N", "ежа": "ёж+N+GEN"},
    ),
    "a copied syllable": (
        """[AN] ($FORK ($< $1 ($OR a u) 2 3) ((FUT) 4 5)) [MC] ((V) ((FUT)) NIL (V))
        [LEXICON] (sulat (V))""",
        {"susulat": "FUT+sulat+V", "sasulat": ""},
    ),
}


@pytest.fixture
def engine():
    """One is enough here."""


@pytest.mark.parametrize("judge", [by_foma, by_hfst])
@pytest.mark.parametrize("name", GRAMMARS)
def test_both_tools_give_the_analyses(write, name, judge):
    text, expected = GRAMMARS[name]
    meteor_morph.export(write("mine.morph", text), "mine.att")
    wanted = {word: set(re.split(r"(?<=\+V) ", own)) - {""} for word, own in expected.items()}
    assert judge("mine.att", list(expected)) == wanted


def test_finnish_has_every_form_and_generates(write):
    analyzer = meteor_morph.load(FINNISH)
    result = meteor_morph.export(analyzer, "finnish.att")
    assert result.paths_checked > 1000 and result.near_misses_checked > 1000
    forms = list(analyzer.forms("katu"))
    found = by_foma("finnish.att", sorted({form.word for form in forms}))
    assert sum(map(len, found.values())) == len(forms) == 1944
    assert by_foma("finnish.att", ["katu+N+PL+ADE"], "-i") == {"katu+N+PL+ADE": {"kaduilla"}}


def test_turkish_has_the_tags_of_its_affixes(write):
    """Its sounds and two slots. For the whole grammar, see benchmarks/transducers.py."""
    shutil.copy(ROOT / "rulesets" / "turkish" / "sounds.morph", ".")
    write(
        "nouns.morph",
        """
        [RULESET] (EDITION 2) (INCLUDE sounds.morph)
        [SLOTS]
        (N (NUMBER (PL (l LOW r) (NUM PL))) (CASE (ACC (BUFFER-Y HIGH) (CASE ACC))))
        (V (TENSE (FUT (BUFFER-Y LOW c LOW k))))
        """,
    )
    stems = write("stems.lex", "(kitap (N)) (hak (N (DOUBLE PLUS)))")
    meteor_morph.export(meteor_morph.load("nouns.morph", [stems]), "turkish.att")
    found = by_foma("turkish.att", ["kitapları", "kitapı", "hakkı"])
    assert "kitap+N+PL+ACC" in found["kitapları"]
    assert found["kitapı"] == set()
    assert {analysis.split("+")[0] for analysis in found["hakkı"]} == {"hak"}


def test_the_states_do_not_grow_with_the_combinations_of_slots(write):
    slots = " ".join(
        f"(S{slot} "
        + " ".join(f'(A{slot}{v} ("{c}{v}") (F{slot} V{slot}{v}))' for v in "aeio")
        + ")"
        for slot, c in enumerate("ptkmnsl")
    )
    result = meteor_morph.export(
        write("a.morph", f"[SLOTS] (N {slots}) [LEXICON] (ru (N))"), "a.att"
    )
    assert result.states < 150


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ('[AN]\n($SAVE ($< $ "-" 2 $>) (2 (PL)))', "AN 1 repeats or moves a stretch"),
        ("[AN]\n($SAVE (($FN DIGITS) $>) ((PL)))", "AN 1 calls the function DIGITS"),
        ("[RULESET]\n(KEEP FIRST)", "the setting KEEP"),
        ('[COMPOUNDS]\n($HEAD-FIRST (N) "-" $)', "COMPOUNDS 1 inflects the first part"),
        (
            '[AN]\n(TOP $FORK ($< "ge" $ t $>) ((GE) 3 (T)) TOP)'
            " [MC] ((N) ($NEXT (GE)) ($NEXT (T)) (N))",
            "AN 1 TOP branches back",
        ),
        (
            "[MC]\n((N) ($NEXT (GE)) ($NEXT (T)) (N))\n"
            '[AN] (A $FORK ($< "ge") ((GE)) A) (B $FORK (s $>) ((T)) B)',
            "MC 1 takes part in a loop",
        ),
    ],
)
def test_what_is_left_out_is_named_and_needs_leave(write, rules, cause):
    path = write("mine.morph", rules + "\n[LEXICON] (cat (N))")
    with pytest.raises(MorphError, match=f"mine.morph:2.*{cause}"):
        meteor_morph.export(path, "mine.att")
    assert not Path("mine.att").exists()
    with pytest.warns(MorphWarning, match=cause):
        assert len(meteor_morph.export(path, "mine.att", partial=True).omitted) == 1
    assert meteor_morph.load("mine.att").lemma("cat") == "cat"


@pytest.mark.parametrize(
    "spoil",
    [
        lambda text: text.replace("\t+FUL\t", "\t+NESS\t"),
        lambda text: text.replace("\tf\n", "\tv\n"),
    ],
)
def test_a_transducer_that_differs_is_not_written(write, monkeypatch, spoil):
    written = exporting.written
    monkeypatch.setattr(exporting, "written", lambda *parts: spoil(written(*parts)))
    with pytest.raises(MorphError, match="but analyze gives"):
        meteor_morph.export(write("mine.morph", DERIVATION), "mine.att")
    assert not Path("mine.att").exists()


def test_the_command_says_how_many_and_spares_other_files(run, write):
    write("mine.morph", DERIVATION)
    for _ in range(2):
        result = run("export", "-r", "mine.morph", "-o", "mine.att")
        assert re.search(r"agrees with analyze on \d+ paths and [\d,]+ near misses", result.stdout)
    assert run("export", "-r", "mine.morph", "-o", "mine.morph").exit_code == 2
    assert "NESS" in Path("mine.morph").read_text()
    assert "only a .morph rule set" in run("export", "-r", "ritchie", "-o", "r.att").stderr
