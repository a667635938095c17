"""What a release promises: its files open, and its names stay."""

import json
import re
from pathlib import Path

import public_names
import pytest
from conftest import ROOT

import meteor_morph
from meteor_morph.notations.morph.notation import NOTATION
from meteor_morph.workbench.live import recovery

V1 = ROOT / "tests" / "fixtures" / "v1"
RELEASES = sorted(listing.parent.name for listing in V1.parent.glob("*/public.json"))


@pytest.mark.parametrize(
    ("release", "ruleset", "vocabulary"),
    [
        ("v1", "variant.morph", "everything.tsv"),
        ("v1", "everything.twolevel", "two-level.csv"),
        ("v1.1", "additions.morph", "additions.tsv"),
        ("v1.1", "learnt.morph", "learnt-words.tsv"),
        ("v1.1", "learnt.morph", "table.tsv"),
        ("v1.1", "small.aff", "small.tsv"),
        ("v1.1", "converted.morph", "small.tsv"),
        ("v1.2", "slots.morph", "slots.tsv"),
        ("v1.2", "compounds.aff", "compounds.tsv"),
        ("v1.2", "compounds.morph", "compounds.tsv"),
        ("v1.2", "joints.morph", "joints.tsv"),
        ("v1.3", "tables.morph", "tables.tsv"),
        ("v1.3", "italian.morph", "italian.tsv"),
        ("v1.3", "my-italian.morph", "my-italian.tsv"),
        ("v1.3", "learnt.morph", "learnt-words.tsv"),
        ("v1.3", "copied.morph", "copied.tsv"),
    ],
)
def test_the_files_of_a_release_give_their_snapshots(engine, release, ruleset, vocabulary):
    folder = V1.with_name(release)
    result = meteor_morph.run_tests(folder / ruleset, folder / vocabulary)
    assert result.snapshot and result.with_status("passed")
    assert (result.differences, result.with_status("failed"), result.errors) == ([], [], [])
    assert result.ok


@pytest.mark.parametrize(
    ("ruleset", "vocabulary"),
    [
        ("joints.morph", "changed.tsv"),
        ("cited.morph", "cited.tsv"),
        ("cited.morph", "cited.yaml"),
        ("cited.att", "cited.yaml"),
    ],
)
def test_the_other_vocabularies_of_release_1_2_pass(ruleset, vocabulary):
    folder = V1.with_name("v1.2")
    result = meteor_morph.run_tests(folder / ruleset, folder / vocabulary)
    assert result.with_status("passed") and result.ok


def test_unsaved_text_of_release_1_2_is_offered_back(write, monkeypatch):
    write("state/session/file.json", (V1.with_name("v1.2") / "unsaved.json").read_bytes())
    monkeypatch.setattr(recovery, "_root", lambda: Path("state"))
    (kept,) = recovery.left_behind(Path("mine.morph"), [])
    assert (kept.saved, kept.text) == ("[LEXICON]\n", "[LEXICON]\n(cat (N))\n")


def test_every_keyword_stands_in_a_sample():
    files = [*V1.parent.glob("*/*.morph"), *V1.parent.glob("*/*.lex")]
    written = {word for file in files for word in re.findall(r"[^\s()]+", file.read_text("utf-8"))}
    assert set(NOTATION.colours.completions) - written == set()


def test_a_meaning_of_release_1_1_is_read():
    parser = meteor_morph.ClauseParser(V1.with_name("v1.1") / "meanings.morph")
    (network,) = parser.interpret("John quaffs ale")
    assert (network.sense, network.implications[0].text) == ("quaff1", "John is merry")
    assert parser.counts["quaff1"] == (3, 2)


@pytest.fixture(params=RELEASES)
def promised(request):
    """What a release's first listing lacks is in a second, since neither is ever edited."""
    found = {"names": {}, "tuples": {}, "commands": {}}
    for listing in V1.with_name(request.param).glob("public*.json"):
        for part, entries in json.loads(listing.read_text("utf-8")).items():
            found[part] |= entries
    return found


def test_the_names_of_every_release_are_there_with_their_arguments(promised):
    faults = {}
    for path, old in promised["names"].items():
        if member := public_names.find(path):
            faults[path] = public_names.argument_faults(old, public_names.arguments(member))
        else:
            faults[path] = ["it is gone"]
    assert len(faults) > 200
    assert {path: found for path, found in faults.items() if found} == {}


@pytest.mark.parametrize("promised", RELEASES[RELEASES.index("v1.2") :], indirect=True)
def test_the_tuples_of_a_release_unpack_as_they_did(promised):
    """Before 1.2 some were shorter, and a tuple cannot have two lengths."""
    old = promised["tuples"]
    assert len(old) > 30
    for path, tuples in old.items():
        today = public_names.tuple_fields(public_names.find(path))
        assert [fields for fields in today if fields in tuples] == tuples, path


def test_the_commands_of_every_release_are_there_with_their_flags(promised):
    today = public_names.commands()
    assert len(promised["commands"]) > 15
    for command, old in promised["commands"].items():
        assert set(old["takes"]) - set(today[command]["takes"]) == set(), command
        assert set(today[command]["needs"]) - set(old["needs"]) == set(), command


@pytest.mark.parametrize(
    ("new", "fault"),
    [
        ("word=None pos=None guess=False * depth=2 jobs=1", None),
        ("word pos=None jobs=1", None),
        ("word pos=None", "jobs is gone"),
        ("word guess=False pos=None * jobs=1", "the order has changed"),
        ("word * pos=None jobs=1", "the order has changed"),
        ("word pos=None * jobs=2", "the default of jobs has changed"),
        ("word pos * jobs=1", "the default of pos has changed"),
        ("word pos=None * depth jobs=1", "depth is new and has no default"),
    ],
)
def test_which_changes_of_arguments_break_a_call(new, fault):
    faults = public_names.argument_faults(["word", "pos=None", "*", "jobs=1"], new.split())
    assert faults == ([fault] if fault else [])


def test_the_names_of_this_release_are_stored():
    major, minor, _ = meteor_morph.__version__.split(".")
    assert {"v1", "v1.1", "v1.2", f"v{major}.{minor}"} <= set(RELEASES)


def test_each_makes_an_analysis_for_each_reading():
    found = meteor_morph.load("english").analyze("cats")
    assert meteor_morph.Analysis.each("cats", "cat", [one.reading for one in found]) == found
