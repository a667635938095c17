"""Paradigms to paste into a grammar or an article, as Markdown or LaTeX."""
