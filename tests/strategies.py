"""Random rule files over a tiny alphabet, so that rules often match. They hold every form."""

from hypothesis import strategies as st

LETTERS = "abs"
AFFIXES = ["(S)", "(D)", "(P)"]
LABELS = ["N", "V"]
PATTERNS = "[PATTERNS] (NAMED (($BEHIND a ($ANY b)) s) (($STEM (F Y)) b 2) ())\n"
words = st.text(LETTERS, min_size=1, max_size=5)
letter = st.sampled_from(LETTERS)
affix = st.sampled_from(AFFIXES)
label = st.sampled_from(LABELS)
pair = st.sampled_from(["", "(F X)", "(F Y)", "(G X)"])
condition = st.sampled_from(
    [
        "",
        "",
        "(F X)",
        "(F)",
        "($NOT (F Y))",
        "($CASE LOWER)",
        "($GUESS)",
        "($SIMPLE)",
        "($NOT ($SIMPLE))",
        "($CASE LISTED)",
        "($NOT ($RECASED))",
        "($NOT ($PART))",
    ]
)
cost = st.sampled_from(["", "", "($COST 1)", "($COST -0.5)"])


def flag(name):
    return st.sampled_from(["", name])


def listed(*parts):
    return st.tuples(*(st.just(p) if isinstance(p, str) else p for p in parts)).map(
        lambda texts: "(" + " ".join(filter(None, texts)) + ")"
    )


def several(part, fewest, most, between=" "):
    return st.lists(part, min_size=fewest, max_size=most).map(between.join)


choice = listed(st.sampled_from(["$OR", "$NOT", "$MANY"]), several(letter | affix, 1, 2))
inner = several(letter | choice | st.sampled_from(["$<", "$>", "(S)", "$1"]), 1, 2)
context = listed(st.sampled_from(["$BEHIND", "$BEHIND", "$AHEAD"]), inner)
phonology = st.one_of(
    context,
    listed("$NOT", context),
    listed("$OPT", several(letter | affix, 1, 2)),
    listed("$ANY", letter),
    listed("$BUT", letter),
    st.sampled_from(["NAMED", '($OR "ab" s "")', "($STEM (F X))", "($STEM ($NOT (G)))"]),
    st.sampled_from(["($STEM ($LIKE a $$))", "($STEM ($NOT ($LIKE $0 b)))"]),
)
constituent = st.one_of(
    phonology,
    phonology,
    letter,
    letter,
    affix,
    choice,
    st.sampled_from(['"ab"', "$1", "$2", "$", "$0", "$$", "$<", "$>", "($FN LETTER)"]),
)


@st.composite
def analysis_rule(draw, name="", targets=("END",), longest=2):
    """Most are anchored at one end of the stem, as the compiler's fast shapes need."""
    left = draw(st.lists(constituent, min_size=1, max_size=longest))
    left = draw(st.sampled_from([[], ["$0"], ["$<"], []])) + left
    left += draw(
        st.sampled_from([[], ["$>"], ["$$"], ["(S)"], ["$>", "($OR (S) (D))"], ["1", "$>"]])
    )
    left += draw(st.sampled_from([[], [], [], ["($AHEAD (S))"], ["($NOT ($AHEAD (D)))"]]))
    kept = [str(n) for n in range(1, len(left) + 1) if draw(st.booleans())]
    new = draw(
        st.lists(letter | affix | st.sampled_from(["(D (F X))", "(S ($GIVES (G X)))"]), max_size=2)
    )
    right = draw(st.sampled_from([kept + new, new + kept]))
    flags = [draw(flag(each)) for each in ("$SAVE", "$FORK", "$REV")]
    branches = draw(st.lists(st.sampled_from(targets), max_size=2))
    parts = [name, draw(cost), *flags, f"({' '.join(left)})", f"({' '.join(right)})", *branches]
    return "(" + " ".join(filter(None, parts)) + ")"


result = listed(label, pair)
test = listed(label | st.just("$"), condition)
next_affixes = listed("$NEXT", several(affix, 1, 3))
old_affixes = listed(several(listed(st.sampled_from("SDP"), st.sampled_from(["", "*", "."])), 1, 2))


def combination_rule(affixes):
    sides = st.one_of(
        affixes.map("NIL {}".format),
        affixes.map("NIL {}".format),
        affixes.map("{} NIL".format),
        affixes.map("{0} {0}".format),
    )
    results = several(result | listed("$", pair), 1, 2)
    return listed(cost, flag("$FORK"), flag("$DERIVE"), test, sides, results)


