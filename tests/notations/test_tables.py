"""Classes, sound changes, second stems, meanings and variants, each on a small case."""

import re
from dataclasses import replace

import pytest
from table_grammars import recipe

import meteor_morph
from meteor_morph import Analyzer, MorphError
from meteor_morph.base.errors import Source
from meteor_morph.model.results import Decomposition
from meteor_morph.morph.diagnosis.derivation import derivations
from meteor_morph.notations.morph.builder import read_ruleset
from meteor_morph.notations.morph.slots.expansion import with_grammar
from meteor_morph.workbench.transducers.exporting import drafted

EDITION = "[RULESET] (EDITION 2)\n"
SETS = "[SETS] (VOWEL a e i o u) (CON b d k l m n p r s t)\n"


def words(analyzer, stem):
    return " ".join(sorted({form.word for form in analyzer.forms(stem)}))


def accepted(analyzer, text):
    return " ".join(word for word in text.split() if analyzer.analyze(word))


def cells(analyzer, stem):
    forms = {form.suffixes[0]: form.word for form in analyzer.forms(stem)}
    return " ".join(forms[name] for name in analyzer.ruleset.grammar.tables[0].slots[0].cells)


# ---- Classes and second stems ------------------------------------------------------------------

NOUNS = {
    "(станок (N (FLEET PLUS)))": "станок станка станку станок станком станке станки станков",
    "(нож (N (STRESS END)))": "нож ножа ножу нож ножом ноже ножи ножей",
    "(месяц (N))": "месяц месяца месяцу месяц месяцем месяце месяцы месяцев",
    "(город (N (PLURAL STRONG)))": "город города городу город городом городе города городов",
    "(герой (N (ANIM PLUS)))": "герой героя герою героя героем герое герои героев",
    "(ночь (N (GENDER FEM)))": "ночь ночи ночи ночь ночью ночи ночи ночей",
    "(линия (N))": "линия линии линии линию линией линии линии линий",
    "(гайка (N (FLEET PLUS)))": "гайка гайки гайке гайку гайкой гайке гайки гаек",
    "(училище (N))": "училище училища училищу училище училищем училище училища училищ",
}


def test_the_russian_of_the_cookbook_declines_nouns_that_it_does_not_list(rules):
    analyzer = rules(recipe("russian") + "\n".join(NOUNS))
    for entry, expected in NOUNS.items():
        assert cells(analyzer, entry[1:].split()[0]).startswith(expected + " ")


def test_a_second_stem_serves_its_cells_from_a_lexicon_file(write, engine):
    table = '[SLOTS] (N (END $REQUIRED (NOM ()) (GEN (и)) {}) (CLITIC (TO ("то"))))'
    write("mine.lex", "(мать (N ($STEM матер (GEN))))")
    for more, expected in (("", ""), ("(INS (ю))", " матью матьюто")):
        text = "[RULESET] (STEMS mine.lex)" + table.format(more)
        analyzer = meteor_morph.load(write("mine.morph", text))
        assert words(analyzer, "мать") == "матери материто мать матьто" + expected
        assert accepted(analyzer, "матьи матер матерю матерто") == ""


def test_a_cell_that_is_the_same_as_another_has_its_stem(rules):
    analyzer = rules(
        '[SLOTS] (N (END $REQUIRED (NOM ()) (GEN ("is")) (PL ("es")) (VOC.PL PL)'
        "  (ACC GEN ($IF (ANIM PLUS))) (ACC NOM $ELSE)))"
        "[LEXICON] (rex (N (ANIM PLUS) ($STEM reg GEN PL))) (lex (N ($STEM leg GEN PL)))"
    )
    assert cells(analyzer, "rex") == "rex regis reges reges regis"
    assert cells(analyzer, "lex") == "lex legis leges leges lex"
    assert accepted(analyzer, "rexes rexis leg") == ""


def test_an_irregular_form_prevails_over_a_second_stem(rules):
    analyzer = rules(
        "[SLOTS] (N (END $REQUIRED (NOM ()) (GEN (i)) (DAT (u))))"
        "[LEXICON] (lex (N ($STEM leg GEN DAT))) (lo (N ($OF lex (DAT))))"
    )
    assert words(analyzer, "lex") == "legi lex lo"


