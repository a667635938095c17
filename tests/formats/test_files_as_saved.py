"""A file as people save it reads like a clean one, or gets a message that names the cause."""

import pytest
from conftest import SMALL

import meteor_morph


@pytest.mark.parametrize("text", ["", "\ufeff\r\n"])
@pytest.mark.parametrize("name", ["mine.morph", "mine.twolevel", "mine.lex"])
def test_check_says_that_a_file_is_empty(write, name, text):
    (finding,) = meteor_morph.check(write(name, text.encode()))
    assert (finding.code, finding.severity) == ("empty-file", "warning")


@pytest.mark.parametrize(
    ("arguments", "empty"),
    [
        (["-r", "empty.morph"], "empty.morph"),
        (["-r", "including.morph"], "empty.morph"),
        (["-r", "stemless.morph"], "empty.lex"),
        (["-r", "small.morph", "-l", "empty.lex"], "empty.lex"),
        (["-r", "english", "-l", "empty.lex"], "empty.lex"),
        (["-r", "small.morph", "-l", "cat.lex", "-l", "empty.lex"], None),
    ],
)
def test_an_empty_file_is_named_unless_other_lexicons_have_stems(run, write, arguments, empty):
    write("empty.morph", "")
    write("empty.lex", "")
    write("cat.lex", "(cat (N))")
    write("small.morph", SMALL)
    write("including.morph", "[RULESET] (INCLUDE empty.morph) [LEXICON] (cat (N))")
    write("stemless.morph", "[RULESET] (STEMS empty.lex)")
    result = run("analyze", *arguments, "cat")
    assert result.exit_code == 0
    assert result.stderr == (
        f"{empty}: warning: this file is empty [empty-file]\n" if empty else ""
    )


@pytest.mark.parametrize("title", ["Remarks", "remark", "Notes"])
def test_remarks_on_stems_are_no_features(write, title):
    table = write("stems.csv", f"word,category,gender,{title}\nmesa,N,fem,checked\n")
    assert meteor_morph.import_lexicon("table", table).endswith("\n(mesa (N (GENDER FEM)))\n")


def test_titles_of_groups_of_columns_may_stand_over_the_header(write):
    table = write("stems.csv", "Entry,,Usage,\nword,category,count,gender\nmesa,N,12,fem\n")
    entries = meteor_morph.import_lexicon("table", table).splitlines()[1:]
    assert entries == ["(mesa (N (GENDER FEM) ($COUNT 12)))"]


def test_a_first_row_with_an_empty_cell_is_no_title(write):
    vocabulary = write("words.csv", "cats,cat+(S),,first\nword,-\n")
    assert meteor_morph.run_tests(write("small.morph", SMALL), vocabulary).words == ["cats", "word"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("cat cats N;PL\ncat cat N;SG\n", "need tabs between them"),
        ("cat     N;PL    cats\n", "need tabs between them"),
        ("cat\tN;PL\ncat\tN;SG\n", "needs three columns"),
    ],
)
def test_a_damaged_paradigm_table_is_not_run_as_a_vocabulary(run, write, text, cause):
    result = run("test", "-r", write("small.morph", SMALL), write("nouns.tsv", text))
    assert result.exit_code == 2
    assert cause in result.stderr


def test_bundles_may_be_the_comments_of_a_word_list(write):
    vocabulary = write("words.tsv", "word\tcomment\ncats\tN;PL\ncat\tN;SG\n")
    assert meteor_morph.run_tests(write("small.morph", SMALL), vocabulary).words == ["cats", "cat"]


@pytest.mark.parametrize("letters", ["“es”", "„es“", "“”"])
def test_curly_quotes_are_named(write, letters):
    (fault,) = meteor_morph.check(write("mine.morph", f"[SLOTS] (N (NUMBER (PL ({letters}))))"))
    assert "curled its quotes" in fault.hint
