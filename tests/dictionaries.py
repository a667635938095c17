"""What the tests of Hunspell dictionaries share. The judge is the program itself."""

import os
import subprocess

from conftest import need

PLURAL = "SFX S Y 2 | SFX S 0 s [^y] | SFX S y ies [^aeiou]y"


def written(write, aff, entries, name="t", encoding="UTF-8"):
    """Both files, with the count that the entries need. Gives the path of the affix file."""
    write(f"{name}.dic", "\n".join([str(len(entries)), *entries, ""]).encode(encoding))
    return write(f"{name}.aff", aff.encode(encoding))


def verdicts(analyzer, words):
    """Those that it accepts."""
    listed = words.split() if isinstance(words, str) else words
    return [word for word in listed if analyzer.analyze(word)]


def accepted_by_hunspell(path, words):
    """A word that the program cuts in two counts as refused."""
    need("hunspell")
    said = subprocess.run(
        ["hunspell", "-i", "UTF-8", "-d", f"./{path.with_suffix('')}", "-G"],
        input="\n".join(words) + "\n",
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=60,
    )
    accepted = set(said.stdout.split("\n"))
    return [word for word in words if word in accepted]
