"""Covariates: a regression as one more problem for the search."""
