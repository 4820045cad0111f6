"""Coordinates in which a parameter's domain is the whole line: logs and logits."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from symlife.domain import Domain


@dataclass(frozen=True)
class Space:
    """Ends of shape (p,), or (rows, p) where they differ by sample. Larger z is a larger value."""

    lower: Any
    upper: Any
    lower_closed: Any
    upper_closed: Any

    @classmethod
    def of(cls, domains: Sequence[Domain]) -> "Space":
        ends = np.array(domains, dtype=float).reshape(-1, 4).T
        return cls(ends[0], ends[1], ends[2] > 0, ends[3] > 0)

    def rows(self, chosen: Any) -> "Space":
        if self.lower.ndim == 1:
            return self
        ends = (self.lower, self.upper, self.lower_closed, self.upper_closed)
        return Space(*(end[chosen] for end in ends))

    @cached_property
    def _has(self) -> tuple[Any, Any]:
        return np.isfinite(self.lower), np.isfinite(self.upper)

    @cached_property
    def is_real(self) -> Any:
        """Which parameters have no end, and so are their own coordinate."""
        return ~self._has[0] & ~self._has[1]

    def position(self, params: Any) -> Any:
        below = np.where(self._has[0], np.log(params - self.lower), 0)
        above = np.where(self._has[1], np.log(self.upper - params), 0)
        return np.where(self.is_real, params, below - above)

    def params(self, z: Any) -> Any:
        has_lower, has_upper = self._has
        step = np.exp(z)
        if not has_upper.any():
            return np.where(has_lower, self.lower + step, z)
        width = self.upper - self.lower
        inside = np.where(
            z < 0, self.lower + width / (1 + 1 / step), self.upper - width / (1 + step)
        )
        below_end = np.where(has_lower, inside, self.upper - 1 / step)
        return np.where(has_upper, below_end, np.where(has_lower, self.lower + step, z))

    def slopes(self, params: Any) -> tuple[Any, Any]:
        """Return the first derivative of each parameter in z, and the second over the first."""
        has_lower, has_upper = self._has
        below = np.where(has_lower, params - self.lower, 1.0)
        above = np.where(has_upper, self.upper - params, 1.0)
        width = np.where(has_lower & has_upper, below + above, 1.0)
        return below * above / width, (has_lower * above - has_upper * below) / width
