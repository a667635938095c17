"""Which edit moved a word: by name, in every notation, and against brute force."""

import json
import random
import re
from itertools import combinations, product
from pathlib import Path

import pytest
from conftest import ROOT
from dictionaries import PLURAL
from table_grammars import NOUNS

import meteor_morph
from meteor_morph.loading import describe
from meteor_morph.notations.table import notation_for
from meteor_morph.workbench.blame import experiments, trials
from meteor_morph.workbench.blame.rules import RuleEdits

pytestmark = pytest.mark.filterwarnings("ignore::meteor_morph.MorphWarning")

PAPER = (ROOT / "rulesets" / "chapin-norton" / "chapin-norton.morph").read_text("utf-8")
RITCHIE = (ROOT / "rulesets" / "ritchie" / "ritchie.twolevel").read_text("utf-8")
COOKBOOK = (ROOT / "docs" / "cookbook.md").read_text("utf-8")
FINNISH = re.search(r"file: finnish.morph -->\n```lisp\n(.*?)```", COOKBOOK, re.DOTALL)[1]
PLURALS = """\
[SETS]
(HISS s x)
[AN]
($SAVE (HISS "es" $>) (1 (S)) END)
($SAVE (s $>) ((S)) END)
[MC]
((N) NIL ((S)) (N (NUM PL)))
[LEXICON]
(cat (N))
(box (N))
(quiz (N))
"""


@pytest.fixture
def engine():
    """The experiments only ask for analyses, so one engine will do."""


def edited(text, *edits):
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    return text


@pytest.fixture
def causes(write):
    """The cause of each of these words that changes."""

    def causes(text, words, *edits, extension="morph"):
        old = write(f"old.{extension}", text)
        new = write(f"new.{extension}", edited(text, *edits))
        changes = meteor_morph.compare([old, new], write("w.txt", "\n".join(words.split()))).changes
        return {change.word: change.cause for change in changes}

    return causes


def test_a_where_clause_is_its_rule_whatever_else_is_edited(causes):
    edits = ("p r s t }\n\n;; applies", "p r s }\n\n;; applies"), ("{ s x z }", "{ s z }")
    assert causes(RITCHIE, "visited limited boxes cats", *edits, extension="twolevel") == {
        "visited": "SPELLING 2 Gemination (new.twolevel:33)",
        "limited": "SPELLING 2 Gemination (new.twolevel:33)",
        "boxes": "Set S (new.twolevel:17)",
    }


def test_a_rule_and_a_setting_each_have_their_own_words(causes):
    edits = ("C U V Z", "C U V Z S"), ("(STEMS wordnet)", "(STEMS wordnet) (RANK COUNTS)")
    assert causes(PAPER, "used holdings ruled grass danced", *edits) == {
        "used": "AN 7 (new.morph:24)",
        **dict.fromkeys(["holdings", "ruled", "grass"], "(RANK COUNTS) (new.morph:8)"),
    }


@pytest.mark.parametrize(
    "variant",
    [
        PAPER.replace("($REV ($0 (S) E ($OR I O)) (1 2 4) Y END)", ""),
        "[RULESET] (INCLUDE old.morph) [AN] ($DROP 5)",
    ],
    ids=["copy", "variant"],
)
def test_a_removed_rule_says_so_and_shows_its_text(run, write, variant):
    rule = "($REV ($0 (S) E ($OR I O)) (1 2 4) Y END)"
    command = "compare", write("old.morph", PAPER), write("new.morph", variant), "-i", "-"
    said = run(*command, stdin="tries").stdout
    assert f"  AN 5, removed (old.morph:20): 1 word\n    was: {rule}\n    tries" in said
    (found,) = json.loads(run(*command, "--format", "jsonl", stdin="tries").stdout)["variants"]
    assert found["edits"] == [
        {
            "title": "AN 5",
            "action": "removed",
            "file": "old.morph",
            "line": 20,
            "before": rule,
            "after": None,
        }
    ]
    run(*command, "--html", "out.html", stdin="tries")
    assert f"was: {rule}" in Path("out.html").read_text("utf-8")


