"""What follows from a fit or a sample: intervals, tests, ranking, estimates with no model."""
