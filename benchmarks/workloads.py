"""What ``speed`` times, by group. Older checkouts run it too, so it keeps to public names."""

import math
import time
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np

import symlife as sl

# From an input to the processor's seconds and the log-likelihood, which is NaN where there is none.
Timed = Callable[[Any], tuple[float, float]]

TRUTHS = {"LP": (0.5, 2.0), "LFRG": (0.3, 0.3, 0.5), "NHL": (0.5, 1.0, 0.4)}
CLASSICS = {"weibull": (1.5, 2.0), "lognormal": (0.5, 0.8), "gamma": (2.0, 1.0)}
LINDLEY = "(1 - (1 + t + t*x)/(1 + t)*exp(-t*x))"
COUNT = "Sum({}**j/factorial(j)**v, (j, 1, oo))"
TYPED: dict[str, tuple[dict[str, Any], dict[str, float]]] = {
    "folded normal": (
        {"pdf": "sqrt(2/pi)*cosh(c*x/s)*exp(-((x/s)**2 + c**2)/2)/s"},
        {"c": 2, "s": 2.5},
    ),
    "F": (
        {"pdf": "n**(n/2)*m**(m/2)*x**(m/2 - 1)/((n + m*x)**((m + n)/2)*beta(m/2, n/2))"},
        {"m": 9, "n": 18},
    ),
    "log-Laplace": (
        {"pdf": "Piecewise((c/2*(x/s)**(c - 1), x < s), (c/2*(x/s)**(-c - 1), True))/s"},
        {"c": 3.25, "s": 2.5},
    ),
    "noncentral χ²": (
        {"pdf": "exp(-(l + x/s)/2)*(x/s/l)**((k - 2)/4)*besseli((k - 2)/2, sqrt(l*x/s))/(2*s)"},
        {"k": 5, "l": 6, "s": 2.5},
    ),
    "beta-Lindley": (
        {"cdf": f"betainc(a, b, 0, {LINDLEY})/beta(a, b)"},
        {"a": 2, "b": 1.7, "t": 0.8},
    ),
    "gamma-Lomax": (
        {"cdf": "lowergamma(a, k*log(1 + x/s))/gamma(a)"},
        {"a": 2, "k": 3, "s": 2},
    ),
    "Kumaraswamy-Weibull": (
        {"cdf": "1 - (1 - (1 - exp(-(x/s)**k))**a)**b"},
        {"a": 2, "b": 0.7, "k": 1.5, "s": 2},
    ),
    "Kumaraswamy-gamma": (
        {"cdf": "1 - (1 - (lowergamma(k, x/s)/gamma(k))**a)**b"},
        {"a": 2, "b": 0.7, "k": 1.5, "s": 2},
    ),
    "Gauss hypergeometric": (
        {
            "pdf": "x**(a - 1)*(1 - x)**(b - 1)/((1 + z*x)**c*beta(a, b)*hyp2f1(c, a, a + b, -z))",
            "support": (0, 1),
        },
        {"a": 3.8, "b": 3.1, "c": 2.5, "z": 5.2},
    ),
    "density with `normalize`": (
        {"pdf": "x**(a - 1)*exp(-b*x - c*x**2)", "normalize": True},
        {"a": 2, "b": 1, "c": 0.5},
    ),
    "hazard with no closed integral": ({"hazard": "a*log(1 + b*x)**k"}, {"a": 1, "b": 2, "k": 1.5}),
    "Weibull-COM-Poisson": (
        {"survival": f"{COUNT.format('(t*exp(-(x/s)**k))')}/{COUNT.format('t')}"},
        {"t": 2, "v": 1.3, "k": 1.5, "s": 2},
    ),
}


class Work(NamedTuple):
    label: str
    inputs: Sequence[Any]
    warm_up: Any  # a small input, on which each side compiles
    ours: dict[str, Timed]  # by back end
    peers: Callable[[], list[dict[str, Timed]]]  # each set is a row, which shows its quickest


def clocked(work: Callable[[Any], float], count: int = 1) -> Timed:
    """``count`` is the number of like things that the work does."""

    def timed(given: object) -> tuple[float, float]:
        start = time.process_time()
        result = float(work(given))
        return (time.process_time() - start) / count, result

    return timed


@cache
def _peers() -> ModuleType:
    import peers

    return peers


def _on_each_backend(work: Callable[..., float], count: int = 1) -> dict[str, Timed]:
    return {name: clocked(partial(work, backend=name), count) for name in ("numpy", "numba")}


def _fit(model: Any, times: Any, backend: str) -> float:
    return sl.fit(model, times, backend=backend).loglik


def _censored_fit(name: str, sample: Any, backend: str) -> float:
    return sl.fit(name, sample[0], event=sample[1], backend=backend).loglik


