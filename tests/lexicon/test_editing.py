"""The ``lexicon`` commands."""

from pathlib import Path
from zipfile import ZipFile

import pytest

LEXICON = """\
; Animals
(cat (N (ANIM PLUS)))   ; purrs
((ox yak) (N))
(fly (V)
     (N))
"""


@pytest.fixture
def lexicon(run, write):
    write("a.lex", LEXICON)
    return lambda command, *rest: run("lexicon", command, "a.lex", *rest)


def test_find_and_list(lexicon):
    assert lexicon("find", "CAT", "yak").stdout == "(cat (N (ANIM PLUS)))\n(yak (N))\n"
    assert lexicon("find", "dog").exit_code == 1
    assert lexicon("list", "--stems").stdout == "cat\nox\nyak\nfly\n"
    assert '"features": {"ANIM": "PLUS"}' in lexicon("list", "--format", "jsonl").stdout


@pytest.mark.parametrize(
    ("arguments", "old", "new"),
    [
        (("add", "(dog (N))"), "     (N))\n", "     (N))\n(dog (N))\n"),
        (("add", "(cat (V))"), "PLUS)))", "PLUS)) (V))"),
        (("add", "(cat (N (NUM SG)))"), "PLUS)))", "PLUS) (NUM SG)))"),
        (("add", "(cat (N))"), "", ""),
        (("add", "(yak (V))"), "((ox yak) (N))", "((ox) (N))\n(yak (N) (V))"),
        (("remove", "ox"), "(ox yak)", "(yak)"),
        (("remove", "fly"), "(fly (V)\n     (N))\n", ""),
        (("remove", "cat"), "(cat (N (ANIM PLUS)))   ", ""),
        (("remove", "fly", "--category", "v"), "fly (V)", "fly"),
    ],
)
def test_an_edit_touches_nothing_else(lexicon, arguments, old, new):
    assert lexicon(*arguments).exit_code == 0
    assert Path("a.lex").read_text() == LEXICON.replace(old, new)


def test_an_edit_keeps_the_encoding_and_line_ends(lexicon, write):
    write("a.lex", LEXICON.replace("\n", "\r\n").encode("utf-16"))
    lexicon("add", "(émeu (N))")
    assert Path("a.lex").read_bytes() == (LEXICON + "(émeu (N))\n").replace("\n", "\r\n").encode(
        "utf-16"
    )


def test_merge_reports_conflicts_and_keeps_the_first_value(lexicon, write):
    result = lexicon("merge", write("b.lex", "(cat (N (ANIM MINUS)))\n(dog (N))"))
    assert result.exit_code == 1
    assert result.stdout == "conflict: a.lex:2: cat: kept (N (ANIM PLUS)), not (N (ANIM MINUS))\n"
    assert Path("a.lex").read_text() == LEXICON + "(dog (N))\n"


@pytest.mark.parametrize(
    "arguments", [("remove", "cat", "dog"), ("add", "(dog (N))", "(emu"), ("merge", "none.lex")]
)
def test_a_failed_edit_changes_nothing(lexicon, arguments):
    assert lexicon(*arguments).exit_code == 2
    assert Path("a.lex").read_text() == LEXICON


def test_a_bundled_lexicon_is_not_edited(run):
    assert (
        "a bundled lexicon is not edited" in run("lexicon", "add", "wordnet", "(blorp (N))").stderr
    )


@pytest.mark.parametrize(
    ("format", "name", "text", "entries"),
    [
        (
            "table",
            "a.csv",
            "Word;POS;Count\nperro;N;3\nSan José;N;\n",
            '(perro (N ($COUNT 3)))\n("San José" (N))\n',
        ),
        (
            "table",
            "a.tsv",
            "gata\t(N (GENDER FEM))\ngata\tadj\n",
            "(gata (N (GENDER FEM)) (ADJ))\n",
        ),
        ("unimorph", "spa", "comer\tcomo\tV;PRS\ncomer\tcomes\tV;PRS\n", "(comer (VERB))\n"),
        (
            "conllu",
            "a.conllu",
            "1\tKühe\tKuh\tNOUN\t_\t_\t0\troot\t_\t_\n",
            "(Kuh (NOUN ($COUNT 1)))\n",
        ),
    ],
)
def test_import(run, write, format, name, text, entries):
    command = ("lexicon", "import", format, write(name, text), "-o", "new.lex")
    assert run(*command).exit_code == 0
    assert run("lexicon", "list", "new.lex").stdout == entries
    assert "this file exists" in run(*command).stderr


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("N,3\nV,4\n", "a.csv:1:1: error: this row needs a word and its category"),
        ("word,category\n", "a.csv: error: this table has no words"),
        ("gato,N,1.200\n", "a.csv:1:8: error: 1.200 is not a count"),
    ],
)
def test_a_bad_table_is_refused(run, write, text, message):
    assert run("lexicon", "import", "table", write("a.csv", text)).stderr.startswith(message)


def test_wordnet_comes_from_a_zip_with_its_own_version_and_the_counts_of_its_senses(run):
    files = {f"{k}.{part}": "" for k in ("data", "index") for part in ("verb", "adj", "adv")}
    files["data.noun"] = "  1 WordNet 3.1 Copyright\n00000001 05 n 01 cat 0 000 | a pet\n"
    files["index.noun"] = "cat n 1 0 1 1 00000001\n"
    files["index.sense"] = "cat%1:05:00:: 00000001 1 18\n"
    with ZipFile("wordnet.zip", "w") as archive:
        for name, text in files.items():
            archive.writestr(f"wordnet/{name}", text)
    first, *_, last = run("lexicon", "import", "wordnet", "wordnet.zip").stdout.splitlines()
    assert "WordNet 3.1," in first
    assert last == "(cat (N (CMNF CMN) (HUM MINUS) (ANIM PLUS) ($COUNT 18)))"