def test_a_deleted_row_is_not_taken_for_its_edited_neighbour(causes):
    edits = ('(ESS (n LOW) (CASE ESS) "FRML")', ""), ('"lle"', '"lla"')
    assert causes(FINNISH, "talona talolle talossa", *edits) == {
        "talona": "N.CASE ESS, removed (old.morph:72)",
        "talolle": "N.CASE ALL (new.morph:71)",
    }


def test_a_variant_edits_rows_as_a_copy_does(write):
    variant = '[RULESET] (INCLUDE old.morph)\n[SLOTS] ($DROP ESS)\n($REPLACE ALL (ALL ("lla")))'
    files = write("old.morph", FINNISH), write("new.morph", variant)
    changes = meteor_morph.compare(files, write("w.txt", "talona\ntalolle\ntaloon")).changes
    assert [change.cause for change in changes] == [
        "N.CASE ESS, removed (old.morph:72)",
        "N.CASE ALL (new.morph:3)",
    ]


def test_ablation_names_a_rule_and_not_its_first_copy(write):
    found = meteor_morph.ablate("ritchie", write("w.txt", "visited"))
    assert [own.rule.title for own in found if own.gained] == ["SPELLING 2 Gemination"]


def test_two_edits_that_work_only_together_are_both_named(causes):
    edits = ("(HISS s x)", "(HISS s x z)"), ("(quiz (N))", "(quiz (N)) (fez (N))")
    assert causes(PLURALS, "quizes fez fezes", *edits) == {
        "quizes": "set HISS (new.morph:2)",
        "fez": "entry fez (new.morph:11)",
        "fezes": "set HISS (new.morph:2) and entry fez (new.morph:11)",
    }


def test_a_rule_is_named_with_the_new_set_that_it_cannot_be_read_without(causes):
    edits = (
        ("(HISS s x)", "(HISS s x) (BUZZ HISS z) (IDLE q)"),
        ('(HISS "es"', '(BUZZ "es"'),
        ("(cat (N))", ""),
    )
    assert causes(PLURALS, "quizes cat", *edits) == {
        "quizes": "set BUZZ (new.morph:2) and AN 1 (new.morph:4)",
        "cat": "entry cat, removed (old.morph:9)",
    }


def test_a_rule_that_moves_is_one_edit(causes):
    rule = '(("ies" $>) (y (S)) END)\n'
    text = f"[AN]\n{rule}((s $>) ((S)) END)\n[MC] ((N) NIL ((S)) (N)) [LEXICON] (fly (N))"
    (cause,) = causes(text, "flies", (rule, ""), ("[MC]", f"{rule}[MC]")).values()
    assert cause in ("AN 1, moved (new.morph:2)", "AN 2, moved (new.morph:3)")


def test_the_edition_is_a_setting_like_any_other(causes):
    text = """[RULESET] (EDITION 2)
    [SLOTS] ($CHANGE ONE (a > e)) ($CHANGE TWO (e > i))
    (N (NUM (PL (s) ONE TWO)
    (XY (n))))
    [LEXICON] (ka (N))"""
    found = causes(text, "kis", ("(EDITION 2)", ""), ("(n)", "(m)"))
    assert found == {"kis": "(EDITION 2), removed (old.morph:1)"}


def test_a_class_that_reads_the_entries_otherwise_is_no_edit_of_theirs(causes):
    edits = ("($CLASS SOFT (j))", '($CLASS SOFT ("tj"))'), ("(son (N", "(sor (N")
    found = causes(NOUNS, "matju maju materi sna", *edits)
    assert found["sna"] == "entry son, removed (old.morph:22)"
    assert {found[word] for word in found.keys() - {"sna"}} <= {"N.SOFT (new.morph:5)"}