def censored() -> Iterator[Work]:
    """About a third of each sample is right-censored."""
    cases = [*((name, 100, 15) for name in CLASSICS), ("gamma", 10**5, 1), ("weibull", 10**6, 1)]
    for name, size, count in cases:
        law = sl.model(name)(*CLASSICS[name])
        lives = law.rvs((count, size), 0)
        limits = np.random.default_rng(1).uniform(0, 3 * law.mean(), lives.shape)
        samples = list(zip(np.minimum(lives, limits), lives < limits, strict=True))

        def peers(name: str = name, size: int = size) -> list[dict[str, Timed]]:
            found = [{"SurPyval": clocked(_peers().built_in(name))}]
            if size == 100 and name != "gamma":
                found.append({"R's `survreg`": _peers().with_survreg(name)})
            return found

        label = f"Censored {name.replace('w', 'W')}, n = {size:,}"
        warm_up = tuple(column[:100] for column in samples[0])
        yield Work(label, samples, warm_up, _on_each_backend(partial(_censored_fit, name)), peers)


def _fits(size: int, count: int) -> Iterator[Work]:
    for name, truth in TRUTHS.items():
        samples = sl.model(name)(*truth).rvs((count, size), size)

        def peers(name: str = name, truth: tuple[float, ...] = truth) -> list[dict[str, Timed]]:
            tools = {"lifelines": clocked(_peers().with_lifelines(name, truth))}
            if size == 100:  # on more, it is the slower by far
                tools["SurPyval"] = clocked(_peers().with_surpyval(name, truth))
            return [tools, {"JAX": clocked(_peers().with_jax(name, truth, size))}]

        ours = _on_each_backend(partial(_fit, name))
        yield Work(f"{name} fit, n = {size:,}", samples, samples[0, :100], ours, peers)


def kernels() -> Iterator[Work]:
    for name, truth in TRUTHS.items():
        model = sl.model(name)
        times = model(*truth).rvs(10**6, 0)
        totals = {b: sl.likelihood(model, times, backend=b) for b in ("numpy", "numba")}
        yield Work(
            f"{name} kernel, n = 1,000,000",
            [truth],
            truth,
            _on_each_backend(lambda at, backend, totals=totals: totals[backend](*at)[0]),
            lambda m=model, t=times: [{"lambdify": clocked(_peers().with_lambdify(m, t))}],
        )


def studies() -> Iterator[Work]:
    for name, truth in TRUTHS.items():
        model = sl.model(name)

        def study(count: int, backend: str, model: Any = model, truth: Any = truth) -> float:
            values = dict(zip(model.parameters, truth, strict=True))
            sl.simulate(model, values, 100, replications=count, backend=backend, workers=1)
            return math.nan

        def peers(
            name: str = name, truth: Any = truth, model: Any = model
        ) -> list[dict[str, Timed]]:
            fit, samples = _peers().with_jax(name, truth, 100), model(*truth).rvs((30, 100), 0)
            return [{"JAX": clocked(lambda _: sum(map(fit, samples)), len(samples))}]

        label = f"{name}, each fit of a study of 2,000"
        yield Work(label, [2000], 20, _on_each_backend(study, 2000), peers)


def typed() -> Iterator[Work]:
    for label, (formula, truth) in TYPED.items():
        model = sl.declare("typed", **formula)
        samples = model(**truth).rvs((7, 150), 0)
        ours = {"numpy": clocked(partial(_fit, model, backend="numpy"))}
        scipy = lambda: [{"SciPy's Weibull": clocked(_peers().scipys_weibull)}]  # noqa: E731
        yield Work(f"Typed {label}, n = 150", samples, samples[0], ours, scipy)


def quantiles() -> Iterator[Work]:
    law, levels = sl.model("NHL")(*TRUTHS["NHL"]), np.random.default_rng(0).random(10**6)

    def peers() -> list[dict[str, Timed]]:
        generic = _peers().with_rv_continuous("NHL", TRUTHS["NHL"])
        return [{"SciPy": clocked(lambda q: generic.ppf(q[:300]).sum() * math.nan, 300)}]

    ours = {"numpy": clocked(lambda q: law.ppf(q).sum() * math.nan, levels.size)}
    yield Work("NHL, each of 1,000,000 quantiles", [levels], levels[:3], ours, peers)


GROUPS: dict[str, Callable[[], Iterator[Work]]] = {
    "censored": censored,
    "small": partial(_fits, 100, 15),
    "large": partial(_fits, 100_000, 1),
    "kernels": kernels,
    "studies": studies,
    "typed": typed,
    "quantiles": quantiles,
}
