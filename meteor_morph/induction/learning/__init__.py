"""``learn``: from a table or a treebank to a first rule set."""
