"""Whoever edits a file, in whatever notation, changes only what was asked."""

import os
import re
import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import meteor_morph
from meteor_morph import LexiconFile, MorphError, MorphWarning
from meteor_morph.workbench.editing import save_texts, saved_text
from meteor_morph.workbench.live.saving import save_in_place
from meteor_morph.workbench.live.session import Session

DECOMPOSED = unicodedata.normalize("NFD", "café 한국")
ODD = f"l’eau {DECOMPOSED} \u2028 \x0c \x1b[1m ﬁn"
MORPH = [
    f"; {ODD}",
    '[RULESET] (STEMS "a.lex")',
    "[AN]",
    f'(("{DECOMPOSED}") (x)) ($FORK (s $>) ((S)))',
    "",
    "[MC]",
    "((N) NIL ((S)) (N (NUM PL)))",
]
FILES = {
    "a.morph": MORPH,
    "a.lex": [f"; {ODD}", "(l’eau (N))", "", f'("{DECOMPOSED}" (N))', "(box (N)) (fox (N))"],
    "a.twolevel": [f"; {ODD}", "Alphabet { a }", "", "Feature N {+,-}", "(a a ((N +)) A NIL)"],
    "a.aff": ["SET UTF-8", f"# {ODD}", "ICONV 1", "ICONV ’ '", "", "SFX S Y 1", "SFX S 0 s ."],
    "a.dic": ["3", "l’eau", DECOMPOSED, "", "box"],
    "a.tsv": [f"# {ODD}", "l’eau\t-", "", DECOMPOSED],
}
RULE_SETS = {"a.twolevel": "a.twolevel", "a.aff": "a.aff", "a.dic": "a.aff"}
NEW_LINES = {"a.aff": "# new’", "a.dic": "new’", "a.tsv": "new’"}
ENCODINGS = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]

pytestmark = pytest.mark.filterwarnings("ignore::meteor_morph.MorphWarning")


