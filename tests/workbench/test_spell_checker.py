"""``export -o NAME.aff``. The judge is the program hunspell."""

import os
import re
import subprocess
import sys
import unicodedata
from itertools import product
from pathlib import Path
from random import Random

import pytest
from conftest import need, one_engine
from dictionaries import accepted_by_hunspell
from hypothesis import Phase, given, settings
from random_rules import build
from random_tables import LETTERS, Writer
from strategies import rule_file, stacking_file
from table_grammars import NOUNS, VERBS, recipe

import meteor_morph
from meteor_morph import LimitError, MorphError, MorphWarning, check, export
from meteor_morph.base import limits
from meteor_morph.base.processes import parallel
from meteor_morph.morph.generation import templates
from meteor_morph.morph.generation.kinds import Kind
from meteor_morph.workbench.hunspell import agreement, collecting, text
from meteor_morph.workbench.transducers.agreement import is_spelt_as_listed, near_misses_of

pytestmark = one_engine
AFF = Path("out.aff")
DIC = Path("out.dic")
PLURAL = "[SLOTS] (N (NUMBER (PL (s) (NUM PL))))\n"
LOOP = """\
[RULESET] (EDITION 2) (DEPTH 3)
[SLOTS]
(N (SUFFIX (LESS ("less") ($BECOMES ADJ))))
(ADJ (ENDING (NESS ("ness") ($BECOMES N))))
[LEXICON] (hope (N))
"""


@pytest.fixture
def exported(rules):
    """Export a rule file's text. ``check`` must find nothing in what is written."""

    def make(source, **options):
        analyzer = rules(source)
        export(analyzer, AFF, **options)
        assert check(AFF) == []
        return analyzer

    return make


def accepted(words):
    return accepted_by_hunspell(AFF, words.split() if isinstance(words, str) else words)


def entries():
    return DIC.read_text("utf-8").splitlines()[1:]


def lines():
    return AFF.read_text("utf-8").splitlines()


def all_words(analyzer, depth=5):
    stems = analyzer.engine.lemmas()
    return sorted({form.word for stem in stems for form in analyzer.forms(stem, depth=depth)})


def suggestions(word):
    need("hunspell")
    command = ["hunspell", "-i", "UTF-8", "-d", "./out", "-a"]
    environment = os.environ | {"LC_ALL": "C.UTF-8"}
    said = subprocess.run(
        command, input=word, env=environment, capture_output=True, encoding="utf-8"
    )
    return said.stdout.splitlines()[1].partition(": ")[2].split(", ")


def refusal(analyzer, path=AFF):
    with pytest.raises(MorphError) as caught:
        export(analyzer, path)
    return [(own.pos and own.pos.line, own.message) for own in caught.value.diagnostics]


# ---- The words -----------------------------------------------------------------------------------


@pytest.mark.parametrize(
    "name",
    [
        *("finnish", "russian", "luganda", "harmony", "umlaut", "indonesian", "circumfix"),
        *("infix", "reduplication", "roots", "tone"),
    ],
)
def test_hunspell_accepts_just_the_words_of_each_recipe(exported, name):
    analyzer = exported(recipe(name))
    words = all_words(analyzer)
    assert accepted(words) == words
    misses = [word for word in near_misses_of(words, Random(1)) if not analyzer.analyze(word)]
    assert misses
    assert accepted(misses) == []


def test_hunspell_accepts_just_the_words_of_random_tables(write, engine):
    short = ["".join(letters) for size in range(1, 5) for letters in product(LETTERS, repeat=size)]
    compared = 0
    for seed in [*range(int(os.environ.get("METEOR_MORPH_EXAMPLES", 20))), 119]:
        analyzer = build(Writer(seed).grammar())
        export(analyzer, AFF)
        words = sorted({*short, *all_words(analyzer)})
        expected = [word for word in words if analyzer.analyze(word)]
        assert accepted(words) == expected, seed
        compared += len(expected)
    assert compared > 300


