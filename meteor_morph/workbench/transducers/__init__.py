"""``export``, and its check of itself."""
