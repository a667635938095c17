"""The page says what ``test`` and ``compare`` say, whatever was edited, saved and accepted."""

import tempfile
import warnings
from collections import Counter
from contextlib import chdir, suppress
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from live_page import RULES, call, edit, idle, lines

import meteor_morph
from meteor_morph import MorphError

MORPH = """[AN]
($FORK (s $>) ((S)) END)
($FORK ("ed" $>) ((ED)) E)
(($>) (1) END)
(E $FORK (($OR p v) (ED)) (1 e 2) END)
[UNLISTED]
($GUESS (k $$) (N))
[MC]
((N) NIL ($NEXT (S)) (N (NUM PL)))
((V) NIL ($NEXT (ED)) (V (TNS PST)))
[UNIMORPH]
((N) N)
((V) V)
((N (NUM PL)) PL)
((V (TNS PST)) PST)
[LEXICON]
((cat dog) (N))
((walk hope love) (V))
"""
TWO_LEVEL = """Alphabet { a c d e g h o p s t z }
Lexical Alphabet { + }
Default Pairs { +:0 }
Voicing
  s:z <=> h:h +:0 ---
Feature N {+,-}
Feature PLU {+,-}
Feature FIX {PRE,SUF}
WHead { N PLU }
Distinguished ((N +))
(SUFFIXING ((N +)) -> ((N +) (PLU -)), ((FIX SUF)))
(cat cat ((N +) (PLU -)) CAT NIL)
(dog dog ((N +) (PLU -)) DOG NIL)
(+s +s ((FIX SUF) (N +) (PLU +)) S NIL)
Tag ((N +)) = { N NOUN }
"""
NOTATIONS = {
    "mine.morph": (
        MORPH,
        [
            ("($OR p v)", "($OR v)"),
            ("(s $>)", "(z $>)"),
            (")) PL)", ")) DU)"),
            ("cat dog", "cat  "),
            ("(k $$)", "(g $$)"),
            ("(TNS PST)))\n[UNI", "(TNS PST) (X Y)))\n[UNI"),
            ("[AN]\n", "[AN]\n; more\n((x) (y))\n"),
        ],
    ),
    "mine.aff": (
        "SET UTF-8\nSFX S Y 1\nSFX S 0 s .\nSFX D Y 1\nSFX D 0 ed .\n",
        [("0 s .", "0 s [^g]"), ("0 ed", "0 d")],
    ),
    "mine.att": (
        "0\t1\tcat\tcat\n0\t1\tdog\tdog\n1\t2\t+N\t@0@\n2\t3\t+PL\ts\n2\n3\n",
        [("+PL\ts", "+PL\tz"), ("\tdog\tdog", "\thope\thope"), ("+N", "+V")],
    ),
    "mine.twolevel": (
        TWO_LEVEL,
        [("h:h", "g:g"), ("(cat cat", "(hope hope"), ("(N +) (PLU +))", "(N -) (PLU +))")],
    ),
}
VOCABULARIES = {
    "rows.tsv": (
        "cats\tcat+(S)\nhoped\thope+(ED)\ncatz\t-\ndogs\tdog+(S)\t\tknown-failure\nloved\nwalks\n"
    ),
    "list.txt": "cats\ndogs\nhoped\nwalked\nblorks\n",
    "table.tsv": "cat\tcats\tN;PL\nblork\tblorks\tN;PL\nhope\thoped\tV;PST\n",
    "tests.yaml": (
        "Tests:\n  All:\n    cat+N+PL: [cats, ~catz]\n    hope+V+PST: hoped\n    dog+N+PL: []\n"
    ),
}
ROWS = {
    "rows.tsv": ("loved\n", "loves\tlove+(S)\n"),
    "list.txt": ("dogs\n", "dogz\n"),
    "table.tsv": ("cat\tcats", "dog\tdogs"),
    "tests.yaml": ("hoped", "hopet"),
}
ACTIONS = [
    "edit",
    "edit",
    "edit",
    "edit words",
    "save",
    "save",
    "accept",
    "accept one",
    "undo",
    "disk",
]


