"""``suggest``: the edits that mend the failing rows of a vocabulary."""
