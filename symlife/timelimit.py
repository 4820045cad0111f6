"""Symbolic work: one thread's at a time, and within a limit on that thread's processor time."""

import ctypes
import os
import sys
import threading
import time
from collections.abc import Callable
from functools import partial
from types import FrameType
from typing import TypeVar

T = TypeVar("T")
_POLL_SECONDS = 0.02
# An interrupt in these would be ignored, or would leave a module or a precision half set.
_DELICATE = ("__del__", "__enter__", "__exit__", "_set_prec", "_set_dps", "_find_and_load")
# Any other code on top of the stack may be a callback of the garbage collector or a weak reference.
_INTERRUPTIBLE = ("symlife", "sympy", "mpmath", "numpy", "scipy", "fractions")

_turn = threading.RLock()


class TimeLimitError(Exception):
    """The computation used up its time."""


def symbolic_turn() -> "threading.RLock":
    """Return the lock of symbolic work, whose caches and precision all threads share."""
    return _turn


def _free_the_turn() -> None:
    """The thread that held it is not in a forked process."""
    global _turn
    _turn = threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_free_the_turn)


def within(seconds: float, work: Callable[[], T]) -> T:
    """Return ``work()``, or raise ``TimeLimitError``. It cannot stop one long call into C.

    Only this thread's processor time counts, so a busy program gives the same answers as an idle.
    """

    # Not an Exception, which SymPy swallows; one class a call, so that limits nest.
    class Interrupt(BaseException):
        pass

    worker, clock, caller = threading.get_ident(), _clock_of_this_thread(), sys._getframe()
    finished, lock = threading.Event(), threading.Lock()

    def watch(due: float) -> None:
        while not finished.wait(_POLL_SECONDS):
            with lock:
                if finished.is_set() or clock() < due:
                    continue
                if _is_interruptible(sys._current_frames()[worker], caller):
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(
                        ctypes.c_ulong(worker), ctypes.py_object(Interrupt)
                    )
                    due = clock() + 1  # in case something swallows it after all

    with symbolic_turn():
        try:
            try:
                threading.Thread(target=watch, args=(clock() + seconds,), daemon=True).start()
                return work()
            finally:
                with lock:
                    finished.set()
        except Interrupt:
            raise TimeLimitError(f"no answer within {seconds:g} s") from None


def attempt(seconds: float, work: Callable[[], T]) -> T | None:
    """Return ``work()``, or None if it runs out of time or fails: SymPy does so in many ways."""
    try:
        return within(seconds, work)
    except Exception:
        return None


def _clock_of_this_thread() -> Callable[[], float]:
    """Return a clock that another thread can read; the process's, where the system has none."""
    if not hasattr(time, "pthread_getcpuclockid"):
        return time.process_time
    return partial(time.clock_gettime, time.pthread_getcpuclockid(threading.get_ident()))


def _is_interruptible(top: FrameType, caller: FrameType) -> bool:
    module = top.f_globals.get("__name__", "")
    if module == __name__ or module.partition(".")[0] not in _INTERRUPTIBLE:
        return False
    frame: FrameType | None = top
    while frame is not None and frame is not caller:
        if frame.f_code.co_name in _DELICATE:
            return False
        frame = frame.f_back
    return True
