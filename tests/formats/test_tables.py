"""A table reads as the spreadsheet that saved it meant, and a typed one as it was typed."""

import csv
import io
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from meteor_morph.assistance.hover import row_hover
from meteor_morph.base.errors import MorphError, Source
from meteor_morph.formats.tables import read_rows
from meteor_morph.formats.vocabulary import parse_vocabulary, with_row
from meteor_morph.formats.words import words_in_blocks

RULES = '[SLOTS] (N NOUN "N" (NUM (S ("s") (NUM PL) "PL"))) [LEXICON] ((cat dog) (N))'
BROKEN = 'word\tcomment\tdecomposition\ncats\t"checked\ntwice"\tdog+(S)\ndogs\tok\tdog+(S)\n'


def cells(text, name="t.tsv"):
    return [(row.line, *row.cells) for row in read_rows(Source(name, text), True)]


@pytest.mark.parametrize(("name", "delimiter"), [("t.tsv", "\t"), ("t.csv", ","), ("t.csv", ";")])
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
@settings(max_examples=60)
@given(st.lists(st.lists(st.text('ab",;\n ', max_size=5), min_size=2, max_size=2), max_size=4))
def test_what_a_spreadsheet_saves_is_read_back(name, delimiter, quoting, table):
    saved = io.StringIO()
    writer = csv.writer(saved, delimiter=delimiter, lineterminator="\n", quoting=quoting)
    expected = []
    for first, second in [["word", "comment"], *table]:
        row = [first.lstrip(), second, "end"]  # a line that is one quote is that word
        expected.append((saved.getvalue().count("\n") + 1, *(cell.split() for cell in row)))
        writer.writerow(row)
    read = cells(saved.getvalue(), name)
    assert [(line, *map(str.split, row)) for line, *row in read] == expected


@pytest.mark.parametrize(
    "text",
    [
        '"\t-\ncats\tcat+(S)\n"\t-\t\tknown-failure',
        '"\ncats\n"',
        '"\ncats\ndogs\n5"',
        '"\n"\t-',
        '"\ncats\t-\n5"\t-',
        '"\t"\tPUNCT\n"\t"\tPUNCT',
        '"Stop\t-\ncats\tcat+(S)\nnow"\t-',
        'cats\tcat+(S)\t"\ndogs\tdog+(S)\t"',
        'cats\tcat+(S)\t"as said\ndogs\tdog+(S)\nnails\tnail+(S)\t5"',
        '"a"b\t-\n5"\t-\n"never closed\t-',
    ],
)
def test_quotes_that_make_no_cell_are_text(text):
    lines = enumerate(text.split("\n"), 1)
    assert cells(text) == [(number, *line.split("\t")) for number, line in lines]


@pytest.mark.parametrize(
    ("name", "text", "rows"),
    [
        ("t.tsv", '"\t-\t"a ""b"""', [(1, '"', "-", 'a "b"')]),
        ("t.tsv", 'cats\t"\nlate"\tx', [(1, "cats", "late", "x")]),
        ("t.tsv", '"\ncats"\t-\ndogs\t-', [(1, "cats", "-"), (3, "dogs", "-")]),
        ("t.tsv", '"\n\ncats\n"\t-', [(1, "cats", "-")]),
        ("t.tsv", '"\ncats"\ndogs', [(1, "cats"), (3, "dogs")]),
        ("t.tsv", 'cats\tx\t"a\tb\nc"', [(1, "cats", "x", "a b c")]),
        ("t.tsv", 'cats\t"a\nb\tc"\tx', [(1, "cats", "a b c", "x")]),
        ("t.csv", "cats,a\tb\ndogs,c", [(1, "cats", "a\tb"), (2, "dogs", "c")]),
        ("t.csv", "cats\ta,b\ndogs", [(1, "cats", "a,b"), (2, "dogs")]),
        ("t.tsv", '""""\n""\n"5"""', [(1, '"'), (3, '5"')]),
        ("t.txt", '"a"\n"', [(1, '"a"'), (2, '"')]),
        ("t.tsv", '"# two\nlines"\t\ncats\t-', [(3, "cats", "-")]),
        ("t.tsv", 'cats\t"a\n# b\n\nc"\t-\ndogs', [(1, "cats", "a # b c", "-"), (5, "dogs")]),
        ("t.csv", '# he said, "no\ncats,"-"', [(2, "cats", "-")]),
        ("t.csv", 'cats,"a\tb"', [(1, "cats", "a\tb")]),
        ("t.csv", 'cats;"a,\nb, c\nd, e"', [(1, "cats", "a, b, c d, e")]),
    ],
)
def test_quoted_cells(name, text, rows):
    assert cells(text, name) == rows


