"""One word, or one stem, cannot take all the time or all the memory."""

import pytest
from conftest import morphemes, one_engine

from meteor_morph import LimitError, MorphError, load

AMBIGUOUS = """
Alphabet { a b }
Feature N {+,-}
Distinguished ((N +))
(C ((N +)) -> ((N +)), ((N +)))
(a a ((N +)) A NIL)
(aa aa ((N +)) AA NIL)
"""
RECURSIVE = """
[AN]
(L $FORK ("er" $>) ((ER)) L)
($FORK ("ly" $>) ((LY)) L)
($FORK ("ish" $>) ((ISH)) L)
[MC]
((N) NIL ($NEXT (ER) (LY) (ISH)) (N))
[LEXICON]
(cat (N))
"""


@pytest.mark.parametrize(("name", "unit"), [("WORK", "steps"), ("STRUCTURES", "structures")])
def test_a_two_level_word_has_one_budget_for_all_its_parses(rules, monkeypatch, name, unit):
    monkeypatch.setattr(f"meteor_morph.base.limits.{name}", 3000)
    analyzer = rules(AMBIGUOUS, "a.twolevel")
    with pytest.raises(LimitError, match=f"cannot analyze 'a+': it .* more than 3,000 {unit}"):
        analyzer.analyze("a" * 16)
    assert analyzer.trace("a" * 16).stopped.code == "limit"
    assert len(analyzer.analyze("aaa")) == 4


def test_a_word_meets_the_limit_or_not_whatever_came_before_it(rules, monkeypatch):
    warm = rules(AMBIGUOUS, "a.twolevel")
    assert len(warm.trace("a" * 7).analyses) == 544
    monkeypatch.setattr("meteor_morph.base.limits.WORK", 10_000)
    for analyzer in (warm, rules(AMBIGUOUS, "a.twolevel")):
        assert len(analyzer.analyze("a" * 6)) == 144
        with pytest.raises(LimitError, match="more than 10,000 steps"):
            analyzer.analyze("a" * 7)


def nested_patterns(first, template):
    levels = (f"(P{n + 1} {template.format(f' P{n}' * 10)})" for n in range(9))
    return f"[PATTERNS] (P0 {first}) {' '.join(levels)} [AN] ((P9 s $>) ((S)))"


@pytest.mark.parametrize(
    "text",
    [
        nested_patterns("(a)", "(($BEHIND {}))"),
        nested_patterns("()", "({})"),
        "[SETS] (ALL a b c d e f g h i j k l) [AN] ($FOR ?X ALL ($FOR ?Y ALL (("
        + "($OPT a) " * 12
        + "?X ?Y $>) ((X)))))",
    ],
    ids=["contexts", "empty patterns", "$FOR with $OPT"],
)
def test_patterns_that_multiply_are_refused_as_they_are_read(write, text):
    with pytest.raises(MorphError, match="written out, this has more than 1,000,000 constituents"):
        load(write("a.morph", text))


@one_engine
def test_a_large_paradigm_is_whole_and_an_endless_one_is_refused(rules, monkeypatch):
    monkeypatch.setattr("meteor_morph.base.limits.STRUCTURES", 50_000)
    analyzer = rules(RECURSIVE)
    assert len(analyzer.generate("cat", depth=6)) == sum(3**n for n in range(7))
    with pytest.raises(LimitError, match=r"cannot generate from 'cat': .* more than"):
        analyzer.generate("cat", depth=20)


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("(L (A) (A) L)", "the rules loop: AN 1 L meets (B A) again"),
        ("(L (A) (A A) L)", "AN 1 L grew the workspace past 512 elements"),
        ("(L $REV ($0 ($OR A (S))) (1 (S) 2) L)", "AN 1 L grew the workspace past 512 elements"),
        ("(L (Z) (Z) END L)", "the rules loop: AN 1 L meets (B A) again"),
    ],
)
def test_a_runaway_rule_is_stopped_and_named(rules, rule, cause):
    with pytest.raises(LimitError) as caught:
        rules(f"[AN]\n{rule}").analyze("ba")
    assert str(caught.value).startswith(f"mine.morph:2:1: error: cannot analyze 'ba': {cause}\n")


def test_forks_that_multiply_are_stopped(rules):
    with pytest.raises(LimitError, match="still applying after 10,000 steps"):
        rules("[AN]\n" + "($FORK (A $>) (1))\n" * 20).analyze("a")


def test_a_dozen_gaps_stay_within_the_budget_of_attempts(rules):
    analyzer = rules("[AN]\n((" + "$ A " * 12 + "B) (X))\n[LEXICON]\n(x (N))")
    assert morphemes(analyzer, "b" + "a" * 100) == []
    assert morphemes(analyzer, "a" * 100 + "b") == ["x"]


def test_a_batch_goes_on_after_a_limit_and_exits_2(run, write):
    write("a.morph", "[AN]\n(L (Z) (Z) L)\n[LEXICON]\n(cat (N))")
    result = run("analyze", "-r", "a.morph", "--format", "tsv", "zoo", "x" * 300, "cat")
    assert (result.exit_code, result.stdout) == (2, "cat\tcat\t(N)\n")
    assert "a.morph:2:1: error: cannot analyze 'zoo'" in result.stderr
    assert "a word may have 256 characters at most" in result.stderr


@pytest.mark.parametrize(
    "name", ["chapin-norton", "english", "english-derivation", "slocum", "ritchie"]
)
@pytest.mark.parametrize(
    "word", ["", " ", "ed", "s", "(S)", "?!", "кошки", "猫s", "İ", "\0", "\ud800s", "a" * 256]
)
@one_engine
def test_odd_words_give_a_result(bundled, name, word):
    analyzer = bundled(name)
    assert analyzer.analyze(word) == analyzer.trace(word).analyses
    assert isinstance(analyzer.lemma(word), str)


def test_a_slow_paradigm_that_keeps_giving_forms_is_not_cut_short():
    forms = load("english-derivation").generate("advection", depth=1)
    assert len(forms) > 2000 and not forms.incomplete
