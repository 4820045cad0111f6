"""Run a fused kernel over a sample: log-likelihood, score and information in one pass."""

import functools
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Indices, Values
from symlife.runtime.standalone.elementary import CANCELLATION_LIMIT
from symlife.runtime.standalone.evaluation import (
    BLOCK_SIZE,
    OUTSIDE_SUPPORT,
    Formulas,
    evaluate,
    is_doubtful,
    warn_at_runtime,
)
from symlife.runtime.standalone.rescue import precisely

# Beyond this time, second derivatives hold squares that overflow or underflow.
LARGEST_TRUSTED = 1e150
_ONES = np.ones(BLOCK_SIZE)


class Totals(NamedTuple):
    value: Any
    score: Any
    information: Any
    rounding: Any  # an estimate of the absolute rounding error of the value


def totals(
    formulas: Formulas,
    kind: str,
    x: Any,
    params: Floats,
    weights: Any = None,
    careful: bool = False,
    run: Callable[..., None] | None = None,
    memory: dict[Any, Any] | None = None,
) -> Totals:
    """Sum over the last axis of x. ``params`` has the parameters on its last axis.

    ``run(params, x, weights, entries)`` takes the NumPy kernel's place where it is given.
    ``memory`` keeps functions of one sample's times from call to call.
    """
    x, params = np.asarray(x, dtype=float), np.asarray(params, dtype=float)
    weights = None if weights is None else np.asarray(weights, dtype=float)
    batch, size = params.shape[:-1], params.shape[-1]
    if x.ndim > 1 or (weights is not None and weights.ndim > 1):
        batch = np.broadcast_shapes(batch, x.shape[:-1], np.shape(weights)[:-1])
        x, weights = (a if np.ndim(a) < 2 else _as_rows(a, batch) for a in (x, weights))
    params = _as_rows(params, batch)
    entries = np.zeros((len(params), 2 + size * (size + 3) // 2))
    with np.errstate(all="ignore"):
        if x.size:
            run = run or functools.partial(_run_kernel, formulas.kernels[kind], memory)
            run(params, x, weights, entries)
            for rows in _rows_to_redo(formulas, kind, x, params, entries, careful, memory):
                own = (a[rows] if np.ndim(a) > 1 else a for a in (x, weights))
                entries[rows] = _sum_one_by_one(formulas, kind, params[rows], careful, *own)
    return _as_totals(entries.reshape(*batch, entries.shape[-1]), size)


def _rows_to_redo(
    formulas: Formulas,
    kind: str,
    x: Floats,
    params: Floats,
    entries: Floats,
    careful: bool,
    memory: Any,
) -> Sequence[Indices]:
    """Return them in groups that fill a block."""
    if not careful and memory and memory.get("is_inside"):
        return ()
    lower, upper = formulas.ends(*params.T)
    redo = (x.min(axis=-1) <= lower) | (x.max(axis=-1) >= upper)
    if memory is not None and np.ndim(redo) == 0:  # the support does not move
        memory["is_inside"] = not redo
    if careful:
        redo = redo | ~np.isfinite(entries).all(axis=1) | (x.max(axis=-1) > LARGEST_TRUSTED)
        redo |= (kind in formulas.loose) & (entries[:, -1] > CANCELLATION_LIMIT)
    if not np.count_nonzero(redo):
        return ()
    rows, step = np.broadcast_to(redo, len(params)).nonzero()[0], 1 + BLOCK_SIZE // x.shape[-1]
    return [rows[start : start + step] for start in range(0, rows.size, step)]


def _as_totals(entries: Floats, size: int) -> Totals:
    return Totals(
        entries[..., 0][()],
        entries[..., 1 : size + 1],
        -entries.take(_square_layout(size), axis=-1),
        entries[..., -1][()] * 2.0**-52,
    )


def warn_of_nan(
    value: Values,
    score: Floats,
    information: Floats,
    complain: Callable[[str], None] = warn_at_runtime,
) -> tuple[Values, Floats, Floats]:
    """Where the likelihood is 0 it has no derivatives. Any other NaN is lost digits."""
    slopes_lost = np.isnan(score).any(axis=-1) | np.isnan(information).any(axis=(-2, -1))
    if np.any(np.isnan(value) | (np.isfinite(value) & slopes_lost)):
        complain("The likelihood, or a derivative, cannot be computed here. It is NaN.")
    return value, score, information


def _as_rows(array: Any, batch: tuple[int, ...]) -> Any:
    if array.shape[:-1] != batch:
        array = np.broadcast_to(array, (*batch, array.shape[-1]))
    return array.reshape(math.prod(batch), array.shape[-1])


def _run_kernel(
    kernel: Callable[..., Any], memory: Any, params: Any, x: Any, weights: Any, entries: Any
) -> None:
    step = max(1, BLOCK_SIZE // x.shape[-1])
    for start in range(0, len(params), step):
        chunk = slice(start, start + step)
        rows = params[chunk]
        own = (a if a is None or a.ndim == 1 else a[chunk] for a in (x, weights))
        columns = rows[0] if len(rows) == 1 else np.ascontiguousarray(rows.T)[:, :, None]
        results = kernel(functools.partial(_over_blocks, memory, *own), *columns)
        dimensions = {getattr(result, "ndim", 0) for result in results}
        if dimensions == {0}:
            entries[chunk] = results
        elif dimensions == {2}:
            entries[chunk] = np.concatenate(results, axis=1)
        else:  # some do not depend on the parameters
            for column, result in zip(entries[chunk].T[:, :, None], results, strict=True):
                column[...] = result


def _sum_one_by_one(
    formulas: Formulas, kind: str, params: Floats, careful: bool, x: Any, weights: Floats | None
) -> Any:
    """The slow way, for times at or past an end of the support, or that need rescuing."""
    entries = 0.0
    for start in range(0, x.shape[-1], BLOCK_SIZE):
        block = np.s_[..., start : start + BLOCK_SIZE]
        terms = _terms(formulas, kind, x[block], list(params.T[:, :, None]), careful)
        if weights is not None:
            counts = weights[block][..., None]
            terms = np.where(counts == 0, 0, terms * counts)
        entries = entries + terms.sum(axis=-2)
    return entries


def _over_blocks(
    memory: Any, x: Any, weights: Floats | None, block: Callable[..., Sequence[Any]]
) -> Sequence[Any]:
    sums: Any = None
    for start in range(0, x.shape[-1], BLOCK_SIZE):
        if memory is None or (arguments := memory.get(start)) is None:
            part = x[..., start : start + BLOCK_SIZE]
            counts = None if weights is None else weights[..., start : start + BLOCK_SIZE]
            arguments = part, _summer(counts, part.shape[-1]), functools.partial(_once, {})
            if memory is not None:
                memory[start] = arguments
        found = block(*arguments)
        sums = found if sums is None else [a + b for a, b in zip(sums, found, strict=True)]
    return sums


def _once(kept: dict[int, Any], number: int, compute: Callable[[], Any]) -> Floats:
    if number not in kept:
        kept[number] = compute()
    return kept[number]


def _summer(weights: Floats | None, length: int) -> Callable[..., Any]:
    """Return total(a, b): the weighted sum of a product of up to two factors."""
    ones = _ONES[:length]
    own = ones if weights is None else weights
    column = own[:, None] if own.ndim == 1 else None

    def total(first: Floats | None = None, second: Floats | None = None) -> Values:
        if first is None:
            first = ones
        if second is None and column is not None:  # dot is twice as quick to call
            return first.dot(own if first.ndim == 1 else column)
        if second is None:
            second = own
        elif weights is not None:
            second = second * weights
        sums = np.vecdot(first, second)
        return sums[:, None] if sums.ndim else sums

    return total


def _unsummed(first: Floats | float = 1.0, second: Floats | None = None) -> Floats | float:
    return first if second is None else first * second


def pointwise(
    formulas: Formulas, kind: str, x: Any, params: Floats, careful: bool = False
) -> tuple[Any, Any, Any]:
    """Return each observation's value (..., n), gradient (..., n, p) and Hessian (..., n, p, p)."""
    params = np.asarray(params, dtype=float)
    size = params.shape[-1]
    with np.errstate(all="ignore"):
        columns = list(np.moveaxis(params, -1, 0)[..., None])
        terms = _terms(formulas, kind, np.asarray(x, dtype=float), columns, careful)
    return terms[..., 0], terms[..., 1 : size + 1], terms[..., _square_layout(size)]


def by_row(
    formulas: Formulas, kind: str, x: Floats, columns: list[Floats], careful: bool
) -> Totals:
    """Return what ``totals`` would sum, where each parameter's column broadcasts with x."""
    with np.errstate(all="ignore"):
        return _as_totals(_terms(formulas, kind, x, columns, careful), len(columns))


def _terms(formulas: Formulas, kind: str, x: Floats, columns: list[Any], careful: bool) -> Floats:
    """Return the kernel's entries for each observation, along a new last axis."""
    lower, upper = formulas.ends(*columns)
    if not formulas.proper and kind in ("logsf", "logcdf"):
        x = np.minimum(x, LARGEST_TRUSTED)  # the mass at infinity has derivatives too
    once = functools.partial(_once, {})
    results = formulas.kernels[kind](lambda block: block(x, _unsummed, once), *columns)
    x, lower, upper, *spread = np.broadcast_arrays(x, lower, upper, *columns)
    terms = np.moveaxis(np.empty((len(results), *x.shape)), 0, -1)  # each entry lies together
    for index, result in enumerate(results):
        terms[..., index] = result
    inside = (x > lower) & (x < upper)
    if kind in OUTSIDE_SUPPORT and not inside.all():
        on_end = ((x == lower) | (x == upper)) & np.isfinite(x) & (kind == "logpdf")
        terms[~inside & ~on_end] = 0
        edges = evaluate(formulas, kind, x[~inside], [p[~inside] for p in spread], careful=False)
        terms[~inside, 0] = np.where((lower < upper)[~inside], edges, -np.inf)
    if careful and kind in formulas.loose:
        terms[terms[..., -1] > CANCELLATION_LIMIT + 10 * np.abs(terms[..., 0])] = np.nan
    if careful and kind in formulas.exact:
        is_zero = (terms[..., 0] == -np.inf) & ~is_doubtful(terms[..., 0], x)
        lost = inside & ~is_zero & (~np.isfinite(terms).all(axis=-1) | (x > LARGEST_TRUSTED))
        for place in map(tuple, np.argwhere(lost)):
            point = [param[place] for param in spread]
            terms[place] = [*precisely(formulas.exact[kind], x[place], point, True, True), 0]
    return terms


@functools.cache
def _square_layout(size: int) -> Indices:
    """Where each entry of the symmetric Hessian stands among a kernel's results."""
    layout = np.zeros((size, size), dtype=int)
    rows, columns = np.triu_indices(size)
    layout[rows, columns] = layout[columns, rows] = 1 + size + np.arange(rows.size)
    return layout
