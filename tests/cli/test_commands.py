"""``analyze``, ``decompose``, ``trace``, ``generate``, ``score`` and ``rulesets``."""

import json
import signal
import sys

import pytest
from click.testing import CliRunner
from conftest import SMALL, spawn

from meteor_morph.cli.main import cli

HOLDINGS = "(N (HUM MINUS) (NUM PL) (CMNF CMN) (ANIM MINUS) (ING PLUS))"


@pytest.fixture
def small(run, write):
    write("small.morph", SMALL)
    return lambda command, *rest, **options: run(command, "-r", "small.morph", *rest, **options)


def objects(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


@pytest.mark.parametrize(
    ("format", "expected"),
    {
        "text": f"holdings\n  hold+(ING)+(S)  {HOLDINGS}\nzzz\n  no analysis\n",
        "sexp": f"(holdings (hold {HOLDINGS}))\n(zzz)\n",
        "tsv": f"holdings\thold+(ING)+(S)\t{HOLDINGS}\nzzz\t-\n",
    }.items(),
)
def test_formats(small, format, expected):
    result = small("analyze", "--format", format, "holdings", "zzz")
    assert (result.exit_code, result.stdout, result.stderr) == (0, expected, "")


def test_jsonl_has_one_line_for_each_word_in_order(small):
    lines = objects(small("analyze", "--format", "jsonl", stdin="cats\n\nzzz\ncats\n"))
    assert [line["word"] for line in lines] == ["cats", "zzz", "cats"]
    wanted = {
        "stem": "cat",
        "prefixes": [],
        "suffixes": ["S"],
        "category": "N",
        "features": {"NUM": "PL", "CMNF": "CMN"},
    }
    assert lines[0]["analyses"][0].items() >= wanted.items()
    assert objects(small("decompose", "--format", "jsonl", "cats")) == [
        {
            "word": "cats",
            "decompositions": [
                {"stem": stem, "prefixes": [], "suffixes": suffixes}
                for stem, suffixes in (("cats", []), ("cat", ["S"]))
            ],
        }
    ]


def test_running_text_gives_its_words(small):
    text = "“Cats,” she said—don’t hold 3.5 well-known किताबें...\n"
    words = [
        line["word"]
        for line in objects(small("analyze", "--text", "--format", "jsonl", stdin=text))
    ]
    assert words == ["Cats", "she", "said", "don't", "hold", "3.5", "well-known", "किताबें"]


def test_tsv_is_safe_in_a_spreadsheet_and_reads_back_as_a_vocabulary(small, write):
    output = small("analyze", "--format", "tsv", "--", "=1+1", "@cat", "#tag", "cats").stdout
    assert [line[:2] for line in output.splitlines()] == ["'=", "'@", "'#", "ca"]
    rows = objects(small("test", "--format", "jsonl", write("a.tsv", output)))
    assert [(row["word"], row["status"]) for row in rows[:-1]] == [
        (word, "passed") for word in ("=1+1", "@cat", "#tag", "cats")
    ]


def test_text_becomes_conllu(run):
    assert run("analyze", "--text", "--format", "conllu", "Cats slept.").stdout == (
        "# sent_id = 1\n# text = Cats slept.\n"
        "1\tCats\tcat\tNOUN\t_\tNumber=Plur\t_\t_\t_\t_\n"
        "2\tslept\tsleep\tVERB\t_\tMood=Ind|Tense=Past|VerbForm=Fin\t_\t_\t_\tSpaceAfter=No\n"
        "3\t.\t.\tPUNCT\t_\t_\t_\t_\t_\t_\n\n"
    )


TREEBANK = """\
# text = It’s leaves eaten
1-2	It’s	_	_	_	_	_	_	_	_
1	It	IT	PRON	PRP	Kept=Yes	3	nsubj	_	_
2	’s	{}	AUX	VBZ	{}	3	cop	_	_
3	leaves	{}	NOUN	NNS	{}	0	root	_	Gloss=x
4	baked	{}	VERB	VBN	{}	3	acl	_	_

"""
FILLED = TREEBANK.format(
    *("be", "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"),
    *("leaf", "Number=Plur", "bake", "Tense=Past|VerbForm=Part"),
)


def test_conllu_input_gets_lemmas_and_features_and_nothing_else(run):
    assert run("analyze", "--format", "conllu", stdin=TREEBANK.format(*"______")).stdout == FILLED
    assert "\tIt\tit\t" in run("analyze", "--format", "conllu", "--overwrite", stdin=FILLED).stdout


@pytest.mark.parametrize(
    ("gold", "measure", "value", "cause"),
    [
        (FILLED, "lemma_no_tag", 50, "another analysis ranks higher"),
        (
            "cat\tcats\tN;PL\nfox\tfoxes\tN;PL\nbe\tbeez\tV;PRS\ngo\twent\tV;PST\n",
            "lemma_given_tag",
            75,
            "no rule or irregular form leads to the lemma",
        ),
        ("cats\tcat @@s\t100\nunkind\tun @@kind\t010\n", "f1", 400 / 7, "split too little"),
    ],
)
def test_score(run, write, gold, measure, value, cause):
    (score,) = objects(run("score", "--format", "jsonl", write("gold.txt", gold)))
    assert score["measures"][measure] == pytest.approx(value)
    assert [each["cause"] for each in score["mistakes"] if each["measure"] == measure] == [cause]
    assert cause in run("score", "gold.txt").stdout


def test_trace_shows_failed_rules_on_request(small):
    line = "AN 9 (chapin-norton.morph:28)  fails on (H O L D (ING) (S))"
    line += ": constituent 2, ($OR L R), met D"
    assert line not in small("trace", "holdings").stdout
    assert line in small("trace", "holdings", "--failed").stdout


def test_trace_exits_1_if_the_expected_analysis_is_missing(small):
    assert small("trace", "cats", "--expect", "cat+(S) (N (NUM PL))").exit_code == 0
    missing = small("trace", "stopped", "--expect", "stop+(D)", "--format", "jsonl")
    assert missing.exit_code == 1
    assert objects(missing)[0]["why_not"]["rule"] == "chapin-norton.morph:32"


def test_generate(run):
    lines = objects(run("generate", "go", "--feature", "Tense=Past", "--format", "jsonl"))
    assert [line["word"] for line in lines] == ["went", "gone"]
    assert "children's  child+(S)+(POSS)" in run("generate", "child").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("analyze -r englsh cat", "no rule set or file is named englsh; did you mean english?"),
        ("analyze -i nowhere.txt", "nowhere.txt: error: cannot read this file: no such file"),
        ("analyze --pos NUON cat", "english has no category or tag NUON; did you mean NOUN?"),
        ("analyze -i - --encoding klingon", "no encoding is named klingon"),
        ("trace cat --expect cat+S", "'cat+S' is not a decomposition"),
        ("trace cat --html nowhere/a.html", "the folder of this file does not exist"),
        ("generate cat --affix SS", "english has no affix SS"),
        ("compare english -i english", "a comparison needs two rule sets"),
        ("check nowhere.morph", "no rule set or file is named nowhere.morph"),
    ],
)
def test_input_that_cannot_be_used_exits_2(run, arguments, message):
    result = run(*arguments.split(), stdin="cat\n")
    assert result.exit_code == 2
    assert message in result.stderr


