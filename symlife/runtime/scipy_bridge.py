"""A distribution as one of SciPy's."""

from typing import Any

import numpy as np
from scipy import stats

from symlife.runtime import moments
from symlife.runtime.law import Law

_SHARED = ("pdf", "logpdf", "cdf", "logcdf", "sf", "logsf", "ppf", "isf")


def _from_the_law(name: str) -> Any:
    return lambda self, x: getattr(self.law, name)(x)


class Bridge(stats.rv_continuous):
    """It has no shape parameters: ``law`` holds their values."""

    def __init__(self, law: Law, **settings: Any) -> None:
        self.law = law
        super().__init__(**settings)

    def _updated_ctor_param(self) -> dict[str, Any]:
        """Freezing makes another instance from these."""
        return {**super()._updated_ctor_param(), "law": self.law}

    def _shape_info(self) -> list[object]:
        return []

    _pdf, _logpdf, _cdf, _logcdf, _sf, _logsf, _ppf, _isf = map(_from_the_law, _SHARED)

    def _entropy(self) -> float:
        return moments.entropy(self.law)

    def _munp(self, n: float) -> float:
        return moments.moment(self.law, np.asarray(n).item(), False)


def frozen(law: Law) -> Any:
    lower, upper = law.support()
    return Bridge(law, a=lower, b=upper, name=law.family.name, shapes="")()
