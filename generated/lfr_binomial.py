"""A lifetime distribution, as DECLARATION states it.

    S(x) = ((theta*exp(-x*(a + b*x/2)) + 1)**3 - 1)/((theta + 1)**3 - 1)
    f(x) = 3*theta*(a + b*x)*(theta*exp(-x*(a + b*x/2)) + 1)**2*exp(-x*(a + b*x/2))/((theta +
           1)**3 - 1)
    a in [0, inf), b in [0, inf), theta in [0, inf)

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
    shift,
    unless_swamped,
)
from symlife.runtime.standalone.evaluation import Formulas, evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import totals, warn_of_nan

DECLARATION = {
    'version': 1,
    'name': 'lfr_binomial',
    'baseline': {
        'name': 'lfr',
        'hazard': 'a + b*x',
        'parameters': {'a': '[0, inf)', 'b': '[0, inf)'},
    },
    'generator': {'name': 'binomial', 'formula': '(1 + theta)**3 - 1'},
    'order': 'min',
}
PARAMETERS = {'a': '[0, inf)', 'b': '[0, inf)', 'theta': '[0, inf)'}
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
    # The log of the density.
    t2 = shift(0.0, t1)
    t3 = -t2
    t3 = t2 + log_unless_extreme(np.exp(t3) + theta * np.exp(t1 + t3))
    t3 = 2.0 * t3
    t2 = -np.log(1.0 + theta + 0.3333333333333333 * np.square(theta)) + np.log(a + b * x) + t1 + t3
    return unless_swamped(t2, np.abs(t1) + np.abs(t3))


def _logcdf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = x * t1
    t3 = -t2
    # The log of the survival function.
    c1 = 0.3333333333333333 * np.square(theta)
    c2 = 1.0 + theta + c1
    c3 = -np.log(c2)
    t2 = -2.0 * t2
    t4 = shift(0.0, t3, t2)
    t5 = -t4
    t6 = np.exp(t5)
    t7 = np.exp(t3 + t5)
    t5 = c1 * np.exp(t2 + t5)
    t2 = t4 + log_unless_extreme(t6 + theta * t7 + t5)
    t8 = c3 + t3 + t2
    # The log of the survival function, or NaN where it has lost its digits.
    t2 = unless_swamped(t8, np.abs(t3) + np.abs(t2))
    # The log of the cdf.
    t8 = np.log(x)
    t1 = np.log(t1)
    t3 = np.where(t3 < -40.0, -(t8 + t1), log_exprel(t3))
    t7 = t4 + log_unless_extreme(t5 + c2 * t6 + (theta + c1) * t7)
    t1 = c3 + t8 + t1 + t3 + t7
    # The log of the cdf, or NaN where it has lost its digits.
    t7 = unless_swamped(t1, np.abs(t3) + np.abs(t7))
    # The log of the cdf, from the smaller tail.
    t7 = np.where(t2 < -0.6931471805599453, log1mexp(t2), np.where(t7 < -0.01, t7, np.nan))
    return t7


def _logsf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = x * t1
    t3 = -t2
    # The log of the cdf.
    c1 = 0.3333333333333333 * np.square(theta)
    c2 = 1.0 + theta + c1
    c3 = -np.log(c2)
    t4 = np.log(x)
    t1 = np.log(t1)
    t5 = np.where(t3 < -40.0, -(t4 + t1), log_exprel(t3))
    t2 = -2.0 * t2
    t6 = shift(0.0, t3, t2)
    t7 = -t6
    t2 = c1 * np.exp(t2 + t7)
    t8 = np.exp(t7)
    t7 = np.exp(t3 + t7)
    t9 = t6 + log_unless_extreme(t2 + c2 * t8 + (theta + c1) * t7)
    t1 = c3 + t4 + t1 + t5 + t9
    # The log of the cdf, or NaN where it has lost its digits.
    t9 = unless_swamped(t1, np.abs(t5) + np.abs(t9))
    # The log of the survival function.
    t2 = t6 + log_unless_extreme(t8 + theta * t7 + t2)
    t7 = c3 + t3 + t2
    # The log of the survival function, or NaN where it has lost its digits.
    t2 = unless_swamped(t7, np.abs(t3) + np.abs(t2))
    # The log of the survival function, from the smaller tail.
    t2 = np.where(t9 < -0.6931471805599453, log1mexp(t9), np.where(t2 < -0.01, t2, np.nan))
    return t2


def _loghazard(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = x * (a + 0.5 * b * x)
    t2 = -t1
    # The log of the hazard.
    t3 = shift(0.0, t2)
    t4 = -t3
    t4 = t3 + log_unless_extreme(np.exp(t4) + theta * np.exp(t2 + t4))
    t4 = 2.0 * t4
    t1 = -2.0 * t1
    t3 = shift(0.0, t2, t1)
    t5 = -t3
    t5 = np.exp(t5) + theta * np.exp(t2 + t5) + 0.3333333333333333 * np.square(theta) * np.exp(t1 + t5)
    t5 = -(t3 + log_unless_extreme(t5))
    t5 = unless_swamped(np.log(a + b * x) + t4 + t5, np.abs(t4) + np.abs(t5))
    return t5


def _latent_excess(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's survival function.
    t1 = np.exp(t1)
    return 12.0 * theta * (t1 / (6.0 + 6.0 * theta * t1))


def _latent_variance(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's survival function.
    t1 = np.exp(t1)
    # The count's variance, given a failure at x.
    t1 = 72.0 * theta * (t1 * (1 / np.square(6.0 + 6.0 * theta * t1)))
    return t1


def _censored_j(x, a, b, theta):
    return 0.0


def _censored_m(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = x * (a + 0.5 * b * x)
    t2 = -t1
    # The baseline's survival function.
    t2 = np.exp(t2)
    # E(M), for M units that survive a censoring time x.
    t1 = 3.0 + np.square(theta) * np.exp(-2.0 * t1) + 3.0 * theta * t2
    t2 = 0.08333333333333333 * (np.square(6.0 + 6.0 * theta * t2) / t1)
    return t2


def _censored_jj(x, a, b, theta):
    return 0.0


def _censored_jm(x, a, b, theta):
    return 0.0


def _censored_mm(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = x * (a + 0.5 * b * x)
    t2 = -t1
    # The baseline's survival function.
    t2 = np.exp(t2)
    # E(M(M - 1)), for M units that survive a censoring time x.
    t1 = 3.0 + np.square(theta) * np.exp(-2.0 * t1) + 3.0 * theta * t2
    return theta * (t2 * ((6.0 + 6.0 * theta * t2) / t1))


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = 2.0 * theta

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = a + b * x
        s1 = total(np.log(t1))
        t2 = x * (a + c1 * x)
        s2 = total(t2)
        t2 = -t2
        t3 = shift(0.0, t2)
        s3 = total(t3)
        t3 = -t3
        t2 = np.exp(t2 + t3)
        t3 = np.exp(t3) + theta * t2
        s4 = total(log_unless_extreme(t3))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        s5 = total(t1)
        t3 = 1 / t3
        t4 = t2 * t3
        t5 = x * (1.0 + c2 * t4)
        s6 = total(t5)
        t6 = x * t1
        s7 = total(t6)
        s8 = total(x, t5)
        s9 = total(t4)
        # Sums over the data, for the Hessian.
        t5 = x * t2
        t7 = t3 * t5
        t8 = t3 * t7
        s10 = total(t5, t8)
        s11 = total(x, t7)
        t5 = t1 * t1
        s12 = total(t5)
        t9 = x * x
        t10 = t2 * t9
        s13 = total(t10, t8)
        s14 = total(t9, t7)
        s15 = total(x, t5)
        s16 = total(t2, t8)
        s17 = total(t7)
        t7 = t3 * t10
        t8 = t3 * t7
        s18 = total(t10, t8)
        s19 = total(t9, t7)
        s20 = total(x, t1 * t6)
        s21 = total(t2, t8)
        s22 = total(t7)
        s23 = total(t2, t3 * t4)
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23] = rows(block)
    # The value, from the sums.
    c3 = 1.0 + theta + 0.3333333333333333 * np.square(theta)
    c4 = np.log(c3)
    # The gradient, from the sums.
    c5 = 1 / c3
    # The Hessian, from the sums.
    c6 = theta * theta
    c7 = 1.0 + 0.6666666666666666 * theta
    c8 = (c7 * (c7 * (c5 * c5)) - 0.6666666666666666 * c5) * s0 - 2.0 * s23
    # The size of the value's terms, from the sums.
    c9 = np.abs(c4) * np.abs(s0) + np.abs(s1) + np.abs(s2) + 2.0 * np.abs(s3) + 2.0 * np.abs(s4)
    return (
        -c4 * s0 + s1 - s2 + 2.0 * s3 + 2.0 * s4,
        s5 - s6,
        s7 - 0.5 * s8,
        (-c5 - 0.6666666666666666 * (theta * c5)) * s0 + 2.0 * s9,
        -2.0 * (c6 * s10) + 2.0 * (theta * s11) - s12,
        -c6 * s13 + theta * s14 - s15,
        2.0 * (theta * s16) - 2.0 * s17,
        -0.5 * (c6 * s18) + 0.5 * (theta * s19) - s20,
        theta * s21 - s22,
        c8,
        c9,
    )


def _logcdf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = np.square(theta)
    c3 = 0.3333333333333333 * c2
    c4 = 1.0 + theta + c3
    c5 = theta + c3
    c6 = -0.6666666666666666 * c2
    c7 = -c5
    c8 = -0.3333333333333333 * c2
    c9 = -0.5 * c5
    c10 = 0.6666666666666666 * theta
    c11 = 1.0 + c10

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = once(1, lambda: np.log(x))
        s1 = total(t1)
        t2 = a + c1 * x
        t3 = np.log(t2)
        s2 = total(t3)
        t4 = x * t2
        t5 = -t4
        t6 = t5 < -40.0
        s3 = total(np.where(t6, -(t1 + t3), log_exprel(t5)))
        t4 = -2.0 * t4
        t3 = shift(0.0, t5, t4)
        s4 = total(t3)
        t3 = -t3
        t4 = np.exp(t4 + t3)
        t1 = np.exp(t3)
        t3 = np.exp(t5 + t3)
        t7 = c3 * t4 + c4 * t1 + c5 * t3
        s5 = total(log_unless_extreme(t7))
        # Sums over the data, for the gradient.
        t2 = 1 / t2
        t8 = log_exprel_slope(t5)
        s6 = total(np.where(t6, -t2, -x * t8))
        t7 = 1 / t7
        t9 = t4 * t7
        t10 = t3 * t7
        t11 = t2 + x * (c6 * t9 + c7 * t10)
        s7 = total(t11)
        t12 = x * t2
        t13 = x * x
        s8 = total(np.where(t6, -0.5 * t12, -0.5 * (t13 * t8)))
        s9 = total(x, t11)
        s10 = total(t10)
        s11 = total(t1, t7)
        s12 = total(t9)
        # Sums over the data, for the Hessian.
        t9 = x * t4
        t10 = x * t3
        t11 = c6 * t9 + c7 * t10
        t8 = t7 * (t7 * t11)
        s13 = total(t11, t8)
        t10 = t7 * t10
        s14 = total(x, t10)
        t9 = t7 * t9
        s15 = total(x, t9)
        t11 = t2 * t2
        s16 = total(t11)
        t5 = log_exprel_curvature(t5)
        t14 = x * t5
        s17 = total(np.where(t6, t11, x * t14))
        t15 = t4 * t13
        t16 = t3 * t13
        t17 = c8 * t15 + c9 * t16
        s18 = total(t17, t8)
        s19 = total(t13, t10)
        s20 = total(t13, t9)
        t11 = x * t11
        s21 = total(np.where(t6, 0.5 * t11, 0.5 * (t13 * t14)))
        s22 = total(t11)
        t3 = c10 * t4 + c11 * t1 + c11 * t3
        s23 = total(t3, t8)
        s24 = total(t10)
        s25 = total(t9)
        t9 = t7 * (t7 * t17)
        s26 = total(t17, t9)
        t16 = t7 * t16
        s27 = total(t13, t16)
        t15 = t7 * t15
        s28 = total(t13, t15)
        t12 = x * (t2 * t12)
        s29 = total(np.where(t6, 0.25 * t12, 0.25 * (t13 * (t13 * t5))))
        s30 = total(t12)
        s31 = total(t3, t9)
        s32 = total(t16)
        s33 = total(t15)
        s34 = total(t3, t7 * (t7 * t3))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34] = rows(block)
    # The value, from the sums.
    c12 = np.log(c4)
    # The gradient, from the sums.
    c13 = 1 / c4
    c14 = (-c13 - 0.6666666666666666 * (theta * c13)) * s0 + c11 * s10 + c11 * s11 + 0.6666666666666666 * (theta * s12)
    # The Hessian, from the sums.
    c15 = s21 - s18 + 0.5 * (c5 * s19) + 0.6666666666666666 * (c2 * s20) - 0.5 * s22
    c16 = -s26 + 0.25 * (c5 * s27) + 0.3333333333333333 * (c2 * s28) + s29 - 0.25 * s30
    c17 = -s31 - 0.5 * (c11 * s32) - 0.6666666666666666 * (theta * s33)
    c18 = (c11 * (c11 * (c13 * c13)) - 0.6666666666666666 * c13) * s0 - s34 + 0.6666666666666666 * s10 + 0.6666666666666666 * s12 + 0.6666666666666666 * s11
    # The size of the value's terms, from the sums.
    c19 = np.abs(c12) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s4) + np.abs(s5)
    return (
        -c12 * s0 + s1 + s2 + s3 + s4 + s5,
        s6 + s7,
        s8 + 0.5 * s9,
        c14,
        s17 - s13 + c5 * s14 + 1.3333333333333333 * (c2 * s15) - s16,
        c15,
        -s23 - c11 * s24 - 1.3333333333333333 * (theta * s25),
        c16,
        c17,
        c18,
        c19,
    )


def _logsf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = np.square(theta)
    c3 = 0.3333333333333333 * c2
    c4 = -0.6666666666666666 * c2
    c5 = -theta
    c6 = -0.3333333333333333 * c2
    c7 = -0.5 * theta
    c8 = 0.6666666666666666 * theta

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = x * (a + c1 * x)
        s1 = total(t1)
        t2 = -t1
        t1 = -2.0 * t1
        t3 = shift(0.0, t2, t1)
        s2 = total(t3)
        t3 = -t3
        t2 = np.exp(t2 + t3)
        t1 = np.exp(t1 + t3)
        t3 = np.exp(t3) + theta * t2 + c3 * t1
        s3 = total(log_unless_extreme(t3))
        # Sums over the data, for the gradient.
        t3 = 1 / t3
        t4 = t1 * t3
        t5 = t2 * t3
        t6 = x * (c4 * t4 - (1.0 + theta * t5))
        s4 = total(t6)
        s5 = total(x, t6)
        s6 = total(t5)
        s7 = total(t4)
        # Sums over the data, for the Hessian.
        t4 = x * t1
        t5 = x * t2
        t6 = c4 * t4 + c5 * t5
        t7 = t3 * (t3 * t6)
        s8 = total(t6, t7)
        t4 = t4 * t3
        s9 = total(x, t4)
        t5 = t5 * t3
        s10 = total(x, t5)
        t6 = x * x
        t8 = t1 * t6
        t9 = t2 * t6
        t10 = c6 * t8 + c7 * t9
        s11 = total(t10, t7)
        s12 = total(t6, t4)
        s13 = total(t6, t5)
        t1 = t2 + c8 * t1
        s14 = total(t1, t7)
        s15 = total(t4)
        s16 = total(t5)
        t5 = t3 * (t3 * t10)
        s17 = total(t10, t5)
        t8 = t8 * t3
        s18 = total(t6, t8)
        t9 = t9 * t3
        s19 = total(t6, t9)
        s20 = total(t1, t5)
        s21 = total(t8)
        s22 = total(t9)
        s23 = total(t1, t3 * (t3 * t1))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23] = rows(block)
    # The value, from the sums.
    c9 = 1.0 + theta + c3
    c10 = np.log(c9)
    # The gradient, from the sums.
    c11 = 1 / c9
    c12 = s6 + (-c11 - 0.6666666666666666 * (theta * c11)) * s0 + 0.6666666666666666 * (theta * s7)
    # The Hessian, from the sums.
    c13 = -s17 + 0.3333333333333333 * (c2 * s18) + 0.25 * (theta * s19)
    c14 = 1.0 + c8
    c15 = (c14 * (c14 * (c11 * c11)) - 0.6666666666666666 * c11) * s0 - s23 + 0.6666666666666666 * s7
    # The size of the value's terms, from the sums.
    c16 = np.abs(c10) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        -c10 * s0 + s2 + s3 - s1,
        s4,
        0.5 * s5,
        c12,
        -s8 + 1.3333333333333333 * (c2 * s9) + theta * s10,
        -s11 + 0.6666666666666666 * (c2 * s12) + 0.5 * (theta * s13),
        -s16 - s14 - 1.3333333333333333 * (theta * s15),
        c13,
        -s20 - 0.5 * s22 - 0.6666666666666666 * (theta * s21),
        c15,
        c16,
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
    c2 = np.log(theta)
    # The gradient, from the sums.
    c3 = 1 / theta
    return (
        s1 - s2 + c2 * s0,
        s3 - s4,
        s5 - 0.5 * s6,
        s0 * c3,
        -s7,
        -s8,
        0.0,
        -s9,
        0.0,
        -s0 * (c3 * c3),
        np.abs(s1) + np.abs(s2) + np.abs(s0) * np.abs(c2),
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
    c2 = np.log(theta)
    # The gradient, from the sums.
    c3 = 1 / theta
    # The size of the value's terms, from the sums.
    c4 = np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s0) * np.abs(c2)
    return (
        s1 + s2 + s3 + c2 * s0,
        s4 + s5,
        s7 + 0.5 * s6,
        s0 * c3,
        s9 - s8,
        s10 - 0.5 * s11,
        0.0,
        s12 - 0.25 * s13,
        0.0,
        -s0 * (c3 * c3),
        c4,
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
    c2 = np.log(theta)
    # The gradient, from the sums.
    c3 = 1 / theta
    return (
        -s1 + c2 * s0,
        -s2,
        -0.5 * s3,
        s0 * c3,
        0.0,
        0.0,
        0.0,
        0.0,
        0.0,
        -s0 * (c3 * c3),
        np.abs(s1) + np.abs(s0) * np.abs(c2),
    )


def _complete_norm_kernel(rows, a, b, theta):
    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        return [s0]

    [s0] = rows(block)
    # The value, from the sums.
    c1 = 1.0 + theta + 0.3333333333333333 * np.square(theta)
    c2 = np.log(c1)
    c3 = np.log(theta)
    # The gradient, from the sums.
    c4 = 1 / c1
    c5 = 1 / theta
    # The Hessian, from the sums.
    c6 = 1.0 + 0.6666666666666666 * theta
    c7 = s0 * (c6 * (c6 * (c4 * c4)) - 0.6666666666666666 * c4 + c5 * c5)
    return (
        (-c2 - c3 - 1.0986122886681098) * s0,
        0.0,
        0.0,
        s0 * (-c4 - 0.6666666666666666 * (theta * c4) - c5),
        0.0,
        0.0,
        0.0,
        0.0,
        0.0,
        c7,
        np.abs(s0) * (np.abs(c2) + np.abs(c3) + 1.0986122886681098),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = 3 * theta * (1 + theta * t1) ** 2 * (-1 + (1 + theta) ** 3) ** -1 * (a + b * x) * t1
    return t2


def _exact_logcdf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(-1, (1 + theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))) ** 3)
    return mp.added(1, -(-1 + (1 + theta) ** 3) ** -1 * t1)


def _exact_logsf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(-1, (1 + theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))) ** 3)
    return (-1 + (1 + theta) ** 3) ** -1 * t1


def _exact_loghazard(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = (1 + theta * t1)
    t3 = 3 * theta * t2 ** 2 * mp.added(-1, t2 ** 3) ** -1 * (a + b * x) * t1
    return t3


def _exact_latent_excess(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = mp.mpf(1) / 3 * theta * (1 + theta * t1) ** -2 * (6 + 6 * theta * t1) * t1
    return t2


def _exact_latent_variance(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    return 2 * theta * (1 + theta * t1) ** -2 * t1


def _exact_censored_j(mp, x, a, b, theta):
    return 0


def _exact_censored_m(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = (1 + theta * t1)
    return 3 * theta * t2 ** 2 * mp.added(-1, t2 ** 3) ** -1 * t1


def _exact_censored_jj(mp, x, a, b, theta):
    return 0


def _exact_censored_jm(mp, x, a, b, theta):
    return 0


def _exact_censored_mm(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (a + mp.mpf(1) / 2 * b * x)
    t2 = mp.exp(-x * t1)
    t3 = theta ** 2 * mp.added(-1, (1 + theta * t2) ** 3) ** -1 * (6 + 6 * theta * t2) * mp.exp(-2 * x * t1)
    return t3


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
    return (-1 + (1 + theta) ** 3) ** -1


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
