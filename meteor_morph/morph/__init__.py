"""The MORPH procedure of Chapin & Norton (1968). Start at ``stages.pipeline``."""
