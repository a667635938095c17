"""``serve``: the live page, a thin layer over ``workbench.live``."""
