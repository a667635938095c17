"""What Hunspell drops in silence: ``check`` says so, and our verdicts are still Hunspell's."""

import random

import pytest
import random_dictionaries
from dictionaries import PLURAL, accepted_by_hunspell, verdicts, written

import meteor_morph

pytestmark = pytest.mark.filterwarnings("ignore::meteor_morph.MorphWarning")

WORDS = ["cat", "cats", "cities", "boxes"]
ES = "SFX E Y 1 | SFX E 0 es ."
FAULTS = [
    # The lines after SET; the line that is marked; what is said; the forms that are left
    ("SFX S Y 2 | SFX S 0 s . | # ies | SFX S y ies y", 4, "a comment stands inside", ""),
    ("SFX S Y 2 | SFX S 0 s . |  | SFX S y ies y", 4, "a blank line stands inside", ""),
    (f"SFX S Y 2 | SFX S 0 s . | {ES} | SFX S y ies y", 4, "a line of SFX E stands inside", ""),
    (
        f"SFX S Y 3 | SFX S 0 s . | {ES}",
        2,
        "1 row follows, so Hunspell stops reading at line 4",
        "",
    ),
    ("SFX S Y 1 | SFX S 0 s . | SFX S y ies y", 2, "2 rows follow", "cats"),
    (f"SFX D Y 0 | {PLURAL}", 2, "may not be empty", ""),
    (f"SFX S 0 s . | {ES}", 2, "must start with a header", ""),
    (f"SFX S Y 1 | SFX S s | {ES}", 3, "is not complete", ""),
    (f"MAP 2 | MAP ae | {PLURAL}", 2, "MAP has the count 2", ""),
    (f"MAP 1 | MAP ae | MAP 1 | MAP ou | {PLURAL}", 4, "a table MAP already", ""),
    (f"TRY a | TRY b | {PLURAL}", 3, "TRY is set already, at line 2", ""),
    (f"NEEDAFFIX N | PSEUDOROOT P | {PLURAL}", 3, "NEEDAFFIX is set already", ""),
    (f"KEEPCASE | {PLURAL}", 2, "needs a value", ""),
    (f"{PLURAL} | {ES} | SET UTF-8", 7, "stops reading at line 7", "cats"),
    (f" SFX S Y 1 |  SFX S 0 s . | {ES}", 2, "is indented", "boxes"),
    (f"SFX S Y 2 | SFX S 0 s . | #SFX S y ies y | {ES}", 4, "takes a comment for a row", "all"),
    (f"REP 1 | REP a b | {PLURAL} | FLAG long | {ES}", 7, "skips this FLAG", "all"),
    (f"REP 2 | REP a b | FLAG long | {PLURAL} | {ES}", 2, "reads no FLAG, AF, AM or REP", "all"),
]


@pytest.mark.parametrize(("aff", "line", "said", "left"), FAULTS)
def test_a_fault_is_an_error_and_costs_what_it_costs_hunspell(dictionary, aff, line, said, left):
    path = dictionary(aff, "cat/S city/S box/E")
    first, *_ = meteor_morph.check(path)
    assert (first.severity, first.pos.line) == ("error", line) and said in first.message
    expected = WORDS if left == "all" else ["cat", *left.split()]
    with pytest.warns(meteor_morph.MorphWarning, match=said):
        assert verdicts(meteor_morph.load(path), WORDS) == expected
    assert accepted_by_hunspell(path, WORDS) == expected


def test_what_is_lost_is_named_and_later_faults_are_found_too(dictionary, run):
    dictionary(f"{PLURAL} | TRY a | TRY b | KEEPCASE K | {ES} | MAP 2 | MAP ae", "cat/S")
    first, second = meteor_morph.check("t.aff")
    assert first.hint.startswith("it loses KEEPCASE and SFX E; and 1 of the affix rows above")
    assert "would stop at line 11 too" in second.message
    assert run("check", "t.aff").exit_code == 1


@pytest.mark.parametrize("start", ["0\n", "", "\n1\n"])
def test_a_word_list_without_a_count_has_no_words(dictionary, write, start):
    path = dictionary(PLURAL, "cat/S")
    write("t.dic", f"{start}cat/S\ndog\n".encode())
    (found,) = meteor_morph.check(path)
    assert (found.severity, str(found.pos), found.code) == ("error", "t.dic:1", "wrong-count")
    assert verdicts(meteor_morph.load(path), "cat dog") == accepted_by_hunspell(path, ["dog"]) == []


def test_every_mutant_has_hunspells_verdicts_and_no_silent_loss(write):
    words = random_dictionaries.WORDS
    sound = written(write, random_dictionaries.SOUND, random_dictionaries.ENTRIES)
    right = accepted_by_hunspell(sound, words)
    assert meteor_morph.check(sound) == [] and 50 < len(right) < len(words) / 2
    lines = set(random_dictionaries.SOUND.splitlines())
    with_errors = 0
    for seed in range(120):
        text = random_dictionaries.mutant(random.Random(seed))
        path = written(write, text, random_dictionaries.ENTRIES)
        theirs = accepted_by_hunspell(path, words)
        found = meteor_morph.check(path)
        with_errors += any(each.severity == "error" for each in found)
        if not any(each.code == "encoding" or "SET" in each.message for each in found):
            assert verdicts(meteor_morph.load(path), words) == theirs, seed
        if lines <= {line.strip() for line in text.splitlines()} and theirs != right:
            assert any(each.severity == "error" for each in found), seed
    assert 60 < with_errors < 110


def test_random_options_give_nearly_all_of_hunspells_verdicts(write):
    """The rest are where it takes a forbidden entry for the last part of a COMPOUNDRULE."""
    total = differing = 0
    for seed in range(40):
        aff, entries, words = random_dictionaries.with_random_options(random.Random(seed))
        path = written(write, aff, entries)
        ours = verdicts(meteor_morph.load(path), words)
        differing += len(set(ours) ^ set(accepted_by_hunspell(path, words)))
        total += len(words)
    assert total > 7000 and differing / total < 0.001


@pytest.mark.parametrize("seed", range(6))
def test_the_engines_agree_and_generate_all_that_they_accept(write, monkeypatch, seed):
    aff, entries, words = random_dictionaries.with_random_options(random.Random(seed))
    path = written(write, aff, entries)
    compiled = meteor_morph.load(path)
    monkeypatch.setenv("METEOR_MORPH_ENGINE", "interpreter")
    reference = meteor_morph.load(path)
    for word in words:
        assert compiled.analyze(word) == reference.analyze(word)
        assert compiled.decompose(word) == reference.decompose(word)
    forms = {form.word for stem in compiled.lexicon.lemmas() for form in compiled.generate(stem)}
    simple = {
        word
        for word in words
        if word.islower() and any(len(each.parts) == 1 for each in compiled.analyze(word))
    }
    assert simple and simple <= forms
