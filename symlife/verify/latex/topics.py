"""The quantities that papers state: their names in prose, their letters, and their formula text.

In a form, x is the argument, r the order, s a spare variable, and lo and hi the support's ends.
"""

import re
from typing import NamedTuple


class Topic(NamedTuple):
    words: str  # a pattern
    forms: tuple[str, ...]  # each convention in use


def _between(body: str, lower: str = "{lo}", upper: str = "{hi}") -> str:
    return f"Integral({body}*pdf({{s}}), ({{s}}, {lower}, {upper}))"


_BELOW, _ABOVE = _between("{s}", upper="{x}"), _between("{s}", lower="{x}")
_SHARE = _between("{s}", upper="quantile({x})")
_THIRD = "(moment(3) - 3*mean*moment(2) + 2*mean^3)"
_FOURTH = "(moment(4) - 4*mean*moment(3) + 6*mean^2*moment(2) - 3*mean^4)"
_POWER = "Integral(pdf({s})^{x}, ({s}, {lo}, {hi}))"
_MEDIAN = "quantile(1/2)"

# A longer name comes before any name inside it.
TOPICS = {
    "cumulative_hazard": Topic(
        r"(cumulative|integrated) (hazard|failure rate)|\bchf\b", ("cumulative_hazard({x})",)
    ),
    "reversed_hazard": Topic(
        r"reversed?[ -](hazard|failure)( rate)?|\brhrf?\b", ("(pdf({x})/cdf({x}))",)
    ),
    "average_hazard": Topic(
        r"(hazard|failure) rate average|average (hazard|failure)( rate)?",
        ("(cumulative_hazard({x})/{x})",),
    ),
    "hazard": Topic(r"hazard|failure rate|force of mortality|\bhrf?\b", ("hazard({x})",)),
    "inactivity": Topic(
        r"mean (inactivity|waiting|past|reversed residual) (life ?)?(time)?|reversed? residual",
        (
            "(Integral(cdf({s}), ({s}, {lo}, {x}))/cdf({x}))",
            f"({_between('({x} - {s})^{r}', upper='{x}')}/cdf({{x}}))",
        ),
    ),
    "mean_residual_life": Topic(
        r"(mean )?(residual|remaining) life|mean excess|life expectancy|\bmrl\b",
        (
            "(Integral(sf({s}), ({s}, {x}, {hi}))/sf({x}))",
            f"({_between('({s} - {x})^{r}', lower='{x}')}/sf({{x}}))",
        ),
    ),
    "quantile_density": Topic("quantile density", ("(1/pdf(quantile({x})))",)),
    "quantile": Topic(r"quantile|percentile|value.at.risk|\bqf\b", ("quantile({x})",)),
    "variate": Topic(
        r"generat(e|ing|ed) (a |from|random)|simulat|inver(se transform|ting|sion)",
        ("quantile({x})", "quantile(1 - {x})"),
    ),
    "shortfall": Topic(
        "expected shortfall|tail value",
        (f"({_SHARE}/{{x}})", f"((mean - {_SHARE})/(1 - {{x}}))"),
    ),
    "cumulant": Topic("cumulant generating", ("log(mgf({x}))",)),
    "mgf": Topic(r"(moment.)?generating function|\bmgf\b", ("mgf({x})",)),
    "characteristic": Topic("characteristic function", (_between("exp(sqrt(-1)*{x}*{s})"),)),
    "laplace": Topic("laplace(.stieltjes)? transform", ("mgf(-{x})",)),
    "lorenz": Topic("lorenz", (f"({_SHARE}/mean)", f"({_BELOW}/mean)")),
    "bonferroni": Topic(
        "bonferroni", (f"({_SHARE}/({{x}}*mean))", f"({_BELOW}/(cdf({{x}})*mean))")
    ),
    "incomplete_moment": Topic(
        "(incomplete|partial) moments?",
        (_between("{s}^{r}", upper="{x}"), _between("{s}^{r}", lower="{x}"), _BELOW, _ABOVE),
    ),
    "central_moment": Topic(
        "central moments?|moments? about the mean",
        ("Sum(binomial({r}, {s})*moment({s})*(-mean)^({r} - {s}), ({s}, 0, {r}))",),
    ),
    "moment": Topic("moments?", ("moment({r})",)),
    "median_deviation": Topic(
        "((mean )?deviations? )?(about|from) the median",
        (f"(mean - 2*{_between('{s}', upper=_MEDIAN)})",),
    ),
    "mean_deviation": Topic(
        "mean (absolute )?deviations?( (about|from) the mean)?",
        (f"(2*mean*cdf(mean) - 2*{_between('{s}', upper='mean')})",),
    ),
    "mean": Topic(r"\bmean\b|expected value|expectation|\bmt[tb]f\b", ("mean",)),
    "variance": Topic(r"\bvariance", ("variance",)),
    "standard_deviation": Topic("standard deviation", ("sqrt(variance)",)),
    "variation": Topic("coefficient of variation", ("(sqrt(variance)/mean)",)),
    "dispersion": Topic("index of dispersion", ("(variance/mean)",)),
    "skewness": Topic("skewness", (f"({_THIRD}/variance^(3/2))", f"({_THIRD}^2/variance^3)")),
    "kurtosis": Topic("kurtosis", (f"({_FOURTH}/variance^2)", f"({_FOURTH}/variance^2 - 3)")),
    "median": Topic(r"\bmedian\b", (_MEDIAN,)),
    "mode": Topic(r"\bmode\b", ("root(diff(logpdf({s}), {s}), {s}, {lo}, {hi})",)),
    "renyi_entropy": Topic(r"r\S{1,6}nyi( entropy)?", (f"(log({_POWER})/(1 - {{x}}))",)),
    "tsallis_entropy": Topic(r"(tsallis|q-)( ?entropy)?", (f"((1 - {_POWER})/({{x}} - 1))",)),
    "entropy": Topic("entropy", (f"(-{_between('logpdf({s})')})",)),
    "odds": Topic("odds function", ("(cdf({x})/sf({x}))",)),
    "mills": Topic("mills", ("(1/hazard({x}))", "(cdf({x})/pdf({x}))")),
    "stress_strength": Topic("stress.{1,3}strength", ()),
    "order_statistic": Topic("order statistics?", ()),
    "information": Topic("information matrix|fisher information|hessian", ()),
    "score": Topic(r"\bscores?\b|likelihood equations?|normal equations?", ()),
    "likelihood": Topic(r"likelihood|\bmles?\b", ()),
    "sf": Topic(r"surviv(al|or)|reliability function|\bsf\b", ("sf({x})",)),
    "cdf": Topic(r"distribution functions?|cumulative|\bc\.?d\.?f", ("cdf({x})",)),
    "pdf": Topic(r"densit|\bp\.?d\.?f", ("pdf({x})",)),
}
OF_THE_MODEL = re.compile(
    r"\b(pdf|cdf|sf|logpdf|(cumulative_)?hazard|quantile|moment|mgf|expect|latent_\w+)\(|"
    r"\b(mean|variance)\b"
)
CURVES = ("cdf", "sf", "pdf", "hazard", "cumulative_hazard")
OF_THE_LIKELIHOOD = ("likelihood", "score", "information")
OF_A_LEVEL = (
    "quantile",
    "variate",
    "quantile_density",
    "shortfall",
    "renyi_entropy",
    "tsallis_entropy",
)


