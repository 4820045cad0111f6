"""A lifetime distribution, as DECLARATION states it.

    S(x) = (1 - theta)*exp(-rate*x)/(-theta*exp(-rate*x) + 1)
    f(x) = rate*(1 - theta)*exp(-rate*x)/(-theta*exp(-rate*x) + 1)**2
    rate in (0, inf), theta in (-inf, 1)

Rendered by symlife from numpy_module.py.jinja. Do not edit: change the declaration.
"""

import numpy as np

from symlife.runtime.standalone.counts import expected_counts
from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.elementary import (
    log1mexp,
    log_exprel,
    log_exprel_curvature,
    log_exprel_slope,
    log_unless_extreme,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'exponential_geometric',
    'baseline': {
        'name': 'exponential',
        'survival': 'exp(-rate*x)',
        'parameters': {'rate': '(0, inf)'},
    },
    'generator': {
        'name': 'geometric',
        'formula': 'theta/(1 - theta)',
        'extended': True,
    },
    'order': 'min',
}
PARAMETERS = {'rate': '(0, inf)', 'theta': '(-inf, 1)'}
COUNT = {'order': 1, 'parameter': 'theta', 'in_coefficients': ()}


def logpdf(x, rate, theta):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [rate, theta]))


def pdf(x, rate, theta):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, rate, theta))


def logcdf(x, rate, theta):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [rate, theta]))


def cdf(x, rate, theta):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, rate, theta))


def logsf(x, rate, theta):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [rate, theta]))


def sf(x, rate, theta):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, rate, theta))


def loghazard(x, rate, theta):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [rate, theta]))


def hazard(x, rate, theta):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, rate, theta))


def cumulative_hazard(x, rate, theta):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, rate, theta)


def ppf(q, rate, theta):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [rate, theta])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, rate, theta):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [rate, theta])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, rate, theta, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [rate, theta]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


def e_step(x, rate, theta, event=1):
    """E(J), E(M), Var(J), Cov(J, M) and Var(M), for J units failed before x and M surviving it."""
    return expected_counts(lambda *point: evaluate(FORMULAS, *point), COUNT["order"], x, event, in_domains(PARAMETERS, [rate, theta]))


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(rate, theta):
    return 0.0, np.inf