def test_a_class_of_prefixes_takes_the_start_off_a_lemma(rules):
    analyzer = rules(
        '[SLOTS] (N ($CLASS M-WA (m)) ($CLASS KI-VI ("ki")) (NUMBER $PREFIX $REQUIRED'
        ' ($CLASSES (M-WA KI-VI) (SG (m "ki")) (PL ("wa" "vi"))))) [LEXICON] ((mtu kitu) (N))'
    )
    assert [words(analyzer, stem) for stem in ("mtu", "kitu")] == ["mtu watu", "kitu vitu"]


@pytest.mark.parametrize("pointer", ["ana (SG)", "(SG) ana"])
def test_an_irregular_form_may_name_a_prefix_on_either_side(rules, pointer):
    analyzer = rules(
        '[SLOTS] (N (NUM $PREFIX $REQUIRED (SG (m)) (PL ("wa"))))'
        f"[LEXICON] (ana (N)) (mwana (N ($OF {pointer})))"
    )
    assert words(analyzer, "ana") == "mwana waana"


# ---- Rows and changes --------------------------------------------------------------------------


@pytest.mark.parametrize(
    ("slots", "expected"),
    [
        ("(A $PREFIX (RED (CON VOWEL ($AHEAD 1 2))))", "sula susula"),
        ("(A $PREFIX (RED (CON i ($AHEAD 1))))", "sisula sula"),
        ("(A (RED (($BEHIND 2 3) CON VOWEL)))", "sula sulala"),
        ('(A (RED (($BEHIND $< 3) "-" $)))', "sula sula-sula"),
        ("(A (X (i) ELIDE))", "sula suli"),
        ("(A (X (n)) (X (m) $ALSO))", "sula sulan"),
        ("(A (PL (r) (NUM PL)) ($ELSE (NUM SG))) (B (X (n) ($IF (NUM SG))))", "sula sulan sular"),
        ("(A (PL (r) (NUM PL)) ($ELSE (NUM SG))) (B (X (n) ($IF (NUM))))", "sula sular sularn"),
    ],
)
def test_the_shapes_of_a_row(rules, slots, expected):
    text = f'[SLOTS] ($CHANGE ELIDE (VOWEL > "")) (N {slots}) [LEXICON] (sula (N))'
    analyzer = rules(SETS + text)
    assert words(analyzer, "sula") == expected
    assert bool(analyzer.analyze("sulam")) == ("$ALSO" in slots)


def test_a_loose_spelling_is_accepted_anywhere_and_never_generated(rules):
    analyzer = rules(
        '[SLOTS] (N (END (INS ("ём" ($STEM (STRESS)))) (INS ("ем" ($STEM ($NOT (STRESS)))))))'
        "[SOUNDS] (YO $ALSO (ё > е)) [LEXICON] ((кон ёж) (N (STRESS END))) ((гост берёз) (N))"
    )
    typed = "конем конём ежем ёжем ежём еж березем гостем"
    assert accepted(analyzer, typed + " гостём бёрёз") == typed
    assert [words(analyzer, stem) for stem in ("кон", "ёж")] == ["кон конём", "ёж ёжём"]


ORDER = """[SLOTS] ($CHANGE FIRST (a > b)) ($CHANGE SECOND (b > c)) ($CHANGE OTHER (k > g))
(N (ONE (X (x) FIRST SECOND) (Y (y) FIRST OTHER))
   (TWO SECOND (Z (z) FIRST ($IF ($NOT (N.ONE))))))
[LEXICON] (ta (N))
"""


def test_the_edition_of_a_file_says_in_which_order_its_changes_apply(rules, write):
    assert words(rules(EDITION + ORDER), "ta") == "ta tby tcx tcz"
    assert rules(EDITION + ORDER).ruleset.grammar.remarks == []
    write("old.morph", ORDER)
    including = rules(EDITION + "(INCLUDE old.morph)")
    assert words(including, "ta") == "ta tbx tby tbz"
    remarks = including.ruleset.grammar.remarks
    assert [(own.code, own.pos.line) for own in remarks] == [("change-order", n) for n in (2, 3)]


