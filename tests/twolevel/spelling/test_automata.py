"""The automata agree with a direct reading of the rules."""

from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st
from two_level_rules import describe

from meteor_morph.twolevel.spelling.automata import Automata

PAIRS = [("a", "a"), ("b", "b"), ("a", "b"), ("a", "0"), ("0", "b")]


tests = st.sampled_from([*PAIRS, ("a", "="), ("=", "b"), ("=", "=")])

expressions = st.recursive(
    tests,
    lambda inner: st.tuples(st.sampled_from("<{("), st.lists(inner, min_size=1, max_size=2)),
    max_leaves=3,
)


sides = st.lists(expressions, max_size=2).map(lambda parts: ("", parts))


spelling_rules = st.tuples(
    st.sampled_from(PAIRS),
    st.sampled_from(["=>", "<=", "<=>"]),
    st.lists(st.tuples(sides, sides), min_size=1, max_size=2),
)


def written(expression):
    kind, parts = expression
    if isinstance(parts, str):
        return f"{kind}:{parts}"
    return " ".join([kind, *map(written, parts), {"<": ">", "{": "}", "(": ")", "": ""}[kind]])


def ends(expression, string, start):
    """Where a match that starts here can end."""
    kind, parts = expression
    if isinstance(parts, str):
        fits = start < len(string) and all(
            t in ("=", s) for t, s in zip(expression, string[start], strict=True)
        )
        return {start + 1} if fits else set()
    if kind == "{":
        return {end for part in parts for end in ends(part, string, start)}
    places = {start}
    for part in parts:
        places = {end for place in places for end in ends(part, string, place)}
    return places | {start} if kind == "(" else places


def allows(rule, string):
    """The three operators as section 3 words them, and a coerced insertion that is left out."""
    centre, operator, contexts = rule

    def between(before, after):
        return any(
            any(before in ends(left, string, start) for start in range(before + 1))
            and ends(right, string, after)
            for left, right in contexts
        )

    for at, pair in enumerate(string):
        if operator.endswith("=>") and pair == centre and not between(at, at + 1):
            return False
        if (
            operator.startswith("<=")
            and pair != centre
            and pair[0] == centre[0]
            and between(at, at + 1)
        ):
            return False
    gaps = [at for at in range(len(string) + 1) if centre not in string[max(0, at - 1) : at + 1]]
    return not (
        operator.startswith("<=") and centre[0] == "0" and any(between(at, at) for at in gaps)
    )


@settings(max_examples=80)
@given(st.lists(spelling_rules, min_size=1, max_size=2))
def test_the_automata_agree_with_a_direct_reading(drawn):
    text = "".join(
        f"R{n} {written(centre)} {operator} "
        + " or ".join(f"{written(a)} --- {written(b)}" for a, b in contexts)
        + "\n"
        for n, (centre, operator, contexts) in enumerate(drawn)
    )
    automata = Automata(describe(text).spelling, ())
    for string in (each for size in range(5) for each in product(PAIRS, repeat=size)):
        state = automata.start
        for pair in string:
            state = state and automata.move(state, tuple(symbol.strip("0") for symbol in pair))
        assert bool(state and state.final) == all(allows(rule, string) for rule in drawn), string
