"""Published families beyond the catalogue, and what their literature has.

``has`` lists the results that are published in closed form or as a convergent series: m for the
moment, i for the incomplete moment, r for the mean residual life, q for the quantile. The lists
are model-compiled from memory of the papers, and lean towards saying that a result is published.
"""

from collections.abc import Callable
from typing import NamedTuple

import symlife as sl


class Family(NamedTuple):
    make: Callable[[], sl.Model]
    has: str


def typed(
    has: str, parameters: dict[str, str] | None = None, support: str | None = None, **formula: str
) -> Family:
    return Family(lambda: sl.declare(parameters=parameters, support=support, **formula), has)


# Any other model of the catalogue has all four.
IN_THE_CATALOGUE = {
    **dict.fromkeys(("gamma", "generalized_gamma", "inverse_gaussian", "nh_lindley"), "mir"),
    **dict.fromkeys(("weighted_lindley", "new_weighted_lindley", "gamma_lindley"), "mir"),
    "gamma_modified_weibull": "",
    "gamma_uniform": "m",
    **dict.fromkeys(("generalized_f", "prentice_gamma"), "mir"),
}

LINDLEY = "(1 + theta*x/(1 + theta))*exp(-theta*x)"
WEIBULL = "(1 - exp(-(x/s)^k))"
UNIT, SIGNED = "(0, 1)", "[-1, 1]"

FAMILIES: dict[str, Family] = {
    # Polynomials times exponentials
    "akash": typed("mir", pdf="theta^3/(theta^2 + 2)*(1 + x^2)*exp(-theta*x)"),
    "sujatha": typed("mir", pdf="theta^3/(theta^2 + theta + 2)*(1 + x + x^2)*exp(-theta*x)"),
    "xgamma": typed(
        "mir", survival="(1 + theta + theta*x + theta^2*x^2/2)/(1 + theta)*exp(-theta*x)"
    ),
    "nakagami": typed("mir", pdf="2*m^m/(gamma(m)*w^m)*x^(2*m - 1)*exp(-m*x^2/w)"),
    # Burr and beta types
    "dagum": typed("mirq", cdf="(1 + (x/b)^(-a))^(-p)"),
    "kumaraswamy": typed("mirq", support=UNIT, cdf="1 - (1 - x^a)^b"),
    "beta_prime": typed("mir", pdf="x^(a - 1)*(1 + x)^(-a - b)/beta(a, b)"),
    "topp_leone": typed("mirq", support=UNIT, cdf="(x*(2 - x))^a"),
    "power_lomax": typed("mirq", survival="lam^alpha*(lam + x^beta)^(-alpha)"),
    "pareto": typed("mirq", support="(m, inf)", survival="(m/x)^a"),
    "log_lindley": typed("mirq", support=UNIT, cdf="x^s*(1 + s*(lam - log(x)))/(1 + lam*s)"),
    # Gompertz types
    "shifted_gompertz": typed("q", cdf="(1 - exp(-b*x))*exp(-eta*exp(-b*x))"),
    "gamma_gompertz": typed("rq", survival="(beta/(beta - 1 + exp(b*x)))^s"),
    "generalized_gompertz": typed("q", cdf="(1 - exp(-lam/c*(exp(c*x) - 1)))^theta"),
    "chen": typed("q", survival="exp(lam*(1 - exp(x^beta)))"),
    "modified_weibull": typed("q", survival="exp(-a*x^b*exp(lam*x))"),
    "additive_weibull": typed("mir", survival="exp(-a*x^b - c*x^d)"),
    # Inverse laws
    "inverse_lindley": typed("miq", cdf="(1 + theta/((1 + theta)*x))*exp(-theta/x)"),
    "inverse_gamma": typed("mir", pdf="b^a/gamma(a)*x^(-a - 1)*exp(-b/x)"),
    "inverse_kumaraswamy": typed("mirq", cdf="(1 - (1 + x)^(-a))^b"),
    "exponentiated_frechet": typed("miq", survival="(1 - exp(-(s/x)^k))^a"),
    # Powers
    "exponentiated_exponential": typed("mirq", cdf="(1 - exp(-lam*x))^alpha"),
    "burr_x": typed("mirq", cdf="(1 - exp(-(lam*x)^2))^alpha"),
    "kumaraswamy_weibull": typed("mirq", cdf=f"1 - (1 - {WEIBULL}^a)^b"),
    "exponentiated_power_lindley": Family(lambda: sl.exponentiated("power_lindley"), "mirq"),
    "beta_exponential": typed("mir", pdf="lam/beta(a, b)*exp(-b*lam*x)*(1 - exp(-lam*x))^(a - 1)"),
    "half_logistic": typed("mirq", cdf="(1 - exp(-x/s))/(1 + exp(-x/s))"),
    "power_generalized_weibull": typed("mirq", survival="exp(1 - (1 + (x/s)^k)^a)"),
    # Transmuted, alpha-power and other transforms
    "transmuted_weibull": typed(
        "mirq", {"lam": SIGNED}, cdf=f"(1 + lam)*{WEIBULL} - lam*{WEIBULL}^2"
    ),
    "transmuted_lindley": typed(
        "mirq", {"lam": SIGNED}, survival=f"{LINDLEY}*(1 - lam + lam*{LINDLEY})"
    ),
    "alpha_power_weibull": typed("mirq", cdf=f"(alpha^{WEIBULL} - 1)/(alpha - 1)"),
    "alpha_power_lindley": typed("mirq", cdf=f"(alpha^(1 - {LINDLEY}) - 1)/(alpha - 1)"),
    "marshall_olkin_weibull": typed("mirq", survival="alpha/(exp((x/s)^k) - 1 + alpha)"),
    "marshall_olkin_lomax": typed("mirq", survival="alpha/((1 + x/s)^k - 1 + alpha)"),
    "sine_exponential": typed("mirq", survival="1 - cos(pi/2*exp(-lam*x))"),
    "odd_loglogistic_weibull": typed("q", cdf=f"{WEIBULL}^a/({WEIBULL}^a + exp(-a*(x/s)^k))"),
    # Compounds, built and typed
    "weibull_poisson": Family(lambda: sl.compound("weibull", "poisson"), "mirq"),
    "weibull_poisson_typed": typed(
        "mirq", survival="(exp(theta*exp(-(x/s)^k)) - 1)/(exp(theta) - 1)"
    ),
    "weibull_geometric_max": Family(lambda: sl.compound("weibull", "geometric", "max"), "mirq"),
    "lomax_logarithmic": Family(lambda: sl.compound("lomax", "logarithmic"), "mirq"),
    "burr_poisson_max": Family(lambda: sl.compound("burr_xii", "poisson", "max"), "mirq"),
    "inverse_weibull_geometric": Family(
        lambda: sl.compound("inverse_weibull", "geometric"), "mirq"
    ),
    "exponential_bell": Family(lambda: sl.compound("exponential", "bell"), "mirq"),
    "weibull_sinh": Family(lambda: sl.compound("weibull", "sinh(theta)"), "mirq"),
    "lindley_cubic": Family(lambda: sl.compound("lindley", "theta + theta^3"), "mir"),
}