@pytest.mark.filterwarnings("ignore::meteor_morph.MorphWarning")
@pytest.mark.parametrize("files", [rule_file(), stacking_file()], ids=["every form", "loops"])
def test_hunspell_accepts_just_the_words_of_random_rules(write, engine, files, monkeypatch):
    """A partial dictionary may lack words, but has no others."""
    monkeypatch.setattr(limits, "AFFIX_LISTS", 100)
    monkeypatch.setattr(limits, "WORK", 2_000)
    monkeypatch.setattr(limits, "WORK_PER_FORM", 20)
    short = ["".join(letters) for size in range(1, 6) for letters in product("abs", repeat=size)]
    whole = []

    @settings(
        max_examples=int(os.environ.get("METEOR_MORPH_EXAMPLES", 30)), phases=[Phase.generate]
    )
    @given(files)
    def agrees(source):
        analyzer = build(source)
        try:
            result = export(analyzer, AFF, partial=True)
            analyses = {word: analyzer.analyze(word) for word in short}
        except MorphError as fault:
            assert isinstance(fault, LimitError) or "accepts no word" in str(fault)
            return
        taken = accepted(short)
        assert [word for word in taken if not analyses[word]] == []
        if not result.omitted:
            due = [word for word in short if is_spelt_as_listed(word, analyses[word], analyzer)]
            assert set(due) <= set(taken)
            whole.append(source)

    agrees()
    assert whole


def test_a_prefix_takes_only_its_own_endings(exported):
    exported(VERBS)
    good = "ndaba ndabe nalaba walaba olabe nnima"
    assert accepted(f"{good} nalabe walabe lab laba ndab olab nlaba ndima") == good.split()


def test_spellings_that_only_analysis_takes_are_words_too(exported):
    exported("""
        [AN] ($FORK (s $>) ((PL)) END) ($FORK $ALSO (z $>) ((PL)))
        [MC] ((N) NIL ((PL)) (N (NUM PL)))
        [LEXICON] (cat (N))""")
    assert accepted("cats catz catx") == ["cats", "catz"]


def test_a_guess_is_no_word_and_a_veto_holds(exported):
    exported(f"""{PLURAL}
        [UNLISTED] ($GUESS ($1) (N))
        [RULESET] (RANK COUNTS) [RD] (($COST -5) (TABOO) $VETO)
        [LEXICON] ((cat dog) (N)) (dogs (TABOO))""")
    assert accepted("cats dog dogs blorp blorps") == ["cats", "dog"]


def test_words_are_not_broken_at_hyphens(exported):
    exported(PLURAL + '[LEXICON] ((cat dog "x-ray") (N))')
    assert accepted("x-rays cat-dog cat-") == ["x-rays"]


# ---- Stems and classes ---------------------------------------------------------------------------


def test_stems_that_inflect_alike_share_a_flag_and_a_comment_names_it(exported):
    exported(NOUNS.partition("[LEXICON]")[0] + "[LEXICON] ((lampa ryba kniga) (N))")
    assert entries() == ["kniga/3", "lampa/4", "ryba/4"]
    comment = lines()[lines().index("SFX 4 Y 5") - 1]
    assert comment == "# Like lampa: lampo is lampa+(VOC), by N.CASE VOC (mine.morph:13)"


def test_another_root_names_its_stem(exported):
    exported(PLURAL + "[LEXICON] (cow (N)) (kine (N ($OF cow (PL))))")
    assert "kine\tst:cow" in entries()
    assert meteor_morph.load(AFF).lemma("kine") == "cow"


def test_long_chains_are_split_over_two_levels(exported):
    analyzer = exported(recipe("finnish"))
    rows = [line for line in lines() if line.startswith("SFX")]
    assert len(entries()) == 5
    assert len(rows) < len(all_words(analyzer)) / 10
    assert len(meteor_morph.load(AFF).analyze("kaduillammekinko")[0].suffixes) == 2