def _logpdf(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t3 = np.exp(t1)
    # The log of the density.
    c1 = 1.0 - theta
    t3 = (np.log(rate) + np.log(c1)) + t1 - 2.0 * log_unless_extreme(t2 + c1 * t3)
    return unless_swamped(t3, np.abs(t1))


def _logcdf(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t3 = np.exp(t1)
    # The log of the survival function.
    c1 = 1.0 - theta
    t3 = -log_unless_extreme(t2 + c1 * t3)
    t2 = np.log(c1) + t1 + t3
    # The log of the survival function, or NaN where it has lost its digits.
    t2 = unless_swamped(t2, np.abs(t1))
    # The log of the cdf.
    t1 = log_exprel(t1)
    t3 = np.log(rate) + np.log(x) + t1 + t3
    # The log of the cdf, or NaN where it has lost its digits.
    t1 = unless_swamped(t3, np.abs(t1))
    # The log of the cdf, from the smaller tail.
    t1 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _logsf(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t3 = np.exp(t1)
    # The log of the cdf.
    t4 = log_exprel(t1)
    c1 = 1.0 - theta
    t3 = -log_unless_extreme(t2 + c1 * t3)
    t2 = np.log(rate) + np.log(x) + t4 + t3
    # The log of the cdf, or NaN where it has lost its digits.
    t4 = unless_swamped(t2, np.abs(t4))
    # The log of the survival function.
    t3 = np.log(c1) + t1 + t3
    # The log of the survival function, or NaN where it has lost its digits.
    t1 = unless_swamped(t3, np.abs(t1))
    # The log of the survival function, from the smaller tail.
    t1 = np.where(t4 < -0.6931471805599453, log1mexp(t4), np.where(t1 < -0.01, t1, np.nan))
    return t1


def _loghazard(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t1 = np.exp(t1)
    return np.log(rate) - log_unless_extreme(t2 + (1.0 - theta) * t1)


def _latent_excess(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = -np.expm1(t1)
    return 2.0 * theta * (t2 / (t1 + (1.0 - theta) * t2))


def _latent_variance(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = -np.expm1(t1)
    # The count's variance, given a failure at x.
    t2 = 2.0 * theta * (t2 * np.square(1 / (t1 + (1.0 - theta) * t2)))
    return t2


def _censored_j(x, rate, theta):
    return 0.0


def _censored_m(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t1 = np.exp(t1)
    return 1 / (t2 + (1.0 - theta) * t1)


def _censored_jj(x, rate, theta):
    return 0.0


def _censored_jm(x, rate, theta):
    return 0.0


def _censored_mm(x, rate, theta):
    # The log of the baseline's survival function.
    t1 = -rate * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = -np.expm1(t1)
    # E(M(M - 1)), for M units that survive a censoring time x.
    t2 = 2.0 * theta * (t2 * np.square(1 / (t1 + (1.0 - theta) * t2)))
    return t2


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate
    c2 = 1.0 - theta
    c3 = 2.0 - 2.0 * c2

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = c1 * x
        t2 = np.exp(t1)
        t1 = -np.expm1(t1) + c2 * t2
        s2 = total(log_unless_extreme(t1))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        t3 = t2 * t1
        s3 = total(x, 1.0 + c3 * t3)
        s4 = total(t3)
        # Sums over the data, for the Hessian.
        t4 = x * t2
        t5 = t1 * t4
        t6 = t1 * t5
        s5 = total(t4, t6)
        s6 = total(x, t5)
        s7 = total(t2, t6)
        s8 = total(t5)
        s9 = total(t2, t1 * t3)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The value, from the sums.
    c4 = np.log(rate)
    c5 = np.log(c2)
    # The gradient, from the sums.
    c6 = 1 / rate
    c7 = 1 / c2
    # The Hessian, from the sums.
    c8 = 1.0 - c2
    # The size of the value's terms, from the sums.
    c9 = (np.abs(c4) + np.abs(c5)) * np.abs(s0) + np.abs(rate) * np.abs(s1) + 2.0 * np.abs(s2)
    return (
        (c4 + c5) * s0 - rate * s1 - 2.0 * s2,
        c6 * s0 - s3,
        -c7 * s0 + 2.0 * s4,
        -c6 * c6 * s0 + 2.0 * (c8 * c8 * s5) + c3 * s6,
        -2.0 * (c8 * s7) - 2.0 * s8,
        -c7 * c7 * s0 + 2.0 * s9,
        c9,
    )


def _logcdf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate
    c2 = 1.0 - theta
    c3 = 1.0 - c2

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = c1 * x
        s2 = total(log_exprel(t1))
        t2 = np.exp(t1)
        t3 = -np.expm1(t1) + c2 * t2
        s3 = total(log_unless_extreme(t3))
        # Sums over the data, for the gradient.
        t3 = 1 / t3
        t4 = t2 * t3
        s4 = total(x, log_exprel_slope(t1) + c3 * t4)
        s5 = total(t4)
        # Sums over the data, for the Hessian.
        t5 = x * t2
        t6 = t3 * t5
        t7 = t3 * t6
        s6 = total(t5, t7)
        s7 = total(x, x * log_exprel_curvature(t1))
        s8 = total(x, t6)
        s9 = total(t2, t7)
        s10 = total(t6)
        s11 = total(t2, t3 * t4)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11] = rows(block)
    # The value, from the sums.
    c4 = np.log(rate)
    # The gradient, from the sums.
    c5 = 1 / rate
    # The size of the value's terms, from the sums.
    c6 = np.abs(s1) + np.abs(s2) + np.abs(c4) * np.abs(s0) + np.abs(s3)
    return (
        s1 + s2 - s3 + c4 * s0,
        c5 * s0 - s4,
        s5,
        -c5 * c5 * s0 + s7 + c3 * c3 * s6 + c3 * s8,
        -c3 * s9 - s10,
        s11,
        c6,
    )


def _logsf_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate
    c2 = 1.0 - theta
    c3 = 1.0 - c2

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = c1 * x
        t2 = np.exp(t1)
        t1 = -np.expm1(t1) + c2 * t2
        s2 = total(log_unless_extreme(t1))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        t3 = t2 * t1
        s3 = total(x, 1.0 + c3 * t3)
        s4 = total(t3)
        # Sums over the data, for the Hessian.
        t4 = x * t2
        t5 = t1 * t4
        t6 = t1 * t5
        s5 = total(t4, t6)
        s6 = total(x, t5)
        s7 = total(t2, t6)
        s8 = total(t5)
        s9 = total(t2, t1 * t3)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The value, from the sums.
    c4 = np.log(c2)
    # The gradient, from the sums.
    c5 = 1 / c2
    # The size of the value's terms, from the sums.
    c6 = np.abs(rate) * np.abs(s1) + np.abs(s2) + np.abs(c4) * np.abs(s0)
    return (
        -rate * s1 + c4 * s0 - s2,
        -s3,
        s4 - c5 * s0,
        c3 * c3 * s5 + c3 * s6,
        -c3 * s7 - s8,
        s9 - c5 * c5 * s0,
        c6,
    )


def _complete_event_kernel(rows, rate, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        return [s0, s1]

    [s0, s1] = rows(block)
    # The value, from the sums.
    c1 = np.log(rate)
    c2 = np.abs(theta)
    c3 = np.log(c2)
    # The gradient, from the sums.
    c4 = 1 / rate
    c5 = 1 / c2
    c6 = np.sign(theta)
    # The size of the value's terms, from the sums.
    c7 = np.abs(rate) * np.abs(s1) + np.abs(s0) * (np.abs(c1) + np.abs(c3))
    return (
        -rate * s1 + (c1 + c3) * s0,
        c4 * s0 - s1,
        s0 * (c5 * c6),
        -c4 * c4 * s0,
        0.0,
        -s0 * (c6 * (c6 * (c5 * c5))),
        c7,
    )


def _complete_failed_kernel(rows, rate, theta):
    # What the sums need of the parameters alone.
    c1 = -rate

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(once(1, lambda: np.log(x)))
        t1 = c1 * x
        s2 = total(log_exprel(t1))
        # Sums over the data, for the gradient.
        s3 = total(x, log_exprel_slope(t1))
        # Sums over the data, for the Hessian.
        s4 = total(x, x * log_exprel_curvature(t1))
        return [s0, s1, s2, s3, s4]

    [s0, s1, s2, s3, s4] = rows(block)
    # The value, from the sums.
    c2 = np.log(rate)
    c3 = np.abs(theta)
    c4 = np.log(c3)
    # The gradient, from the sums.
    c5 = 1 / rate
    c6 = 1 / c3
    c7 = np.sign(theta)
    # The size of the value's terms, from the sums.
    c8 = np.abs(s1) + np.abs(s2) + np.abs(s0) * (np.abs(c2) + np.abs(c4))
    return (
        s1 + s2 + (c2 + c4) * s0,
        c5 * s0 - s3,
        s0 * (c6 * c7),
        s4 - c5 * c5 * s0,
        0.0,
        -s0 * (c7 * (c7 * (c6 * c6))),
        c8,
    )


def _complete_surviving_kernel(rows, rate, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        return [s0, s1]

    [s0, s1] = rows(block)
    # The value, from the sums.
    c1 = np.abs(theta)
    c2 = np.log(c1)
    # The gradient, from the sums.
    c3 = 1 / c1
    c4 = np.sign(theta)
    return (
        -rate * s1 + c2 * s0,
        -s1,
        s0 * (c3 * c4),
        0.0,
        0.0,
        -s0 * (c4 * (c4 * (c3 * c3))),
        np.abs(rate) * np.abs(s1) + np.abs(s0) * np.abs(c2),
    )


def _complete_norm_kernel(rows, rate, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        return [s0]

    [s0] = rows(block)
    # The value, from the sums.
    c1 = 1.0 - theta
    c2 = np.log(c1)
    c3 = np.abs(theta)
    c4 = np.log(c3)
    # The gradient, from the sums.
    c5 = 1 / c1
    c6 = 1 / c3
    c7 = np.sign(theta)
    return (
        (c2 - c4) * s0,
        0.0,
        s0 * (-c5 - c6 * c7),
        0.0,
        0.0,
        s0 * (-c5 * c5 + c7 * (c7 * (c6 * c6))),
        np.abs(s0) * (np.abs(c2) + np.abs(c4)),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    return rate * mp.added(1, -theta * t1) ** -2 * (1 - theta) * t1


def _exact_logcdf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    t2 = mp.added(1, -mp.added(1, -theta * t1) ** -1 * (1 - theta) * t1)
    return t2


def _exact_logsf(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    return mp.added(1, -theta * t1) ** -1 * (1 - theta) * t1


def _exact_loghazard(mp, x, rate, theta):
    return rate * mp.added(1, -theta * mp.exp(-rate * x)) ** -1


def _exact_latent_excess(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    return 2 * theta * mp.added(1, -theta * t1) ** -1 * t1


def _exact_latent_variance(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    return 2 * theta * mp.added(1, -theta * t1) ** -2 * t1


def _exact_censored_j(mp, x, rate, theta):
    return 0


def _exact_censored_m(mp, x, rate, theta):
    return mp.added(1, -theta * mp.exp(-rate * x)) ** -1


def _exact_censored_jj(mp, x, rate, theta):
    return 0


def _exact_censored_jm(mp, x, rate, theta):
    return 0


def _exact_censored_mm(mp, x, rate, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-rate * x)
    return 2 * theta * mp.added(1, -theta * t1) ** -2 * t1


def _exact_complete_event(mp, x, rate, theta):
    return theta * rate * mp.exp(-rate * x)


def _exact_complete_failed(mp, x, rate, theta):
    return theta * mp.added(1, -mp.exp(-rate * x))


def _exact_complete_surviving(mp, x, rate, theta):
    return theta * mp.exp(-rate * x)


def _exact_complete_norm(mp, x, rate, theta):
    return theta ** -1 * (1 - theta)


FORMULAS = Formulas(
    support=_support,
    proper=True,
    evaluators={
        "logpdf": _logpdf,
        "logcdf": _logcdf,
        "logsf": _logsf,
        "loghazard": _loghazard,
        "latent_excess": _latent_excess,
        "latent_variance": _latent_variance,
        "censored_j": _censored_j,
        "censored_m": _censored_m,
        "censored_jj": _censored_jj,
        "censored_jm": _censored_jm,
        "censored_mm": _censored_mm,
    },
    kernels={
        "logpdf": _logpdf_kernel,
        "logcdf": _logcdf_kernel,
        "logsf": _logsf_kernel,
        "complete_event": _complete_event_kernel,
        "complete_failed": _complete_failed_kernel,
        "complete_surviving": _complete_surviving_kernel,
        "complete_norm": _complete_norm_kernel,
    },
    exact={
        "logpdf": _exact_logpdf,
        "logcdf": _exact_logcdf,
        "logsf": _exact_logsf,
        "loghazard": _exact_loghazard,
        "latent_excess": _exact_latent_excess,
        "latent_variance": _exact_latent_variance,
        "censored_j": _exact_censored_j,
        "censored_m": _exact_censored_m,
        "censored_jj": _exact_censored_jj,
        "censored_jm": _exact_censored_jm,
        "censored_mm": _exact_censored_mm,
        "complete_event": _exact_complete_event,
        "complete_failed": _exact_complete_failed,
        "complete_surviving": _exact_complete_surviving,
        "complete_norm": _exact_complete_norm,
    },
)
