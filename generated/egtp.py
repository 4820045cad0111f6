"""A lifetime distribution, as DECLARATION states it.

    S(x) = (exp(lam*exp(-theta*x)) - 1)/(exp(lam) - 1)
    f(x) = lam*theta*exp(lam*exp(-theta*x) - theta*x)/(exp(lam) - 1)
    theta in (0, inf), lam in [0, inf)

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
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'egtp',
    'baseline': {
        'name': 'exponential',
        'survival': 'exp(-rate*x)',
        'parameters': {'rate': '(0, inf)'},
    },
    'generator': {'name': 'poisson', 'formula': 'exp(theta) - 1'},
    'order': 'min',
    'rename': {'rate': 'theta', 'theta': 'lam'},
}
PARAMETERS = {'theta': '(0, inf)', 'lam': '[0, inf)'}
COUNT = {'order': 1, 'parameter': 'lam', 'in_coefficients': ()}


def logpdf(x, theta, lam):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [theta, lam]))


def pdf(x, theta, lam):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, theta, lam))


def logcdf(x, theta, lam):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [theta, lam]))


def cdf(x, theta, lam):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, theta, lam))


def logsf(x, theta, lam):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [theta, lam]))


def sf(x, theta, lam):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, theta, lam))


def loghazard(x, theta, lam):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [theta, lam]))


def hazard(x, theta, lam):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, theta, lam))


def cumulative_hazard(x, theta, lam):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, theta, lam)


def ppf(q, theta, lam):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [theta, lam])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, theta, lam):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [theta, lam])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, theta, lam, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [theta, lam]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


def e_step(x, theta, lam, event=1):
    """E(J), E(M), Var(J), Cov(J, M) and Var(M), for J units failed before x and M surviving it."""
    return expected_counts(lambda *point: evaluate(FORMULAS, *point), COUNT["order"], x, event, in_domains(PARAMETERS, [theta, lam]))


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(theta, lam):
    return 0.0, np.inf


def _logpdf(x, theta, lam):
    # The log of the baseline's survival function.
    t1 = -theta * x
    # The log of the density.
    c1 = -log_exprel(-lam)
    t2 = lam * np.expm1(t1)
    t3 = (np.log(theta) + c1) + t1 + t2
    return unless_swamped(t3, np.abs(c1) + np.abs(t1) + np.abs(t2))


def _logcdf(x, theta, lam):
    # The log of the baseline's survival function.
    t1 = -theta * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The log of the survival function.
    c1 = -lam
    c2 = -log_exprel(c1)
    t3 = lam * np.expm1(t1)
    t2 = c1 * t2
    c3 = np.log(lam)
    t2 = np.where(t2 < -40.0, -(c3 + t1), log_exprel(t2))
    t4 = c2 + t1 + t3 + t2
    # The log of the survival function, or NaN where it has lost its digits.
    c4 = np.abs(c2)
    t2 = unless_swamped(t4, c4 + np.abs(t1) + np.abs(t2) + np.abs(t3))
    # The log of the cdf.
    c5 = np.log(theta)
    t4 = np.log(x)
    t1 = log_exprel(t1)
    t3 = np.where(t3 < -40.0, -((c5 + c3) + t4 + t1), log_exprel(t3))
    t4 = (c5 + c2) + t4 + t1 + t3
    # The log of the cdf, or NaN where it has lost its digits.
    t3 = unless_swamped(t4, c4 + np.abs(t1) + np.abs(t3))
    # The log of the cdf, from the smaller tail.
    t3 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t3 < -0.01, t3, np.nan))
    return t3


def _logsf(x, theta, lam):
    # The log of the baseline's survival function.
    t1 = -theta * x
    # The log of the cdf.
    c1 = np.log(theta)
    c2 = -lam
    c3 = -log_exprel(c2)
    t2 = np.log(x)
    t3 = log_exprel(t1)
    t4 = lam * np.expm1(t1)
    c4 = np.log(lam)
    t5 = np.where(t4 < -40.0, -((c1 + c4) + t2 + t3), log_exprel(t4))
    t2 = (c1 + c3) + t2 + t3 + t5
    # The log of the cdf, or NaN where it has lost its digits.
    c5 = np.abs(c3)
    t5 = unless_swamped(t2, c5 + np.abs(t3) + np.abs(t5))
    # The baseline's survival function.
    t3 = np.exp(t1)
    # The log of the survival function.
    t3 = c2 * t3
    t3 = np.where(t3 < -40.0, -(c4 + t1), log_exprel(t3))
    t2 = c3 + t1 + t4 + t3
    # The log of the survival function, or NaN where it has lost its digits.
    t4 = unless_swamped(t2, c5 + np.abs(t1) + np.abs(t3) + np.abs(t4))
    # The log of the survival function, from the smaller tail.
    t4 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t4 < -0.01, t4, np.nan))
    return t4


def _loghazard(x, theta, lam):
    # The log of the baseline's survival function.
    t1 = -theta * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The log of the hazard.
    t2 = -lam * t2
    t2 = -np.where(t2 < -40.0, -(np.log(lam) + t1), log_exprel(t2))
    return unless_swamped(np.log(theta) + t2, np.abs(t2))


def _latent_excess(x, theta, lam):
    # The log of the baseline's survival function.
    t1 = -theta * x
    # The baseline's survival function.
    t1 = np.exp(t1)
    return lam * t1


def _latent_variance(x, theta, lam):
    # The log of the baseline's survival function.
    t1 = -theta * x
    # The baseline's survival function.
    t1 = np.exp(t1)
    return lam * t1


def _censored_j(x, theta, lam):
    return 0.0


def _censored_m(x, theta, lam):
    # The log of the baseline's survival function.
    t1 = -theta * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # E(M), for M units that survive a censoring time x.
    t2 = -lam * t2
    t2 = np.exp(-np.where(t2 < -40.0, -(np.log(lam) + t1), log_exprel(t2)))
    return t2


def _censored_jj(x, theta, lam):
    return 0.0


def _censored_jm(x, theta, lam):
    return 0.0


def _censored_mm(x, theta, lam):
    # The log of the baseline's survival function.
    t1 = -theta * x
    # The baseline's survival function.
    t2 = np.exp(t1)
    # E(M(M - 1)), for M units that survive a censoring time x.
    t2 = -lam * t2
    t2 = t1 - np.where(t2 < -40.0, -(np.log(lam) + t1), log_exprel(t2))
    return lam * np.exp(t2)


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, theta, lam):
    # What the sums need of the parameters alone.
    c1 = -theta

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = c1 * x
        s2 = total(np.expm1(t1))
        # Sums over the data, for the gradient.
        t1 = np.exp(t1)
        s3 = total(x, 1.0 + lam * t1)
        # Sums over the data, for the Hessian.
        t1 = x * t1
        s4 = total(x, t1)
        s5 = total(t1)
        return [s0, s1, s2, s3, s4, s5]

    [s0, s1, s2, s3, s4, s5] = rows(block)
    # The value, from the sums.
    c2 = np.log(theta)
    c3 = -lam
    c4 = log_exprel(c3)
    # The gradient, from the sums.
    c5 = 1 / theta
    # The size of the value's terms, from the sums.
    c6 = (np.abs(c4) + np.abs(c2)) * np.abs(s0) + np.abs(theta) * np.abs(s1) + np.abs(lam) * np.abs(s2)
    return (
        (c2 - c4) * s0 - theta * s1 + lam * s2,
        c5 * s0 - s3,
        s2 + log_exprel_slope(c3) * s0,
        -c5 * c5 * s0 + lam * s4,
        -s5,
        -log_exprel_curvature(c3) * s0,
        c6,
    )


def _logcdf_kernel(rows, theta, lam):
    # What the sums need of the parameters alone.
    c1 = -theta
    c2 = np.log(theta)
    c3 = c2 + np.log(lam)
    c4 = 1 / theta
    c5 = -lam
    c6 = 1 / lam
    c7 = -c6
    c8 = c4 * c4
    c9 = lam * lam
    c10 = c6 * c6

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = c1 * x
        t3 = log_exprel(t2)
        s2 = total(t3)
        t4 = np.expm1(t2)
        t5 = lam * t4
        t6 = t5 < -40.0
        s3 = total(np.where(t6, -(c3 + t1 + t3), log_exprel(t5)))
        # Sums over the data, for the gradient.
        t3 = c4 - x * log_exprel_slope(t2)
        s4 = total(t3)
        t1 = x * np.exp(t2)
        t7 = log_exprel_slope(t5)
        t8 = t1 * t7
        s5 = total(np.where(t6, -t3, c5 * t8))
        s6 = total(np.where(t6, c7, t4 * t7))
        # Sums over the data, for the Hessian.
        t2 = x * (x * log_exprel_curvature(t2))
        s7 = total(t2)
        t5 = log_exprel_curvature(t5)
        t7 = t1 * t5
        s8 = total(np.where(t6, c8 - t2, c9 * (t1 * t7) + lam * (x * t8)))
        s9 = total(np.where(t6, 0.0, c5 * (t4 * t7) - t8))
        s10 = total(np.where(t6, c10, t4 * (t4 * t5)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10] = rows(block)
    # The value, from the sums.
    c11 = log_exprel(c5)
    # The size of the value's terms, from the sums.
    c12 = (np.abs(c11) + np.abs(c2)) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        (c2 - c11) * s0 + s1 + s2 + s3,
        s4 + s5,
        log_exprel_slope(c5) * s0 + s6,
        -c8 * s0 + s7 + s8,
        s9,
        -log_exprel_curvature(c5) * s0 + s10,
        c12,
    )


def _logsf_kernel(rows, theta, lam):
    # What the sums need of the parameters alone.
    c1 = -theta
    c2 = -lam
    c3 = np.log(lam)
    c4 = 1 / lam
    c5 = -c4
    c6 = lam * lam
    c7 = c4 * c4

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        t1 = c1 * x
        s2 = total(np.expm1(t1))
        t2 = np.exp(t1)
        t3 = c2 * t2
        t4 = t3 < -40.0
        s3 = total(np.where(t4, -(c3 + t1), log_exprel(t3)))
        # Sums over the data, for the gradient.
        s4 = total(x, 1.0 + lam * t2)
        t1 = x * t2
        t5 = log_exprel_slope(t3)
        t6 = t1 * t5
        s5 = total(np.where(t4, x, lam * t6))
        s6 = total(np.where(t4, c5, -t2 * t5))
        # Sums over the data, for the Hessian.
        s7 = total(x, t1)
        t3 = log_exprel_curvature(t3)
        t5 = t1 * t3
        s8 = total(np.where(t4, 0.0, c6 * (t1 * t5) + c2 * (x * t6)))
        s9 = total(t1)
        s10 = total(np.where(t4, 0.0, t6 + c2 * (t2 * t5)))
        s11 = total(np.where(t4, c7, t2 * (t2 * t3)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11] = rows(block)
    # The value, from the sums.
    c8 = log_exprel(c2)
    # The size of the value's terms, from the sums.
    c9 = np.abs(theta) * np.abs(s1) + np.abs(lam) * np.abs(s2) + np.abs(s3) + np.abs(c8) * np.abs(s0)
    return (
        -theta * s1 + lam * s2 + s3 - c8 * s0,
        s5 - s4,
        s2 + log_exprel_slope(c2) * s0 + s6,
        s8 + lam * s7,
        s10 - s9,
        -log_exprel_curvature(c2) * s0 + s11,
        c9,
    )


def _complete_event_kernel(rows, theta, lam):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        return [s0, s1]

    [s0, s1] = rows(block)
    # The value, from the sums.
    c1 = np.log(theta)
    c2 = np.log(lam)
    # The gradient, from the sums.
    c3 = 1 / theta
    c4 = 1 / lam
    # The size of the value's terms, from the sums.
    c5 = np.abs(theta) * np.abs(s1) + np.abs(s0) * (np.abs(c1) + np.abs(c2))
    return (
        -theta * s1 + (c1 + c2) * s0,
        c3 * s0 - s1,
        s0 * c4,
        -c3 * c3 * s0,
        0.0,
        -s0 * (c4 * c4),
        c5,
    )


def _complete_failed_kernel(rows, theta, lam):
    # What the sums need of the parameters alone.
    c1 = -theta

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
    c2 = np.log(theta)
    c3 = np.log(lam)
    # The gradient, from the sums.
    c4 = 1 / theta
    c5 = 1 / lam
    # The size of the value's terms, from the sums.
    c6 = np.abs(s1) + np.abs(s2) + np.abs(s0) * (np.abs(c2) + np.abs(c3))
    return (
        s1 + s2 + (c2 + c3) * s0,
        c4 * s0 - s3,
        s0 * c5,
        s4 - c4 * c4 * s0,
        0.0,
        -s0 * (c5 * c5),
        c6,
    )


def _complete_surviving_kernel(rows, theta, lam):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x)
        return [s0, s1]

    [s0, s1] = rows(block)
    # The value, from the sums.
    c1 = np.log(lam)
    # The gradient, from the sums.
    c2 = 1 / lam
    return (
        -theta * s1 + c1 * s0,
        -s1,
        s0 * c2,
        0.0,
        0.0,
        -s0 * (c2 * c2),
        np.abs(theta) * np.abs(s1) + np.abs(s0) * np.abs(c1),
    )


def _complete_norm_kernel(rows, theta, lam):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        return [s0]

    [s0] = rows(block)
    # The value, from the sums.
    c1 = -lam
    c2 = log_exprel(c1)
    c3 = np.log(lam)
    # The gradient, from the sums.
    c4 = 1 / lam
    return (
        (c1 - c2 - c3) * s0,
        0.0,
        s0 * (-c4 - (1.0 - log_exprel_slope(c1))),
        0.0,
        0.0,
        s0 * (-log_exprel_curvature(c1) + c4 * c4),
        np.abs(s0) * (np.abs(lam) + np.abs(c2) + np.abs(c3)),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = -theta * x
    t2 = lam * theta * mp.added(-1, mp.exp(lam)) ** -1 * mp.exp(mp.added(lam * mp.exp(t1), t1))
    return t2


def _exact_logcdf(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = -mp.added(-1, mp.exp(lam)) ** -1 * mp.added(-1, mp.exp(lam * mp.exp(-theta * x)))
    return mp.added(1, t1)


def _exact_logsf(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(-1, mp.exp(lam)) ** -1 * mp.added(-1, mp.exp(lam * mp.exp(-theta * x)))
    return t1


def _exact_loghazard(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = -theta * x
    t2 = lam * mp.exp(t1)
    t3 = lam * theta * mp.added(-1, mp.exp(t2)) ** -1 * mp.exp(mp.added(t2, t1))
    return t3


def _exact_latent_excess(mp, x, theta, lam):
    return lam * mp.exp(-theta * x)


def _exact_latent_variance(mp, x, theta, lam):
    return lam * mp.exp(-theta * x)


def _exact_censored_j(mp, x, theta, lam):
    return 0


def _exact_censored_m(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-theta * x)
    t2 = mp.exp(lam * t1)
    return lam * mp.added(-1, t2) ** -1 * t2 * t1


def _exact_censored_jj(mp, x, theta, lam):
    return 0


def _exact_censored_jm(mp, x, theta, lam):
    return 0


def _exact_censored_mm(mp, x, theta, lam):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(lam * mp.exp(-theta * x))
    t2 = lam ** 2 * mp.added(-1, t1) ** -1 * t1 * mp.exp(-2 * theta * x)
    return t2


def _exact_complete_event(mp, x, theta, lam):
    return lam * theta * mp.exp(-theta * x)


def _exact_complete_failed(mp, x, theta, lam):
    return lam * mp.added(1, -mp.exp(-theta * x))


def _exact_complete_surviving(mp, x, theta, lam):
    return lam * mp.exp(-theta * x)


def _exact_complete_norm(mp, x, theta, lam):
    return mp.added(-1, mp.exp(lam)) ** -1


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
