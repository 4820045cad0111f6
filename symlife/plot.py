"""The figures of a paper on a lifetime distribution, for any model. Needs the ``plot`` extra.

Each function draws on ``ax``, or on a new figure, and returns the axes. Where one takes fits or
distributions, it takes one, a list, a dict from label to each, or a comparison.
"""

from symlife.report.data_figures import histogram, pp, profile, qq, survival, ttt, weibull_paper
from symlife.report.model_figures import bonferroni, density, hazard, lorenz

__all__ = [
    "bonferroni",
    "density",
    "hazard",
    "histogram",
    "lorenz",
    "pp",
    "profile",
    "qq",
    "survival",
    "ttt",
    "weibull_paper",
]
