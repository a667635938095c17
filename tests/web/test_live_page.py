"""The live page in Chromium, and its server."""

import json
import signal
from pathlib import Path

import pytest
from conftest import morphemes, spawn
from live_page import RULES, WORDS, call, idle, line, request, retype, settled, visit
from playwright.sync_api import expect

import meteor_morph


def test_break_a_rule_mend_it_accept_and_save(page, serve):
    visit(page, serve())
    retype(page, "($OR p v)", "($OR v)")
    expect(line(page, "hoped")).to_contain_text("broken")
    expect(page.locator(".group").first).to_contain_text("AN 3")
    retype(page, "($OR v)", "($OR v")
    expect(page.locator("#status")).to_contain_text("stale")
    expect(page.locator(".remark.error")).to_contain_text("never closed")
    expect(line(page, "hoped")).to_contain_text("broken")
    retype(page, "($OR v", "($OR p v k)")
    expect(line(page, "hoped")).to_contain_text("passed")
    expect(line(page, "baked")).to_contain_text("changed")
    page.reload()
    expect(page.locator(".cm-content")).to_contain_text("($OR p v k)")
    assert sorted(path.name for path in Path("work").iterdir()) == ["mine.morph", "words.tsv"]
    assert Path("work/mine.morph").read_text() == RULES
    page.click(".group .accept")
    expect(line(page, "baked")).to_contain_text("analysed")
    expect(page.locator("#toast")).to_contain_text("Warning: work/mine.morph has unsaved edits")
    page.keyboard.press("Control+s")
    expect(page.locator("#toast")).to_have_text("Saved work/mine.morph")
    assert Path("work/mine.morph").read_text() == RULES.replace("p v", "p v k")
    result = meteor_morph.run_tests("work/mine.morph", "work/words.tsv")
    assert result.ok and "bake+(ED)" in result.snapshot.read_text()


def test_add_a_word_and_apply_its_suggestion(page, serve):
    visit(page, serve())
    page.fill("#new-word", "<b>orks")
    page.fill("#new-expected", "<b>ork+(S)")
    page.keyboard.press("Enter")
    expect(page.locator(".offer pre")).to_contain_text("(<b>ork (N))")
    page.click(".offer button")
    expect(line(page, "<b>orks")).to_contain_text("fixed")
    page.click("#save")
    expect(page.locator("#toast")).to_contain_text("Saved")
    assert Path("work/words.tsv").read_text() == WORDS + "<b>orks\t<b>ork+(S)\n"
    assert meteor_morph.run_tests("work/mine.morph", "work/words.tsv").ok


def test_a_search_for_suggestions_gives_way_only_to_a_newer_one_of_its_page(serve, write):
    write("work/words.tsv", "cows\tcow+(S)\n")
    idle(server := serve())
    assert call(server, "suggest", word="cows", typist="one", number=2)["suggestions"]
    with pytest.raises(meteor_morph.MorphError, match="given up"):
        call(server, "suggest", word="cows", typist="one", number=1)
    assert call(server, "suggest", word="cows", typist="other", number=1)["suggestions"]


def test_counts_steps_the_keyboard_the_paradigm_and_a_variant(page, serve, write):
    write("work/other.morph", RULES.replace("($OR p v)", "p"))
    visit(page, serve())
    page.locator(".served").nth(2).click()
    expect(page.locator("#lines .form")).to_have_text(["hoped", "loved"])
    page.keyboard.press("End")
    expect(page.locator(".tree .step").first).to_have_text("loved")
    page.click(".tree .won button:text-is('MC 2')")
    expect(page.locator(".cm-activeLine")).to_contain_text("((V) NIL")
    page.select_option("#variant", "work/other.morph")
    expect(page.locator("#lines .form")).to_have_text(["loved"])
    expect(page.locator(".sides > div").last).to_contain_text("the stem lov is not in the lexicon")
    page.click("#show-paradigm")
    expect(page.locator("#detail td")).to_contain_text(["love", "loved"])


def test_a_change_on_disk_is_reloaded_or_merged(page, serve, write):
    visit(page, serve())
    write("work/mine.morph", RULES + "(cow (N))\n")
    expect(page.locator(".cm-content")).to_contain_text("(cow (N))")
    retype(page, "p v", "p v k")
    expect(line(page, "baked")).to_contain_text("changed")
    write("work/mine.morph", RULES + "(hen (N))\n")
    expect(page.locator("#conflict")).to_be_visible()
    page.click("#save")
    expect(page.locator("#toast")).to_contain_text("has changed on disk")
    page.click("#merge")
    expect(page.locator(".cm-content")).to_contain_text("(hen (N))")
    page.click("#save")
    expect(page.locator("#toast")).to_contain_text("Saved")
    assert Path("work/mine.morph").read_text() == RULES.replace("p v", "p v k") + "(hen (N))\n"


