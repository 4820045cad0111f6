"""Run a fused kernel over a sample: log-likelihood, score and information in one pass."""

import functools
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from symlife.runtime.standalone.evaluation import BLOCK_SIZE, OUTSIDE_SUPPORT, Formulas, evaluate
from symlife.runtime.standalone.rescue import precisely


class Totals(NamedTuple):
    value: Any
    score: Any
    information: Any
    rounding: Any  # an estimate of the absolute rounding error of the value


def totals(
    formulas: Formulas, kind: str, x: Any, params: Any, weights: Any = None, careful: bool = False
) -> Totals:
    """Sum over the last axis of x. ``params`` has the parameters on its last axis."""
    x, params = np.asarray(x, dtype=float), np.asarray(params, dtype=float)
    weights = None if weights is None else np.asarray(weights, dtype=float)
    batch = params.shape[:-1]
    if x.ndim > 1 or np.ndim(weights) > 1:
        batch = np.broadcast_shapes(batch, x.shape[:-1], np.shape(weights)[:-1])
    count, size = int(np.prod(batch)), params.shape[-1]
    rows = [
        a
        if a is None or (a.ndim == 1 and a is not params)
        else np.broadcast_to(a, (*batch, a.shape[-1])).reshape(count, a.shape[-1])
        for a in (params, x, weights)
    ]
    entries = np.zeros((count, 2 + size * (size + 3) // 2))
    step = max(1, BLOCK_SIZE // max(1, x.shape[-1]))
    with np.errstate(all="ignore"):
        for start in range(0, count if x.shape[-1] else 0, step):
            chunk = slice(start, start + step)
            parts = (a[chunk] if np.ndim(a) > 1 else a for a in rows)
            _sum_rows(formulas, kind, entries[chunk], careful, *parts)
    entries = entries.reshape(*batch, entries.shape[-1])
    return Totals(
        entries[..., 0][()],
        entries[..., 1 : size + 1],
        -entries[..., _square_layout(size)],
        entries[..., -1][()] * 2.0**-52,
    )


def _sum_rows(
    formulas: Formulas, kind: str, entries: Any, careful: bool, params: Any, x: Any, weights: Any
) -> None:
    columns = params[0] if len(params) == 1 else params.T[:, :, None]
    lower, upper = formulas.support(*columns)
    if np.all(x.min(axis=-1, keepdims=True) > lower) and np.all(
        x.max(axis=-1, keepdims=True) < upper
    ):
        results = formulas.kernels[kind](functools.partial(_over_blocks, x, weights), *columns)
        for index, result in enumerate(results):
            entries[:, index : index + 1] = result
        if not careful or np.isfinite(entries).all():
            return
    entries[...] = 0
    for start in range(0, x.shape[-1], BLOCK_SIZE):
        block = slice(start, start + BLOCK_SIZE)
        terms = _terms(formulas, kind, x[..., block], list(params.T[:, :, None]), careful)
        terms = np.broadcast_to(terms, (len(entries), *terms.shape[-2:]))
        if weights is not None:
            terms = np.where(weights[..., block, None] == 0, 0, terms * weights[..., block, None])
        entries += terms.sum(axis=-2)


def _over_blocks(x: Any, weights: Any, block: Callable[..., Sequence[Any]]) -> Sequence[Any]:
    sums: Any = None
    for start in range(0, x.shape[-1], BLOCK_SIZE):
        part = x[..., start : start + BLOCK_SIZE]
        counts = None if weights is None else weights[..., start : start + BLOCK_SIZE]
        found = block(part, _summer(counts, part.shape[-1]))
        sums = found if sums is None else [a + b for a, b in zip(sums, found, strict=True)]
    return sums


def _summer(weights: Any, length: int) -> Callable[..., Any]:
    """Return total(a, b): the weighted sum of a product of up to two factors."""
    ones = np.ones(length) if weights is None else weights

    def total(first: Any = None, second: Any = None) -> Any:
        if first is None:
            first = np.ones(length)
        if second is None:
            second = ones
        elif weights is not None:
            second = second * weights
        return np.vecdot(first, second, keepdims=first.ndim > 1 or second.ndim > 1)

    return total


def _unsummed(first: Any = 1.0, second: Any = None) -> Any:
    return first if second is None else first * second


def pointwise(
    formulas: Formulas, kind: str, x: Any, params: Any, careful: bool = False
) -> tuple[Any, Any, Any]:
    """Return each observation's value (..., n), gradient (..., n, p) and Hessian (..., n, p, p)."""
    params = np.asarray(params, dtype=float)
    size = params.shape[-1]
    with np.errstate(all="ignore"):
        columns = list(np.moveaxis(params, -1, 0)[..., None])
        terms = _terms(formulas, kind, np.asarray(x, dtype=float), columns, careful)
    return terms[..., 0], terms[..., 1 : size + 1], terms[..., _square_layout(size)]


def _terms(formulas: Formulas, kind: str, x: Any, columns: list[Any], careful: bool) -> Any:
    """Return the kernel's entries for each observation, along a new last axis."""
    lower, upper = formulas.support(*columns)
    if not formulas.proper and kind in ("logsf", "logcdf"):
        x = np.minimum(x, 1e150)  # the mass at infinity has derivatives too
    results = formulas.kernels[kind](lambda block: block(x, _unsummed), *columns)
    x, lower, upper, *spread = np.broadcast_arrays(x, lower, upper, *columns)
    terms = np.empty((*x.shape, len(results)))
    for index, result in enumerate(results):
        terms[..., index] = result
    inside = (x > lower) & (x < upper)
    if kind in OUTSIDE_SUPPORT and not inside.all():
        on_end = ((x == lower) | (x == upper)) & np.isfinite(x) & (kind == "logpdf")
        terms[~inside & ~on_end] = 0
        edges = evaluate(formulas, kind, x[~inside], [p[~inside] for p in spread], careful=False)
        terms[~inside, 0] = np.where((lower < upper)[~inside], edges, -np.inf)
    if careful and kind in formulas.exact:
        lost = inside & (terms[..., 0] != -np.inf) & ~np.isfinite(terms).all(axis=-1)
        for index in map(tuple, np.argwhere(lost)):
            point = [param[index] for param in spread]
            terms[index] = [*precisely(formulas.exact[kind], x[index], point, True, True), 0]
    return terms


@functools.cache
def _square_layout(size: int) -> Any:
    """Where each entry of the symmetric Hessian stands among a kernel's results."""
    layout = np.zeros((size, size), dtype=int)
    rows, columns = np.triu_indices(size)
    layout[rows, columns] = layout[columns, rows] = 1 + size + np.arange(rows.size)
    return layout
