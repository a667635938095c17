"""Running text: its tokens, its words in Universal Dependencies, and how both are scored."""

import subprocess
import sys
from pathlib import Path

import pytest
from conftest import table
from hypothesis import given
from hypothesis import strategies as st

import meteor_morph
from meteor_morph.base.text import untypeset
from meteor_morph.formats.conllu import surface
from meteor_morph.workbench.text.tokens import Tokenizer
from meteor_morph.workbench.text.words import Splitter


def rows(run, text, *options):
    output = run("analyze", "--text", "--format", "conllu", *options, stdin=text).stdout
    lines = [line.split("\t") for line in output.splitlines() if line[:1].isdigit()]
    return [line for line in lines if line[0].isdigit()]


def words(run, text, *options):
    output = run("analyze", "--text", *options, stdin=text).stdout
    return [line for line in output.splitlines() if not line.startswith(" ")]


@pytest.mark.parametrize(
    ("text", "expected"),
    table("""
    (See https://example.org/A_(b)/c-d?x=1).      | ( See https://example.org/A_(b)/c-d?x=1 ) .
    Mail <a.b@example.org>, or www.example.org!   | Mail < a.b@example.org > , or www.example.org !
    At 10:30 p.m., Dr. J. Lee left the U.S.       | At 10:30 p.m. , Dr. J. Lee left the U.S.
    It has vitamin C.                             | It has vitamin C .
    $5 + 10% of 1,000.50 on 12/24/2020            | $ 5 + 10 % of 1,000.50 on 12/24/2020
    Call 555-0100, 10-15 times, by 5pm            | Call 555-0100 , 10 - 15 times , by 5 pm
    A well-known co-author's e-mails              | A well - known co-author 's e-mails
    We’re gonna win, I dunno why                  | We ’re gon na win , I du n no why
    They shouldn’t’ve, can't and cannot           | They should n’t ’ve , ca n't and can not
    ‘two dogs’ and the cats’ bowls                | ‘ two dogs ’ and the cats ’ bowls
    'thin' but doin' fine 'cause of the '90s      | ' thin ' but doin' fine 'cause of the '90s
    Wait... what?! :) AT&T #news                  | Wait ... what ?! :) AT&T #news
    ("well-known")                                | ( " well - known " )
    ice cream                                     | ice cream
    """),
)
def test_english_words(run, text, expected):
    assert [row[1] for row in rows(run, text)] == expected.split()


def test_lemmas_and_tags(run):
    text = "IT'S ‘AI’: $ % & gonna dunno John's chil\xaddren co\u2011authored ﬁles 👩‍💻"
    assert " ".join(f"{row[2]}/{row[3]}" for row in rows(run, text)) == (
        "it/PRON be/AUX ‘/PUNCT AI/PROPN ’/PUNCT :/PUNCT $/SYM %/SYM &/CCONJ go/VERB to/PART "
        "do/AUX not/PART know/VERB John/PROPN 's/PART child/NOUN co-author/VERB file/NOUN 👩‍💻/SYM"
    )


def test_an_abbreviation_ends_no_sentence(run):
    text = 'Mr. Lee asked "Why?" and left. "Go." He went'
    output = run("analyze", "--text", "--format", "conllu", stdin=text).stdout
    assert [line[9:] for line in output.splitlines() if line.startswith("# text")] == [
        'Mr. Lee asked "Why?" and left.',
        '"Go."',
        "He went",
    ]


def test_the_output_passes_the_validator_of_the_format(run, write):
    text = "I can't find John's well-known ice cream, ‘e.g.’ this."
    write("a.conllu", run("analyze", "--text", "--format", "conllu", stdin=text).stdout)
    command = [Path(sys.executable).with_name("udvalidate"), "--lang", "en", "--level", "1"]
    assert subprocess.run([*command, "a.conllu"], capture_output=True).returncode == 0


@pytest.mark.parametrize("space", [" ", "  ", "\t", "\xa0", "\u2009", "\n", " \r\n "])
def test_an_entry_of_several_words_matches_across_any_space(run, write, space):
    lexicons = "-l", "wordnet", "-l", write("a.lex", '(("snow cone" "bill of sale") (N))')
    text = "Two (snow cones), three bills of sale; snow, cones".replace(" ", space)
    assert words(run, text, *lexicons) == [
        "Two",
        "snow cones",
        "three",
        "bills of sale",
        "snow",
        "cones",
    ]


def test_but_not_across_a_paragraph(run):
    assert words(run, "ice\n\ncream") == ["ice", "cream"]


def test_a_long_address_meets_no_limit(run):
    address = "https://example.org/" + "a" * 300
    assert words(run, f"at {address}.") == ["at", address]


def test_what_splits_a_word_is_in_the_rule_set(run, write):
    assert [row[1] for row in rows(run, "don't", "-r", "chapin-norton")] == ["don't"]
    write("a.morph", '[LEXICON] ((de el) (X)) (z.b. (X))\n[TEXT] (("del") ("de") ADP ("el"))')
    assert [row[1] for row in rows(run, "del z.B., z.C.", "-r", "a.morph")] == [
        *("de", "el", "z.B.", ",", "z", ".", "C", "."),
    ]


def test_a_rule_that_takes_any_letters_takes_no_punctuation(run, write):
    write("a.morph", "[RULESET] (STEMS)\n[UNLISTED] (($1) (N))")
    assert words(run, "(an), ox!", "-r", "a.morph") == ["an", "ox"]


@pytest.fixture(scope="module")
def english():
    analyzer = meteor_morph.load()
    return Tokenizer(analyzer), Splitter(analyzer)


PIECES = [*"as1.,-'’‘\"@:/ \xad\u200b\xa0ﬁİ", "n't", "ice", "cream", "gonna", "U.S", "www."]


@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_no_character_is_lost(english, text):
    tokenizer, splitter = english
    lines = [splitter.tag(sentence) for sentence in tokenizer.sentences(text)]
    forms = [token.form for sentence in lines for token, _ in surface(sentence)]
    assert all(lines) and all(forms)
    assert untypeset("".join(forms)) == "".join(untypeset(text).split())


def test_score_measures_raw_text(write):
    lines = ["1-2 Don't _ _", "1 Do do AUX", "2 n't not PART", "3 saw saw VERB", "4 a.b a.b X"]
    body = "\n".join("\t".join([*line.split(), *"______"]) for line in lines)
    result = meteor_morph.score("english", write("a.conllu", f"# text = Don't saw a.b\n{body}\n"))
    assert (result.measures["word_f1"], result.measures["lemma_f1"]) == (60, 40)
    assert [(m.word, m.actual) for m in result.mistakes if m.measure == "word_f1"] == [
        ("a.b", "a . b")
    ]


def test_only_what_looks_like_an_entry_of_several_words_is_analysed_as_one(bundled, monkeypatch):
    asked, analyze = [], bundled("english").analyze
    monkeypatch.setattr(bundled("english"), "analyze", lambda w: asked.append(w) or analyze(w))
    tokenizer = Tokenizer(bundled("english"))
    pieces = tokenizer.pieces("a dog and a cat ate ice creams with the attorneys general, a priori")
    assert [each for each in pieces if " " in each] == [
        "ice creams",
        "attorneys general,",
        "a priori",
    ]
    assert sum(" " in word for word in asked) == 3
