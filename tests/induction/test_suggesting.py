import itertools
import json
from pathlib import Path

import pytest
import strategies
from conftest import morphemes
from hypothesis import given, settings
from hypothesis import strategies as st

import meteor_morph
from meteor_morph.induction.suggesting.placing import Places
from meteor_morph.induction.suggesting.splices import spliced
from meteor_morph.workbench.drafts import Draft

RULES = """
; My verbs
[SETS]
(CON b c d f g h k l m n p r s t v w x y z)

[AN]
; walked → walk
($SAVE ("ed" $>) ((ED)) STEM)
($SAVE ("ing" $>) ((ING)) STEM END)
; hoped → hope
(STEM $FORK (($OR p k) ($OR (ED) (ING))) (1 e 2) END)  ; not yet loved
($FORK (i (ED) ($STEM (SOFT PLUS))) (y 2) END)

[MC]
((V) NIL ($NEXT (ED)) (V (TNS PST)))
((V) NIL ($NEXT (ING)) (V (TNS PART)))

[LEXICON]
((walk hope stop rob plan beg drum go cry love move save give live dive cave wave) (V))
((cat dog) (N))
"""


@pytest.fixture
def suggest(write):
    write("mine.morph", RULES)

    def suggest(rows, ruleset="mine.morph", **options):
        write("rows.tsv", "".join(row.replace(" ", "\t", 2) + "\n" for row in rows.split("; ")))
        return meteor_morph.suggest(ruleset, "rows.tsv", **options)

    return suggest


def first_lines(result):
    return [
        (s.kind, s.text.splitlines()[s.text[0] == ";"].partition("  ;")[0])
        for s in result.suggestions
    ]


def test_each_kind_of_row_gets_the_smallest_edit(suggest):
    rows = "blorped blorp+(ED); cried cry+(ED); went go+(ED); walked walk+(ED)"
    assert sorted(first_lines(suggest(rows))) == [
        ("entry", "(blorp (V))"),
        ("irregular", "(went (V ($OF go (ED))))"),
        ("mark", "(cry (V $AMEND (SOFT PLUS)))"),
    ]
    assert Path("mine.morph").read_text() == RULES.lstrip()


def test_one_rule_serves_the_doubled_consonants_and_others_of_their_kind(suggest):
    rows = "stopped stop+(ED); robbed rob+(ED); planning plan+(ING)"
    assert first_lines(suggest(rows)) == [("rule", "($FORK (CON 1 ($OR (ED) (ING))) (1 3) END)")]
    assert not suggest(rows, apply=True).suggestions
    analyzer = meteor_morph.load("mine.morph")
    assert [morphemes(analyzer, w) for w in ("begged", "drumming", "hoped")] == [
        ["beg+(ED)"],
        ["drum+(ING)"],
        ["hope+(ED)"],
    ]
    assert meteor_morph.check("mine.morph") == []


def test_a_rule_that_lacks_one_letter_is_widened(suggest):
    rows = "; ".join(f"{verb}d {verb}+(ED)" for verb in ("love", "move", "save", "live"))
    (applied,) = suggest(rows + "; loving love+(ING)", apply=True).applied
    assert applied.kind == "widening" and "(($OR P K V) ($OR (ED)" in Path("mine.morph").read_text()


def test_a_new_affix_gets_both_of_its_rules(suggest):
    suggest("cats cat+(S) (N (NUM PL)); dogs dog+(S) (N (NUM PL))", apply=True)
    analyzer = meteor_morph.load("mine.morph")
    assert [str(each) for each in analyzer.analyze("dogs")] == ["dog+(S) (N (NUM PL))"]
    assert not analyzer.analyze("walks")


def test_what_breaks_a_row_or_the_snapshot_is_shown_and_not_applied(suggest, write):
    rows = "blorped blorp+(ED); blorping"
    write("rows.tsv", "blorped\tblorp+(ED)\nblorping\n")
    meteor_morph.run_tests("mine.morph", "rows.tsv", update=True)
    result = suggest(rows, apply=True)
    assert (result.applied, result.written) == ([], [])
    assert [(each.mends, each.breaks) for each in result.suggestions] == [
        (("blorped",), ("blorping",))
    ]


def test_a_file_keeps_its_comments_its_encoding_and_its_line_ends(suggest, write):
    text = RULES.replace("My verbs", "Mes ve\u0301rbes, l’un").lstrip()
    write("mine.morph", text.replace("\n", "\r\n").encode("utf-16"))
    suggest("blorped blorp+(ED)", apply=True)
    saved = Path("mine.morph").read_bytes().decode("utf-16")
    assert saved == (text + "(blorp (V))  ; blorped\n").replace("\n", "\r\n")


