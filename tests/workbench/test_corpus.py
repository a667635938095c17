"""``coverage``: the known share of a corpus, and the entries that it lacks."""

import json
from pathlib import Path

import pytest
from conftest import one_engine

import meteor_morph

RULES = """[AN]
($FORK (s $>) ((S)) END)
($FORK ("ed" $>) ((ED)) END)
[MC]
((($OR N V)) NIL ($NEXT (S)) ($ (NUM PL)))
((V) NIL ($NEXT (ED)) (V (TNS PST)))
[LEXICON]
((cat dog cow) (N))
(walk (V) (N))
"""
TEXT = "Cats, cats; 12 walks! blorps blorped blorped (zibs) a@b.org\n"


@pytest.fixture(autouse=True)
def files(write):
    write("mine.morph", RULES), write("text.txt", TEXT)


def test_tokens_types_and_unknown_words(run):
    result = run("coverage", "text.txt", "-r", "mine.morph", "--format", "jsonl")
    *lines, summary = map(json.loads, result.stdout.splitlines())
    unknown = [(own["word"], own["count"]) for own in lines if own["type"] == "unknown"]
    assert unknown == [("blorped", 2), ("blorps", 1), ("zibs", 1)]
    counts = [summary[name] for name in ("tokens", "known", "types", "known_types")]
    assert (summary["type"], counts, result.exit_code) == ("summary", [7, 3, 6, 3], 0)
    assert summary["mean_analyses"] == pytest.approx(4 / 3)


@pytest.mark.parametrize(
    ("ruleset", "text"),
    [
        ("mine.morph", TEXT),
        ("turkish", "Zırtopolog zırtopoloğu zırtopologlardan Hagi'nin Hagi tweetledik tweetliyor"),
        ("spanish", "zorpeábamos zorpear zorpearon, las blorpaciones y una blorpación"),
    ],
)
@one_engine
def test_each_line_can_be_pasted_and_gains_what_it_says(run, write, ruleset, text):
    write("text.txt", text)
    before = meteor_morph.coverage(ruleset, "text.txt")
    assert len(before.missing) < len(before.unknown)
    line = run("coverage", "text.txt", "-r", ruleset).stdout.splitlines()[1]
    write("grown.morph", f"[RULESET] (INCLUDE {ruleset})\n[LEXICON]\n{line}\n")
    assert (
        meteor_morph.coverage("grown.morph", "text.txt").known
        == before.known + before.missing[0].tokens
    )


@pytest.mark.parametrize(("share", "status"), [("42", 0), ("43", 1), ("101", 2)])
def test_fail_under(run, share, status):
    assert (
        run("coverage", "text.txt", "-r", "mine.morph", "--fail-under", share).exit_code == status
    )


def test_a_treebank_counts_its_tokens_as_they_are_written(write):
    rows = [("1-2", "walks"), ("1", "walk"), ("2", "z"), ("3", "zib"), ("3.1", "x"), ("4", ".")]
    write(
        "t.txt", "# text = no\n" + "".join(f"{at}\t{form}" + "\t_" * 8 + "\n" for at, form in rows)
    )
    result = meteor_morph.coverage("mine.morph", ["t.txt", "t.txt"])
    assert (result.tokens, result.unknown) == (4, {"zib": 2})


def test_input_that_cannot_be_used(run, write):
    write("empty.txt", "12 …\n"), write("bad.conllu", "1\tcat\n")
    for name, message in (
        ("empty.txt", "no word"),
        ("bad.conllu", "bad.conllu:1"),
        ("no.txt", "no.txt"),
    ):
        result = run("coverage", name, "-r", "mine.morph")
        assert result.exit_code == 2 and message in result.stderr


def test_a_word_that_meets_a_limit_is_named_and_unknown(run):
    result = run("coverage", "-", "-r", "mine.morph", stdin="cat " + "x" * 5000)
    assert "50.00% of 2 tokens" in result.stdout and "at most" in result.stderr


def test_a_hunspell_dictionary_has_its_unknown_words_listed(run):
    Path("t.aff").write_text("SFX S Y 1\nSFX S 0 s .\n"), Path("t.dic").write_text("1\ncat/S\n")
    assert "  blorped  2\n" in run("coverage", "text.txt", "-r", "t.aff").stdout
