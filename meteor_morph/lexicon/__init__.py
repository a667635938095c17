"""Lexicon files: reading, caching, editing and importing them, and the store for look-up."""