def test_the_files_are_the_same_whatever_the_seed_of_the_hashes(write, engine):
    write("mine.morph", recipe("luganda"))
    made = set()
    for seed in "12":
        command = ["meteor-morph", "export", "-r", "mine.morph", "-o", "out.aff"]
        subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": seed}, check=True)
        made.add((AFF.read_bytes(), DIC.read_bytes()))
    assert len(made) == 1


# ---- Many stems ----------------------------------------------------------------------------------


def many_finnish_nouns():
    """Harmony reaches past the last five letters, which many of them share."""
    dice = Random(0)
    starts = {
        dice.choice("kmpst") + dice.choice("aäeioöuy") + dice.choice("lnr") for _ in range(60)
    }
    stems = " ".join(start + end for start in sorted(starts) for end in ("teristi", "eli"))
    tables = recipe("finnish").partition("  (OWNER")[0]
    return f"{tables})\n[LEXICON] (({stems}) (N (CLASS RISTI)))"


def be_thrifty(monkeypatch):
    """As with a lexicon of millions of words."""
    monkeypatch.setattr(collecting, "AFFORDABLE", 0)
    monkeypatch.setattr(collecting, "SAMPLE", 1)
    monkeypatch.setattr(collecting, "_SURVEYED", 1)


def test_a_lexicon_of_moderate_size_is_spelt_whole_and_a_larger_says_that_it_is_not(
    write, run, monkeypatch
):
    command = "export", "-r", write("mine.morph", many_finnish_nouns()), "-o", AFF
    assert "A rare stem may be wrong" not in run(*command).stdout
    be_thrifty(monkeypatch)
    assert "A rare stem may be wrong" in run(*command).stdout


def test_most_stems_follow_a_template_and_have_their_own_words(exported, monkeypatch):
    be_thrifty(monkeypatch)
    spelt = []
    learn = Kind.learn
    monkeypatch.setattr(Kind, "learn", lambda *own: spelt.append(1) or learn(*own))
    analyzer = exported(many_finnish_nouns())
    assert len(spelt) < len(entries()) / 4
    assert all_words(meteor_morph.load(AFF)) == all_words(analyzer)


def test_a_second_difference_puts_all_stems_with_such_entries_in_doubt(exported, monkeypatch):
    """No probe has this joint of two affixes, which looks at the first letter of the stem."""
    be_thrifty(monkeypatch)
    monkeypatch.setattr(agreement, "_STEMS", 40)
    stems = " ".join(map("".join, product("kr", "aeiou", "kpt", "aeiou", ["kit", "kip", "kik"])))
    analyzer = exported(f"""
        [SETS] (LETTER a e i o u k p t)
        [SLOTS] (N (A (A1 (a)) (A2 (o))) (B (B1 ("la")) (B2 ("ta"))) (C (C1 (k)) (C2 (p))))
        [SOUNDS] (FAR (r ($ANY LETTER) o + l > r))
        [LEXICON] (({stems}) (N))""")
    right = [f"{stem}ora" for stem in stems.split() if stem.startswith("r")]
    assert all(map(analyzer.analyze, right))
    assert accepted(right) == right


def test_workers_give_the_same_files_as_one_process(exported, monkeypatch):
    be_thrifty(monkeypatch)
    monkeypatch.setattr(collecting, "_BATCH", 25)
    monkeypatch.setattr(parallel, "_WORTH_IT", 0)
    made = set()
    for cores in (1, 2):
        monkeypatch.setattr(parallel, "_cores", lambda cores=cores: cores)
        exported(many_finnish_nouns())
        made.add((AFF.read_bytes(), DIC.read_bytes()))
    assert len(made) == 1


