"""The same rules, run backwards. Start at ``forms``."""
