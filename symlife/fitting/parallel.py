"""Run independent tasks here, on this machine's cores, or on a Dask cluster.

A task's result must depend on the task alone, so that where it ran cannot change an answer.
"""

import contextlib
import os
import signal
import sys
import time
import warnings
from collections.abc import Callable, Generator, Sequence
from numbers import Integral
from typing import Any

from symlife.errors import SymlifeError, SymlifeWarning, require
from symlife.progress import progress

# None: local cores where they repay starting. Or a count, a Dask client or a scheduler's address.
Workers = Any
Results = Generator[tuple[int, Any], None, None]

# Starting a process and importing NumPy and SciPy in it takes about a second.
_WORTH_STARTING_SECONDS = 3.0
_CONNECT_SECONDS = 10
_POOL_ATTEMPTS = 3
_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS"), "1"
)


def run_all(work: Callable[[Any], Any], tasks: Sequence[Any], workers: Workers, label: str) -> list:
    """Return ``work(task)`` for each task, in order."""
    results = dict(as_finished(work, tasks, workers, label))
    return [results[index] for index in range(len(tasks))]


def as_finished(
    work: Callable[[Any], Any], tasks: Sequence[Any], workers: Workers, label: str
) -> Results:
    """Yield (index, ``work(task)``) as the tasks finish, and show progress."""
    results = _runner(workers)(work, dict(enumerate(tasks)), workers)
    with contextlib.closing(results), progress(None, label, len(tasks)) as bar:
        for result in results:
            yield result
            bar.update()


def _runner(workers: Workers) -> Callable[..., Results]:
    if workers is None:
        return _where_it_pays
    if isinstance(workers, Integral) and not isinstance(workers, bool) and int(workers) > 0:
        return _on_cores
    if isinstance(workers, str) and ":" in workers:
        return _at_address
    if hasattr(workers, "submit") and hasattr(workers, "scheduler_info"):
        return _on_cluster
    raise SymlifeError(
        f"workers is {workers!r}. Give a positive whole number, a Dask client, or a scheduler's "
        "address such as tcp://127.0.0.1:8786; or leave it out to use this machine's cores."
    )


def _where_it_pays(work: Callable[[Any], Any], tasks: dict[int, Any], _: None) -> Results:
    """Begin in this process, and move to all cores once the rest is seen to be long."""
    durations: list[float] = []
    while tasks and not _worth_starting(durations, len(tasks)):
        index, started = next(iter(tasks)), time.perf_counter()
        result = work(tasks.pop(index))
        durations.append(time.perf_counter() - started)
        yield index, result
    if tasks:
        from loky import cpu_count

        yield from _on_cores(work, tasks, cpu_count())


def _worth_starting(durations: list[float], remaining: int) -> bool:
    # The first task also pays for imports and code generation, so a brief one says little.
    typical = durations[1:] or [first - 1.0 for first in durations]
    if not typical or remaining < 2:
        return False
    return remaining * sum(typical) / len(typical) > _WORTH_STARTING_SECONDS


def _on_cores(work: Callable[[Any], Any], tasks: dict[int, Any], count: int) -> Results:
    count = min(int(count), len(tasks))
    if count > 1 and _may_start_processes():
        from concurrent.futures import BrokenExecutor

        for _ in range(_POOL_ATTEMPTS):
            # The pool breaks if a worker is killed; what it had not finished is run again.
            with contextlib.suppress(BrokenExecutor, _NoProcessesError):
                yield from _in_pool(work, tasks, count)
                return
        warnings.warn(
            "Worker processes did not start or kept dying, so the work goes on in this process.",
            SymlifeWarning,
            stacklevel=2,
        )
    for index, task in tasks.items():
        yield index, work(task)


class _NoProcessesError(Exception):
    """The system refuses new processes, or the semaphores that they need."""


def _may_start_processes() -> bool:
    """A worker of the user's own pool or cluster has its share of the cores already."""
    module = sys.modules.get("multiprocessing")
    return module is None or module.parent_process() is None


def _in_pool(work: Callable[[Any], Any], tasks: dict[int, Any], count: int) -> Results:
    """Remove each task from ``tasks`` as it finishes."""
    from concurrent.futures import as_completed

    # Unlike multiprocessing, loky does not run the user's script again in each worker.
    from loky import get_reusable_executor

    # The pool is reused only while these stay the same.
    settings = {name: value for name, value in os.environ.items() if name.startswith("SYMLIFE_")}
    pool = None
    try:
        try:
            pool = get_reusable_executor(
                count, env=_ONE_THREAD | settings, initializer=_leave_interrupts_to_the_parent
            )
            futures = {pool.submit(work, task): index for index, task in tasks.items()}
        except (OSError, NotImplementedError) as error:
            raise _NoProcessesError from error
        for future in as_completed(futures):
            result, index = future.result(), futures.pop(future)
            del tasks[index]
            yield index, result
    finally:
        if tasks and pool is not None:
            pool.shutdown(kill_workers=True)


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _at_address(work: Callable[[Any], Any], tasks: dict[int, Any], address: str) -> Results:
    distributed = require("distributed", "cluster", "Running on a Dask cluster")
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise SymlifeError(
            f"No Dask scheduler answers at {address}: {error}. Check the address, and that "
            "`dask scheduler` is running."
        ) from None
    with client:
        yield from _on_cluster(work, tasks, client)


def _on_cluster(work: Callable[[Any], Any], tasks: dict[int, Any], client: Any) -> Results:
    distributed = require("distributed", "cluster", "Running on a Dask cluster")
    if client.status != "running":
        raise SymlifeError(f"The Dask client is {client.status}. Give one that is connected.")
    if not client.nthreads():
        warnings.warn("The Dask cluster has no worker; waiting for one.", SymlifeWarning, 2)
    futures = {client.submit(work, task, pure=False): index for index, task in tasks.items()}
    try:
        for future in distributed.as_completed(futures, loop=client.loop):
            # If its worker has died since, this waits until another has run the task.
            result = future.result()
            yield futures.pop(future), result
    except (distributed.KilledWorker, distributed.CancelledError, ModuleNotFoundError) as error:
        raise SymlifeError(
            f"The Dask cluster did not finish the work ({error}). Its scheduler and workers must "
            "stay up, with this version of symlife installed."
        ) from error
    finally:
        if futures and client.status == "running":
            client.cancel(list(futures))
