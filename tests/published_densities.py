"""Densities as scipy.stats documents them, whose cdfs hold a special function or have no form."""

from scipy import stats

import symlife as sl

REAL, UNIT, LINE = "(-inf, inf)", {"support": (0, 1)}, {"support": ("-oo", "oo")}

# name: (the density, further arguments of declare, parameter values, the same law in SciPy)
CLOSED = {
    "beta": ("x**(a-1)*(1-x)**(b-1)/beta(a,b)", UNIT, (2.3, 0.7), stats.beta),
    "four_parameter_beta": (
        "(x-l)**(a-1)*(l+w-x)**(b-1)/(beta(a,b)*w**(a+b-1))",
        {"support": ("l", "l+w"), "parameters": ["a", "b", "l", "w"]},
        (2.3, 1.7, 1.0, 3.0),
        stats.beta,
    ),
    "betaprime": (
        "(x/s)**(a-1)*(1+x/s)**(-a-b)/beta(a,b)/s",
        {"parameters": ["a", "b", "s"]},
        (5.0, 6.0, 2.5),
        lambda a, b, s: stats.betaprime(a, b, scale=s),
    ),
    "f": (
        "d2**(d2/2)*d1**(d1/2)*x**(d1/2-1)/((d2+d1*x)**((d1+d2)/2)*beta(d1/2,d2/2))",
        {"parameters": ["d1", "d2"]},
        (9.0, 18.0),
        stats.f,
    ),
    "burr": (
        "c*d*(x/s)**(-c-1)*(1+(x/s)**(-c))**(-d-1)/s",
        {},
        (3.5, 1.3, 2.5),
        lambda c, d, s: stats.burr(c, d, scale=s),
    ),
    "mielke": ("k*x**(k-1)/(1+x**s)**(1+k/s)", {}, (10.4, 4.6), stats.mielke),
    "loggamma_of_time": (
        "exp(c*x-exp(x))/gamma(c)",
        LINE,
        (0.4,),
        stats.loggamma,
    ),
    "foldnorm": (
        "sqrt(2/pi)*cosh(c*x/s)*exp(-((x/s)**2+c**2)/2)/s",
        {},
        (1.95, 2.5),
        lambda c, s: stats.foldnorm(c, scale=s),
    ),
    "ncx2": (
        "exp(-(nc+x)/2)*(x/nc)**((df-2)/4)*besseli((df-2)/2,sqrt(nc*x))/2",
        {"parameters": ["df", "nc"]},
        (0.7, 6.0),
        stats.ncx2,
    ),
    "rice": ("x*exp(-(x**2+b**2)/2)*besseli(0,x*b)", {}, (2.77,), stats.rice),
    "fatiguelife": (
        "(x+1)/(2*c*sqrt(2*pi*x**3))*exp(-(x-1)**2/(2*x*c**2))",
        {},
        (0.9,),
        stats.fatiguelife,
    ),
    "invgauss": ("exp(-(x-mu)**2/(2*x*mu**2))/sqrt(2*pi*x**3)", {}, (0.4,), stats.invgauss),
    "recipinvgauss": (
        "exp(-(1-mu*x)**2/(2*x*mu**2))/sqrt(2*pi*x)",
        {},
        (0.63,),
        stats.recipinvgauss,
    ),
    "powerlognorm": (
        "c/(x*s)*phi(log(x)/s)*Phi(-log(x)/s)**(c-1)",
        {},
        (2.14, 0.45),
        stats.powerlognorm,
    ),
    "johnsonsb": (
        "b/(x*(1-x))*phi(a+b*log(x/(1-x)))",
        UNIT | {"parameters": {"a": REAL}},
        (1.3, 1.2),
        stats.johnsonsb,
    ),
    "johnsonsu": (
        "b/sqrt((x-m)**2+s**2)*phi(a+b*asinh((x-m)/s))",
        LINE | {"parameters": {"a": REAL, "b": "(0, inf)", "m": REAL, "s": "(0, inf)"}},
        (1.3, 1.2, 5.0, 0.7),
        stats.johnsonsu,
    ),
}
OPEN = {
    "jf_skew_t": (
        "(1+x/sqrt(a+b+x**2))**(a+1/2)*(1-x/sqrt(a+b+x**2))**(b+1/2)"
        "/(2**(a+b-1)*beta(a,b)*sqrt(a+b))",
        LINE | {"parameters": ["a", "b"]},
        (2.3, 1.7),
        stats.jf_skew_t,
    ),
    "gausshyper": (
        "x**(a-1)*(1-x)**(b-1)*(1+z*x)**(-c)/(beta(a,b)*hyp2f1(c,a,a+b,-z))",
        UNIT | {"parameters": ["a", "b", "c", "z"]},
        (3.8, 3.1, 2.5, 5.2),
        stats.gausshyper,
    ),
    "geninvgauss": (
        "x**(p-1)*exp(-b*(x+1/x)/2)/(2*besselk(p,b))",
        {"parameters": {"p": REAL}},
        (-1.3, 1.5),
        stats.geninvgauss,
    ),
    "ncf": (
        "exp(-nc/2)*(m/n)**(m/2)*x**(m/2-1)*(1+m*x/n)**(-(m+n)/2)/beta(m/2,n/2)"
        "*hyp1f1((m+n)/2,m/2,nc*m*x/(2*(n+m*x)))",
        {"parameters": ["m", "n", "nc"]},
        (7.0, 12.0, 3.4),
        stats.ncf,
    ),
}


def published(name):
    """Return the model, its parameter values, and SciPy's law at those."""
    density, arguments, values, law = (CLOSED | OPEN)[name]
    return sl.declare(name, pdf=density, **arguments), values, law(*values)
