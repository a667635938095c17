"""The data files that people have: vocabularies, snapshots, tables and CoNLL-U."""