def test_entries_are_those_of_the_files_as_they_were_read(write):
    rules = write("a.morph", PLURALS.partition("[LEXICON]")[0])
    old = meteor_morph.load(rules, write("a.lex", "(cat (N))\n(dog (N))\n(mice (N ($OF cat (S))))"))
    new = meteor_morph.load(rules, write("a.lex", "(cow (N))\n(cat (N))"))
    changes = meteor_morph.compare([old, new], write("w.txt", "cats\ncows\ndogs\nmice")).changes
    assert {change.word: change.cause for change in changes} == {
        "cats": "entry mice, removed (a.lex:3)",
        "cows": "entry cow (a.lex:1)",
        "dogs": "entry dog, removed (a.lex:2)",
        "mice": "entry mice, removed (a.lex:3)",
    }


STEMS = ["".join(letters) for letters in product("bdgk", "aeiou", "lmnprt", "ab")]


def test_hundreds_of_entries_take_few_trials(causes, monkeypatch):
    monkeypatch.setattr(trials, "TRIALS", 40)
    entries = "".join(f"({stem} (N))\n" for stem in STEMS)
    words = " ".join([*(f"{stem}s" for stem in STEMS), "boxes"])
    found = causes(PLURALS, words, ("(quiz (N))\n", f"(quiz (N))\n{entries}"), (" s x", " s"))
    assert found.pop("boxes") == "set HISS (new.morph:2)"
    assert found == {f"{own}s": f"entry {own} (new.morph:{at})" for at, own in enumerate(STEMS, 12)}


def test_many_rules_are_told_apart_until_the_trials_run_out(causes, monkeypatch):
    endings = STEMS[:20]
    rules = "".join(f'($SAVE ("{ending}" $>) ((S)) END)\n' for ending in endings)
    comparison = PLURALS, " ".join(f"cat{own}" for own in endings), ("[MC]", f"{rules}[MC]")
    expected = {f"cat{own}": f"AN {at} (new.morph:{at + 3})" for at, own in enumerate(endings, 3)}
    assert causes(*comparison) == expected
    monkeypatch.setattr(trials, "TRIALS", 10)
    unknown = {cause for word, cause in causes(*comparison).items() if cause != expected[word]}
    assert unknown == {"some of 20 edits, which are too many to try"}


def test_a_new_row_of_a_dictionary_is_one_edit_with_its_count(dictionary):
    old = dictionary(PLURAL, "cat/S ox/S", name="old")
    more = PLURAL.replace("Y 2", "Y 4") + " | SFX S 0 en x | SFX S 0 z t"
    changes = meteor_morph.compare([old, dictionary(more, "cat/S ox/S", name="new")]).changes
    assert {change.word: change.cause for change in changes} == {
        "oxen": "SFX S 0 en x (new.aff:5)",
        "catz": "SFX S 0 z t (new.aff:6)",
    }


def test_a_dictionary_that_has_lost_its_count_has_not_lost_each_entry(dictionary, write):
    old, new = (dictionary(PLURAL, "cat/S ox/S", name=name) for name in ("old", "new"))
    write("new.dic", "cat/S\nox/S\n")
    changes = meteor_morph.compare([old, new]).changes
    assert {change.cause for change in changes} == {"the count of entries (new.dic:1)"}


def test_a_test_with_a_memory_names_the_edits_since_the_snapshot(write):
    rules, words = write("a.morph", PLURALS), write("w.txt", "cats\nboxes\n")
    meteor_morph.run_tests(rules, words, update=True, memory=(memory := {}))
    text = PLURALS
    for edit in ((" s x", " s"), ("(cat (N))", ""), ("(quiz", "(whiz")):
        text = edited(text, edit)
        result = meteor_morph.run_tests(write("a.morph", text), words, memory=memory)
    assert {own["word"]: own["cause"] for own in result.to_json() if "cause" in own} == {
        "boxes": "set HISS (a.morph:2)",
        "cats": "entry cat, removed (a.morph:9)",
    }