redundancy_rule = listed(cost, flag("$FORK"), test, pair.filter(bool))
stem_test = st.sampled_from(["", "($STEM (F X))", "($STEM ($LIKE a $$))", "($STEM ($LIKE b $$))"])
allomorph = listed("$FORK $ELSE", listed(letter, "$>", stem_test), "((E))", "END")
"""Rules for one affix, of which a stem gets the first that fits."""
sequence_rule = listed(
    cost,
    flag("$BARE"),
    flag("$DISTINCT"),
    flag("($MIN 2)"),
    st.sampled_from(["", "($MAX 2)", "($MAX 3 (V))", '($MAX 2) ($SYLLABLES 2 "a" (-1 (V)))']),
    flag("($UNLESS ($BEHIND a) ($AHEAD a))"),
    st.sampled_from(["", "($UNLESS ($FIRST (V)) ($SECOND (N)))", '($SLIPS ("a" "b") ("" "s"))']),
    st.sampled_from(["", "", '($JOINT "s" "a" "b" ($LAST (N)))', '($ENDING "s")']),
    listed(label),
    st.sampled_from(["", "($OPT (V))", "($ANY (N))", "($MANY ($))"]),
    test,
)
clause = st.sampled_from(
    [
        "",
        "",
        "",
        "($COUNT 7)",
        "($COUNT 2)",
        "($COST -1.5)",
        "($OF a (D)) ($COST 2)",
        "($OF a (S))",
        "($ALSO b (D))",
        "($OF ab)",
        "($WITH (D))",
        "($NOTE SENSE one)",
    ]
)
entry = listed(st.text("abA", min_size=1, max_size=2), several(listed(label, pair, clause), 1, 2))
extras = st.sampled_from(
    [
        "",
        "",
        "[RULESET] (KEEP FIRST (D))",
        "[UNLISTED] ($GUESS ($COST 2) (b $$) (N)) ($GUESS $KNOWN ($1) (V)) [RULESET] (DOUBT 0)",
        "[UNLISTED] (($0 ($MANY s) $$) (V))",
        '[COMPOUNDS] ($NESTED (N) "" ($))',
        '[COMPOUNDS] ($GUESS $ (($BEHIND a)) ($)) ($HEAD-FIRST ($COST -1) (N) "s" $)',
        "[RD] ((V) $FAIL)",
        "[LETTERS] (EQUAL s é) (UNITS bs)",
        '[COMPOUNDS] ((N) "" ($)) (($COST 1) $ "s" (V))',
        "[RULESET] (GUESS ALWAYS) (DEPTH 2) [UNLISTED] ($GUESS ($CASE TITLE) ($2) (N))",
        "[RULESET] (NONSTANDARD H) [RD] ((V (F Y)) (H X))",
        "[LETTERS] (CAPITALS (B b)) (MARKS á) (IGNORE ~) (WORD-SIGNS +)",
        "[LEXICON] (a (N $AMEND (F Y) ($COST 1)))",
        "[TABLES] (SOFT (b s) (s a)) [AN] ($FOR (?A ?B) SOFT ($FORK (?A $>) (?B (P))))",
        "[SETS] (CON b s) [AN] ($FOR ?X CON ($FORK ($< ?X) ((P))))",
        "[SLOTS] ($CHANGE HARD (b > s ($STEM ($FORM (F X)))))"
        " (N (ONE $REQUIRED (S (a) (F X) HARD) (D (s) ($BECOMES V)))"
        " (TWO $PREFIX (P (b) ($IF (F X))))) [AN] ($FORK (b $>) ((E ($CATEGORY V))))",
        "[UD] ((N) NOUN) ((N (F X)) Number=Plur) [UNIMORPH] ((N) N) ((N (F X)) PL)",
    ]
)
for_hunspell = st.one_of(
    sequence_rule.map("[SEQUENCES] {}".format),
    sequence_rule.map("[SEQUENCES] {}".format),
    st.sampled_from(
        [
            '[BREAKS] (("s")) (("b" $$)) (($0 "-"))',
            '[BREAKS] ($KEEP ("s"))',
            "[RD] ((N (F Y)) $VETO)",
            "[LETTERS] (EXACT) (CONVERT ($0 b s)) (SHOW (s $$ b))",
            "[LETTERS] (CASE-MATTERS)",
            "[LETTERS] (CASE-MATTERS) (RECASE ß) (NAMES-AS-WRITTEN)",
            "[LETTERS] (CONVERT (é s))",
        ]
    ),
)
"""The forms that Hunspell's reader uses."""


