"""Special functions, series and normalising constants in a formula, against SciPy and mpmath."""

import itertools
import math

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from published_densities import CLOSED, OPEN, published
from scipy import stats

import symlife as sl
from symlife.language.precise import evaluate
from symlife.runtime.standalone.rescue import precisely

REAL = "(-inf, inf)"


def assert_right_with_derivatives(model, kind, exact, x, values, rel=1e-8):
    """``exact(x, *values)`` is the function of which ``kind`` is the log."""
    found = model.family.pointwise(kind, [x], values)
    size = len(values)
    with mp.workdps(65):
        step, known = mp.mpf("1e-13"), {}
        for order in range(3):
            for moved in itertools.combinations_with_replacement(range(size), order):
                point = (value + moved.count(i) * step for i, value in enumerate(values))
                known[moved] = mp.log(mp.re(exact(mp.mpf(x), *point)))
        score = [(known[i,] - known[()]) / step for i in range(size)]
        hessian = [
            (known[min(i, j), max(i, j)] - known[i,] - known[j,] + known[()]) / step**2
            for i, j in itertools.product(range(size), repeat=2)
        ]
    assert getattr(model.family, kind)(x, *values, careful=False) == pytest.approx(
        float(known[()]), rel=1e-11
    )
    for ours, theirs in ((found[1], score), (found[2], hessian)):
        assert ours.ravel() == pytest.approx(np.array(theirs, dtype=float), rel=rel, abs=rel / 10)


@pytest.mark.parametrize("name", CLOSED | OPEN)
def test_a_published_density_against_scipy(name):
    model, values, law = published(name)
    times, ours = law.ppf([1e-5, 0.3, 0.999]), model(*values)
    assert ours.logpdf(times) == pytest.approx(law.logpdf(times), rel=1e-11)
    assert ours.cdf(times) == pytest.approx(law.cdf(times), rel=1e-9)
    assert ours.sf(times) == pytest.approx(law.sf(times), rel=1e-7)
    assert model.symbolic.sf.has(sp.Integral) == (name in OPEN)


def marcum(m, a, b):
    weights = (mp.exp(-(a**2) / 2) * (a**2 / 2) ** k / mp.factorial(k) for k in range(60))
    return mp.fsum(
        w * mp.gammainc(m + k, b**2 / 2, regularized=True) for k, w in enumerate(weights)
    )


def poisson_like(u, v):
    return mp.fsum(u**j / mp.factorial(j) ** v for j in range(1, 80))


# The survival function as text and in mpmath, the parameters' values, and other domains.
SURVIVALS = [
    ("hyp1f1(a, a + b, -x/s)", lambda x, a, b, s: mp.hyp1f1(a, a + b, -x / s), (1.3, 0.8, 2), {}),
    (
        "(hyp1f1(a, b, c*exp(-x)) - 1)/(hyp1f1(a, b, c) - 1)",
        lambda x, a, b, c: (mp.hyp1f1(a, b, c * mp.exp(-x)) - 1) / (mp.hyp1f1(a, b, c) - 1),
        (1.3, 0.8, 2),
        {},
    ),
    (
        "hyp2f1(a, b, b + c, -x)",
        lambda x, a, b, c: mp.hyp2f1(a, b, b + c, -x),
        (1.3, 0.8, 2.1),
        {},
    ),
    (
        "polylog(s, p*exp(-r*x))/polylog(s, p)",
        lambda x, s, p, r: mp.fdiv(
            *(
                mp.fsum(z**k / mp.mpf(k) ** s for k in range(1, 200))
                for z in (p * mp.exp(-r * x), p)
            )
        ),
        (1.4, 0.5, 0.3),
        {"s": REAL, "p": "(0, 1)"},
    ),
    (
        "exp(-a*(digamma(x + b) - digamma(b)))",
        lambda x, a, b: mp.exp(-a * (mp.digamma(x + b) - mp.digamma(b))),
        (1.3, 0.8),
        {},
    ),
    ("Phi((m - x)/s)/Phi(m/s)", lambda x, m, s: mp.ncdf((m - x) / s) / mp.ncdf(m / s), (1, 9), {}),
    ("gammaincc(a, x/s)", lambda x, a, s: mp.gammainc(a, x / s) / mp.gamma(a), (2.5, 2), {}),
    (
        "betainc(a, b, exp(-r*x))",
        lambda x, a, b, r: mp.betainc(a, b, 0, mp.exp(-r * x), regularized=True),
        (1.3, 0.8, 0.4),
        {},
    ),
    ("marcumq(m, a, x/s)", lambda x, m, a, s: marcum(m, a, x / s), (1.3, 1.5, 4), {}),
    (
        "2*(r*x)^(n/2)*besselk(n, 2*sqrt(r*x))/gamma(n)",
        lambda x, r, n: 2 * (r * x) ** (n / 2) * mp.besselk(n, 2 * mp.sqrt(r * x)) / mp.gamma(n),
        (0.7, 1.4),
        {},
    ),
    (
        "Sum((l*exp(-r*x))^j/factorial(j)^v, (j, 1, oo))/Sum(l^j/factorial(j)^v, (j, 1, oo))",
        lambda x, lam, r, v: poisson_like(lam * mp.exp(-r * x), v) / poisson_like(lam, v),
        (2, 0.4, 1.5),
        {},
    ),
]


