"""The HTML pages. The last tests need Playwright and a Chromium on the PATH."""

import re
from pathlib import Path

import pytest
from conftest import COMMON, SMALL
from live_page import LEFT_EDGES
from playwright.sync_api import expect

from meteor_morph.cli.main import cli
from meteor_morph.report import derivation, pages

HOSTILE = "</script><img src=x onerror=alert(1)>"


@pytest.mark.parametrize(
    "command",
    [
        ["trace", HOSTILE, "-r", "small.morph"],
        ["test", "a.tsv", "-r", "small.morph"],
        ["compare", "small.morph", "new.morph", "-i", "a.tsv"],
        ["compare", "small.morph", "--ablate", "-i", "a.tsv"],
    ],
)
def test_a_page_is_self_contained_and_keeps_text_as_text(run, write, command):
    write("small.morph", f"{SMALL}; {HOSTILE}")
    write("new.morph", "[RULESET]\n(INCLUDE small.morph)\n[MC]\n($DROP 5)")
    write("a.tsv", f"cats\tcat+(S)\n{HOSTILE}\tcat\n")
    run(*command, "--html", "page.html")
    page = Path("page.html").read_text("utf-8")
    assert "&lt;img src=x" in page
    assert "<img" not in page
    assert not re.search(r"https?://|<script src|@import", page)


@pytest.fixture
def browse(write, page):
    page.context.set_offline(True)

    def browse(*arguments):
        cli.main([*arguments, "--html", "page.html"], standalone_mode=False)
        page.goto(Path("page.html").resolve().as_uri())
        return page, expect

    return browse


def test_ten_thousand_changed_words_can_be_filtered_and_traced(browse, write):
    write("old.morph", "[UNLISTED]\n(($1) (N))\n[LEXICON]\n(q (N))")
    write("new.morph", "[RULESET]\n(INCLUDE old.morph)\n[RD]\n((N) (NUM SG))")
    page, expect = browse("compare", "old.morph", "new.morph", "-i", "common-words", "--summary")
    expect(page.locator("#shown")).to_have_text(f"1–100 of {len(COMMON):,}")
    page.click("#next")
    expect(page.locator("#rows td").first).to_have_text(COMMON[100])
    page.fill("#filter", "zone")
    expect(page.locator("#traced")).to_have_text("Trace of zone")
    expect(page.locator("#traces section")).to_have_count(2)
    expect(page.locator("#traces section").last.locator(".differs").first).to_contain_text(
        "RD 1 (new.morph:4)"
    )
    expect(page.locator(".source tr.accepted").nth(1)).to_contain_text("((N) (NUM SG))")


def test_a_two_level_trace_draws_its_tree(browse):
    page, expect = browse("trace", "applications", "-r", "ritchie")
    expect(page.locator("#traces")).to_contain_text("└─ +ation")


def test_a_step_of_the_drawing_leads_to_its_rule(browse):
    page, expect = browse("trace", "skating", "-r", "chapin-norton")
    page.click(".tree button:text-is('AN 8 EINSDF')")
    expect(page.locator(".source tr.chosen")).to_contain_text("(EINSDF $REV")


def test_the_copies_of_a_rule_count_a_word_once(browse, write):
    rules = "[AN]\n($FOR ?X (a e) ($FORK (s $>) (?X (S)) END))\n[MC]\n((N) NIL ($NEXT (S)) (N))\n"
    write("for.morph", rules + "[LEXICON]\n((pa pe) (N))\n")
    write("words.txt", "ps\n")
    page, expect = browse("test", "-r", "for.morph", "words.txt")
    expect(page.locator(".source tr:has-text('$FOR') td").nth(1)).to_have_text("1 / 1 / 1")


def test_a_step_that_repeats_another_says_itself_how_it_ends(browse, write):
    write("two.morph", "[AN]\n($FORK (s $>) ((S)) END)\n($FORK (s $>) ((S)) END)\n")
    page, expect = browse("trace", "zzs", "-r", "two.morph")
    for rule in ("AN 1", "AN 2"):
        step = page.locator(f".tree li li:has(button:text-is('{rule}'))").last
        expect(step).to_contain_text("the stem zz is not in the lexicon")


