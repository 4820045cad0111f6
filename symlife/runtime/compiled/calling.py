"""Call a compiled kernel by its address, so that its callers compile once for all models."""

from collections.abc import Callable
from typing import Any

import numba
from llvmlite import ir
from numba import types
from numba.extending import intrinsic

_POINTER = types.CPointer(types.float64)
_KERNEL = types.void(_POINTER, _POINTER, _POINTER, types.int64, types.int64, _POINTER)
MATRIX = types.Array(types.float64, 2, "C", readonly=True)


def compiled(signature: Any, decorator: Any = numba.njit, **options: Any) -> Callable[[Any], Any]:
    """Compile now, through the disk cache if it works: a damaged one fails in many ways."""

    def compile_(function: Any) -> Any:
        try:
            return decorator(signature, cache=True, error_model="numpy", **options)(function)
        except Exception:
            return decorator(signature, error_model="numpy", **options)(function)

    return compile_


def compile_kernel(function: Any) -> Any:
    try:
        return compiled(_KERNEL, numba.cfunc)(function)
    except numba.NumbaError:
        return None


@intrinsic
def _call(
    typing: Any, address: Any, params: Any, x: Any, counts: Any, flag: Any, n: Any, out: Any
) -> Any:
    def emit(context: Any, builder: Any, _: Any, arguments: Any) -> Any:
        pointer, whole = ir.DoubleType().as_pointer(), ir.IntType(64)
        kinds = [pointer, pointer, pointer, whole, whole, pointer]
        kernel = builder.inttoptr(arguments[0], ir.FunctionType(ir.VoidType(), kinds).as_pointer())
        values = zip(arguments[1:], kinds, strict=True)
        builder.call(kernel, [v if k is whole else builder.inttoptr(v, k) for v, k in values])
        return context.get_dummy_value()

    return types.void(*[types.int64] * 7), emit


@numba.njit
def run_kernel(call: Any, params: Any, sample: int, start: int, stop: int, entries: Any) -> None:
    """Sum over some units of one sample. ``call`` is as ``running.call_of`` lays it out."""
    times, weights = call[1] + sample * call[2] + 8 * start, call[3] + sample * call[4] + 8 * start
    _call(call[0], params.ctypes.data, times, weights, call[5], stop - start, entries.ctypes.data)


@compiled(
    types.void(types.int64[::1], MATRIX, *[types.int64] * 4, types.float64[:, ::1]), nogil=True
)
def run_rows(
    call: Any, params: Any, first: int, last: int, start: int, stop: int, entries: Any
) -> None:
    for row in range(first, last):
        run_kernel(call, params[row], row, start, stop, entries[row])