def toggle(text, one, other):
    return text.replace(one, other, 1) if other not in text else text.replace(other, one, 1)


def act(server, action, name, vocabularies, data):
    if action in ("edit", "edit words", "disk"):
        file = data.draw(st.sampled_from(vocabularies)) if action == "edit words" else name
        pair = ROWS[file] if file in ROWS else data.draw(st.sampled_from(NOTATIONS[name][1]))
        text = call(server, "text", file=file)["text"]
        if action == "disk" and text == Path(file).read_text():
            Path(file).write_text(toggle(text, *pair) + "\n")
            with server.session.lock:
                server.session.files.look_at_disk()
                server.session.changed(on_disk=True)
        else:
            edit(server, file, text, toggle(text, *pair))
    elif action == "save":
        call(server, "save")
    elif action == "accept":
        call(server, "accept", text=data.draw(st.sampled_from(["", "s", "ed"])))
    elif action == "accept one":
        call(server, "accept", word=data.draw(st.sampled_from(["cats", "dogs", "loved"])))
    else:
        with suppress(MorphError):
            call(server, "take_back")


def as_if_saved(server, folder):
    """A copy of the files, with what is typed in the place of what is saved."""
    folder.mkdir()
    for path in Path().glob("*.*"):
        edited = server.session.files.edited.get(path.resolve())
        (folder / path.name).write_text(path.read_text() if edited is None else edited)


def hold_to_the_commands(server, name, vocabularies, folder):
    state = idle(server)
    assert not state["stale"], state["findings"]
    shown = {each["word"]: each for each in lines(server) if "word" in each}
    as_if_saved(server, folder)
    with chdir(folder), warnings.catch_warnings(action="ignore"):
        results = [meteor_morph.run_tests(name, vocabulary) for vocabulary in vocabularies]
        comparisons = [meteor_morph.compare([f"old-{name}", name], own) for own in vocabularies]
        usage = meteor_morph.run_tests(name, vocabularies[0], coverage=True).coverage
    for own, result in zip(state["tests"], results, strict=True):
        expected = result.summary_to_json()
        if not (result.verdicts or result.snapshot):
            expected["ok"] = True  # nothing is checked, which the line says
        assert own | {"snapshot": bool(own["snapshot"])} == expected | {
            "snapshot": bool(result.snapshot),
            "text": own["text"],
        }
    failed = {own.expectation.word for result in results for own in result.with_status("failed")}
    assert {word for word in shown if shown[word]["status"] in ("broken", "failing")} == failed
    differing = {own.word for result in results for own in result.differences}
    unrecorded = {word for result in results if not result.snapshot for word in result.words}
    assert {word for word in shown if shown[word]["acceptable"]} == differing | unrecorded
    for word in differing - failed:
        assert shown[word]["status"] in ("fixed", "changed", "new", "removed"), word
    assert Counter(each["status"] for each in shown.values()) + Counter() == Counter(
        {
            status: count
            for status, count in state["counts"].items()
            if count and status != "differs"
        }
    )
    changed = {change.word for own in comparisons for change in own.changes}
    assert {each["word"] for each in lines(server, status="differs") if "word" in each} == changed
    if vocabularies in (["rows.tsv"], ["list.txt"]):
        served = {(own["file"], own["line"]): own["words"] for own in state["served"]}
        assert served == {place: use.accepted for place, use in usage.lines.items() if place[1]}


@pytest.mark.parametrize("name", NOTATIONS)
@settings(max_examples=6, phases=[Phase.generate])
@given(
    st.lists(st.sampled_from(list(VOCABULARIES)), min_size=1, max_size=2, unique=True),
    st.lists(st.sampled_from(ACTIONS), min_size=5, max_size=9),
    st.data(),
)
def test_any_sequence_of_edits_saves_and_acceptances(name, vocabularies, actions, data):
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for file, text in (
            VOCABULARIES | {name: NOTATIONS[name][0], f"old-{name}": NOTATIONS[name][0]}
        ).items():
            Path(file).write_text(text)
        for file in ("mine.dic", "old-mine.dic"):
            Path(file).write_text("3\ncat/S\ndog/S\nwalk/D\n")
        with meteor_morph.LivePage(name, vocabularies) as server:
            call(server, "compare", name=f"old-{name}")
            idle(server)
            for number, action in enumerate(actions):
                act(server, action, name, vocabularies, data)
                hold_to_the_commands(server, name, vocabularies, Path(f"step{number}"))


