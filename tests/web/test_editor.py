"""The page as an editor, for any keyboard and any script."""

from pathlib import Path

import pytest
from live_page import LEFT_EDGES, RULES, SELECT, call, idle, line, retype, selected, text_of, visit
from playwright.sync_api import expect

MINE = "work/mine.morph"
NAMED = "[SETS]\n(LABIAL p v)\n" + RULES.replace("($OR p v)", "LABIAL")
HEBREW = """[AN]
($SAVE (י ם $>) ((PL)))
[MC]
((N) NIL ($NEXT (PL)) (N (NUM PL)))
[LEXICON]
(ספר (N))
"""


def test_completion_hover_definition_rename_format_and_comments(page, serve, write):
    write(MINE, NAMED)
    visit(page, serve())
    page.evaluate(SELECT, "LABIAL (ED")
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("F12")
    expect(page.locator(".cm-activeLine")).to_have_text("(LABIAL p v)")
    page.keyboard.press("F2")
    page.fill("#rename-name", "LIPS")
    page.keyboard.press("Enter")
    expect(page.locator(".cm-content")).to_contain_text("(LIPS (ED))")
    assert text_of(page) == NAMED.replace("LABIAL", "LIPS")
    page.keyboard.press("Control+z")
    assert text_of(page) == NAMED

    retype(page, "(s $>)", "(LA")
    expect(page.locator(".cm-tooltip-autocomplete")).to_contain_text("LABIAL")
    page.keyboard.press("Escape"), page.keyboard.press("Control+z")
    page.keyboard.press("Control+/")
    assert "; ($SAVE (s $>)" in text_of(page)
    page.keyboard.press("Control+/")
    expect(page.locator("body")).not_to_have_class("typing")
    expect(page.locator("#status")).to_contain_text("Up to date")
    expect(page.locator("#findings")).to_be_empty()
    page.locator(".cm-line .t-string").first.hover()
    expect(page.locator(".hover")).to_contain_text("walked: ")
    page.keyboard.press("Shift+Alt+F")
    expect(page.locator(".cm-line").nth(2)).to_have_text("")
    assert text_of(page).split() == NAMED.split()


def test_each_file_keeps_its_place_and_a_table_takes_tabs(page, serve, write):
    write(MINE, RULES + "\n" * 200 + "; the end\n")
    visit(page, serve())
    retype(page, "the end", "the very end")
    page.click("[role=tab]:text('words.tsv')")
    expect(page.locator(".cm-content")).to_contain_text("loved")
    retype(page, "loved", "loved")
    page.keyboard.press("Tab")
    assert "loved\t\n" in text_of(page)
    page.click("[role=tab]:text('mine.morph')")
    expect(
        page.locator(".cm-line:text('the very end'), .t-comment:text('the very end')")
    ).to_be_in_viewport()
    page.keyboard.press("Alt+1"), page.keyboard.press("Control+z")
    assert "; the end" in text_of(page)


def test_a_missing_file_can_be_created(page, serve):
    visit(page, serve())
    retype(page, "[AN]", "[RULESET] (INCLUDE more.lex)\n[AN]")
    page.click("#findings .create")
    expect(page.locator(".cm-content")).to_contain_text("; more.lex")
    expect(page.locator(".cm-content")).to_be_focused()
    page.keyboard.insert_text("(cow (N))")
    page.keyboard.press("Control+s")
    expect(page.locator("#toast")).to_contain_text("Saved")
    assert "(cow (N))" in Path("work/more.lex").read_text()


def test_shortcuts_go_by_the_place_of_a_key_whose_letter_is_not_latin(page, serve):
    visit(page, serve())
    retype(page, "p v", "p v k")
    page.dispatch_event(".cm-content", "keydown", {"key": "ד", "code": "KeyS", "ctrlKey": True})
    expect(page.locator("#toast")).to_contain_text("Saved")


