"""What a regression says of rows: quantities with their limits, and residuals."""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from symlife.fitting.regression.record import RegressionRecord
from symlife.fitting.sample import Sample
from symlife.inference.bands import Estimate, Resampling, method_of, points_of, with_limits
from symlife.inference.quantities import Quantity, quantity_of
from symlife.runtime.standalone.arrays import Floats

if TYPE_CHECKING:
    from pandas import DataFrame


def predict_rows(
    fit: RegressionRecord,
    quantity: str,
    at: ArrayLike | None,
    table: "DataFrame",
    level: float,
    simultaneous: bool,
    options: Resampling | None,
) -> Estimate:
    """The results have a first axis for the rows of ``table``, and then the shape of ``at``."""
    at, coordinates = points_of(quantity, at), fit.coordinates
    whitened = coordinates.whitened(fit.design.matrices_for(table))
    is_positive = bool(np.all(fit._law_at(whitened, len(table)).support()[0] >= 0))
    points = np.ravel(0.5 if at is None else at)
    of_a_law = quantity_of(coordinates.family, quantity, points, is_positive)
    size = len(coordinates.family.parameters)

    def by_row(sets: Floats) -> Floats:
        columns = np.broadcast_arrays(np.zeros(len(table)), *coordinates.columns(sets, whitened))
        return np.stack(columns[1:], axis=-1).reshape(-1, size)

    def values(sets: Floats) -> Floats:
        return of_a_law.values(by_row(sets)).reshape(len(sets), -1)

    def gradient(point: Floats, errors: Floats) -> Floats:
        slopes = coordinates.chained(point, whitened, np.tile(np.eye(size), (len(table), 1, 1)))
        own = of_a_law.gradient(by_row(point[None]), np.linalg.norm(slopes * errors, axis=-1))
        return (own @ slopes).reshape(-1, len(point))

    wanted = Quantity(values, gradient, of_a_law.restore, of_a_law.slope)
    found = with_limits([fit], wanted, level, simultaneous, options)
    estimate, se, lower, upper = (
        column.reshape(len(table), *np.asarray(at).shape) for column in found
    )
    rows = {name: column.to_numpy() for name, column in table.items()}
    method = method_of(options)
    return Estimate(quantity, at, estimate, se, lower, upper, level, method, simultaneous, rows)


def cox_snell(fit: RegressionRecord) -> Sample:
    """Return the sample in each row's own cumulative hazard, given that the row is seen at all.

    Under the true model, this is a censored sample from the exponential law of rate 1.
    """
    sample, law = fit.sample, fit._law(None)
    first = 0.0 if sample.entry is None else law.logsf(sample.entry)

    def residual(times: Floats) -> Floats:
        logsf = np.minimum(law.logsf(times) - first, 0)
        if sample.truncation is not None:
            last = np.where(
                sample.truncation < np.inf, law.logsf(sample.truncation) - first, -np.inf
            )
            logsf += np.log(np.expm1(np.minimum(last - logsf, 0)) / np.expm1(last))
        return np.where(times == np.inf, np.inf, 0.0 - logsf)

    with np.errstate(all="ignore"):
        return Sample(residual(sample.lower), residual(sample.upper), weights=sample.weights)


def residuals(fit: RegressionRecord) -> Floats:
    """One number a row. In an interval, it is the residual's expected value there."""
    bounds = cox_snell(fit)
    width = bounds.upper - bounds.lower
    with np.errstate(all="ignore"):
        inside = np.where(width < np.inf, 1 - width / np.expm1(width), 1)
    return bounds.lower + np.where((width > 0) & (fit.sample.upper < np.inf), inside, 0)
