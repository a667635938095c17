"""``suggest`` for a grammar of tables: rows, squares, sound changes, narrowing, a first table."""

import json
from pathlib import Path

import pytest
from conftest import morphemes

import meteor_morph

TURKISH = """
[SETS]
(BACK a ı o u) (FRONT e i ö ü) (VOWEL BACK FRONT)
(VOICELESS k p t s) (CON VOICELESS l r v z d n m g y)
[PATTERNS]
(LOW (($BEHIND BACK ($ANY CON)) a) (($BEHIND FRONT ($ANY CON)) e))
[SLOTS]
(N NOUN "N"
  (NUMBER
    (PL (l LOW r) (NUM PL) "PL")  ; evler
    ($ELSE (NUM SG) "SG"))
  (CASE
    (LOC (d LOW) (CASE LOC) "LOC")
    ($ELSE (CASE NOM) "NOM")))
[LEXICON]
((kız ev göz okul at top süt oda) (N))
"""
LATIN = """
[RULESET]
(EDITION 2)
[SLOTS]
(N
  ($CLASS ROSA (a))
  ($CLASS HORTUS ("us"))
  ($CLASS TEMPLUM ("um") ($ELSE HORTUS))
  (CASE $REQUIRED
    ($CLASSES (ROSA HORTUS TEMPLUM)
      (NOM (a "us" "um") (CASE NOM))
      (GEN ("ae" i -) (CASE GEN)))))
[LEXICON]
((rosa via mensa hortus servus lupus templum bellum donum) (N))
"""
SPANISH = """
[SETS]
(CON d l n r z) (VOWEL a e i o u)
%s
[LEXICON]
((gato casa flor papel ciudad luz voz pez) (N))
"""


@pytest.fixture
def suggest(write):
    def suggest(rules, rows, apply=True, name="rows.tsv"):
        write("mine.morph", rules)
        lines = ("\t".join(row.split(" ", 2)) + "\n" for row in rows.split(", "))
        write(name, "".join(lines) if name == "rows.tsv" else rows)
        result = meteor_morph.suggest("mine.morph", name, apply=apply)
        return [
            (
                own.kind,
                " ".join(
                    " ".join(line.partition(";")[0] for line in own.text.splitlines()).split()
                ),
            )
            for own in (result.applied if apply else result.suggestions)
        ]

    return suggest


def forms(stem, **wanted):
    return [form.word for form in meteor_morph.load("mine.morph").generate(stem, **wanted)]


def test_a_new_affix_gets_a_row_in_its_slot_with_the_files_patterns(suggest):
    rows = "evde ev+(LOC), evden ev+(ABL), gözden göz+(ABL), evlerden ev+(PL)+(ABL)"
    assert suggest(TURKISH, rows) == [("row", "(ABL (d LOW n) (CASE ABL))")]
    new = '"LOC")\n    ; evden, gözden\n    (ABL (d LOW n) (CASE ABL))\n'
    assert Path("mine.morph").read_text() == TURKISH.lstrip().replace('"LOC")\n', new)
    assert forms("okul", affixes=["ABL"]) == ["okuldan", "okullardan"]


def test_a_paradigm_table_gets_the_row_with_its_tag(suggest):
    rows = "ev evden N;ABL;SG, kız kızlardan N;ABL;PL"
    assert suggest(TURKISH, rows)[0][0] == "row"
    assert forms("göz", tags="N;ABL;PL") == ["gözlerden"]


def test_an_affix_that_stands_beside_every_slot_gets_its_own(suggest):
    rows = "evlerimde ev+(PL)+(MY)+(LOC) (N (POSS MY)), evim ev+(MY) (N (POSS MY))"
    assert suggest(TURKISH, rows) == [("row", '(POSS (MY ("im") (POSS MY)))')]
    assert morphemes(meteor_morph.load("mine.morph"), "gözlerim") == ["göz+(PL)+(MY)"]
    assert '"SG"))\n  (POSS\n' in Path("mine.morph").read_text()


