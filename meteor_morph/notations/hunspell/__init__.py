"""Hunspell's ``.aff`` and ``.dic`` files as MORPH's own rules. Start at ``dictionary``."""
