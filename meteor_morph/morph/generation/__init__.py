"""Generation: the search of analysis, from the other end. Start at ``forms``."""
