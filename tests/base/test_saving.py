"""Edits are never lost, and leave a file's owner and mode alone."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from conftest import SMALL, spawn

from meteor_morph import LexiconFile, MorphError, MorphWarning, run_tests


def test_processes_that_add_at_once_lose_no_entry(write):
    path = write("a.lex", "".join(f"(w{n} (N))\n" for n in range(30_000)))
    adding = [spawn("lexicon", "add", path, f"(new{n} (V))") for n in range(4)]
    for process in adding:
        output, messages = process.communicate()
        assert (output, process.wait()) == (b"", 0)
        assert all(b"waiting for process" in line for line in messages.splitlines())
    assert len(LexiconFile(path).entries()) == 30_004
    assert [*Path().iterdir()] == [path]


def test_threads_that_accept_at_once_lose_no_word(write):
    words = [f"w{n}" for n in range(8)]
    rules, vocabulary = write("r.morph", SMALL), write("a.txt", "\n".join(words))
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda word: run_tests(rules, vocabulary, accept=[word]), words))
    result = run_tests(rules, vocabulary)
    assert result.snapshot and not result.differences


def test_the_lock_of_a_killed_process_is_taken_over(write):
    script = "import os, meteor_morph.base.saving.locks as L\nwith L.locked('a.lex'): os._exit(0)"
    subprocess.run([sys.executable, "-c", script], check=True)
    assert Path(".a.lex.lock").exists()
    LexiconFile("a.lex", create=True).add("(cat (N))")
    assert [path.read_text() for path in Path().iterdir()] == ["(cat (N))\n"]


def test_a_read_only_file_is_left_as_it_is(write):
    rules, words = write("r.morph", SMALL), write("a.txt", "cats\n")
    snapshot, lexicon = run_tests(rules, words, update=True).snapshot, write("a.lex", "(a (N))")
    write("a.txt", "cats\nboxes\n")
    for path, edit in (
        (lexicon, lambda: LexiconFile(lexicon).add("(b (N))")),
        (snapshot, lambda: run_tests(rules, words, update=True)),
    ):
        before = path.read_bytes()
        path.chmod(0o444)
        with pytest.raises(MorphError, match="this file is read-only"):
            edit()
        assert path.read_bytes() == before


@pytest.mark.skipif(not hasattr(os, "chown"), reason="files have no owners here")
def test_an_edit_keeps_the_owner_the_mode_and_a_link(write):
    path = write("a.lex", "(a (N))\n")
    path.chmod(0o640)
    if os.geteuid() == 0:
        os.chown(path, 1234, 5678)
    Path("link.lex").symlink_to(path)
    before = path.stat()
    LexiconFile("link.lex").add("(b (N))")
    after = path.stat()
    assert path.read_text() == "(a (N))\n(b (N))\n"
    assert (after.st_mode, after.st_uid, after.st_gid) == (before.st_mode, *before[4:6])


@pytest.mark.parametrize("content", [b"", b"\xff\xfe\0", b"no process"])
def test_a_lock_with_no_owner_is_taken_over(write, content):
    write(".a.lex.lock", content)
    with pytest.warns(MorphWarning, match="waiting for a lock with no owner"):
        LexiconFile("a.lex", create=True).add("(cat (N))")
    assert [path.name for path in Path().iterdir()] == ["a.lex"]


def test_whoever_waits_says_who_holds_the_lock(write, monkeypatch):
    monkeypatch.setattr("meteor_morph.base.saving.locks.PATIENCE_SECONDS", 0)
    write(".a.lex.lock", "4242\nelsewhere\n")
    with (
        pytest.warns(MorphWarning, match=r"waiting for process 4242 on elsewhere.* \.a\.lex\.lock"),
        pytest.raises(MorphError, match="locked by process 4242 on elsewhere"),
    ):
        LexiconFile("a.lex", create=True).add("(cat (N))")
    assert [path.name for path in Path().iterdir()] == [".a.lex.lock"]
