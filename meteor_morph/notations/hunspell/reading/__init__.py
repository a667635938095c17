"""Reading an ``.aff`` file exactly as Hunspell 1.7 does, with all that it drops in silence."""
