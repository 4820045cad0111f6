"""Covariates on any parameter of any model."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from numpy.typing import ArrayLike

from symlife.api.declaring import ModelLike, model
from symlife.api.fit import WithIntervals, for_bootstrap
from symlife.api.model import Model
from symlife.errors import FitWarning, SymlifeError, require, warn
from symlife.fitting.regression.driver import regress_quietly
from symlife.fitting.regression.ratios import check_keys
from symlife.fitting.regression.record import RegressionRecord
from symlife.io import covariates
from symlife.io.frames import Rows
from symlife.options import naming_unknown_keywords
from symlife.runtime.distribution import Distribution
from symlife.runtime.standalone.arrays import Floats
from symlife.workers import Workers

if TYPE_CHECKING:
    from pandas import DataFrame

    from symlife.inference.bands import Estimate


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Regression(WithIntervals, RegressionRecord):
    """A fit with covariates. Its statuses, criteria and intervals are those of a ``Fit``.

    ``params`` holds the model's parameters where every term is 0, and then the coefficients, under
    names such as "aft:age".
    """

    def distribution(self, data: "Rows | None" = None) -> Distribution:
        """Return one law a row, as a distribution whose parameters are arrays.

        Args:
            data: The rows' covariates: a frame, a dict of columns or a file. By default, the
                rows that were fitted.
        """
        table = self._rows(data)
        return self._law_at(self.coordinates.whitened(self.design.matrices_for(table)), len(table))

    @naming_unknown_keywords
    def predict(
        self,
        quantity: str,
        at: ArrayLike | None = None,
        data: "Rows | None" = None,
        *,
        level: float = 0.95,
        method: str = "wald",
        simultaneous: bool = False,
        replications: int | None = None,
        parametric: bool | None = None,
        seed: int | None = None,
        workers: Workers = None,
    ) -> "Estimate":
        """Estimate a quantity for each row, with limits. The rows are the result's first axis.

        Args:
            quantity: "sf", "cdf", "pdf", "hazard", "cumulative_hazard", "quantile", "median" or
                "mean".
            at: Times, or probabilities for "quantile".
            data: The rows, as for ``distribution``.
            level, method, simultaneous, replications, parametric, seed, workers: As in
                ``Fit.predict``.

        Example:
            >>> rows = {"hours": [1, 3, 10, 30], "load": ["high", "high", "low", "low"]}
            >>> fit = sl.regress("exponential", rows, {"aft": "load"}, time="hours")
            >>> print(fit.predict("mean", data={"load": ["high", "low"]}).estimate.round(6))
            [ 2. 20.]
        """
        from symlife.inference.predictions import predict_rows

        if isinstance(at, Mapping) or hasattr(at, "columns"):
            raise SymlifeError(f"Give the rows as data, as in predict({quantity!r}, data=rows).")
        options = for_bootstrap(method, replications, parametric, seed, workers)
        return predict_rows(self, quantity, at, self._rows(data), level, simultaneous, options)

    def residuals(self) -> Floats:
        """Return the Cox-Snell residuals: each row's cumulative hazard from its entry to its exit.

        Under the true model they are exponential with rate 1, and right-censored where the rows
        are. A failure in an interval gets its expected residual there.
        """
        from symlife.inference.predictions import residuals

        return residuals(self)

    def report(self, path: str | os.PathLike[str], *, title: str | None = None) -> Path:
        """Write one self-contained HTML page, with the coefficients and the curves by group.

        Args:
            path: The file to write.
            title: The page's heading.
        """
        from symlife.report.pages import write_fit_report

        return write_fit_report(self, path, title=title)

    def _rows(self, data: "Rows | None") -> "DataFrame":
        fitted = self.design.table
        return fitted if data is None else covariates.new_rows(data, list(fitted.columns))


def as_regression(record: RegressionRecord) -> Regression:
    own = record.model if isinstance(record.model, Model) else Model(record.model.declaration)
    return Regression(**vars(replace(record, model=own)))


@naming_unknown_keywords
def regress(
    source: ModelLike,
    data: Rows,
    /,
    effects: Mapping[str, str],
    *,
    time: str | None = None,
    event: str | None = None,
    lower: str | None = None,
    upper: str | None = None,
    entry: str | None = None,
    truncation: str | None = None,
    weights: str | None = None,
    cluster: str | None = None,
    fixed: Mapping[str, float] | None = None,
    start: Mapping[str, float] | None = None,
    drop_missing: bool = False,
    reader: Mapping[str, object] | None = None,
) -> Regression:
    """Fit a model with covariates. It needs no start values, and warns unless it converged.

    Args:
        source: A model, its name or its file.
        data: A DataFrame of pandas or Polars, a dict of columns, or a file as for ``read_data``.
        effects: A formula, such as "age + C(stage)", under each key. "aft" multiplies the time by
            the exponential of the terms' sum, "ph" the hazard and "po" the odds of failure. A
            parameter's name adds the sum to its log, to its logit, or to itself.
        time, event, lower, upper, entry, truncation, weights: The names of the columns that hold
            what ``fit`` takes under the same keywords.
        cluster: A column that groups dependent rows, for sandwich standard errors.
        fixed: Values at which to hold parameters or coefficients.
        start: Values to try beside the derived starts.
        drop_missing: Leave out the rows with a missing value, which are otherwise an error.
        reader: For a file, further keywords of ``read_data``, such as ``{"sheet": 2}``.

    Example:
        >>> rows = {"hours": [1, 3, 10, 30], "load": ["high", "high", "low", "low"]}
        >>> fit = sl.regress("exponential", rows, {"aft": "load"}, time="hours")
        >>> round(fit.params["rate"], 6), round(fit.ratios["aft:load[T.low]"], 6)
        (0.5, 10.0)
    """
    require("formulaic", "regression", "A regression")
    chosen = model(source)
    if not isinstance(effects, Mapping):
        raise SymlifeError(
            f"effects maps keys to formulas, as in {{'aft': 'age + sex'}}; found {effects!r:.80}."
        )
    check_keys(chosen, effects)
    named = {"time": time, "event": event, "lower": lower, "upper": upper, "entry": entry}
    named |= {"truncation": truncation, "weights": weights}
    roles = {role: name for role, name in named.items() if name is not None}
    sample, design, clusters, notes = covariates.observations(
        data, effects, roles, cluster, drop_missing, reader or {}
    )
    record = regress_quietly(chosen, sample, design, clusters, fixed, start)
    result = as_regression(replace(record, notes=(*record.notes, *notes)))
    if result.status != "converged":
        warn(FitWarning(f"{chosen.name}: {result.message}"))
    return result
