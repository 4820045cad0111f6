"""The benchmark's families, written out for other tools. Each fit returns its log-likelihood.

Every peer starts at the true parameters, which symlife is not told.
"""

import autograd.numpy as anp
import jax
import jax.numpy as jnp
import lifelines
import numpy as np
import surpyval
from scipy import optimize, stats

jax.config.update("jax_enable_x64", True)

TRUTHS = {"LP": (0.5, 2.0), "LFRG": (0.3, 0.3, 0.5), "NHL": (0.5, 1.0, 0.4)}
BOUNDS = {"LP": [(0, None)] * 2, "LFRG": [(0, None), (0, None), (None, 1)], "NHL": [(0, None)] * 3}


def cumulative_hazard(name, xp, x, params):
    if name == "LP":
        theta, lam = params
        unit = (1 + theta * x / (1 + theta)) * xp.exp(-theta * x)
        return xp.log(xp.expm1(lam)) - xp.log(xp.expm1(lam * unit))
    if name == "LFRG":
        a, b, theta = params
        unit = a * x + b * x**2 / 2
        return unit + xp.log1p(-theta * xp.exp(-unit)) - xp.log1p(-theta)
    alpha, lam, gamma = params
    return (1 + lam * x) ** alpha - 1 + gamma * x - xp.log1p(gamma * x / (1 + gamma))


def log_density(name, x, params):
    if name == "LP":
        theta, lam = params
        unit = (1 + theta * x / (1 + theta)) * jnp.exp(-theta * x)
        constant = jnp.log(lam * theta**2 / ((1 + theta) * jnp.expm1(lam)))
        return constant + jnp.log1p(x) - theta * x + lam * unit
    if name == "LFRG":
        a, b, theta = params
        unit = a * x + b * x**2 / 2
        return jnp.log((1 - theta) * (a + b * x)) - unit - 2 * jnp.log1p(-theta * jnp.exp(-unit))
    alpha, lam, gamma = params
    hazard = alpha * lam * (1 + lam * x) ** (alpha - 1) + gamma**2 * (1 + x) / (
        1 + gamma + gamma * x
    )
    return jnp.log(hazard) - cumulative_hazard(name, jnp, x, params)


def with_surpyval(name):
    labels = [f"p{i}_" for i in range(len(TRUTHS[name]))]
    law = surpyval.CustomDistribution(
        name, lambda x, *p: cumulative_hazard(name, anp, x, p), labels, BOUNDS[name], (0, np.inf)
    )
    return lambda times: -law.fit(times, init=list(TRUTHS[name])).neg_ll()


def with_lifelines(name):
    class Fitter(lifelines.fitters.ParametricUnivariateFitter):
        _fitted_parameter_names = tuple(f"p{i}_" for i in range(len(TRUTHS[name])))
        _bounds = BOUNDS[name]

        def _cumulative_hazard(self, params, times):
            return cumulative_hazard(name, anp, times, list(params))

    start = np.array(TRUTHS[name])
    # A short timeline spares it the survival curve at every time.
    return lambda times: Fitter().fit(times, initial_point=start, timeline=[1.0]).log_likelihood_


def with_jax(name):
    flipped = np.array([upper is not None for _, upper in BOUNDS[name]])

    def loss(z, times):
        return -log_density(name, times, jnp.where(flipped, 1 - jnp.exp(z), jnp.exp(z))).sum()

    both, hessian = jax.jit(jax.value_and_grad(loss)), jax.jit(jax.hessian(loss))
    start = np.log(np.where(flipped, 1 - np.array(TRUTHS[name]), TRUTHS[name]))

    def fit(times):
        times = jnp.asarray(times)
        found = optimize.minimize(
            lambda z: tuple(map(np.asarray, both(z, times))),
            start,
            jac=True,
            hess=lambda z: np.asarray(hessian(z, times)),
            method="trust-exact",
        )
        np.linalg.pinv(found.hess)
        return -float(found.fun)

    return fit


def censored_weibull(times, event):
    def by_scipy():
        data = stats.CensoredData.right_censored(times, ~event)
        law = stats.weibull_min(*stats.weibull_min.fit(data, 1.5, floc=0, scale=2.0))
        return law.logpdf(times[event]).sum() + law.logsf(times[~event]).sum()

    return {
        "SurPyval": lambda: -surpyval.Weibull.fit(times, c=1 - event.astype(int)).neg_ll(),
        "lifelines": lambda: (
            lifelines.WeibullFitter().fit(times, event, timeline=[1.0]).log_likelihood_
        ),
        "SciPy": by_scipy,
    }
