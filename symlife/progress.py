"""A progress bar that shows on a terminal and is quiet in a pipe."""

from collections.abc import Iterable
from typing import Any


def progress(items: Iterable[Any] | None, label: str, total: int | None = None) -> Any:
    """Return a tqdm bar over ``items``; with no items, advance it with ``update``."""
    from tqdm import tqdm

    return tqdm(items, desc=label, total=total, disable=None, leave=False, delay=0.5)