@st.composite
def rule_file(draw, loops=True):
    count = draw(st.integers(1, 4))
    loops = loops and draw(st.integers(0, 4)) == 0
    rules = [
        draw(
            analysis_rule(
                f"R{n}", ["END", "$FAIL", *(f"R{m}" for m in range(0 if loops else n + 1, count))]
            )
        )
        for n in range(count)
    ]
    affixes = draw(st.sampled_from([next_affixes, next_affixes | old_affixes]))
    catch_all = draw(flag("(($) NIL ($NEXT (S) (D) (P) (E)) ($))"))
    return "\n".join(
        [
            f"[RULESET] {draw(flag('(RANK COUNTS)'))} {draw(flag('(HIDE G)'))}",
            PATTERNS,
            "[AN]",
            draw(several(allomorph, 0, 2, "\n")),
            *rules,
            "[MC]",
            draw(several(combination_rule(affixes), 1, 3, "\n")),
            catch_all,
            "[RD]",
            draw(several(redundancy_rule, 0, 2, "\n")),
            "[LEXICON] (a (V) (N)) (b (N ($COUNT 3)))",
            draw(several(entry, 1, 5, "\n")),
            draw(extras),
            draw(several(for_hunspell, 0, 2, "\n")),
        ]
    )


ending = st.one_of(
    letter,
    letter,
    st.sampled_from(['"ab"', '"sa"', "($OR a b)", "($OPT b) s", "NAMED a"]),
    st.sampled_from(["($BEHIND a ($ANY b)) s", "s ($NOT ($BEHIND b s)) a", "($BEHIND b) b"]),
)
outer_context = st.sampled_from(
    ["", "", "", "($AHEAD (S))", "($NOT ($AHEAD (D)))", "$$", "($AHEAD ($OPT (S)) (P))"]
)
made = affix | st.sampled_from(["(D (F X))", "(S ($GIVES (G X)))", "(S) (D)", "(P ($CATEGORY N))"])
spelling_change = st.sampled_from(
    [
        "(a $>) (b)",
        "(($OR a b) 1 $>) (1)",
        "(b ($MANY a) ($STEM (F X)) $>) (s 2)",
        "(a (S)) (b 2)",
        "(b (D)) (1 (P))",
        "($> (S)) (a 2)",
        "($< a) (b)",
        "(s a) (a s)",
        "((S) (D)) (2 1)",
        "(a $> $$) (1)",
        "(b $$ $>) ((D))",
        "($< $0 s) ((P))",
    ]
)
slot_test = several(
    st.sampled_from(["($NOT (F))", "($NOT (G))", "($NOT (H))", "(F X)", "($NOT (G X))"]), 0, 2
)
slot_rule = listed(
    flag("$FORK"),
    listed(label | st.just("$"), slot_test),
    st.one_of(
        listed("$NEXT", affix).map("NIL {}".format),
        listed("$NEXT", affix).map("NIL {}".format),
        listed("$NEXT", affix).map("{} NIL".format),
    ),
    listed(label | st.just("$"), pair),
)


@st.composite
def stacking_file(draw, loops=True):
    """Rules such as people write: most take one affix off, so that words have several."""
    count = draw(st.integers(2, 6))
    rules = []
    for number in range(count):
        first_target = 0 if loops else number + 1
        targets = ["END", *(f"R{target}" for target in range(first_target, count))]
        halves = st.one_of(
            st.tuples(ending, outer_context, made).map(lambda own: "({} $> {}) ({})".format(*own)),
            st.tuples(ending, outer_context, made).map(lambda own: "({} $> {}) ({})".format(*own)),
            st.tuples(letter, affix).map(lambda own: "($< {}) ({})".format(*own)),
            spelling_change,
        )
        flags = draw(st.sampled_from(["$FORK", "$FORK", "$FORK", "$SAVE", ""]))
        branch = draw(st.sampled_from(["", *targets]))
        rules.append(f"(R{number} {flags} {draw(halves)} {branch})")
    return "\n".join(
        [
            f"[RULESET] {draw(flag('(RANK COUNTS)'))} {draw(flag('(HIDE G)'))}",
            PATTERNS,
            "[AN]",
            *rules,
            "[MC]",
            draw(several(slot_rule, 3, 6, "\n")),
            draw(st.sampled_from(["", "", "", "((V) NIL ((P)) (V))", "((N) ((D .)) NIL (N))"])),
            "[RD]",
            draw(several(redundancy_rule, 0, 1)),
            "[UNIMORPH] ((N) N) ((V) V) (($ (F X)) PL) (($ (F Y)) SG) (($ (G X)) ACC)",
            "[LEXICON] (a (V) (N)) (b (N (F X)) (N))",
            draw(several(entry, 1, 3, "\n")),
        ]
    )
