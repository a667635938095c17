"""Text, history and snapshots outlast what may happen in a day's work."""

import json
import signal
from pathlib import Path
from urllib.request import urlopen

import pytest
from conftest import spawn
from live_page import RULES, WORDS, call, edit, idle, line, retype, text_of, visit
from playwright.sync_api import expect

import meteor_morph
from meteor_morph import MorphError

MINE = "work/mine.morph"
SNAPSHOT = Path("work/words.tsv.mine.snap")


@pytest.mark.parametrize("end", [signal.SIGINT, signal.SIGKILL])
def test_the_next_server_offers_back_unsaved_text(serve, write, end):
    with spawn("serve", "--no-browser", "-r", MINE, "work/words.tsv") as process:
        address = process.stdout.readline().decode().strip()
        typed = {"file": MINE, "text": RULES.replace("p v", "p v k"), "revision": 0, "typist": "a"}
        urlopen(address + "edit", json.dumps(typed).encode()).read()
        assert idle(serve())["offers"] == []  # while that server lives, the text is its own
        process.send_signal(end)
        process.wait(30)
        assert (b"the next serve offers it back" in process.stderr.read()) == (end == signal.SIGINT)
    write(MINE, RULES + "(cow (N))\n")
    (offer,) = idle(server := serve())["offers"]
    call(server, "restore", key=offer["key"])
    call(server, "save")
    assert Path(MINE).read_text() == RULES.replace("p v", "p v k") + "(cow (N))\n"
    server.session.close()
    assert idle(serve())["offers"] == []


def test_an_offer_stays_until_it_is_restored_or_discarded(page, serve):
    edit(server := serve(), MINE, "p v", "p v k")
    server.session.close()
    serve().session.close()
    visit(page, serve())
    page.click("#recovery button:text('Restore it')")
    expect(line(page, "baked")).to_contain_text("changed")
    expect(page.locator("#recovery")).to_be_empty()
    expect(page.locator(".cm-content")).to_be_focused()
    page.keyboard.press("Control+z")
    assert text_of(page) == RULES


def test_an_offer_comes_back_when_its_restoring_is_undone(page, serve):
    edit(server := serve(), MINE, "p v", "p v k")
    server.session.close()
    visit(page, serve())
    page.click("#recovery .main")
    expect(page.locator(".cm-content")).to_be_focused()
    for keys, offers in (("Control+z", 1), ("Control+y", 0), ("Control+z", 1)):
        page.keyboard.press(keys)
        expect(page.locator("#recovery p")).to_have_count(offers)
    page.keyboard.type(" ")
    assert "p v k" not in text_of(page)
    (offer,) = idle(later := serve())["offers"]
    assert "p v k" in "".join(call(later, "dropped", key=offer["key"])["lines"])
    page.click("#recovery .main")
    expect(page.locator(".cm-content")).to_contain_text("p v k")


def test_discarded_text_can_be_had_again_when_its_restoring_is_undone(page, serve):
    edit(server := serve(), MINE, "p v", "p v k")
    call(server, "discard", file=MINE)
    visit(page, server)
    page.click("#undiscard")
    expect(page.locator(".cm-content")).to_be_focused()
    expect(page.locator("#undiscard")).to_be_hidden()
    page.keyboard.press("Control+z")
    page.keyboard.type(" ")
    assert "p v k" not in text_of(page)
    page.click("#undiscard")
    expect(page.locator(".cm-content")).to_contain_text("p v k")


def test_discarding_shows_the_text_takes_one_offer_and_can_be_undone(page, serve):
    edit(server := serve(), MINE, "p v", "p v k")
    edit(server, "work/words.tsv", "loved", "loved\nloves")
    server.session.close()
    visit(page, serve())
    page.dblclick("#recovery p:has-text('mine.morph') button:has-text('discard')")
    expect(page.locator("#discard-lines .good")).to_contain_text("($OR p v k)")
    page.dblclick("#discard button.bad")
    expect(page.locator("#recovery p")).to_have_count(1)
    page.click("#undiscard")
    expect(page.locator(".cm-content")).to_contain_text("p v k")
    expect(page.locator("#undiscard")).to_be_hidden()
    expect(page.locator("#recovery")).to_contain_text("words.tsv")


