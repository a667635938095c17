"""Proposing rules from examples: ``edits`` says what changes, and ``shapes`` where."""
