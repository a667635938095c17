"""What a release promises: its files open, and its names stay."""

import configparser
from collections import Counter

import pytest
from conftest import ROOT

import meteor_morph

V1 = ROOT / "tests" / "fixtures" / "v1"


@pytest.mark.parametrize(
    ("ruleset", "vocabulary"),
    [("variant.morph", "everything.tsv"), ("everything.twolevel", "two-level.csv")],
)
def test_the_files_of_release_1_give_their_snapshots(engine, ruleset, vocabulary):
    result = meteor_morph.run_tests(V1 / ruleset, V1 / vocabulary)
    assert result.snapshot and result.with_status("passed")
    assert (result.differences, result.with_status("failed"), result.errors) == ([], [], [])


@pytest.mark.parametrize(
    ("ruleset", "vocabulary"),
    [
        ("additions.morph", "additions.tsv"),
        ("learnt.morph", "learnt-words.tsv"),
        ("learnt.morph", "table.tsv"),
        ("small.aff", "small.tsv"),
        ("converted.morph", "small.tsv"),
    ],
)
def test_the_files_of_release_1_1_give_their_snapshots(engine, ruleset, vocabulary):
    folder = V1.with_name("v1.1")
    result = meteor_morph.run_tests(folder / ruleset, folder / vocabulary)
    assert result.snapshot and result.with_status("passed") and result.ok


def test_the_slots_of_release_1_2_give_their_snapshot(engine):
    folder = V1.with_name("v1.2")
    result = meteor_morph.run_tests(folder / "slots.morph", folder / "slots.tsv")
    assert result.snapshot and result.with_status("passed") and result.ok


@pytest.mark.parametrize(
    ("ruleset", "vocabulary"),
    [("cited.morph", "cited.tsv"), ("cited.morph", "cited.yaml"), ("cited.att", "cited.yaml")],
)
def test_a_citation_a_transducer_and_yaml_of_release_1_2_pass(ruleset, vocabulary):
    folder = V1.with_name("v1.2")
    result = meteor_morph.run_tests(folder / ruleset, folder / vocabulary)
    assert result.with_status("passed") and result.ok


def test_a_meaning_of_release_1_1_is_read():
    parser = meteor_morph.ClauseParser(V1.with_name("v1.1") / "meanings.morph")
    (network,) = parser.interpret("John quaffs ale")
    assert (network.sense, network.implications[0].text) == ("quaff1", "John is merry")
    assert parser.counts["quaff1"] == (3, 2)


def test_the_public_names_of_release_1_are_there():
    names = """Analysis Analyzer Decomposition LexiconFile LimitError MorphError ablate check
    compare copy_ruleset fill_conllu import_lexicon list_rulesets load overgeneration
    register_function run_tests score"""
    assert all(callable(getattr(meteor_morph, name)) for name in names.split())


def test_every_package_is_shipped():
    config = configparser.ConfigParser()
    config.read(ROOT / "setup.cfg")
    found = {
        ".".join(p.parent.relative_to(ROOT).parts) for p in ROOT.glob("meteor_morph/**/__init__.py")
    }
    assert found <= set(config["options"]["packages"].split())


def test_no_folder_has_more_than_14_python_files():
    folders = Counter(path.parent for path in ROOT.glob("meteor_morph/**/*.py"))
    assert 0 < max(folders.values()) <= 14
