"""Families from the literature, each typed whole as a paper would print it."""

import symlife as sl

WEIBULL = "(1 - exp(-(x/s)**k))"
LINDLEY_SF = "((1 + t + t*x)/(1 + t)*exp(-t*x))"
UNIT, SIGNED, REAL = "(0, 1)", "[-1, 1]", "(-inf, inf)"

# name: (what the formula gives, the formula, further arguments of declare)
CORPUS = {
    "exponentiated_weibull": ("survival", f"1 - {WEIBULL}**a", {}),
    "generalized_exponential": ("cdf", "(1 - exp(-lam*x))**a", {}),
    "burr_x": ("cdf", "(1 - exp(-(lam*x)**2))**a", {}),
    "weibull_poisson": ("survival", "(exp(lam*exp(-(x/s)**k)) - 1)/(exp(lam) - 1)", {}),
    "lindley_poisson": ("cdf", f"(exp(lam) - exp(lam*{LINDLEY_SF}))/(exp(lam) - 1)", {}),
    "poisson_exponential": ("cdf", "(exp(-t*exp(-lam*x)) - exp(-t))/(1 - exp(-t))", {}),
    "lindley": ("cdf", f"1 - {LINDLEY_SF}", {}),
    "akash": ("cdf", "1 - (1 + t*x*(t*x + 2)/(t**2 + 2))*exp(-t*x)", {}),
    "sujatha": ("cdf", "1 - (1 + t*x*(t*x + t + 2)/(t**2 + t + 2))*exp(-t*x)", {}),
    "xgamma": ("cdf", "1 - (1 + t + t*x + t**2*x**2/2)/(1 + t)*exp(-t*x)", {}),
    "erlang_3": ("cdf", "1 - exp(-r*x)*(1 + r*x + (r*x)**2/2)", {}),
    "inverse_lindley": ("cdf", "(1 + t/((1 + t)*x))*exp(-t/x)", {}),
    "exponentiated_power_lindley": ("cdf", "(1 - (1 + t*x**k/(t + 1))*exp(-t*x**k))**a", {}),
    "alpha_power_weibull": ("cdf", f"(alpha**{WEIBULL} - 1)/(alpha - 1)", {}),
    "alpha_power_lindley": ("cdf", f"(alpha**(1 - {LINDLEY_SF}) - 1)/(alpha - 1)", {}),
    "marshall_olkin_weibull": (
        "survival",
        "a*exp(-(x/s)**k)/(1 - (1 - a)*exp(-(x/s)**k))",
        {},
    ),
    "marshall_olkin_lindley": ("cdf", f"1 - a*{LINDLEY_SF}/(1 - (1 - a)*{LINDLEY_SF})", {}),
    "kumaraswamy_weibull": ("cdf", f"1 - (1 - {WEIBULL}**a)**b", {}),
    "transmuted_weibull": (
        "cdf",
        f"(1 + lam)*{WEIBULL} - lam*{WEIBULL}**2",
        {"parameters": {"lam": SIGNED}},
    ),
    "topp_leone_exponential": ("cdf", "((1 - exp(-r*x))*(2 - (1 - exp(-r*x))))**a", {}),
    "exponential_logarithmic": (
        "cdf",
        "1 - log(1 - (1 - p)*exp(-b*x))/log(p)",
        {"parameters": {"p": UNIT}},
    ),
    "weibull_geometric": (
        "cdf",
        "(1 - exp(-(b*x)**k))/(1 - p*exp(-(b*x)**k))",
        {"parameters": {"p": UNIT}},
    ),
    "generalized_gompertz": ("cdf", "(1 - exp(-lam/c*(exp(c*x) - 1)))**a", {}),
    "chen": ("cdf", "1 - exp(lam*(1 - exp(x**b)))", {}),
    "modified_weibull": ("cdf", "1 - exp(-a*x**b*exp(lam*x))", {}),
    "additive_weibull": ("cdf", "1 - exp(-(a*x)**b - (c*x)**d)", {}),
    "flexible_weibull": ("cdf", "1 - exp(-exp(a*x - b/x))", {}),
    "power_generalized_weibull": ("survival", "exp(1 - (1 + (x/s)**k)**(1/g))", {}),
    "dagum": ("cdf", "(1 + (x/b)**(-a))**(-p)", {}),
    "weibull_lomax": ("cdf", "1 - exp(-a*((1 + x/s)**c - 1)**b)", {}),
    "odd_loglogistic_exponential": (
        "cdf",
        "(1 - exp(-r*x))**a/((1 - exp(-r*x))**a + exp(-r*x)**a)",
        {},
    ),
    "half_logistic": ("cdf", "(1 - exp(-x/s))/(1 + exp(-x/s))", {}),
    "hjorth": ("survival", "exp(-d*x**2/2)/(1 + b*x)**(t/b)", {}),
    "muth": ("survival", "exp(a*x - (exp(a*x) - 1)/a)", {"parameters": {"a": "(0, 1]"}}),
    "hyperexponential": (
        "cdf",
        "1 - p*exp(-a*x) - (1 - p)*exp(-b*x)",
        {"parameters": {"p": UNIT}},
    ),
    "weighted_exponential": ("pdf", "(a + 1)/a*lam*exp(-lam*x)*(1 - exp(-a*lam*x))", {}),
    "exponentiated_gamma": ("cdf", "(lowergamma(k, r*x)/gamma(k))**a", {}),
    "zografos_balakrishnan_lomax": ("cdf", "lowergamma(a, c*log(1 + x/s))/gamma(a)", {}),
    "half_normal": ("cdf", "erf(x/(s*sqrt(2)))", {}),
    "power_lognormal": (
        "cdf",
        "1 - (1 - (1 + erf((log(x) - m)/(s*sqrt(2))))/2)**p",
        {"parameters": {"m": REAL}},
    ),
    "half_cauchy": ("cdf", "2/pi*atan(x/s)", {}),
    "sine_exponential": ("cdf", "sin(pi/2*(1 - exp(-r*x)))", {}),
    "generalized_pareto": ("survival", "(1 + xi*x/s)**(-1/xi)", {}),
    "perks": ("hazard", "a*exp(b*x)/(1 + a*exp(b*x))", {}),
    "logistic_exponential": ("survival", "1/(1 + (exp(r*x) - 1)**k)", {}),
    "odd_weibull": ("cdf", "1 - 1/(1 + (exp((x/s)**k) - 1)**b)", {}),
    "arctan_exponential": ("cdf", "1 - atan(a*exp(-r*x))/atan(a)", {}),
    "pareto": ("cdf", "1 - (s/x)**a", {"support": ("s", "oo")}),
    "kumaraswamy": ("cdf", "1 - (1 - x**a)**b", {"support": (0, 1)}),
    "logistic": ("pdf", "exp(-x)/(1 + exp(-x))**2", {"support": ("-oo", "oo")}),
    "gumbel": (
        "cdf",
        "exp(-exp(-(x - m)/s))",
        {"parameters": {"m": REAL}, "support": ("-oo", "oo")},
    ),
    "piecewise_exponential": ("hazard", "Piecewise((a, x < 2), (b, True))", {}),
    "hjorth_by_hazard": ("hazard", "d*x + t/(1 + b*x)", {}),
}


def typed(name):
    kind, formula, arguments = CORPUS[name]
    return sl.declare(name, **{kind: formula}, **arguments)
