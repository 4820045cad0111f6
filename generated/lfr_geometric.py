"""A lifetime distribution, as DECLARATION states it.

    S(x) = (1 - theta)*exp(-x*(a + b*x/2))/(-theta*exp(-x*(a + b*x/2)) + 1)
    f(x) = (1 - theta)*(a + b*x)*exp(-x*(a + b*x/2))/(-theta*exp(-x*(a + b*x/2)) + 1)**2
    a in [0, inf), b in [0, inf), theta in (-inf, 1)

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
    'name': 'lfr_geometric',
    'baseline': {
        'name': 'lfr',
        'hazard': 'a + b*x',
        'parameters': {'a': '[0, inf)', 'b': '[0, inf)'},
    },
    'generator': {
        'name': 'geometric',
        'formula': 'theta/(1 - theta)',
        'extended': True,
    },
    'order': 'min',
}
PARAMETERS = {'a': '[0, inf)', 'b': '[0, inf)', 'theta': '(-inf, 1)'}
COUNT = {'order': 1, 'parameter': 'theta', 'in_coefficients': ()}


def logpdf(x, a, b, theta):
    """The log of the density."""
    return evaluate(FORMULAS, "logpdf", x, in_domains(PARAMETERS, [a, b, theta]))


def pdf(x, a, b, theta):
    """The density."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logpdf(x, a, b, theta))


def logcdf(x, a, b, theta):
    """The log of the distribution function."""
    return evaluate(FORMULAS, "logcdf", x, in_domains(PARAMETERS, [a, b, theta]))


def cdf(x, a, b, theta):
    """The distribution function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logcdf(x, a, b, theta))


def logsf(x, a, b, theta):
    """The log of the survival function."""
    return evaluate(FORMULAS, "logsf", x, in_domains(PARAMETERS, [a, b, theta]))


def sf(x, a, b, theta):
    """The survival function."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(logsf(x, a, b, theta))


def loghazard(x, a, b, theta):
    """The log of the hazard."""
    return evaluate(FORMULAS, "loghazard", x, in_domains(PARAMETERS, [a, b, theta]))


def hazard(x, a, b, theta):
    """The hazard."""
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(loghazard(x, a, b, theta))


def cumulative_hazard(x, a, b, theta):
    """Minus the log of the survival function."""
    return 0.0 - logsf(x, a, b, theta)


def ppf(q, a, b, theta):
    """The time at which the cdf is q."""
    params = in_domains(PARAMETERS, [a, b, theta])
    return solve_quantile(q, False, params, logpdf, logcdf, logsf, _support)


def isf(q, a, b, theta):
    """The time at which the survival function is q."""
    params = in_domains(PARAMETERS, [a, b, theta])
    return solve_quantile(q, True, params, logpdf, logcdf, logsf, _support)


def loglikelihood(x, a, b, theta, event=None, weights=None):
    """The log-likelihood, score and observed information; event 0 marks a right-censored time."""
    params = np.broadcast_arrays(*in_domains(PARAMETERS, [a, b, theta]))
    params = np.moveaxis(np.array(params), 0, -1)
    x, event, weights = np.broadcast_arrays(x, 1 if event is None else event, 1 if weights is None else weights)
    failed, running = (
        totals(FORMULAS, kind, x[rows], params, weights[rows], careful=True)
        for kind, rows in (("logpdf", event != 0), ("logsf", event == 0))
    )
    return warn_of_nan(failed[0] + running[0], failed[1] + running[1], failed[2] + running[2])


def e_step(x, a, b, theta, event=1):
    """E(J), E(M), Var(J), Cov(J, M) and Var(M), for J units failed before x and M surviving it."""
    return expected_counts(lambda *point: evaluate(FORMULAS, *point), COUNT["order"], x, event, in_domains(PARAMETERS, [a, b, theta]))


# The stabilised formulas. A name c1, c2, ... depends on the parameters alone.
def _support(a, b, theta):
    return 0.0, np.inf


