"""A lifetime distribution, as DECLARATION states it.

    S(x) = 1 - (x/end)**shape
    f(x) = shape*(x/end)**shape/x
    end in (0, inf), shape in (0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
    log_exprel,
    log_exprel_curvature,
    log_exprel_slope,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'power_function',
    'cdf': '(x/end)**shape',
    'support': ['0', 'end'],
}
PARAMETERS = {'end': '(0, inf)', 'shape': '(0, inf)'}


def logpdf(x, end, shape):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [end, shape]))


def pdf(x, end, shape):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, end, shape))


def logcdf(x, end, shape):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [end, shape]))


def cdf(x, end, shape):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, end, shape))


def logsf(x, end, shape):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [end, shape]))


def sf(x, end, shape):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, end, shape))


def loghazard(x, end, shape):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [end, shape]))


def hazard(x, end, shape):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, end, shape))


def cumulative_hazard(x, end, shape):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, end, shape)


def ppf(q, end, shape):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [end, shape])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, end, shape):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [end, shape])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, end, shape, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [end, shape]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(end, shape):
    return 0.0, end


def _logpdf(x, end, shape):
    # The log of the cdf.
    t1 = np.log(x)
    t2 = -np.log(end) + t1
    t2 = np.where(np.abs(t2) < 0.4, np.log1p(-1 / end * (end - x)), t2)
    t2 = shape * t2
    # The log of the density.
    t1 = np.log(shape) + t2 - t1
    return unless_swamped(t1, np.abs(t2))


def _logcdf(x, end, shape):
    # The log of the cdf, from the smaller tail.
    t1 = -np.log(end) + np.log(x)
    t1 = np.where(np.abs(t1) < 0.4, np.log1p(-1 / end * (end - x)), t1)
    return shape * t1


def _logsf(x, end, shape):
    # The log of the cdf.
    c1 = -np.log(end)
    t1 = c1 + np.log(x)
    t2 = end - x
    t1 = np.where(np.abs(t1) < 0.4, np.log1p(-1 / end * t2), t1)
    t3 = shape * t1
    # The log of the survival function.
    c2 = np.log(shape) + c1
    t2 = np.log(t2)
    t1 = -log_exprel(t1)
    t4 = np.where(t3 < -40.0, -(c2 + t2 + t1), log_exprel(t3))
    t2 = c2 + t2 + t1 + t4
    # The log of the survival function, or NaN where it has lost its digits.
    t4 = unless_swamped(t2, np.abs(t1) + np.abs(t4))
    # The log of the survival function, from the smaller tail.
    t4 = np.where(t3 < -0.6931471805599453, log1mexp(t3), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _loghazard(x, end, shape):
    # The log of the cdf.
    c1 = np.log(end)
    c2 = -c1
    t1 = np.log(x)
    t2 = c2 + t1
    t3 = end - x
    t2 = np.where(np.abs(t2) < 0.4, np.log1p(-1 / end * t3), t2)
    t4 = shape * t2
    # The log of the hazard.
    t2 = log_exprel(t2)
    t3 = np.log(t3)
    t5 = np.where(t4 < -40.0, -((np.log(shape) + c2) + t3 - t2), log_exprel(t4))
    t5 = -t5
    t5 = unless_swamped(c1 + t2 + t4 - t1 - t3 + t5, np.abs(t4) + np.abs(t2) + np.abs(t5))
    return t5


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, end, shape):
    # What the sums need of the parameters alone.
    c1 = -np.log(end)
    c2 = 1 / end
    c3 = -c2
    c4 = c2 * c2
    c5 = -2.0 * (c2 * c4)
    c6 = 2.0 * c4

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        t2 = c1 + t1
        t3 = np.abs(t2) < 0.4
        t4 = end - x
        t5 = c3 * t4
        s1 = total(np.where(t3, np.log1p(t5), t2))
        s2 = total(t1)
        # Sums over the data, for the gradient.
        t5 = 1 / (1.0 + t5)
        t1 = c3 + c4 * t4
        t2 = t5 * t1
        s3 = total(np.where(t3, t2, c3))
        # Sums over the data, for the Hessian.
        s4 = total(np.where(t3, -t1 * (t5 * t2) + c5 * (t4 * t5) + c6 * t5, c4))
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c7 = np.log(shape)
    # The gradient, from the sums.
    c8 = 1 / shape
    # The size of the value's terms, from the sums.
    c9 = np.abs(c7) * np.abs(s0) + np.abs(shape) * np.abs(s1) + np.abs(s2)
    return (
        c7 * s0 + shape * s1 - s2,
        shape * s3,
        s1 + c8 * s0,
        shape * s4,
        s3,
        -c8 * c8 * s0,
        c9,
    )


def _logcdf_kernel(rows, end, shape):
    # What the sums need of the parameters alone.
    c1 = -np.log(end)
    c2 = 1 / end
    c3 = -c2
    c4 = c2 * c2
    c5 = -2.0 * (c2 * c4)
    c6 = 2.0 * c4

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = c1 + once(1, lambda: np.log(x))
        t2 = np.abs(t1) < 0.4
        t3 = end - x
        t4 = c3 * t3
        s0 = total(np.where(t2, np.log1p(t4), t1))
        # Sums over the data, for the gradient.
        t4 = 1 / (1.0 + t4)
        t1 = c3 + c4 * t3
        t5 = t4 * t1
        s1 = total(np.where(t2, t5, c3))
        # Sums over the data, for the Hessian.
        s2 = total(np.where(t2, -t1 * (t4 * t5) + c5 * (t3 * t4) + c6 * t4, c4))
        return [s0, s1, s2]

    [s0, s1, s2] = rows(block)
    return (
        shape * s0,
        shape * s1,
        s0,
        shape * s2,
        s1,
        0.0,
        np.abs(s0) * np.abs(shape),
    )


def _logsf_kernel(rows, end, shape):
    # What the sums need of the parameters alone.
    c1 = np.log(end)
    c2 = -c1
    c3 = 1 / end
    c4 = -c3
    c5 = np.log(shape)
    c6 = c5 + c2
    c7 = c3 * c3
    c8 = 1 / shape
    c9 = -c8
    c10 = -c7
    c11 = -2.0 * (c3 * c7)
    c12 = 2.0 * c7
    c13 = shape * shape
    c14 = c8 * c8

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = end - x
        t2 = np.log(t1)
        s1 = total(t2)
        t3 = c2 + once(1, lambda: np.log(x))
        t4 = np.abs(t3) < 0.4
        t5 = c4 * t1
        t3 = np.where(t4, np.log1p(t5), t3)
        t6 = log_exprel(t3)
        s2 = total(t6)
        t7 = shape * t3
        t8 = t7 < -40.0
        s3 = total(np.where(t8, -(c6 + t2 - t6), log_exprel(t7)))
        # Sums over the data, for the gradient.
        t5 = 1 / (1.0 + t5)
        t6 = c4 + c7 * t1
        t2 = t5 * t6
        t9 = np.where(t4, t2, c4)
        t10 = log_exprel_slope(t3)
        t11 = t9 * t10
        s4 = total(t11)
        t12 = 1 / t1
        t13 = log_exprel_slope(t7)
        t14 = t9 * t13
        s5 = total(np.where(t8, -(c4 + t12 - t11), shape * t14))
        s6 = total(t12)
        s7 = total(np.where(t8, c9, t3 * t13))
        # Sums over the data, for the Hessian.
        t12 = t12 * t12
        s8 = total(t12)
        t11 = t9 * (t9 * log_exprel_curvature(t3))
        t5 = np.where(t4, -t6 * (t5 * t2) + c11 * (t1 * t5) + c12 * t5, c7)
        t10 = t5 * t10
        t7 = log_exprel_curvature(t7)
        t1 = t9 * t7
        t13 = np.where(t8, c10 + t11 + t10 + t12, c13 * (t9 * t1) + shape * (t5 * t13))
        s9 = total(t13)
        s10 = total(t11)
        s11 = total(t10)
        s12 = total(np.where(t8, 0.0, t14 + shape * (t3 * t1)))
        s13 = total(np.where(t8, c14, t3 * (t3 * t7)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13] = rows(block)
    # The size of the value's terms, from the sums.
    c15 = np.abs(s1) + np.abs(s2) + np.abs(s0) * (np.abs(c5) + np.abs(c1)) + np.abs(s3)
    return (
        s1 - s2 + s3 + c6 * s0,
        s5 - s4 + s6 - c3 * s0,
        c8 * s0 + s7,
        c7 * s0 - s8 + s9 - s10 - s11,
        s12,
        -c14 * s0 + s13,
        c15,
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, end, shape):
    return shape * x ** -1 * mp.power(x * end ** -1, shape)


def _exact_logcdf(mp, x, end, shape):
    return mp.power(x * end ** -1, shape)


def _exact_logsf(mp, x, end, shape):
    return mp.added(1, -mp.power(x * end ** -1, shape))


def _exact_loghazard(mp, x, end, shape):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.power(x * end ** -1, shape)
    return shape * x ** -1 * t1 * mp.added(1, -t1) ** -1


FORMULAS = Formulas(
    support=_support,
    proper=True,
    evaluators={
        "logpdf": _logpdf,
        "logcdf": _logcdf,
        "logsf": _logsf,
        "loghazard": _loghazard,
    },
    kernels={
        "logpdf": _logpdf_kernel,
        "logcdf": _logcdf_kernel,
        "logsf": _logsf_kernel,
    },
    exact={
        "logpdf": _exact_logpdf,
        "logcdf": _exact_logcdf,
        "logsf": _exact_logsf,
        "loghazard": _exact_loghazard,
    },
)
