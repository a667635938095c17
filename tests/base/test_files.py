"""Files as people save them."""

import unicodedata

import pytest
from conftest import SMALL

from meteor_morph import MorphError, run_tests
from meteor_morph.base.saving.atomic import write_atomically

RULES = SMALL + "(café (N (CMNF CMN)))\n"
ROWS = "cats\tcat+(S)\t(N (NUM PL))\ncafés\tcafé+(S)\ngoed\t-\n"
SAVES = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-be"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "blank rows": lambda text: text.replace("\n", "\n\n").encode(),
    "code fence": lambda text: f"```text\n{text}```\n".encode(),
    "colour codes": lambda text: text.replace("cat", "\x1b[32mcat\x1b[0m").encode(),
    "capitals": lambda text: text.upper().encode(),
    "no last newline": lambda text: text.rstrip().encode(),
}


def statuses(ruleset, vocabulary, **options):
    return [each.status for each in run_tests(ruleset, vocabulary, **options).verdicts]


@pytest.mark.parametrize("save", SAVES.values(), ids=SAVES)
def test_rules_and_vocabularies_read_like_the_clean_ones(write, save):
    assert statuses(write("a.morph", save(RULES)), write("a.tsv", save(ROWS))) == ["passed"] * 3


@pytest.mark.parametrize(
    "text",
    [
        ROWS.replace("\t", ","),
        ROWS.replace("\t", ";"),
        "sep=;\n" + ROWS.replace("\t", ";"),
        "Word,Decomposition,Categorization\n" + ROWS.replace("\t", ",") + ",,\n",
        'My words\nexpected,word\n"cat+(S)","cats"\ncafé+(S),cafés\n-,goed\n',
    ],
)
def test_a_vocabulary_from_a_spreadsheet(write, text):
    assert statuses(write("a.morph", RULES), write("a.csv", text)) == ["passed"] * 3


def test_a_code_page_is_named_as_the_cause_and_can_be_given(write):
    rules, rows = write("a.morph", RULES), write("a.tsv", ROWS.encode("cp1252"))
    with pytest.raises(
        MorphError, match=r"a\.tsv:2: error: byte 0xE9 is not UTF-8.*--encoding cp1252"
    ):
        run_tests(rules, rows)
    assert statuses(rules, rows, encoding="cp1252") == ["passed"] * 3


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"PK\x03\x04abc", "a.tsv: error: this file is a spreadsheet or a zip archive"),
        (b"", "a.tsv: error: this vocabulary has no words"),
        (b"cats cat+(S)\n", "a.tsv:1:1: error: the columns of this row are not separated"),
        (b"cats\tcat+S\n", "a.tsv:1:6: error: 'cat+S' is not a decomposition"),
        (b"cats\tcat\t(N\n", "a.tsv:1:10: error: this list is never closed"),
        (b"cats\tcat\tfrist\n", "a.tsv:1:10: error: frist is neither a categorization nor a mark"),
    ],
)
def test_a_bad_vocabulary_gets_its_place_and_cause(run, write, content, message):
    result = run("test", "-r", write("a.morph", RULES), write("a.tsv", content))
    assert result.exit_code == 2
    assert result.stderr.startswith(message)


def test_an_interrupted_write_leaves_the_old_file_whole(write, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    path = write("a.snap", "old")
    monkeypatch.setattr("os.fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_atomically(path, "new")
    assert [each.read_text() for each in path.parent.iterdir()] == ["old"]