def test_stems_that_a_template_has_misled_are_spelt_again(exported, monkeypatch):
    be_thrifty(monkeypatch)
    monkeypatch.setattr(templates.Template, "_of_each_affix", lambda self: [])
    monkeypatch.setattr(templates.Template, "completed", lambda self, probed: probed)
    analyzer = exported(many_finnish_nouns())
    assert all_words(meteor_morph.load(AFF)) == all_words(analyzer)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda aff: aff.replace(" 0 s ", " 0 z "), "would refuse 'cats', which analyze accepts"),
        (
            lambda aff: aff.replace("Y 1", "Y 2") + "SFX 3 0 z .\n",
            "would accept 'catz', which analyze refuses",
        ),
        (lambda aff: aff + "SFX 9 Y 1\nSFX 9 0 z .\n", "no entry or affix has the flag"),
    ],
)
def test_nothing_is_written_that_fails_its_own_check(rules, monkeypatch, spoil, message):
    affix_file = text.Files.affix_file
    monkeypatch.setattr(text.Files, "affix_file", lambda *own: spoil(affix_file(*own)))
    assert message in refusal(rules(PLURAL + "[LEXICON] (cat (N))"))[0][1]
    assert not AFF.exists()
    assert not DIC.exists()


# ---- Letters -------------------------------------------------------------------------------------


def test_names_keep_their_capitals(exported):
    exported(PLURAL + "[LEXICON] ((cat Paris DVD McKay) (N))")
    good = "cat Cats CATS Paris PARIS DVDs McKays MCKAY"
    assert accepted(f"{good} paris dvds Mckay") == good.split()


def test_a_form_that_is_listed_in_small_letters_is_taken_so(exported):
    exported("[LEXICON] (I (PRON (CASE NOM))) (me (PRON (CASE ACC) ($OF I)))")
    assert accepted("I me Me i") == ["I", "me", "Me"]


def test_where_case_matters_no_word_has_another(exported):
    exported(PLURAL + "[LETTERS] (CASE-MATTERS) [LEXICON] ((cat tlhIn) (N))")
    assert accepted("cats Cats CATS tlhIns tlhins") == ["cats", "tlhIns"]


def test_a_lexicon_in_capitals_gives_small_letters(exported):
    exported("[AN] ($SAVE (S $>) ((S))) [MC] ((N) NIL ((S)) (N)) [LEXICON] ((CAT DOG) (N))")
    assert entries() == ["cat/3", "dog/3"]


def test_capitals_are_those_of_the_alphabet(exported):
    exported(PLURAL + "[LETTERS] (CAPITALS (I ı) (İ i)) [LEXICON] ((ırk iş straße) (N))")
    assert accepted("Irk İş Iş STRASSE") == ["Irk", "İş", "STRASSE"]


def test_equal_and_ignored_letters_are_so_for_hunspell(exported):
    exported("""
        [LETTERS] (EQUAL е ё) (IGNORE á)
        [SLOTS] (N (NUMBER (PL (и) (NUM PL))))
        [LEXICON] ((ёж нож café) (N))""")
    good = ["ёжи", "ежи", "Ёж", "ножи\u0301", "cafe", "café", "cáfe"]
    assert accepted([*good, "нежи", "cafè"]) == good


def test_a_word_may_be_typed_with_its_accents_apart_or_a_curly_apostrophe(exported):
    exported(PLURAL + '[LEXICON] ((café "o\'clock" "ba=ko" 𞤢𞤣) (N))')
    good = [unicodedata.normalize("NFD", "cafés"), "o’clock", "o'clocks", "ba=kos"]
    assert accepted([*good, "cafes"]) == good


@pytest.mark.parametrize(
    ("letters", "stem", "typed"),
    [
        ("", "việt", "viê\u0323t"),
        ("", "việt", "vie\u0302\u0323t"),
        ("", "क़लम", "\u0958लम"),
        ("", "ب\u064e\u0651", "ب\u0651\u064e"),
        ("", "ba'a", "baʼa"),
        ('[LETTERS] (IGNORE "\'")', "cat", "cat’s"),
    ],
)
def test_other_ways_to_type_a_letter_are_taken(exported, letters, stem, typed):
    analyzer = exported(f'{PLURAL}{letters} [LEXICON] ("{stem}" (N))')
    assert analyzer.analyze(typed)
    assert accepted([typed]) == [typed]