def test_a_prefix_is_found_through_the_sound_changes(suggest):
    rules = """[SLOTS]
        (V (SUBJECT $PREFIX (S1 (n)) (S2 (o))))
        [SOUNDS] (GLIDE (u > w + a))
        [LEXICON] ((lab agal som) (V))"""
    assert suggest(rules, "twagal (S3)+agal, tulab (S3)+lab") == [("row", '(S3 ("tu"))')]


@pytest.mark.parametrize(
    ("rules", "context"),
    [
        (TURKISH, "VOICELESS"),
        (TURKISH.replace("(VOICELESS k p t s) (CON VOICELESS", "(CON k p t s"), "t"),
    ],
)
def test_a_further_shape_takes_its_hosts_from_the_old_one(suggest, rules, context):
    (found,) = suggest(rules, "evde ev+(LOC), kızda kız+(LOC), atta at+(LOC)")
    assert found == ("shape", f"(LOC (($BEHIND {context}) t LOW))")
    assert [forms(stem, tags="N;LOC;SG") for stem in ("süt", "oda")] == [["sütte"], ["odada"]]


def test_a_wrong_shape_is_corrected_where_it_stands(suggest):
    spoiled = TURKISH.replace("(l LOW r)", '("ler")')
    rows = "evler ev+(PL), kızlar kız+(PL), okullarda okul+(PL)+(LOC)"
    assert [kind for kind, _ in suggest(spoiled, rows)] == ["correction"]
    assert Path("mine.morph").read_text() == TURKISH.lstrip()


def test_one_odd_word_is_listed_and_changes_no_row(suggest):
    assert suggest(TURKISH, "evlar ev+(PL)") == [("irregular", "(evlar (N ($OF ev (PL))))")]


def test_a_set_that_lacks_a_letter_gets_it(suggest):
    ((kind, text),) = suggest(TURKISH, "kuşlar kuş+(PL)")
    assert (kind, text[-12:]) == ("widening", "ş) (kuş (N))")


def test_a_new_cell_gets_a_square_for_each_class(suggest):
    rows = "rosam rosa+(ACC), viam via+(ACC), hortum hortus+(ACC), bellum bellum+(ACC)"
    assert suggest(LATIN, rows) == [("row", '(ACC ("am" "um" -) (CASE ACC))')]
    assert [forms(stem, affixes=["ACC"]) for stem in ("mensa", "donum")] == [["mensam"], ["donum"]]


@pytest.mark.parametrize(
    ("right", "wrong", "rows"),
    [
        ('("ae" i -)', '("ae" o -)', "horti hortus+(GEN), servi servus+(GEN), rosae rosa+(GEN)"),
        (
            '(a "us" "um")',
            '(a "us" -)',
            "bellum bellum+(NOM), donum donum+(NOM), lupus lupus+(NOM)",
        ),
    ],
)
def test_a_square_is_filled_in_or_corrected(suggest, right, wrong, rows):
    assert [kind for kind, _ in suggest(LATIN.replace(right, wrong), rows)] == ["square"]
    assert Path("mine.morph").read_text() == LATIN.lstrip()


def test_a_change_in_the_stem_is_a_sound_change(suggest):
    rules = SPANISH % '[SLOTS]\n(N (NUMBER (PL (($BEHIND CON) "es"))))'
    found = suggest(rules, "luces luz+(PL), voces voz+(PL), flores flor+(PL), luzes -")
    assert found == [("sound", "(Z-TO-C (z > c + e))")]
    assert forms("pez") == ["pez", "peces"]
    assert Path("mine.morph").read_text().index("[SOUNDS]") < Path("mine.morph").read_text().index(
        "[LEX"
    )


