"""Keeping a vocabulary's verdicts up to date while the rules are edited."""
