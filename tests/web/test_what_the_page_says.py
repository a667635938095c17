"""Messages are true, controls work where they are offered, and all can be found and read."""

from pathlib import Path

import pytest
from live_page import (
    LEFT_EDGES,
    RULES,
    SELECT,
    call,
    edit,
    held,
    idle,
    line,
    request,
    retype,
    text_of,
    visit,
)
from playwright.sync_api import expect

from meteor_morph import MorphError

MINE = "work/mine.morph"
PLURALS = "SFX S Y 2 | SFX S y ies [^aeiou]y | SFX S 0 s [^y]"
BOX = "Include ritchie\n(box box ((N +) (V -) (PLU -) (INFL +) (BAR 0)) BOX NIL)\n"


def try_word(page, word):
    page.fill("#filter", word)
    page.press("#filter", "Enter")
    expect(page.locator(".tree .what").first).to_have_text(word)


def test_a_repeated_click_does_nothing_more(page, serve, write):
    write("work/words.tsv", "cats\ncows\tcow+(S)\n")
    visit(page, server := serve())
    line(page, "cows").click()
    page.dblclick(".offer button >> nth=0")
    expect(line(page, "cows")).to_contain_text("fixed")
    assert text_of(page).count("(cow (N))") == 1
    expect(page.locator("#toast")).to_be_hidden()
    with held(page, "accept"):
        page.dblclick("#accept-all")
        page.click("#accept-all")
    expect(page.locator("#toast")).to_contain_text("Accepted 1 word")
    expect(page.locator("#toast")).to_contain_text("mine.morph has unsaved edits")
    assert call(server, "accept", shown=1)["written"] == []


def test_an_acceptance_is_undone_in_a_copy_too_and_only_by_its_own_page(serve):
    server = serve("chapin-norton", ["chapin-norton"])
    edit(server, "chapin-norton.morph", "($OR L M N)", "($OR L M N P)")
    assert call(server, "accept", typist="one")["accepted"]
    call(server, "save", name="mine")
    assert len(list(Path().glob("*.snap"))) == 2
    with pytest.raises(MorphError, match="no acceptance of this page"):
        call(server, "take_back", typist="other")
    call(server, "take_back", typist="one")
    assert list(Path().glob("*.snap")) == []


def test_a_misspelt_include_has_the_hint_of_check(serve):
    state = edit(serve(), MINE, "[AN]", "[RULESET] (INCLUDE chapin-nortn)\n[AN]")
    assert state["findings"][0]["hint"] == "did you mean chapin-norton?"


@pytest.mark.parametrize("body", [{"other": 1}, {"file": MINE, "revision": []}])
def test_a_call_that_fails_names_its_exception_only_in_the_log(serve, logged_faults, body):
    server = serve()
    status, answer = request(server, f"/{server.token}/text", body)
    assert status == 400 and "its terminal says why" in answer and "Error" not in answer
    assert logged_faults.pop().exc_info[0] is TypeError


def test_a_fault_of_our_own_is_told_and_logged_and_the_text_can_be_saved(
    page, serve, logged_faults, monkeypatch
):
    visit(page, server := serve())
    monkeypatch.setattr(server.session, "_running", lambda *_: {}["no such key"])
    retype(page, "p v", "p v k")
    expect(page.locator("#findings")).to_contain_text("a fault of meteor-morph itself")
    expect(page.locator("body")).not_to_contain_text("KeyError")
    page.keyboard.press("Control+s")
    expect(page.locator("#toast")).to_have_text(f"Saved {MINE}")
    idle(server)
    assert {record.exc_info[0] for record in logged_faults} == {KeyError}
    logged_faults.clear()


def test_the_list_of_findings_says_how_many_it_leaves_out(page, serve, write):
    write(MINE, RULES + "[SETS]\n" + "".join(f"(UNUSED{number} a)\n" for number in range(503)))
    visit(page, serve())
    expect(page.locator("#findings li")).to_have_count(501)
    expect(page.locator("#findings li").last).to_contain_text("leaves out 3 more findings")


@pytest.mark.parametrize("count", [1, 3])
def test_a_save_says_what_hunspell_now_drops(page, serve, dictionary, count):
    dictionary(PLURALS + " | SFX D Y 1 | SFX D 0 ed .", "cat/S")
    visit(page, serve("t.aff"))
    retype(page, "S Y 2", f"S Y {count}")
    page.keyboard.press("Control+s")
    expect(page.locator("#toast.warning")).to_contain_text("Saved t.aff\nWarning: t.aff:")


@pytest.mark.parametrize("before", ["", "# nothing yet\n", "lemma\tform\tfeatures\n"])
def test_a_first_row_can_be_that_of_a_paradigm_table(serve, write, before):
    server = serve(vocabularies=[write("work/new.tsv", before), "work/words.tsv"])
    call(server, "add", word="dogs", expected="dog N;PL")
    assert call(server, "text", file="work/new.tsv")["text"] == before + "dog\tdogs\tN;PL\n"
    with pytest.raises(MorphError, match="belongs in a paradigm table"):
        call(serve(), "add", word="dogs", expected="dog N;PL")


def test_a_key_is_a_shortcut_by_its_place_only_if_it_is_not_latin(page, serve):
    visit(page, serve())
    page.evaluate(SELECT, "SAVE")
    for key, text in (("-", RULES), ("ظ", RULES.replace("($SAVE", "; ($SAVE", 1))):
        page.dispatch_event(
            ".cm-content", "keydown", {"key": key, "code": "Slash", "ctrlKey": True}
        )
        assert text_of(page) == text