def _logpdf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t3 = np.exp(t1)
    # The log of the density.
    c1 = 1.0 - theta
    t3 = np.log(c1) + np.log(a + b * x) + t1 - 2.0 * log_unless_extreme(t2 + c1 * t3)
    return unless_swamped(t3, np.abs(t1))


def _logcdf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = -x * t1
    # The baseline's cdf.
    t3 = -np.expm1(t2)
    # The baseline's survival function.
    t4 = np.exp(t2)
    # The log of the survival function.
    c1 = 1.0 - theta
    t4 = -log_unless_extreme(t3 + c1 * t4)
    t3 = np.log(c1) + t2 + t4
    # The log of the survival function, or NaN where it has lost its digits.
    t3 = unless_swamped(t3, np.abs(t2))
    # The log of the cdf.
    t5 = np.log(x)
    t1 = np.log(t1)
    t2 = np.where(t2 < -40.0, -(t5 + t1), log_exprel(t2))
    t4 = t5 + t1 + t2 + t4
    # The log of the cdf, or NaN where it has lost its digits.
    t2 = unless_swamped(t4, np.abs(t2))
    # The log of the cdf, from the smaller tail.
    t2 = np.where(t3 < -0.6931471805599453, log1mexp(t3), np.where(t2 < -0.01, t2, np.nan))
    return t2


def _logsf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = -x * t1
    # The baseline's cdf.
    t3 = -np.expm1(t2)
    # The baseline's survival function.
    t4 = np.exp(t2)
    # The log of the cdf.
    t5 = np.log(x)
    t1 = np.log(t1)
    t6 = np.where(t2 < -40.0, -(t5 + t1), log_exprel(t2))
    c1 = 1.0 - theta
    t4 = -log_unless_extreme(t3 + c1 * t4)
    t1 = t5 + t1 + t6 + t4
    # The log of the cdf, or NaN where it has lost its digits.
    t6 = unless_swamped(t1, np.abs(t6))
    # The log of the survival function.
    t4 = np.log(c1) + t2 + t4
    # The log of the survival function, or NaN where it has lost its digits.
    t2 = unless_swamped(t4, np.abs(t2))
    # The log of the survival function, from the smaller tail.
    t2 = np.where(t6 < -0.6931471805599453, log1mexp(t6), np.where(t2 < -0.01, t2, np.nan))
    return t2


