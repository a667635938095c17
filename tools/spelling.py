"""The regular spellings that a stem might have, to look for in word lists."""

from __future__ import annotations

import re

DOUBLES = re.compile(r".*[aeiou][bdfgklmnprstvz]")
ONE_SYLLABLE = re.compile(r"[^aeiouy]+[aeiou][bdfgklmnprstvz]")


def with_s(stem: str) -> str:
    for end, plural in ((r"(?<=[^aeio])y$", "ies"), ("(?<=.)sis$", "ses"), ("man$", "men")):
        if re.search(end, stem) and not stem.endswith(("guy", "buy")):
            return re.sub(end, plural, stem)
    return stem + ("es" if re.search("([sxz]|[cs]h)$", stem) else "s")


def spellings(stem: str, suffix: str) -> list[str]:
    """The ways in which a stem may join a suffix that starts with a vowel."""
    if re.search("[^aeiou]y$", stem) and suffix != "ing":
        return [stem[:-1] + "i" + suffix]
    if stem.endswith("e") and not (suffix == "ing" and stem[-2:] in ("ee", "oe", "ye")):
        return [stem[:-1] + suffix]
    if ONE_SYLLABLE.fullmatch(stem):
        return [stem + stem[-1] + suffix]
    return [stem + suffix, *([stem + stem[-1] + suffix] if DOUBLES.fullmatch(stem) else [])]
