"""The command as a process: signals, workers, odd arguments and odd streams."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest
from conftest import COMMAND, SMALL, spawn

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads the table of processes")


def until(condition):
    for _ in range(3000):
        if found := condition():
            return found
        time.sleep(0.02)
    raise AssertionError("it never came about")


def living(group):
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            state, _, its_group = path.read_text().rpartition(")")[2].split()[:3]
            found += [int(path.parent.name)] * (int(its_group) == group and state != "Z")
    return found


@contextmanager
def busy(write):
    """A run with two workers, each in a batch that would take many minutes."""
    write("slow.morph", "[AN]\n" + "($FORK (Q $>) (Q))\n" * 40 + "[LEXICON] (a (N))")
    slow = [f"{'b' * (n % 200)}{'c' * (n // 200)}q" for n in range(8000)]
    write("words.txt", "\n".join([*(f"w{n}" for n in range(2000)), *slow]))
    command = "test -r slow.morph words.txt --jobs 2"
    with spawn(*command.split(), start_new_session=True) as process:
        try:
            until(lambda: len(living(process.pid)) == 3)
            yield process
            until(lambda: not living(process.pid))
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


@pytest.mark.parametrize("times", [1, 2])
def test_ctrl_c_ends_every_worker_quietly(write, times):
    with busy(write) as process:
        for _ in range(times):
            os.killpg(process.pid, signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (130, b"")


@pytest.mark.parametrize(("number", "status"), [(signal.SIGTERM, 143), (9, -9)])
def test_a_parent_that_is_ended_leaves_no_orphans(write, number, status):
    with busy(write) as process:
        process.send_signal(number)
        assert (process.wait(30), process.stderr.read()) == (status, b"")


def test_a_killed_worker_is_an_error(write):
    with busy(write) as process:
        os.kill(max(set(living(process.pid)) - {process.pid}), signal.SIGKILL)
        assert process.wait(30) == 2
        assert process.stderr.read().startswith(b"error: a worker process was killed")


def test_an_argument_that_is_not_utf_8_is_named():
    result = subprocess.run([*COMMAND, "analyze", b"caf\xe9"], capture_output=True)
    assert result.returncode == 2
    assert result.stderr.startswith(rb"error: the argument caf\xe9 is not valid UTF-8")


@pytest.mark.parametrize("redirection", [">&-", ">/dev/full"])
@pytest.mark.parametrize("command", ["analyze -r chapin-norton cats", "rulesets", "--help"])
def test_output_that_cannot_be_written_is_an_error(command, redirection):
    line = ["sh", "-c", f'"$@" {redirection}', "sh", *COMMAND, *command.split()]
    result = subprocess.run(line, capture_output=True)
    assert result.returncode == 2
    assert result.stderr.startswith(b"error: cannot write the output")
    assert result.stderr.count(b"\n") == 1


def test_output_has_line_feeds_and_a_closed_pipe_is_quiet_as_windows_reports_it(write):
    script = """
import errno, sys
from meteor_morph.__main__ import main
sys.stdout.reconfigure(newline="\\r\\n")
if sys.argv.pop() == "closed":
    def refuse(text):
        raise OSError(errno.EINVAL, "Invalid argument")
    sys.stdout.write = refuse
main()
"""
    command = [sys.executable, "-c", script, "analyze", "--format", "conllu", "cats"]
    written = subprocess.run([*command, "open"], capture_output=True).stdout
    assert written.endswith(b"_\n\n") and b"\r" not in written
    closed = subprocess.run([*command, "closed"], capture_output=True)
    assert (closed.returncode, closed.stderr) == (141, b"")


@pytest.mark.parametrize(
    "command",
    [
        "analyze -r r.morph {}",
        "analyze -r r.morph --format sexp {}",
        "analyze -r r.morph --format tsv {}",
        "analyze -r r.morph --format jsonl {}",
        "decompose -r r.morph {}",
        "trace -r r.morph {}",
        "generate -r r.morph --pos N {}",
        "test -r r.morph a.tsv",
        "lexicon find a.lex {}",
        "analyze -r {} cat",
    ],
)
def test_control_characters_are_shown_and_not_obeyed(run, write, command):
    word = "a\x1b[2J\x9b\u202eb"
    write("r.morph", SMALL), write("a.tsv", f"{word}\tcat\n"), write("a.lex", "(a (N))")
    output = run(*command.format(word).split(" ")).output
    assert "1b[2" in output
    assert not {"\x1b", "\x9b", "\u202e"} & set(output)