class Style:
    """How a file is stored."""

    def __init__(self, encoding, has_mark, endings, ends_in_newline):
        self.encoding = encoding
        self.mark = "\ufeff" if has_mark or "32" in encoding else ""
        self.endings = endings
        self.ends_in_newline = ends_in_newline

    def __repr__(self):
        return repr(vars(self))

    def stored(self, lines):
        stored = [line + self.endings[n % len(self.endings)] for n, line in enumerate(lines)]
        stored = ["\r\n" if line == "\n" and "\r" in self.endings else line for line in stored]
        if not self.ends_in_newline:
            stored[-1] = lines[-1]
        return (self.mark + "".join(stored)).encode(self.encoding)

    def assert_kept(self, before, after, edited=()):
        """Each old line but the ``edited`` is there, in order, with its ending."""
        old, new = (data.decode(self.encoding) for data in (before, after))
        assert new.startswith("\ufeff") == bool(self.mark)
        assert new.endswith(("\r", "\n")) == self.ends_in_newline
        old_lines, new_lines = (re.findall(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+", t) for t in (old, new))
        remaining = iter(new_lines)
        for line in old_lines:
            if line.rstrip("\r\n") not in edited:
                is_ended = line.endswith(("\r", "\n"))
                assert any(line == (got if is_ended else got.rstrip("\r\n")) for got in remaining)


styles = st.builds(
    Style,
    st.sampled_from(["utf-8", *ENCODINGS]),
    st.booleans(),
    st.lists(st.sampled_from(["\n", "\r\n", "\r"]), min_size=1, max_size=3),
    st.booleans(),
)


def lay_out(style):
    for name, lines in FILES.items():
        Path(name).write_bytes(style.stored(lines))
    return contents()


def contents():
    return {path.name: path.read_bytes() for path in Path().iterdir() if path.is_file()}


def type_and_save(name, change):
    session = Session(RULE_SETS.get(name, "a.morph"), ["a.tsv"])
    path = Path(name).resolve()
    session.files.put(path, change(session.files[path].text))
    return save_in_place(session)


@pytest.mark.parametrize("name", FILES)
@settings(max_examples=25)
@given(style=styles, place=st.integers(1, 4))
def test_the_page_keeps_every_other_byte(write, name, style, place):
    before = lay_out(style)
    text = saved_text(Path(name))
    save_texts({Path(name): text}, {Path(name): text}, load=dict)
    assert contents() == before
    lines = text.split("\n")
    lines.insert(min(place, 2) if name == "a.aff" else min(place, 3), NEW_LINES.get(name, "; new’"))
    assert type_and_save(name, lambda _: "\n".join(lines)) == [Path(name).resolve()]
    after = contents()
    assert saved_text(Path(name)) == "\n".join(lines)
    style.assert_kept(before.pop(name), after.pop(name))
    assert after == before


@pytest.mark.parametrize(
    ("ruleset", "written"), [("a.morph", ["a.lex", "a.morph"]), ("a.aff", ["a.dic"])]
)
@settings(max_examples=12)
@given(style=styles)
def test_suggest_keeps_every_other_byte(write, ruleset, written, style):
    more = "boxes\tbox+(S)\nfoxes\tfox+(S)\n" if ruleset == "a.morph" else "boxs\tbox+(S)\n"
    write("rows.txt", "cats\tcat+(S)\n" + more)
    before = lay_out(style)
    result = meteor_morph.suggest(ruleset, "rows.txt", apply=True)
    after = contents()
    assert sorted(path.name for path in result.written) == written
    for name in written:
        style.assert_kept(before.pop(name), after.pop(name), edited=["box", MORPH[3]])
    assert after == before and meteor_morph.run_tests(ruleset, "rows.txt").ok
    assert DECOMPOSED in saved_text(Path("a.morph")).split("[AN]")[1]


@settings(max_examples=25)
@given(style=styles)
def test_a_lexicon_keeps_every_other_byte(write, style):
    before = lay_out(style)["a.lex"]
    LexiconFile("a.lex").add("(cat (N))")
    style.assert_kept(before, Path("a.lex").read_bytes())
    LexiconFile("a.lex").remove("cat")
    assert Path("a.lex").read_bytes() == before


@settings(max_examples=25)
@given(
    encoding=st.sampled_from(["ISO8859-1", "ISO8859-2", "KOI8-R"]),
    name=st.sampled_from(["a.aff", "a.dic"]),
    letter=st.sampled_from("ŋ한😀"),
    blank_lines=st.integers(0, 3),
)
def test_a_character_outside_the_code_page_is_refused(write, encoding, name, letter, blank_lines):
    write("a.aff", f"SET {encoding}\n# \xe9\n".encode("latin-1"))
    write("a.dic", b"1\ncaf\xe9\n")
    write("a.tsv", "cat\n")
    before = contents()
    with pytest.raises(
        MorphError, match=f"{name}:{3 + blank_lines}: .*{letter}.* cannot be written"
    ):
        type_and_save(name, lambda text: text + "\n" * blank_lines + f"# {letter}\n")
    assert contents() == before


def test_a_dictionary_keeps_the_encoding_that_it_really_has(write):
    write("a.aff", "SFX S Y 1\nSFX S 0 s .\n")
    dictionary = write("a.dic", "1\ncafé\n")
    meteor_morph.suggest("a.aff", write("a.tsv", "cats\tcat+(S)\n"), apply=True)
    assert dictionary.read_bytes() == "1\ncafé\ncat/S\n".encode()


def test_a_new_set_may_not_change_the_meaning_of_other_lines(write):
    write("a.aff", b"SET ISO8859-1\nTRY \xe9\n"), write("a.dic", "1\ncat\n"), write("a.tsv", "cat")
    with pytest.raises(MorphError, match="the lines that were not edited are not in KOI8-R"):
        type_and_save("a.aff", lambda text: text.replace("ISO8859-1", "KOI8-R"))


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("a.morph", "(("),
        ("a.lex", "(cat"),
        ("a.twolevel", "Alphabet"),
        ("a.aff", "SET UTF-99"),
        ("a.tsv", "cats\tcat+(S"),
    ],
)
def test_what_does_not_load_is_not_written(write, name, line):
    before = lay_out(Style("utf-8", False, ["\n"], True))
    with pytest.raises(MorphError, match=f"{name}:1"):
        type_and_save(name, lambda text: f"{line}\n{text}")
    assert contents() == before


