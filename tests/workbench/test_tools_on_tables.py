"""Every command speaks of rows, classes and changes, and never of the rules that they stand for."""

import gzip
import json
import re
from base64 import b64decode
from pathlib import Path

import pytest
from click.testing import CliRunner
from live_page import call, edit, idle, lines
from table_grammars import NOUNS, VERBS

import meteor_morph
from meteor_morph.cli.main import cli

GENERATED = re.compile(
    r"\b(AN|MC|RD|UD|UNIMORPH) \d|\([NV]\.[A-Z]+[ )](?!.*morph)|STEM-CLASS|[A-Z]-STEM|[A-Z]/\d"
)
ROWS = """\
stola\tstol+(GEN)
sna\tson+(GEN)
knigi\tkniga+(GEN)
materi\tmatj+(GEN)
cheloveka\tchelovek+(ACC)
knigy\tkniga+(GEN)
mati\tmatj+(GEN)
mater\tmatj+(NOM)
stolax\tstol+(LOC)
stolom\tstol+(INS)\t(N (NUM PL))
zuba\tzub+(GEN)
stole\t-
"""
CYCLE = "[SLOTS] (N (DER (VB () ($BECOMES V)))) (V (DER (NMLZ () ($BECOMES N)))) [LEXICON] (a (N))"


@pytest.fixture
def files(write):
    write("mine.morph", NOUNS), write("words.tsv", ROWS), write("cycle.morph", CYCLE)
    write("other.morph", NOUNS.replace("(VELAR k g)", "(VELAR k)").replace('"om"', '"em"'))
    write("cells.tsv", "kniga\tknigy\tN;GEN;SG\nmatj\tmaterj\tN;NOM;SG\nkino\tkina\tN;GEN;SG\n")
    write("list.txt", "stol\nstola\nmatj\n")
    write("copy.morph", '[SLOTS] (N (A (TWICE (($BEHIND $< 3) "-" $)))) [LEXICON] (ab (N))')


def unpacked(page):
    """The text of a report, with its traces."""
    data = json.loads(re.search(r'type="application/json">(.*?)</script>', page)[1])
    traces = (gzip.decompress(b64decode(block)).decode() for block in data["traces"])
    return " ".join([json.dumps(data["rows"]), *traces])


@pytest.mark.parametrize(
    "command",
    [
        "trace materi --all --failed --html out.html",
        "trace mater --all --failed --format jsonl",
        "trace mati --html out.html",
        "trace stolom --expect stol+(INS)_(N_(NUM_PL)) --format jsonl",
        "test words.tsv --coverage --html out.html",
        "test words.tsv --coverage --format jsonl",
        "test cells.tsv",
        "check --overgeneration list.txt mine.morph",
        "coverage list.txt",
        "compare mine.morph other.morph -i words.tsv --html out.html",
        "compare mine.morph other.morph",
        "compare mine.morph --ablate -i words.tsv --html out.html",
        "suggest words.tsv",
        "generate matj",
        "generate matj --feature ZZZ=A",
        "generate matj --grid",
        "analyze materi --format jsonl",
        "decompose materi",
        "analyze a -r cycle.morph",
        "trace a -r cycle.morph",
        "generate a -r cycle.morph",
        "export -r cycle.morph -o out.att",
        "export -r copy.morph -o out.att",
    ],
)
def test_no_command_shows_a_generated_rule_or_feature(files, command):
    arguments = [own.replace("_", " ") for own in command.split()]
    if not any(own.endswith(".morph") for own in arguments):
        arguments += ["-r", "mine.morph"]
    said = CliRunner().invoke(cli, arguments, catch_exceptions=False).output
    assert said.strip() and "Usage:" not in said
    if "--html" in command:
        said += unpacked(Path("out.html").read_text("utf-8"))
    assert [line for line in said.splitlines() if GENERATED.search(line)] == []


def test_nor_does_the_page(files, serve):
    server = serve("mine.morph", ["words.tsv"])
    said = [idle(server), edit(server, "mine.morph", '"om"', '"em"'), lines(server)]
    said += [call(server, "word", word=line.split()[0]) for line in ROWS.splitlines()]
    said.append(call(server, "paradigm", word="materi"))
    text = json.dumps(said, indent=1, ensure_ascii=False)
    assert "N.CASE INS of MASC" in text
    assert [line for line in text.splitlines() if GENERATED.search(line)] == []


