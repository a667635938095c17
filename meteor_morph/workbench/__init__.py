"""The jobs behind the commands. Each takes files or analyzers and returns data."""