@pytest.mark.parametrize(("text", "exact", "values", "domains"), SURVIVALS)
def test_a_function_has_derivatives_in_every_argument(text, exact, values, domains):
    model = sl.declare("special", survival=text, parameters=domains)
    for x in (0.7, 30):
        assert_right_with_derivatives(model, "logsf", exact, x, values)
    early = 0.1 if "digamma" in text else 1e-7  # a difference of digammas is left to mpmath
    assert_right_with_derivatives(model, "logcdf", lambda *at: 1 - exact(*at), early, values)
    with mp.workdps(40):
        density = -mp.diff(lambda x: exact(x, *map(mp.mpf, values)), 0.7, h=mp.mpf("1e-14"))
    assert model(*values).pdf(0.7) == pytest.approx(float(density), rel=1e-11)


@pytest.mark.parametrize("theta", [0, 1e-12, 2.5, 30])
def test_a_series_as_a_generator(theta):
    count = sl.generator("Sum(theta^j/factorial(j)^v, (j, 0, oo)) - 1")
    assert {name: str(domain) for name, domain in count.domains.items()} == {
        "theta": "[0, inf)",
        "v": "(0, inf)",
    }
    model = sl.compound("exponential", count)

    def sf(x, rate, theta, v):
        theta += mp.mpf("1e-45")
        return poisson_like(theta * mp.exp(-rate * x), v) / poisson_like(theta, v)

    assert_right_with_derivatives(model, "logsf", sf, 0.3, (0.7, theta, 1.5))
    assert_right_with_derivatives(model, "logcdf", lambda *at: 1 - sf(*at), 1e-6, (0.7, theta, 1.5))


@pytest.mark.parametrize(
    ("text", "domain", "third"),
    [
        (
            "Sum((2*theta)^n/(n + 1/2)^(3/2)/log(n + 1), (n, 1, oo))",
            "[0, 0.5)",
            8 / 3.5**1.5 / math.log(4),
        ),
        ("polylog(3/2, theta)", "[0, 1)", 3**-1.5),
        ("hyp1f1(1, 3/2, theta) - 1", "[0, inf)", 8 / 105),
    ],
)
def test_the_domain_and_coefficients_of_a_special_generator(text, domain, third):
    count = sl.generator(text)
    assert str(count.domains["theta"]) == domain
    assert float(count.coefficients(3)[3]) == pytest.approx(third)


def test_a_hypergeometric_function_in_sympy():
    x, a = sp.symbols("x a")
    law = sl.declare("m", survival=sp.hyper([a], [a + 1], -x))(a=1)
    assert law.sf(2) == pytest.approx(-math.expm1(-2) / 2)


@pytest.mark.parametrize(
    ("density", "support", "values", "law", "closed"),
    [
        ("x^a*exp(-b*x - c/x)", None, (1.5, 2, 0.5), stats.geninvgauss(2.5, 2, scale=0.5), True),
        ("x^(a - 1)*exp(-x/s)", None, (1.5, 2), stats.gamma(1.5, scale=2), True),
        ("x^(a - 1)*(2 - x)^(b - 1)", (0, 2), (1.5, 0.8), stats.beta(1.5, 0.8, scale=2), True),
        ("exp(-x/s)", (0, 3), (2,), stats.truncexpon(1.5, scale=2), True),
        ("exp(-(x - m)^2/(2*s^2))", None, (1, 2), stats.truncnorm(-0.5, np.inf, 1, 2), True),
        ("1/((x^2 - r^2)^2 + r^2)", None, (1.5,), stats.rel_breitwigner(1.5), False),
    ],
)
def test_normalize(density, support, values, law, closed):
    model = sl.declare("m", pdf=density, support=support, normalize=True)
    times = law.ppf([1e-4, 0.4, 0.99])
    assert model(*values).logpdf(times) == pytest.approx(law.logpdf(times), rel=1e-11)
    assert model(*values).sf(times) == pytest.approx(law.sf(times), rel=1e-8)
    assert model.symbolic.pdf.has(sp.Integral) != closed


