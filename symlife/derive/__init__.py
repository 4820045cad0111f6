"""Exact formulas that follow from a definition."""
