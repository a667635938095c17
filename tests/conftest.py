import gc
import logging
import os
import shutil
import signal
import subprocess
import sys
import threading
from contextlib import ExitStack
from functools import cache
from logging.handlers import BufferingHandler
from pathlib import Path
from textwrap import dedent

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

import meteor_morph
from meteor_morph.__main__ import GC_THRESHOLDS
from meteor_morph.cli.main import cli
from meteor_morph.formats.vocabulary import read_vocabulary

ROOT = Path(__file__).parent.parent
COMMAND = [sys.executable, "-m", "meteor_morph"]
PATIENCE = int(os.environ.get("METEOR_MORPH_PATIENCE", 30_000))
"""Milliseconds for which a test waits for the browser."""

gc.set_threshold(*GC_THRESHOLDS)  # as the command does

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """The browser's tests come last, since Playwright holds the thread's event loop to the end."""
    items.sort(key=lambda item: "browser" in item.fixturenames)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """Where the outside programs have been installed, a test that is skipped has failed."""
    report = yield
    if report.skipped and os.environ.get("METEOR_MORPH_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"no test may be skipped here: {report.longrepr}"
    return report


@pytest.fixture(scope="session", autouse=True)
def cache_folder(tmp_path_factory):
    """Never the user's. Workers share one, so each large lexicon is parsed about once."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    os.environ["METEOR_MORPH_CACHE"] = str(shared / "cache")


@pytest.fixture(autouse=True)
def state_folder(tmp_path_factory, monkeypatch):
    """Where the live page keeps unsaved text. No test sees another's."""
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path_factory.getbasetemp() / os.urandom(8).hex()))


@pytest.fixture(params=["compiled", "interpreter"])
def engine(request, monkeypatch):
    """Every test that loads rules runs under both engines."""
    monkeypatch.setenv("METEOR_MORPH_ENGINE", request.param)
    return request.param


one_engine = pytest.mark.parametrize("engine", ["compiled"], indirect=True)
"""For a slow test that is not about the engines, which ``test_engine.py`` compares."""


@cache
def _loaded(name, engine):
    return meteor_morph.load(name)


@pytest.fixture
def bundled(engine):
    return lambda name: _loaded(name, engine)


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Write a file in a scratch folder, which is also the current one."""
    monkeypatch.chdir(tmp_path)

    def write(name, text):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        data = text if isinstance(text, bytes) else dedent(text).lstrip("\n").encode()
        path.write_bytes(data)
        return path

    return write


@pytest.fixture
def rules(write, engine):
    return lambda text, name="mine.morph": meteor_morph.load(write(name, text))


@pytest.fixture
def dictionary(write):
    """Write a Hunspell dictionary. The lines of its affix file are separated by |."""
    from dictionaries import written

    def make(aff, words, encoding="UTF-8", name="t"):
        lines = words.split() if isinstance(words, str) else words
        text = f"SET {encoding} | {aff} | ".replace(" | ", "\n")
        return written(write, text, lines, name, encoding)

    return make


@pytest.fixture
def run(write, engine):
    """Run the command line in this process. A traceback fails the test."""

    def run(*arguments, stdin=None):
        return CliRunner().invoke(cli, [*map(str, arguments)], stdin, catch_exceptions=False)

    return run


@pytest.fixture(scope="session")
def browser():
    """One Chromium for each worker."""
    from playwright.sync_api import expect, sync_playwright

    found = filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))
    if not (program := next(found, None)):
        pytest.skip("no Chromium on the PATH")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program)


@pytest.fixture
def page(browser):
    """A tab that shares nothing with other tests. An error in any tab's scripts fails the test."""
    with browser.new_context(viewport={"width": 1400, "height": 900}) as context:
        faults = []
        context.set_default_timeout(PATIENCE)
        context.on("weberror", lambda fault: faults.append(fault.error))
        yield context.new_page()
    assert faults == []


@pytest.fixture
def logged_faults():
    """What the live page has logged of its own faults. Any that a test leaves there fails it."""
    logger, handler = logging.getLogger("meteor_morph"), BufferingHandler(sys.maxsize)
    logger.addHandler(handler)
    yield handler.buffer
    logger.removeHandler(handler)
    assert list(map(handler.format, handler.buffer)) == []


@pytest.fixture
def serve(write, logged_faults):
    """Start a live page, by default on a small grammar."""
    from live_page import RULES, WORDS

    write("work/mine.morph", RULES), write("work/words.tsv", WORDS)
    with ExitStack() as stack:

        def serve(ruleset="work/mine.morph", vocabularies=("work/words.tsv",)):
            server = stack.enter_context(meteor_morph.LivePage(ruleset, vocabularies))
            threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
            stack.callback(server.shutdown)
            return server

        yield serve


def need(*programs):
    for program in programs:
        if not shutil.which(program):
            pytest.skip(f"no {program} on the PATH")


def spawn(*arguments, **options):
    """Ctrl-C reaches it even if the tests run in the background, where it is ignored."""
    options.setdefault("preexec_fn", lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([*COMMAND, *map(str, arguments)], **pipes, **options)


def morphemes(analyzer, word, **options):
    return list(dict.fromkeys(each.morphemes for each in analyzer.analyze(word, **options)))


def splits(analyzer, word):
    return [str(each) for each in analyzer.decompose(word)]


def categorizations(analyzer, word):
    return [each.categorization for each in analyzer.analyze(word)]


def table(text):
    """Rows of cells that are separated by |."""
    return [tuple(map(str.strip, line.split("|"))) for line in text.strip().splitlines()]


SMALL = """
[RULESET]
(INCLUDE chapin-norton)
(STEMS)
[LEXICON]
(hold (V (TRANS PLUS)) (N (CMNF CMN)))
(skate (V (TRANS MINUS)) (N (CMNF CMN)))
(rule (V (TRANS PLUS)) (N (CMNF CMN)))
((stop pour try fall) (V (TRANS PLUS)))
((cat box) (N (CMNF CMN)))
"""
NAMES = sorted(
    path.stem
    for path in ROOT.glob("rulesets/*/*")
    if path.suffix in (".morph", ".twolevel") and path.stem == path.parent.name
)
COMMON = read_vocabulary(ROOT / "vocab" / "common-words.txt").words
