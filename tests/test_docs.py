"""Runs the examples in the README and the docs, each page in a folder of its own.

A block after ``<!-- file: NAME -->`` is saved under that name. In a ``console`` block, each ``$``
line is run and must print what follows it. A ``python`` block is a doctest. A page with
``<!-- files: FOLDER -->`` starts with a copy of that folder and needs foma and Pynini.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import ROOT, need

PAGES = [ROOT / "README.md", ROOT / "NOTICE.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"(?ms)^(?:<!-- file: (\S+) -->\n)?```(\w*)\n(.*?)^```$")


def shell(command):
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    }
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    return subprocess.run(command, shell=True, env=environment, encoding="utf-8", **pipes).stdout


@pytest.mark.parametrize(
    "page",
    [p for p in PAGES if re.search("```(console|python)", p.read_text("utf-8"))],
    ids=lambda page: page.name,
)
def test_examples(page, write):
    names = {}
    for folder in re.findall(r"<!-- files: (\S+) -->", page.read_text("utf-8")):
        need("foma")
        pytest.importorskip("pynini")
        shutil.copytree(ROOT / folder, ".", dirs_exist_ok=True)
    for name, language, text in BLOCK.findall(page.read_text("utf-8")):
        if name:
            write(name, text.encode())
        elif language == "console":
            for example in re.split(r"(?m)^\$ ", text)[1:]:
                command, _, expected = example.partition("\n")
                if "| hunspell" in command:
                    need("hunspell")
                assert shell(command) == expected, command
        elif language == "python":
            test = doctest.DocTestParser().get_doctest(text, names, page.name, str(page), 0)
            assert doctest.DocTestRunner().run(test, clear_globs=False).failed == 0
            names = test.globs


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_local_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https://)([^)#\s]+)", BLOCK.sub("", page.read_text("utf-8")))
    assert [link for link in links if not (page.parent / link).exists()] == []
