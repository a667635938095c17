"""The derivations of tables in Chromium: on the live page, and in a report."""

from pathlib import Path

import pytest
from click.testing import CliRunner
from live_page import line, retype, visit
from playwright.sync_api import expect
from table_grammars import NOUNS

from meteor_morph.cli.main import cli

ROWS = "knigi\tkniga+(GEN)\nsna\tson+(GEN)\n"


def test_the_page_derives_a_word_and_marks_where_it_parts(serve, page, write):
    write("nouns.morph", NOUNS), write("nouns.tsv", ROWS)
    visit(page, serve("nouns.morph", ["nouns.tsv"]))
    line(page, "knigi").click()
    steps = ["knigi", "kniga+(GEN)", "kniga", "knig", "knig + y", "knig + i", "knigi"]
    expect(page.locator(".tree .what:not(.result)")).to_have_text(steps)
    page.get_by_role("button", name="SPELLING y > i").click()
    expect(page.locator(".cm-activeLine")).to_contain_text("(SPELLING (VELAR + y > i))")
    retype(page, "(VELAR k g)", "(VELAR k)")
    expect(page.locator("#lines")).to_contain_text("set VELAR")
    expect(page.locator(".tree .parts")).to_contain_text("knig + y")
    expect(page.locator(".reason")).to_contain_text("the tables give knigy")


def test_a_report_links_the_step_that_parts_to_its_line(page, write):
    write("nouns.morph", NOUNS)
    CliRunner().invoke(cli, ["trace", "sona", "-r", "nouns.morph", "--html", "out.html"])
    page.goto(Path("out.html").resolve().as_uri())
    page.locator(".tree .parts button").first.click()
    expect(page.locator(".source .chosen")).to_contain_text("(FLEETING (o")


@pytest.mark.parametrize(
    ("file", "plurals"),
    [
        ("nouns.morph", '[SLOTS] (N (NUMBER (PL ("s"))))'),
        ("more.lex", "[MC] ((N) NIL ($NEXT (PL)) (N (NUM PL)))"),
    ],
)
def test_the_step_of_an_irregular_form_leads_to_the_entry_that_lists_it(
    serve, page, write, file, plurals
):
    rules = f"[RULESET] (STEMS more.lex)\n{plurals}\n[LEXICON]\n"
    entries = "(die (N))\n(dice (V))\n(dice (N ($OF die (PL))))\n"
    write("nouns.morph", rules), write("more.lex", "")
    write(file, Path(file).read_text() + entries)
    visit(page, serve("nouns.morph", [write("nouns.txt", "dice\n")]))
    line(page, "dice").click()
    page.click(".tree .step:has-text('listed as') .entry")
    expect(page.locator(".cm-activeLine")).to_have_text("(dice (N ($OF die (PL))))")