def save_all(names):
    """Each old file gets a line, and ``new.lex`` is made."""
    before = {Path(name): saved_text(Path(name)) for name in names}
    texts = {path: f"\n{text}" for path, text in before.items()}
    save_texts(texts | {Path("new.lex"): "(cat (N))\n"}, before, load=dict)


@settings(max_examples=40)
@given(
    names=st.lists(st.sampled_from(list(FILES)), min_size=2, max_size=4, unique=True),
    call=st.sampled_from(["fsync", "replace"]),
    data=st.data(),
)
def test_a_full_disk_leaves_every_file_as_it_was(write, names, call, data):
    before = lay_out(Style("utf-8", False, ["\r\n"], True))
    calls = iter(range(data.draw(st.integers(0, len(names) if call == "replace" else 7)), -99, -1))
    real = getattr(os, call)

    def failing(*arguments):
        if next(calls) == 0:
            raise OSError(28, "No space left on device")
        return real(*arguments)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(os, call, failing)
        with pytest.raises(MorphError, match="no space left"):
            save_all(names)
    assert contents() == before


@pytest.mark.parametrize("name", FILES)
def test_one_read_only_file_stops_them_all(write, name):
    before = lay_out(Style("utf-8", False, ["\n"], True))
    Path(name).chmod(0o444)
    with pytest.raises(MorphError, match=f"{name}: error: this file is read-only"):
        save_all(FILES)
    assert contents() == before


KILLED = """
import os, sys, meteor_morph
replace, left = os.replace, int(sys.argv[1])
def dying(source, target):
    global left
    if str(source).endswith(".new") and not (left := left - 1):
        os._exit(9)
    replace(source, target)
os.replace = dying
meteor_morph.learn("rows.tsv", "x.morph", force=True)
"""


@pytest.mark.parametrize("renames", [1, 2, 3])
def test_after_a_kill_the_next_run_undoes_the_edit(write, renames):
    write("rows.tsv", "cat\tcats\tN;PL\n")
    meteor_morph.learn(write("old.tsv", "old\tolds\tN;PL\n"), "x.morph")
    before = contents()
    assert subprocess.run([sys.executable, "-c", KILLED, str(renames)]).returncode == 9
    with pytest.warns(MorphWarning, match="x.morph, x.lex, x-words.tsv was interrupted"):
        assert meteor_morph.load("x.morph").analyze("olds")
    assert contents() == before


def test_a_file_that_was_edited_after_the_kill_is_kept(write):
    write("rows.tsv", "cat\tcats\tN;PL\n")
    subprocess.run([sys.executable, "-c", KILLED, "3"])
    write("x.morph", "[LEXICON] (mine (N))")
    assert meteor_morph.load("x.morph").analyze("mine")
    assert sorted(contents()) == ["rows.tsv", "x.morph"]


def test_learn_and_copy_write_nothing_if_one_file_is_in_the_way(write):
    write("rows.tsv", "cat\tcats\tN;PL\n"), write("x-words.tsv", "old\n"), Path("x.lex").mkdir()
    write("a.aff", ""), write("a.dic", "1\ncat\n"), Path("a.lex").symlink_to("gone")
    before = contents()
    with pytest.raises(MorphError, match=r"x\.lex: error: this is a folder"):
        meteor_morph.learn("rows.tsv", "x.morph", force=True)
    with pytest.raises(MorphError, match=r"a\.lex: error: this file exists"):
        meteor_morph.copy_ruleset("a.aff")
    assert contents() == before


@pytest.mark.parametrize(
    "affixes",
    [
        "IGNORE -\nSFX S Y 1\nSFX S 0 s .\n",
        "IGNORE .,-\nSFX S Y 1\nSFX S 0 s .\n",
        "SFX S Y 2\nSFX S y ies x\nSFX S 0 s .\n",
    ],
)
def test_a_copy_of_a_dictionary_gives_its_verdicts(write, affixes):
    write("a.aff", affixes), write("a.dic", "2\ncat/S\ntry/S\n")
    meteor_morph.copy_ruleset("a.aff", "out")
    words = ["cats", "c-at", "cat-cat", "tries", "cat.", "1-2", "1..2", "dog"]
    original, copy = (
        [bool(meteor_morph.load(name).analyze(word)) for word in words]
        for name in ("a.aff", "out/a.morph")
    )
    assert original == copy and any(copy) and not all(copy)
