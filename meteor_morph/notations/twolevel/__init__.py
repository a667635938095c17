"""``.twolevel`` files: ``syntax`` reads items, and ``builder`` types their ``statements``."""
