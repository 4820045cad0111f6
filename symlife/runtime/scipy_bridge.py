"""A distribution as one of SciPy's."""

from typing import TYPE_CHECKING, Any

from scipy import stats

if TYPE_CHECKING:
    from symlife.runtime.distribution import Distribution


def frozen(law: "Distribution") -> Any:
    names = ("pdf", "logpdf", "cdf", "logcdf", "sf", "logsf", "ppf", "isf", "entropy")
    methods = {f"_{name}": staticmethod(getattr(law, name)) for name in names}
    bridge = type("Bridge", (stats.rv_continuous,), {**methods, "_munp": staticmethod(law.moment)})
    lower, upper = law.support()
    return bridge(a=lower, b=upper, name=law.family.name, shapes="")()
