"""``.morph`` files: ``syntax`` reads lists, ``includes`` gathers them, ``builder`` types them."""
