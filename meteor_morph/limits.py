"""Bounds on the work for one word and on the shape of one rule, all far above real use."""

WORD_LENGTH = 256
WORKSPACE_LENGTH = 512
STEPS = 10_000
"""Rule applications in one stage of one word."""
MATCH_STEPS = 200_000
"""Attempts, in one word, by patterns that have two or more stretches of open length."""
NESTING = 32
"""Lists inside lists, and files inside files."""
CONSTITUENTS = 100
"""The length of one half of a rule."""
COPIES = 5_000
"""Rules that one ``$FOR`` or ``where`` stands for."""