def test_the_trials_show_their_progress(write):
    new = edited(PLURALS, (" s x", " s"), ("(NUM PL)", "(NUM DU)"), ("(cat (N))", ""))
    told = []
    files = write("old.morph", PLURALS), write("new.morph", new)
    meteor_morph.compare(
        files, write("w.txt", "cats\nboxes"), progress=lambda *own: told.append(own)
    )
    assert {(0, 4), (9, 10)} <= set(told) and all(done <= total for done, total in told)


@pytest.mark.parametrize(
    ("name", "edits"),
    [
        ("turkish/nouns.morph", [("(DENTAL LOW n)", "(DENTAL n)"), ('("kk" > k', '("kk" > g')]),
        (
            "english/english.morph",
            [("\n[MC]", "((q) (k))\n[MC]"), ("\n[RD]", "\n[RD] ((N) (Q K))")],
        ),
        ("ritchie/ritchie.twolevel", [("{ s x z }", "{ s x }"), ("S:S y:i", "S:S")]),
    ],
)
def test_no_edit_gives_the_old_rules_and_all_the_new(name, edits):
    def said(rules):
        return list(map(str, (*rules.rules, *rules.ud, *rules.unimorph)))

    file = ROOT / "rulesets" / name
    main = file.with_stem(file.parent.name)
    old = describe(main)
    new = describe(main, {file: edited(file.read_text("utf-8"), *edits)})
    between = RuleEdits(notation_for(new).outlines(old, new))
    assert said(between.with_only(())) == said(old) != said(new)
    assert said(between.with_only(between.edits)) == said(new)


# ---- Beside an edit that moves nothing -----------------------------------------------------------

LATVIAN = """\
[RULESET] (EDITION 2) (HIDE CLASS)
[SETS] (PALATAL ž ļ)
[PATTERNS] (THEME (($BEHIND p) ā))
[SLOTS] (N
($CLASS BRALIS ("is"))
($CLASS TEVS (s))
($CLASS UPE (e))
(CASE $REQUIRED ($CLASSES (TEVS BRALIS UPE)
(NOM (s "is" e) (CASE NOM))
(GEN ("ja" "ja" "es") (CASE GEN))
(DAT ("am" "im" "ei") (CASE DAT))
(LOC (THEME ī THEME) (CASE LOC))))
(NEG $PREFIX
(NE ("ne") (POLARITY NEG))))
[SOUNDS] (SOFTEN
(d > ž + j)
(l > ļ + j))
(DROPJ (PALATAL + j > ""))
[LEXICON] (galds (N (CLASS TEVS))) (brālis (N (CLASS BRALIS))) (upe (N))
"""
HARMLESS = {
    "class": [("TEVS", "GALDS")],
    "slot": [("(CASE $", "(ENDING $")],
    "prefix": [("(NEG $", "(POL $")],
    "change": [("SOFTEN", "PALATALIZE")],
    "set": [("PALATAL", "SOFT")],
    "pattern": [("THEME", "LONG")],
    "new column": [
        ("(e))", "(e)) ($CLASS KINO (o))"),
        ("BRALIS UPE", "BRALIS UPE KINO"),
        (") (CASE ", " o) (CASE "),
    ],
    "swapped columns": [
        ("TEVS BRALIS", "BRALIS TEVS"),
        ('s "is" e', '"is" s e'),
        ('"am" "im"', '"im" "am"'),
        ("THEME ī", "ī THEME"),
    ],
}


