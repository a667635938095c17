"""The language server: a thin layer over the parsers and the workbench. Start at ``server``."""