def test_a_constant_by_quadrature_has_derivatives():
    model = sl.declare("m", pdf="x^a/(exp(b*x) - 1)", normalize=True)

    def density(x, a, b):
        return x**a / mp.expm1(b * x) * b ** (a + 1) / (mp.gamma(a + 1) * mp.zeta(a + 1))

    assert_right_with_derivatives(model, "logpdf", density, 0.7, (1.5, 2))
    assert model(1.5, 2).hazard(1e9) == pytest.approx(2 - 1.5e-9, rel=1e-12)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        (
            {"pdf": "x^a/(1 + x)^b", "normalize": True},
            "no finite integral as x tends to oo, at a =",
        ),
        ({"pdf": "exp(-x)/x", "normalize": True}, "no finite integral as x tends to 0"),
        ({"pdf": "exp(a*x)", "normalize": True}, "no finite integral as x tends to oo"),
        ({"cdf": "x", "normalize": True}, "Only a density"),
        ({"survival": "exp(-x*Sum(1/j, (j, 1, oo)))"}, "diverges"),
    ],
)
def test_what_has_no_total_is_refused(formula, message):
    with pytest.raises(sl.SymlifeError, match=message):
        sl.declare("bad", **formula)


def log_f_density(x, mu, sigma, q, p=0):
    """Prentice's (1974, 1975) densities, as flexsurv documents them."""
    w = (mp.log(x) - mu) / sigma
    with mp.workdps(200):
        if p == 0:
            q = q or mp.mpf("1e-45")
            k = q**-2
            return (
                abs(q)
                * mp.exp(k * (mp.log(k) + q * w - mp.exp(q * w)) - mp.loggamma(k))
                / (sigma * x)
            )
        d = mp.sqrt(q**2 + 2 * p)
        s1, s2 = 2 / (d**2 + q * d), 2 / (d**2 - q * d)
        odds = s1 / s2 * mp.exp(d * w)
        return d * odds**s1 / (sigma * x * (1 + odds) ** (s1 + s2) * mp.beta(s1, s2))


@pytest.mark.parametrize(
    "shapes",
    [
        (0,),
        (1e-9,),
        (-0.129,),
        (0.131,),
        (-1.5,),
        (0.7, 0),
        (0, 0),
        (-0.4, 1e-9),
        (0, 0.026),
        (1, 3),
    ],
)
def test_prentices_families_are_smooth_through_their_limits(shapes):
    model = sl.model("prentice_gamma" if len(shapes) == 1 else "generalized_f")
    values = (0.5, 0.8, *shapes)
    assert_right_with_derivatives(model, "logpdf", log_f_density, 4.0, values)
    # Each tail and its derivatives are integrals of the density's.
    nodes, weights = np.polynomial.legendre.leggauss(300)
    for kind, x, end in (("logsf", 4.0, 90), ("logcdf", 0.3, -90)):
        steps = end * ((nodes + 1) / 2) ** 2
        times = x * np.exp(steps)
        log, score, hessian = model.family.pointwise("logpdf", times, values)
        masses = np.exp(log) * times * abs(end) * (nodes + 1) / 2 * weights
        used, total = masses > 1e-30, masses.sum()
        mean = masses[used] @ score[used] / total
        second = hessian[used] + score[used, :, None] * score[used, None, :]
        found = model.family.pointwise(kind, [x], values)
        assert found[0][0] == pytest.approx(math.log(total), rel=1e-11)
        assert found[1][0] == pytest.approx(mean, rel=1e-8)
        expected = np.tensordot(masses[used], second, 1) / total - np.outer(mean, mean)
        assert found[2][0] == pytest.approx(expected, rel=1e-7, abs=1e-8)


def test_prentices_limits_are_the_named_laws():
    times, genf = np.array([1e-9, 0.5, 3, 400]), sl.model("generalized_f")
    for shapes, law in {
        (0, 0): stats.lognorm(0.8, scale=math.e),
        (1, 0): stats.weibull_min(1 / 0.8, scale=math.e),
        (-1, 0): stats.invweibull(1 / 0.8, scale=math.e),
        (0, 1): stats.fisk(math.sqrt(2) / 0.8, scale=math.e),
    }.items():
        assert genf(1, 0.8, *shapes).logsf(times) == pytest.approx(law.logsf(times), rel=1e-10)