def test_coverage_counts_what_the_derivations_have(files):
    coverage = meteor_morph.run_tests("mine.morph", "words.tsv", coverage=True).coverage
    used = {rule.title: use.accepted_in for rule, use in coverage.uses}
    assert used["SPELLING y > i"] == ["knigi"] and used['FLEETING o > ""'] == ["sna"]
    assert used["N.CASE GEN of MASC"] == ["stola", "sna", "cheloveka"]
    assert used["N.FEM"] == ["knigi"]
    never = [rule.title for rule in coverage.never_used]
    assert "N.CASE INS of FEM" in never and "N.CASE VOC of SOFT" not in used


def test_ablation_switches_off_each_row_and_each_line(files):
    found = {
        (own.rule.title, own.rule.pos.line): (own.gained, own.lost, own.changed)
        for own in meteor_morph.ablate("mine.morph", "words.tsv")
    }
    assert len(found) == 10
    assert found["SPELLING y > i", 19] == (["knigy"], ["knigi"], [])
    assert found["N.CASE GEN", 10] == ([], ["stola", "sna", "knigi", "materi", "cheloveka"], [])
    assert found["N.CASE ACC", 15] == ([], [], ["cheloveka"])


@pytest.mark.parametrize(
    ("old", "new", "word", "cause"),
    [
        ('"om"', '"em"', "stolom", "N.CASE INS of MASC (other.morph:12)"),
        ("(VELAR k g)", "(VELAR k)", "knigi", "set VELAR (other.morph:2)"),
        ("[LEXICON]", "(NEW (l > r + o)) [LEXICON]", "stolom", "NEW l > r (other.morph:20)"),
        ("(SPELLING (VELAR + y > i))", "", "knigy", "SPELLING y > i, removed (mine.morph:19)"),
        ("(CASE GEN)", "(CASE DAT)", "materi", "N.CASE GEN (other.morph:10)"),
        ("FEM (a))", "FEM (a) (GENDER FEM))", "knigi", "N.FEM (other.morph:4)"),
    ],
)
def test_compare_blames_the_row_or_the_line(files, write, old, new, word, cause):
    write("other.morph", NOUNS.replace(old, new))
    changes = meteor_morph.compare(["mine.morph", "other.morph"], "words.tsv").changes
    assert {change.word: change.cause for change in changes}[word] == cause


def test_coverage_proposes_no_feature_of_a_second_stem(files, run, write):
    write("mine.morph", NOUNS.split("[LEXICON]")[0] + "[LEXICON] (matj (N ($STEM mater GEN INS)))")
    write("text.txt", "dochj dochi")
    assert "(dochj (N))" in run("coverage", "-r", "mine.morph", "text.txt").stdout


def test_suggest_writes_no_rule_beside_a_table(files):
    kinds = {own.kind for own in meteor_morph.suggest("mine.morph", "words.tsv").suggestions}
    assert "entry" in kinds and "rule" not in kinds


def test_grids_follow_the_table_for_every_word(run, write):
    write("mine.morph", NOUNS), write("verbs.morph", VERBS)
    for stem in ("stol", "chelovek", "kniga"):
        grid = run("generate", "-r", "mine.morph", stem, "--columns", "NUM").stdout.splitlines()
        assert grid[1].split() == ["case", "SG", "PL"]
        assert [line.split()[0] for line in grid[2:7]] == ["NOM", "GEN", "ACC", "INS", "VOC"]


def test_optional_slots_make_one_grid_though_some_rows_exclude_each_other(run, write):
    write(
        "noun.morph",
        """[SLOTS] (N (NUMBER (PL ("lar") (NUM PL)))
          (CASE (ACC (i) (CASE ACC)) (LIKE ("ce") (MANNER PLUS) ($IF ($NOT (NUM)))))
          (OWNER (P1 (m) (POSS P1)) (P2 (n) (POSS P2))) (ASK (Q ("mu") (ASKED PLUS))))
        [LEXICON] (adil (N))""",
    )
    said = run("generate", "-r", "noun.morph", "adil", "--grid").stdout
    assert said.count("adil, N") == 1 and said.count("adil") == 1 + 5 * 3 * 2


def test_optional_slots_that_combine_freely_make_one_grid(run, write):
    write(
        "verb.morph",
        """[SLOTS] (V (APPL (KAN ("kan") (VALENCY CAUS)) (I (i) (VALENCY APPL)))
          (PER $PREFIX (PER ("per") (INTENS PLUS)))
          (VOICE $PREFIX (ACT ("me") (VOICE ACT)) (PASS ("di") (VOICE PASS))))
        [LEXICON] (tulis (V))""",
    )
    said = run("generate", "-r", "verb.morph", "tulis", "--grid").stdout
    assert said.count("tulis, V") == 1 and said.count("tulis") == 1 + 3 * 2 * 3