def test_what_several_rows_call_for_is_one_sound_change(suggest):
    rules = TURKISH.replace('"LOC")\n', '"LOC")\n    (ABL (d LOW n) (CASE ABL))\n')
    rows = "atta at+(LOC), toptan top+(ABL), sütten süt+(ABL), topta top+(LOC), evde ev+(LOC)"
    assert suggest(rules, rows) == [("sound", "(D-TO-T (VOICELESS + d > t))")]


def test_a_sound_change_keeps_to_the_stems_that_have_a_mark(suggest):
    rules = """[SETS] (VOWEL a e i)
        [SLOTS] (N (CASE (ACC (i)) (DAT (e))))
        [LEXICON] ((dip cep gip) (N (SOFT PLUS))) ((ip tip) (N))"""
    found = suggest(rules, "dibi dip+(ACC), cebe cep+(DAT), ipi ip+(ACC), ipe ip+(DAT)")
    assert found == [("sound", "(P-TO-B (p > b + VOWEL ($STEM (SOFT PLUS))))")]


def test_a_line_that_gives_the_wrong_letters_is_corrected(suggest):
    rules = SPANISH % '[SLOTS]\n(N (NUMBER (PL ("es"))))\n[SOUNDS]\n(SPELL (z > %s + e))'
    assert suggest(rules % "k", "luces luz+(PL), voces voz+(PL)")[0][0] == "correction"
    assert Path("mine.morph").read_text() == (rules % "c").lstrip()


def test_marks_that_mend_their_words_are_not_put_aside_for_a_sound_change(suggest):
    rules = """[SLOTS] (N (CASE (ACC (i))))
        [SOUNDS] (SOFTEN (p > b + i ($STEM (SOFT))))
        [LEXICON] ((dip cep go si) (N))"""
    found = suggest(rules, "dibi dip+(ACC), cebi cep+(ACC), wenti go+(ACC), xa si+(ACC)")
    assert [kind for kind, _ in found] == ["mark", "mark", "irregular", "irregular"]


@pytest.mark.parametrize(
    "rules",
    [
        '[SLOTS]\n(N (NUMBER\n  (PL (s))\n  (PL ("es"))))',
        '[AN]\n($FORK (s $>) ((PL)) END)\n($FORK (CON "es" $>) (1 (PL)) END)\n'
        '($FORK (VOWEL "es" $>) (1 (PL)) END)\n[MC]\n((N) NIL ((PL)) (N))',
    ],
)
def test_a_word_that_must_have_no_analysis_is_refused_and_no_other(suggest, rules):
    rows = (
        "gatos gato+(PL), casas casa+(PL), flores flor+(PL), papeles papel+(PL), flors -, luzes -"
    )
    assert {kind for kind, _ in suggest(SPANISH % rules, rows)} == {"narrowing"}
    assert meteor_morph.run_tests("mine.morph", "rows.tsv").ok
    assert "ciudades" in forms("ciudad")
    assert "vozes" not in forms("voz")


def test_a_test_of_a_feature_may_be_what_refuses_a_word(suggest, run):
    rules = """[SLOTS] (N (NUMBER (PL (s))))
        [LEXICON] ((cat hut) (N (COUNT PLUS))) ((salt silt) (N))"""
    found = suggest(rules, "cats cat+(PL), salts -", apply=False)
    assert found == [("narrowing", "(PL (s) ($IF (COUNT PLUS)))")]
    line = json.loads(run("suggest", "rows.tsv", "-r", "mine.morph", "--format", "jsonl").stdout)
    assert (line["new_forms"], line["lost_forms"]) == (0, 2)


def test_a_row_that_no_right_word_uses_is_not_narrowed(suggest):
    assert suggest(TURKISH, "evler -") == []


