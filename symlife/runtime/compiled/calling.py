"""Call a compiled kernel by its address, so that its callers compile once for all models."""

import contextlib
import hashlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numba
from llvmlite import ir
from numba import types
from numba.core.caching import FunctionCache
from numba.extending import intrinsic

from symlife.errors import SymlifeError
from symlife.files import write_atomically

_POINTER = types.CPointer(types.float64)
_KERNEL = types.void(_POINTER, _POINTER, _POINTER, types.int64, types.int64, _POINTER)
MATRIX = types.Array(types.float64, 2, "C", readonly=True)


def compiled(signature: Any, decorator: Any = numba.njit, **options: Any) -> Callable[[Any], Any]:
    """Compile now, through the disk cache where there is one."""

    def compile_(function: Any) -> Any:
        try:
            with _sealed_cache(function):
                return decorator(signature, cache=True, error_model="numpy", **options)(function)
        except Exception:  # a cache that cannot be found or written fails in many ways
            return decorator(signature, error_model="numpy", **options)(function)

    return compile_


@contextlib.contextmanager
def _sealed_cache(function: Any) -> Iterator[None]:
    """Numba would run damaged machine code, so its files go unless they match their checksum."""
    folder = Path(FunctionCache(function).cache_path)
    stem = f"{Path(function.__code__.co_filename).stem}.{function.__name__}"
    seal, pattern = folder / f"{stem}.sha256", f"{stem}-*.nb[ic]"

    def checksum() -> str:
        content = b"".join(path.read_bytes() for path in sorted(folder.glob(pattern)))
        return hashlib.sha256(content).hexdigest()

    before = checksum()
    if not seal.is_file() or seal.read_bytes() != before.encode():
        for path in [seal, *folder.glob(pattern)]:
            path.unlink(missing_ok=True)
    yield
    if (after := checksum()) != before or not seal.is_file():
        with contextlib.suppress(SymlifeError):
            write_atomically(seal, after)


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
