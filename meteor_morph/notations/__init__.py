"""From text to the model, with a place for every part. Each notation starts at ``builder``."""