def test_a_derivation_has_a_step_for_each_row_and_each_line_that_applies(rules):
    analyzer = rules(recipe("luganda"))
    wanted = Decomposition.parse("(S1SG)+bumb+(IND)")
    (made,) = derivations(analyzer.ruleset, analyzer.lexicon, wanted)
    assert [(own and (own.title, own.pos.line), pieces) for own, pieces, *_ in made.steps] == [
        (None, ("bumb",)),
        (("V.FINAL IND", 3), ("bumb", "a")),
        (("V.SUBJECT S1SG", 6), ("n", "bumba")),
        (("GANDA b > m", 9), ("n", "mumba")),
        (("PLACE n > m", 10), ("m", "mumba")),
    ]
    assert all(rule.origin for rule in analyzer.ruleset.rules)


def test_a_rule_set_can_be_made_again_without_a_change(rules):
    analyzer = rules(recipe("luganda"))
    grammar = analyzer.ruleset.grammar
    fewer = with_grammar(analyzer.ruleset, replace(grammar, sounds=grammar.sounds[1:]))
    assert accepted(Analyzer(fewer, analyzer.lexicon), "nlaba ndaba mbala") == "nlaba mbala"
    assert accepted(analyzer, "nlaba ndaba mbala") == "ndaba mbala"


@pytest.mark.parametrize("letters", ["ok", "on"], ids=["like no set", "like the set CON"])
def test_bare_letters_in_a_shape_are_told_to_take_quotes(rules, letters):
    with pytest.raises(MorphError, match=f'letters write "{letters}"'):
        rules(f"{EDITION}{SETS}[SLOTS] (N (END (PL ({letters})))) [LEXICON] (t (N))")


# ---- Meanings ----------------------------------------------------------------------------------


def meaning(rules, head, said, other=""):
    text = f"{head} [SLOTS] (N (END (X (a) {said}) (Y (b) {other}))) [LEXICON] (t (N))"
    (analysis,) = rules(text).analyze("ta")
    return dict(analysis.features), analysis.unimorph or "", dict(analysis.reading.ud_features)


@pytest.mark.parametrize("said", ["(CASE GEN) (NUMBER PL)", '"GEN;PL"', "Case=Gen Number=Plur"])
def test_one_scheme_gives_the_others(rules, said):
    expected = {"CASE": "GEN", "NUMBER": "PL"}, "N;GEN;PL", {"Case": "Gen", "Number": "Plur"}
    assert meaning(rules, EDITION, said) == expected


@pytest.mark.parametrize(
    ("value", "tag", "universal"),
    [
        ("INE", "IN+ESS", "Ine"),
        ("ALL", "AT+ALL", "All"),
        ("ABL", "ABL", "Abl"),
        ("SUP", "ON+ESS", "Sup"),
        ("PRIV", "PRIV", "Abe"),
        ("TERM", "TERM", "Ter"),
    ],
)
def test_a_case_in_one_scheme_gives_the_others(rules, value, tag, universal):
    expected = {"CASE": value}, f"N;{tag}", {"Case": universal}
    for said in (f"(CASE {value})", f'"{tag}"', f"Case={universal}"):
        assert meaning(rules, EDITION, said) == expected


def test_what_is_written_is_kept_and_no_tag_is_guessed(rules):
    assert meaning(rules, EDITION, '(CASE LOC) "ESS"')[1:] == ("N;ESS", {"Case": "Loc"})
    assert meaning(rules, EDITION, "(OBJ PL) (TNS PAST)")[1:] == ("N;PST", {"Tense": "Past"})


@pytest.mark.parametrize("said", ["(CASE GEN)", '"GEN"', "Case=Gen"])
def test_a_row_of_a_variant_has_the_tags_of_the_table_that_it_is_put_into(rules, write, said):
    write("base.morph", EDITION + "[SLOTS] (N (END (X (a) (CASE GEN)))) [LEXICON] (t (N))")
    analyzer = rules(f"[RULESET] (INCLUDE base.morph) [SLOTS] ($REPLACE X (X (o) {said}))")
    (found,) = analyzer.analyze("to")
    assert (found.unimorph, dict(found.ud_features)) == ("N;GEN", {"Case": "Gen"})
    assert analyzer.ruleset.grammar.remarks == []


def test_a_whole_table_of_a_variant_does_not_lose_its_tags_in_silence(rules, write):
    write("base.morph", EDITION + "[SLOTS] (N (END (X (a) (CASE GEN)))) [LEXICON] (t (N))")
    edit = "($REPLACE N (N (END (X (o) (CASE GEN)))))"
    remarks = rules(f"[RULESET] (INCLUDE base.morph) [SLOTS] {edit}").ruleset.grammar.remarks
    assert [own.message for own in remarks] == ["N.END X does not give Case=Gen"]


