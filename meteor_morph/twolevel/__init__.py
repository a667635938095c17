"""The formalism of Ritchie, Pulman, Black and Russell (1987), behind the same analyzer interface.

``builder`` reads a ``.twolevel`` file into ``nodes``. Then start at ``analyzer``: ``segmentation``
splits a word by walking ``morphemes`` with the ``automata``, and ``chart`` parses each split.
"""
