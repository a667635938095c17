"""A trace of tables is a derivation, and so is the reason for a missing analysis."""

import json

import pytest
from random_tables import Writer
from table_grammars import NOUNS, VERBS, built, words_of

from meteor_morph.workbench.nearest import nearest_misses


def test_a_trace_has_the_pieces_and_each_change_down_to_the_word(run, write):
    write("verbs.morph", VERBS)
    assert run("trace", "-r", "verbs.morph", "nnima").stdout.splitlines()[:7] == [
        "(S1)+lim+(IND)",
        "  lim       (V)",
        "  lim + a   V.FINAL IND (verbs.morph:4)",
        "  n + lima  V.SUBJECT S1 (verbs.morph:6)",
        "  n + dima  HARDEN l > d (verbs.morph:8)",
        "  n + nima  GANDA d > n (verbs.morph:9)",
        "  nnima",
    ]
    data = json.loads(run("trace", "-r", "verbs.morph", "nnima", "--format", "jsonl").stdout)
    assert {"word", "steps", "decompositions", "analyses", "reasons", "error"} < data.keys()
    last = data["derivations"][0]["steps"][-1]
    assert (last["form"], last["rule"]) == ("n + nima", "verbs.morph:9")


def test_failed_adds_the_changes_that_did_not_apply(rules):
    (derivation,) = rules(NOUNS).trace("stola", failed=True).derivations
    idle = {step.rule.title: step.note for step in derivation.steps if not step.applies}
    assert idle["FLEETING"] == "does not apply: it is for a stem with (FLEET)"
    assert idle["SPELLING"] == "does not apply: no line fits"


@pytest.mark.parametrize(
    ("word", "steps"),
    [
        ("knigi", ["kniga", "knig", "knig + y", "knig + i"]),
        ("materi", ["mater", "mater + i"]),
        ("ludi", ["ludi"]),
        ("blorpami", ["blorp", "blorp", "blorp + ami"]),
        ("stolom", ["stol", "stol", "stol + om"]),
        ("stolöm", ["stol", "stol", "stol + om", "stolöm"]),
        ("stol'om", ["stol", "stol", "stol + om", "(S T O L ' O M)"]),
        ("stolomze", ["stol", "stol", "stol + om", "(S T O L O M Z E)"]),
    ],
)
def test_every_kind_of_stem_and_spelling_has_its_derivation(rules, word, steps):
    by_hand = """
    [AN] (("'") ()) ($FORK ("ze" $>) ((ZE)))
    [MC] ((N) NIL ($NEXT (ZE)) ($ (FOCUS PLUS)))
    [UNLISTED] ($GUESS (p $$) (N))
    [SOUNDS] (LOOSE $ALSO (o > ö))
    """
    derivation = rules(NOUNS + by_hand).trace(word, guess=True).derivations[0]
    assert [step.form for step in derivation.steps] == steps


@pytest.mark.parametrize(
    ("word", "expected", "gives", "parts_at", "remedy"),
    [
        ("knigy", "kniga+(GEN)", "knigi", "knig + i", "knigy without that line"),
        ("sona", "son+(GEN)", "sna", "sn + a", "sona without (FLEET PLUS) in the entry"),
        ("stla", "stol+(GEN)", "stola", "stol + a", "stla with (FLEET PLUS) in the entry"),
        ("stola", "stol+(ACC)", "stol", "stol + ∅", "stola with (ANIM PLUS) in the entry"),
        ("mati", "matj+(GEN)", "materi", "mater", "mati without the second stem"),
        ("chelovekami", "chelovek+(PL)", "ludi", "ludi", "without the irregular form ludi"),
        (
            "rybi",
            "ryba+(GEN)",
            "ryby",
            "ryb + y",
            "if SPELLING y > i (mine.morph:19) applied there",
        ),
        ("stolum", "stol+(INS)", "stolom", "stol + om", ""),
        ("stulom", "stol+(INS)", "stolom", "stol", ""),
    ],
)
def test_a_missing_analysis_is_derived_up_to_where_it_parts(
    rules, word, expected, gives, parts_at, remedy
):
    reason = rules(NOUNS).why_not(word, expected)
    derivation = reason.derivation
    assert (derivation.word, derivation.steps[derivation.parts_at].form) == (gives, parts_at)
    assert reason.message.endswith(remedy) and reason.has_remedy == bool(remedy)


@pytest.mark.parametrize(
    ("grammar", "expected", "why"),
    [
        (VERBS, "lab+(IND)", "V.SUBJECT must be filled"),
        (VERBS, "(S1)+lab+(IDN)", "no table has a row (IDN); did you mean IND?"),
        (VERBS, "lab+(IND)+(S1)", "(S1) is a prefix"),
        (VERBS, "(PST)+(S1)+lab+(IND)", "(PST) is in V.TENSE, which comes before V.SUBJECT"),
        (VERBS, "(S1)+lab+(IND)+(IND)", "(IND) is in V.FINAL, which is filled already"),
        (VERBS, "(S1)+(PST)+lab+(SBJV)", "V.TENSE PST (mine.morph:5): its $IF asks for (MOOD IND)"),
        (NOUNS, "kino+(GEN)", "the lemma fits no class of N"),
        (NOUNS, "matj+(VOC)", "the class SOFT has no such form"),
        (NOUNS, "zub+(GEN)", "the stem zub is not in the lexicon"),
    ],
)
def test_where_the_tables_give_no_word_the_obstacle_is_named(rules, grammar, expected, why):
    assert why in rules(grammar).why_not("zuba", expected).message


