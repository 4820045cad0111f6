"""Samples, likelihoods, estimates and their uncertainty. Nothing here imports SymPy."""
