"""Words of several: two ``stems``, ``heads`` that come first, ``sequences`` and ``breaks``."""
