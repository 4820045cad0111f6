"""Run independent tasks here, on this machine's cores, or on a Dask cluster.

Every process and every working thread of symlife starts in this file.

A task's result must depend on the task alone, so that where it ran cannot change an answer.
"""

import atexit
import contextlib
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterator, Sequence
from contextvars import ContextVar
from functools import cache, lru_cache, partial
from numbers import Integral
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from symlife.errors import SymlifeError, SymlifeWarning, held_warnings, require, warn
from symlife.progress import progress

if TYPE_CHECKING:
    from concurrent.futures import Future, ThreadPoolExecutor

    from distributed import Client
    from loky import ProcessPoolExecutor

Task = TypeVar("Task")
Result = TypeVar("Result")
# None: local cores where they repay starting. Or a count, a Dask client or a scheduler's address.
Workers: TypeAlias = "int | str | Client | None"
Results = Generator[tuple[int, Result], None, None]

# Starting a process and importing NumPy and SciPy in it takes about a second.
_WORTH_STARTING_SECONDS = 3.0
_WORTH_FORKING = 8  # tasks
_MAY_FORK = ContextVar("may fork", default=False)
_CONNECT_SECONDS = 10
_ATTEMPTS = 3
_IDLE_SECONDS = 120
_STOPPABLE_TASKS_A_WORKER = 12
_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS"), "1"
)
# Past 300 MB of growth, loky would take SymPy's caches for a leak, and warn of it.
_ROOM_FOR_CACHES = {"LOKY_MAX_MEMORY_LEAK_SIZE": "2e9"}


def run_all(
    work: Callable[[Task], Result], tasks: Sequence[Task], workers: Workers, label: str
) -> list[Result]:
    """Return ``work(task)`` for each task, in order."""
    results = dict(as_finished(work, tasks, workers, label))
    return [results[index] for index in range(len(tasks))]


def as_finished(
    work: Callable[[Task], Result], tasks: Sequence[Task], workers: Workers, label: str
) -> Results[Result]:
    """Yield (index, ``work(task)``) as the tasks finish, and show progress."""
    return _shown(_runner(workers)(work, dict(enumerate(tasks)), workers), label, len(tasks))