def test_two_tabs_share_their_edits(page, serve):
    visit(page, server := serve())
    visit(other := page.context.new_page(), server)
    retype(page, "p v", "p v k")
    expect(other.locator(".cm-content")).to_contain_text("p v k")
    retype(other, "cat dog", "cat cow dog")
    expect(page.locator(".cm-content")).to_contain_text("cat cow dog")
    expect(page.locator(".cm-content")).to_contain_text("p v k")


def test_a_bundled_set_is_saved_as_a_copy(page, serve):
    visit(page, serve("chapin-norton", ["chapin-norton"]))
    retype(page, "($OR L M N)", "($OR L M N P)")
    page.click("#save")
    page.click("#copy .main")
    expect(page.locator("#name")).to_have_text("my-chapin-norton")
    assert "stop+(D)" in morphemes(meteor_morph.load("my-chapin-norton.morph"), "stopped")
    assert "stop+(D)" not in morphemes(meteor_morph.load("chapin-norton"), "stopped")


def test_only_its_own_page_is_admitted(serve):
    server = serve()
    own = f"/{server.token}/"
    assert server.server_address[0] == "127.0.0.1" and request(server, own)[0] == 200
    refused = [
        request(server, "/"),
        request(server, "/main.js"),
        request(server, "/x" + own[1:]),
        request(server, own, Host="example.org"),
        request(server, own + "save", {"name": ""}, Origin="http://example.org"),
        request(server, own, Upgrade="websocket"),
    ]
    assert {status for status, _ in refused} == {403}
    assert request(server, own + "../work/mine.morph")[0] == 404
    assert request(server, own + "text", {"file": "../other.morph"})[0] == 409


@pytest.mark.parametrize(
    "setting", ["INCLUDE ../far.morph", "STEMS notes.txt", "INCLUDE link.morph"]
)
def test_an_edit_cannot_name_other_files(serve, write, setting):
    (
        write("work/notes.txt", "private"),
        Path("work/link.morph").symlink_to(write("far.morph", "private").resolve()),
    )
    server = serve()
    edit = {
        "file": "work/mine.morph",
        "text": f"[RULESET] ({setting})",
        "revision": 0,
        "typist": "test",
    }
    request(server, f"/{server.token}/edit", edit)
    state = settled(server)
    assert "reads only rule files" in state["findings"][0]["message"]
    assert "private" not in json.dumps(state)
    assert {file["name"] for file in state["files"]} == {
        "work/mine.morph",
        "wordnet.lex",
        "work/words.tsv",
    }


def test_a_runaway_rule_leaves_the_last_results(serve, write):
    write("work/words.tsv", "".join(f"cat{'s' * n}\n" for n in range(200)))
    server = serve()
    before = settled(server)["counts"]
    edit = {
        "file": "work/mine.morph",
        "text": "[AN] (GROW (c) (c c) GROW)",
        "revision": 0,
        "typist": "test",
    }
    request(server, f"/{server.token}/edit", edit)
    state = settled(server)
    assert (state["stale"], state["counts"], state["findings"][0]["code"]) == (
        True,
        before,
        "limit",
    )


def test_a_hunspell_pair_keeps_its_code_page(serve, write):
    (
        write("t.aff", b"SET ISO8859-2\nSFX S Y 1\nSFX S 0 s .\n"),
        write("t.dic", "1\nżaba\n".encode("l2")),
    )
    server = serve("t.aff", [write("t.txt", "żabas\n")])
    request(
        server,
        f"/{server.token}/edit",
        {"file": "t.dic", "text": "1\nżaba/S\n", "revision": 0, "typist": "test"},
    )
    assert settled(server)["counts"]["changed"] == 1
    request(server, f"/{server.token}/save", {"name": ""})
    assert Path("t.dic").read_bytes() == "1\nżaba/S\n".encode("l2")


def test_the_command_prints_its_address_and_ends_quietly(write):
    with spawn("serve", "--no-browser") as process:
        assert process.stdout.readline().startswith(b"http://127.0.0.1:")
        assert b"Ctrl-C stops" in process.stderr.readline()
        process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (130, b"")


def test_a_save_keeps_what_was_not_typed(page, serve, write):
    rules = "; l’eau cafe\u0301\r\n".encode() + RULES.rstrip().encode()
    write("work/mine.morph", rules)
    visit(page, serve())
    retype(page, "($OR p v)", "($OR p v k)")
    expect(line(page, "baked")).to_contain_text("changed")
    page.keyboard.press("Control+s")
    expect(page.locator("#save")).not_to_have_class("main")
    assert Path("work/mine.morph").read_bytes() == rules.replace(b"p v)", b"p v k)")
