"""Writing characters as codes such as ``\\x1b``, where they would do harm or be misread."""

from __future__ import annotations

import re
from typing import Any

_CONTROLS = "\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069"
"""What can move a terminal's cursor, or reorder a line. Tabs and line feeds are not among them."""
_CONTROL = re.compile(f"[{_CONTROLS}]")
_CODE = r"\\x[0-9a-f]{2}|\\u[0-9a-f]{4}"
_LOST_IN_A_CELL = rf"[{_CONTROLS}\t\n\ufeff]|^\s|\s\Z|(?={_CODE})\\"


def _code(match: re.Match[str]) -> str:
    number = ord(match[0])
    return f"\\x{number:02x}" if number < 256 else f"\\u{number:04x}"


def visible(text: str) -> str:
    """Text that a terminal will show, and not obey."""
    return _CONTROL.sub(_code, text)


def escaped(text: str, signs: bool = False) -> str:
    """Text that comes back whole from a table's cell; with ``signs``, from a decomposition."""
    return text if text.isalnum() else re.sub(_LOST_IN_A_CELL + "|[-+()–—]" * signs, _code, text)


def unescaped(text: str) -> str:
    """Only the codes that ``escaped`` writes are read, so other backslashes stay as typed."""

    def character(match: re.Match[str]) -> str:
        meant = chr(int(match[0][2:], 16))
        return meant if meant == "\\" or escaped(meant, signs=True) != meant else match[0]

    return re.sub(_CODE, character, text) if "\\" in text else text


def json_line(value: Any) -> str:
    import json

    text = json.dumps(value, ensure_ascii=False)
    return _CONTROL.sub(lambda match: f"\\u{ord(match[0]):04x}", text) + "\n"
