"""Draw a study's samples, censored as its design says."""

import math
from collections.abc import Mapping, Sequence
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from symlife.errors import SymlifeError
from symlife.files import check_keys
from symlife.options import proportion
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats, Mask


class Censoring(NamedTuple):
    """Right censoring. A unit is censored by whichever of these comes first."""

    fraction: float | None = None  # at random, so that this share is expected to be censored
    time: float | None = None  # type I: the test ends at this age
    failures: float | None = None  # type II: the test ends once this share has failed

    @classmethod
    def parse(cls, given: Any) -> "Censoring":
        if given is None or (isinstance(given, Real) and given == 0):
            return cls()
        table = dict(given) if isinstance(given, Mapping) else {"fraction": given}
        check_keys(table, cls._fields, "censoring")
        for key, value in table.items():
            if key != "time":
                table[key] = proportion(value, f"The censoring's {key}", 0.2)
            elif not isinstance(value, Real) or value is True or not 0 < float(value) < math.inf:
                raise SymlifeError(f"The censoring's time is {value!r}. Give a positive number.")
        return cls(**{key: float(value) for key, value in table.items()})

    def stated(self) -> dict[str, float]:
        return {key: value for key, value in self._asdict().items() if value is not None}

    def draw(
        self,
        family: Family,
        truth: Sequence[float],
        shape: tuple[int, int],
        random: np.random.Generator,
    ) -> tuple[Floats, Mask]:
        """Return times and event flags. A sample does not depend on how many follow it."""
        uniforms = np.maximum(random.random((*shape, 2)), 2.0**-54)
        # The work is done on the survival level, where an earlier end is a higher level.
        level, end = uniforms[..., 0], np.zeros(shape)
        if self.fraction is not None:
            # Koziol and Green: a censoring hazard in proportion to the model's.
            end = uniforms[..., 1] ** ((1 - self.fraction) / self.fraction)
        if self.failures is not None:
            last = max(math.ceil(self.failures * shape[1] - 1e-9), 1)
            ordered = np.sort(np.where(level >= end, level, 0), axis=1)
            end = np.maximum(end, ordered[:, [-last]])
        times = family.isf(np.maximum(level, end), *truth)
        limit = math.inf if self.time is None else self.time
        return np.minimum(times, limit), (level >= end) & (times <= limit)
