"""Running and judging a vocabulary, for ``test``, ``compare``, ``suggest`` and the page."""
