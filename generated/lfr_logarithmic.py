"""A lifetime distribution, as DECLARATION states it.

    S(x) = log(-theta*exp(-x*(a + b*x/2)) + 1)/log(1 - theta)
    f(x) = -theta*(a + b*x)*exp(-x*(a + b*x/2))/((-theta*exp(-x*(a + b*x/2)) + 1)*log(1 -
           theta))
    a in [0, inf), b in [0, inf), theta in [0, 1)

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
    'name': 'lfr_logarithmic',
    'baseline': {
        'name': 'lfr',
        'hazard': 'a + b*x',
        'parameters': {'a': '[0, inf)', 'b': '[0, inf)'},
    },
    'generator': {'name': 'logarithmic', 'formula': '-log(1 - theta)'},
    'order': 'min',
}
PARAMETERS = {'a': '[0, inf)', 'b': '[0, inf)', 'theta': '[0, 1)'}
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
    c1 = -theta
    c2 = 1.0 + c1
    c3 = np.log(c2)
    c4 = log_exprel(np.where(np.abs(c3) < 0.4, np.log1p(c1), c3))
    t3 = c4 + np.log(a + b * x) + t1 - log_unless_extreme(t2 + c2 * t3)
    return unless_swamped(t3, np.abs(c4) + np.abs(t1))


def _logcdf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = -x * t1
    # The baseline's cdf.
    t3 = np.expm1(t2)
    t4 = -t3
    # The baseline's survival function.
    t5 = np.exp(t2)
    # The log of the survival function.
    c1 = -theta
    c2 = 1.0 + c1
    c3 = np.log(c2)
    c4 = log_exprel(np.where(np.abs(c3) < 0.4, np.log1p(c1), c3))
    t4 = t4 + c2 * t5
    t6 = log_unless_extreme(t4)
    t5 = log_exprel(np.where(np.abs(t6) < 0.4, np.log1p(c1 * t5), t6))
    t5 = -t5
    t7 = c4 + t2 + t5
    # The log of the survival function, or NaN where it has lost its digits.
    c5 = np.abs(c4)
    t5 = unless_swamped(t7, c5 + np.abs(t2) + np.abs(t5))
    # The log of the cdf.
    t7 = np.log(x)
    t1 = np.log(t1)
    t2 = np.where(t2 < -40.0, -(t7 + t1), log_exprel(t2))
    t6 = -t6
    t8 = c3 + t6
    t8 = log_exprel(np.where(np.abs(t8) < 0.4, np.log1p(theta * (t3 / t4)), t8))
    t8 = -t8
    t6 = c4 + t7 + t1 + t2 + t6 + t8
    # The log of the cdf, or NaN where it has lost its digits.
    t8 = unless_swamped(t6, c5 + np.abs(t2) + np.abs(t8))
    # The log of the cdf, from the smaller tail.
    t8 = np.where(t5 < -0.6931471805599453, log1mexp(t5), np.where(t8 < -0.01, t8, np.nan))
    return t8


def _logsf(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = a + 0.5 * b * x
    t2 = -x * t1
    # The baseline's cdf.
    t3 = np.expm1(t2)
    t4 = -t3
    # The baseline's survival function.
    t5 = np.exp(t2)
    # The log of the cdf.
    c1 = -theta
    c2 = 1.0 + c1
    c3 = np.log(c2)
    c4 = log_exprel(np.where(np.abs(c3) < 0.4, np.log1p(c1), c3))
    t6 = np.log(x)
    t1 = np.log(t1)
    t7 = np.where(t2 < -40.0, -(t6 + t1), log_exprel(t2))
    t4 = t4 + c2 * t5
    t8 = log_unless_extreme(t4)
    t9 = -t8
    t10 = c3 + t9
    t10 = np.where(np.abs(t10) < 0.4, np.log1p(theta * (t3 / t4)), t10)
    t10 = -log_exprel(t10)
    t9 = c4 + t6 + t1 + t7 + t9 + t10
    # The log of the cdf, or NaN where it has lost its digits.
    c5 = np.abs(c4)
    t10 = unless_swamped(t9, c5 + np.abs(t7) + np.abs(t10))
    # The log of the survival function.
    t8 = log_exprel(np.where(np.abs(t8) < 0.4, np.log1p(c1 * t5), t8))
    t8 = -t8
    t5 = c4 + t2 + t8
    # The log of the survival function, or NaN where it has lost its digits.
    t8 = unless_swamped(t5, c5 + np.abs(t2) + np.abs(t8))
    # The log of the survival function, from the smaller tail.
    t8 = np.where(t10 < -0.6931471805599453, log1mexp(t10), np.where(t8 < -0.01, t8, np.nan))
    return t8


def _loghazard(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t1 = np.exp(t1)
    # The log of the hazard.
    c1 = -theta
    t2 = log_unless_extreme(t2 + (1.0 + c1) * t1)
    t1 = log_exprel(np.where(np.abs(t2) < 0.4, np.log1p(c1 * t1), t2))
    return unless_swamped(np.log(a + b * x) + t1 - t2, np.abs(t1))


def _latent_excess(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = -np.expm1(t1)
    return theta * (t2 / (t1 + (1.0 - theta) * t2))


def _latent_variance(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's survival function.
    t2 = np.exp(t1)
    # The baseline's cdf.
    t1 = -np.expm1(t1)
    return theta * (t2 * np.square(1 / (t1 + (1.0 - theta) * t2)))


def _censored_j(x, a, b, theta):
    return 0.0


def _censored_m(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t1 = np.exp(t1)
    # E(M), for M units that survive a censoring time x.
    c1 = -theta
    t2 = t2 + (1.0 + c1) * t1
    t3 = log_unless_extreme(t2)
    t3 = log_exprel(np.where(np.abs(t3) < 0.4, np.log1p(c1 * t1), t3))
    return np.exp(t3) / t2


def _censored_jj(x, a, b, theta):
    return 0.0


def _censored_jm(x, a, b, theta):
    return 0.0


def _censored_mm(x, a, b, theta):
    # The log of the baseline's survival function.
    t1 = -x * (a + 0.5 * b * x)
    # The baseline's cdf.
    t2 = -np.expm1(t1)
    # The baseline's survival function.
    t3 = np.exp(t1)
    # E(M(M - 1)), for M units that survive a censoring time x.
    c1 = -theta
    t2 = t2 + (1.0 + c1) * t3
    t4 = log_unless_extreme(t2)
    t4 = log_exprel(np.where(np.abs(t4) < 0.4, np.log1p(c1 * t3), t4))
    return theta * (np.square(1 / t2) * np.exp(t1 + t4))


# The fused kernels. ``rows`` runs ``block`` over the data, ``total`` sums a product, and ``once``
# keeps a function of the data alone. Each returns the value, the gradient, the Hessian's upper
# triangle by rows, and the size of the value's terms.
def _logpdf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = -theta
    c3 = 1.0 + c2
    c4 = 1.0 - c3

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = a + b * x
        s1 = total(np.log(t1))
        t2 = x * (a + c1 * x)
        s2 = total(t2)
        t2 = -t2
        t3 = np.exp(t2)
        t2 = -np.expm1(t2) + c3 * t3
        s3 = total(log_unless_extreme(t2))
        # Sums over the data, for the gradient.
        t1 = 1 / t1
        s4 = total(t1)
        t2 = 1 / t2
        t4 = t3 * t2
        t5 = x * (1.0 + c4 * t4)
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
    c5 = np.log(c3)
    c6 = np.where(np.abs(c5) < 0.4, np.log1p(c2), c5)
    c7 = log_exprel(c6)
    # The gradient, from the sums.
    c8 = log_exprel_slope(c6)
    c9 = 1 / c3
    # The Hessian, from the sums.
    c10 = 0.5 - 0.5 * c3
    c11 = s22 + (c9 * (c9 * log_exprel_curvature(c6)) - c8 * (c9 * c9)) * s0
    # The size of the value's terms, from the sums.
    c12 = np.abs(c7) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3)
    return (
        c7 * s0 + s1 - s2 - s3,
        s4 - s5,
        s6 - 0.5 * s7,
        s8 - c8 * c9 * s0,
        c4 * c4 * s9 - s10 + c4 * s11,
        c4 * c10 * s12 - s13 + c10 * s14,
        -c4 * s15 - s16,
        c10 * c10 * s17 - s18 + (-0.25 * c3 + 0.25) * s19,
        -c10 * s20 - 0.5 * s21,
        c11,
        c12,
    )


def _logcdf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = -theta
    c3 = 1.0 + c2
    c4 = np.log(c3)
    c5 = 1.0 - c3
    c6 = -c5
    c7 = 0.5 - 0.5 * c3
    c8 = -c7
    c9 = 1 / c3
    c10 = -c9
    c11 = -theta * theta
    c12 = theta * c5
    c13 = 2.0 * (c5 * c12)
    c14 = theta * c3
    c15 = -c14
    c16 = c5 * c5
    c17 = 0.5 * c12
    c18 = theta * c7
    c19 = 2.0 * (c7 * c12)
    c20 = -0.5 * c14
    c21 = c5 * c7
    c22 = -2.0 * c12
    c23 = 0.5 * c18
    c24 = 2.0 * (c7 * c18)
    c25 = -0.25 * c14
    c26 = c7 * c7
    c27 = -0.25 * c3 + 0.25
    c28 = -0.5 * theta
    c29 = -2.0 * c18
    c30 = 2.0 * theta
    c31 = c9 * c9
    c32 = -c31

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
        t3 = np.expm1(t4)
        t1 = np.exp(t4)
        t6 = -t3 + c3 * t1
        t7 = log_unless_extreme(t6)
        s4 = total(t7)
        t7 = c4 - t7
        t8 = np.abs(t7) < 0.4
        t6 = 1 / t6
        t9 = t3 * t6
        t10 = theta * t9
        t7 = np.where(t8, np.log1p(t10), t7)
        s5 = total(log_exprel(t7))
        # Sums over the data, for the gradient.
        t2 = 1 / t2
        t11 = log_exprel_slope(t4)
        s6 = total(np.where(t5, -t2, -x * t11))
        t12 = log_exprel_slope(t7)
        t10 = 1 / (1.0 + t10)
        t13 = x * t1
        t14 = t6 * t13
        t15 = -t14
        t16 = t6 * t14
        t17 = t15 + c6 * (t3 * t16)
        t18 = t10 * t17
        t19 = np.where(t8, theta * t18, c6 * t14)
        s7 = total(t12, t19)
        t20 = t1 * t6
        t21 = t2 + c6 * (x * t20)
        s8 = total(t21)
        t22 = x * t2
        t23 = x * x
        s9 = total(np.where(t5, -0.5 * t22, -0.5 * (t23 * t11)))
        t11 = t1 * t23
        t24 = t6 * t11
        t25 = -0.5 * t24
        t26 = t6 * t24
        t27 = t25 + c8 * (t3 * t26)
        t28 = t10 * t27
        t29 = np.where(t8, theta * t28, c8 * t24)
        s10 = total(t12, t29)
        s11 = total(x, t21)
        s12 = total(t20)
        t21 = t6 * t20
        t30 = t3 * t21
        t9 = t9 + theta * t30
        t31 = t10 * t9
        t20 = np.where(t8, t31, c10 + t20)
        s13 = total(t12, t20)
        # Sums over the data, for the Hessian.
        t32 = t13 * t16
        s14 = total(t32)
        t33 = x * t14
        s15 = total(t33)
        t7 = log_exprel_curvature(t7)
        t34 = t19 * t7
        s16 = total(t19, t34)
        t19 = t10 * t18
        t35 = t16 * t10
        t36 = t13 * t10
        t3 = t3 * t10
        t37 = t3 * (t6 * t16)
        t38 = t3 * (t6 * t6)
        t39 = t13 * t38
        t40 = theta * (t6 * t10) + theta * t38
        t41 = t13 * t40
        t13 = c11 * (t17 * t19) + c12 * (t13 * t35) + c12 * (t16 * t36) + c13 * (t13 * t37) + c15 * (x * t39) + x * t41
        s17 = total(t12, np.where(t8, t13, c16 * t32 + c5 * t33))
        t33 = t2 * t2
        s18 = total(t33)
        t4 = log_exprel_curvature(t4)
        t32 = x * t4
        s19 = total(np.where(t5, t33, x * t32))
        t13 = t11 * t16
        s20 = total(t13)
        t17 = t23 * t14
        s21 = total(t17)
        s22 = total(t29, t34)
        t41 = c11 * (t27 * t19) + c17 * (t11 * t35) + c18 * (t26 * t36) + c19 * (t11 * t37) + c20 * (t23 * t39) + 0.5 * (t23 * t41)
        s23 = total(t12, np.where(t8, t41, c21 * t13 + c7 * t17))
        t33 = x * t33
        s24 = total(np.where(t5, 0.5 * t33, 0.5 * (t23 * t32)))
        s25 = total(t33)
        t16 = t1 * t16
        s26 = total(t16)
        s27 = total(t14)
        s28 = total(t20, t34)
        t39 = t18 + c2 * (t9 * t19) + c2 * (t21 * t36) + c22 * (t1 * t37) + c2 * t39
        s29 = total(t12, np.where(t8, t39, c6 * t16 + t15))
        t15 = t11 * t26
        s30 = total(t15)
        t16 = t23 * t24
        s31 = total(t16)
        t39 = t29 * t7
        s32 = total(t29, t39)
        t29 = t10 * t28
        t37 = t11 * t10
        t36 = t3 * (t6 * t26)
        t38 = t11 * t38
        t40 = c11 * (t27 * t29) + c23 * (t11 * (t26 * t10)) + c23 * (t26 * t37) + c24 * (t11 * t36) + c25 * (t23 * t38) + 0.25 * (t23 * (t11 * t40))
        s33 = total(t12, np.where(t8, t40, c26 * t15 + c27 * t16))
        t22 = x * (t2 * t22)
        s34 = total(np.where(t5, 0.25 * t22, 0.25 * (t23 * (t23 * t4))))
        s35 = total(t22)
        t26 = t1 * t26
        s36 = total(t26)
        s37 = total(t24)
        s38 = total(t20, t39)
        t38 = t28 + c2 * (t9 * t29) + c28 * (t21 * t37) + c29 * (t1 * t36) + c28 * t38
        s39 = total(t12, np.where(t8, t38, c8 * t26 + t25))
        t25 = t1 * t21
        s40 = total(t25)
        s41 = total(t20, t20 * t7)
        t30 = -t9 * (t10 * t31) + c30 * (t1 * (t3 * (t6 * t21))) + 2.0 * (t10 * t30)
        s42 = total(t12, np.where(t8, t30, c32 + t25))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40, s41, s42]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20, s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40, s41, s42] = rows(block)
    # The value, from the sums.
    c33 = np.where(np.abs(c4) < 0.4, np.log1p(c2), c4)
    c34 = log_exprel(c33)
    # The gradient, from the sums.
    c35 = log_exprel_slope(c33)
    # The Hessian, from the sums.
    c36 = (c9 * (c9 * log_exprel_curvature(c33)) - c35 * c31) * s0 + s40 - s41 - s42
    # The size of the value's terms, from the sums.
    c37 = np.abs(c34) * np.abs(s0) + np.abs(s1) + np.abs(s2) + np.abs(s3) + np.abs(s4) + np.abs(s5)
    return (
        c34 * s0 + s1 + s2 + s3 - s5 - s4,
        s6 + s8 - s7,
        s9 - s10 + 0.5 * s11,
        -c35 * c9 * s0 + s12 - s13,
        c5 * s15 - s16 - s18 + s19 + c16 * s14 - s17,
        c21 * s20 + c7 * s21 - s22 - s23 + s24 - 0.5 * s25,
        -c5 * s26 - s27 - s28 - s29,
        c26 * s30 + c27 * s31 - s32 - s33 + s34 - 0.25 * s35,
        -c7 * s36 - 0.5 * s37 - s38 - s39,
        c36,
        c37,
    )


def _logsf_kernel(rows, a, b, theta):
    # What the sums need of the parameters alone.
    c1 = 0.5 * b
    c2 = -theta
    c3 = 1.0 + c2
    c4 = 1.0 - c3
    c5 = 0.5 * theta
    c6 = 0.5 - 0.5 * c3
    c7 = theta * theta
    c8 = -c7
    c9 = -c4 * c4
    c10 = -1.0 + c3
    c11 = -0.5 * c7
    c12 = -0.5 * theta
    c13 = -c4 * c6
    c14 = -0.5 + 0.5 * c3
    c15 = -0.25 * c7
    c16 = -0.25 * theta
    c17 = -c6 * c6
    c18 = -0.25 + 0.25 * c3

    def block(x, total, once):
        # Sums over the data, for the value.
        s0 = total()
        t1 = x * (a + c1 * x)
        s1 = total(t1)
        t1 = -t1
        t2 = np.exp(t1)
        t1 = -np.expm1(t1) + c3 * t2
        t3 = log_unless_extreme(t1)
        t4 = np.abs(t3) < 0.4
        t5 = c2 * t2
        t3 = np.where(t4, np.log1p(t5), t3)
        s2 = total(log_exprel(t3))
        # Sums over the data, for the gradient.
        s3 = total(x)
        t6 = log_exprel_slope(t3)
        t7 = x * t2
        t5 = 1 / (1.0 + t5)
        t8 = t7 * t5
        t1 = 1 / t1
        t9 = t1 * t7
        t10 = np.where(t4, theta * t8, c4 * t9)
        s4 = total(t6, t10)
        t11 = x * x
        s5 = total(t11)
        t12 = t2 * t11
        t13 = t12 * t5
        t14 = t1 * t12
        t15 = np.where(t4, c5 * t13, c6 * t14)
        s6 = total(t6, t15)
        t16 = t2 * t5
        t17 = t2 * t1
        t18 = np.where(t4, -t16, -t17)
        s7 = total(t6, t18)
        # Sums over the data, for the Hessian.
        t3 = log_exprel_curvature(t3)
        t19 = t10 * t3
        s8 = total(t10, t19)
        t10 = t5 * t8
        t20 = t1 * t9
        t7 = np.where(t4, c8 * (t7 * t10) + c2 * (x * t8), c9 * (t7 * t20) + c10 * (x * t9))
        s9 = total(t6, t7)
        s10 = total(t15, t19)
        t7 = np.where(t4, c11 * (t12 * t10) + c12 * (t11 * t8), c13 * (t12 * t20) + c14 * (t11 * t9))
        s11 = total(t6, t7)
        s12 = total(t18, t19)
        s13 = total(t6, np.where(t4, t8 + theta * (t2 * t10), t9 + c4 * (t2 * t20)))
        t20 = t15 * t3
        s14 = total(t15, t20)
        t15 = t5 * t13
        t9 = t1 * t14
        t11 = np.where(t4, c15 * (t12 * t15) + c16 * (t11 * t13), c17 * (t12 * t9) + c18 * (t11 * t14))
        s15 = total(t6, t11)
        s16 = total(t18, t20)
        t9 = np.where(t4, c5 * (t2 * t15) + 0.5 * t13, 0.5 * t14 + c6 * (t2 * t9))
        s17 = total(t6, t9)
        s18 = total(t18, t18 * t3)
        s19 = total(t6, np.where(t4, -t2 * (t5 * t16), -t2 * (t1 * t17)))
        return [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19]

    [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19] = rows(block)
    # The value, from the sums.
    c19 = np.log(c3)
    c20 = np.where(np.abs(c19) < 0.4, np.log1p(c2), c19)
    c21 = log_exprel(c20)
    # The gradient, from the sums.
    c22 = log_exprel_slope(c20)
    c23 = 1 / c3
    # The Hessian, from the sums.
    c24 = (c23 * (c23 * log_exprel_curvature(c20)) - c22 * (c23 * c23)) * s0
    return (
        c21 * s0 - s2 - s1,
        -s3 - s4,
        -0.5 * s5 - s6,
        -c22 * c23 * s0 - s7,
        -s8 - s9,
        -s10 - s11,
        -s13 - s12,
        -s14 - s15,
        -s16 - s17,
        -s18 + c24 - s19,
        np.abs(c21) * np.abs(s0) + np.abs(s1) + np.abs(s2),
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
    c1 = -theta
    c2 = 1.0 + c1
    c3 = np.log(c2)
    c4 = np.where(np.abs(c3) < 0.4, np.log1p(c1), c3)
    c5 = log_exprel(c4)
    c6 = np.log(theta)
    # The gradient, from the sums.
    c7 = log_exprel_slope(c4)
    c8 = 1 / c2
    c9 = 1 / theta
    # The Hessian, from the sums.
    c10 = c8 * (c8 * log_exprel_curvature(c4)) - c7 * (c8 * c8) + c9 * c9
    return (
        (c5 - c6) * s0,
        0.0,
        0.0,
        s0 * (-c7 * c8 - c9),
        0.0,
        0.0,
        0.0,
        0.0,
        0.0,
        s0 * c10,
        np.abs(s0) * (np.abs(c5) + np.abs(c6)),
    )


# The exact formulas, which mpmath computes at any point where the stabilised ones give NaN.
def _exact_logpdf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = -theta * mp.added(1, -theta * t1) ** -1 * mp.log(1 - theta) ** -1 * (a + b * x) * t1
    return t2


def _exact_logcdf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x)))
    return mp.added(1, -mp.log(1 - theta) ** -1 * mp.log(t1))


def _exact_logsf(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.added(1, -theta * mp.exp(-x * (a + mp.mpf(1) / 2 * b * x)))
    return mp.log(1 - theta) ** -1 * mp.log(t1)


def _exact_loghazard(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = mp.added(1, -theta * t1)
    return -theta * t2 ** -1 * mp.log(t2) ** -1 * (a + b * x) * t1


def _exact_latent_excess(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    return theta * mp.added(1, -theta * t1) ** -1 * t1


def _exact_latent_variance(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    return theta * mp.added(1, -theta * t1) ** -2 * t1


def _exact_censored_j(mp, x, a, b, theta):
    return 0


def _exact_censored_m(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = mp.exp(-x * (a + mp.mpf(1) / 2 * b * x))
    t2 = mp.added(1, -theta * t1)
    return -theta * t2 ** -1 * mp.log(t2) ** -1 * t1


def _exact_censored_jj(mp, x, a, b, theta):
    return 0


def _exact_censored_jm(mp, x, a, b, theta):
    return 0


def _exact_censored_mm(mp, x, a, b, theta):
    # The parts of the formula that are long, or are used twice.
    t1 = (a + mp.mpf(1) / 2 * b * x)
    t2 = mp.added(1, -theta * mp.exp(-x * t1))
    t3 = -theta ** 2 * t2 ** -2 * mp.log(t2) ** -1 * mp.exp(-2 * x * t1)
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
    return -mp.log(1 - theta) ** -1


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
