"""The MORPH procedure of Chapin & Norton (1968).

Start reading at ``interpreter``, which runs the paper's stages in order: ``analysis_rules``,
``lookup``, ``combination`` and ``redundancy``. ``compiled`` and ``direct`` give the same
results faster.
"""
