"""Typing the rules of ``[SEQUENCES]``, with their clauses."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ....base.errors import error
from ....model.categories import Test
from ....model.rules import Joint, Meeting, Part, Rule, SequenceRule, Slip, Syllables
from ..syntax import Atom, Form, Group, head, keyword
from .categories import items, only_argument, read_each, whole_number
from .words import Options, WordReader

SEQUENCE_CLAUSES = {
    "$MAX": "($MAX 3)",
    "$UNLESS": '($UNLESS ($BEHIND "ll") ($AHEAD l))',
    "$ENDING": '($ENDING "-")',
    "$JOINT": '($JOINT "mb" "n" "b")',
    "$SLIPS": '($SLIPS ("ee" "ea"))',
    "$SYLLABLES": '($SYLLABLES 6 "aeiou")',
}
MEETING_TESTS = ("$FIRST", "$SECOND", "$LAST")


class SequenceReader(WordReader):
    def _sequences(self, rest: list[Form], options: Options) -> Rule:
        parts = sum(read_each(self._parts, rest), ())
        if len(parts) <= 1 and parts[0].repeat != "$ANY":
            hint = "as in ((N) ($MANY (N)))"
            raise error("a sequence has two parts or more", options["pos"], hint)
        if "syllables" in options and not options.get("most"):
            message = "$SYLLABLES makes an exception to $MAX, which this rule lacks"
            raise error(message, options["pos"], "add ($MAX 2)")
        return SequenceRule(parts=parts, **options)

    def _parts(self, form: Form) -> tuple[Part, ...]:
        if (repeat := head(form)) not in ("$OPT", "$ANY", "$MANY"):
            return (Part(self.test(form)),)
        test = self.test(only_argument(form, f"({repeat} (N))"))
        return (Part(test), Part(test, "$ANY")) if repeat == "$MANY" else (Part(test, repeat),)

    def sequence_clause(self, form: Group, options: Options) -> None:
        kind = head(form)
        fewest = {"$UNLESS": 1, "$JOINT": 4, "$SYLLABLES": 3}.get(kind, 2)
        _, *values = items(form, f"{kind} with its values", SEQUENCE_CLAUSES[kind], fewest)
        if kind == "$MAX":
            options["most"] = whole_number(values[0])
            options["doubled"] = read_each(self.test, values[1:])
        elif kind == "$UNLESS":
            options["unless"] = (*options.get("unless", ()), self._meeting(form, values))
        elif kind == "$JOINT":
            written, end, start = read_each(self._string, values[:3])
            joint = Joint(written, end, start, self._meeting(form, values[3:]))
            options["joints"] = (*options.get("joints", ()), joint)
        elif kind == "$ENDING":
            options["ending"] = self._string(only_argument(form, SEQUENCE_CLAUSES[kind]))
        elif kind == "$SLIPS":
            options["slips"] = (*options.get("slips", ()), *read_each(self._slip, values))
        else:
            corrections = read_each(self._correction, values[2:])
            vowels = self._string(values[1])
            options["syllables"] = Syllables(whole_number(values[0]), vowels, corrections)

    def _meeting(self, clause: Group, forms: Sequence[Form]) -> Meeting:
        tests: dict[str, Test] = {}
        for form in forms:
            side = head(form)
            if side in tests or {side, *tests} >= {"$SECOND", "$LAST"}:
                raise error("this part has a test already", form.pos)
            if side in MEETING_TESTS:
                tests[side] = self.test(only_argument(form, f"({side} (N))"))
        contexts = tuple(form for form in forms if head(form) not in MEETING_TESTS)
        shape = self._shape(clause._replace(items=contexts)) if contexts else ()
        second = tests.get("$SECOND") or tests.get("$LAST")
        return Meeting(shape, tests.get("$FIRST"), second, "$LAST" in tests)

    def _string(self, form: Form) -> str:
        if not isinstance(form, Atom):
            raise error("a string belongs here", form.pos, 'as in "ll", or "" for no letters')
        return self.alphabet.fold(form.text)

    def _slip(self, form: Form) -> Slip:
        what = "what is typed, and what is meant,"
        typed, *meant = read_each(self._string, items(form, what, '("ee" "ea")', 2))
        if len(meant) > 1 or typed == meant[0]:
            raise error("a slip is two strings that differ", form.pos, 'as in ("ee" "ea")')
        return Slip(typed, meant[0])

    def _correction(self, form: Form) -> tuple[int, Test]:
        example = "(-1 (N (NUM PL)))"
        amount, test, *more = items(form, "a number with a test", example, 2)
        if more or not re.fullmatch(r"[-+]?[0-9]{1,2}", keyword(amount)):
            raise error("a number with a test belongs here", form.pos, f"as in {example}")
        return int(keyword(amount)), self.test(test)