def test_a_copied_rule_set_works_and_is_not_overwritten(run):
    assert "chapin-norton " in run("rulesets").stdout
    assert run("rulesets", "copy", "slocum", "mine").exit_code == 0
    assert "go+(ED)" in run("analyze", "-r", "mine/slocum.morph", "went").stdout
    assert "this file exists" in run("rulesets", "copy", "slocum", "mine").stderr


def test_every_option_has_help():
    commands = [*cli.commands.values(), *cli.commands["lexicon"].commands.values()]
    options = [p for command in commands for p in command.params if p.param_type_name == "option"]
    assert all(each.help for each in (*commands, *options))


@pytest.mark.parametrize("group", [[], ["lexicon"], ["rulesets"]])
def test_no_summary_of_a_command_is_cut_short(group):
    shown = CliRunner().invoke(cli, [*group, "--help"], terminal_width=78).stdout
    assert [line for line in shown.splitlines()[1:] if line.endswith("...")] == []


def test_help_names_the_kinds_of_rule_file_and_what_all_ungroups(run):
    assert ".morph, .twolevel, .aff or .att" in " ".join(run("analyze", "--help").stdout.split())
    assert "every warning" in run("check", "--help").stdout


@pytest.mark.parametrize("command", [["analyze", "blorps", "wugs"], ["trace", "blorps"]])
def test_guessing_with_no_rule_for_it_is_remarked_once(run, write, command):
    write("plain.morph", "[LEXICON] (cat (N))")
    write("bold.morph", "[LEXICON] (cat (N)) [UNLISTED] ($GUESS ($) (N))")
    result = run(*command, "--guess", "-r", "plain.morph")
    assert (result.exit_code, result.stderr.count("plain has no rule for guessing")) == (0, 1)
    assert run(*command, "-r", "plain.morph").stderr == ""
    assert run(*command, "--guess", "-r", "bold.morph").stderr == ""


def test_lsp_says_how_to_install_its_extra(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "pygls", None)
    hint = run("lsp").stderr
    assert '-m pip install "pygls>=2"' in hint
    assert "meteor-morph[" not in hint


def test_export_names_the_python_that_lacks_pynini(run, write, monkeypatch):
    monkeypatch.setitem(sys.modules, "pynini", None)
    monkeypatch.setattr(sys, "executable", "clone/.venv/bin/python")
    write("cat.morph", "[LEXICON] (cat (N))")
    hint = run("export", "-r", "cat.morph", "-o", "cat.att").stderr
    assert 'clone/.venv/bin/python -m pip install "pynini>=2.1.6" (in a clone too)' in hint
    assert run("export", "-r", "cat.morph", "-o", "cat.aff").exit_code == 0


def test_words_are_answered_as_they_come_and_ctrl_c_is_quiet(write):
    with spawn("analyze", "-r", write("small.morph", SMALL)) as process:
        process.stdin.write(b"cats\n")
        process.stdin.flush()
        assert process.stdout.readline() == b"cats\n"
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, b"")


def test_a_closed_pipe_is_quiet(write):
    words = write("words.txt", "holdings\n" * 100_000)
    with spawn("analyze", "-r", write("small.morph", SMALL), "-i", words) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (141, b"")