def test_a_page_of_paradigms_says_what_it_leaves_out(browse, write):
    rows = " ".join(f'(R{letter} ("{letter}"))' for letter in "abcdefghijklmnop")
    slots = " ".join(f"(S{number} {rows.replace('(R', f'(R{number}')})" for number in range(4))
    write("huge.morph", f"[SLOTS] (N {slots})\n[LEXICON] (cat (N))\n")
    page, expect = browse("generate", "cat", "zzz", "-r", "huge.morph")
    expect(page.locator(".left-out")).to_contain_text(["these are the first 200", "zzz: no forms"])


def test_a_trace_answers_first_and_counts_the_rule_that_blocks(browse):
    page, expect = browse("trace", "boxs", "-r", "ritchie", "--expect", "box+(S)")
    expect(page.locator("#answer")).to_be_in_viewport(ratio=1)
    expect(page.locator("#answer")).to_contain_text("Epenthesis")
    expect(page.locator("#chart .number").first).to_have_text("1")
    page.locator(".tree button:has-text('Epenthesis')").first.click()
    expect(page.locator(".source tr.chosen")).to_contain_text("Epenthesis")


def test_a_report_says_which_traces_and_steps_it_lacks(browse, write, monkeypatch):
    monkeypatch.setattr(pages, "TRACED_WORDS", 1)
    monkeypatch.setattr(derivation, "_MOST_NODES", 0)
    page, expect = browse("test", "-r", "chapin-norton", str(write("a.txt", "zzzing\nskates\n")))
    expect(page.locator(".left-out")).to_contain_text("Only the first 1 of the 2 words")
    expect(page.locator(".tree .aside").first).to_contain_text("Left out of the drawing")


def test_a_rule_reads_rightward_and_the_pieces_of_a_hebrew_word_leftward(browse, write):
    rules = (
        '[SLOTS] (N (NUMBER (PL ("ים"))))\n[LEXICON] (מלך (N))\n[SOUNDS] (UNFINAL (ך > כ + י))\n'
    )
    write("he.morph", rules)

    def reads_rightward(selector, *letters):
        left, right = page.locator(selector).first.evaluate(LEFT_EDGES, letters)
        return left < right

    page, _ = browse("trace", "מלכים", "-r", "he.morph", "--expect", "מלך+(PL)")
    page.click(".lines summary")
    assert reads_rightward(".tree button:has-text('UNFINAL')", "ך", "כ")
    for steps in (".tree .what", ".lines div"):
        assert not reads_rightward(f"{steps}:has-text('מלך + ים')", "מ", "ם")
    browse("trace", "מלך", "-r", "he.morph", "--expect", "מלך+(PL)")
    assert not reads_rightward("#answer div:has-text('מלך + ים')", "מ", "ם")
    write("other.morph", rules.replace("> כ", "> ק"))
    browse("compare", "he.morph", "other.morph", "-i", str(write("a.txt", "מלכים\n")))
    assert reads_rightward("#chart > span:has-text('UNFINAL')", "ך", "ק")


def test_a_chart_says_how_many_groups_it_leaves_out(browse, write):
    stems = [f"{letter}at" for letter in "bcfhmoprst"]
    write("old.morph", "[LEXICON]\n" + "".join(f"({stem} (N))\n" for stem in stems))
    write("new.morph", "[LEXICON]\n" + "".join(f"({stem} (V))\n" for stem in stems))
    write("a.txt", "\n".join(stems))
    page, expect = browse("compare", "old.morph", "new.morph", "-i", "a.txt")
    expect(page.locator("#chart .bar.note")).to_have_count(8)
    expect(page.locator(".left-out")).to_contain_text("The chart leaves out 2 smaller groups.")
    expect(page.locator("#rows tr")).to_have_count(10)
