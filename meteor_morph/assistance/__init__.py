"""Help with a rule file as it is typed, for the language server and the live page alike."""
