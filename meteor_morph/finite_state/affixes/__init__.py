"""The orders of affixes that MC and RD accept, as a transducer. Start at ``frames``."""