def test_with_no_expectation_the_nearest_analysis_is_shown(rules):
    analyzer = rules(VERBS)
    (reason,) = nearest_misses(analyzer, analyzer.trace("nlaba"))
    assert (reason.decomposition, reason.rule.title) == ("(S1)+lab+(IND)", "HARDEN l > d")
    assert nearest_misses(analyzer, analyzer.trace("zzzzzz")) == []


def test_on_random_grammars_every_word_is_derived_and_every_miss_explained():
    derived = missed = 0
    for seed in range(10):
        analyzer = built(Writer(seed).grammar())
        for word, morphemes in words_of(analyzer)[::4]:
            trace = analyzer.trace(word)
            for derivation in trace.derivations:
                last = derivation.steps[-1].form
                assert last.replace(" + ", "").replace("∅", "") == word, seed
                derived += 1
            if reason := analyzer.why_not(word + "k", morphemes):
                assert reason.derivation.parts_at in range(len(reason.derivation.steps)), seed
                assert morphemes in [
                    own.morphemes for own in analyzer.analyze(reason.derivation.word)
                ]
                missed += 1
    assert derived > 100 and missed > 80


LETTERS = "[SETS] (VOWEL a e i o u) (CON b c d f g h j k l m n p q r s t v w x y z)"


@pytest.mark.parametrize(
    "row",
    [
        "$PREFIX (RED (CON VOWEL CON CON VOWEL CON ($AHEAD 1 2 3 4 5 6)))",
        "(RED (($BEHIND 2 3 4 5 6 7) CON VOWEL CON CON VOWEL CON))",
        "$PREFIX (RED ($ ($AHEAD 1 $>)))",
    ],
)
def test_a_long_copy_is_read_off_the_host(row):
    analyzer = built(f"{LETTERS} [SLOTS] (N (NUMBER {row})) [LEXICON] (wantik (N))")
    (derivation,) = analyzer.trace("wantikwantik").derivations
    assert derivation.steps[-1].form == "wantik + wantik"


def test_a_shape_with_millions_of_spellings_leaves_the_trace_its_analysis():
    analyzer = built(f"{LETTERS} [SLOTS] (N (A (X (CON CON CON CON CON)))) [LEXICON] (a (N))")
    trace = analyzer.trace("azzzzz")
    assert [analysis.morphemes for analysis in trace.analyses] == ["a+(X)"]
    assert trace.derivations == (None,) and not trace.stopped


GERMAN = """[RULESET] (EDITION 2) [SLOTS]
(N (NUMBER (PL (e) (NUM PL))) (NEGATION $PREFIX (UN ("un"))))
[SOUNDS] (UMLAUT (a > ä r z t + e)) (JOIN (n > m + m))
[LEXICON] ((Arzt McTag Mut Kaktus) (N)) (Kakteen (N ($OF Kaktus (PL))))"""


@pytest.mark.parametrize(
    ("word", "steps"),
    [
        ("Ärzte", ["Arzt", "Arzt + e", "Ärzt + e"]),
        ("mctage", ["McTag", "McTag + e"]),
        ("Ummut", ["Mut", "un + Mut", "um + Mut"]),
    ],
)
def test_a_derivation_has_the_capitals_of_the_entry(word, steps):
    (derivation,) = built(GERMAN).trace(word).derivations
    assert [step.form for step in derivation.steps] == steps


def test_so_has_the_reason_for_a_missing_analysis(run, write):
    write("de.morph", GERMAN)
    said = run("trace", "-r", "de.morph", "Arzte").stdout
    assert said.startswith("Not Arzt+(PL)\n  Arzt ")
    assert "the tables give Ärzte" in said and "they would give Arzte without" in said
    reason = built(GERMAN).why_not("Kaktuse", "Kaktus+(PL)")
    assert "part from the word at the irregular form Kakteen" in reason.message


def test_a_sigma_is_final_only_at_the_end_of_a_word():
    analyzer = built("""[SLOTS] (N ($CLASS OS ("ος")) ($CLASS A (α))
        (CASE $REQUIRED ($CLASSES (OS A) (GEN ("ου" "ας"))))) [LEXICON] ((νήσος θάλασσα) (N))""")
    for word, steps in [
        ("θάλασσας", ["θάλασσα", "θάλασσ", "θάλασσ + ας"]),
        ("νήσου", ["νήσος", "νήσ", "νήσ + ου"]),
    ]:
        assert [step.form for step in analyzer.trace(word).derivations[0].steps] == steps
    assert analyzer.why_not("νόμου", "νόμος+(GEN)").message.startswith("the stem νόμος is not")


@pytest.mark.parametrize(
    ("sounds", "remedy"),
    [
        ('(SUBST (n + t > "")) (ASSIM ("ng" > n + t))', "if SUBST came after ASSIM"),
        ('(SUBST (+ t > "")) (ASSIM ("ng" > n + t))', "if ASSIM came before SUBST"),
    ],
)
def test_changes_in_the_wrong_order_are_named(sounds, remedy):
    slots = '(V (VOICE $PREFIX (ACT ("meng"))))'
    analyzer = built(f"[SLOTS] {slots} [SOUNDS] {sounds} [LEXICON] (tulis (V))")
    assert analyzer.why_not("menulis", "(ACT)+tulis").message.endswith(f"give menulis {remedy}")
