"""Patterns as regular expressions, where that is safe.

``(($OR A E) "y" $$)`` becomes ``[ae]y`` at the end of the text, which finds *day* and *key*.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from ...model.patterns import Constituent, Count, Edge, Gap, Letters, Many, OneOf

AFFIX_CODES = "\ud800-\udfff"
"""Surrogates, which no text holds."""
_LETTER = f"[^{AFFIX_CODES}]"


def to_regex(parts: Sequence[Constituent], codes: Mapping[str, str] | None = None) -> str | None:
    """An expression that finds the pattern in a string of letters, if a quick one exists.

    With ``codes``, the string may also hold affixes, each as one of ``AFFIX_CODES``.
    """
    if sum(isinstance(part, Gap | Many) for part in parts) > 1:
        return None
    pieces = []
    for number, part in enumerate(parts, 1):
        lazy = "?" if codes is not None and number < len(parts) else ""
        match part:
            case Letters():
                pieces.append(re.escape(part.text))
            case OneOf():
                pieces.append(_class(part, codes))
            case Many():
                pieces.append(_class(part.element, codes) + "+" + lazy)
            case Count():
                pieces.append(f".{{{part.number}}}")
            case Gap():
                pieces.append(".*" + lazy)
            case Edge():
                edges = {"$0": r"\A", "$$": r"\Z", "$<": r"\A", "$>": r"\Z"}
                if codes is not None:
                    edges["$<"] = f"(?<!{_LETTER})(?={_LETTER})"
                    edges["$>"] = f"(?<={_LETTER})(?!{_LETTER})"
                pieces.append(edges[part.symbol])
            case _:
                return None
    return "".join(pieces)


def _class(choice: OneOf, codes: Mapping[str, str] | None) -> str:
    members = (
        member if codes is None or len(member) <= 1 else codes[member]
        for member in sorted(choice.members)
    )
    letters = "".join(f"\\U{ord(member):08x}" for member in members if len(member) == 1)
    if choice.is_letter and choice.negated and codes is not None:
        letters += AFFIX_CODES
    if not letters:
        return "." if choice.negated else r"[^\s\S]"
    return f"[^{letters}]" if choice.negated else f"[{letters}]"
