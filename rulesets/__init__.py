"""The bundled rule sets and lexicons, one folder each."""
