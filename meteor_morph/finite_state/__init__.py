"""From a rule set to a transducer, with OpenFst as the algebra. Start at ``compiler``."""