def test_a_dictionarys_word_leads_to_its_row_and_its_entry(page, serve, dictionary):
    dictionary("COMPOUNDFLAG X | " + PLURALS, "cat/SX city/SX day/S")
    visit(page, serve("t.aff", []))
    expect(page.locator("#tools button:visible")).to_have_text(["Comment Ctrl+/"])
    expect(page.locator("#show-missing")).to_be_hidden()
    for word, place, text in (
        ("cities", "t.aff:4", "SFX S y ies [^aeiou]y"),
        ("cities", "t.dic:3", "city/SX"),
        ("daies", "t.dic:4", "day/S"),
        ("citycats", "t.aff:2", "COMPOUNDFLAG X"),
    ):
        try_word(page, word)
        page.locator(f".tree button:text-is('{place}')").first.click()
        expect(page.locator(".cm-activeLine")).to_have_text(text)


def test_a_dictionarys_own_text_is_not_taken_for_a_link_or_a_clause(page, serve, dictionary):
    dictionary(PLURALS, ["cat/S", "line 1; up/S"])
    visit(page, serve("t.aff", []))
    try_word(page, "line 1; up")
    step = page.locator(".tree .step:has-text('dictionary line 3')").first
    expect(step.locator(".what")).to_contain_text("line 1; up/S, dictionary line 3")
    expect(step.locator(".cited")).to_have_text(["t.dic:3"])


def test_a_two_level_word_leads_to_its_own_entry_and_to_the_rule_that_blocks_it(page, serve, write):
    rules = write("work/two.twolevel", BOX)
    visit(page, serve(rules, []))
    expect(page.locator("#do-format")).to_be_hidden()
    expect(page.locator("#show-missing")).to_be_hidden()
    try_word(page, "boxes")
    page.locator(".tree .won .entry").first.click()
    expect(page.locator(".cm-activeLine")).to_contain_text("(box box")
    page.locator(".tree .won .cited:text-is('+s')").first.click()
    expect(page.locator(".cm-activeLine")).to_contain_text("(+s")
    try_word(page, "boxs")
    page.locator(".tree button:has-text('Epenthesis')").first.click()
    expect(page.locator(".cm-activeLine")).to_contain_text("Epenthesis")


def test_a_transducer_is_offered_no_tool_that_it_lacks(page, serve, write):
    visit(page, serve(write("t.att", "0\t1\tcat\tcat\n1\t2\t+PL\ts\n2\n")))
    try_word(page, "cats")
    expect(
        page.locator("#tools button:visible, .tree .entry, #show-missing:visible")
    ).to_have_count(0)


def test_all_is_in_sight_on_a_small_screen(page, serve, write):
    word = "muvaffakiyetsizleştiricileştirme"
    names = [write(f"work/part-number-{number}.lex", "").name for number in range(8)]
    write(MINE, f"[RULESET] (INCLUDE {' '.join(names)})\n{RULES}")
    page.set_viewport_size({"width": 1280, "height": 800})
    visit(page, serve(vocabularies=[write("work/long.tsv", f"{word}\ncats\n")]))
    cell = line(page, word).locator(".form")
    assert cell.evaluate("(cell) => cell.scrollWidth <= cell.clientWidth")
    with held(page, "word"):
        line(page, "cats").click()
        expect(page.locator("#working")).to_be_visible()
        expect(page.locator("#accept-word")).to_be_in_viewport(ratio=1)
    page.evaluate(SELECT, names[-1])
    page.keyboard.press("F12")
    active = page.locator("#files [aria-selected=true]")
    expect(active).to_have_text(f"work/{names[-1]}")
    expect(active).to_be_in_viewport(ratio=0.99)


def test_morphs_and_comments_run_from_right_to_left(page, serve, dictionary, run):
    dictionary("# סיומת, רבים | SFX S Y 1 | SFX S 0 ים .", "ספר/S")
    visit(page, serve("t.aff", []))

    def reads_leftward(selector, *letters):
        edges = page.locator(selector).first.evaluate(LEFT_EDGES, letters)
        return edges == sorted(edges, reverse=True)

    try_word(page, "ספרים")
    assert reads_leftward(".morphs", "ס", "ר", "ם")
    assert reads_leftward(".cm-line:has-text('#')", "ס", "ת", "ר", "ם")
    run("trace", "ספרים", "-r", "t.aff", "--html", "report.html")
    page.goto(Path("report.html").resolve().as_uri())
    assert reads_leftward(".source td:has-text('#')", "ס", "ת", "ר", "ם")


@pytest.mark.parametrize("letters", ["", "[LETTERS] (EXACT)\n"])
def test_an_underline_stays_on_its_word(page, serve, write, letters):
    write(MINE, f'{letters}[AN]\n(("😀e\u0301e\u0301" $WRONG) (1))\n')
    page.goto(serve().address)
    expect(page.locator(".finding.error")).to_have_text(["$WRONG"])


def test_a_number_and_a_variable_lead_to_their_definitions(page, serve, write):
    loops = "($FOR ?X (a e) ((?X z) (1)))\n($FOR ?X (o u) ((z ?X) (2)))\n"
    rules = f"[RULESET] (INCLUDE mine.morph)\n[AN]\n{loops}($DROP 2)\n"
    visit(page, serve(write("work/variant.morph", rules)))
    page.evaluate(SELECT, "(z ?X")
    page.keyboard.press("F2")
    page.fill("#rename-name", "?BACK")
    page.keyboard.press("Enter")
    expect(page.locator("#toast")).to_contain_text("Renamed in 2 places")
    assert "?X (a e) ((?X z) (1)))\n($FOR ?BACK (o u) ((z ?BACK)" in text_of(page)
    page.evaluate(SELECT, "DROP 2")
    page.keyboard.press("F2")
    expect(page.locator("#toast")).to_contain_text("a rule's number")
    page.keyboard.press("F12")
    expect(page.locator(".cm-activeLine")).to_have_text('($SAVE ("ed" $>) ((ED)))')