def test_a_file_of_the_first_edition_has_the_tags_that_it_writes(rules):
    assert meaning(rules, "", "(CASE GEN)") == ({"CASE": "GEN"}, "", {})
    assert meaning(rules, "", '"GEN"') == ({}, "GEN", {})
    analyzer = rules("[SLOTS] (N (END (X (a) (CASE GEN)) (Y (b) Case=Dat))) [LEXICON] (t (N))")
    remarks = analyzer.ruleset.grammar.remarks
    assert [own.message for own in remarks] == ["N.END X does not give Case=Gen"]


def test_an_export_has_each_tag_once(rules):
    pytest.importorskip("pynini")
    text = "[SLOTS] (N (END (GEN.SG (a) (CASE GEN) (NUM SG)))) [LEXICON] (stol (N))"
    (analysis,) = drafted(rules(text), partial=False).exported.analyze("stola")
    assert analysis.reading.notes == (("ANALYSIS", "stol+N+GEN+SG"),)


# ---- Variants ----------------------------------------------------------------------------------

BASE = """[SLOTS]
(N ($CLASS ONE ()) (CASE ($CLASSES (ONE) (GEN (i))) ($FOR ?X (e o) (LOC (?X)))) (NEG (NEG (m))))
(V (CASE (LOC (u))))
[SOUNDS] (SOFTEN (t > s + i))
[LEXICON] (at (N))
"""


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        ("($DROP NEG)", "asi at ate ato"),
        ("($DROP N.NEG N.LOC)", "asi at"),
        ("($DROP NEG) ($REPLACE N.LOC (LOC (a)))", "asi at ata"),
        ("($DROP NEG N.LOC) ($AFTER GEN (DAT (y)))", "asi at aty"),
        ("($DROP N.CASE.LOC) ($REPLACE N.NEG (NEG $PREFIX (NEG (n))))", "asi at nasi nat"),
        ("($DROP NEG N.LOC SOFTEN)", "at ati"),
        ("($DROP NEG N.LOC) ($BEFORE SOFTEN (BACK (+ i > u)))", "at atu"),
        ("($DROP NEG N.LOC) ($BEFORE ONE ($CLASS TWO (t) ($ELSE ONE)))", "ai at"),
        ("($DROP GEN) ($REPLACE N (N (CASE (GEN (k)))))", "at atk"),
    ],
)
def test_a_variant_names_a_row_a_slot_a_class_or_a_change(rules, write, edit, expected):
    write("base.morph", BASE)
    assert words(rules(f"[RULESET] (INCLUDE base.morph) [SLOTS] {edit}"), "at") == expected


def test_a_name_that_several_tables_have_must_be_qualified(rules, write):
    write("base.morph", BASE)
    with pytest.raises(MorphError, match=r"write N\.CASE\.LOC or V\.CASE\.LOC"):
        rules("[RULESET] (INCLUDE base.morph) [SLOTS] ($DROP LOC)")


# ---- Misuse ------------------------------------------------------------------------------------

