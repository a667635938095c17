"""Spelling rules: pairs of lexical and surface symbols, in context."""
