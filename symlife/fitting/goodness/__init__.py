"""Goodness of fit: distances between the data and a fitted law, and their p-values."""