CLASSES = (
    "[SLOTS] (N ($CLASS ONE (a)) ($CLASS TWO ()) {} (END $REQUIRED ($CLASSES (ONE TWO) {}) {}))"
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[RULESET] (EDITION 3)", "there is no edition 3"),
        ("[SOUNDS] (AB (a > b))", "does not say where it applies"),
        ("[SOUNDS] (AB a > b + c)", "its name, and then its lines"),
        ("[SOUNDS] (AB (a + b > c + d))", "has one +"),
        ("[SOUNDS] (AB (a + > b))", "has one +"),
        ("[SOUNDS] (AB (a > VOWEL +))", "written out"),
        ("[SOUNDS] (AB (CON > VOWEL +))", "10 members cannot become 5"),
        ("[SOUNDS] (AB (a > b + (PL)))", "no affix"),
        ("[SOUNDS] (AB (b > a ($ANY CON) +))", "not certain where"),
        ('[SOUNDS] (AB (a > "" ($ANY CON) +))', "not certain where"),
        ("[SOUNDS] (AB (a > b + $0))", "an edge of the word cannot stand here"),
        ("[SOUNDS] (AB (a > b +)) (AB (b > c +))", "already named AB"),
        ("[SOUNDS] (AB $ALSO (a > b +))", "nothing else"),
        ("[SOUNDS] (AB (a > b +)) [SLOTS] (N (END (X (a) AB)))", "no change is named AB"),
        ("[SOUNDS] (AB (a > b +)) [SLOTS] (N (END (X (($BEHIND 2) $1))))", "must be known"),
        ("[SLOTS] (N (END (X (CON ($AHEAD 1)))))", "stands in $BEHIND"),
        ("[SLOTS] (N (END (X (a) $ELSE)))", "no test for this $ELSE"),
        ("[SLOTS] (N (END (XX YY) (YY XX)))", "never come to a shape"),
        ("[SLOTS] (N (END (XX YY)))", "has no row YY"),
        ("[SLOTS] (N ($CLASS ONE ()) (END (X (a))))", "no slot has squares"),
        ("[SLOTS] ($DROP LOC)", "no table, slot, row, class or change is named LOC"),
        (CLASSES.format("", "(X (a))", ""), "this row has 1"),
        (CLASSES.format("", "(X (a am))", ""), "no row, set or pattern is named AM"),
        (CLASSES.format("", "(X (a b))", "(X (c))"), "every class has a square"),
        (CLASSES.format("", "(X (a b))", "($CLASSES (SIX) (X (c)))"), "has no class SIX"),
        (CLASSES.format("($CLASS SIX (o))", "(X (a b))", ""), "TWO takes them all"),
        (CLASSES.format("($CLASS SIX () ($ELSE SIX))", "(X (a b))", ""), "like itself"),
        (CLASSES.format("", "(X (a b))", "") + "(V (A (Y (a) ($BECOMES N))))", "needs one"),
        (CLASSES.format("", "(X (a b))", "") + "[LEXICON] (a (N ($STEM b Y)))", "has no cell Y"),
        ("[SLOTS] (N (END (X (a)))) [LEXICON] (a (N ($STEM b X)))", "a $REQUIRED slot"),
        ("[LEXICON] (a (N ($STEM b X)))", "N has no table"),
    ],
)
def test_a_misuse_is_an_error_at_its_line(text, message):
    problems = read_ruleset(Source("mine.morph", SETS + text)).problems
    assert [(message in own.message, own.pos.line) for own in problems] == [(True, 2)], problems


@pytest.mark.parametrize(
    "text",
    [
        "[SOUNDS] (AB (a > b + ($IF (NUM PL))))",
        "[SLOTS] ($CHANGE AB (a > b ($IF (NUM PL))))",
        "[SLOTS] (N (END (X (a ($IF (NUM PL))))))",
    ],
)
def test_a_test_of_features_among_letters_is_shown_its_place(text):
    (problem,) = read_ruleset(Source("mine.morph", text)).problems
    assert "$STEM tests the entry" in problem.hint and "$CHANGE" in problem.hint


def test_changes_that_multiply_meet_a_limit():
    sounds = " ".join(f"(S{number} (+ a > a ($STEM (F{number}))))" for number in range(40))
    text = f"[SOUNDS] {sounds}\n[SLOTS] (N (END (X (a))))"
    (problem,) = read_ruleset(Source("mine.morph", text)).problems
    assert (problem.code, problem.pos.line) == ("limit", 2)


# ---- What an agglutinating language needs ------------------------------------------------------


def test_a_line_for_bare_stems_leaves_the_affixes_alone(rules):
    analyzer = rules(
        SETS + '[SOUNDS] (DROP (CON VOWEL > "" CON + VOWEL ($BARE (DROP PLUS))))'
        '[SLOTS] (N (NUMBER (PL ("lar"))) (CASE (DAT (a))))'
        "[LEXICON] (burun (N (DROP PLUS))) (sorun (N))"
    )
    assert words(analyzer, "burun") == "burna burun burunlar burunlara"
    assert accepted(analyzer, "buruna burunlra soruna sorna") == "soruna"


def test_a_sound_change_may_keep_to_one_table(rules):
    analyzer = rules(
        "[SOUNDS] (SOFTEN N (p > b + a)) [SLOTS] (N (CASE (DAT (a)))) (V (MOOD (OPT (a))))"
        "[LEXICON] (kap (N) (V))"
    )
    assert {form.word: form.category for form in analyzer.forms("kap") if form.suffixes} == {
        "kaba": "N",
        "kapa": "V",
    }


