"""Typing the lists of a ``.morph`` file. Each module reads one kind, on top of those before it."""
