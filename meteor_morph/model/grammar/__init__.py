"""Tables and sound changes as data, and what can be worked out from them without a word."""
