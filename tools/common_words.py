"""Rebuild vocab/common-words.txt:  python tools/common_words.py /usr/share/dict/scowl"""

from __future__ import annotations

import sys
from pathlib import Path

from scowl import CREDIT, levels

if __name__ == "__main__":
    found = levels(Path(sys.argv[1]), ("english", "american"))
    words = sorted(w for w, level in found.items() if level <= 20 and w.isalpha() and w.isascii())
    header = f"# The commonest words of American English: levels 10 and 20 of\n# {CREDIT}.\n"
    target = Path(__file__).parent.parent / "vocab" / "common-words.txt"
    target.write_text(header + "\n".join(words) + "\n")