@pytest.mark.parametrize("harmless", HARMLESS)
def test_a_new_name_or_column_takes_no_blame_and_hides_none(write, harmless):
    text = edited(LATVIAN, ('"ei"', '"ej"'), ("l > ļ", "l > l"), ('"ne"', '"na"'), ("ā))", "ē))"))
    text = edited(text, ("(CASE NOM)", "(CASE N)"))
    for old, new in HARMLESS[harmless]:
        assert old in text
        text = text.replace(old, new)
    words = write("w.txt", "upei\nbrāļa\nneupes\nupā\ngalds\ngalža")
    changes = meteor_morph.compare([write("old.morph", LATVIAN), write("new.morph", text)], words)
    found = {
        own.word: [(edit.action, edit.pos.line) for edit in own.edits] for own in changes.changes
    }
    lines = {"upei": 11, "brāļa": 17, "neupes": 14, "upā": 3, "galds": 9}
    assert found == {word: [("changed", line)] for word, line in lines.items()}


def test_two_edited_uses_of_a_renamed_set_are_told_apart(causes):
    text = edited(PLURALS, ("[MC]", '($SAVE (HISS "en" $>) (1 (S)) END)\n[MC]'))
    edits = ("HISS s", "SIB s"), ('HISS "es"', 'SIB "ez"'), ('HISS "en"', 'SIB "em"')
    assert causes(text, "boxes boxen", *edits) == {
        "boxes": "AN 1 (new.morph:4)",
        "boxen": "AN 3 (new.morph:6)",
    }


def test_a_two_level_rule_that_is_renamed_and_edited_shows_its_text_as_typed(write):
    new = edited(RITCHIE, ("\nGemination", "\nDoubling"), ("r s t }\n\n;; app", "r s }\n\n;; app"))
    files = write("old.twolevel", RITCHIE), write("new.twolevel", new)
    (change,) = meteor_morph.compare(files, write("w.txt", "visited")).changes
    assert change.cause == "SPELLING 2 Doubling (new.twolevel:33)"
    (edit,) = change.to_json()["edits"]
    assert edit["before"] in RITCHIE and edit["before"].endswith("r s t }")


def test_an_edited_row_is_named_under_a_new_flag(dictionary):
    old = dictionary("SFX D Y 2 | SFX D 0 je [^m] | SFX D 0 pje m", "boom/D", name="old")
    new = dictionary("SFX K Y 2 | SFX K 0 je [^m] | SFX K 0 je m", "boom/K", name="new")
    assert {own.cause for own in meteor_morph.compare([old, new]).changes} == {
        "SFX K Y 2 (new.aff:2) and SFX K 0 je m (new.aff:4) and entry boom (new.dic:2)"
    }


def test_a_line_is_removed_though_another_takes_its_place(causes):
    assert causes(LATVIAN, "galža", ("(d > ž", "(s > ž")) == {
        "galža": "SOFTEN d > ž, removed (old.morph:16)"
    }
    assert causes(PLURALS, "cats", ("($SAVE (s $>) ((S)) END)", '($REV ("ab") (k))')) == {
        "cats": "AN 2, removed (old.morph:5)"
    }


# ---- Entries -------------------------------------------------------------------------------------


def test_entries_of_one_stem_are_edits_of_their_own(causes, dictionary):
    text = edited(PLURALS, ("[LEX", "((V) NIL ((D)) (V))\n[LEX"), ("[MC]", "((d $>) ((D)))\n[MC]"))
    edits = ("(cat (N))", "(cat (N (KIND A)))"), ("(cat (V))", "")
    assert causes(f"{text}(cat (V))", "cats catd", *edits) == {
        "cats": "entry cat (new.morph:11)",
        "catd": "entry cat, removed (old.morph:14)",
    }
    old = dictionary(PLURAL, "Bill/S cat bill", name="old")
    new = dictionary(PLURAL, "Bill cat bill/S", name="new")
    changes = meteor_morph.compare([old, new]).changes
    assert {own.word: own.cause for own in changes}["bills"] == "entry bill (new.dic:4)"


