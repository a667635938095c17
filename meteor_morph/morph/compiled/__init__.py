"""The compiled engine, which gives just what the reference gives. Start at ``pipeline``."""
