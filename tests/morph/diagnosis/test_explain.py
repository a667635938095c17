"""Why an analysis is missing."""

import pytest
from conftest import SMALL, table


@pytest.mark.parametrize(
    ("word", "expected", "category", "stage", "line", "said"),
    table("""
    falling | fall+(ING) |                | AN      | 32 | rewrote (F A L L (ING)) as (F A L (ING))
    stopped | stop+(D)   |                | AN      | 32 | constituent 2, ($OR L M N), met P
    dogs    | dog+(S)    |                | look-up |    | the stem dog is not in the lexicon
    boxed   | box+(D)    |                | MC      | 40 | it takes V, not N
    walks   | walk+(S)   | (V)            | MC      | 38 | (S .), but (S) is already flagged
    cats    | cat+(S)    | (N (NUM SG))   | MC      | 44 | gave another value
    """),
)
def test_why_not_names_the_stage_and_the_rule(rules, word, expected, category, stage, line, said):
    reason = rules(SMALL + "(walk (N) (V))").why_not(word, expected, category or None)
    assert (reason.stage, str(reason.rule.pos.line) if reason.rule else "") == (stage, line)
    assert said in reason.message


@pytest.mark.parametrize(
    ("word", "expected", "said"),
    table("""
    goed     | go+(ED)     | the irregular form went blocks it
    prefered | prefer+(ED) | this spelling of (ED) needs ($NOT (DOUBLE PLUS))
    stoped   | stop+(ED)   | sends (S T O P (ED ($NOT (DOUBLE PLUS)))) to $FAIL
    """),
)
def test_why_not_understands_the_extensions(bundled, word, expected, said):
    assert said in bundled("english").why_not(word, expected).message


def test_a_word_with_no_analysis_gets_a_reason_for_each_decomposition(rules):
    analyzer = rules(SMALL)
    assert [(each.decomposition, each.stage) for each in analyzer.trace("boxings").reasons] == [
        ("boxings", "look-up"),
        ("boxing+(S)", "look-up"),
        ("box+(ING)+(S)", "MC"),
    ]
    assert analyzer.why_not("cats", "cat+(S)") is None


def test_a_rule_that_gives_another_affix_is_no_near_miss(rules):
    analyzer = rules('[AN] (("ez" $>) ((OLD))) [LEXICON] (box (N))')
    assert analyzer.why_not("boxes", "box+(OLD)").rule.number == 1
    assert analyzer.why_not("boxes", "box+(PL)").rule is None
