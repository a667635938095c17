"""The reference interpreter: one module for each stage, and the ``chain`` that joins them."""