def test_the_keyboard_reaches_every_row_in_order(page, serve, write):
    words = [f"w{number:03}" for number in range(120)]
    write("work/words.tsv", "cats\tcat+(S)\ndogs\t-\n" + "".join(f"{word}\n" for word in words))
    visit(page, serve())
    line(page, "dogs").click()
    page.keyboard.press("Alt+2")
    for presses, word in ((1, "w000"), (100, "w100"), (20, "cats")):
        for _ in range(presses):
            page.keyboard.press("ArrowDown")
        expect(page.locator("#lines [aria-selected=true] .form")).to_have_text(word)
    page.keyboard.press("ArrowUp")
    expect(page.locator("#lines [aria-selected=true] .form")).to_have_text("w119")


def test_an_arrow_key_goes_on_from_a_click_before_the_server_has_answered(page, serve):
    visit(page, serve())
    expect(line(page, "baked")).to_have_attribute("aria-selected", "true")
    page.route("**/words", lambda route: None)
    line(page, "hoped").click()
    page.keyboard.press("ArrowDown")
    expect(page.locator(".tree .step").first).to_have_text("walked")


def test_find_is_legible_in_the_dark(page, serve):
    page.emulate_media(color_scheme="dark")
    visit(page, serve())
    page.keyboard.press("Alt+1"), page.keyboard.press("Control+f")
    for part in (".cm-textfield", ".cm-button"):
        expect(page.locator(part).first).to_have_css("background-color", "rgb(20, 23, 28)")
        expect(page.locator(part).first).to_have_css("color", "rgb(221, 226, 233)")


def test_a_link_opens_its_entry_in_a_large_lexicon(page, serve):
    visit(page, serve("chapin-norton", ["chapin-norton"]))
    page.fill("#filter", "zygotes")
    page.keyboard.press("Enter")
    expect(page.locator(".tree .step").first).to_have_text("zygotes")
    page.locator(".tree .entry").first.click()
    expect(page.locator(".cm-activeLine")).to_contain_text("(zygote (N")
    expect(page.locator(".cm-activeLine")).to_be_in_viewport()
    assert selected(page) == "zygote"


def test_right_to_left_letters_keep_their_order(page, serve, write, run):
    write(MINE, HEBREW), write("work/words.tsv", "ספרים\tספר+(PL)\nכלבים\tכלב+(PL)\n")
    visit(page, serve())

    def reads_rightward(selector, *letters):
        edges = page.locator(selector).first.evaluate(LEFT_EDGES, letters)
        return edges == sorted(edges)

    assert reads_rightward(".cm-line:has-text('SAVE')", "י", "ם", ">")
    assert reads_rightward(".offer pre", "ב", "ל", "כ", "N")
    line(page, "ספרים").click()
    assert reads_rightward(".tree .what:has-text('ר (PL)')", "ס", "פ", "ר", "P")
    assert reads_rightward(".tree .what:has-text('+(PL)')", "ר", "פ", "ס", "+")
    run("test", "-r", MINE, "work/words.tsv", "--html", "report.html")
    page.goto(Path("report.html").resolve().as_uri())
    assert reads_rightward(".source td:has-text('SAVE')", "י", "ם", ">")
    assert reads_rightward("#rows td:has-text('ספר+')", "ר", "פ", "ס", "+")


def test_the_whole_language_is_compared_and_then_marked_as_out_of_date(page, serve, write):
    pytest.importorskip("pynini")
    write("work/other.morph", RULES.replace("(s $>)", "(z $>)"))
    visit(page, serve())
    page.select_option("#variant", "work/other.morph")
    page.click("#whole-language")
    expect(page.locator("#language")).to_contain_text("2 words gained, 2 words lost")
    expect(page.locator("#lines .form")).to_have_text(["cats", "catz", "dogs", "dogz"])
    line(page, "dogz").click()
    expect(page.locator(".rule-text").last).to_contain_text("($SAVE (z $>)")
    retype(page, "cat dog", "cat cow dog")
    expect(page.locator("#language")).to_contain_text("Out of date")


def test_a_late_answer_about_the_variant_leaves_the_whole_language_on_show(page, serve, write):
    pytest.importorskip("pynini")
    write("work/other.morph", RULES.replace("(s $>)", "(z $>)"))
    visit(page, serve())
    held = []
    page.route("**/compare", lambda route: held.append((route, route.fetch())))
    page.select_option("#variant", "work/other.morph")
    page.click("#whole-language")
    page.wait_for_timeout(300)  # time for the later request to overtake, if it were sent
    route, response = held[0]
    route.fulfill(response=response)
    expect(page.locator("#lines .form")).to_have_text(["cats", "catz", "dogs", "dogz"])
    expect(page.locator(".chip[aria-pressed=true]")).to_contain_text("whole language")


