"""Which edit moved a word: the edits between two rule sets, and the experiments with them."""
