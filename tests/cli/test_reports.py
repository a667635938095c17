"""``--html`` and ``--junit`` destroy nothing, and never leave an old verdict standing."""

from pathlib import Path
from xml.etree import ElementTree

import pytest
from conftest import SMALL

ROWS = "cats\tcat+(S)\n"


@pytest.fixture(autouse=True)
def files(write):
    for name, text in {"r.morph": SMALL, "a.tsv": ROWS, "b.tsv": ROWS, "a.lex": "(a (N))"}.items():
        write(name, text)
    write("essay.html", "<!doctype html><p>mine")
    Path("link.html").symlink_to("b.tsv")


def contents():
    return {path: path.read_bytes() for path in Path().iterdir()}


@pytest.mark.parametrize(
    ("command", "said"),
    [
        ("test -r r.morph --html a.tsv b.tsv", "not a report of that kind"),
        ("test -r r.morph --junit a.tsv b.tsv", "not a report of that kind"),
        ("test -r r.morph --html b.tsv b.tsv", "which the run reads"),
        ("test -r r.morph --html link.html b.tsv", "which the run reads"),
        ("test -r r.morph --junit essay.html b.tsv", "not a report of that kind"),
        ("test -r r.morph --junit x --html x b.tsv", "name the same file"),
        ("trace -r r.morph cats --html r.morph", "which the run reads"),
        ("trace -r r.morph -l a.lex cats --html a.lex", "which the run reads"),
        ("trace -r r.morph cats --html essay.html", "not a report of that kind"),
        ("compare r.morph r.morph -i a.tsv --html a.tsv", "which the run reads"),
        ("lexicon import table a.tsv -o a.lex", "this file exists"),
    ],
)
def test_no_output_replaces_a_file_of_the_user(run, command, said):
    before = contents()
    result = run(*command.replace("table a.tsv", "table -").split(), stdin="cat\tN\n")
    assert (result.exit_code, contents()) == (2, before)
    assert said in result.stderr


def test_reports_replace_their_own_kind_and_tell_of_rules_that_do_not_load(run, write):
    command = ("test", "-r", "r.morph", "a.tsv", "--junit", "j.xml", "--html", "p.html")
    assert run(*command).exit_code == run(*command).exit_code == 0
    write("r.morph", "[AN]\n((A")
    assert run(*command).exit_code == 2
    (fault,) = ElementTree.parse("j.xml").iter("error")
    assert fault.text.startswith("r.morph:2:1: error: this list is never closed")
    assert "this list is never closed" in Path("p.html").read_text("utf-8")
    write("r.morph", SMALL)
    assert run(*command).exit_code == 0
    assert not [*ElementTree.parse("j.xml").iter("error")]


def test_junit_cases_have_names_of_their_own(run, write):
    write("a.tsv", "blorped\tblorp+(ED)\t\tguess\nblorped\tblorp+(ED)\n")
    assert run("test", "a.tsv", "a.tsv", "--junit", "j.xml").exit_code == 1
    cases = ElementTree.parse("j.xml").iter("testcase")
    assert len({(case.get("classname"), case.get("name")) for case in cases}) == 4
