"""A trace of a Hunspell dictionary in its maintainer's words: entries, flags and lines."""
