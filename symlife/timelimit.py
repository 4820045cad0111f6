"""A limit on the processor time of a computation, on any thread and any platform."""

import ctypes
import threading
import time
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")
_POLL_SECONDS = 0.02


class TimeLimitError(Exception):
    """The computation used up its time."""


def within(seconds: float, work: Callable[[], T]) -> T:
    """Return ``work()``, or raise ``TimeLimitError``.

    Processor time is counted, so a busy machine gives the same answers as an idle one.
    """

    # Not an Exception, which SymPy swallows; one class a call, so that limits nest.
    class Interrupt(BaseException):
        pass

    worker = ctypes.c_ulong(threading.get_ident())
    deadline = time.process_time() + seconds
    finished, lock = threading.Event(), threading.Lock()

    def watch() -> None:
        due = deadline
        while not finished.wait(_POLL_SECONDS):
            with lock:
                if time.process_time() > due and not finished.is_set():
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(worker, ctypes.py_object(Interrupt))
                    due = time.process_time() + 1  # a callback or a finalizer may swallow it

    threading.Thread(target=watch, daemon=True).start()
    try:
        try:
            return work()
        finally:
            with lock:
                finished.set()
    except Interrupt:
        finished.set()
        raise TimeLimitError(f"no answer within {seconds:g} s") from None


def attempt(seconds: float, work: Callable[[], T]) -> T | None:
    """Return ``work()``, or None if it runs out of time or fails: SymPy does so in many ways."""
    try:
        return within(seconds, work)
    except Exception:
        return None
