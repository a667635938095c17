"""Letters of one script among those of another. Each stray is written as ‹a›, to be seen here."""

import re

import pytest
from conftest import ROOT

import meteor_morph

RUSSIAN = "[LEXICON] ((стол книга DVD Windows) (N))"
GREEK = "[LEXICON] (λόγος (N))"
ENGLISH = "[LEXICON] ((table book) (N))"
TWO_LEVEL = """Alphabet { с т о л у ы а }
Lexical Alphabet { + A }
Default Pairs { +:0 A:а }
Feature N {+,-}
Feature FIX {SUF}
(стол стол ((N +)) TABLE NIL)
(+A +A ((FIX SUF)) GEN NIL)
"""
COOKBOOK = re.findall(
    r"(?s)<!-- file: (\S+) -->\n```\w*\n(.*?)```", (ROOT / "docs/cookbook.md").read_text("utf-8")
)


def mixed(path, *lexicons):
    findings = meteor_morph.check(path, lexicons or None)
    assert [each for each in findings if each.severity == "error"] == []
    return [each for each in findings if each.code == "mixed-scripts"]


def assert_found_as_marked(write, text, name="mine.morph"):
    wanted = []
    for number, line in enumerate(text.split("\n"), 1):
        for count, mark in enumerate(re.finditer("‹", line)):
            wanted.append((number, mark.start() - 2 * count + 1))
    path = write(name, re.sub("[‹›]", "", text).encode())
    assert [each.pos.start for each in mixed(path)] == wanted


@pytest.mark.parametrize(
    "text",
    [
        f"[SLOTS] (N (END (A (‹a›)) (DAT (у)))) {RUSSIAN}",
        f'[SLOTS] (N (END (INS ("‹o›м")) (LOC ("‹a›‹x›")))) {RUSSIAN}',
        f"[SLOTS] (N (END (GEN (($STEM ($LIKE ‹k› $$)) ы)))) {RUSSIAN}",
        f"[SLOTS] (N ($CLASS O (‹o›)) (END ($CLASSES (O) (DAT (у))))) {RUSSIAN}",
        f"[SLOTS] (N (END (A (‹a›)) (DAT (у)))) [SOUNDS] (S (к > ч + $1)) {RUSSIAN}",
        f"[SLOTS] (N (END $REQUIRED (GEN (и)))) {RUSSIAN} (мать (N ($STEM м‹a›тер GEN)))",
        f"[AN] ((ы $>) (‹a› (PL))) {RUSSIAN}",
        f"[AN] ((‹B› $>) ((PL))) {RUSSIAN}",
        f"[AN] ((‹u› $>) ((PL))) {RUSSIAN}",
        f"[AN] ((($OR ы ‹e› и) $>) ((PL))) {RUSSIAN}",
        f'[AN] ((($OR "ов" "‹e›в") $>) ((PL))) {RUSSIAN}',
        f"[AN] ((($BEHIND ‹p›) ы $>) ((PL))) {RUSSIAN}",
        f"[SETS] (BACK у\n  ‹o›)\n(VOWEL BACK и)\n[AN] ((VOWEL $>) ((A))) ((BACK) ((O))) {RUSSIAN}",
        f"[TABLES] (SOFT (к ч) (‹x› ш))\n[AN] ($FOR (?A ?B) SOFT ((?B $>) (?A (X)))) {RUSSIAN}",
        f'[COMPOUNDS] ((N) "‹o›" (N)) {RUSSIAN}',
        f"[UNLISTED] (($ ‹o›) (N)) {RUSSIAN}",
        f"{RUSSIAN} ((‹c›тул ‹ë›ж кн‹u›жка) (N))",
        f"{RUSSIAN} (‹c› (PREP)) (‹c›‹o›‹p› (N))",
        f"{RUSSIAN} (люди (N ($OF чел‹o›век (PL))))",
        f"{GREEK} ((‹A›θήνα ‹v›ερό δρ‹ó›μος) (N))",
        f"{ENGLISH} ((‹с›at d‹ο›g) (N))",
        f'[AN] (("‹е›d" $>) ((ED))) {ENGLISH}',
        "[LEXICON] ((ಮನೆ ಮ‹ర›) (N))",
        "[SLOTS] (N (END (GEN (‹a›)) (DAT (у)) (PL (ы))))",
    ],
)
def test_a_stray_letter_is_found_where_it_is_written(write, text):
    assert "‹" in text
    assert_found_as_marked(write, text)


