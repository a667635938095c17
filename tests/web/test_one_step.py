"""A command is one step with one undo, in order with the typing; and no file is forgotten."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from live_page import (
    RULES,
    SELECT,
    call,
    edit,
    held,
    idle,
    line,
    retype,
    show_file,
    text_of,
    visit,
)
from playwright.sync_api import expect

import meteor_morph
from meteor_morph import MorphError
from meteor_morph.workbench.live.merging import splices

MINE = "work/mine.morph"
SETS = "work/sets.morph"
INCLUDING = "[RULESET] (INCLUDE sets.morph)\n" + RULES.replace("($OR p v)", "LABIAL")
LABIALS = "[SETS]\n(LABIAL p v)\n"


@pytest.fixture
def server(serve, write, page):
    write(MINE, INCLUDING), write(SETS, LABIALS)
    visit(page, server := serve())
    return server


def rename(page, name):
    page.evaluate(SELECT, "LABIAL")
    page.keyboard.press("F2")
    page.fill("#rename-name", name)
    page.keyboard.press("Enter")


def save(page, said="Saved"):
    page.keyboard.press("Control+s")
    expect(page.locator("#toast")).to_contain_text(said)


def test_a_rename_is_undone_and_redone_in_every_file_or_in_none(page, server):
    rename(page, "LIPS")
    expect(page.locator("#toast")).to_contain_text("Renamed in 2 places")
    page.keyboard.press("Control+z")
    save(page, "nothing to save")
    page.keyboard.press("Control+Shift+Z")
    expect(page.locator("#toast")).to_contain_text("Redone in")
    show_file(page, SETS)
    retype(page, "p v", "p v k")
    show_file(page, MINE)
    page.keyboard.press("Control+z")
    expect(page.locator("#toast")).to_contain_text("Undo there first")
    assert "LIPS" in text_of(page)
    show_file(page, SETS)
    page.keyboard.press("Control+z"), page.keyboard.press("Control+z")
    save(page, "nothing to save")
    assert call(server, "text", file=MINE)["text"] == INCLUDING


def test_keys_that_overtake_a_command_come_after_it(page, server):
    with held(page, "rename"):
        rename(page, "LABIALS")
        page.keyboard.press("ArrowRight")
        page.keyboard.type(" e")
    expect(page.locator("#toast")).to_contain_text("Renamed")
    renamed = INCLUDING.replace("LABIAL", "LABIALS")
    save(page)
    assert Path(MINE).read_text() == renamed.replace("LABIALS", "LABIALS e")
    page.keyboard.press("Control+z")
    assert text_of(page) == renamed

    with held(page, "lay_out"):
        page.keyboard.press("Shift+Alt+F")
        retype(page, "cat dog", "cat cow dog")
    expect(page.locator(".cm-line").first).to_have_text("[RULESET]")
    assert text_of(page).split() == renamed.replace("cat dog", "cat cow dog").split()


def test_an_undo_that_overtakes_a_command_undoes_that_command(page, server):
    retype(page, "cat dog", "cat cow dog")
    with held(page, "rename"):
        rename(page, "LIPS")
        page.keyboard.press("Control+z")
        page.keyboard.press("Shift+Alt+F")
    expect(page.locator(".cm-line").first).to_have_text("[RULESET]")
    page.keyboard.press("Control+z")
    save(page)
    assert Path(MINE).read_text() == INCLUDING.replace("cat dog", "cat cow dog")
    assert Path(SETS).read_text() == LABIALS
    page.keyboard.press("Control+z")
    assert text_of(page) == INCLUDING


def test_a_rename_that_overtakes_a_layout_finds_its_name(page, server):
    with held(page, "lay_out"):
        page.evaluate(SELECT, "LABIAL")
        page.keyboard.press("Shift+Alt+F"), page.keyboard.press("F2")
    expect(page.locator("#rename-name")).to_have_value("LABIAL")
    with pytest.raises(MorphError, match="the cursor has left VELAR"):
        call(server, "rename", file=SETS, line=1, character=2, old="VELAR", name="LIPS")


def test_a_second_save_takes_the_keys_that_overtook_the_first(page, serve, write):
    visit(page, serve(vocabularies=[write("work/hens.txt", "hens\n")]))
    retype(page, "cat dog", "cat cow")
    with held(page, "save"):
        page.keyboard.press("Control+s")
        page.wait_for_function("() => held.length > 0")
        page.keyboard.type(" hen")
        page.keyboard.press("Control+s")
    expect(line(page, "hens")).to_contain_text("hen+(S)")
    expect(page.locator("#files")).not_to_contain_text("•")
    assert "cat cow hen" in Path(MINE).read_text()


def test_a_double_click_on_format_leaves_the_keys_with_the_editor(page, server):
    page.dblclick("#do-format")
    expect(page.locator(".cm-line").first).to_have_text("[RULESET]")
    page.keyboard.press("Control+z")
    expect(page.locator(".cm-line").first).to_have_text("[RULESET] (INCLUDE sets.morph)")


@given(st.text("ab( )\n😀", max_size=20), st.text("ab( )\n😀", max_size=20))
def test_splices_lead_from_one_text_to_the_other(old, new):
    units = old.encode("utf-16-le")
    for start, end, text in reversed(list(splices(old, new))):
        units = units[: 2 * start] + text.encode("utf-16-le") + units[2 * end :]
    assert units.decode("utf-16-le") == new


@pytest.mark.parametrize("data", [LABIALS.replace("\n", "\r\n").encode(), LABIALS.encode("utf-16")])
def test_a_deleted_file_lives_on_in_its_tab(page, serve, write, data):
    write(MINE, INCLUDING), write(SETS, data)
    visit(page, server := serve())
    show_file(page, SETS)
    Path(SETS).unlink()
    expect(page.locator("#standing")).to_contain_text("not on disk")
    call(server, "create", name="sets.morph")
    save(page)
    assert (Path(SETS).read_bytes(), text_of(page)) == (data, LABIALS)


def test_a_deleted_lexicon_with_a_bundled_ones_name_is_still_run(serve, write):
    write(MINE, "[RULESET] (STEMS swahili-stems.lex)\n" + RULES)
    lexicon = write("work/swahili-stems.lex", "(cow (N))\n")
    edit(server := serve(), str(lexicon), "cow", "hen")
    lexicon.unlink()
    assert not edit(server, str(lexicon), "hen", "pig")["stale"]


def test_a_file_that_is_no_longer_included_keeps_its_keys_and_is_not_written(page, server):
    show_file(page, SETS)
    edit(server, MINE, INCLUDING, RULES)
    expect(page.locator("#standing")).to_contain_text("Save does not write it")
    retype(page, "p v", "p v k")
    save(page, f"Saved {MINE}\n{SETS} was not written")
    assert (Path(MINE).read_text(), Path(SETS).read_text()) == (RULES, LABIALS)
    edit(server, MINE, RULES, INCLUDING)
    page.keyboard.press("Control+s")
    expect(page.locator("#toast")).not_to_contain_text("not written")
    assert Path(SETS).read_text() == "[SETS]\n(LABIAL p v k)\n"


def test_a_file_created_by_mistake_is_not_written_and_can_be_dropped(page, serve):
    visit(page, server := serve())
    retype(page, "[AN]", "[RULESET] (INCLUDE mor.lex)\n[AN]")
    page.dblclick("#findings .create")
    expect(page.locator(".cm-content")).to_be_focused()
    expect(page.locator(".cm-content")).to_contain_text("; mor.lex")
    page.keyboard.insert_text("(cow (N))")
    edit(server, MINE, "(INCLUDE mor.lex)", "")
    save(page, "work/mor.lex was not written")
    assert not Path("work/mor.lex").exists()
    page.click("#drop")
    expect(page.locator("#discard-lines")).to_contain_text("+(cow (N))")
    page.click("#discard button.bad")
    expect(page.locator("#files")).not_to_contain_text("mor.lex")
    page.click("#undiscard")
    expect(page.locator(".cm-content")).to_contain_text("(cow (N))")
    assert text_of(page) == "; mor.lex\n\n(cow (N))"


def test_a_conflict_ends_when_its_file_is_deleted_and_saved_again(page, serve, write):
    visit(page, server := serve())
    retype(page, "p v", "p v k")
    expect(line(page, "baked")).to_contain_text("changed")
    write(MINE, RULES + "(hen (N))\n")
    expect(page.locator("#conflict")).to_be_visible()
    Path(MINE).unlink()
    save(page)
    expect(page.locator("#conflict")).to_be_hidden()
    call(server, "merge", file=MINE)
    assert call(server, "text", file=MINE)["text"] == RULES.replace("p v", "p v k")


def test_a_conflict_ends_when_the_edit_is_undone(page, serve, write):
    visit(page, server := serve())
    retype(page, "p v", "p v k")
    expect(line(page, "baked")).to_contain_text("changed")
    write(MINE, RULES.replace("cat dog", "dog"))
    expect(page.locator("#conflict")).to_be_visible()
    page.keyboard.press("Control+z")
    expect(page.locator(".cm-content")).to_contain_text("((dog) (N))")
    expect(page.locator("#conflict")).to_be_hidden()
    assert text_of(page) == Path(MINE).read_text()
    assert not idle(server)["files"][0]["edited"]


def on_disk():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


@pytest.mark.parametrize("in_the_way", ["other.lex", "swahili-stems.lex"])
def test_a_copy_is_undone_whole_and_its_edits_stay(page, serve, write, in_the_way):
    write(in_the_way, "; mine\n")
    visit(page, server := serve("swahili", [write("words.txt", b"soma\r\n")]))
    call(server, "accept", typist="one")
    before = on_disk()
    edit(server, "words.txt", "soma", "soma\nzomba")
    edit(server, "swahili-stems.lex", "((fa ja", "((zomba fa ja")
    retype(page, "[RULESET]", "; before\n[RULESET]")
    page.keyboard.press("Control+s")
    page.click("#copy .main")
    expect(page.locator("#name")).to_have_text("my-swahili")
    page.keyboard.type(" ; since")
    page.dblclick("#undo-copy")
    expect(page.locator("#toast")).to_contain_text("Deleted")
    expect(page.locator("#name")).to_have_text("swahili")
    expect(page.locator("#undo-copy")).to_be_hidden()
    expect(page.locator("#files button:has-text('•')")).to_have_count(3)
    assert on_disk() == before
    call(server, "take_back", typist="one")

    page.keyboard.type(" and after")
    page.keyboard.press("Control+s")
    page.fill("#copy-name", "second")
    page.click("#copy .main")
    expect(page.locator("#name")).to_have_text("second")
    assert "; before\n[RULESET] ; since and after" in server.session.path.read_text()
    assert meteor_morph.load(server.session.path).analyze("zomba")
    assert Path("words.txt").read_bytes() == b"soma\r\nzomba\r\n"


def test_a_copy_that_has_changed_since_is_not_undone(serve, write):
    edit(server := serve("swahili"), "swahili-stems.lex", "((fa ja", "((zomba fa ja")
    call(server, "save", name="mine")
    write("mine.morph", Path("mine.morph").read_text() + "; another editor\n")
    before = on_disk()
    with pytest.raises(MorphError, match=r"mine\.morph has changed since"):
        call(server, "undo_copy")
    assert on_disk() == before
    edit(server, "swahili-stems.lex", "zomba", "zimba")
    call(server, "save")
    assert not idle(server)["can_undo_copy"]
