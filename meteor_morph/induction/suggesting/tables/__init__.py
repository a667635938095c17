"""Suggestions for a grammar of tables, in its own notation: rows, squares and sound changes."""
