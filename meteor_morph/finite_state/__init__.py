"""From a rule set to a finite-state transducer, with OpenFst as the algebra. Start at ``compiler``."""
