"""What differs on Windows, and where Pynini has no wheel. The system is only pretended."""

import copy
import os
import sys
from types import SimpleNamespace

import click.core
import pytest
from conftest import SMALL

from meteor_morph.cli import main


@pytest.fixture
def on_windows(write, monkeypatch, capsys):
    """Run the command as Windows does: with arguments that no shell has expanded."""
    monkeypatch.setattr(click.core, "os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setattr(main, "prepare_streams", lambda: None)
    for group in (main.cli, *main.cli.commands.values()):
        for command in getattr(group, "commands", {}).values():
            monkeypatch.setattr(command, "params", list(map(copy.copy, command.params)))
    write("small.morph", SMALL)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["meteor-morph", *arguments])
        monkeypatch.setattr(main, "sys", SimpleNamespace(platform="win32", stdout=sys.stdout))
        with pytest.raises(SystemExit):
            main.run()
        return "".join(capsys.readouterr())

    return run


@pytest.mark.parametrize("word", ["cat?", "*", "[c]ats", "~", "$HOME"])
@pytest.mark.parametrize("command", ["analyze", "decompose", "trace", "generate"])
def test_a_word_is_not_taken_for_the_name_of_a_file(on_windows, write, command, word):
    write("cats", "")
    assert word in on_windows(command, "-r", "small.morph", word)


def test_the_names_of_files_are_expanded(on_windows, write, monkeypatch):
    write("a.lex", "(a (N)) (b (N))\n"), write("deep/b.lex", "(a (N)) (b (N))\n")
    write("one.txt", "cats\n"), write("two.txt", "rules\n")
    monkeypatch.setenv("HOME", os.getcwd())
    assert on_windows("format", "--check", "**/*.lex").count("would change") == 2
    analyses = on_windows("analyze", "-r", "~/sm?ll.morph", "-i", "*.txt")
    assert "cat+(S)" in analyses and "rule+(S)" in analyses
    assert "(b (N))" in on_windows("lexicon", "list", "*.lex")
    assert "*.txt matches 2 files, and one is wanted" in on_windows("suggest", "*.txt")
    assert "*.none" in on_windows("analyze", "-r", "small.morph", "-i", "*.none")


def test_a_file_that_is_there_is_no_pattern(on_windows, write):
    write("words[1].txt", "cats\n"), write("words1.txt", "boxes\n")
    assert "cat+(S)" in on_windows("analyze", "-r", "small.morph", "-i", "words[1].txt")


def test_the_hint_for_pynini_names_conda_forge(run, write, monkeypatch):
    monkeypatch.setitem(sys.modules, "pynini", None)
    hint = run("export", "-r", write("small.morph", SMALL), "-o", "small.att").stderr
    assert '-m pip install "pynini>=2.1.6"' in hint
    assert 'conda install -c conda-forge "pynini>=2.1.6"' in hint
