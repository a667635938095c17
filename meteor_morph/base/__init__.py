"""What knows nothing of rules: errors, limits, letters, files and processes."""
