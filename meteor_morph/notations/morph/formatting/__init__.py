"""``format``: ``outline`` reads a file as it was typed, and ``layout`` writes it again."""
