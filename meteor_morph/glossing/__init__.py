"""Cutting a word into its morphs, and glossing them. Start at ``morphs``."""
