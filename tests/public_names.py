"""What a program can use of meteor_morph: its names, and its commands.

At a release, ``python tests/public_names.py > tests/fixtures/vN/public.json`` stores them.

A name is a path. ``run_tests.verdicts.word`` is an attribute of each of the ``verdicts`` in what
``run_tests`` returns, so it does not matter what their class is called or where it lives.
"""

import ast
import inspect
import json
import re
import sys
from collections import deque
from functools import cache, cached_property
from itertools import takewhile
from textwrap import dedent
from typing import NamedTuple, get_args

import click

import meteor_morph
from meteor_morph.cli.main import cli

PRIVATE = {
    "Analyzer.engine",
    "Analyzer.cell",
    "Analyzer.forget",
    "Analyzer.guesses",
    "Analysis.reading",
}
"""As docs/python.md says."""


class Member(NamedTuple):
    function: object = None
    """None for an attribute that is not called."""
    gives: tuple[type, ...] = ()
    """Our classes that its value, or its result, is made of."""


def is_ours(thing):
    return inspect.isclass(thing) and thing.__module__.startswith("meteor_morph")


@cache
def namespace(module_name):
    """With the names that the module imports only for its annotations."""
    module = sys.modules[module_name]
    names = dict(vars(module))
    for node in ast.parse(inspect.getsource(module)).body:
        if isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
            for statement in node.body:
                if getattr(statement, "level", 0):
                    exec(ast.unparse(statement), names)
    return names


def classes_in(hint):
    if is_ours(hint):
        return [hint]
    return [found for part in get_args(hint) for found in classes_in(part)]


def annotated(text, module_name):
    names = namespace(module_name)
    hints = [names.get(word) for word in re.findall(r"\w+", text)]
    return tuple(found for hint in hints for found in classes_in(hint))


def returned(function):
    function = inspect.unwrap(function)
    return annotated(function.__annotations__.get("return", ""), function.__module__)


def fields(cls):
    """What the class declares, and what its methods set on ``self``, with their annotations."""
    (definition,) = ast.parse(dedent(inspect.getsource(cls))).body
    arguments = getattr(cls.__init__, "__annotations__", {})
    found = {}
    for node in ast.walk(definition):
        match node:
            case ast.AnnAssign(target=ast.Name(name)) if node in definition.body:
                found[name] = ast.unparse(node.annotation)
            case ast.AnnAssign(target=ast.Attribute(ast.Name("self"), name)):
                found[name] = ast.unparse(node.annotation)
            case ast.Attribute(ast.Name("self"), name, ast.Store()):
                found.setdefault(name, str(arguments.get(name, "")))
    return found


@cache
def members(cls):
    found = {}
    for base in filter(is_ours, reversed(cls.__mro__)):
        for name, value in vars(base).items():
            if isinstance(value, property):
                found[name] = Member(gives=returned(value.fget))
            elif isinstance(value, cached_property):
                found[name] = Member(gives=returned(value.func))
            elif not name.startswith("_") and callable(method := getattr(base, name)):
                found[name] = Member(method, returned(method))
            else:
                found[name] = Member()
        for name, annotation in fields(base).items():
            if gives := annotated(annotation, base.__module__):
                found[name] = Member(gives=gives)
            found.setdefault(name, Member())
    return {name: member for name, member in found.items() if not name.startswith("_")}


def exported(name):
    thing = getattr(meteor_morph, name)
    return Member(thing, (thing,) if is_ours(thing) else returned(thing))


def inside(member):
    return {name: each for cls in member.gives for name, each in members(cls).items()}


def find(path):
    """None if it is gone."""
    first, *rest = path.split(".")
    member = exported(first) if first in meteor_morph.__all__ else None
    for name in rest:
        member = member and inside(member).get(name)
    return member


def arguments(member):
    """As in ``["word", "pos=None", "*", "jobs=1"]``. None if it is not called."""
    if member.function is None:
        return None
    found = []
    for each in inspect.signature(member.function).parameters.values():
        if each.kind == each.KEYWORD_ONLY and not any(name[0] == "*" for name in found):
            found.append("*")
        written = str(each.replace(annotation=each.empty))
        found.append(f"{each.name}=..." if is_ours(type(each.default)) else written)
    return [name for name in found if name != "self"]


def names():
    """Each class is listed under the shortest path that leads to it."""
    waiting = deque((name, exported(name)) for name in sorted(meteor_morph.__all__))
    found, seen = {}, set()
    while waiting:
        path, member = waiting.popleft()
        if not inspect.isabstract(member.function):  # no program can have called it
            found[path] = arguments(member)
        if seen.issuperset(member.gives):
            continue
        seen.update(member.gives)
        for name, inner in inside(member).items():
            if f"{path}.{name}" not in PRIVATE:
                waiting.append((f"{path}.{name}", inner))
    return found


def tuple_fields(member):
    """Of each named tuple that it gives. A program may unpack one, so it can never grow."""
    return [list(cls._fields) for cls in member.gives if hasattr(cls, "_fields")]


def tuples():
    return {path: found for path in names() if (found := tuple_fields(find(path)))}


def usages(option):
    """As in ``--guess``, ``--format json`` and ``-l VALUE``, with ``-l again`` if it may repeat."""
    values = getattr(option.type, "choices", ["VALUE"])
    for flag in option.opts + option.secondary_opts:
        if option.is_flag or option.count:
            yield flag
        else:
            yield from (f"{flag} {value}" for value in values)
        if option.multiple:
            yield f"{flag} again"


def commands(command=cli, path="meteor-morph"):
    """For each command, what it takes and what it cannot do without."""
    takes, needs, place = [], [], 0
    for parameter in command.params:
        if isinstance(parameter, click.Argument):
            place += 1
            name = f"argument {place}"
            takes += [name, *(f"{name} {each}" for each in getattr(parameter.type, "choices", []))]
            takes += [f"{name} again"] if parameter.nargs == -1 else []
        else:
            name = parameter.opts[0]
            takes += usages(parameter)
        if parameter.required:
            needs.append(name)
    found = {path: {"takes": takes, "needs": needs}}
    for name, inner in getattr(command, "commands", {}).items():
        found |= commands(inner, f"{path} {name}")
    return found


def argument_faults(old, new):
    """Why a call that fitted the old arguments may fail now, or mean something else."""
    if old is None or new is None:
        return [] if old == new else ["it was called and is not, or the reverse"]
    old_defaults, new_defaults = defaults(old), defaults(new)
    faults = [f"{name} is gone" for name in old_defaults if name not in new_defaults]
    if by_place(new)[: len(by_place(old))] != by_place(old):
        faults.append("the order has changed")
    for name, default in new_defaults.items():
        if name not in old_defaults and not default and not name.startswith("*"):
            faults.append(f"{name} is new and has no default")
        elif old_defaults.get(name) and old_defaults[name] != default:
            faults.append(f"the default of {name} has changed")
    return faults


def defaults(arguments):
    parts = (argument.partition("=") for argument in arguments if argument != "*")
    return {name: default for name, _, default in parts}


def by_place(arguments):
    return list(defaults(takewhile(lambda argument: argument[0] != "*", arguments)))


if __name__ == "__main__":
    print(json.dumps({"names": names(), "tuples": tuples(), "commands": commands()}, indent=1))
