"""A report's goodness-of-fit test: how many samples it draws, and its outcome in words."""

import math

from symlife.fitting.record import FitRecord
from symlife.inference.edf_statistics import TITLES
from symlife.inference.goodness import GoodnessOfFit

_SIGNIFICANCE = 0.05
# Up to each number of rows, so many samples are drawn and refitted.
_REPLICATIONS = ((2000, 500), (10_000, 100))
_SLOWER_BY_QUADRATURE = 50


def default_replications(fit: FitRecord) -> int:
    """The number follows from the model and the data, and not from the machine's speed."""
    rows = max(fit.n, len(fit.sample.lower))  # each unit is drawn singly
    rows *= _SLOWER_BY_QUADRATURE if fit.model.family.by_quadrature else 1
    return next((count for most, count in _REPLICATIONS if rows <= most), 0)


def in_words(name: str, goodness: GoodnessOfFit | None) -> str:
    """One statistic decides, as the least of five p-values would reject a true model too often."""
    drawn, classical = (
        {key: p for key, p in found.items() if not math.isnan(p)}
        for found in ((goodness.p_values, goodness.classical_p_values) if goodness else ({}, {}))
    )
    p_values = drawn or classical
    if not p_values:
        return f"The goodness of fit of {name} was not tested: judge it by the plots."
    key = "ad" if "ad" in p_values else next(iter(p_values))
    test = f"{TITLES[key]} test ({_shown(p_values[key])})"
    if p_values[key] <= _SIGNIFICANCE:
        return f"{name} does not fit these data: it is rejected by the {test}."
    passes = f"{name} is not rejected by the {test}"
    if not drawn:
        return f"{passes}, but that p-value does not allow for estimation, and is too large."
    if (least := min(drawn.values())) <= _SIGNIFICANCE:
        other = TITLES[min(drawn, key=drawn.__getitem__)]
        return f"The fit is doubtful: {passes}, but it is rejected by {other} ({_shown(least)})."
    return f"The data are consistent with the model: {passes}."


def _shown(p_value: float) -> str:
    return "p < 0.0001" if p_value < 1e-4 else f"p = {p_value:.2g}"