def run_stoppable(
    work: Callable[[Task], Result],
    tasks: Sequence[Task],
    seconds: float,
    workers: int | None = None,
    label: str = "",
) -> list[Result | None]:
    """Run open-ended symbolic work in other processes, which keep their caches for the next call.

    A task that outlasts ``seconds`` of processor time, even in one call into C, or that runs out of
    memory, gives None. Where no process can be started, the tasks run here with no such stop.
    """
    from loky import cpu_count

    if workers is None:
        workers = max(1, min(cpu_count(), len(tasks) // _STOPPABLE_TASKS_A_WORKER))
    with _callers(os.getpid()):
        finished = _on_cores(work, dict(enumerate(tasks)), workers, seconds)
        results = dict(_shown(finished, label, len(tasks)))
    return [results.get(index) for index in range(len(tasks))]


@cache
def _callers(_process: int) -> threading.Semaphore:
    """Keep a hundred threads from starting a hundred processes."""
    return threading.Semaphore(os.cpu_count() or 1)


def _shown(results: Results[Result], label: str, total: int) -> Results[Result]:
    with contextlib.closing(results), progress(None, label, total) as bar:
        for result in results:
            yield result
            bar.update()


def _runner(workers: Workers) -> Callable[..., Results[Any]]:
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


def _where_it_pays(
    work: Callable[[Task], Result], tasks: dict[int, Task], _: None
) -> Results[Result]:
    """Begin in this process, and move to all cores once the rest is seen to be long."""
    if _MAY_FORK.get() and len(tasks) >= _WORTH_FORKING and _can_fork():
        yield from _in_forks(work, tasks)
    durations: list[float] = []
    while tasks and not _worth_starting(durations, len(tasks)):
        index, started = next(iter(tasks)), time.perf_counter()
        result = work(tasks.pop(index))
        durations.append(time.perf_counter() - started)
        yield index, result
    if tasks:
        from loky import cpu_count

        yield from _on_cores(work, tasks, cpu_count())


@contextlib.contextmanager
def forking() -> Iterator[None]:
    """Let a command, which has its process to itself, start workers at once as copies of it.

    Enter before NumPy is loaded, whose OpenBLAS would start threads.
    """
    added = {} if "OPENBLAS_NUM_THREADS" in os.environ else {"OPENBLAS_NUM_THREADS": "1"}
    os.environ.update(added)
    token = _MAY_FORK.set(True)
    try:
        yield
    finally:
        _MAY_FORK.reset(token)
        for name in added:
            del os.environ[name]


def _can_fork() -> bool:
    """A copy lacks its parent's other threads, and would wait for ever for their locks."""
    try:
        return len(os.listdir("/proc/self/task")) == 1 and _cores() > 1
    except OSError:  # it is not Linux
        return False


def _in_forks(work: Callable[[Task], Result], tasks: dict[int, Task]) -> Results[Result]:
    """Remove each task from ``tasks`` as it ends. If a copy dies, the rest stay there.

    The last tasks start first: the copies end together if callers put the slowest there.
    """
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed

    count, context = min(_cores(), len(tasks) // 4), multiprocessing.get_context("fork")
    others = set(multiprocessing.active_children())
    with (
        contextlib.suppress(OSError, NotImplementedError, BrokenExecutor),
        ProcessPoolExecutor(count, context, _settle_in_a_copy) as pool,
    ):
        try:
            futures = {pool.submit(_in_worker, work, tasks[i], 0): i for i in reversed(tasks)}
            for future in as_completed(futures):
                result = _unpacked(future)
                del tasks[futures[future]]
                yield futures[future], result
        finally:
            for copy in set(multiprocessing.active_children()) - others if tasks else ():
                copy.kill()


def _settle_in_a_copy() -> None:
    from multiprocessing import parent_process

    def end_with_the_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=end_with_the_parent, daemon=True).start()
    os.environ.update(_ONE_THREAD)
    _leave_interrupts_to_the_parent()


def _unpacked(future: "Future[tuple[Result, list[Warning]]]") -> Result:
    result, held = future.result()
    for warning in held:
        warn(warning)
    return result


def _worth_starting(durations: list[float], remaining: int) -> bool:
    # The first task also pays for imports and code generation, so a brief one says little.
    typical = durations[1:] or [first - 1.0 for first in durations]
    if not typical or remaining < 2:
        return False
    return remaining * sum(typical) / len(typical) > _WORTH_STARTING_SECONDS


def _on_cores(
    work: Callable[[Task], Result], tasks: dict[int, Task], count: int, seconds: float = 0
) -> Results[Result]:
    count = min(int(count), len(tasks))
    if count > (0 if seconds else 1) and _may_start_processes():
        try:
            yield from _in_processes(work, tasks, count, seconds)
        except _NoProcessesError:
            cause = "Worker processes did not start or kept dying"
            warn(SymlifeWarning(f"{cause}, so the work goes on in this process."))
    for index, task in tasks.items():
        yield index, work(task)


class _NoProcessesError(Exception):
    """The system refuses new processes, or the semaphores that they need."""


def _may_start_processes() -> bool:
    """A worker of the user's own pool or cluster has its share of the cores already."""
    module = sys.modules.get("multiprocessing")
    return module is None or module.parent_process() is None


def _in_processes(
    work: Callable[[Task], Result], tasks: dict[int, Task], count: int, seconds: float
) -> Results[Result]:
    """Remove each task from ``tasks`` as it ends. A worker's death touches its own task alone."""
    from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, wait

    settings = tuple(item for item in os.environ.items() if item[0].startswith("SYMLIFE_"))
    idle = _idle(os.getpid(), os.getcwd(), settings)
    free, waiting, deaths = _ready(idle, count, settings), list(tasks)[::-1], 0
    running: dict[Future[tuple[Result, list[Warning]]], tuple[int, ProcessPoolExecutor]] = {}
    try:
        while waiting or running:
            while waiting and free:
                index, worker = waiting.pop(), free.pop()
                running[worker.submit(_in_worker, work, tasks[index], seconds)] = index, worker
            future = wait(running, return_when=FIRST_COMPLETED).done.pop()
            index, worker = running.pop(future)
            if not isinstance(future.exception(), BrokenExecutor):
                free.append(worker)
                result = _unpacked(future)
                del tasks[index]
                yield index, result
                continue
            if seconds:
                del tasks[index]
            elif (deaths := deaths + 1) < _ATTEMPTS:
                waiting.append(index)
            else:
                raise _NoProcessesError
            free += _ready(idle, min(len(waiting), 1), settings)
    finally:
        idle += free
        for _, worker in running.values():
            worker.shutdown(kill_workers=True)


@lru_cache(maxsize=1)
def _idle(*_circumstances: object) -> "list[ProcessPoolExecutor]":
    """A worker is used again only while its folder and its settings are the caller's."""
    return []


atexit.register(_idle.cache_clear)  # later, loky's own finalizers would fail noisily


def _ready(
    idle: "list[ProcessPoolExecutor]", count: int, settings: tuple[tuple[str, str], ...]
) -> "list[ProcessPoolExecutor]":
    """Return workers that answer, each in a pool of its own, so that one can be stopped alone."""
    from concurrent.futures import BrokenExecutor

    # Unlike multiprocessing, loky does not run the user's script again in each worker.
    from loky import ProcessPoolExecutor

    start = partial(
        ProcessPoolExecutor,
        1,
        timeout=_IDLE_SECONDS,
        env=_ONE_THREAD | _ROOM_FOR_CACHES | dict(settings),
        initializer=_leave_interrupts_to_the_parent,
    )
    found: list[ProcessPoolExecutor] = []
    with contextlib.suppress(IndexError):
        while len(found) < count:
            worker = idle.pop()
            with contextlib.suppress(BrokenExecutor):  # it was killed while it waited
                worker.submit(int).result()
                found.append(worker)
    try:
        new = [start() for _ in range(count - len(found))]
        for answer in [worker.submit(int) for worker in new]:
            answer.result()
    except (OSError, NotImplementedError, BrokenExecutor) as error:
        raise _NoProcessesError from error
    return found + new


def _in_worker(
    work: Callable[[Task], Result], task: Task, seconds: float
) -> tuple[Result, list[Warning]]:
    """When the timer runs out, the system ends this process."""
    timer = partial(signal.setitimer, signal.ITIMER_PROF) if sys.platform != "win32" else float
    timer(min(seconds, 1e8))
    try:
        with held_warnings() as held:
            return work(task), held
    finally:
        timer(0)


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _at_address(
    work: Callable[[Task], Result], tasks: dict[int, Task], address: str
) -> Results[Result]:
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


def _on_cluster(
    work: Callable[[Task], Result], tasks: dict[int, Task], client: "Client"
) -> Results[Result]:
    distributed = require("distributed", "cluster", "Running on a Dask cluster")
    if client.status != "running":
        raise SymlifeError(f"The Dask client is {client.status}. Give one that is connected.")
    if not client.nthreads():
        warn(SymlifeWarning("The Dask cluster has no worker; waiting for one."))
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


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _threads() -> int:
    return max(1, int(os.environ.get("NUMBA_NUM_THREADS") or _cores()))


@cache
def _thread_pool(size: int, _process: int) -> "ThreadPoolExecutor":
    """A forked process has none of its parent's threads, so each has its own pool."""
    from concurrent.futures import ThreadPoolExecutor

    return ThreadPoolExecutor(size)


def on_threads(work: Callable[..., None], jobs: Sequence[Sequence[object]]) -> None:
    """Run work(*job) for every job, on this thread and one for each further core."""
    threads = _threads()
    count = min(threads, len(jobs))

    def run(first: int) -> None:
        for job in jobs[first::count]:
            work(*job)

    others = [_thread_pool(threads, os.getpid()).submit(run, first) for first in range(1, count)]
    try:
        run(0)
    finally:
        for other in others:
            other.result()