def test_entries_go_to_the_users_own_lexicon(suggest, write):
    write("mine.lex", "(walk (V))")
    suggest("blorped blorp+(ED)", lexicons="mine.lex", apply=True)
    assert Path("mine.lex").read_text() == "(walk (V))\n(blorp (V))  ; blorped"


def test_a_bundled_set_gets_a_variant_which_is_not_overwritten(suggest):
    rows = "stopped stop+(D); robbed rob+(D); falling fall+(ING); called call+(D); cats cat+(S)"
    assert [path.name for path in suggest(rows, "chapin-norton", apply=True).written] == [
        "my-chapin-norton.morph"
    ]
    assert meteor_morph.run_tests("my-chapin-norton.morph", "rows.tsv").ok
    with pytest.raises(meteor_morph.MorphError, match="this file exists"):
        suggest(rows, "chapin-norton", apply=True)


def test_a_variant_names_rules_by_the_numbers_of_what_it_includes(suggest, write):
    write("cut.morph", "[RULESET] (INCLUDE chapin-norton) [AN] ($DROP 10)")
    suggest("cities city+(S); tried try+(D); flies fly+(S)", "cut.morph", apply=True)
    assert morphemes(meteor_morph.load("cut.morph"), "ponies") == ["pony+(S)"]


def test_a_paradigm_table_gets_the_mark_that_a_lemma_needs(suggest):
    result = suggest("zıhhat N;ACC(SG) zıhhati; zıhhat N;DAT(SG) zıhhate", "turkish")
    assert first_lines(result) == [("entry", "(zıhhat (N (HARMONY FRONT)))")]


def test_a_hunspell_entry_gets_its_flag(suggest, write):
    write("t.aff", "SFX S Y 1\nSFX S 0 s .\n"), write("t.dic", "2\ncat/S\ndog\n")
    suggest("dogs dog+(S); cows cow+(S)", "t.aff", apply=True)
    assert Path("t.dic").read_text() == "2\ncat/S\ndog/S\ncow/S\n"


def test_the_command(suggest, run, write):
    suggest("blorped blorp+(ED)")
    result = run("suggest", "rows.tsv", "-r", "mine.morph", "--format", "jsonl")
    line = json.loads(result.stdout)
    assert (result.exit_code, line["file"], line["mends"], line["breaks"]) == (
        1,
        "mine.morph",
        ["blorped"],
        [],
    )
    assert run("suggest", "rows.tsv", "-r", "mine.morph", "--apply").exit_code == 0
    write("list.txt", "cats\n")
    assert "no row says what it expects" in run("suggest", "list.txt").stderr
    assert "does not write two-level rules" in run("suggest", "rows.tsv", "-r", "ritchie").stderr


def test_the_irregular_forms_of_a_new_stem_list_it_once(suggest):
    suggest("brought bring+(ED); bringging bring+(ING)", apply=True)
    assert Path("mine.morph").read_text().count("(bring (V))") == 1
    assert meteor_morph.run_tests("mine.morph", "rows.tsv").ok


@pytest.mark.parametrize("text", ["", "[LEXICON] (ev (N))"])
def test_a_file_with_no_rules_gets_its_first(suggest, write, text):
    write("mine.morph", text)
    suggest("kediler kedi+(PL) (N (NUM PL)); gözler göz+(PL) (N (NUM PL))", apply=True)
    assert meteor_morph.run_tests("mine.morph", "rows.tsv").ok


@settings(max_examples=25)
@given(
    strategies.rule_file(loops=False),
    st.lists(
        st.tuples(
            strategies.words, st.sampled_from(["a+(S)", "ab+(S)", "(P)+b", "(P)+a+(D)", "b", "-"])
        ),
        min_size=1,
        max_size=4,
        unique_by=lambda row: row[0].lower(),
    ),
)
def test_what_is_applied_mends_what_it_says_and_breaks_nothing(suggest, write, text, rows):
    def passing():
        verdicts = meteor_morph.run_tests("mine.morph", "rows.tsv").with_status("passed")
        return {each.expectation.word for each in verdicts}

    write("mine.morph", text + "\n[RULESET] (STEMS)")
    write("rows.tsv", "".join(f"{word}\t{expected}\n" for word, expected in rows))
    before, result = passing(), meteor_morph.suggest("mine.morph", "rows.tsv", apply=True)
    assert passing() >= before | {word for each in result.applied for word in each.mends}


