"""The formalism of Ritchie, Pulman, Black and Russell (1987). Start at ``parser``."""
