"""A lifetime distribution, as DECLARATION states it.

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import log1mexp, unless_swamped
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.special import erfc_hazard, log_erfcx, log_half_erfc
from symlife.runtime.standalone.sums import totals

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
    return failed[0] + running[0], failed[1] + running[1], failed[2] + running[2]


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(shape, scale):
    return 0.0, np.inf


def _logpdf(x, shape, scale):
    t1 = -0.5 * (1 / np.square(shape) / scale) * (np.square(scale - x) / x)
    t2 = (-0.5 * np.log(scale) - np.log(shape) - 1.612085713764618) + np.log(scale + x) - 1.5 * np.log(x) + t1
    return unless_swamped(t2, np.abs(t1))


def _logcdf(x, shape, scale):
    c1 = 1 / np.sqrt(scale) / shape
    t1 = (scale - x) * (1 / np.sqrt(x))
    t2 = log_half_erfc(-0.7071067811865476 * c1 * t1)
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), log_half_erfc(0.7071067811865476 * c1 * t1))
    return t1


def _logsf(x, shape, scale):
    c1 = 1 / np.sqrt(scale) / shape
    t1 = (scale - x) * (1 / np.sqrt(x))
    t2 = log_half_erfc(0.7071067811865476 * c1 * t1)
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), log_half_erfc(-0.7071067811865476 * c1 * t1))
    return t1


def _loghazard(x, shape, scale):
    c1 = 1 / np.sqrt(scale) / shape
    t1 = scale - x
    t2 = t1 * (1 / np.sqrt(x))
    t3 = log_half_erfc(0.7071067811865476 * c1 * t2)
    t4 = t3 < -0.6931471805599453
    c2 = -0.5 * np.log(scale)
    c3 = -np.log(shape)
    t5 = np.log(scale + x)
    t6 = -1.5 * np.log(x)
    t1 = -0.5 * (1 / np.square(shape) / scale) * (np.square(t1) / x)
    t1 = unless_swamped((c2 + c3 - 1.612085713764618) + t5 + t6 + t1, np.abs(t1))
    t2 = -0.7071067811865476 * c1 * t2
    t7 = -log_erfcx(t2)
    t7 = unless_swamped((c2 + c3 - 0.9189385332046727) + t5 + t6 + t7, np.abs(t7))
    t7 = np.where(t4, t1 - np.where(t4, log1mexp(t3), log_half_erfc(t2)), t7)
    return t7


# The fused kernels. ``rows`` runs ``block`` over the data, and ``total`` sums a product. Each returns
# the value, the gradient, the Hessian's upper triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, shape, scale):
    def block(x, total):
        s0 = total()
        t1 = scale + x
        s1 = total(np.log(t1))
        s2 = total(np.log(x))
        t2 = 1 / x
        t3 = scale - x
        s3 = total(t2, np.square(t3))
        s4 = total(1 / t1)
        s5 = total(t3, t2)
        s6 = total(t2)
        s7 = total(1 / np.square(t1))
        return [s0, s1, s2, s3, s4, s5, s6, s7]

    [s0, s1, s2, s3, s4, s5, s6, s7] = rows(block)
    c1 = np.log(scale)
    c2 = np.log(shape)
    c3 = 1 / scale
    c4 = 1 / np.square(shape)
    c5 = c3 * c4
    c6 = (-0.5 * c1 - c2 - 1.612085713764618) * s0 + s1 - 1.5 * s2 - 0.5 * (c5 * s3)
    c7 = 1 / np.power(shape, 3.0)
    c8 = c3 * c7
    c9 = 1 / np.square(scale)
    c10 = c4 * c9
    c11 = 0.5 * (c9 * s0) - c5 * s6 - c4 * (1 / np.power(scale, 3.0)) * s3 - s7 + 2.0 * (c10 * s5)
    c12 = (0.5 * np.abs(c1) + np.abs(c2) + 1.612085713764618) * np.abs(s0)
    c13 = c12 + np.abs(s1) + 1.5 * np.abs(s2) + 0.5 * (np.abs(c3) * np.abs(c4) * np.abs(s3))
    return (
        c6,
        -s0 / shape + c8 * s3,
        s4 - 0.5 * (c3 * s0) + 0.5 * (c10 * s3) - c5 * s5,
        c4 * s0 - 3.0 * (c3 * (1 / np.power(shape, 4.0)) * s3),
        2.0 * (c8 * s5) - c7 * c9 * s3,
        c11,
        c13,
    )


def _logcdf_kernel(rows, shape, scale):
    c1 = 1 / np.sqrt(scale)
    c2 = 1 / shape
    c3 = c1 * c2
    c4 = 0.7071067811865476 * c3
    c5 = -1.4142135623730951 * c3
    c6 = 1 / np.power(scale, 1.5)
    c7 = c2 * c6
    c8 = -0.3535533905932738 * c7

    def block(x, total):
        t1 = 1 / np.sqrt(x)
        t2 = (scale - x) * t1
        t3 = c4 * t2
        s0 = total(log_half_erfc(t3))
        t3 = erfc_hazard(t3)
        s1 = total(t2, t3)
        s2 = total(t1, t3)
        t3 = t3 * (t3 + c5 * t2)
        t4 = t2 * t3
        s3 = total(t2, t4)
        t1 = c8 * t2 + c4 * t1
        s4 = total(t4, t1)
        s5 = total(t1, t3 * t1)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    c9 = 1 / np.square(shape)
    c10 = c9 * c1
    c11 = -0.7071067811865476 * (c3 * s2) + 0.3535533905932738 * (s1 * c7)
    c12 = -1.4142135623730951 * (s1 * (c1 * (1 / np.power(shape, 3.0))))
    c13 = 0.7071067811865476 * (s4 * c10) + 0.7071067811865476 * (s2 * c10) - 0.3535533905932738 * (s1 * (c9 * c6))
    c14 = -0.5303300858899107 * (s1 * (c2 * (1 / np.power(scale, 2.5))))
    return (
        s0,
        0.7071067811865476 * (s1 * c10),
        c11,
        -0.5000000000000001 * (s3 * (c10 * c10)) + c12,
        c13,
        -s5 + c14 + 0.7071067811865476 * (s2 * c7),
        np.abs(s0),
    )


def _logsf_kernel(rows, shape, scale):
    c1 = 1 / np.sqrt(scale)
    c2 = 1 / shape
    c3 = c1 * c2
    c4 = -0.7071067811865476 * c3
    c5 = 1.4142135623730951 * c3
    c6 = 1 / np.power(scale, 1.5)
    c7 = c2 * c6
    c8 = 0.3535533905932738 * c7

    def block(x, total):
        t1 = 1 / np.sqrt(x)
        t2 = (scale - x) * t1
        t3 = c4 * t2
        s0 = total(log_half_erfc(t3))
        t3 = erfc_hazard(t3)
        s1 = total(t2, t3)
        s2 = total(t1, t3)
        t3 = t3 * (c5 * t2 + t3)
        t4 = t2 * t3
        s3 = total(t2, t4)
        t1 = c8 * t2 + c4 * t1
        s4 = total(t4, t1)
        s5 = total(t1, t3 * t1)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    c9 = 1 / np.square(shape)
    c10 = c9 * c1
    c11 = 0.7071067811865476 * (c3 * s2) - 0.3535533905932738 * (s1 * c7)
    c12 = 1.4142135623730951 * (s1 * (c1 * (1 / np.power(shape, 3.0))))
    c13 = -0.7071067811865476 * (s4 * c10) - 0.7071067811865476 * (s2 * c10) + 0.3535533905932738 * (s1 * (c9 * c6))
    c14 = 0.5303300858899107 * (s1 * (c2 * (1 / np.power(scale, 2.5))))
    return (
        s0,
        -0.7071067811865476 * (s1 * c10),
        c11,
        -0.5000000000000001 * (s3 * (c10 * c10)) + c12,
        c13,
        -s5 + c14 - 0.7071067811865476 * (s2 * c7),
        np.abs(s0),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, shape, scale):
    t1 = mp.mpf(-1) / 2 * scale ** -1 * shape ** -2 * x ** -1 * (x - scale) ** 2
    t2 = mp.mpf(1) / 4 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(mp.pi, mp.mpf(-1) / 2) * mp.context.power(scale, mp.mpf(-1) / 2) * shape ** -1 * mp.context.power(x, mp.mpf(-3) / 2) * (scale + x) * mp.exp(t1)
    return t2


def _exact_logcdf(mp, x, shape, scale):
    t1 = mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(scale, mp.mpf(-1) / 2) * shape ** -1 * mp.context.power(x, mp.mpf(-1) / 2) * (x - scale)
    return (1 + mp.mpf(-1) / 2 * mp.erfc(t1))


def _exact_logsf(mp, x, shape, scale):
    t1 = mp.mpf(1) / 2 * mp.context.power(2, mp.mpf(1) / 2) * mp.context.power(scale, mp.mpf(-1) / 2) * shape ** -1 * mp.context.power(x, mp.mpf(-1) / 2) * (x - scale)
    return mp.mpf(1) / 2 * mp.erfc(t1)


def _exact_loghazard(mp, x, shape, scale):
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