def group_of(server, word):
    shown = lines(server)
    place = [each.get("word") for each in shown].index(word)
    return shown[place], next(each for each in shown[place::-1] if "group" in each)["group"]


@pytest.mark.parametrize("has_snapshot", [True, False])
def test_a_broken_word_keeps_its_status_and_its_blame_after_saves(serve, has_snapshot):
    if has_snapshot:
        meteor_morph.run_tests("work/mine.morph", "work/words.tsv", update=True)
    idle(server := serve())
    for old, new in (("($OR p v)", "k"), ("[AN]\n", "[AN]\n((x) (y))\n")):
        edit(server, "work/mine.morph", old, new)
        call(server, "save")
        assert not idle(server)["tests"][0]["ok"]
        line, group = group_of(server, "hoped")
        assert (line["status"], group[:2]) == ("broken", "AN")
    assert group == "AN 4"
    assert group_of(server, "loved")[1] == ("AN 4" if has_snapshot else "no analysis")


def test_a_table_row_that_needs_a_guess_is_shown_counted_broken_and_blamed(serve, write):
    write("work/mine.morph", MORPH)
    server = serve(vocabularies=[write("work/table.tsv", "blork\tblorks\tN;PL\n")])
    assert [own["line"] for own in idle(server)["served"] if own["words"]] == [2, 7, 9]
    assert group_of(server, "blorks")[0]["now"] == [["blork+(S)", "(N (NUM PL)) guess"]]
    edit(server, "work/mine.morph", "(TNS PST)) PST", "(TNS PST)) PRS")
    edit(server, "work/mine.morph", "(NUM PL)) PL", "(NUM PL)) DU")
    line, group = group_of(server, "blorks")
    assert (line["status"], group) == ("broken", "UNIMORPH 3")


def test_the_filter_by_rule_follows_its_rule(serve):
    rule = idle(server := serve())["served"][2]["rule"]
    edit(server, "work/mine.morph", "[AN]\n", "[AN]\n; a comment\n((x) (y))\n")
    edit(server, "work/mine.morph", "p v", "p v k")
    assert [each["word"] for each in lines(server, rule=rule) if "word" in each] == [
        "baked",
        "hoped",
        "loved",
    ]


def test_a_variant_has_totals_blame_and_its_rule_and_follows_its_file(serve, write):
    write("work/other.morph", RULES.replace("($OR p v)", "p"))
    server = serve()
    call(server, "compare", name="work/other.morph")
    assert idle(server)["compared"]["text"] == "1 of 6 words differ: 1 gained"
    heading, line = lines(server, status="differs")
    assert (heading["group"], heading["other"], line["word"]) == (
        "AN 3",
        "($FORK (p (ED)) (1 e 2) END)",
        "loved",
    )
    version = idle(server)["version"]
    write("work/other.morph", RULES)
    call(server, "state", after=version)
    assert idle(server)["compared"]["text"] == "0 of 6 words differ"


def test_search_puts_the_word_first_finds_tags_and_reads_the_rule_sets_letters(serve, write):
    server = serve("turkish", [write("work/tr.txt", "Irak'ta\nkitabı\nevleri\nev\nilık\nIRAK\n")])
    idle(server)

    def found(text):
        return [each["word"] for each in lines(server, text=text) if "word" in each]

    assert found("ev") == ["ev", "evleri"]
    assert found("ırak") == ["IRAK", "Irak'ta"]
    assert found("İL") == ["ilık"]
    assert found("case loc") == found("Case=Loc") == found("(LOC)") == ["Irak'ta"]


def test_a_table_that_was_made_before_the_first_results_is_not_kept(serve):
    idle(server := serve())
    server.session.tell("reading")
    early = server.desk.table
    server.session.tell("")
    assert server.desk.table is not early
