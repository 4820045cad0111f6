"""The E-step of a latent-count model, from its generated moments."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Mask


def expected_counts(
    evaluator: Callable[..., Any], order: int, x: Floats, event: Mask, params: Sequence[Any]
) -> tuple[Floats, Floats, Floats, Floats, Floats]:
    """Return E(J), E(M), Var(J), Cov(J, M), Var(M) for J units failed before x and M surviving.

    ``order`` is k for the k-th smallest, and 0 for the largest.
    """
    x, event, *params = np.broadcast_arrays(np.asarray(x, dtype=float), event, *params)
    moments, failed = np.zeros((5, *x.shape)), event != 0

    def moment(name: str, rows: Mask) -> Floats:
        return evaluator(name, x[rows], [param[rows] for param in params])

    if failed.any():
        moments[0, failed] = max(order - 1, 0)
        moments[1 if order else 0, failed] = moment("latent_excess", failed)
        moments[4 if order else 2, failed] = moment("latent_variance", failed)
    if not failed.all():
        j, m, jj, jm, mm = (
            moment(f"censored_{name}", ~failed) for name in ("j", "m", "jj", "jm", "mm")
        )
        moments[:, ~failed] = j, m, jj + j - j * j, jm - j * m, mm + m - m * m
    return moments[0], moments[1], moments[2], moments[3], moments[4]
