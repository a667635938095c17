"""The analysis rules (AN) as a transducer. Start at ``flow``."""