def test_an_empty_file_gets_a_table_with_a_slot_for_each_feature(suggest):
    cells = ("NOM;SG", ""), ("NOM;PL", "ler"), ("LOC;SG", "de"), ("LOC;PL", "lerde")
    rows = [f"{stem} {stem}{end} N;{tags}" for stem in ("ev", "göz") for tags, end in cells]
    assert [kind for kind, _ in suggest("", ", ".join([*rows, "el elden N;ABL;SG"]))] == ["table"]
    assert forms("el", tags="N;ABL;PL") == ["ellerden"]
    assert "wordnet" not in Path("mine.morph").read_text()
    assert meteor_morph.check("mine.morph") == []


def test_an_empty_file_gets_classes_where_lemmas_lose_an_ending(suggest):
    endings = {"a": ("a", "ae", "ae", "is"), "us": ("us", "i", "o", "is")}
    tags = "NOM;SG", "GEN;SG", "DAT;SG", "DAT;PL"
    rows = [
        f"{root}{end} {root}{ending} N;{cell}"
        for root, end in (("ros", "a"), ("mens", "a"), ("hort", "us"), ("lup", "us"))
        for cell, ending in zip(tags, endings[end], strict=True)
    ]
    ((kind, text),) = suggest("", ", ".join(rows))
    assert kind == "table" and '($CLASS IN-US ("us"))' in text
    assert meteor_morph.run_tests("mine.morph", "rows.tsv").ok


def test_a_first_table_has_prefixes_and_affixes_that_change_the_category(suggest):
    rows = "unkind (UN)+kind (ADJ), kindness kind+(NESS) (N), sadness sad+(NESS) (N)"
    suggest("[LEXICON] ((kind sad fair) (ADJ))", rows)
    assert meteor_morph.run_tests("mine.morph", "rows.tsv").ok
    assert {"unfair", "fairness"} <= set(forms("fair"))


def test_morph_tests_yaml_gets_entries_rows_and_shapes(suggest):
    tests = """Tests:
      nouns:
        ev+N+Sg+Loc: evde
        ev+N+Abl: evden
        kız+N+Pl+Abl: kızlardan
        yol+N+Pl: yollar
        at+N+Loc: [atta, ~atda]"""
    found = suggest(TURKISH, tests, name="rows.yaml")
    assert sorted(kind for kind, _ in found) == ["entry", "row", "shape"]
    assert meteor_morph.run_tests("mine.morph", "rows.yaml").ok


def test_a_bundled_grammar_is_mended_from_a_variant(suggest):
    rules = "[RULESET]\n(EDITION 2)\n(INCLUDE turkish)\n[SLOTS]\n($DROP ABL)\n"
    rows = "evden ev+(ABL), kitaptan kitap+(ABL), okullardan okul+(PL)+(ABL)"
    assert suggest(rules, rows) == [("row", "(ABL (DENTAL LOW n) (CASE ABL) MARKER-N)")]
    assert "($AFTER N.CASE.EQU\n" in Path("mine.morph").read_text()


def test_a_row_of_an_included_bundled_table_is_replaced_with_its_fellows(suggest):
    rules = "[RULESET]\n(EDITION 2)\n(INCLUDE turkish)\n"
    rows = "evlen ev+(INS), okullan okul+(INS), kapıylan kapı+(INS), gözlen göz+(INS)"
    assert suggest(rules, rows) == [("correction", "(INS (BUFFER-Y l LOW n) (CASE INS))")]
    assert "($REPLACE N.CASE.INS\n" in Path("mine.morph").read_text()


def test_the_lemma_of_a_misspelt_form_is_known_by_its_citation(suggest):
    rows = "gelmek geliyur V;IND;PRS;PROG;POS;DECL;NOM(3,SG)"
    found = suggest("[RULESET] (INCLUDE turkish)", rows, apply=False)
    assert found == [("irregular", "(geliyur (V ($OF gel (PROG))))")]


def test_a_new_stem_copies_no_mark_from_its_neighbours(suggest):
    rules = """[SLOTS] (N (CASE (GEN (a))))
        [SOUNDS] (FLEETING (o > "" k + a ($STEM (FLEET))))
        [LEXICON] ((stanok kusok) (N (FLEET PLUS) (GENDER MASC)))"""
    assert suggest(rules, "atriuma atrium+(GEN)") == [("entry", "(atrium (N))")]


