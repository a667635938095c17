"""No output destroys a file, and no report leaves an old verdict standing."""

import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
from conftest import COMMAND, SMALL

ROWS = "cats\tcat+(S)\n"


@pytest.fixture(autouse=True)
def files(write):
    for name, text in {"r.morph": SMALL, "a.tsv": ROWS, "b.tsv": ROWS, "a.lex": "(a (N))"}.items():
        write(name, text)
    write("essay.html", "<!doctype html><p>mine")
    write("icon.html", '<!doctype html><html lang="en"><link rel="icon" href="data:,"></html>')
    write("notes.xml", "<testsuite/> is how such a file begins")
    write("freq.tsv", "1\t5021\tthe\n2\t3300\tof\n")
    write("freq.txt", "1\t5021\tthe\n2\t3300\tof\n8321\n")
    write("noted.att", "0\t1\ta\ta\n1\n" * 100 + "Still to do: the verbs\n")
    write("rows.tsv", "cat\tcats\tN;PL\n"), write("gold-words.tsv", "dog\tdogs\tN;PL\n")
    write("notes.morph", "Ideas for rules\n"), write("scanner.lex", "%%\n[a-z]+ return WORD;\n")
    write("counted-words.tsv", "the\t5021\nof\t3300\n")
    Path("link.html").symlink_to("b.tsv")


def contents():
    return {path: path.read_bytes() for path in Path().iterdir()}


@pytest.mark.parametrize(
    ("command", "said"),
    [
        ("test -r r.morph --html a.tsv b.tsv", "not an HTML report"),
        ("test -r r.morph --junit a.tsv b.tsv", "not a JUnit report"),
        ("test -r r.morph --html b.tsv b.tsv", "which the run reads"),
        ("test -r r.morph --html link.html b.tsv", "which the run reads"),
        ("test -r r.morph --junit essay.html b.tsv", "not a JUnit report"),
        ("test -r r.morph --junit x --html x b.tsv", "name the same file"),
        ("trace -r r.morph cats --html r.morph", "which the run reads"),
        ("trace -r r.morph -l a.lex cats --html a.lex", "which the run reads"),
        ("trace -r r.morph cats --html essay.html", "not an HTML report"),
        ("compare r.morph r.morph -i a.tsv --html a.tsv", "which the run reads"),
        ("lexicon import table a.tsv -o a.lex", "this file exists"),
        ("lexicon import table a.tsv -o new.lexc", "name of another format"),
        ("trace -r r.morph cats --html icon.html", "not an HTML report"),
        ("trace -r r.morph cats --html new.tsv", "name of another format"),
        ("generate -r r.morph cat --html icon.html", "not an HTML report"),
        ("interpret John --html icon.html", "not an HTML report"),
        ("test -r r.morph --junit notes.xml b.tsv", "not a JUnit report"),
        ("test -r r.morph --junit nowhere/j.xml b.tsv", "folder of this file does not exist"),
        ("export -r r.morph -o freq.tsv", "not a transducer"),
        ("export -r r.morph -o freq.txt", "not a transducer"),
        ("export -r r.morph -o noted.att", "not a transducer"),
        ("export -r r.morph -o new.lexc", "name of another format"),
        ("export -r r.morph -o new.att.gz", "name of another format"),
        ("learn rows.tsv -o notes.morph --force", "not a rule file"),
        ("learn rows.tsv -o scanner.morph --force", "not a lexicon"),
        ("learn rows.tsv -o counted.morph --force", "not a vocabulary"),
        ("learn rows.tsv -o gold.morph --force", "not a vocabulary"),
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


@pytest.mark.parametrize("option", ["--html", "--junit"])
def test_a_report_that_was_added_to_is_kept(run, option):
    assert run("test", "-r", "r.morph", "a.tsv", option, "report").exit_code == 0
    with open("report", "a") as report:
        report.write("Checked on Monday.\n")
    before = contents()
    assert run("test", "-r", "r.morph", "a.tsv", option, "report").exit_code == 2
    assert contents() == before


@pytest.mark.parametrize("command", ["export -r tiny.morph -o", "test -r tiny.morph a.tsv --junit"])
def test_an_output_on_standard_output_is_clean_and_replaces_nothing(run, write, command):
    pytest.importorskip("pynini")
    write("tiny.morph", '[SLOTS] (N (NUM (S ("s")))) [LEXICON] (cat (N))')
    for _ in range(2):
        assert run(*command.split(), "plain").exit_code == 0
    with open("log", "wb", buffering=0) as log:
        log.write(b"earlier\n")
        subprocess.run([*COMMAND, *command.split(), "/dev/stdout"], stdout=log, check=True)
        log.write(b"later\n")
    assert Path("log").read_text() == "earlier\n" + Path("plain").read_text() + "later\n"


@pytest.mark.parametrize("more", [(), ("--fail-under", 50), ("--fail-under", 99)])
def test_coverage_that_prints_an_error_exits_with_2(run, write, more):
    result = run("coverage", write("t.txt", "cat cats " + "a" * 300), "-r", "r.morph", *more)
    assert result.exit_code == 2
    assert "error: cannot analyze" in result.stderr


def test_junit_cases_have_names_of_their_own(run, write):
    write("a.tsv", "blorped\tblorp+(ED)\t\tguess\nblorped\tblorp+(ED)\n")
    assert run("test", "a.tsv", "a.tsv", "--junit", "j.xml").exit_code == 1
    cases = ElementTree.parse("j.xml").iter("testcase")
    assert len({(case.get("classname"), case.get("name")) for case in cases}) == 4
