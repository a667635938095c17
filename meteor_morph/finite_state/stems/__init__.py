"""The lexicon and its compounds as a transducer."""
