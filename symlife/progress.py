"""A progress bar that shows on a terminal and is quiet in a pipe."""

from collections.abc import Iterable
from typing import Any


def progress(items: Iterable[Any] | None, label: str, total: int | None = None) -> Any:
    """Return a tqdm bar over ``items``; with no items, advance it with ``update``."""
    from tqdm import tqdm

    class Bar(tqdm):
        monitor_interval = 0  # its thread would keep this process from being forked

    return Bar(items, desc=label, total=total, disable=None, leave=False, delay=0.5, miniters=1)