def test_the_test_of_a_slot_holds_for_all_its_rows(rules):
    analyzer = rules(
        "[SLOTS] (($OR N ADV) (CASE ($IF ($CATEGORY N) ($NOT (FIXED)))"
        "  (DAT (e) ($IF (FRONT PLUS))) (DAT (a) $ELSE)) (CLITIC (TOO (m))))"
        "[LEXICON] (el (N (FRONT PLUS))) (kol (N)) (tak (N (FIXED PLUS))) (pek (ADV))"
    )
    assert accepted(analyzer, "ele ela kola kole taka peka pekm") == "ele kola pekm"


def test_a_row_may_start_its_own_table_again(rules):
    analyzer = rules(
        '[SLOTS] (N (MAKING (NESS ("luk") ($BECOMES N)) (AGENT ("cu") ($BECOMES N)))'
        "  (CASE $REQUIRED (NOM ()) (DAT (a))))"
        "[LEXICON] (tuz (N)) (od (N ($STEM ot NOM)))"
    )
    assert accepted(analyzer, "tuzlukculuka tuzaluk ot od odluk") == "tuzlukculuka ot odluk"
    wanted = Decomposition("od", (), ("NESS", "NESS", "NOM"))
    made = derivations(analyzer.ruleset, analyzer.lexicon, wanted)
    assert [own.word for own in made] == ["odlukluk"]


def test_an_affix_may_stand_again_beyond_a_filled_slot(rules):
    analyzer = rules(
        '[SLOTS] (V (SUBJECT $PREFIX (S1 ("ni"))) (AUXILIARY $PREFIX (BE ("kuwa")))'
        '  (AGAIN $PREFIX ($IF (V.AUXILIARY)) (S1 ("ni"))))'
        "[LEXICON] (soma (V))"
    )
    assert accepted(analyzer, "nisoma ninisoma nikuwanisoma") == "nisoma nikuwanisoma"


def test_a_row_keeps_its_tags_when_a_later_one_changes_its_hidden_feature(rules):
    analyzer = rules(
        EDITION + "(HIDE SET) [SLOTS] (V (TENSE (FUT (a) (TENSE FUT) (SET FULL)))"
        "  (POLARITY (NEG (m) (POLARITY NEG) (SET SHORT)))) [LEXICON] (kal (V))"
    )
    assert [own.unimorph for own in analyzer.analyze("kalam")] == ["V;FUT;NEG"]


def test_a_written_unimorph_rule_takes_the_place_of_a_derived_tag(rules):
    analyzer = rules(
        EDITION + '[SLOTS] (N (NUMBER (PL ("lar") (NUM PL))) (CASE (DAT (a) (CASE DAT))))'
        '[UNIMORPH] ((N (NUM PL) (CASE DAT)) "DAT(PL)") [LEXICON] (kol (N))'
    )
    assert [own.unimorph for own in analyzer.analyze("kollara")] == ["N;DAT(PL)"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[SOUNDS] (A (p > b $$ ($BARE)))", "$BARE can only restrict a line that has a +"),
        ("[SOUNDS] (A N (p > b $$))", "a category can only restrict a line that has a +"),
        ("[SOUNDS] (A V (p > b + a)) [SLOTS] (N (S (X (a))))", "V has no table"),
        ("[SLOTS] (N (S (X (a))) (T (Y (a) ($BECOMES N))))", "only in the first slot"),
        ("[SLOTS] (N (S ($IF ($CATEGORY N)) (X (a) ($IF ($CATEGORY V)))))", "for none of the"),
        ("[SLOTS] (N (S ($IF ($GIVES (A B))) (X (a))))", "a slot gives no features"),
        ("[SLOTS] (N (S (X (a) ($NOTE SENSE one))))", "the note of a row is its GLOSS"),
    ],
)
def test_what_cannot_hold_is_refused(rules, text, message):
    with pytest.raises(MorphError, match=re.escape(message)):
        rules(text)


def test_an_affix_may_have_no_shape_in_its_second_slot(rules):
    analyzer = rules(
        f"{EDITION} [SLOTS] (V ($CLASS A (a)) ($CLASS E (e)) (SUFFIX ($CLASSES (A E) (X (x x))))"
        "(PREFIX $PREFIX ($CLASSES (A E) (X (- -))))) [LEXICON] (ba (V))"
    )
    assert words(analyzer, "ba") == "ba bx"
