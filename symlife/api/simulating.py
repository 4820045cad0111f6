"""``simulate``: a Monte Carlo study of estimators."""

import os
from collections.abc import Mapping, Sequence

from numpy.typing import ArrayLike

from symlife.api.declaring import ModelLike
from symlife.files import read_toml
from symlife.options import naming_unknown_keywords
from symlife.studies.design import Design, read_study
from symlife.studies.driver import run_study
from symlife.studies.summary import Study
from symlife.workers import Workers


@naming_unknown_keywords
def simulate(
    source: ModelLike | Mapping[str, object],
    /,
    parameters: Mapping[str, ArrayLike] | Sequence[Mapping[str, ArrayLike]] | None = None,
    n: ArrayLike | None = None,
    *,
    replications: int | None = None,
    methods: str | Sequence[str] | None = None,
    censoring: float | Mapping[str, float] | None = None,
    seed: int | None = None,
    workers: Workers = None,
    checkpoint: str | os.PathLike[str] | None = None,
    fixed: str | Sequence[str] | None = None,
    start: str | Mapping[str, float] | None = None,
    level: float | None = None,
    resamples: int | None = None,
    title: str | None = None,
    backend: str | None = None,
    model: ModelLike | None = None,
) -> Study:
    """Draw samples from a model at known parameters, fit them, and measure the estimators.

    An interrupted study resumes when it is run again.

    Args:
        source: A model, or a study file whose settings the other arguments replace.
        parameters: A dict of true values, in which lists span a grid, or a list of dicts.
        n: The sample sizes.
        replications: The samples for each setting; 1,000 by default.
        methods: Those of ``fit``, and "bias_corrected"; "mle" by default.
        censoring: The share censored at random, or a dict of ``fraction``, ``time``, ``failures``.
        seed: The seed of the draws; 0 by default.
        workers: A number of processes, a Dask client or a scheduler's address.
        checkpoint: A folder for the finished batches; by default, the cache.
        fixed: The parameters that are known.
        start: "true", or values by name, to try beside the derived starts.
        level: The level of the intervals whose coverage is measured; 0.95 by default.
        resamples: The size of the bias correction's bootstrap; 1,000 by default.
        title: The tables' title.
        backend: "auto", "numpy" or "numba".
        model: A model in place of the study file's.

    Example:
        >>> study = sl.simulate("exponential", {"rate": [1, 2]}, 20, replications=50)
        >>> [cell.params.shape for cell in study.cells]
        [(50, 1), (50, 1)]
    """
    given: dict[str, object] = {"parameters": parameters, "n": n, "replications": replications}
    given |= {
        "methods": methods,
        "censoring": censoring,
        "seed": seed,
        "fixed": fixed,
        "start": start,
    }
    given |= {"level": level, "resamples": resamples, "title": title, "backend": backend}
    given |= {"model": model}
    stored: dict[str, object] = {"model": source}
    if isinstance(source, str | os.PathLike) and _is_study_file(source):
        stored = read_study(source)
    design = Design.of(stored | {key: value for key, value in given.items() if value is not None})
    return run_study(design, workers, checkpoint)


def _is_study_file(source: str | os.PathLike[str]) -> bool:
    """A declaration file has none of a study's own keys."""
    if isinstance(source, str) and not source.lower().endswith(".toml"):
        return False
    return bool(read_toml(source, "file").keys() & {"n", "replications", "methods", "seed"})
