"""Estimators besides direct maximum likelihood: EM, least squares and spacings."""