def test_an_incomplete_gamma_is_quick_at_an_argument_far_below_any_float():
    """There the law is a power function, with cdf (x/end)**(1/(Q*sigma))."""
    found = sl.model("generalized_f")(0, 1e-5, 1e5, 0).cdf(0.25)
    assert found == pytest.approx(0.25, rel=1e-8)
    z = sp.Symbol("z")
    exact = evaluate(sp.uppergamma(sp.Rational(1, 10**10), sp.exp(z)), {z: -(10**10)})
    assert float(exact) == pytest.approx(1e10 * -math.expm1(-1), rel=1e-8)


@pytest.mark.parametrize("cdf", ["betainc(a, x, 0, 1/2)/beta(a, x)", "1 - 1/hyp1f1(x, a, 1)"])
def test_the_time_in_an_order_with_no_derivative_is_named(cdf):
    with pytest.raises(sl.SymlifeError, match="no formula for its derivative in an order"):
        sl.declare("odd", cdf=cdf)


@pytest.mark.parametrize("values", [(3.8, 3.1, 2.5, 5.2), (0.05, 40, 7, 1e5), (300, 0.3, 310, 2e3)])
def test_a_constant_hypergeometric_function_below_zero(values):
    def exact(x, a, b, c, z):
        total = mp.beta(a, b) * mp.hyp2f1(c, a, a + b, -z)
        return x ** (a - 1) * (1 - x) ** (b - 1) / ((1 + z * x) ** c * total)

    density = "x**(a - 1)*(1 - x)**(b - 1)/((1 + z*x)**c*beta(a, b)*hyp2f1(c, a, a + b, -z))"
    model = sl.declare("gauss", pdf=density, support=(0, 1), parameters=list("abcz"))
    assert_right_with_derivatives(model, "logpdf", exact, 0.3, values)


def test_a_slight_kink_in_an_integrand_costs_no_digits():
    def density(x, k):
        return mp.exp(-(x**k)) * (1 + abs(x - 1) / 10**5) / (1 + x)

    def exact(x, k):
        return density(x, k) / mp.quad(lambda t: density(t, k), [0, 1, 5, 30])

    model = sl.declare(pdf="exp(-x**k)*(1 + Abs(x - 1)/10**5)/(1 + x)", normalize=True)
    assert model(1.7).logpdf(0.5) == pytest.approx(float(mp.log(exact(0.5, 1.7))), abs=1e-12)


@pytest.mark.parametrize(
    ("density", "values", "law_of_log", "closed"),
    [
        ("w/(pi*x*(log(x)**2 + w**2))", (0.8,), stats.cauchy(0, 0.8), True),
        ("(1 + log(x)**2/n)**(-(n + 1)/2)/(x*sqrt(n)*beta(n/2, 1/2))", (1.5,), stats.t(1.5), False),
    ],
)
def test_a_tail_that_falls_as_a_power_of_the_log(density, values, law_of_log, closed):
    model, logs = sl.declare(pdf=density), np.array([-200, -3, 0.1, 5, 200])
    assert model.symbolic.sf.has(sp.Integral) != closed
    assert model(*values).sf(np.exp(logs)) == pytest.approx(law_of_log.sf(logs), rel=1e-10)
    with pytest.raises(sl.SymlifeError, match=r"integrates to 1\.[45]"):
        sl.declare(pdf=f"1.5*{density}")


def test_a_root_keeps_its_tails_where_its_square_overflows():
    law = sl.declare(cdf="1/2 + x/(2*sqrt(n + x**2))", support=("-oo", "oo"))(2)
    times = np.array([1e5, 1e100, 1e200])
    tails = -np.log(2) - 2 * np.log(times) - 1.5 / times / times
    for found in (law.logsf(times), law.logcdf(-times)):
        assert found == pytest.approx(tails, rel=1e-13)


def test_a_model_with_no_parameter_has_a_likelihood():
    assert sl.fit(sl.declare(survival="exp(-x)"), [1, 2, 4]).loglik == pytest.approx(-7)


