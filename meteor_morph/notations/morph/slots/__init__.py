"""``[SLOTS]`` and ``[SOUNDS]``: ``grammar`` reads them, and ``expansion`` makes rules of them."""
