"""What is wrong with the rules, and why a word fails."""
