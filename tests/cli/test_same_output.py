"""The same input gives the same output, whatever the hash seed and whatever the cache holds."""

import json
import os
import subprocess
import sys
from importlib.util import find_spec

from meteor_morph.cli.main import cli

FILES = {
    "r.morph": """
        [RULESET] (STEMS r.lex)
        [SLOTS]
        (N NOUN "N"
          (NUM (PL ("s") (NUM PL) "PL" Number=Plur) ($ELSE (NUM SG) "SG" Number=Sing))
          (CASE (GEN ("u" ($STEM (GENDER MASC))) (CASE GEN) "GEN" Case=Gen)))
        (V VERB "V" (TENSE (PAST ("ed") (TENSE PAST) "PST" Tense=Past)))
    """,
    "r.lex": """
        (wolf (N (GENDER MASC)))
        (ox (N (GENDER MASC) (ANIM PLUS)))
        (day (N (GENDER MASC) (FLEET PLUS) (STRESS END)))
        (cat (N (GENDER FEM)))
        (walk (V) (N (GENDER NEUT)))
    """,
    "v.morph": '[RULESET] (INCLUDE "r.morph") [LEXICON] (dog (N) (V)) [RD] ((V) (MOOD IND))',
    "more.lex": "(hen (N (GENDER FEM)))   (cat (N (GENDER MASC)) (V))",
    "rows.tsv": "bull\tbullu\tN;SG;GEN\nbull\tbulls\tN;PL\ncat\tcatu\tN;SG;GEN\n"
    "ox\toxen\tN;PL\nwalk\twalked\tV;PST\ncity\tcities\tN;PL\npony\tponies\tN;PL\n",
    "t.yaml": "Tests: {All: {cat+N+PL+GEN: catsu, wolf+N+PL: wolves, walk+V+PAST: walked}}",
    "words.txt": "walk\nwalks\nwalked\ncats\ndogs\noxu\n",
    "text.txt": "The cats walked. Dogs and hens barked at the bullsu.",
    "a.aff": "SFX S Y 1\nSFX S 0 s .\nSFX D Y 1\nSFX D 0 ed .\n",
    "a.dic": "3\ncat/S\nwalk/SD\ndog\n",
    "b.aff": "SFX S Y 1\nSFX S 0 es .\nSFX D Y 1\nSFX D 0 d .\n",
    "b.dic": "3\ncat/S\nwalk/SD\ndog/S\n",
}
COMMANDS = [
    "suggest rows.tsv -r r.morph",
    "suggest rows.tsv -r r.morph --format jsonl",
    "analyze -r r.morph -i words.txt --guess --format jsonl",
    "analyze -r r.morph -i text.txt --text --format conllu",
    "analyze -r r.morph -i text.txt --text --format gloss",
    "decompose -r r.morph -i words.txt",
    "trace -r r.morph catsu --failed --expect cat+(PL)+(GEN) --html trace.html",
    "generate -r r.morph --all --format tsv",
    "generate -r r.morph walk ox --grid --html forms.html",
    "generate -r a.aff --all",
    "interpret John drank the water --html clause.html",
    "check r.morph v.morph a.aff --overgeneration words.txt",
    "test rows.tsv t.yaml -r r.morph --junit test.xml --html test.html",
    "test words.txt -r r.morph --update --coverage",
    "compare r.morph v.morph -i words.txt --html compare.html",
    "compare r.morph v.morph",
    "compare a.aff b.aff",
    "compare r.morph --ablate -i words.txt",
    "score rows.tsv -r r.morph",
    "coverage text.txt -r r.morph",
    "learn rows.tsv -o learnt.morph",
    "export -r r.morph -o r.att",
    "format more.lex",
    "lexicon import unimorph rows.tsv -r r.morph",
    "lexicon merge more.lex r.lex",
    "lexicon add more.lex (ox(V)(N))",
    "lexicon remove more.lex day",
    "lexicon find more.lex cat ox",
    "lexicon list more.lex",
    "rulesets expand r.morph",
    "rulesets copy a.aff copied.morph",
    "suggest rows.tsv -r r.morph --apply",
]
SERVERS = {"serve", "lsp"}
IN_TURN = """
import json, os, sys
from click.testing import CliRunner
from meteor_morph.cli.main import cli
cache, results = os.environ["METEOR_MORPH_CACHE"], []
for number, line in enumerate(sys.argv[1:]):
    os.environ["METEOR_MORPH_CACHE"] = f"{cache}{number}"  # empty in the first run alone
    results.append(CliRunner().invoke(cli, line.split(), catch_exceptions=False))
print(json.dumps([[result.exit_code, result.stdout, result.stderr] for result in results]))
"""


def run_all(folder, seed, cache):
    folder.mkdir()
    for name, text in FILES.items():
        (folder / name).write_text(text)
    env = os.environ | {"PYTHONHASHSEED": seed, "METEOR_MORPH_CACHE": str(cache)}
    command = [sys.executable, "-c", IN_TURN, *COMMANDS]
    output = subprocess.check_output(command, cwd=folder, env=env, text=True)
    results = json.loads(output.replace(str(folder), "."))
    files = {path.name: path.read_bytes() for path in folder.iterdir()}
    return dict(zip(COMMANDS, results, strict=True)), files


def test_each_command_gives_the_same_twice(tmp_path):
    assert {command.split()[0] for command in COMMANDS} == cli.commands.keys() - SERVERS
    first, first_files = run_all(tmp_path / "first", "1", tmp_path / "cache")
    second, second_files = run_all(tmp_path / "second", "2", tmp_path / "cache")
    for command, (status, _, messages) in first.items():
        assert status < 2 or (command.startswith("export") and not find_spec("pynini")), messages
        assert first[command] == second[command], command
    assert first_files == second_files
    assert "+(bull (N (GENDER MASC)))" in first[COMMANDS[0]][1]
