"""``[SLOTS]``: ``tables`` reads them, and ``expansion`` writes the ordinary rules they stand for."""
