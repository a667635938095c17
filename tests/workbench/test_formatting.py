"""``format`` changes the space between tokens, and nothing else."""

import re
from pathlib import Path
from textwrap import dedent

import pytest
import strategies
from hypothesis import given, settings
from hypothesis import strategies as st
from random_rules import read

import meteor_morph
from meteor_morph import check
from meteor_morph.workbench.formatting import laid_out

SPACES = [" "] * 8 + [
    "\n",
    "\n\n\n",
    "\t ",
    " ; note\n",
    "\n; (a\n",
    " ; ignore: x\n",
    f" ;{'x' * 80}\n",
]


def formatted(text):
    return laid_out(Path("a.morph"), text)


def comments(text):
    return re.findall(r";.*", text)


def test_each_definition_gets_a_line_and_a_table_gets_columns():
    text = """
    [SETS] (VOWEL a e)   (CON "'" ";")  ; l’eau
    [TABLES] (SOFT (b p) ("ng" k))
    [AN]


        ($FORK (s $>)
    ((S) )
    )
    """
    assert formatted(dedent(text)) == dedent("""\
    [SETS]
    (VOWEL a e)
    (CON   "'" ";")  ; l’eau

    [TABLES]
    (SOFT
      (b    p)
      ("ng" k))

    [AN]

    ($FORK (s $>)
      ((S)))
    """)


def test_a_long_line_is_broken_and_a_long_remark_moves_up():
    stems = " ".join(f"stem{number}" for number in range(30))
    lines = formatted(f"(({stems}) (N))  ; {'why ' * 24}\n").splitlines()
    assert lines[0].startswith("; why") and len(lines) == 5
    assert max(map(len, lines)) <= 100


def scattered(text, data):
    pieces = text.split(" ")
    spaces = data.draw(st.lists(st.sampled_from(SPACES), min_size=1, max_size=23))
    return "".join(piece + spaces[n % len(spaces)] for n, piece in enumerate(pieces))


@settings(max_examples=150)
@given(strategies.rule_file(), st.data())
def test_rules_keep_their_meaning_and_comments(text, data):
    before = scattered(text, data)
    after = formatted(before)
    old, new = read(before), read(after)
    assert [rule.meaning for rule in new.rules] == [rule.meaning for rule in old.rules]
    assert new.entries == old.entries
    assert comments(after) == comments(before)
    assert formatted(after) == after


forms = st.recursive(
    st.sampled_from(["a", "$FOR", "?X", '"語"', "w" * 17, "w" * 45]),
    lambda inner: st.lists(inner, max_size=6).map(lambda items: f"({' '.join(items)})"),
    max_leaves=40,
)


@settings(max_examples=400)
@given(
    st.sampled_from(["[SETS]", "[TABLES]", "[AN]"]),
    st.lists(st.tuples(st.sampled_from(["", "NAME", "$FOR (?X)"]), forms, forms), max_size=3),
    st.data(),
)
def test_a_second_run_changes_nothing(header, definitions, data):
    text = " ".join([header, *(f"({' '.join(parts)})" for parts in definitions)])
    once = formatted(scattered(text, data))
    assert formatted(once) == once


def test_a_silenced_warning_stays_silenced(write, run):
    rules = write("a.morph", "[SETS] (ONE a) (TWO b)  ; ignore: unused-name\n[LEXICON] (a (N))")
    assert run("format", rules).exit_code == 0
    assert check(rules) == []


def test_check_writes_nothing_and_a_file_keeps_its_encoding(write, run):
    data = "\ufeff(cafe\u0301 (N)) (l’eau (N))\r\n(a (N))".encode("utf-16-be")
    lexicon = write("a.lex", data)
    result = run("format", "--check", lexicon)
    assert (result.exit_code, result.stderr) == (1, "a.lex would change\n")
    assert lexicon.read_bytes() == data
    assert run("format", lexicon).exit_code == 0
    assert lexicon.read_bytes().decode("utf-16-be") == data.decode("utf-16-be").replace(
        ") (", ")\r\n("
    )
    assert run("format", "--check", lexicon).exit_code == 0


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("b.morph", "[AN]\n((a) (b)\n[MC]", "b.morph:2:1: error: this list is never closed"),
        ("b.lex", "(a (N)))", "this ) closes nothing"),
        ("b.lex", '("a (N))', "this quotation is never closed"),
        ("b.lex", "(" * 40 + ")" * 40, "nested more than 32 deep"),
        ("b.twolevel", "Depth 2", "only .morph and .lex files can be laid out"),
        ("b.txt", "(a)", "only .morph and .lex files can be laid out"),
    ],
)
def test_one_file_that_cannot_be_laid_out_stops_them_all(write, run, name, text, said):
    good = write("a.lex", "(a (N)) (b (N))\n")
    result = run("format", good, write(name, text))
    assert result.exit_code == 2 and said in result.stderr
    assert good.read_text() == "(a (N)) (b (N))\n"


def test_the_rows_of_a_long_slot_get_a_line_each(write):
    rows = " ".join(f'(A{number} ("suffix") (FEATURE VALUE{number}))' for number in range(3))
    path = write("a.morph", f'[SLOTS] (N "N" (ONE {rows}) (TWO (B (b))))')
    meteor_morph.format_files([path])
    starts = [line[:8] for line in path.read_text().splitlines()]
    assert starts == ["[SLOTS]", '(N "N"', "  (ONE", "    (A0 ", "    (A1 ", "    (A2 ", "  (TWO ("]
