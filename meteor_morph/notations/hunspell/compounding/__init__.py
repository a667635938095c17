"""Hunspell's compounds as ``[SEQUENCES]``, and ``BREAK`` as ``[BREAKS]``."""
