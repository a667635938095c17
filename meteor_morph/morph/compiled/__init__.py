"""The fast path. Nothing here may change a result. Start at ``path``."""
