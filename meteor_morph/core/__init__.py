"""What both engines share: the analyzer interface, its results, and the trace."""
