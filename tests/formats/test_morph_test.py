"""morph-test's YAML as a vocabulary."""

import pytest
from conftest import ROOT

import meteor_morph
from meteor_morph import MorphError, MorphWarning
from meteor_morph.base.errors import Source
from meteor_morph.formats.vocabulary import parse_vocabulary

FINNISH = ROOT / "benchmarks" / "finnish" / "finnish.morph"
PLURALS = """
[AN] ($SAVE (s $>) ((S))) ($SAVE ("en" $>) ((S (OLD PLUS))))
[MC] ((N) NIL ($NEXT (S)) (N (NUM PL)))
[RD] ((N) (NUM SG))
[LEXICON] ((cat no on null) (N)) (ox (N (OLD PLUS)))
"""
TRANSDUCER = "0\t1\ta\ta\n1\t2\t+N\t@0@\n2\t3\t+Pl\ts\n2\t3\t+Pl\tz\n2\t3\t+Gen\ts\n3\n"


@pytest.fixture
def failing(write):
    """The lines that fail, of tests that start on line 3."""

    def failing(*tests, name="tests.yaml", ruleset=None):
        text = "Tests:\n  Nouns:\n" + "".join(f"    {test}\n" for test in tests)
        result = meteor_morph.run_tests(ruleset or write("a.morph", PLURALS), write(name, text))
        assert len(result.verdicts) >= len(tests)
        return [verdict.expectation.pos.line for verdict in result.with_status("failed")]

    return failing


def test_tags_match_in_any_order_and_case(failing):
    assert failing("cat+N+Pl: cats", "cat+pl+n: cats", "cat+S: cats", "cat<n><sg>: cat") == []
    assert failing("cat+N+Pl: cat", "cat+N+Du: cats", "cat+N+Pl: dogs") == [3, 4, 5]


def test_every_value_is_text_and_no_key_is_lost(failing):
    assert failing("no+N+Sg: no", "on+N+Sg: [on]", "null+N+Sg: null") == []
    assert failing("cat+N+Pl: cates", "cat+N+Pl: cats") == [3]


def test_all_and_only_the_listed_forms_are_generated(failing):
    assert failing("ox+N+Pl: [oxen, oxs]", "cat+N+Pl: [cats, ~caten]", "dog+N+Pl: []") == []
    assert failing("ox+N+Pl: oxen", "cat+N+Pl: ~cats", "cat+N+Sg: []", "~no+N+Pl: nos") == [
        3,
        4,
        5,
        6,
    ]


def test_the_name_chooses_the_direction(failing):
    assert failing("ox+N+Pl: oxen", name="a.ana.yaml") == []
    assert failing("ox+N+Pl: oxen", name="a.gen.yaml") == [3]


@pytest.mark.parametrize("name", ["a.ana.yaml", "a.gen.yaml"])
def test_an_affix_that_no_tag_asks_for_is_another_cell(failing, name):
    tests = "katu+N+Sg+Ine: kadussa", "katu+N+Sg+Ela: kadustakin", "katu+N+Ade+Kin+Sg: kadullakin"
    assert failing(*tests, name=name, ruleset=FINNISH) == [4]


def test_a_transducer_must_give_the_very_string(failing, write):
    tests = "a+N+Pl: [as, az]", "a+N+Gen: as", "a+N+PL: as", "a+Pl+N: as"
    assert failing(*tests, ruleset=write("a.att", TRANSDUCER)) == [5, 6]


def test_other_sections_are_named(write):
    path = write("a.yaml", "Config:\n  hfst:\n    Gen: x\nTests:\n  A:\n    cat+N+Pl: cats\n")
    with pytest.warns(MorphWarning, match="Config is not used"):
        assert meteor_morph.run_tests(write("a.morph", PLURALS), path).ok


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Tests:\n  A:\n    cat+N+Pl: [cats\n", r"a.yaml:4.*this is not YAML"),
        ("Tests:\n  A:\n\tcat+N+Pl: cats\n", r"a.yaml:3.*this is not YAML"),
        ("Tests:\n  A:\n    cat+N+Pl:\n", r"a.yaml:3.*has no form"),
        ("Tests:\n  cat+N+Pl: cats\n", r"a.yaml:2.*a key with a colon"),
        ("name: cat\n", "has no Tests"),
    ],
)
def test_a_fault_is_named_with_its_line(write, text, message):
    with pytest.raises(MorphError, match=message):
        meteor_morph.run_tests(write("a.morph", PLURALS), write("a.yaml", text.encode()))


def pairings_in(text):
    rows = parse_vocabulary(Source("t.yaml", text)).expectations
    return [(row.pairing.analysis, row.pairing.form, row.pos.line) for row in rows]


def test_merge_keys_bring_the_tests_that_a_group_lacks():
    text = (
        "Shared:\n"
        "  One: &one {a+N: a, b+N: b}\n"
        "  Two: &two {<<: *one, b+N: bb, c+N: c}\n"
        "Tests:\n"
        "  Own: {<<: [*one, *two], a+N: aa, '<<': less}\n"
    )
    assert pairings_in(text) == [
        ("a+N", "aa", 5),
        ("<<", "less", 5),
        ("b+N", "b", 2),
        ("c+N", "c", 3),
    ]


def test_a_group_that_merges_itself_is_an_error():
    with pytest.raises(MorphError, match=r"t\.yaml:2:8: error: this is merged into itself"):
        pairings_in("Tests:\n  One: &one {<<: *one}\n")
