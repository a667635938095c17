"""What only some commands need is installed as an extra, and they say how."""

from __future__ import annotations

import shlex
import sys
from importlib.util import find_spec

from .errors import error


def need_extra(extra: str, job: str, **requirements: str) -> None:
    """The hint names the libraries, since this project itself is on no package index.

    It names this Python, since a plain ``pip`` does not reach the ``.venv`` of a clone.
    """
    if not all(map(find_spec, requirements)):
        python = sys.executable if sys.platform == "win32" else shlex.quote(sys.executable)
        wanted = " ".join(f'"{requirement}"' for requirement in requirements.values())
        hint = f"run {python} -m pip install {wanted} (in a clone too)"
        if "pynini" in requirements:
            hint = (
                f"on Linux with x86-64, {hint}; where Pynini has no wheel, as on macOS and "
                f"Windows, run conda install -c conda-forge {wanted}, and for ./meteor-morph "
                "set METEOR_MORPH_VENV to that environment's folder"
            )
        raise error(f"{job} needs the extra {extra}", hint=hint)
