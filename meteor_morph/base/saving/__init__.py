"""The one way out for files: locked, replaced in one step, and several together or none."""
