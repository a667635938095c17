"""Readers and writers. Every text file comes in through ``files``."""
