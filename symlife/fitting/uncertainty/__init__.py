"""Intervals and bands: by the profile likelihood, the bootstrap and the delta method."""