def test_a_prefix_does_not_let_another_case_through(exported):
    exported("""
        [LETTERS] (CASE-MATTERS)
        [SLOTS] (N (NEG $PREFIX (UN ("un"))))
        [LEXICON] (SoH (N))""")
    assert accepted("SoH unSoH unSoh Soh") == ["SoH", "unSoH"]


def test_letters_that_hunspell_would_garble_are_refused(rules):
    ((_, message),) = refusal(rules(PLURAL + "[LETTERS] (IGNORE á) [LEXICON] (𞤢𞤣 (N))"))
    assert message == "beside letters beyond U+FFFF, Hunspell cannot ignore any"


def test_a_stem_of_ignored_letters_alone_has_no_entry(exported):
    exported(PLURAL + '[LETTERS] (IGNORE "-") [LEXICON] ((cat "-") (N))')
    assert entries() == ["cat/3"]


def test_what_hunspell_would_read_as_its_own_signs_stays_text(exported):
    exported("""
        [SLOTS] (N (X (ZERO ("0")) (SLASH ("/x")) (DOT (".^")) (HASH ("#"))))
        [LEXICON] ((cat "a/b" "[c]" "0") (N))""")
    words = all_words(meteor_morph.load("mine.morph"))
    assert len(words) == 20
    assert all_words(meteor_morph.load(AFF)) == words


def test_a_full_stop_in_an_affix_is_no_wildcard(exported):
    exported('[SLOTS] (N (CASE (LOC (".da")))) [LEXICON] (prof (N))')
    assert accepted("prof.da profxda") == ["prof.da"]


def test_letters_are_suggested_for_their_plain_spellings(exported):
    exported(PLURAL + "[LEXICON] ((ŋoŋo ńa ọ̀yọ́) (N))")
    assert suggestions("ngongo")[0] == "ŋoŋo"
    assert suggestions("oyo")[0] == "ọ̀yọ́"


def test_a_slip_gets_the_right_word_first(exported):
    exported(recipe("luganda") + "(ŋoma (N)) (café (N))")
    assert next(line for line in lines() if line.startswith("TRY")).startswith("TRY a")
    assert suggestions("ngoma")[0] == "ŋoma"
    assert suggestions("cafe")[0] == "café"
    assert "twagala" in suggestions("twagzla")[:5]


# ---- What it cannot say --------------------------------------------------------------------------


def test_endless_derivation_is_named_and_nothing_is_written(rules):
    (line, message), *_, (_, last) = refusal(rules(LOOP))
    assert line == 3
    assert message.startswith("N.SUFFIX LESS can apply again and again, as in hopelessnessless")
    assert last == "nothing was written"
    assert not AFF.exists()


def test_all_that_is_lacking_is_named_at_once(rules):
    causes = [message for _, message in refusal(rules(LOOP + '[COMPOUNDS] ((N) "" (N))'))]
    assert [cause.split()[0] for cause in causes] == ["N.SUFFIX", "COMPOUNDS", "nothing"]


def test_a_partial_export_says_where_it_cut(write, run):
    result = run("export", "-r", write("mine.morph", LOOP), "-o", AFF, "--partial")
    assert result.exit_code == 0
    assert "the words are cut after 3 affixes" in result.stderr
    assert "(DEPTH n) in [RULESET] moves this cut" in result.stderr
    assert "# Left out: the words are cut after 3 affixes" in lines()
    assert accepted("hopelessnessless hopelessnesslessness") == ["hopelessnessless"]


def test_words_that_end_are_not_cut_at_the_depth_of_generate(exported):
    exported("""
        [RULESET] (DEPTH 1)
        [AN] ($SAVE $FORK ("ko" $>) ((Q))) ($SAVE $FORK ("ko" $>) ((Q)))
        [MC] ((N) NIL ($NEXT (Q)) (N))
        [LEXICON] (ta (N))""")
    assert accepted("tako takoko takokoko") == ["tako", "takoko"]