def _table(text: str) -> dict[str, tuple[str, ...]]:
    rows = (row.split(":") for row in text.split(";"))
    return {letter: tuple(topics.split()) for letters, topics in rows for letter in letters.split()}


# A letter means the first of these wherever it stands, and on the left it may mean the others.
SETTLED = _table(
    "S R: sf; h: hazard pdf; H: cumulative_hazard cdf hazard entropy renyi_entropy;"
    "Q VaR: quantile; mu_prime: moment mean; pdf PDF: pdf; cdf CDF: cdf; hrf: hazard;"
    "MRL mrl: mean_residual_life; MTTF MTBF Mean: mean; Median median Med: median; Mode mode: mode;"
    "CV: variation; ES TVaR: shortfall; Skew Skewness: skewness; Kurt Kurtosis: kurtosis"
)
# A manuscript has to say in words that it means one of these.
CUSTOMARY = _table(
    "s: sf; p: pdf; Lambda: cumulative_hazard; lambda z Z: hazard; tau: reversed_hazard "
    "hazard;r: hazard reversed_hazard; e: mean_residual_life; q: quantile quantile_density;x t y "
    "X T Y: quantile variate median mode; M: mgf median mode mean_residual_life inactivity; K: "
    "cumulant;m: mean_residual_life inactivity incomplete_moment moment central_moment median "
    "mean;mu: mean moment central_moment mean_residual_life hazard inactivity; m_prime: "
    "moment;phi varphi: characteristic incomplete_moment mgf; L: lorenz laplace; B: "
    "bonferroni;sigma: standard_deviation; I: renyi_entropy entropy; delta: mean_deviation "
    "median_deviation;gamma beta: skewness kurtosis"
)


def topics_in(prose: str) -> tuple[str, ...]:
    found, rest = [], re.sub(r"\$[^$]*\$|@[^@]*@", " ", prose).lower()
    for name, topic in TOPICS.items():
        rest, count = re.subn(topic.words, " ", rest)
        found += [name] * bool(count)
    if "median_deviation" in found or {"mean_deviation", "median"} <= set(found):
        found += ["median_deviation", "median"]  # also in "about the mean and median"
    return tuple(dict.fromkeys(found))