def test_of_two_edits_for_the_same_rows_the_narrower_is_preferred(suggest):
    """To widen the rule would also let in *loving*, which no row asks for."""
    rows = "; ".join(f"{verb}d {verb}+(ED)" for verb in ("love", "move", "save", "live"))
    (found,) = suggest(rows).suggestions
    assert (found.kind, found.to_json()["new_forms"]) == ("rule", 8)


def test_of_two_entries_the_one_with_fewer_forms_is_preferred(write, run):
    write(
        "a.morph",
        """
        [AN] ($FORK (s $>) ((S)) END) ($FORK ("ed" $>) ((ED)) END)
        [MC] ((V) NIL ((S)) (V)) ((V) NIL ((ED)) (V)) ((N) NIL ((S)) (N))
        [LEXICON] ((walk talk jump) (V)) (dog (N))
        """,
    )
    output = run("suggest", write("a.tsv", "cats\tcat+(S)\n"), "-r", "a.morph").stdout
    assert "+(cat (N))" in output and "lets in 2 new forms" in output


PLURAL = "[AN]\n($FORK (s $>) (%s))\n[MC]\n(%s NIL ((S)) (N (NUM PL)))\n[LEXICON]\n%s\n"


def stems(count):
    letters = itertools.product("bdgklmnprt", "aeiou", "bdgklmnprt", "aeiou")
    return ["".join(stem) for stem in itertools.islice(letters, count)]


def plurals(count):
    return "; ".join(f"{stem}s {stem}+(S)" for stem in stems(count))


def test_many_missing_stems_get_entries_and_no_rule_in_linear_work(suggest, write, monkeypatch):
    analyze = meteor_morph.Analyzer.analyze
    calls = []
    monkeypatch.setattr(
        meteor_morph.Analyzer, "analyze", lambda *a, **k: calls.append(1) or analyze(*a, **k)
    )
    work = []
    for count in (310, 620):
        write("mine.morph", PLURAL % ("(S)", "(N)", "(dog (N))"))
        calls.clear()
        applied = suggest(plurals(count), apply=True).applied
        assert [edit.kind for edit in applied] == ["entry"] * count
        work.append(len(calls))
    assert work[1] < 2.2 * work[0]


@pytest.mark.parametrize(
    ("affix", "test", "cause"),
    [
        ("(S)", "(N (COUNT PLUS))", "MC 1 (mine.morph:4) refuses"),
        ("(S (CUONT PLUS))", "(N)", "CUONT"),
    ],
)
def test_a_dozen_rows_with_one_cause_get_no_entries(suggest, write, run, affix, test, cause):
    def kinds(count):
        entries = f"(({' '.join(stems(count))}) (N))"
        write("mine.morph", PLURAL % (affix, test, entries))
        return {found.kind for found in suggest(plurals(count)).suggestions}

    assert kinds(3) == {"mark"}
    assert kinds(12) <= {"rule"}
    output = run("suggest", "rows.tsv", "-r", "mine.morph").stdout
    assert output.startswith("12 words fail for one cause") and cause in output.split("\n")[0]


def test_a_dozen_irregular_forms_are_listed(suggest, write):
    forms = dict(zip(stems(12), ("x" * n + "y" + "qz"[n % 2] * n for n in range(12)), strict=True))
    write("mine.morph", PLURAL % ("(S)", "(N)", f"(({' '.join(forms)}) (N))"))
    result = suggest("; ".join(f"{form} {stem}+(S)" for stem, form in forms.items()))
    assert [found.kind for found in result.suggestions] == ["irregular"] * 12


def test_a_hunspell_entry_is_found_by_its_whole_word(suggest, write):
    write("a.aff", "SFX S Y 1\nSFX S 0 s .\nSFX M Y 1\nSFX M 0 m .\n")
    dictionary = write("a.dic", "3\nice cream/S\ncat/M\tpo:noun\nkm\\/h\n")
    suggest("ices ice+(S); cats cat+(S); km/hs km/h+(S)", "a.aff", apply=True)
    assert dictionary.read_text() == "3\nice cream/S\ncat/MS\tpo:noun\nkm\\/h/S\nice/S\n"


def test_a_first_rule_in_a_variant_keeps_the_edition_that_it_had(write):
    write("mine.morph", "[RULESET]\n(INCLUDE swahili)\n")
    draft = Draft(Path("mine.morph").resolve(), [])
    places = Places(draft, draft.description)
    splices = places.keeping_the_edition((places.last("RD", "((V) (MARK PLUS))\n"),))
    edited = draft.with_texts(spliced(draft, splices)).description
    assert edited.problems == []
    assert [own.path for own in edited.sources] == [own.path for own in draft.description.sources]
    assert Places(draft, edited).keeping_the_edition(()) == ()
