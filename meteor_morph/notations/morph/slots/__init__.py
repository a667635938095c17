"""``[SLOTS]``: ``tables`` reads them, and ``expansion`` writes the rules they stand for."""