def _loghazard(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t1 = np.exp(t1)
    # The log of the hazard.
    t1 = np.log(a + b * x) - log_unless_extreme(t2 + (1.0 - theta) * t1)
    return t1


def _latent_excess(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = -np.expm1(t1)
    return 2.0 * theta * (t2 / (t1 + (1.0 - theta) * t2))


def _latent_variance(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = -np.expm1(t1)
    # The count's variance, given a failure at x.
    t2 = 2.0 * theta * (t2 * np.square(1 / (t1 + (1.0 - theta) * t2)))
    return t2


def _censored_j(x, a, b, theta):
    return 0.0


def _censored_m(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t1 = np.exp(t1)
    return 1 / (t2 + (1.0 - theta) * t1)


def _censored_jj(x, a, b, theta):
    return 0.0


def _censored_jm(x, a, b, theta):
    return 0.0


def _censored_mm(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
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
def _logpdf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = 1.0 - theta
    c3 = 2.0 - 2.0 * c2

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = a + b * x
        s1 = total(np.log(t1))
        t2 = x * (a + c1 * x)
        s2 = total(t2)
        t2 = -t2
        t3 = np.exp(t2)
        t2 = -np.expm1(t2) + c2 * t3
        s3 = total(log_unless_extreme(t2))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        s4 = total(t1)
        t2 = 1 / t2
        t4 = t3 * t2
        t5 = x * (1.0 + c3 * t4)
        s5 = total(t5)
        t6 = x * t1
        s6 = total(t6)
        s7 = total(x, t5)
        s8 = total(t4)
        # Sums over the data, for the Hessian.
        t5 = x * t3
        t7 = t2 * t5
        t8 = t2 * t7
        s9 = total(t5, t8)
        t5 = t1 * t1
        s10 = total(t5)
        s11 = total(x, t7)
        t9 = x * x
        t10 = t3 * t9
        s12 = total(t10, t8)
        s13 = total(x, t5)
        s14 = total(t9, t7)
        s15 = total(t3, t8)
        s16 = total(t7)
        t7 = t2 * t10
        t8 = t2 * t7
        s17 = total(t10, t8)
        s18 = total(x, t1 * t6)
        s19 = total(t9, t7)
        s20 = total(t3, t8)
        s21 = total(t7)
        s22 = total(t3, t2 * t4)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22] = rows(block)
    # The value, from the sums.
    c4 = np.log(c2)
    # The gradient, from the sums.
    c5 = 1 / c2
    # The Hessian, from the sums.
    c6 = 1.0 - c2
    c7 = 0.5 - 0.5 * c2
    # The size of the value's terms, from the sums.
    c8 = np.abs(c4) * np.abs(s0) + np.abs(s1) + np.abs(s2) + 2.0 * np.abs(s3)
    return (
        c4 * s0 + s1 - s2 - 2.0 * s3,
        s4 - s5,
        s6 - 0.5 * s7,
        -c5 * s0 + 2.0 * s8,
        2.0 * (c6 * c6 * s9) - s10 + c3 * s11,
        2.0 * (c6 * c7 * s12) - s13 + c6 * s14,
        -2.0 * (c6 * s15) - 2.0 * s16,
        2.0 * (c7 * c7 * s17) - s18 + c7 * s19,
        -2.0 * (c7 * s20) - s21,
        -c5 * c5 * s0 + 2.0 * s22,
        c8,
    )


def _logcdf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = 1.0 - theta
    c3 = 1.0 - c2
    c4 = -c3

    def block(x, total, once):
        # Sums over the data, for the value.
        t1 = once(1, lambda: np.log(x))
        s0 = total(t1)
        t2 = a + c1 * x
        t3 = np.log(t2)
        s1 = total(t3)
        t4 = -x * t2
        t5 = t4 < -40.0
        s2 = total(np.where(t5, -(t1 + t3), log_exprel(t4)))
        t3 = np.exp(t4)
        t1 = -np.expm1(t4) + c2 * t3
        s3 = total(log_unless_extreme(t1))
        # Sums over the data, for the gradient.
        t2 = 1 / t2
        t6 = log_exprel_slope(t4)
        s4 = total(np.where(t5, -t2, -x * t6))
        t1 = 1 / t1
        t7 = t3 * t1
        t8 = t2 + c4 * (x * t7)
        s5 = total(t8)
        t9 = x * t2
        t10 = x * x
        s6 = total(np.where(t5, -0.5 * t9, -0.5 * (t10 * t6)))
        s7 = total(x, t8)
        s8 = total(t7)
        # Sums over the data, for the Hessian.
        t8 = x * t3
        t6 = t1 * t8
        t11 = t1 * t6
        s9 = total(t8, t11)
        t8 = t2 * t2
        s10 = total(t8)
        t4 = log_exprel_curvature(t4)
        t12 = x * t4
        s11 = total(np.where(t5, t8, x * t12))
        s12 = total(x, t6)
        t13 = t3 * t10
        s13 = total(t13, t11)
        t8 = x * t8
        s14 = total(np.where(t5, 0.5 * t8, 0.5 * (t10 * t12)))
        s15 = total(t8)
        s16 = total(t10, t6)
        s17 = total(t3, t11)
        s18 = total(t6)
        t6 = t1 * t13
        t11 = t1 * t6
        s19 = total(t13, t11)
        t9 = x * (t2 * t9)
        s20 = total(np.where(t5, 0.25 * t9, 0.25 * (t10 * (t10 * t4))))
        s21 = total(t9)
        s22 = total(t10, t6)
        s23 = total(t3, t11)
        s24 = total(t6)
        s25 = total(t3, t1 * t7)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25] = rows(block)
    # The Hessian, from the sums.
    c5 = 0.5 - 0.5 * c2
    return (
        s0 + s1 + s2 - s3,
        s4 + s5,
        s6 + 0.5 * s7,
        s8,
        c3 * c3 * s9 - s10 + s11 + c3 * s12,
        s14 + c3 * c5 * s13 - 0.5 * s15 + c5 * s16,
        -s18 - c3 * s17,
        s20 + c5 * c5 * s19 - 0.25 * s21 + s22 * (-0.25 * c2 + 0.25),
        -c5 * s23 - 0.5 * s24,
        s25,
        np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3),
    )


def _logsf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = 1.0 - theta
    c3 = 1.0 - c2

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = x * (a + c1 * x)
        s1 = total(t1)
        t1 = -t1
        t2 = np.exp(t1)
        t1 = -np.expm1(t1) + c2 * t2
        s2 = total(log_unless_extreme(t1))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        t3 = t2 * t1
        t4 = x * (1.0 + c3 * t3)
        s3 = total(t4)
        s4 = total(x, t4)
        s5 = total(t3)
        # Sums over the data, for the Hessian.
        t4 = x * t2
        t5 = t1 * t4
        t6 = t1 * t5
        s6 = total(t4, t6)
        s7 = total(x, t5)
        t4 = x * x
        t7 = t2 * t4
        s8 = total(t7, t6)
        s9 = total(t4, t5)
        s10 = total(t2, t6)
        s11 = total(t5)
        t5 = t1 * t7
        t6 = t1 * t5
        s12 = total(t7, t6)
        s13 = total(t4, t5)
        s14 = total(t2, t6)
        s15 = total(t5)
        s16 = total(t2, t1 * t3)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16] = rows(block)
    # The value, from the sums.
    c4 = np.log(c2)
    # The gradient, from the sums.
    c5 = 1 / c2
    # The Hessian, from the sums.
    c6 = 0.5 - 0.5 * c2
    return (
        c4 * s0 - s2 - s1,
        -s3,
        -0.5 * s4,
        s5 - c5 * s0,
        c3 * c3 * s6 + c3 * s7,
        c3 * c6 * s8 + c6 * s9,
        -c3 * s10 - s11,
        c6 * c6 * s12 + s13 * (-0.25 * c2 + 0.25),
        -0.5 * s15 - c6 * s14,
        s16 - c5 * c5 * s0,
        np.abs(c4) * np.abs(s0) + np.abs(s1) + np.abs(s2),
    )


def _complete_event_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = a + b * x
        s1 = total(np.log(t1))
        s2 = total(x, a + c1 * x)
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        s3 = total(t1)
        s4 = total(x)
        t2 = x * t1
        s5 = total(t2)
        s6 = total(x, x)
        # Sums over the data, for the Hessian.
        t3 = t1 * t1
        s7 = total(t3)
        s8 = total(x, t3)
        s9 = total(x, t1 * t2)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9] = rows(block)
    # The value, from the sums.
    c2 = np.abs(theta)
    c3 = np.log(c2)
    # The gradient, from the sums.
    c4 = 1 / c2
    c5 = np.sign(theta)
    return (
        s1 - s2 + c3 * s0,
        s3 - s4,
        s5 - 0.5 * s6,
        s0 * (c4 * c5),
        -s7,
        -s8,
        0.0,
        -s9,
        0.0,
        -s0 * (c5 * (c5 * (c4 * c4))),
        np.abs(s1) + np.abs(s2) + np.abs(s0) * np.abs(c3),
    )


