"""The headings of the table name the edits, as ``compare`` does."""

from live_page import RULES, call, edit, idle, line, lines, retype, visit
from playwright.sync_api import expect
from table_grammars import NOUNS

FORK = "($FORK (($OR p v) (ED)) (1 e 2) END)"


def groups(server, **view):
    found = {}
    for own in lines(server, **view):
        if "group" in own:
            words = found[own["group"]] = []
        else:
            words.append(own["word"])
    return found


def test_the_table_and_the_variant_agree(serve, write):
    write("work/other.morph", RULES)
    idle(server := serve())
    call(server, "compare", name="work/other.morph")
    for old, new in ((FORK, ""), ("(cat dog)", "(cat)"), ("(TNS PST)", "(TNS PAST)")):
        edit(server, "work/mine.morph", old, new)
    differing = groups(server, status="differs")
    assert differing == {
        "AN 3, removed and MC 2": ["hoped", "loved"],
        "MC 2": ["walked"],
        "entry dog, removed": ["dogs"],
    }
    assert differing.items() <= groups(server).items()


def test_two_rows_of_one_name_are_told_apart(serve, write):
    write("nouns.morph", NOUNS), write("w.txt", "cheloveka\nstol\n")
    idle(server := serve("nouns.morph", ["w.txt"]))
    edit(server, "nouns.morph", "(ACC GEN", "(ACC INS")
    edit(server, "nouns.morph", "(ACC NOM", "(ACC VOC")
    assert groups(server) == {
        "N.CASE ACC (nouns.morph:15)": ["cheloveka"],
        "N.CASE ACC (nouns.morph:16)": ["stol"],
    }


def test_a_removed_rule_shows_its_text_and_has_no_link(serve, page):
    visit(page, serve())
    retype(page, FORK, "")
    heading = page.locator("#lines .group").first
    expect(heading).to_contain_text("AN 3, removed")
    expect(heading.locator("code")).to_have_text(f"was: {FORK}")
    expect(heading.locator(".link")).to_have_count(0)


def test_a_broken_row_is_named_with_its_table_its_slot_and_its_line(serve, page, write):
    write("nouns.morph", NOUNS), write("nouns.tsv", "stolami\tstol+(PL)\n")
    visit(page, serve("nouns.morph", ["nouns.tsv"]))
    retype(page, '"ami"', '"ax"')
    expect(line(page, "stolami")).to_contain_text("broken")
    heading = page.locator("#lines .group").first
    expect(heading).to_contain_text("line 14")
    page.keyboard.press("Control+Home")
    heading.get_by_role("button", name="N.CASE PL").click()
    expect(page.locator(".cm-activeLine")).to_contain_text('(PL ("ax")')


def test_each_of_several_causes_is_legible(serve, page):
    page.set_viewport_size({"width": 1280, "height": 800})
    visit(page, serve())
    retype(page, FORK, "")
    retype(page, "(TNS PST)", "(TNS PAST)")
    first = page.locator("#lines .group", has_text="AN 3, removed")
    second = first.locator("+ .group")
    expect(second).to_contain_text("andMC 2(mine.morph, line")
    expect(first).to_contain_text("(mine.morph, line")
    pane = page.locator("#table").bounding_box()
    for part in (first.locator("b"), first.locator(".accept"), second.locator(".link")):
        box = part.bounding_box()
        assert box["x"] + box["width"] <= pane["x"] + pane["width"]
        assert part.evaluate("part => part.scrollWidth <= part.clientWidth")
    line(page, "loved").click()
    page.locator("#table").press("Home")
    expect(page.locator("#lines [aria-selected=true]")).to_contain_text("hoped")


def test_a_variant_with_a_syntax_error_is_not_said_to_agree(serve, page, write):
    write("work/other.morph", RULES.replace("END)", "END", 1))
    visit(page, serve())
    page.select_option("#variant", "work/other.morph")
    expect(page.locator("#lines")).to_contain_text("Nothing was compared: work/other.morph:2")


def test_an_edit_of_a_row_reaches_the_second_stems_of_a_lexicon(serve, write):
    rules, _, entries = NOUNS.partition("[LEXICON]")
    write("nouns.morph", rules + "[RULESET] (STEMS nouns.lex)"), write("nouns.lex", entries)
    idle(server := serve("nouns.morph", [write("w.txt", "materi\n")]))
    edit(server, "nouns.morph", "(ACC (- u j)", "(ACC (- u GEN)")
    assert groups(server) == {"N.CASE ACC of SOFT": ["materi"]}