def test_a_quote_that_is_left_open_in_csv_is_an_error_at_its_line():
    with pytest.raises(MorphError, match=r"t\.csv:3:6: error: a quoted cell"):
        cells('a,"b\nc"\ncats,"x\ndogs,y\n', "t.csv")


def test_a_row_with_a_line_break_is_judged(run, write):
    write("r.morph", RULES), write("t.tsv", BROKEN)
    result = run("test", "t.tsv", "-r", "r.morph", "--format", "jsonl")
    *rows, _ = map(json.loads, result.stdout.splitlines())
    said = [(row["word"], row["line"], row["status"]) for row in rows]
    assert (result.exit_code, said) == (1, [("cats", 2, "failed"), ("dogs", 4, "passed")])


def test_an_error_is_at_the_line_of_its_cell():
    with pytest.raises(MorphError, match=r"t\.tsv:3:8: error: 'dog\+\(S' is not"):
        parse_vocabulary(Source("t.tsv", BROKEN.replace("(S)", "(S", 1)))


@pytest.mark.parametrize("format", ["jsonl", "conllu"])
@pytest.mark.parametrize("name", ["t.tsv", "t.txt", "-"])
def test_a_table_as_a_word_list(run, write, name, format):
    text = 'cats\t-\t\t\t"checked\ntwice"\n"""a"\t-\n"\t-\ndogs\t-\n'
    write("r.morph", RULES), write(name, text)
    lines = run("analyze", "-r", "r.morph", "-i", name, "--format", format, stdin=text).stdout
    if format == "jsonl":
        words = [json.loads(line)["word"] for line in lines.splitlines()]
    else:
        words = [line.split("\t")[1] for line in lines.splitlines() if "\t" in line]
    assert words == ["cats", '"a', '"', "dogs"]


def test_a_cell_may_go_on_in_the_next_block_but_a_lone_quote_holds_nothing_up():
    blocks = ['cats\t"a\n', 'b"\n', '"\t-\n', "dogs\n"]
    assert list(words_in_blocks(blocks)) == [["cats"], ['"'], ["dogs"]]


def test_every_line_of_a_row_has_its_hover(rules):
    analyzer = rules(RULES)
    hovers = [row_hover(Source("t.tsv", BROKEN), line, lambda: analyzer) for line in (2, 3, 4)]
    assert [hover.split()[1] for hover in hovers] == ["cats", "cats", "dogs"]


@pytest.mark.parametrize("word", ['"', '5"', '"a"'])
@pytest.mark.parametrize(("name", "text"), [("t.tsv", BROKEN), ("t.txt", "cats\ndogs\n")])
def test_a_word_with_quotes_can_be_added(name, text, word):
    added, _ = with_row(Source(name, text), word, "")
    assert parse_vocabulary(Source(name, added)).words == ["cats", "dogs", word]


def test_an_added_row_does_not_change_the_others():
    with pytest.raises(MorphError, match="would change how the quotes"):
        with_row(Source("t.txt", '"a"\n'), "cats", "cat+(S)")


@pytest.mark.parametrize(
    ("line", "is_named"),
    [
        ("#tag,-", True),
        ('"#tag",-', True),
        ('"# of",-', True),
        ("#,-", True),
        ("#NAME?,cat+(S)", True),
        ("#tag", True),
        ("# a remark, in short", False),
        ('"# a remark, in short",,', False),
        ("#a remark", False),
        ("#-----", False),
        ("## Nouns,,", False),
    ],
)
def test_a_comment_that_may_be_a_row_is_named(run, write, line, is_named):
    path = write("t.csv", f"cats,cat+(S)\n{line}\ndogs,dog+(S)\n")
    result = run("test", path)
    assert "2 rows passed, 0 failed" in result.stdout
    for said in (result.stderr, run("analyze", "-i", path).stderr):
        assert ("t.csv:2: warning" in said and "[ignored-row]" in said) == is_named