def _complete_failed_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = a + c1 * x
        t3 = np.log(t2)
        s2 = total(t3)
        t4 = -x * t2
        t5 = t4 < -40.0
        s3 = total(np.where(t5, -(t1 + t3), log_exprel(t4)))
        # Sums over the data, for the gradient.
        t2 = 1 / t2
        s4 = total(t2)
        t3 = log_exprel_slope(t4)
        s5 = total(np.where(t5, -t2, -x * t3))
        t1 = x * t2
        s6 = total(t1)
        t6 = x * x
        s7 = total(np.where(t5, -0.5 * t1, -0.5 * (t6 * t3)))
        # Sums over the data, for the Hessian.
        t3 = t2 * t2
        s8 = total(t3)
        t4 = log_exprel_curvature(t4)
        t7 = x * t4
        s9 = total(np.where(t5, t3, x * t7))
        t3 = x * t3
        s10 = total(np.where(t5, 0.5 * t3, 0.5 * (t6 * t7)))
        s11 = total(t3)
        t1 = x * (t2 * t1)
        s12 = total(np.where(t5, 0.25 * t1, 0.25 * (t6 * (t6 * t4))))
        s13 = total(t1)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13] = rows(block)
    # The value, from the sums.
    c2 = np.abs(theta)
    c3 = np.log(c2)
    # The gradient, from the sums.
    c4 = 1 / c2
    c5 = np.sign(theta)
    # The size of the value's terms, from the sums.
    c6 = np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s0) * np.abs(c3)
    return (
        s1 + s2 + s3 + c3 * s0,
        s4 + s5,
        s7 + 0.5 * s6,
        s0 * (c4 * c5),
        s9 - s8,
        s10 - 0.5 * s11,
        0.0,
        s12 - 0.25 * s13,
        0.0,
        -s0 * (c5 * (c5 * (c4 * c4))),
        c6,
    )


