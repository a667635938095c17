"""More processes never change a result."""

import pytest
from conftest import COMMON, spawn


@pytest.mark.parametrize(
    "command",
    [
        "analyze -r chapin-norton -i words.txt",
        "test -r chapin-norton words.txt --coverage --format jsonl",
        "compare chapin-norton chapin-norton-revised -i words.txt --all",
    ],
)
def test_more_processes_give_the_same_output(write, command):
    write("words.txt", "\n".join(COMMON * 2 if "analyze" in command else COMMON[::3]))
    one, three = (spawn(*command.split(), "--jobs", jobs).communicate() for jobs in (1, 3))
    assert one == three
    assert one[0] and not one[1]
