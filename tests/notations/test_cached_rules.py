"""A large rule set is read once, and again whenever anything that it was read from has changed."""

import os
import pickle

import pytest

import meteor_morph
from meteor_morph.base import cache
from meteor_morph.notations.morph import cache as cached_rules

MANY = "".join(f'($SAVE ("q{"z" * size}" $>) ((Q)) END)\n' for size in range(200))
MAIN = "[RULESET] (INCLUDE plural.morph) (STEMS words.lex)\n[AN]\n" + MANY


def plural(letters):
    return f'[AN] ($SAVE ("{letters}" $>) ((S)) END)\n[MC] ((N) NIL ((S)) (N (NUM PL)))\n'


@pytest.fixture
def readings(write, tmp_path, monkeypatch):
    """The sources that were read in full."""
    monkeypatch.setenv("METEOR_MORPH_CACHE", str(tmp_path / "cache"))
    write("main.morph", MAIN)
    write("plural.morph", plural("s"))
    write("words.lex", "(cat (N))")
    made = []
    read = cached_rules.read_ruleset
    monkeypatch.setattr(cached_rules, "read_ruleset", lambda own: made.append(own) or read(own))
    return made


def plurals(folder):
    analyzer = meteor_morph.load(folder / "main.morph")
    return [word for word in ("cats", "caten") if analyzer.analyze(word)]


def test_rules_are_read_once(readings, tmp_path):
    assert plurals(tmp_path) == plurals(tmp_path) == ["cats"]
    assert len(readings) == 1


def test_an_edit_of_an_included_file_counts(readings, tmp_path, write):
    assert plurals(tmp_path) == ["cats"]
    write("plural.morph", plural("en"))
    assert plurals(tmp_path) == ["caten"]


def test_a_link_that_leads_elsewhere_counts(readings, tmp_path, write):
    link = tmp_path / "plural.morph"
    link.unlink()
    link.symlink_to(write("old.morph", plural("s")))
    assert plurals(tmp_path) == ["cats"]
    link.unlink()
    link.symlink_to(write("new.morph", plural("en")))
    assert plurals(tmp_path) == ["caten"]


def test_a_lexicon_that_has_gone_is_reported_at_its_line(readings, tmp_path):
    plurals(tmp_path)
    (tmp_path / "words.lex").unlink()
    with pytest.raises(meteor_morph.MorphError, match=r"main\.morph:1.*named words\.lex"):
        plurals(tmp_path)


class Calling:
    def __init__(self, folder):
        self.folder = folder

    def __reduce__(self):
        return os.mkdir, (self.folder,)


def test_an_entry_can_hold_nothing_but_data(readings, tmp_path):
    plurals(tmp_path)
    (entry,) = (tmp_path / "cache").glob("*.rules")
    cache.store(entry.name, pickle.dumps(Calling(str(tmp_path / "made"))))
    assert plurals(tmp_path) == ["cats"]
    assert len(readings) == 2
    assert not (tmp_path / "made").exists()


@pytest.mark.parametrize("name", ["turkish", "spanish"])
def test_bundled_rules_come_back_as_they_were_read(name, readings):
    first = meteor_morph.load(name).ruleset
    second = meteor_morph.load(name).ruleset
    assert len(readings) == 1
    assert [rule.meaning for rule in second.rules] == [rule.meaning for rule in first.rules]
    assert [rule.cited for rule in second.rules] == [rule.cited for rule in first.rules]
