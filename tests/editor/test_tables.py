"""The editor and the page know slots, rows, classes and sound changes, across files."""

import re
from pathlib import Path

import pytest

import meteor_morph
from meteor_morph import MorphError
from meteor_morph.assistance import hover, names
from meteor_morph.assistance.checked import Checked
from meteor_morph.assistance.places import Cursor, Places
from meteor_morph.loading import describe
from meteor_morph.notations.morph.notation import NOTATION

FILES = {
    "base.morph": """\
[RULESET] (EDITION 2) (STEMS stems.lex)
[SETS] (OBLIQUE (GEN) (LOC))
[SLOTS]
(N ($CLASS ROSA (a)) ($CLASS REX (x) ($ELSE ROSA))
  (CASE $REQUIRED
    ($CLASSES (ROSA REX)
      (NOM (a x) (CASE NOM))
      (GEN ("ae" "is") (CASE GEN))
      (LOC (e -) (CASE LOC)))
    (VOC NOM (CASE VOC))
    (DIM ("ul") ($BECOMES ADJ ROSA)))
  (CLITIC (QUE ("que") ($IF (N.CASE GEN)))))
(ADJ ($CLASS ROSA (a))
  (CASE $REQUIRED ($CLASSES (ROSA) (FEM (a)))))
[SOUNDS]
(VOICE (g + e > i))
(DROP (a + a > ""))
""",
    "main.morph": """\
[RULESET] (EDITION 2) (INCLUDE base.morph)
[SLOTS]
($AFTER N.LOC (ESS ("na" "na") (CASE ESS)))
($REPLACE N.CASE.VOC (VOC (o) (CASE VOC)))
($REPLACE N.REX ($CLASS REX (x) ($ELSE ROSA)))
($AFTER CLITIC (LAST (NE ("ne"))))
[SOUNDS]
($REPLACE DROP (DROP (a + a > e)))
[LEXICON]
(lex (N ($STEM leg GEN (LOC))))  ; ($STEM leg GEN)
""",
    "stems.lex": """\
(rosa (N))
(rex (N ($STEM "reg" OBLIQUE ESS)))
(rosai (N (CASE GEN) ($ALSO rosa (GEN))))
""",
}


@pytest.fixture
def roots(write):
    for name, text in FILES.items():
        write(name, text)
    description = describe(Path("main.morph"))
    assert not description.problems
    return [Checked(description, [], None)]


def cursor_at(file, marked):
    """The | in a stretch of the file marks the cursor."""
    before = FILES[file][: FILES[file].index(marked.replace("|", "")) + marked.index("|")]
    return Path(file).resolve(), Cursor(before.count("\n"), len(before.rpartition("\n")[2]))


def mentions(roots, file, marked):
    return names.same_name(roots, *cursor_at(file, marked), Places({}))


def lines_of(found):
    return " ".join(sorted(f"{own.pos.source.name[0]}{own.pos.line:02}" for own in found))


@pytest.mark.parametrize(
    ("file", "marked", "defined", "used"),
    [
        ("base.morph", "(RO|SA REX)", "b04", "b04 b06 m05"),
        ("base.morph", "ADJ RO|SA", "b13", "b11 b14"),
        ("main.morph", "N.RE|X", "b04 m05", "b06 m05"),
        ("main.morph", "N.CA|SE", "b05", "b12 m04"),
        ("main.morph", "CLI|TIC", "b12", "m06"),
        ("main.morph", "LA|ST", "m06", ""),
        ("main.morph", "N.LO|C", "b09", "b02 m03 m10"),
        ("main.morph", "CASE.VO|C", "b10 m04", "m04"),
        ("main.morph", "leg G|EN", "b08", "b02 b12 m10 s03"),
        ("stems.lex", "OBL|IQUE", "b02", "s02"),
        ("stems.lex", "E|SS", "m03", "s02"),
        ("main.morph", "REPLACE DR|OP", "b17 m08", "m08"),
    ],
)
def test_a_name_is_found_and_renamed_everywhere(roots, file, marked, defined, used):
    found = mentions(roots, file, marked)
    assert lines_of(own for own in found if own.defines) == defined
    assert lines_of(own for own in found if not own.defines) == used

    def paradigms():
        analyzer = meteor_morph.load("main.morph")
        return [{form.word for form in analyzer.generate(own)} for own in ("rosa", "rex", "lex")]

    before = paradigms()
    for path, text in names.renamed(roots, found, "NEW", Places({})).items():
        path.write_text(text)
    assert paradigms() == before and all(before)
    assert not describe(Path("base.morph")).problems


@pytest.mark.parametrize(
    ("marked", "new", "said"),
    [
        ("(RO|SA REX)", "rex", "is taken"),
        ("(G|EN (", "LOC", "is taken"),
        ("(G|EN (", "OBLIQUE", "is taken"),
        ("(Q|UE", "CLITIC", "with the name CLITIC|would change"),
        ("(VO|ICE", "CLITIC", "with the name CLITIC|would change"),
        ("(CASE N|OM)", "NEW", "only the names"),
    ],
)
def test_a_name_that_would_be_mistaken_is_refused(roots, marked, new, said):
    with pytest.raises(MorphError, match=said):
        found = names.renamable(roots, *cursor_at("base.morph", marked), Places({}))
        names.renamed(roots, found, new, Places({}))


def test_completion_has_the_names_and_the_keywords(roots):
    found = names.completions(roots, NOTATION.colours)
    kinds = [found[name] for name in ("REX", "ADJ.ROSA", "CLITIC", "N.ESS", "VOICE")]
    assert kinds == ["class of N", "class of ADJ", "slot of N", "affix", "SOUNDS"]
    assert {"[SOUNDS]", "EDITION", "$CLASS", "$CLASSES", "$ALSO", "$STEM"} <= found.keys()


@pytest.mark.parametrize(
    ("marked", "shown"),
    [
        ("RE|X)", ["N.REX: ($CLASS REX (x) ($ELSE ROSA))", 'NOM "x"', 'GEN "is"', 'LOC "e"']),
        ("(G|EN (", ["N.CASE GEN (CASE GEN)", 'ROSA "ae"', 'REX "is"']),
        ("(CLI|TIC", ["N.CLITIC: an optional suffix, slot 2 of 3 from the stem", "QUE"]),
        ("(VO|ICE", ["VOICE: sound change 1 of 2", "(g + e > i)"]),
    ],
)
def test_hover_shows_the_part_as_the_variant_has_it(roots, marked, shown):
    text = hover.name_hover(roots, *cursor_at("base.morph", marked), Places({}))
    assert [" ".join(line.split()) for line in text.splitlines()][:4] == shown


@pytest.mark.parametrize("file", ["base.morph", "main.morph"])
def test_a_file_that_lacks_any_one_word_gives_no_traceback(roots, file):
    path, cursor = cursor_at(file, "(CASE V|OC)")
    for word in re.finditer(r"[^\s()]+", FILES[file]):
        places = Places({path: word.string[: word.start()] + word.string[word.end() :]})
        broken = [Checked(describe(Path("main.morph"), places.unsaved), [], None)]
        assert all(own.pos.line for own in names.same_name(broken, path, cursor, places))