def test_the_same_command_offers_back_what_was_typed_in_a_copy(page, serve):
    server = serve("chapin-norton", ["chapin-norton"])
    edit(server, "chapin-norton.morph", "($OR L M N)", "($OR L M N P)")
    call(server, "save", name="mine")
    edit(server, "mine.morph", "($OR L M N P)", "($OR L M N P T)")
    server.session.close()
    assert len(idle(serve("mine.morph", []))["offers"]) == 1
    visit(page, serve("chapin-norton", ["chapin-norton"]))
    page.click("#recovery .main")
    expect(page.locator("#name")).to_have_text("mine")
    expect(page.locator(".cm-content")).to_be_focused()
    page.keyboard.press("Control+s")
    expect(page.locator("#toast")).to_have_text("Saved mine.morph")
    assert "($OR L M N P T)" in Path("mine.morph").read_text()


def test_a_download_has_the_bytes_that_save_would_write(page, serve, write):
    old = "SET ISO8859-2\r\nSFX S Y 1\nSFX S 0 ów .\r\n".encode("l2")
    write("t.aff", old), write("t.dic", "1\nkot/S\n")
    visit(page, server := serve("t.aff", []))
    with page.expect_response("**/stored"):
        retype(page, "ów", "ąż")
    page.route("**/state", lambda route: route.abort())
    server.session.tell()
    with page.expect_download() as download:
        page.click("#download")
    call(server, "save")
    new = old.replace("ów".encode("l2"), "ąż".encode("l2"))
    assert Path(download.value.path()).read_bytes() == Path("t.aff").read_bytes() == new


def test_keys_that_the_server_never_got_are_downloaded_apart(page, serve, write):
    write(MINE, RULES.encode("utf-16"))
    visit(page, server := serve())
    page.route("**/edit", lambda route: route.abort())
    retype(page, "p v", "p v k")
    page.route("**/state", lambda route: route.abort())
    server.session.tell()
    with page.expect_download(lambda own: own.suggested_filename == "mine.morph.txt") as download:
        page.click("#download")
    expect(page.locator("#toast")).to_contain_text("mine.morph lacks the last keys")
    assert Path(download.value.path()).read_text() == RULES.replace("p v", "p v k")


def test_the_editor_takes_no_text_until_its_file_has_come(page, serve):
    held = []
    page.route("**/text", lambda route: held.append(route))
    page.goto(serve().address)
    expect(line(page, "cats")).to_be_visible()
    page.keyboard.press("Alt+1")
    page.keyboard.type("early")
    assert text_of(page) == ""
    page.click("#do-format", force=True)
    held[0].continue_()
    expect(page.locator(".cm-content")).to_contain_text("[AN]")
    expect(page.locator("#toast")).to_be_hidden()
    page.keyboard.press("Alt+1")
    page.keyboard.type("; now")
    assert text_of(page) == "; now" + RULES


def test_what_is_typed_just_before_the_tab_closes_is_kept(page, serve):
    visit(other := page.context.new_page(), server := serve())
    retype(other, "p v", "p v k")
    other.close(run_before_unload=True)
    visit(page, server)
    expect(page.locator(".cm-content")).to_contain_text("p v k")


def test_without_a_server_the_editor_is_locked_and_the_text_can_be_downloaded(page, serve):
    visit(page, server := serve())
    retype(page, "p v", "p v k")
    expect(line(page, "baked")).to_contain_text("changed")
    page.route("**/state", lambda route: route.abort())
    server.session.tell()
    expect(page.locator("#lost")).to_be_visible()
    expect(page.locator("#save:enabled, #tools button:enabled")).to_have_count(0)
    page.keyboard.type("lost")
    with page.expect_download() as download:
        page.click("#download")
    assert Path(download.value.path()).read_text() == RULES.replace("p v", "p v k")
    page.unroute("**/state")
    expect(page.locator("#save")).to_be_enabled()


def test_undo_leaves_what_another_editor_has_written(page, serve, write):
    visit(page, serve())
    retype(page, "p v", "p v k")
    page.keyboard.press("Control+s")
    expect(page.locator("#toast")).to_contain_text("Saved")
    theirs = "; theirs\n" + RULES + "(cow (N))\n"
    write(MINE, theirs.replace("p v", "p v k"))
    expect(page.locator(".cm-content")).to_contain_text("(cow (N))")
    for _ in range(3):
        page.keyboard.press("Control+z")
    assert text_of(page) == theirs


