"""foma, HFST and lttoolbox as judges."""

import subprocess
from collections import defaultdict
from pathlib import Path

from conftest import need


def shell(command, stdin=""):
    need(command.split()[0])
    options = {"shell": True, "check": True, "capture_output": True, "encoding": "utf-8"}
    return subprocess.run(command, input=stdin, **options).stdout


def foma(*steps):
    shell("foma " + " ".join(f"-e '{step}'" for step in steps) + " -s")


def answers(command, inputs):
    found = defaultdict(set)
    for line in shell(command, "\n".join(inputs) + "\n").split("\n"):
        asked, answer, *_ = [*line.split("\t"), "+?"]
        if not answer.endswith("+?"):
            found[asked].add(answer)
    return {asked: found[asked] for asked in inputs}


def by_foma(att, words, options=""):
    foma(f"read att {att}", "save stack judge.bin")
    return answers(f"flookup {options} judge.bin", words)


def by_hfst(att, words):
    shell(f"hfst-txt2fst {att} | hfst-invert -o judge.hfst")
    return answers("hfst-lookup -q judge.hfst", words)


def by_lttoolbox(binary, words):
    """The lemmas are in the dictionary's own case."""
    lines = shell(f"lt-proc -w {binary}", "\n".join(words) + "\n").splitlines()
    units = (line.strip("^$").split("/")[1:] for line in lines)
    found = ({own for own in unit if not own.startswith("*")} for unit in units)
    return dict(zip(words, found, strict=True))


def built_by_foma(regex, name="built.att"):
    Path("script.foma").write_text(f"regex {regex};\nwrite att {name}\n", "utf-8")
    foma("source script.foma")
    return name


def built_by_hfst(regex, name="built.att"):
    Path(name).write_text(shell("hfst-regexp2fst | hfst-fst2txt", regex + "\n"), "utf-8")
    return name