def _complete_surviving_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        s1 = total(x, a + c1 * x)
        # Sums over the data, for the gradient.
        s2 = total(x)
        s3 = total(x, x)
        return [s0, s1, s2, s3]

    [s0, s1, s2, s3] = rows(block)
    # The value, from the sums.
    c2 = np.abs(theta)
    c3 = np.log(c2)
    # The gradient, from the sums.
    c4 = 1 / c2
    c5 = np.sign(theta)
    return (
        -s1 + c3 * s0,
        -s2,
        -0.5 * s3,
        s0 * (c4 * c5),
        0.0,
        0.0,
        0.0,
        0.0,
        0.0,
        -s0 * (c5 * (c5 * (c4 * c4))),
        np.abs(s1) + np.abs(s0) * np.abs(c3),
    )


def _complete_norm_kernel(rows, a, b, theta):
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
        0.0,
        s0 * (-c5 - c6 * c7),
        0.0,
        0.0,
        0.0,
        0.0,
        0.0,
        s0 * (-c5 * c5 + c7 * (c7 * (c6 * c6))),
        np.abs(s0) * (np.abs(c2) + np.abs(c4)),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = mp.added(1, -theta * t1) ** -2 * (1 - theta) * (a + b * x) * t1
    return t2


def _exact_logcdf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = mp.added(1, -mp.added(1, -theta * t1) ** -1 * (1 - theta) * t1)
    return t2


def _exact_logsf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    return mp.added(1, -theta * t1) ** -1 * (1 - theta) * t1


def _exact_loghazard(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x)))
    return t1 ** -1 * (a + b * x)


def _exact_latent_excess(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    return 2 * theta * mp.added(1, -theta * t1) ** -1 * t1


def _exact_latent_variance(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    return 2 * theta * mp.added(1, -theta * t1) ** -2 * t1


def _exact_censored_j(mp, x, a, b, theta):
    return 0


def _exact_censored_m(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x)))
    return t1 ** -1


def _exact_censored_jj(mp, x, a, b, theta):
    return 0


def _exact_censored_jm(mp, x, a, b, theta):
    return 0


def _exact_censored_mm(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    return 2 * theta * mp.added(1, -theta * t1) ** -2 * t1


def _exact_complete_event(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = theta * (a + b * x) * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    return t1


def _exact_complete_failed(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = theta * mp.added(1, -mp.exp(-x * (a + mp.mpf(1) / 2 * b * x)))
    return t1


def _exact_complete_surviving(mp, x, a, b, theta):
    return theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))


def _exact_complete_norm(mp, x, a, b, theta):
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
