"""Data files as people save them, and the bundled data sets."""
