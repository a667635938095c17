"""What only some commands need is installed as an extra, and they say how."""

from __future__ import annotations

import shlex
import sys
from importlib.util import find_spec

from .errors import error


def need_extra(extra: str, job: str, **requirements: str) -> None:
    """The hint names the libraries, since this project itself is on no package index."""
    if not all(map(find_spec, requirements)):
        python = sys.executable if sys.platform == "win32" else shlex.quote(sys.executable)
        wanted = " ".join(f'"{requirement}"' for requirement in requirements.values())
        hint = f'run {python} -m pip install {wanted}, or in a clone pip install ".[{extra}]"'
        raise error(f"{job} needs the extra {extra}", hint=hint)
