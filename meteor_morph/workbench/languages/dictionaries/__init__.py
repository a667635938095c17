"""The review of a change to a Hunspell dictionary: the words that each changed line can touch."""
