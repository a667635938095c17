"""The word grammar, and the entries that it works on."""
