"""Running text: ``signs`` cuts it, ``tokens`` joins what the rules know, ``words`` follows UD."""
