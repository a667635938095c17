"""The jobs behind ``lexicon``: editing a file of entries, and making one from other data."""
