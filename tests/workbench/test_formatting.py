"""``format`` changes the space between tokens, and nothing else."""

import re
from itertools import chain
from pathlib import Path
from random import Random
from textwrap import dedent

import pytest
import strategies
from hypothesis import given, settings
from hypothesis import strategies as st
from random_rules import read
from random_tables import Writer

import meteor_morph
from meteor_morph import check
from meteor_morph.notations.morph.notation import NOTATION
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


HEADERS = re.findall(r"\[[A-Z -]+\]", " ".join(NOTATION.colours.completions))
OWN_LAYOUTS = ["[SETS]", "[PATTERNS]", "[TABLES]", "[SLOTS]", "[SOUNDS]"]
OPENINGS = [[], ["AB"], ["LONGER"], ["$CHANGE", "X"], ["$FOR", "(", "?X", ")"]]


def random_form(dice, depth):
    if depth and dice.random() < 0.55:
        items = [random_form(dice, depth - 1) for _ in range(dice.randrange(5))]
        return ["(", *chain(*items), ")"]
    return [dice.choice(["a", "NAME", "$FOR", "?X", '"語 ;"', "é", "w" * dice.randint(1, 99)])]


def random_tokens(dice):
    """The sections that have a layout of their own come most often. A lexicon has no header."""
    for _ in range(dice.randint(1, 2)):
        yield dice.choice([dice.choice(HEADERS), "", *OWN_LAYOUTS])
        for _ in range(dice.randrange(6)):
            items = [random_form(dice, dice.randrange(4)) for _ in range(dice.randrange(4))]
            yield from ["(", *dice.choice(OPENINGS), *chain(*items), ")"]


def random_classes_and_sounds(dice):
    def some(most, depth):
        return chain(*(random_form(dice, depth) for _ in range(dice.randrange(most))))

    yield from ["[SLOTS]", "(", "N", "(", "CASE", "(", "$CLASSES", "(", *some(4, 0), ")"]
    for _ in range(dice.randrange(4)):
        yield from ["(", *random_form(dice, 0), "(", *some(4, 1), ")", *some(3, 1), ")"]
    yield from [")", ")", ")", "[SOUNDS]"]
    for _ in range(dice.randrange(3)):
        yield from ["(", "NAME"]
        for _ in range(dice.randrange(4)):
            yield from ["(", *some(3, 1), ">", *some(3, 1), ")"]
        yield ")"


def random_layout(dice, tokens):
    untidiness = dice.choice([0.05, 0.2, 0.6])
    text = ""
    for token in tokens(dice):
        comment = f" ;{'x' * dice.randrange(99)}\n"
        spaces = ["\n", "\n", "\n\n", "\n\n; a\n\n", "\n; ignore: x\n", comment, *SPACES[8:]]
        if token == "(" and dice.random() < 0.1:  # the one break of the writer's that goes
            text += "(\n"
        else:
            text += token + (dice.choice(spaces) if dice.random() < untidiness else " ")
    return text


@pytest.mark.parametrize("tokens", [random_tokens, random_classes_and_sounds])
def test_a_second_run_changes_nothing(tokens):
    assert len(HEADERS) > 15
    for seed in range(1000):
        once = formatted(random_layout(Random(seed), tokens))
        assert formatted(once) == once, seed


@pytest.mark.parametrize(
    ("text", "settled"),
    [
        ("[SETS]\n(AB a b)\n(\nVOWEL a e)\n", "[SETS]\n(AB    a b)\n(VOWEL a e)\n"),
        ("[TABLES] (T (aaa b) (\nc d))\n", "[TABLES]\n(T\n  (aaa b)\n  (c   d))\n"),
        (
            f"[SETS] (AB a) (VOWEL e) ;{'x' * 95}\n",
            f"[SETS]\n(AB a)\n;{'x' * 95}\n(VOWEL e)\n",
        ),
    ],
)
def test_what_a_pass_has_moved_is_aligned_in_the_same_run(text, settled):
    assert formatted(text) == formatted(settled) == settled


@pytest.mark.parametrize("text", ["", "\n\n", "; a", "[AN]", "(a (N)) ; b", "\n(a (N))\n\n "])
def test_the_end_of_a_file_settles_too(text):
    assert formatted(formatted(text)) == formatted(text)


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


def test_classes_get_columns_as_wide_as_their_letters():
    text = """\
    [SLOTS]
    (N (CASE ($CLASSES (A LONG B) (NOM ("ами" "е\u0301е\u0301" -) (CASE NOM)) ; why
    ; the rarer ones
    (GENITIVE.PL ("語語" "" (a b)) (CASE GEN)) (DAT (а б в)) (ACC NOM))))
    """
    assert formatted(dedent(text)) == dedent("""\
    [SLOTS]
    (N
      (CASE
        ($CLASSES      (A      LONG B)
          (NOM         ("ами"  "е\u0301е\u0301" -)     (CASE NOM))  ; why
          ; the rarer ones
          (GENITIVE.PL ("語語" ""   (a b)) (CASE GEN))
          (DAT         (а      б    в))
          (ACC NOM))))
    """)


def test_a_table_that_is_wider_than_the_page_keeps_its_columns():
    classes = " ".join(f"CLASS{number:02}" for number in range(15))
    text = f"[SLOTS] ($AFTER X ($CLASSES ({classes}) (NOM ({'a ' * 15}) (CASE NOM))))"
    *_, heading, row, meaning = formatted(text).splitlines()
    assert heading.index("CLASS14") == row.rindex("a") > 100
    assert meaning.strip() == "(CASE NOM))))"


def test_sound_changes_have_their_names_and_their_arrows_in_line():
    text = (
        "[SOUNDS] (UP (a > e +)) (HARDEN (n + l > d))\n(GLIDE (($OR o u) > w + a)\n(i > y + a))\n"
    )
    assert formatted(text) == dedent("""\
    [SOUNDS]
    (UP     (a > e +))
    (HARDEN (n + l > d))
    (GLIDE
      (($OR o u) > w + a)
      (i         > y + a))
    """)


@settings(max_examples=20)
@given(st.integers(0, 1000), st.data())
def test_tables_and_sounds_keep_their_meaning_and_comments(seed, data):
    before = scattered(Writer(seed).grammar(), data)
    after = formatted(before)
    old, new = read(before), read(after)
    assert [rule.meaning for rule in new.rules] == [rule.meaning for rule in old.rules] != []
    assert comments(after) == comments(before)
    assert formatted(after) == after
