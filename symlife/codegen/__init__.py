"""From a definition to a NumPy module: stabilise, lower, render, cache."""
