"""A variant that was written for release 1.2 gets the rules of 1.2, and no other file does."""

import hashlib
from configparser import ConfigParser

import pytest
from conftest import ROOT

import meteor_morph
from meteor_morph.base.errors import MorphError
from meteor_morph.loading import describe

RULESETS = ROOT / "rulesets"
KEPT = sorted(RULESETS.glob("*/edition-1/*"))
RULE = '[AN] ($FORK ("xx" $>) (1) END)'


def edition(path):
    """Which of the two a file is given."""
    ruleset = describe(path)
    assert ruleset.problems == []
    bundled = [own.path for own in ruleset.sources if own.path.is_relative_to(RULESETS)]
    (is_kept,) = {own in KEPT for own in bundled}
    return 1 if is_kept else 2


def test_the_kept_rules_are_those_of_the_release():
    text = "".join(path.read_text("utf-8") for path in KEPT)
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == "85fcca4a42ab5553"


def test_the_package_holds_them():
    setup = ConfigParser(interpolation=None)
    setup.read(ROOT / "setup.cfg")
    patterns = setup["options.package_data"]["meteor_morph.rulesets"].split(", ")
    assert set(KEPT) <= {path for pattern in patterns for path in RULESETS.glob(pattern)}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", 2),
        ("(RANK ORDER) [LEXICON] (tuma (V)) [AN]", 2),
        (RULE, 1),
        ("[RD] ((V) (SEEN PLUS))", 1),
        ("[SETS] (MINE a b)", 1),
        ("($DROP 4)", 1),
        ("(EDITION 1)", 1),
        (f"(EDITION 2) {RULE}", 2),
        (f"{RULE} [RULESET] (EDITION 2)", 2),
    ],
)
def test_which_edition_a_variant_gets(write, text, expected):
    assert edition(write("mine.morph", f"[RULESET] (INCLUDE Swahili) {text}")) == expected


@pytest.mark.parametrize(
    ("outer", "inner", "expected"),
    [
        ("", "", 2),
        (RULE, "", 1),
        ("", RULE, 1),
        (f"(EDITION 2) {RULE}", "", 2),
        (f"(EDITION 2) {RULE}", RULE, 1),
        (RULE, f"(EDITION 2) {RULE}", 2),
    ],
)
def test_a_variant_of_a_variant(write, outer, inner, expected):
    write("inner.morph", f"[RULESET] (INCLUDE swahili) {inner}")
    assert edition(write("outer.morph", f"[RULESET] (INCLUDE inner.morph) {outer}")) == expected


def test_rules_in_a_file_that_is_included_later_count_too(write):
    write("later.morph", RULE)
    assert edition(write("mine.morph", "[RULESET] (INCLUDE swahili later.morph)")) == 1


@pytest.mark.parametrize("names", ["swahili old.morph", "old.morph swahili"])
def test_both_editions_at_once_are_refused(write, names):
    write("old.morph", f"[RULESET] (INCLUDE swahili) {RULE}")
    with pytest.raises(MorphError, match="both editions of swahili"):
        meteor_morph.load(write("mine.morph", f"[RULESET] (EDITION 2) (INCLUDE {names})"))


@pytest.mark.parametrize(
    ("path", "text"),
    [("turkish/nouns.morph", ""), ("swahili/swahili.morph", RULE), ("swahili", RULE)],
)
def test_a_bundled_file_may_be_named_by_its_path(write, path, text):
    included = (RULESETS / path).as_posix()
    assert edition(write("mine.morph", f'[RULESET] (INCLUDE "{included}") {text}')) == 1


def test_a_copy_that_release_1_2_made_keeps_to_its_own_files(write):
    for path in [*RULESETS.glob("spanish/*.lex"), *RULESETS.glob("spanish/edition-1/*")]:
        write(path.name, "(zapato (N))" if path.name == "rla-es.lex" else path.read_bytes())
    copy = meteor_morph.load("./spanish.morph")
    assert not any(own.path.is_relative_to(RULESETS) for own in copy.ruleset.sources)
    assert (bool(copy.analyze("zapatos")), bool(copy.analyze("botas"))) == (True, False)


@pytest.mark.parametrize("name", ["turkish", "spanish", "swahili"])
def test_the_editions_share_their_stems(write, name):
    kept = describe(write("mine.morph", f"[RULESET] (EDITION 1) (INCLUDE {name})"))
    assert kept.stems
    assert set(kept.stems) <= set(describe(RULESETS / name / f"{name}.morph").stems)


def test_the_first_edition_ranks_by_the_counts_of_its_release(rules, bundled):
    kept = rules("[RULESET] (EDITION 1) (INCLUDE spanish)")
    assert [found.stem for found in kept.analyze("sé")] == ["ser", "saber", "ser"]
    assert bundled("spanish").lemma("sé", pos="VERB") == "saber"


def test_an_old_rule_is_found_by_its_name(rules):
    variant = rules('[RULESET] (INCLUDE swahili) [PATTERNS] ($REPLACE M-OR-MW (M-OR-MW ("mu")))')
    assert (bool(variant.analyze("ninamupiga")), variant.analyze("ninampiga")) == (True, ())


def test_check_says_how_to_move_on(write):
    (finding,) = meteor_morph.check(write("mine.morph", "[RULESET]\n(INCLUDE swahili) ($DROP 1)"))
    assert (finding.code, finding.severity, finding.pos.line) == ("old-edition", "warning", 2)
    assert "(EDITION 2) under [RULESET] in mine.morph" in finding.hint
    staying = write("staying.morph", "[RULESET] (EDITION 1) (INCLUDE swahili) ($DROP 1)")
    assert meteor_morph.check(staying) == []
