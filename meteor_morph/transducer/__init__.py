"""The engine for a transducer that foma or HFST has built."""
