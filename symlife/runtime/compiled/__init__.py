"""What the Numba back end runs on. Only ``running`` imports without Numba."""
