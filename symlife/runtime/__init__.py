"""Distributions over generated modules. Nothing here imports SymPy."""