def test_too_many_chains_are_cut_until_they_can_be_spelt(rules, monkeypatch):
    monkeypatch.setattr(limits, "AFFIX_LISTS", 12)
    slots = " ".join(f"(S{own} (A{own} ({own}) (F{own} PLUS)))" for own in "abcd")
    analyzer = rules(f"[SLOTS] (N {slots}) [LEXICON] (x (N))")
    assert refusal(analyzer)[0][1] == "x takes too many chains of affixes to spell them all"
    with pytest.warns(MorphWarning):
        result = export(analyzer, AFF, partial=True)
    assert "the words are cut after 2 affixes" in [own.message for own in result.omitted]
    assert accepted("xab xcd xabc") == ["xab", "xcd"]


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ('[COMPOUNDS] ((N) "" (N))', "COMPOUNDS 1 makes a word of several"),
        ("[UNLISTED] (($0 ($MANY x) $$) (N))", "UNLISTED 1 knows stems by their shape"),
        ('[SLOTS] (V (NEG $PREFIX (NO ("no "))))', "V.NEG NO writes a space"),
        ('[LETTERS] (CONVERT ("ph" f))', "the setting CONVERT is not exported"),
        ('[LEXICON] ("#tag" (V))', "a line of a .dic cannot hold '#tag'"),
        (
            "[AN] ($FORK (k $1 $>) ((X))) [MC] ((N) NIL ((X)) (N))",
            "AN 1 deletes what it does not name",
        ),
    ],
)
def test_each_omission_is_named_and_needs_partial(rules, more, cause):
    analyzer = rules(f"{PLURAL}[LEXICON] (cat (N))\n{more}")
    assert refusal(analyzer)[0][1].startswith(cause)
    with pytest.warns(MorphWarning, match=re.escape(cause)):
        export(analyzer, AFF, partial=True)
    assert accepted("cats catcat") == ["cats"]


@pytest.mark.filterwarnings("ignore::meteor_morph.MorphWarning")
def test_a_word_that_is_converted_into_no_word_is_left_out(exported):
    exported(PLURAL + '[LETTERS] (CONVERT ("ph" f)) [LEXICON] ((phil fon) (N))', partial=True)
    assert accepted("phil phils fons") == ["fons"]


def test_other_notations_are_refused(write, engine):
    assert "only a .morph rule set can be made a Hunspell dictionary" in refusal("ritchie")[0][1]


# ---- The files -----------------------------------------------------------------------------------


def test_the_command_needs_no_pynini_and_replaces_its_own_files(write, run, monkeypatch):
    monkeypatch.setitem(sys.modules, "pynini", None)
    for stems in ("cat", "cat dog"):
        write("mine.morph", f"{PLURAL}[LEXICON] (({stems}) (N))")
        result = run("export", "-r", "mine.morph", "-o", AFF)
    assert result.stdout.splitlines()[:2] == [
        "wrote out.aff: 1 class of affixes",
        "wrote out.dic: 2 entries for 2 stems",
    ]
    assert run("check", "--strict", AFF).exit_code == 0


@pytest.mark.parametrize("theirs", [[AFF], [DIC], [AFF, DIC]])
def test_somebody_s_own_dictionary_is_never_replaced(rules, write, theirs):
    for path in theirs:
        write(path, "1\nprecious\n")
    ((_, message),) = refusal(rules(PLURAL + "[LEXICON] (cat (N))"))
    assert "which is not as export wrote it" in message
    assert [path.read_text() for path in (AFF, DIC) if path.exists()] == ["1\nprecious\n"] * len(
        theirs
    )


@pytest.mark.parametrize("edited", [AFF, DIC])
def test_what_was_added_by_hand_is_not_lost(exported, edited):
    analyzer = exported(PLURAL + "[LEXICON] (cat (N))")
    edited.write_bytes(edited.read_bytes().replace(b"\n", b"\r\n"))
    export(analyzer, AFF)
    edited.write_bytes(edited.read_bytes() + b"mine\n")
    assert "which is not as export wrote it" in refusal(analyzer)[0][1]
    assert edited.read_bytes().endswith(b"mine\n")
