import json
from pathlib import Path

import pytest
from conftest import COMMON, table

import meteor_morph
from meteor_morph import ClauseParser

PILOT = (
    "The pilot banked his plane near the river bank over the bank "
    "that he banks on for good banking service"
)
CLAUSES = table("""
    John gave Mary the book                        | give1 John Mary book
    John gave the book to Mary                     | give1 John Mary book
    The teacher gave the children a red balloon    | give1 teacher children balloon
    John gave Sue water                            | give1 John Sue water
    John drinks water                              | drink1 John water
    John drinks whiskey                            | drink1a John whiskey
    My car drinks gasoline                         | drink3 car gasoline
    The giraffe drank cold lemonade                | drink1 giraffe lemonade
    The women do not drink rum                     | drink1a women rum
    The bus drinks petrol                          | drink3 bus petrol
    John is drinking milk                          | drink1 John milk
    Mary drinks a lot                              | drink1a Mary
    Zorblat ate the yellow cake quickly            | eat1 Zorblat cake
    Acid eats metal                                | eat2 Acid metal
    Throw John into the drink                      | throw1 John drink
""")


def test_each_clause_gets_its_sense_whatever_came_before():
    parser = ClauseParser()
    for sentence, expected in (*CLAUSES, *CLAUSES[::-1]):
        (found,) = parser.interpret(sentence)
        assert " ".join([found.sense or "none", *found.arguments.values()]) == expected


def test_the_drinker_and_the_pilot():
    (drinker,) = ClauseParser().interpret("A drinker drinks many drinks")
    assert (drinker.sense, drinker.senses) == ("drink1", {"X": "drink5", "Y": "drink2"})
    first, second = ClauseParser().interpret(PILOT)
    assert (first.sense, [each["sense"] for each in first.adjuncts]) == (
        "bank5",
        ["bank3", "bank2"],
    )
    assert (second.sense, second.arguments, second.senses["Y"]) == (
        "bank7",
        {"X": "he", "Y": "bank"},
        "bank2",
    )


def test_modifiers_implications_and_a_shared_subject():
    first, second = ClauseParser().interpret("John drinks cold water and eats bread.")
    assert "cold(water)" in [each.text for each in first.propositions]
    assert {each.source for each in first.implications} == {"drink1", "ingest", "contain"}
    assert (second.sense, second.arguments) == ("eat1", {"X": "John", "Y": "bread"})


@pytest.mark.parametrize(
    ("sentence", "why"),
    [
        ("The rock drinks water", "P1 fails: animate(rock)"),
        ("John drinks the book", "P2 fails: liquid(book)"),
        ("The book was given to Mary", "passive"),
        ("John drinks " + "water " * 70, "60 words at most"),
    ],
)
def test_a_clause_with_no_reading_says_why(sentence, why):
    (found,) = ClauseParser().interpret(sentence)
    assert found.action is None and why in found.failures[0]


def test_counts_move_as_in_his_example_and_are_saved_only_when_asked(write):
    rules, *_ = meteor_morph.copy_ruleset("cercone", "mine")
    lexicon, parser = Path("mine/cercone-roots.lex"), ClauseParser(rules)
    before = lexicon.read_text()

    def sense(sentence):
        (found,) = parser.interpret(sentence)
        return found.adjuncts[0]["sense"] if found.adjuncts else found.senses["Y"]

    assert [sense(f"John eats near the {each}") for each in ("river bank", "bank")] == ["bank3"] * 2
    assert parser.counts["bank3"] == (5, 2)
    assert [sense("John gave the bank money"), sense("John eats near the bank")] == ["bank2"] * 2
    assert (parser.counts["bank3"], parser.counts["bank2"]) == ((7, 0), (9, 2))
    assert lexicon.read_text() == before
    parser.save_counts()
    assert "($NOTE SENSE bank2 9 2) ($NOTE SENSE bank3 7 0)" in lexicon.read_text()
    with pytest.raises(meteor_morph.MorphError, match="bundled"):
        ClauseParser().save_counts()


def test_the_command(run):
    result = run("interpret", "John gave Mary the book", "--format", "jsonl", "--html", "page.html")
    line = json.loads(result.stdout)
    assert (line["action"], line["sense"], line["arguments"]) == (
        "give",
        "give1",
        {"X": "John", "Y": "Mary", "Z": "book"},
    )
    assert "Mary has book afterwards" in Path("page.html").read_text("utf-8")
    assert run("interpret", stdin="Rocks drink books").exit_code == 1


def test_the_rule_set_has_figure_a1_and_the_common_words():
    analyzer = meteor_morph.load("cercone")
    assert [each.category for each in analyzer.analyze("before")][:3] == ["BIND", "PREP", "AM"]
    assert {each.category for each in analyzer.analyze("quick")} == {"N", "NM", "AM"}
    assert sum(bool(analyzer.analyze(word)) for word in COMMON) > 0.98 * len(COMMON)
