"""Compile a model's loops on first use, and run them, on several cores when the work is large."""

import os
import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from types import ModuleType
from typing import Any

import numpy as np

from symlife.errors import SymlifeWarning

_THREADED_EVALUATIONS = 100_000
_NO_WEIGHTS = np.empty((0, 0))


class CompiledKernels:
    def __init__(self, name: str, load: Callable[[], ModuleType]) -> None:
        self._name, self._load = name, load
        self._loops: dict[str, Any] = {}
        self._warned: set[str] = set()

    def runner(self, kind: str, by_name: bool) -> Callable[..., None] | None:
        """Return run(params, x, weights, entries), or None for a kernel that NumPy must run."""
        if kind not in self._loops:
            self._loops[kind] = _compiled(getattr(self._load(), kind, None))
        if self._loops[kind] is None and by_name and kind not in self._warned:
            self._warned.add(kind)
            warnings.warn(
                f"The {kind} kernel of {self._name} holds a special function or an integral that "
                "cannot be compiled, so it runs in NumPy.",
                SymlifeWarning,
                stacklevel=2,
            )
        return self._loops[kind] and partial(_run, self._loops[kind])


def _compiled(function: Any) -> Any:
    if function is None:
        return None
    import numba

    matrix = numba.types.Array(numba.float64, 2, "C", readonly=True)
    signature = numba.void(matrix, matrix, matrix, numba.float64[:, ::1])
    for cache in (True, False):  # a damaged or read-only cache fails in many ways
        try:
            return numba.njit(signature, cache=cache, nogil=True, error_model="numpy")(function)
        except Exception:
            continue
    return None


def _threads() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return max(1, int(os.environ.get("NUMBA_NUM_THREADS") or cores or 1))


def _run(loop: Any, params: Any, x: Any, weights: Any, entries: Any) -> None:
    params, x = np.ascontiguousarray(params), np.ascontiguousarray(np.atleast_2d(x))
    weights = _NO_WEIGHTS if weights is None else np.ascontiguousarray(np.atleast_2d(weights))
    count, length = len(params), x.shape[1]
    if count * length < _THREADED_EVALUATIONS:
        return loop(params, x, weights, entries)
    threads = _threads()
    if len(x) == 1 and len(weights) <= 1 and length > _THREADED_EVALUATIONS:
        # The pieces do not depend on the number of cores, and so neither does the sum.
        pieces = [
            slice(i, i + _THREADED_EVALUATIONS) for i in range(0, length, _THREADED_EVALUATIONS)
        ]
        parts = np.empty((len(pieces), *entries.shape))
        jobs = [
            (params, x[:, p], weights[:, p], part) for p, part in zip(pieces, parts, strict=True)
        ]
    else:
        step, parts = -(-count // threads), entries[None]
        rows = [slice(i, i + step) for i in range(0, count, step)]
        jobs = [
            (params[r], *(a[r] if len(a) > 1 else a for a in (x, weights)), entries[r])
            for r in rows
        ]
    with ThreadPoolExecutor(threads) as pool:
        list(pool.map(loop, *zip(*jobs, strict=True)))
    entries[...] = parts.sum(axis=0)
    return None
