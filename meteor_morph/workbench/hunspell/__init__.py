"""From a rule set to a Hunspell dictionary. Start at ``exporting``."""
