"""``compare old.aff new.aff``: the forms gained and lost, by the line that causes it."""

import json
import random

import pytest
import random_dictionaries
from dictionaries import PLURAL, written

import meteor_morph

pytestmark = pytest.mark.filterwarnings("ignore::meteor_morph.MorphWarning")

AFF = f"{PLURAL} | SFX E Y 1 | SFX E 0 er/S . | PFX R Y 1 | PFX R 0 re . | NEEDAFFIX N"
ENTRIES = "cat/S box/S play/ER city/S"


def causes(result):
    found = {}
    for change in result.changes:
        sign = {"gained": "+", "lost": "-"}.get(change.kind, "~")
        place = " ".join(str(rule.pos) for rule in change.rules)
        found.setdefault(place, set()).add(sign + change.word)
    return {place: " ".join(sorted(words)) for place, words in found.items()}


@pytest.mark.parametrize(
    ("edit", "entries", "expected"),
    [
        (("[^y]", "[^xy]"), ENTRIES, {"new.aff:3": "-boxs"}),
        (
            ("0 s [^y]", "0 z [r]"),
            "play/ER",
            {"new.aff:3": "+playerz +replayerz", "old.aff:3": "-players -replayers"},
        ),
        (("er/S", "er"), ENTRIES, {"new.aff:6": "-players -replayers"}),
        (("PFX R Y", "PFX R N"), ENTRIES, {"new.aff:7": "-replayer -replayers"}),
        (("NEEDAFFIX N", "NEEDAFFIX R"), ENTRIES, {"new.aff:9": "-play"}),
        (("SFX E Y 1", "SFX E Y 2"), "play/E", {"new.aff:5": "-player -players"}),
        (("NEEDAFFIX N", "NEEDAFFIX N | TRY abc"), ENTRIES, {}),
    ],
)
def test_a_changed_line(dictionary, edit, entries, expected):
    old = dictionary(AFF, entries, name="old")
    new = dictionary(AFF.replace(*edit), entries, name="new")
    result = meteor_morph.compare([old, new])
    assert causes(result) == expected and result.scopes[0].is_whole_language


def test_entries_and_aliases(dictionary):
    aff = f"AF 2 | AF S | AF R | {AFF.replace('er/S', 'er/1')}"
    old = dictionary(aff, "cat/1 dog/1 cow play/2", name="old")
    new = dictionary(aff.replace("AF R", "AF RE"), "dog pig/1 cow play/2", name="new")
    assert causes(meteor_morph.compare([old, new])) == {
        "old.dic:2": "-cat -cats",
        "new.dic:2": "-dogs",
        "new.dic:3": "+pig +pigs",
        "new.aff:4": "+player +players +replayer +replayers",
    }


def test_compounds_are_a_sample_and_that_is_said(dictionary, run):
    entries = "sun/C hat/C box/C"
    dictionary("COMPOUNDFLAG C", entries, name="old")
    pattern = "CHECKCOMPOUNDPATTERN 1 | CHECKCOMPOUNDPATTERN n h"
    dictionary(f"COMPOUNDFLAG C | {pattern}", entries, name="new")
    said = run("compare", "old.aff", "new.aff").stdout
    assert "CHECKCOMPOUNDPATTERN n h (new.aff:4): 1 word\n    sunhat" in said
    assert "a sample of" in said


def test_no_form_of_a_mutant_is_missed(write):
    def loaded(name, text):
        return meteor_morph.load(written(write, text, random_dictionaries.ENTRIES, name))

    def forms(analyzer):
        return {form.word for stem in analyzer.lexicon.lemmas() for form in analyzer.generate(stem)}

    old = loaded("old", random_dictionaries.SOUND)
    seen = 0
    for seed in range(25):
        new = loaded("new", random_dictionaries.mutant(random.Random(seed)))
        words = forms(old) | forms(new)
        differing = {word for word in words if bool(old.analyze(word)) != bool(new.analyze(word))}
        result = meteor_morph.compare([old, new], accepted_only=True)
        assert differing <= set(result.words) and all(own.rules for own in result.changes), seed
        seen += bool(differing)
    assert seen > 10


def test_accepted_compares_the_verdicts_of_any_two_rule_sets(dictionary, write, run):
    dictionary(PLURAL, "cat/S dog")
    rules = "[AN] ($SAVE (S $>) ((PL)) END) [MC] ((N) NIL ((PL)) (N)) [LEXICON] ((cat dog) (N))"
    write("mine.morph", rules)
    write("words.txt", "cat\ncats\ndogs\n")
    for more in (("-i", "words.txt"), ()):
        said = run("compare", "t.aff", "mine.morph", "--accepted", "--format", "jsonl", *more)
        assert [json.loads(line)["word"] for line in said.stdout.splitlines()] == ["dogs"]


def test_accepted_over_the_whole_language(write, run):
    pytest.importorskip("pynini")
    rules = "[AN] ($SAVE (S $>) ((PL)) END) [MC] ((N) NIL ((PL)) (N)) [LEXICON] (cat (N))"
    write("old.morph", rules)
    write("renamed.morph", rules.replace("PL", "S"))
    write("new.morph", rules.replace("PL", "S") + " (dog (V))")
    same = run("compare", "old.morph", "renamed.morph", "--accepted")
    assert (same.stdout.partition(": ")[2], same.exit_code) == ("the same words\n", 0)
    assert meteor_morph.compare(["old.morph", "new.morph"], accepted_only=True).words == ["dog"]
