"""The passes of ``english_lexicons.py``."""