@pytest.mark.parametrize(
    "text",
    [
        f'{RUSSIAN} ((web-сайт IT-отдел SMSка "витамин C" X-хромосома PC web β-каротин) (N))',
        "[SETS] (FRICATIVE β θ χ ʃ ɣ) [AN] ((FRICATIVE θ $>) (1 (X)))"
        "[LEXICON] ((θɪŋk laβaɾ baχ tʰɔːk ˈʔaλa sъnъ μm ρ) (N))",
        '[AN] (("ない" $>) (る (NEG))) [LEXICON] ((食べる サボる Tシャツ ラーメン 人々 CD) (V))',
        "[LEXICON] ((한국 韓國語 PC방) (N))",
        "[SETS] (VOWEL a e а е) [AN] ((VOWEL $>) ((X))) [LEXICON] ((žena grad жена град) (N))",
        f"[LETTERS] (EQUAL а a) [AN] ((a $>) ((GEN))) {RUSSIAN}",
        f"[AN] ((ы $>) (Z (PL))) ((Z) (и)) {RUSSIAN}",
        f"[AN] ((a $>) ((GEN)))  ; ignore: mixed-scripts\n{RUSSIAN}",
        '[AN] (("кʰ" $>) ((A))) [LEXICON] (ру́ка (N (A B)))',
        "[RULESET] (INCLUDE chapin-norton) (STEMS) [LEXICON] (стол (N))",
    ],
)
def test_scripts_that_are_mixed_on_purpose_give_no_warning(write, text):
    assert_found_as_marked(write, text)


def test_the_warning_names_both_letters(write):
    (found,) = mixed(write("mine.morph", f"[SLOTS] (N (END (GEN (a)))) {RUSSIAN}"))
    assert found.message == "a (U+0061) is a Latin letter among Cyrillic ones"
    assert found.hint == "did you mean а (U+0430)?"


def test_a_lexicon_is_checked_alone_and_with_its_rules(write):
    assert_found_as_marked(write, "(стол (N))\n((книга ‹c›тул) (N))", "words.lex")
    (found,) = mixed(write("mine.morph", "[AN] ((ы $>) ((PL)))"), "words.lex")
    assert str(found.pos) == "words.lex:2"


def test_two_level_rules_are_checked_but_for_their_archiphonemes(write):
    assert_found_as_marked(write, TWO_LEVEL, "mine.twolevel")
    strays = TWO_LEVEL.replace("ы а }", "ы а ‹o› }").replace("(стол стол", "(ст‹o›л stol")
    assert_found_as_marked(write, strays, "mine.twolevel")


def test_a_two_level_reason_names_the_scripts(write):
    text = TWO_LEVEL.replace("ы а }", "ы а a }").replace("(+A +A", "(+a +a")
    reason = meteor_morph.load(write("mine.twolevel", text)).why_not("стола", "стол+(A)")
    assert reason.message.endswith("; a is Latin, and а is Cyrillic")


def test_no_recipe_of_the_cookbook_has_a_stray(write):
    paths = [write(name, text.encode()) for name, text in COOKBOOK]
    grammars = [path for path in paths if path.suffix == ".morph"]
    assert len(grammars) > 8
    assert [found for path in grammars for found in mixed(path)] == []


@pytest.mark.parametrize(
    "pattern", ["a", '"лa"', "($OR a ы)", "($MANY a)", "($AHEAD a) $1", "$1 ($BEHIND a)"]
)
def test_a_trace_names_the_scripts_of_letters_that_look_alike(rules, pattern):
    kept = "л" if "л" in pattern else ""
    analyzer = rules(f"[AN] (({pattern} $>) ({kept} (GEN))) {RUSSIAN}")
    notes = [step.note for step in analyzer.trace("стола", failed=True).steps]
    assert any(note.endswith("; a is Latin, and а is Cyrillic") for note in notes)
    assert not any("Latin" in step.note for step in analyzer.trace("стулу", failed=True).steps)


def test_the_reason_for_a_missing_analysis_names_them_too(rules):
    analyzer = rules(f"[SLOTS] (N (END (GEN (a)))) {RUSSIAN}")
    reason = analyzer.why_not("стола", "стол+(GEN)")
    assert reason.message.endswith("N.END GEN (mine.morph:1); a is Latin, and а is Cyrillic")
