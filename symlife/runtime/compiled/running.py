"""Compile a model's loops on first use, and run them, on several cores when the work is large."""

from collections.abc import Callable
from types import ModuleType
from typing import Any

import numpy as np

from symlife.errors import SymlifeWarning, warn
from symlife.workers import on_threads

THREADED_EVALUATIONS = 25_000


class CompiledKernels:
    def __init__(self, name: str, load: Callable[[], ModuleType]) -> None:
        self._name, self._load = name, load
        self._loops: dict[str, Any] = {}
        self._warned: set[str] = set()

    def address(self, kind: str, by_name: bool) -> int | None:
        """Return where a kernel's machine code is, or None for a kernel that NumPy must run."""
        if kind not in self._loops:
            from symlife.runtime.compiled.calling import compile_kernel

            function = getattr(self._load(), kind, None)
            self._loops[kind] = function and compile_kernel(function)
        if self._loops[kind] is None and by_name and kind not in self._warned:
            self._warned.add(kind)
            warn(
                SymlifeWarning(
                    f"The {kind} kernel of {self._name} holds an integral or a series, "
                    "which cannot be compiled, so it runs in NumPy."
                )
            )
        return self._loops[kind] and self._loops[kind].address


def call_of(address: int, x: Any, weights: Any, sign: int = 1) -> list[int]:
    """Describe one sum to compiled code. The caller keeps these contiguous arrays alive."""
    arrays = (x,) if weights is None else (x, weights)
    places = [(a.ctypes.data, a.strides[0] * (a.ndim > 1 and len(a) > 1)) for a in arrays]
    return [address, *places[0], *places[-1], weights is not None, x.shape[-1], sign]


def run_at(address: int, params: Any, x: Any, weights: Any, entries: Any) -> None:
    """Fill one row of ``entries`` for each row of ``params``, by the kernel at an address."""
    from symlife.runtime.compiled.calling import run_rows

    params, x = np.ascontiguousarray(params), np.ascontiguousarray(x)
    weights = None if weights is None else np.ascontiguousarray(weights)
    call, count, length = np.array(call_of(address, x, weights)), len(params), x.shape[-1]
    if count * length < 2 * THREADED_EVALUATIONS:
        return run_rows(call, params, 0, count, 0, length, entries)
    # The pieces do not depend on the number of cores, and so neither does the sum.
    starts, step = range(0, length, THREADED_EVALUATIONS), 1 + THREADED_EVALUATIONS // length
    parts = np.empty((len(starts), *entries.shape))
    jobs = [
        (call, params, row, min(row + step, count), start, min(start + starts.step, length), part)
        for start, part in zip(starts, parts, strict=True)
        for row in range(0, count, step)
    ]
    on_threads(run_rows, jobs)
    entries[...] = parts.sum(axis=0)
    return None