@pytest.mark.parametrize("others", [6, 7, 8, 15, 63, 70])
def test_an_entry_does_not_take_the_blame_of_a_companion(dictionary, write, others):
    aff = "COMPOUNDFLAG C | SFX S Y 1 | SFX S 0 s ."
    stems = STEMS[:others]
    old = dictionary(aff, ["foo/C", "bar/C", *stems], name="old")
    new = dictionary(
        aff, ["foo/CS", "bar/C", *(f"{own}/S" for own in stems), "foo bar"], name="new"
    )
    words = write("w.tsv", "\n".join(["foobar", "foo bar", *(f"{own}s" for own in stems)]))
    change = meteor_morph.compare([old, new], words).changes[0]
    assert (change.word, change.cause) == ("foobar", f"entry foo bar (new.dic:{others + 4})")


def test_a_lexicon_that_only_one_side_has_is_one_edit(causes, write):
    write("a.lex", "(cat (N)) (dog (N))"), write("b.lex", "(cow (N))")
    write("copy.lex", "(cat (N))")
    text = "[RULESET] (STEMS a.lex)\n" + PLURALS.partition("[LEXICON]")[0]
    assert causes(text, "cats dogs cows", ("a.lex", "b.lex")) == {
        **dict.fromkeys(["cats", "dogs"], "STEMS a.lex, removed (old.morph:1)"),
        "cows": "STEMS b.lex (new.morph:1)",
    }
    assert causes(text, "cats dogs", ("a.lex", "copy.lex")) == {
        "dogs": "entry dog, removed (a.lex:1)"
    }


def test_the_default_lexicon_goes_with_the_first_entry(causes):
    text = PLURALS.partition("[LEXICON]")[0]
    assert causes(text, "tables zorps", ("[MC]", "[LEXICON] (zorp (N)) [MC]")) == {
        "tables": "the default lexicon, removed (old.morph)",
        "zorps": "entry zorp (new.morph:6)",
    }


# ---- Many rows of a dictionary -------------------------------------------------------------------


def table(endings, condition="."):
    return " | ".join(
        [f"SFX S Y {len(endings)}", *(f"SFX S 0 {own} {condition}" for own in endings)]
    )


@pytest.mark.parametrize("is_listed", [False, True])
@pytest.mark.parametrize("before", [table(["s"]), table([*STEMS[:200], "s"], "[^t]")], ids=len)
def test_each_of_hundreds_of_rows_is_named(dictionary, write, before, is_listed):
    old = dictionary(before, "cat/S", name="old")
    new = dictionary(table([*STEMS[:200], "s"]), "cat/S", name="new")
    expected = {
        f"cat{own}": f"SFX S 0 {own} . (new.aff:{at})" for at, own in enumerate(STEMS[:200], 3)
    }
    words = write("w.txt", "\n".join(expected)) if is_listed else None
    found = {own.word: own.cause for own in meteor_morph.compare([old, new], words).changes}
    assert expected.items() <= found.items()


def test_the_forms_of_one_row_are_tried_on_a_sample(dictionary, monkeypatch):
    monkeypatch.setattr(trials, "RUNS", 4 * 50)  # of 4 times 240 forms
    entries = [f"{stem}/S" for stem in STEMS]
    old = dictionary(table(["s", "y"]), entries, name="old")
    new = dictionary(table(["sh", "yh"]), entries, name="new")
    assert {own.word: own.cause for own in meteor_morph.compare([old, new]).changes} == {
        stem + ending: f"SFX S 0 {ending[0]}h . (new.aff:{line})"
        for ending, line in {"s": 3, "sh": 3, "y": 4, "yh": 4}.items()
        for stem in STEMS
    }
    monkeypatch.setattr(trials, "RUNS", 50)
    assert {own.cause for own in meteor_morph.compare([old, new]).changes} == {
        "some of 2 edits, which are too many to try"
    }


# ---- What programs and readers get ---------------------------------------------------------------


