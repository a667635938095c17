"""Data alone: rules, categorizations, analyses and traces, and what an engine must do."""
