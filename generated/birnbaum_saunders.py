"""A lifetime distribution, as DECLARATION states it.

    S(x) = erfc(sqrt(2)*(-scale + x)/(2*sqrt(scale)*shape*sqrt(x)))/2
    f(x) = sqrt(2)*(scale + x)*exp(-(-scale +
           x)**2/(2*scale*shape**2*x))/(4*sqrt(pi)*sqrt(scale)*shape*x**(3/2))
    shape in (0, inf), scale in (0, inf)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import log1mexp, unless_swamped
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.special import erfc_hazard, log_erfcx, log_half_erfc
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'birnbaum_saunders',
    'survival': 'erfc((x - scale)/(shape*sqrt(2*scale*x)))/2',
    'parameters': {'shape': '(0, inf)', 'scale': '(0, inf)'},
}
PARAMETERS = {'shape': '(0, inf)', 'scale': '(0, inf)'}


def logpdf(x, shape, scale):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [shape, scale]))


def pdf(x, shape, scale):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, shape, scale))


def logcdf(x, shape, scale):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [shape, scale]))


def cdf(x, shape, scale):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, shape, scale))


def logsf(x, shape, scale):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [shape, scale]))


def sf(x, shape, scale):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, shape, scale))


def loghazard(x, shape, scale):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [shape, scale]))


def hazard(x, shape, scale):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, shape, scale))


def cumulative_hazard(x, shape, scale):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, shape, scale)


def ppf(q, shape, scale):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [shape, scale])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, shape, scale):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [shape, scale])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, shape, scale, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [shape, scale]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(shape, scale):
    return 0.0, np.inf


def _logpdf(x, shape, scale):
    # The log of the density.
    c1 = 1 / shape
    t1 = scale - x
    t1 = -0.5 * (c1 * (c1 / scale)) * (t1 * (t1 / x))
    t2 = (-0.5 * np.log(scale) - np.log(shape) - 1.612085713764618) + np.log(scale + x) - 1.5 * np.log(x) + t1
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, shape, scale):
    # The log of the survival function.
    c1 = 1 / shape
    t1 = (scale - x) * np.sqrt(2.0 / scale / x)
    t2 = log_half_erfc(-0.5 * c1 * t1)
    # The log of the cdf.
    t1 = log_half_erfc(0.5 * c1 * t1)
    # The log of the cdf, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _logsf(x, shape, scale):
    # The log of the cdf.
    c1 = 1 / shape
    t1 = (scale - x) * np.sqrt(2.0 / scale / x)
    t2 = log_half_erfc(0.5 * c1 * t1)
    # The log of the survival function.
    t1 = log_half_erfc(-0.5 * c1 * t1)
    # The log of the survival function, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _loghazard(x, shape, scale):
    # The log of the cdf.
    c1 = 1 / shape
    t1 = scale - x
    c2 = 1 / scale
    t2 = 1 / x
    t3 = t1 * np.sqrt(2.0 * c2 * t2)
    t4 = log_half_erfc(0.5 * c1 * t3)
    # The log of the density.
    c3 = -0.5 * np.log(scale)
    c4 = -np.log(shape)
    t5 = np.log(scale + x)
    t6 = -1.5 * np.log(x)
    t2 = -0.5 * (c1 * (c2 * c1)) * (t1 * (t1 * t2))
    t1 = (c3 + c4 - 1.612085713764618) + t5 + t6 + t2
    # The log of the survival function.
    t7 = -0.5 * c1 * t3
    t8 = log_half_erfc(t7)
    # The log of the hazard.
    t9 = t4 < -0.6931471805599453
    t8 = unless_swamped(t1, np.abs(t2)) - np.where(t9, log1mexp(t4), t8)
    t4 = 1 / np.square(t7)
    t3 = t4 * (-0.5 + t4 * (0.625 - 1.5416666666666667 * t4)) - np.log(-0.8862269254527579 * c1 * t3)
    t7 = -np.where(t7 > 100.0, t3, log_erfcx(t7))
    t7 = unless_swamped((c3 + c4 - 0.9189385332046727) + t5 + t6 + t7, np.abs(t7))
    return np.where(t9, t8, t7)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, shape, scale):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = scale + x
        s1 = total(np.log(t1))
        s2 = total(once(1, lambda: np.log(x)))
        t2 = scale - x
        t3 = 1 / x
        t4 = t2 * t3
        s3 = total(t2, t4)
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        s4 = total(t1)
        s5 = total(t4)
        # Sums over the data, for the Hessian.
        s6 = total(t1, t1)
        s7 = total(t3)
        return [s0, s1, s2, s3, s4, s5, s6, s7]

    [s0, s1, s2, s3, s4, s5, s6, s7] = rows(block)
    # The value, from the sums.
    c1 = np.log(scale)
    c2 = np.log(shape)
    c3 = 1 / shape
    c4 = 1 / scale
    c5 = c4 * c3
    c6 = c3 * c5
    c7 = (-0.5 * c1 - c2 - 1.612085713764618) * s0 + s1 - 1.5 * s2 - 0.5 * (c6 * s3)
    # The gradient, from the sums.
    c8 = c3 * c3
    c9 = c5 * c8
    c10 = c4 * c4
    # The Hessian, from the sums.
    c11 = c3 * c8
    c12 = c4 * c8
    c13 = c3 * c10
    c14 = -(-c9 - c3 * c12) * s5 + (-0.5 * (c8 * c13) - 0.5 * (c10 * c11)) * s3
    c15 = 0.5 * (c10 * s0) - c8 * (c4 * c10) * s3 - s6 + 2.0 * (c3 * c13 * s5) - c6 * s7
    # The size of the value's terms, from the sums.
    c16 = (0.5 * np.abs(c1) + np.abs(c2) + 1.612085713764618) * np.abs(s0)
    c17 = np.abs(c3)
    c18 = c16 + np.abs(s1) + 1.5 * np.abs(s2) + 0.5 * (c17 * (c17 * np.abs(c4)) * np.abs(s3))
    return (
        c7,
        -c3 * s0 + c9 * s3,
        s4 - 0.5 * (c4 * s0) - c6 * s5 + 0.5 * (c8 * c10 * s3),
        c8 * s0 + (-2.0 * (c5 * c11) - c8 * c12) * s3,
        c14,
        c15,
        c18,
    )


def _logcdf_kernel(rows, shape, scale):
    # What the sums need of the parameters alone.
    c1 = 1 / shape
    c2 = 0.5 * c1
    c3 = 1 / scale
    c4 = 2.0 * c3
    c5 = -c1
    c6 = c3 * c3
    c7 = -c6

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = scale - x
        t2 = 1 / x
        t3 = c4 * t2
        t4 = np.sqrt(t3)
        t5 = t1 * t4
        t6 = c2 * t5
        s0 = total(log_half_erfc(t6))
        # Sums over the data, for the gradient.
        t6 = erfc_hazard(t6)
        s1 = total(t5, t6)
        s2 = total(t4, t6)
        t7 = 1 / np.sqrt(t3)
        t8 = t1 * t6
        s3 = total(t2, t7 * t8)
        # Sums over the data, for the Hessian.
        t9 = t6 * (t6 + c5 * t5)
        t10 = t5 * t9
        s4 = total(t5, t10)
        t5 = t2 * t7
        t1 = t4 + c7 * (t1 * t5)
        s5 = total(t10, t1)
        s6 = total(t6, t1)
        s7 = total(t1, t9 * t1)
        s8 = total(t2, t8 * (t7 * (t2 / t3)))
        s9 = total(t6, t5)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The gradient, from the sums.
    c8 = c1 * c1
    c9 = c1 * c6
    # The Hessian, from the sums.
    c10 = c1 * c8
    c11 = -0.25 * (c8 * s7) + 0.5 * (s8 * (c6 * c9)) - s3 * (c1 * (c3 * c6)) + c9 * s9
    return (
        s0,
        0.5 * (c8 * s1),
        -0.5 * (c1 * s2) + 0.5 * (c9 * s3),
        -0.25 * (s4 * (c8 * c8)) - c10 * s1,
        0.25 * (c10 * s5) + 0.5 * (c8 * s6),
        c11,
        np.abs(s0),
    )


def _logsf_kernel(rows, shape, scale):
    # What the sums need of the parameters alone.
    c1 = 1 / shape
    c2 = -0.5 * c1
    c3 = 1 / scale
    c4 = 2.0 * c3
    c5 = c3 * c3
    c6 = -c5

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = scale - x
        t2 = 1 / x
        t3 = c4 * t2
        t4 = np.sqrt(t3)
        t5 = t1 * t4
        t6 = c2 * t5
        s0 = total(log_half_erfc(t6))
        # Sums over the data, for the gradient.
        t6 = erfc_hazard(t6)
        s1 = total(t5, t6)
        s2 = total(t4, t6)
        t7 = 1 / np.sqrt(t3)
        t8 = t1 * t6
        s3 = total(t2, t7 * t8)
        # Sums over the data, for the Hessian.
        t9 = t6 * (c1 * t5 + t6)
        t10 = t5 * t9
        s4 = total(t5, t10)
        t5 = t2 * t7
        t1 = t4 + c6 * (t1 * t5)
        s5 = total(t1, t10)
        s6 = total(t1, t6)
        s7 = total(t1, t1 * t9)
        s8 = total(t2, t7 * (t2 / t3) * t8)
        s9 = total(t5, t6)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The gradient, from the sums.
    c7 = c1 * c1
    c8 = c1 * c5
    # The Hessian, from the sums.
    c9 = c1 * c7
    c10 = -0.25 * (c7 * s7) + s3 * (c1 * (c3 * c5)) - 0.5 * (s8 * (c5 * c8)) - c8 * s9
    return (
        s0,
        -0.5 * (c7 * s1),
        0.5 * (c1 * s2) - 0.5 * (c8 * s3),
        -0.25 * (s4 * (c7 * c7)) + c9 * s1,
        0.25 * (c9 * s5) - 0.5 * (c7 * s6),
        c10,
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, shape, scale):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.mpf(-1) / 2 * scale ** -1 * shape ** -2 * x ** -1 * (x - scale) ** 2
    t2 = mp.mpf(1) / 4 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(mp.pi, mp.mpf(-1) / 2) * mp.context.power(scale, mp.mpf(-1) / 2) * shape ** -1 * mp.context.power(x, mp.mpf(-3) / 2) * (scale + x) * mp.exp(t1)
    return t2


def _exact_logcdf(mp, x, shape, scale):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.mpf(-1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(scale, mp.mpf(-1) / 2) * shape ** -1 * mp.context.power(x, mp.mpf(-1) / 2) * (x - scale)
    return mp.mpf(1) / 2 * mp.erfc(t1)


def _exact_logsf(mp, x, shape, scale):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(scale, mp.mpf(-1) / 2) * shape ** -1 * mp.context.power(x, mp.mpf(-1) / 2) * (x - scale)
    return mp.mpf(1) / 2 * mp.erfc(t1)


def _exact_loghazard(mp, x, shape, scale):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.context.power(2, mp.mpf(1) / 2)
    t2 = mp.context.power(scale, mp.mpf(-1) / 2)
    t3 = shape ** -1
    t4 = (x - scale)
    t5 = mp.mpf(1) / 2 * t1 * t2 * t3 * mp.context.power(x, mp.mpf(-1) / 2) * t4
    t6 = mp.mpf(-1) / 2 * scale ** -1 * shape ** -2 * x ** -1 * t4 ** 2
    t7 = mp.mpf(1) / 2 * t1 * mp.context.power(mp.pi, mp.mpf(-1) / 2) * t2 * t3 * mp.context.power(x, mp.mpf(-3) / 2) * mp.erfc(t5) ** -1 * (scale + x) * mp.exp(t6)
    return t7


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
