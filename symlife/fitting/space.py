"""Coordinates in which a parameter's domain is the whole line: logs and logits."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from symlife.domain import Domain
from symlife.runtime.standalone.arrays import Floats, Mask


@dataclass(frozen=True)
class Space:
    """Ends of shape (p,), or (rows, p) where they differ by sample. Larger z is a larger value."""

    lower: Floats
    upper: Floats
    lower_closed: Mask
    upper_closed: Mask

    @staticmethod
    @lru_cache(maxsize=256)
    def of(domains: tuple[Domain, ...]) -> "Space":
        ends = np.array(domains, dtype=float).reshape(-1, 4).T
        return Space(ends[0], ends[1], ends[2] > 0, ends[3] > 0)

    @staticmethod
    def between(lower: Floats, upper: Floats) -> "Space":
        """Open intervals, such as a support."""
        return Space(lower, upper, np.array(False), np.array(False))

    def rows(self, chosen: Any) -> "Space":
        if self.lower.ndim == 1:
            return self
        ends = (self.lower, self.upper, self.lower_closed, self.upper_closed)
        return Space(*(end[chosen] for end in ends))

    @cached_property
    def _has(self) -> tuple[Mask, Mask]:
        return np.isfinite(self.lower), np.isfinite(self.upper)

    @cached_property
    def is_real(self) -> Mask:
        """Which parameters have no end, and so are their own coordinate."""
        return ~self._has[0] & ~self._has[1]

    @cached_property
    def has_end(self) -> Mask:
        return ~self.is_real

    @cached_property
    def ends(self) -> Any:
        return np.array([self.lower, self.upper])

    @cached_property
    def _half_lines(self) -> tuple[Any, Any] | None:
        """Each parameter's end and direction, if none has two ends. That case is quick."""
        has_lower, has_upper = self._has
        if np.any(has_lower & has_upper):
            return None
        return np.where(
            has_lower, self.lower, np.where(has_upper, self.upper, 0)
        ), 1.0 * has_lower - has_upper

    @cached_property
    def has_real(self) -> bool:
        return bool(np.any(self.is_real))

    @cached_property
    def _is_positive(self) -> bool:
        """Whether every position is a plain log, which is the quickest case."""
        return self.lower.ndim == 1 and bool(np.all((self.lower == 0) & (self.upper == np.inf)))

    def size_in_logs(self, change: Floats) -> Floats:
        """Return the size of each entry whose position is a log or a logit, and else 0."""
        return np.abs(change * self.has_end if self.has_real else change)

    def moved(self, params: Floats, step: Floats) -> Floats:
        """Return the parameters whose position is further on by ``step``."""
        if self._is_positive:
            return params * np.exp(step)
        if self._half_lines is None:
            return self.params(self.position(params) + step)
        end, direction = self._half_lines
        moved = end + (params - end) * np.exp(direction * step)
        return np.where(self.is_real, params + step, moved) if self.has_real else moved

    def position(self, params: Floats) -> Floats:
        if self._is_positive:
            return np.log(params)
        if self._half_lines is not None:
            end, direction = self._half_lines
            z = direction * np.log(direction * (params - end) + self.is_real)
            return np.where(self.is_real, params, z) if self.has_real else z
        below = np.where(self._has[0], np.log(params - self.lower), 0)
        above = np.where(self._has[1], np.log(self.upper - params), 0)
        return np.where(self.is_real, params, below - above)

    def params(self, z: Floats) -> Any:
        if self._is_positive:
            return np.exp(z)
        if self._half_lines is not None:
            end, direction = self._half_lines
            params = end + direction * np.exp(direction * z)
            return np.where(self.is_real, z, params) if self.has_real else params
        (has_lower, has_upper), step = self._has, np.exp(z)
        width = self.upper - self.lower
        inside = np.where(
            z < 0, self.lower + width / (1 + 1 / step), self.upper - width / (1 + step)
        )
        below_end = np.where(has_lower, inside, self.upper - 1 / step)
        return np.where(has_upper, below_end, np.where(has_lower, self.lower + step, z))

    def slopes(self, params: Floats) -> tuple[Floats, Floats]:
        """Return the first derivative of each parameter in z, and the second over the first."""
        if self._half_lines is not None:
            end, direction = self._half_lines
            slope = params if self._is_positive else direction * (params - end)
            return np.where(self.is_real, 1.0, slope) if self.has_real else slope, direction
        has_lower, has_upper = self._has
        below = np.where(has_lower, params - self.lower, 1.0)
        above = np.where(has_upper, self.upper - params, 1.0)
        width = np.where(has_lower & has_upper, below + above, 1.0)
        return below * above / width, (has_lower * above - has_upper * below) / width
