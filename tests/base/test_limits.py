"""One word, or one stem, cannot take all the time or all the memory."""

import pytest

from meteor_morph import LimitError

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


@pytest.mark.parametrize(("name", "value"), [("SECONDS", 0.2), ("STRUCTURES", 3000)])
def test_a_two_level_word_has_one_budget_for_all_its_parses(rules, monkeypatch, name, value):
    monkeypatch.setattr("meteor_morph.limits.SECONDS", 60)
    monkeypatch.setattr(f"meteor_morph.limits.{name}", value)
    analyzer = rules(AMBIGUOUS, "a.twolevel")
    with pytest.raises(LimitError, match=f"cannot analyze 'a+': it .* more than .* {name.lower()}"):
        analyzer.analyze("a" * 16)
    assert analyzer.trace("a" * 16).stopped.code == "limit"
    assert len(analyzer.analyze("aaa")) == 4


def test_a_large_paradigm_is_whole_and_an_endless_one_is_refused(rules):
    analyzer = rules(RECURSIVE)
    assert len(analyzer.generate("cat", depth=6)) == sum(3**n for n in range(7))
    with pytest.raises(LimitError, match=r"cannot generate from 'cat': .* more than"):
        analyzer.generate("cat", depth=20)
