"""``.morph`` rule sets as clauses, for blame. Start at ``outlines``."""
