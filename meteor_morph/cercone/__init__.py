"""``interpret``: the clause parser of Cercone's Appendix C. Nothing else depends on it."""