def test_the_rules_of_a_change_are_rules(write):
    def changes(text, words, *edits):
        new = meteor_morph.load(write("new.morph", edited(text, *edits)))
        return new, meteor_morph.compare(
            [write("old.morph", text), new], write("w.txt", words)
        ).changes

    new, (cats, boxes) = changes(PLURALS, "cats\nboxes", ("(s $>)", "(z $>)"), (" s x", " s"))
    word, _, _, _, _, _, rules, other_cause = cats
    assert (word, rules, other_cause) == ("cats", (new.ruleset.an[1],), "")
    assert (boxes.rules, boxes.other_cause) == ((), "set HISS (new.morph:2)")
    _, (upei,) = changes(LATVIAN, "upei", ('"ei"', '"ej"'))
    assert [(rule.title, rule.origin.column) for rule in upei.rules] == [
        ("N.CASE DAT of UPE", "UPE")
    ]


def test_the_report_has_all_of_a_removed_text_and_tells_its_traces_apart(run, write):
    rule = "($SAVE\n(s\n$>\n)\n(\n(S)\n)\nEND)"
    text = edited(PLURALS, ("($SAVE (s $>) ((S)) END)", rule))
    command = (
        "compare",
        write("a/x.morph", text),
        write("b/x.morph", text.replace(rule, "")),
        "-i",
        "-",
    )
    assert "and 2 more; --all" in run(*command, stdin="cats").stdout
    assert "END)" in run(*command, "--all", stdin="cats").stdout
    run(*command, "--html", "out.html", stdin="cats")
    page = Path("out.html").read_text("utf-8")
    assert "--all" not in page
    assert '["Before: a/x.morph (1)", "After: b/x.morph (2)"]' in page


# ---- Against brute force ------------------------------------------------------------------------
# Each line is one clause. A letter after ? may become another, and a line after ! may be deleted.

GRAMMARS = {
    "morph": """\
[RULESET]
!(RANK COUNTS)
!(HIDE KIND)
[SETS]
(HISS ?s ?t)
[PATTERNS]
(LINK (?a) (?e))
[AN]
!($FORK (HISS LINK ?s $>) (1 (S)) END)
!($SAVE (?s $>) ((S)) END)
!($SAVE (?e ?t $>) ((D)))
!($FORK (?t (D)) (1 ?e 2) END)
[MC]
!((N) NIL ((S)) (N (NUM PL)))
!((V) NIL ((D)) (V (KIND ?a)))
[RD]
!((N) (NUM ?s))
[LEXICON]
!(at (N (KIND ?a)) (V ($COUNT 2)))
!(ate (V) (N (KIND ?e)))
!(as (N (KIND ?t)))
!(as (V (KIND ?s)))
""",
    "slots.morph": """\
[RULESET] (EDITION 2)
[SETS]
(VOWEL ?a ?e)
[SLOTS]
($CHANGE SOFT (x > y)
!(?t > ?s)
)
(N (NUMBER (DU (x))
!(PL (?s) (NUM PL))
!(PC (?e) (NUM ?a) SOFT)
) (CASE (VOC (y))
!(ACC (?a) (CASE ACC))
!(GEN (?t) (CASE GEN) SOFT)
))
[SOUNDS] (JOIN (x + x > y)
!(VOWEL + ?a > ?t)
!(?s > ?t + ?s)
)
[LEXICON]
!(at (N (KIND ?a)))
!(se (N (KIND ?e)))
""",
    "twolevel": """\
Alphabet { a e s t }
Lexical Alphabet { + }
Default Pairs { +:0 }
Set H { ?s ?t }
!Insertion +:e <=> H:H --- s:s
!Elision e:0 <=> t:t --- +:0 ?a:a
Feature CAT { stem ending word }
Feature KIND { a e s t }
WHead { KIND }
Distinguished ((CAT word))
!(Bare ((CAT word)) -> ((CAT stem)))
!(Ended ((CAT word)) -> ((CAT stem)), ((CAT ending)))
!(at at ((CAT stem) (KIND ?a)) AT NIL)
!(ate ate ((CAT stem) (KIND ?e)) ATE NIL)
!(+s s ((CAT ending) (KIND ?s)) S NIL)
!(+a a ((CAT ending) (KIND ?t)) A NIL)
""",
    "aff": """\
!NEEDAFFIX N
!FORBIDDENWORD X
SFX S Y 2
SFX S 0 ?s [^?s]
SFX S 0 ?e?s ?s
SFX E Y 2
SFX E 0 ?e/S ?t
SFX E ?t ?a .
PFX P Y 1
PFX P 0 ?s .
----
5
!at/SEP po:?a
!at/E po:?t is:x
!as/SNP po:?e
!ate/X po:?s
!set/ES po:?t
""",
}
WORDS = ["".join(own) for size in (2, 3, 4) for own in product("aest", repeat=size)]


