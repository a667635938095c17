"""The first line of an exported affix file, by which the next export knows what it may replace.

It has a checksum of each file, so a word that was added by hand is not lost.
"""

from __future__ import annotations

import zlib

_START = "# Written by meteor-morph export, which replaces these two files while they are unedited:"


def with_signature(affix_file: str, word_file: str) -> str:
    return f"{_START} {_checksum(affix_file)} {_checksum(word_file)}\n{affix_file}"


def is_unedited(signed: str) -> bool:
    signature, _, affix_file = signed.partition("\n")
    return signature.startswith(f"{_START} {_checksum(affix_file)} ")


def goes_with(word_file: str, signed: str) -> bool:
    signature, _, _ = signed.partition("\n")
    return signature.startswith(_START) and signature.split()[-1] == _checksum(word_file)


def _checksum(text: str) -> str:
    """Whatever ends its lines, as version control may change that."""
    lines = "\n".join(text.splitlines())
    return f"{zlib.crc32(lines.encode('utf-8', 'backslashreplace')):08x}"
