"""Words of several stems. ``cuts`` finds where they may part, for each kind of rule."""
