"""Work on many words, spread over processes."""