def test_grids_have_titles_that_tell_them_apart(serve):
    idle(server := serve("turkish", []))
    titles = [grid["title"] for grid in call(server, "paradigm", word="kitabı")["grids"]]
    assert len(set(titles)) == len(titles) > 1


def test_a_hunspell_paradigm_is_grouped_by_flag(serve, write):
    (
        write("t.aff", "SFX S Y 1\nSFX S 0 s .\nPFX R Y 1\nPFX R 0 re .\n"),
        write("t.dic", "1\nrun/SR\n"),
    )
    idle(server := serve("t.aff", []))
    (grid,) = call(server, "paradigm", word="runs")["grids"]
    assert grid["rows"] == [["none", "run"], ["-S", "runs"], ["R-", "rerun"], ["R- -S", "reruns"]]


def test_a_hunspell_row_serves_only_its_own_words(serve, dictionary, write):
    aff = "SFX E Y 1 | SFX E 0 er/M . | SFX M Y 1 | SFX M 0 ment/S . | SFX S Y 1 | SFX S 0 s ."
    dictionary(aff, "pay/EM")
    state = idle(serve("t.aff", [write("t.txt", "payments\n")]))
    served = [own["title"] for own in state["served"] if own["words"]]
    assert sorted(served) == ["SFX M", "SFX M 0 ment/S .", "SFX S", "SFX S 0 s ."]


def test_a_language_starts_from_empty_files(page, serve, write, run):
    assert "make an empty file" in run("serve", "-r", "new.morph", "new.tsv").stderr
    visit(page, serve(write("new.morph", ""), [write("new.tsv", "")]))
    page.get_by_role("textbox", name="New word").fill("ספרים")
    page.get_by_role("textbox", name="Expected analysis").fill("ספר+(PL) (N (NUM PL))")
    page.keyboard.press("Enter")
    page.click(".offer button:text('Apply')")
    expect(line(page, "ספרים")).to_contain_text("fixed")
    page.keyboard.press("Control+s")
    expect(page.locator("#toast")).to_contain_text("Saved")
    assert "1 row passed" in run("test", "-r", "new.morph", "new.tsv").stdout


def test_a_word_has_its_gloss_and_the_unknown_ones_their_stems(page, serve, write):
    write("work/words.tsv", "cats\nblorks\nblorked\ncatz\t-\n")
    visit(page, serve())
    line(page, "cats").click()
    expect(page.locator(".morphs div")).to_have_text(["catcat", "sPL"])
    page.click("#show-missing")
    expect(page.locator("#detail")).to_contain_text("2 words with no analysis")
    expect(page.locator(".missing code").first).to_contain_text("(blork")


def test_a_class_is_shown_found_and_renamed(page, serve, write):
    table = """\
[SLOTS]
(V ($CLASS WEAK ())
  (TENSE ($CLASSES (WEAK) (ED ("ed")))))
[SOUNDS]
(ELIDE (e > "" + e))
[LEXICON] ((walk love) (V))
"""
    write(MINE, table)
    visit(page, serve())
    expect(page.locator(".t-keyword")).to_have_text(["$CLASS", "$CLASSES", ">", "+"])
    page.evaluate(SELECT, "WEAK) (ED")
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("F12")
    expect(page.locator(".cm-activeLine")).to_have_text("(V ($CLASS WEAK ())")
    box = page.locator(".t-keyword").first.bounding_box()
    page.mouse.move(box["x"] + box["width"] * 1.5, box["y"] + box["height"] / 2)
    expect(page.locator(".hover")).to_contain_text("V.WEAK: ($CLASS WEAK ())")
    page.keyboard.press("F2")
    page.fill("#rename-name", "REGULAR")
    page.keyboard.press("Enter")
    expect(page.locator(".cm-content")).to_contain_text("(REGULAR) (ED")
    assert text_of(page) == table.replace("WEAK", "REGULAR")
