"""Ranking and testing models, and estimates that assume none."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import cast

from numpy.typing import ArrayLike

from symlife.api.declaring import ModelLike
from symlife.api.fit import Fit, as_fit
from symlife.errors import SymlifeError
from symlife.fitting.record import Estimated, FitRecord
from symlife.fitting.sample import Sample, Times
from symlife.inference import likelihood_ratio, nonparametric
from symlife.inference.ranking import Ranking, Row, rank, rank_fitted
from symlife.options import naming_unknown_keywords
from symlife.workers import Workers


class Comparison(Ranking[Fit]):
    """``rows`` runs from the best model to the worst, and then those with no estimate."""

    def report(
        self,
        path: str | os.PathLike[str],
        *,
        title: str | None = None,
        replications: int | None = None,
        seed: int = 0,
    ) -> Path:
        """Write one self-contained HTML page, which leads with the best model's goodness of fit.

        Args:
            path: The file to write.
            title: The page's heading.
            replications: The bootstrap samples of the test; by default 500, or fewer for many rows.
            seed: The seed of their draws.
        """
        from symlife.report.pages import write_comparison_report

        return write_comparison_report(
            self, path, title=title, replications=replications, seed=seed
        )


@naming_unknown_keywords
def compare(
    models: ModelLike
    | Iterable[ModelLike | Estimated]
    | Mapping[str, ModelLike | Estimated]
    | None = None,
    /,
    times: "Times | None" = None,
    *,
    event: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    entry: ArrayLike | None = None,
    truncation: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    criterion: str = "aic",
    method: str = "mle",
    workers: Workers = None,
    transforms: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None = None,
) -> Comparison:
    """Fit each model to the same data, and rank them. One that fails is listed last.

    Models that are the same under different names are listed once.

    Args:
        models: A list of models, names and files, or a dict from label to each; None for the
            catalogue; or "all" for every baseline, alone and with every generator. With no
            data, a list or a dict of fits and regressions that are made already.
        times, event, lower, upper, entry, truncation, weights: The data, as for ``fit``.
        criterion: "aic", "aicc", "bic" or "hqic".
        method: The estimator, as for ``fit``.
        workers: A number of processes, a Dask client or a scheduler's address.
        transforms: Names or files of transforms, or "all". Each model is also fitted under each
            of them; with ``models`` None, each of the catalogue's baselines is.

    Example:
        >>> sl.compare(["exponential", "weibull"], sl.dataset("guinea_pigs")).best.model.name
        'weibull'
    """
    if times is None and lower is None:
        given = [*models.values()] if isinstance(models, Mapping) else models
        if (
            isinstance(given, list | tuple)
            and given
            and all(isinstance(f, Estimated) for f in given)
        ):
            return Comparison(**vars(rank_fitted(cast(Sequence[Fit], models), criterion)))
        raise SymlifeError("Give the models and then the data, as in compare(['weibull'], times).")
    sample = Sample.of(times, event, lower, upper, entry, truncation, weights)
    found = rank(models, sample, criterion, method, workers, transforms)
    repeats = tuple((name, _with_fit(row)) for name, row in found.repeats)
    return Comparison(tuple(map(_with_fit, found.rows)), found.criterion, repeats)


def _with_fit(row: Row[FitRecord]) -> Row[Fit]:
    return Row(row.name, as_fit(row.fit) if row.fit else None, *row[2:])


def lr_test(
    null: Estimated,
    full: Estimated,
    /,
    *,
    method: str = "auto",
    replications: int = 1000,
    seed: int = 0,
    workers: Workers = None,
) -> likelihood_ratio.LikelihoodRatioTest:
    """Test a model against a larger one by their likelihood ratio.

    Args:
        null: A fit with fixed parameters, of a sub-model, or with fewer covariates.
        full: The larger model's fit to the same data.
        method: "auto" takes a chi-square law inside the domain, a mixture of those on its edge,
            and a bootstrap from the null fit where neither holds. "bootstrap" always simulates.
        replications, seed, workers: For the bootstrap, as in ``Fit.bootstrap``.
    """
    return likelihood_ratio.lr_test(null, full, method, replications, seed, workers)


@naming_unknown_keywords
def kaplan_meier(
    times: "Times | None" = None,
    *,
    event: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    entry: ArrayLike | None = None,
    truncation: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    level: float = 0.95,
) -> nonparametric.SurvivalCurve:
    """Estimate the survival function with no model.

    Left- or interval-censored rows, or right truncation, give Turnbull's estimate.

    Args:
        times, event, lower, upper, entry, truncation, weights: The data, as for ``fit``.
        level: The level of the limits, which use Greenwood's variance on the log(-log) scale.

    Example:
        >>> print(sl.kaplan_meier([1, 2, 3, 4], event=[1, 0, 1, 0]).survival)
        [0.75  0.375]
    """
    sample = Sample.of(times, event, lower, upper, entry, truncation, weights)
    if not isinstance(times, Sample):  # a fit's own sample may be of a law on the whole line
        nonparametric.refuse_negative(sample)
    return nonparametric.kaplan_meier(sample, level)


@naming_unknown_keywords
def ttt(
    times: "Times | None" = None,
    *,
    event: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    entry: ArrayLike | None = None,
    truncation: ArrayLike | None = None,
    weights: ArrayLike | None = None,
) -> nonparametric.TotalTimeOnTest:
    """Return the scaled total time on test, up to the last failure.

    Args:
        times, event, lower, upper, entry, truncation, weights: The data, as for ``fit``.
    """
    return nonparametric.ttt(Sample.of(times, event, lower, upper, entry, truncation, weights))