def mutated(line, dice):
    letters = [own.end() for own in re.finditer(r"\?", line)]
    if line.startswith("!") and (not letters or dice.random() < 0.4):
        return ""
    at = dice.choice(letters)
    return line[:at] + dice.choice("aest".replace(line[at], "")) + line[at + 1 :]


@pytest.mark.parametrize("notation", GRAMMARS)
@pytest.mark.parametrize(("size", "few", "seeds"), [(2, 8, 30), (5, 2, 6)], ids=["pairs", "blocks"])
def test_random_edits_are_blamed_as_brute_force_has_it(
    write, monkeypatch, notation, size, few, seeds
):
    """In blocks, a cause may be missed beside another, but none is false, and each word has one."""
    monkeypatch.setattr(experiments, "FEW", few)
    lines = GRAMMARS[notation].split("\n")
    editable = [at for at, line in enumerate(lines) if {"!", "?"} & set(line)]
    in_dic = lines.index("----") + 1 if "----" in lines else len(lines)
    words = write("w.txt", "\n".join(WORDS))

    def loaded(name, edits):
        text = "\n".join(edits.get(at, line) for at, line in enumerate(lines))
        rules, _, entries = re.sub("[!?]", "", text).partition("----\n")
        write(f"{name}.dic", entries)
        return meteor_morph.load(write(f"{name}.{notation}", rules.encode()))

    def outputs(edits):
        analyzer = loaded("between", edits)
        return {word: list(map(str, analyzer.analyze(word))) for word in WORDS}

    def line_of(edit):
        return edit.pos.line - 1 + (in_dic if edit.pos.source.name.endswith(".dic") else 0)

    def movers(word, under, backgrounds):
        """The edits that move the word when they are made beside one of these sets of others."""
        before, now = (own(under, key=len) for own in (min, max))
        seen = list if set(under[before][word]) == set(under[now][word]) else set  # only reordered?
        return {
            at
            for others in backgrounds
            for at in now - others
            if seen(under[others][word]) != seen(under[others | {at}][word])
        }

    sizes = set()
    for seed in range(seeds):
        dice = random.Random(seed)
        edits = {at: mutated(lines[at], dice) for at in dice.sample(editable, size)}
        subsets = [frozenset(own) for k in range(size + 1) for own in combinations(edits, k)]
        under = {own: outputs({at: edits[at] for at in own}) for own in subsets}
        moved = [word for word in WORDS if under[subsets[0]][word] != under[subsets[-1]][word]]
        changes = meteor_morph.compare([loaded("old", {}), loaded("new", edits)], words).changes
        assert [change.word for change in changes] == moved
        for change in changes:
            named = set(map(line_of, change.edits))
            possible = movers(change.word, under, subsets)
            assert named and named <= possible, (edits, change.word)
            assert named == possible or size > few, (edits, change.word)
            sizes.add(len(named))
    assert sizes >= {1, 2}
