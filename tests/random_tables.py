"""Random grammars of tables and sound changes, over five letters."""

from random import Random

LETTERS = "aibkn"
HEAD = """[RULESET] (EDITION {edition}) (HIDE M G) (DEPTH 4)
[SETS] (VOWEL a i) (CON b k n) (STOP b k)
[PATTERNS] (ECHO (($BEHIND a ($ANY CON)) a) (($NOT ($BEHIND a ($ANY CON))) i))
(BUFFER (($AHEAD VOWEL) n) (($AHEAD CON)))
"""
TESTS = [["(M X)", "($NOT (M))"], ["(G Y)", "($NOT (G Y))"], ["($LIKE n $$)"]]


class Writer(Random):
    def maybe(self, chance, text):
        return text if self.random() < chance else ""

    def letters(self, *lengths):
        return "".join(self.choices(LETTERS, k=self.choice(lengths)))

    def string(self, *lengths):
        return f'"{self.letters(*lengths)}"'

    def element(self):
        return self.choice([*LETTERS, "VOWEL", "CON", "STOP", "($NOT a)", '($OR "an" b)'])

    def far(self, is_left):
        """What stands beyond the letters that change, or across the joint."""
        edge, look = ("$0", "$BEHIND") if is_left else ("$$", "$AHEAD")
        parts = self.choice(
            [[]] * 5
            + [[self.element()]] * 5
            + [[edge], [self.element(), edge], ["($ANY CON)", "VOWEL"], ["$1", self.element()]]
            + [[f"($NOT ({look} {self.element()}))"]]
        )
        return " ".join(parts[::-1] if is_left else parts)

    def tests(self):
        chosen = self.sample(TESTS, self.choice([1, 1, 2]))
        return self.maybe(0.25, f"($STEM {' '.join(map(self.choice, chosen))})")

    def tests_at_a_joint(self):
        """Only some grammars tell bare stems, since that changes all their rules."""
        if self.tells_bare_stems and self.random() < 0.5:
            return self.tests().replace("$STEM", "$BARE") or "($BARE)"
        return self.tests()

    def arrow(self):
        if self.random() < 0.15:
            return self.choice(['VOWEL > ""', "STOP > n", "($OR b k) > ($OR k b)"])
        return f"{self.string(0, 1, 1, 1, 1, 2)} > {self.string(0, 1, 1, 2)}"

    def sound_line(self):
        arrow = self.arrow()
        near = self.maybe(0.2, self.choice([self.element(), "($OPT CON)"]))
        if self.random() < 0.08:
            arrow, near = "a > i", "($ANY CON)"
        left, right = self.far(is_left=True), self.far(is_left=False)
        lines = [f"{left} {arrow} {near} + {right}", f"{left} + {near} {arrow} {right}"] * 4
        lines += [f"{left} {arrow} {near} $$", f"$0 {near} {arrow} {right.replace('$$', '')}"]
        line = self.choice(lines)
        return f"({line} {self.tests_at_a_joint() if '+' in line else self.tests()})"

    def sound(self, name):
        lines = [self.sound_line() for _ in range(self.randint(1, 2))]
        category = self.choice(["", "", "", "N", "V"]) if all("+" in own for own in lines) else ""
        return f"({name} {category} {' '.join(lines)})"

    def shape(self, is_prefix):
        copy = "CON VOWEL ($AHEAD 1 2)" if is_prefix else "($BEHIND 2) CON a"
        pattern = "k BUFFER" if is_prefix else "b ECHO"
        return self.choice([self.string(0, 1, 1, 2)] * 8 + [copy, pattern, pattern])

    def clauses(self, earlier):
        tests = ["(M X)", "($NOT (G))", *earlier, *(f"($NOT {pair})" for pair in earlier)]
        changes = self.choice(["ONE", "TWO", "ONE TWO", "TWO ONE"])
        return self.maybe(0.25, f"($IF {self.choice(tests)}) ") + self.maybe(0.25, changes)

    def slot(self, name, earlier, has_classes=False, is_required=False):
        is_prefix = self.random() < 0.35
        rows = []
        for affix in (f"{name}1", f"{name}2"):
            shape = f"({self.shape(is_prefix)})"
            if has_classes:
                squares = [f"({self.shape(is_prefix)})" for _ in range(3)]
                squares[0] = self.choice([squares[0], "-", "$FAIL"])
                if affix.endswith("2"):
                    squares[1] = self.choice([squares[1], f"{name}1"])
                shape = f"({' '.join(squares)})"
            rows.append(f"({affix} {shape} (F{name} V{affix}) {self.clauses(earlier)})")
        if has_classes:
            rows = [f"($CLASSES (CA CB CC) {' '.join(rows)})"]
        if self.random() < 0.4:
            rows.append(f"({name}3 {name}1 (F{name} V{name}3) ($IF (M X))) ({name}3 {name}2 $ELSE)")
        if not is_required:
            rows.append(self.maybe(0.5, f"($ELSE (F{name} NONE))"))
        flags = f"{'$PREFIX' * is_prefix} {'$REQUIRED' * is_required}"
        flags += self.maybe(0.1, " ($IF ($NOT (G Z)))")
        return f"({name} {flags} {' '.join(rows)})"

    def grammar(self):
        self.tells_bare_stems = self.random() < 0.4
        has_classes = self.random() < 0.5
        is_required = self.random() < 0.6
        chosen = self.choice("PQ")
        slots = [
            self.slot(name, earlier, has_classes and name == chosen, is_required and name == chosen)
            for name, earlier in (("P", []), ("Q", ["(FP NONE)", "(FP VP1)"]))
        ]
        classes = "($CLASS CA (a) (M X) ($ELSE CB)) ($CLASS CB (VOWEL)) ($CLASS CC () ($NOT (G Y)))"
        deriving = f"(V (D (D1 ({self.string(1, 2)}) ($BECOMES N {'CB' * has_classes}))))"
        named = [
            f"($CHANGE {name} ({self.string(1)} > {self.string(1, 2)} {self.tests_at_a_joint()}))"
            for name in ("ONE", "TWO")
        ]
        sounds = [self.sound(f"S{number}") for number in range(self.randint(1, 3))]
        stems = dict.fromkeys(self.letters(1, 2, 3, 3) for _ in range(6))
        marks = ["", "(M X)", "(G Y)", "(M X) (G Z)"]
        entries = [f"({stem} ({self.choice('NNNV')} {self.choice(marks)}))" for stem in stems]
        if is_required:
            entries.append(f"(abana (N (M X) ($STEM kinik {chosen}2)))")
        return "\n".join(
            [
                HEAD.format(edition=self.choice([1, 2])),
                "[SLOTS]",
                *named,
                f"(N {classes * has_classes}",
                *slots,
                ")",
                deriving,
                "[SOUNDS]",
                *sounds,
                "[LEXICON]",
                *entries,
            ]
        )