@pytest.mark.parametrize("tail", ["Phi(-(u))", "(1 - erf((u)/sqrt(2)))", "(1 - Phi(u))"])
def test_the_rescue_keeps_a_far_normal_tail_however_it_is_written(tail):
    model = sl.declare(survival=f"{tail.replace('u', 'x + a')}/{tail.replace('u', 'a')}")
    found = precisely(model.family._formulas.exact["logsf"], 1, [2000], log=True)
    assert found == pytest.approx([np.diff(stats.norm.logsf([2000, 2001]))[0]], rel=1e-12)


def test_the_rescue_gives_no_number_that_a_lost_term_would_change():
    def formula(mp, x, power):
        return 1 + mp.exp(power) * mp.added(1, -mp.added(1, -mp.exp(-x)))

    assert precisely(formula, 1e5, [3.0], log=False) == [1]
    assert precisely(formula, 1e3, [1e3], log=False) == [2]
    assert np.isnan(precisely(formula, 1e5, [1e5], log=False))


@pytest.mark.parametrize("q", [3, 250, 3000])
def test_a_density_whose_terms_overflow_and_underflow(q):
    """The slashed exponential law. Its density is a difference of incomplete gamma functions."""
    law, times = sl.declare(survival="q*lowergamma(q, x)/x**q")(q), [0.01, 1, 9]
    exact = [float(q * mp.gammainc(q + 1, 0, x) / mp.mpf(x) ** (q + 1)) for x in times]
    assert law.pdf(times) == pytest.approx(exact, rel=1e-11)


def test_a_hazard_far_out_between_two_rates_that_differ_vastly():
    law = sl.declare(survival="(b*exp(-a*x) - a*exp(-b*x))/(b - a)")(a=1e-12, b=0.3)
    assert law.hazard([2e14, 7e14]) == pytest.approx([1e-12, 1e-12], rel=1e-11, abs=0)


def test_a_difference_of_two_cdfs_keeps_both_tails():
    density = "(lowergamma(k + 1, 3*x) - lowergamma(k + 1, x))/(2*gamma(k)*x**2)"

    def exact(x, k):
        return mp.gammainc(k + 1, x, 3 * x) / (2 * mp.gamma(k) * x**2)

    for x in (1e-9, 300):
        assert_right_with_derivatives(sl.declare(pdf=density), "logpdf", exact, x, (1.7,))


@pytest.mark.parametrize(
    ("text", "tail"),
    [
        ("2/pi*asin(sqrt(G))", lambda x: 2 / mp.pi * mp.asin(mp.exp(-x / 2))),
        ("1/2 + atan(log(G/(1 - G)))/pi", lambda x: mp.acot(x + mp.log1p(-mp.exp(-x))) / mp.pi),
    ],
)
def test_an_inverse_circular_function_has_a_closed_far_tail(text, tail):
    model = sl.transform("exponential", text)
    assert not model.family.slow_tails
    for x in (3, 50, 1500):
        assert_right_with_derivatives(model, "logsf", lambda x, r: tail(r * x), x, (1.0,))
    assert np.isfinite(model(1).logpdf(1e200))


def test_precise_values_allow_for_the_arcsine_next_to_one():
    x = sp.Symbol("x")
    found = evaluate(sp.pi / 2 - sp.asin(sp.sqrt(1 - sp.exp(-x))), {x: 1400})
    assert float(mp.log(found)) == pytest.approx(-700, rel=1e-14)


def test_the_density_of_a_fermi_dirac_tail_beyond_the_series_radius():
    law = sl.declare(survival="polylog(v, -t*exp(-x))/polylog(v, -t)")
    for v, x in ((1.6, 0.5), (0.4, 1.0), (0.4, 6.0)):
        true = mp.polylog(v - 1, -7 * mp.exp(-x)) / mp.polylog(v, -7)
        assert law(v=v, t=7).pdf(x) == pytest.approx(float(mp.re(true)), rel=1e-11)


@pytest.mark.filterwarnings("ignore::symlife.errors.AccuracyWarning")
def test_quantiles_of_a_seasonal_hazard_whose_integral_is_out_of_reach_far_out():
    law = sl.declare(hazard="a*exp(b*sin(w*x))")(a=0.3, b=2, w=6.28)
    levels = np.linspace(0.01, 0.999, 40)
    for level, time in zip(levels, law.ppf(levels), strict=True):
        area = mp.quad(lambda t: 0.3 * mp.exp(2 * mp.sin(6.28 * t)), mp.linspace(0, time, 20))
        assert float(area) == pytest.approx(-np.log1p(-level), rel=1e-9)
