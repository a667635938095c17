"""Random transducers, held against the tools that they are written for."""

import unicodedata
from itertools import permutations, product
from pathlib import Path
from random import Random

import pytest
from outside_tools import by_foma, by_hfst, by_lttoolbox, shell

import meteor_morph
from meteor_morph.model.transducer import as_written

UNGLUED = ["ب", "\u0651", "\u064e", "ש", "\u05c1", "\u05bc", "\u05b8", "क", "\u093c", "\u094d"]
"""Marks that foma too takes for symbols of their own."""
ACCENTS = ["e", "é", "ẹ", "\u0301", "\u0323", "\u0302", "ᄀ", "ᅡ", "가", "a"]
FLAGS = ["@P.F.A@", "@U.F.B@", "@R.F.A@", "@D.F@"]


@pytest.fixture
def engine():
    """One is enough here."""


def composed(text):
    return unicodedata.normalize("NFC", text)


def spellings(word, symbols):
    """Every text of these symbols that Unicode holds equal to the word."""
    apart = unicodedata.normalize("NFD", word)
    found = []
    waiting = [""]
    for start in waiting:
        for text in (start + symbol for symbol in symbols):
            own = unicodedata.normalize("NFD", text)
            if own == apart:
                found.append(text)
            elif all(own.count(character) <= apart.count(character) for character in own):
                waiting.append(text)
    return found or [word]


def random_arcs(dice, symbols, states=5):
    """They lead forward, and the last state is final."""
    arcs = []
    for source in range(states):
        for _ in range(3):
            word = dice.choice([*symbols, "@0@"] if source else symbols)
            analysis = dice.choice([word, word, "@0@", "x", "+Pl"])
            arcs.append((source, min(states, source + dice.randint(1, 2)), analysis, word))
    for flag in dice.sample(FLAGS, 2):
        source = dice.randrange(1, states)
        arcs.append((source, source + 1, flag, flag))
    return [*arcs, (states, states + 1, "+N", "@0@")]


def words_of(arcs, state=0):
    leaving = [arc for arc in arcs if arc[0] == state]
    if not leaving:
        yield ""
    for _, target, _, word in leaving:
        yield from (word * ("@" not in word) + rest for rest in words_of(arcs, target))


def ours(path, words):
    analyzer = meteor_morph.load(path)
    return {word: set(map(as_written, analyzer.analyze(word))) for word in words}


def as_text(arcs, final):
    return "".join("\t".join(map(str, arc)) + "\n" for arc in arcs) + f"{final}\n"


@pytest.mark.parametrize(
    ("judge", "symbols"),
    [(by_foma, UNGLUED), (by_hfst, UNGLUED), (by_hfst, ACCENTS)],
    ids=["foma", "hfst", "hfst-accents"],
)
def test_a_word_has_the_analyses_of_all_its_spellings(write, judge, symbols):
    dice = Random(1)
    reordered = 0
    for _ in range(8):
        arcs = random_arcs(dice, dice.sample(symbols, 6))
        path = write("random.gen.att", as_text(arcs, arcs[-1][1]).encode())
        paths = sorted(set(words_of(arcs)))
        words = dice.sample(paths, min(15, len(paths)))
        words += ["".join(dice.sample(word, len(word))) for word in words]
        spelt = {word: spellings(word, symbols) for word in words}
        answers = judge(path, sorted({text for own in spelt.values() for text in own}))
        expected = {
            word: {composed(own) for text in spelt[word] for own in answers[text]} for word in words
        }
        assert ours(path, words) == expected
        reordered += sum(bool(expected[word]) and composed(word) != word for word in words)
    assert reordered >= 10


def test_what_fstprint_writes_starts_where_it_did_for_openfst(write):
    dice = Random(2)
    for _ in range(6):
        arcs = [arc for arc in random_arcs(dice, [*"abc"]) if arc[2] not in FLAGS]
        final = arcs[-1][1]
        arcs.append((final, 0, "-", "-"))
        words = [*map("".join, product("abc", repeat=3)), *sorted(set(words_of(arcs[:-1])))[:9]]
        words += [f"{words[-1]}-{words[-2]}"]
        expected = by_foma(write("zero.att", as_text(arcs, final)), words)
        number = [*dice.sample(range(1, final + 1), final), 0]
        moved = [(number[source], number[target], *rest) for source, target, *rest in arcs]
        write("moved.txt", as_text(moved, number[final]).replace("@0@", "<eps>"))
        names = ["<eps>", *"abcx-", "+Pl", "+N"]
        write("symbols", "".join(f"{name}\t{code}\n" for code, name in enumerate(names)))
        tables = "--isymbols=symbols --osymbols=symbols"
        shell(f"fstcompile {tables} --keep_state_numbering moved.txt moved.fst")
        assert any(expected.values())
        assert (
            ours(write("moved.gen.att", shell(f"fstprint {tables} moved.fst")), words) == expected
        )
        with pytest.raises(meteor_morph.MorphError, match="--isymbols"):
            meteor_morph.load(write("numbers.att", shell("fstprint moved.fst")))


@pytest.mark.parametrize(("letters", "option"), [("νερ", "-H"), ("abc", "-H"), ("abc", "")])
def test_the_analyses_are_those_of_lt_proc(write, letters, option):
    dice = Random(3)
    stems = ["".join(own) for size in (2, 3) for own in permutations(letters, size)]
    tags = ['<s n="n"/>', '<s n="n"/><s n="pl"/>', f'<s n="pr"/><j/>{letters}<s n="det"/>']
    sections = []
    for name in ("main", "more"):
        pairs = [(dice.choice(stems), dice.choice(stems), dice.choice(tags)) for _ in range(8)]
        entries = "".join(f"<e><p><l>{a}</l><r>{b}{c}</r></p></e>" for a, b, c in pairs)
        sections.append(f'<section id="{name}" type="standard">{entries}</section>')
    names = "".join(f'<sdef n="{name}"/>' for name in ("n", "pl", "pr", "det"))
    head = f"<alphabet>{letters}{letters.upper()}</alphabet><sdefs>{names}</sdefs>"
    write("random.dix", f"<dictionary>{head}{''.join(sections)}</dictionary>")
    shell("lt-comp lr random.dix random.bin")
    Path("random.att").write_text(shell(f"lt-print {option} random.bin"), "utf-8")
    words = [*stems, *map(str.title, stems), *map(str.upper, stems), *letters]
    expected = by_lttoolbox("random.bin", words)
    assert sum(map(bool, expected.values())) > 10
    assert ours("random.att", words) == expected
