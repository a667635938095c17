"""From the text of a ``.morph`` file to rules.

``syntax`` reads lists, ``includes`` gathers them from all files, ``builder`` types them as
``nodes``, and ``ruleset`` is the result. Start reading at ``builder.read_ruleset``.
"""
