"""The benchmark's families, written out for other tools. Each fit returns its log-likelihood.

A custom distribution starts at the true parameters, which symlife is not told.
"""

import math
import subprocess

import autograd.numpy as anp
import jax
import jax.numpy as jnp
import lifelines
import numpy as np
import surpyval
import sympy as sp
from scipy import optimize, stats

jax.config.update("jax_enable_x64", True)

BOUNDS = {"LP": [(0, None)] * 2, "LFRG": [(0, None), (0, None), (None, 1)], "NHL": [(0, None)] * 3}
# Its clock counts milliseconds, so it times several fits at once.
SURVREG = """
library(survival); input <- file("stdin", "r"); law <- commandArgs(TRUE)[1]
while (length(line <- readLines(input, 1))) {
  rows <- matrix(scan(text = line, quiet = TRUE), ncol = 2); t <- rows[, 1]; dead <- rows[, 2]
  spent <- system.time(for (i in 1:20) fit <- survreg(Surv(t, dead) ~ 1, dist = law), FALSE)
  writeLines(paste(sum(spent[1:2]) / 20, fit$loglik[2])); flush(stdout())
}
"""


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


def with_surpyval(name, truth):
    labels = [f"p{i}_" for i in range(len(truth))]
    law = surpyval.CustomDistribution(
        name, lambda x, *p: cumulative_hazard(name, anp, x, p), labels, BOUNDS[name], (0, np.inf)
    )
    return lambda times: -law.fit(times, init=list(truth)).neg_ll()


def with_lifelines(name, truth):
    class Fitter(lifelines.fitters.ParametricUnivariateFitter):
        _fitted_parameter_names = tuple(f"p{i}_" for i in range(len(truth)))
        _bounds = BOUNDS[name]

        def _cumulative_hazard(self, params, times):
            return cumulative_hazard(name, anp, times, list(params))

    start = np.array(truth)
    # A short timeline spares it the survival curve at every time.
    return lambda times: Fitter().fit(times, initial_point=start, timeline=[1.0]).log_likelihood_


def with_jax(name, truth, size):
    flipped = np.array([upper is not None for _, upper in BOUNDS[name]])

    def loss(z, times):
        return -log_density(name, times, jnp.where(flipped, 1 - jnp.exp(z), jnp.exp(z))).sum()

    both, hessian = jax.jit(jax.value_and_grad(loss)), jax.jit(jax.hessian(loss))
    start = np.log(np.where(flipped, 1 - np.array(truth), truth))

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

    both(start, jnp.ones(size)), hessian(start, jnp.ones(size))  # compiles for this size
    return fit


def with_lambdify(model, times):
    """The textbook log density, score and Hessian."""
    symbolic = model.symbolic
    symbols, logpdf = list(symbolic.symbols.values()), sp.log(symbolic.pdf)
    score = [logpdf.diff(symbol) for symbol in symbols]
    entries = [logpdf, *score, *(g.diff(s) for i, g in enumerate(score) for s in symbols[i:])]
    plain = sp.lambdify([symbolic.x, *symbols], entries, cse=True)
    return lambda params: np.array([np.sum(entry) for entry in plain(times, *params)])[0]


def with_rv_continuous(name, truth):
    class Generic(stats.rv_continuous):
        def _cdf(self, x):
            return -np.expm1(-cumulative_hazard(name, np, x, truth))

    return Generic(a=0)


def built_in(name):
    law = {"weibull": surpyval.Weibull, "lognormal": surpyval.LogNormal, "gamma": surpyval.Gamma}
    return lambda sample: -law[name].fit(sample[0], c=1 - sample[1].astype(int)).neg_ll()


def scipys_weibull(times):
    """A yardstick only: its log-likelihood is another model's."""
    stats.weibull_min.fit(times, floc=0)
    return math.nan


def with_survreg(name):
    """R times itself, so this returns its seconds too. It ends when its input is closed."""
    command = ["Rscript", "-e", SURVREG, name]
    r = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def timed(sample):
        print(*np.concatenate(sample).tolist(), file=r.stdin, flush=True)
        return tuple(map(float, r.stdout.readline().split()))

    return timed
