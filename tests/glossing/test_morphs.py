"""Pieces and glosses come from the rules that applied."""

import random
import re
from itertools import islice

import pytest
from conftest import COMMON, NAMES, ROOT, one_engine, table

import meteor_morph

SMALL = """[AN]
($FORK ($< $1 "um") ((AF) 2) END)
($FORK ("ä" $ "er" $>) (a 2 3 (PL)) END)
($FORK $REV ($0 "ne") ((DAT)) END)
[MC]
((V) ($NEXT (AF)) NIL (V))
((N) NIL ($NEXT (PL) (DAT)) (N))
[LEXICON]
(sulat (V ($NOTE GLOSS write down)))
(Vater (N ($NOTE GLOSS father)))
"""


def lines(morphs):
    return ["-".join(side) for side in zip(*morphs, strict=True)]


@pytest.mark.parametrize(
    ("name", "pieces", "glosses"),
    table("""
    turkish | kitap-lar-ımız-dan | kitap-PL-1PL.POSS-ABL
    turkish | KİTAB-I            | kitap-3SG.POSS
    turkish | gel-me-m           | gel-NEG.AOR-1SG
    turkish | onlar-ı            | o.PL-ACC
    turkish | 1990'-da           | 1990-LOC
    english | went               | go.PST
    english | ﬁsh-es             | fish-PL
    english | hopp-ing           | hop-PTCP.PRS
    english | children-'s        | child.PL-GEN
    english | blorp-ed           | blorp-PST
    spanish | habl-aba           | hablar-PST.IPFV.1SG
    spanish | tuv-e              | tener-PST.PFV.1SG
    spanish | soy                | ser.PRS.1SG
    spanish | cancion-es         | canción-PL
    spanish | lápic-es           | lápiz-PL
    swahili | ha-tu-ta-ki-soma   | NEG-1PL.SBJ-FUT-CL7.OBJ-soma
    ritchie | box-es             | box-S
    """),
)
def test_bundled(bundled, name, pieces, glosses):
    assert lines(bundled(name).morphs(pieces.replace("-", ""))) == [pieces, glosses]


def test_an_infix_a_change_in_the_stem_and_a_meaning(rules):
    analyzer = rules(SMALL)
    assert lines(analyzer.morphs("sumulat")) == ["s-um-ulat", "write.down-AF-write.down"]
    assert analyzer.morphs("Väter") == (("Väter", "father\\PL"),)
    assert lines(analyzer.morphs("Vateren")) == ["Vater-en", "father-DAT"]
    assert (analyzer.morphs("zzz"), analyzer.morphs("")) == ((("zzz", "?"),), ())


def test_hunspell_and_a_transducer(write):
    (
        write("t.aff", "SFX S Y 1\nSFX S y ies y\nPFX R Y 1\nPFX R 0 re .\n"),
        write("t.dic", "1\ntry/SR\n"),
    )
    assert lines(meteor_morph.load("t.aff").morphs("Retries")) == ["Re-tri-es", "R-try-S"]
    write("t.att", "0\t1\tcat\tcat\n1\t2\t+N\t@0@\n2\t3\t+PL\ts\n3\n")
    assert lines(meteor_morph.load("t.att").morphs("cats")) == ["cat-s", "cat-PL"]


@pytest.mark.parametrize("name", NAMES)
def test_the_pieces_join_to_the_word_as_typed(name):
    analyzer, dice = meteor_morph.load(name), random.Random(0)
    rows = (ROOT / "vocab" / f"{name}.tsv").read_text("utf-8").splitlines()
    own = [cell for row in rows for cell in row.split("\t")[:2] if cell.isalpha()]
    for word in dice.choices(own, k=25) + dice.sample(COMMON, 10):
        typed = dice.choice([word, word.upper(), word.title(), f"{word[:2]}\u00ad{word[2:]}"])
        morphs = analyzer.morphs(typed)
        assert "".join(piece for piece, _ in morphs) == typed
        assert all(piece and gloss for piece, gloss in morphs), morphs


def test_running_text_is_aligned_by_sentence(run):
    text = '"Kitaplarımızdan mı?" Blorpu gördüm.'
    assert run("analyze", "-r", "turkish", "--text", "--format", "gloss", text).stdout == (
        '"Kitap-lar-ımız-dan    mı?"\nkitap-PL-1PL.POSS-ABL  mi\n\n'
        "Blorpu  gör-dü-m.\n?       gör-PST-1SG\n\n"
    )


TAGALOG = """[RULESET] (EDITION 2)
[SETS] (VOWEL a e i o u) (CON b k l m s t)
[AN] ($FORK ($< CON "um") ((AF) 2))
[MC] ((V) ($NEXT (AF)) NIL (V (VOICE ACTOR)))
[SLOTS]
(V
  (ASPECT $PREFIX (FUT (CON VOWEL ($AHEAD 1 2))))
  (PRONOUN $CLITIC (2SG ("ka"))))
[LEXICON] (sulat (V ($NOTE GLOSS write)))
"""
ARABIC = """[AN] ($FORK ($< "ma" $2 ū $1 $>) (3 5 (PATIENT)))
[MC] ((ROOT) NIL ((PATIENT)) (N))
[LEXICON] (ktb (ROOT))
"""


@pytest.mark.parametrize(
    ("name", "word", "pieces", "glosses"),
    table("""
    tagalog.morph | sumulat    | s<um>ulat    | <AF>write
    tagalog.morph | susulatka  | su~sulat=ka  | FUT~write=2SG
    arabic.morph  | maktūb     | ma-kt-ū-b    | PATIENT-ktb-PATIENT-ktb
    spanish       | tuviésemos | tuv-iése-mos | tener-PST.SBJV-1PL
    spanish       | tuviéramos | tuv-iéra-mos | tener-PST.SBJV-1PL
    turkish       | gelircesine | gel-ir-cesine | gel-AOR-COP.AS_IF
    spanish       | dámelo     | d-á=me=lo    | dar-IMP.2SG=1SG=3SG.M.ACC
    """),
)
def test_the_signs_of_the_leipzig_rules(run, write, name, word, pieces, glosses):
    write("tagalog.morph", TAGALOG)
    write("arabic.morph", ARABIC)
    assert run("analyze", "-r", name, "--format", "gloss", word).stdout.split() == [pieces, glosses]


@pytest.mark.parametrize("name", ["turkish", "spanish", "swahili", "english"])
@one_engine
def test_both_lines_have_the_same_signs(run, write, bundled, name):
    analyzer = bundled(name)
    dice = random.Random(0)
    words = []
    for lemma in dice.sample(list(analyzer.lexicon.lemmas()), 20):
        words += [form.word for form in islice(analyzer.forms(lemma, depth=3), 0, 120, 7)]
    words += [f"{dice.choice(words)}{sign}{dice.choice(words)}" for sign in "-=~<>" * 4]
    write("words.txt", "\n".join(words))
    output = run("analyze", "-r", name, "--guess", "--format", "gloss", "-i", "words.txt").stdout
    pairs = [block.split("\n") for block in output.strip().split("\n\n")]
    assert len(pairs) == len(words) >= 40
    for pieces, glosses in pairs:
        assert re.findall("[-=~<>]", pieces) == re.findall("[-=~<>]", glosses), pieces


def test_a_guess_is_marked_and_a_tag_chooses(run):
    assert (
        run("analyze", "--format", "gloss", "--guess", "blorps").stdout == "blorp-s\n?blorp-PL\n\n"
    )
    assert "leave-PRS.3SG" in run("analyze", "--format", "gloss", "--pos", "VERB", "leaves").stdout