PLURAL = """[RULESET] (EDITION 2)
    [SETS] (STOP p t k) (CON STOP r g n x d)
    [SLOTS] (N (NUMBER (PL (s) (NUM PL))))
    [LEXICON] ((cat dog car ship ox child sheep deer hut pit bat hat far) (N))"""


@pytest.mark.parametrize(
    "rows",
    [
        "oxen ox+(PL), childen child+(PL)",
        "cats cat+(PL), dogs dog+(PL), sheep sheep+(PL), deer deer+(PL)",
    ],
)
def test_two_odd_words_take_no_form_from_other_stems(suggest, rows):
    assert [kind for kind, _ in suggest(PLURAL, rows)] == ["irregular", "irregular"]
    assert forms("car") == ["car", "cars"]


def test_one_forbidden_word_rules_out_no_whole_set(suggest):
    assert suggest(PLURAL, "dogs dog+(PL), cars car+(PL), ships -") == [
        ("narrowing", "(PL (($NOT ($BEHIND p)) s) (NUM PL))")
    ]


def test_a_shape_that_no_context_explains_is_not_given_to_every_stem(suggest):
    rows = "cats cat+(PL), cars car+(PL), baten bat+(PL), haten hat+(PL), faren far+(PL)"
    assert {kind for kind, _ in suggest(PLURAL, rows)} == {"irregular"}


def test_a_form_that_yaml_does_not_list_is_refused(suggest):
    rules = PLURAL.replace("(NUM PL))", '(NUM PL)) (PL ("es"))')
    tests = "Tests:\n a:\n  ox+N+Pl: [oxs, oxes]\n  cat+N+Pl: cats\n  hut+N+Pl: huts"
    assert [kind for kind, _ in suggest(rules, tests, name="rows.yaml")] == ["narrowing"]
    assert forms("pit") == ["pit", "pits"]


def test_yaml_cites_a_verb_by_its_infinitive(suggest):
    rules = """[RULESET] (EDITION 2) (CITATION V INF)
        [SLOTS] (V (END (INF ("en")) (PST ("te")))) [LEXICON] (sag (V))"""
    tests = "Tests:\n a:\n  machen+V+Pst: machte\n  sagen+V+Pst: sagte"
    assert suggest(rules, tests, name="rows.yaml") == [("entry", "(mach (V))")]


def test_one_word_does_not_overrule_what_an_entry_says(suggest):
    rules = """[SLOTS] (N (CASE (GEN (s) ($IF (GENDER NEUT))) (GEN () $ELSE)))
        [LEXICON] (uhr (N (GENDER FEM)))"""
    assert [kind for kind, _ in suggest(rules, "uhrs uhr+(GEN)")] == ["irregular"]


def test_a_first_table_finds_the_side_of_each_affix(suggest):
    cells = {"SG;INDF": "%s", "PL;INDF": "%sim", "SG;DEF": "ha%s", "PL;DEF": "ha%sim"}
    rows = [f"{stem} {cells[tags] % stem} N;{tags}" for stem in ("sus", "sefer") for tags in cells]
    assert [kind for kind, _ in suggest("", ", ".join(rows))] == ["table"]


def test_a_letter_that_one_class_inserts_is_a_sound_change(suggest):
    rules = """[SETS] (LABIAL b p m)
        [SLOTS] (N ($CLASS IS ("is")) (CASE ($CLASSES (IS) (GEN (a)))))
        [LEXICON] ((gulbis skapis kurmis zakis) (N))"""
    rows = "gulbja gulbis+(GEN), skapja skapis+(GEN), kurmja kurmis+(GEN), zaka zakis+(GEN)"
    assert suggest(rules, rows) == [("sound", '(INSERT-J (LABIAL "" > j + a))')]
