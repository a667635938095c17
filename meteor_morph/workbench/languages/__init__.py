"""``compare`` with no word list: finding the words on which two rule sets differ."""