def test_accept_takes_only_the_shown_words_and_can_be_undone(page, serve):
    meteor_morph.run_tests(MINE, "work/words.tsv", update=True)
    before = SNAPSHOT.read_bytes()
    visit(page, serve())
    retype(page, "($OR p v)", "k")
    expect(page.locator("#accept-all")).to_have_text("Accept 3 words")
    page.fill("#filter", "baked")
    expect(page.locator("#accept-all")).to_have_text("Accept 1 word")
    page.click(".group .accept")
    expect(page.locator("#toast")).to_contain_text("Accepted 1 word")
    assert "bake+(ED)" in SNAPSHOT.read_text() and "love+(ED)" in SNAPSHOT.read_text()
    expect(line(page, "baked")).to_contain_text("analysed")
    page.click("#take-back")
    expect(line(page, "baked")).to_contain_text("changed")
    assert SNAPSHOT.read_bytes() == before


def test_no_word_is_accepted_if_the_page_has_promised_another_number(serve):
    edit(server := serve(), MINE, "p v", "p v k")
    with pytest.raises(MorphError, match="changed meanwhile"):
        call(server, "accept", shown=2)
    assert not SNAPSHOT.exists()


def test_a_first_snapshot_a_new_word_and_a_word_added_twice(serve):
    idle(server := serve())
    assert call(server, "accept")["accepted"] == 6
    assert meteor_morph.run_tests(MINE, "work/words.tsv").snapshot
    call(server, "add", word="walks", expected="")
    assert idle(server)["counts"]["new"] == 1
    assert call(server, "accept", word="walks")["unsaved"] == ["work/words.tsv"]
    for word, expected in (("walks", ""), ("cats", "cat+(S)")):
        with pytest.raises(MorphError, match="is there already"):
            call(server, "add", word=word, expected=expected)
    assert call(server, "add", word="cats", expected="cat+(S) (N)")["again"]
    call(server, "save")
    assert meteor_morph.run_tests(MINE, "work/words.tsv").ok
    call(server, "take_back"), call(server, "take_back")
    assert not SNAPSHOT.exists()


def test_conflict_markers_are_neither_words_nor_saved(serve, write):
    edit(server := serve(), "work/words.tsv", "loved", "mine")
    version = idle(server)["version"]
    write("work/words.tsv", WORDS.replace("loved", "theirs"))
    call(server, "state", after=version)
    call(server, "merge", file="work/words.tsv")
    state = idle(server)
    assert (state["findings"][0]["code"], state["tests"][0]["words"]) == ("conflict", 6)
    with pytest.raises(MorphError, match="two versions"):
        call(server, "save")
    assert "<<<" not in Path("work/words.tsv").read_text()


def test_a_copy_keeps_the_cursor_the_history_and_the_snapshot(page, serve):
    meteor_morph.run_tests("chapin-norton", "chapin-norton", update=True)
    visit(page, server := serve("chapin-norton", ["chapin-norton"]))
    original = text_of(page)
    retype(page, "($OR L M N)", "($OR L M N P)")
    page.keyboard.press("Control+s")
    page.click("#copy .main")
    expect(page.locator("#name")).to_have_text("my-chapin-norton")
    expect(page.locator("#status")).to_have_text("Up to date, against the snapshot")
    page.keyboard.insert_text(" ")
    assert "($OR L M N P)  2" in text_of(page)
    page.keyboard.press("Control+z"), page.keyboard.press("Control+z")
    assert text_of(page) == original
    assert meteor_morph.run_tests("my-chapin-norton.morph", "chapin-norton").snapshot
    assert call(server, "text", file="chapin-norton.morph") == call(
        server, "text", file="my-chapin-norton.morph"
    )


def test_a_second_copy_leaves_the_first_alone(serve):
    for stem, written in (
        ("zomba", "my-swahili.morph"),
        ("zimba", "my-swahili-2/my-swahili-2.morph"),
    ):
        server = serve("swahili")
        state = edit(server, "swahili-stems.lex", "((fa ja", f"(({stem} fa ja")
        call(server, "save", name=state["copy"])
        assert idle(server)["files"][0]["name"] == written
        assert meteor_morph.load(written).analyze(stem)
    assert not meteor_morph.load("my-swahili.morph").analyze("zimba")
