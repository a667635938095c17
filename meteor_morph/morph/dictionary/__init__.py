"""The parts of the engine that a Hunspell dictionary has its own of. Start at ``engine``."""
