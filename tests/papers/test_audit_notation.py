# ruff: noqa: E501
"""Habits of real papers. Each case has a true display, and one with a slip where one can tell."""

import pytest

import symlife as sl

MODEL = r"""\section{The model} We propose the law with cdf
\[ F(x) = 1 - e^{-u}, \quad x > 0, \] where $u = a x^b$, and $a, b > 0$. \section{Results} """
CASES = {
    "a name that a proof defines anew": r"""With $b = 1$ we have $u = a x$. \section{Next}
        The hazard rate is \[ h(x) = b u/x, \label{true} \] and the density is
        \[ f(x) = b u e^{-u}. \label{slip} \]""",
    "two products in a row": r"""The likelihood is
        \[ L = a^n b^n \prod_{i=1}^n x_i^{b-1} \prod_{i=1}^n e^{-a x_i^b}. \label{true} \]""",
    "a kernel": r"""The log-likelihood is, apart from a constant,
        \[ \ell = n \log a + n \log b + b \sum_{i=1}^n \log x_i {}- a \sum_{i=1}^n x_i^b. \label{true} \]""",
    "an estimator": r"""The maximum likelihood estimate is
        \[ \hat a = \frac{n}{\sum_{i=1}^n x_i^{\hat b}}. \label{true} \] That is, the MLE is
        \[ \hat a = \frac{n - 1}{\sum_{i=1}^n x_i^{\hat b}}. \label{slip} \]""",
    "two members": r"""Then \[ \frac{f_X(x)}{f_Y(x)} = \frac{a_1}{a_2} e^{(a_2 - a_1) x^b}. \label{true} \]
        So \[ \frac{f_{X_1}(x)}{f_{X_2}(x)} = e^{(a_2 - a_1) x^b}. \label{slip} \]""",
    "an order called s": r"""The moments are \[ E(X^s) = a^{-s/b} \Gamma(1 + s/b). \label{true} \]""",
    "a central moment with no prime": r"""The moments give
        \[ \mu_2 = \mu_2' - \mu_1'^2. \label{true} \]""",
    "a variate": r"""If $U$ is uniform, then \[ X = (-\log(U)/a)^{1/b} \label{true} \] has this law.""",
    "an equation for the quantile": r"""The quantile $x_p$ solves
        \[ a x_p^b + \log(1 - p) = 0. \label{true} \]""",
    "an asymptote": r"""As $x \to 0^+$, \[ F(x) \sim a x^b \label{true} \] and
        \[ f(x) \sim a x^{b-1}. \label{slip} \]""",
    "Glaser's function": r"""Let $\eta(x) = -f'(x)/f(x)$. Then
        \[ \eta(x) = \frac{1 - b}{x} + a b x^{b-1}. \label{true} \]""",
    "a named order statistic": r"""The order statistic $Y = X_{(k)}$ has the density
        \[ f_Y(y) = k \binom{n}{k} F^{k-1}(y) [1 - F(y)]^{n-k} f(y). \label{true} \]""",
    "a limit after a sub-model": r"""For $b = 1$ it reduces to \[ f(x) = a e^{-a x}. \] In general
        \[ \lim_{x \to \infty} F(x) = 1. \label{true} \]""",
    "a negative binomial coefficient": r"""For $|z| < 1$ and $n = 1, 2, \dots$
        \[ (1 - z)^{-n} = \sum_{k=0}^\infty {-n \choose k} (-z)^k. \label{true} \]""",
    "the macros of an absent package": r"""With $b = 1$, \[ \E{X \wedge y} = (1 - e^{-a y})/a, \label{true} \]
        and for $b = 1$ also \[ \VAR{X} = 1/a. \label{slip} \]""",
    "a positive part": r"""We have \[ E[(X - y)^+] = \int_y^\infty \Pr{X > t} dt. \label{true} \]""",
    "a special function called G": r"""Here \[ G(c; x) = \Gamma(c) - \gamma(c, x), \] so that
        \[ m_1(y) = a^{-1/b} [\Gamma(1 + 1/b) - G(1 + 1/b; a y^b)] \label{true} \] is the incomplete moment.""",
    "sets of failed and censored units": r"""The log-likelihood is
        \[ \ell = r \log(ab) + (b-1) \sum_{i \in F} \log x_i - a \sum_{i \in F} x_i^b - a \sum_{i \in C} x_i^b, \label{true} \]
        where $r$ is the number of failures. The score is
        \[ U_a = r/a - \sum_{i: \delta_i = 1} x_i^b. \label{slip} \]""",
    "M for two things": r"""The generating function is \[ M(t) = E(e^{tX}). \] \section{Next}
        The mean deviations about the mean and median are \[ \delta_2 = \mu_1' - 2 m_1(M), \label{true} \]
        where $M$ is the median and $m_1(\cdot)$ the first incomplete moment.""",
    "an equation for the mode": r"""The critical points of the density are the roots of
        \[ \frac{b - 1}{x} - a b x^{b-1} = 0. \label{true} \]""",
    "a rank under its heading": r"""\section{Order statistics} They matter. In general
        \[ f_k(x) = k \binom{n}{k} F^{k-1}(x) [1 - F(x)]^{n-k} f(x). \label{true} \]""",
    "Euler's constant": r"""Its skewness varies. The Shannon entropy is
        \[ H = \gamma_E (1 - 1/b) - \log(a)/b - \log b + 1. \label{true} \]""",
    "a curve that is printed again": r"""A sub-model is \[ f(x) = a e^{-a x}, \quad b = 1. \] \section{Quantiles}
        They solve $F(x) = q$, where \[ F(x) = 1 - e^{-u}. \label{true} \]""",
    "a product as a condition": r"""We have \[ \lim_{x \to 1} h(x) = 1, \quad a b = 1, \label{true} \]
        and \[ \lim_{x \to 1} h(x) = a, \quad a b = 1. \label{slip} \]""",
    "an equation as a condition": r"""We have \[ \lim_{x \to 1} h(x) = a^2, \quad b = a, \label{true} \]
        and \[ \lim_{x \to 1} h(x) = 1, \quad a^2 + b^2 = (a + b)^2 - 2. \label{other} \]""",
    "two special cases": r"""The exponential is a sub-model: \[ f(x) = a e^{-a x}, \quad b = 1. \]
        \section{Next} We have \[ F(x) = 1 - e^{-a x^2}, \quad b = 2. \label{true} \]""",
    "a binomial sum inside two series": r"""For $0 < a < 1$, \[ \frac{1}{(1 - a/2)(1 - a/2 + a F(x)/2)} =
        \sum_{n=0}^\infty \sum_{k=0}^\infty \sum_{i=0}^k (-1)^i {k \choose i} (a/2)^{n+k} F(x)^i. \label{true} \]""",
    "a chain of values": r"""We have \[ \lim_{x \to 1} h(x) = 4, \quad b = 2,\ a = b. \label{true} \]""",
    "a bound on what has a value": r"""We have \[ \lim_{x \to 0} h(x) = 0, \quad a = b,\ a > 1. \label{true} \]""",
    "a discrete law beside it": r"""Its discrete version has \[ P(X = x) = (1 - e^{-a}) e^{-a x} \] and
        the mean \[ E(X) = 1/(e^a - 1). \label{other} \]""",
}
COMPOUND = r"""We propose the class with cdf \[ F(x) = 1 - \frac{C(\theta t)}{C(\theta)}, \]
where $t = e^{-\beta x}$. \section{A member} With $C(\theta) = \theta/(1 - \theta)$, $0 < \theta < 1$,
the cdf is \[ F(x) = \frac{1 - e^{-\beta x}}{1 - \theta e^{-2 \beta x}}. \label{slip} \]
\section{The EM algorithm} The joint density is
\[ f(x, z) = \frac{a_z \theta^z}{C(\theta)} z \beta t^z, \quad z = 1, 2, \dots \label{joint} \]
Hence \[ E(Z \mid X = x) = 1 + \frac{\theta t C''(\theta t)}{C'(\theta t)}. \label{true} \]"""


@pytest.mark.parametrize(
    "text", [*(MODEL + case for case in CASES.values()), COMPOUND], ids=[*CASES, "a compound"]
)
def test_only_the_slip_is_refuted(tmp_path, text):
    path = tmp_path / "paper.tex"
    path.write_text(text, encoding="utf-8")
    audit = sl.audit(path, workers=1)
    assert list(audit.refuted) == ["slip"] * ("{slip}" in text), audit
    assert all(audit[label].holds for label in ("true", "joint") if f"{{{label}}}" in text), audit


LOMAX = r"""We propose the law with the parameters $P > 0$ and $Q > 0$, and the cdf
\[ F(x) = 1 - (1 + x/P)^{-Q}, \quad x > 0. \] Its hazard rate is \[ h(x) = Q/(P + x), \label{true} \]
and its density is \[ f(x) = Q (1 + x/P)^{-Q-1}. \label{slip} \] The density of the least of two is
\[ f_{1:2}(x) = 2 S(x) f(x). \label{least} \] For a sample of size $w$ the log-likelihood is
\[ \ell = w \log(Q/P) - (Q + 1) \sum_{i=1}^w \log(1 + x_i/P). \label{loglik} \]"""


@pytest.mark.parametrize("letters", ["tz", "nf", "ST"])
def test_a_parameter_may_have_a_letter_of_another_use(tmp_path, letters):
    path = tmp_path / "paper.tex"
    path.write_text(LOMAX.translate(str.maketrans("PQ", letters)), encoding="utf-8")
    audit = sl.audit(path, workers=1)
    assert list(audit.refuted) == ["slip"], audit
    assert all(audit[label].holds for label in ("true", "least", "loglik")), audit


def test_a_letter_with_two_meanings_or_two_subscripts_is_no_refutation(tmp_path):
    path = tmp_path / "paper.tex"
    path.write_text(
        r"""We propose the law with cdf \[ F(x) = 1 - e^{-a_1 x - a_2 x^n}, \quad x > 0. \]
        The log-likelihood is \[ \ell = \sum_{i=1}^n \log(a_1 + a_2 n x_i^{n-1})
        {}- n a_1 \bar x - a_2 \sum_{i=1}^n x_i^n. \]
        The hazard of the second group is \[ h(x) = {a_1}_2 + a_2 n x^{n-1}. \]"""
    )
    assert not sl.audit(path, workers=1).refuted


@pytest.mark.parametrize(
    "cdf",
    [
        r"\[ F(x) = \begin{cases} x^2/c, & 0 < x \le c \\ 1 - (1-x)^2/(1-c), & c < x < 1 \end{cases} \]",
        r"\[ F(x) = x^2/c, \quad 0 < x \le c, \] and \[ F(x) = 1 - (1-x)^2/(1-c), \quad c < x < 1. \]",
    ],
)
def test_a_curve_in_pieces_is_one_distribution(tmp_path, cdf):
    path = tmp_path / "paper.tex"
    path.write_text(
        rf"""We propose the law, with $0 < c < 1$, whose cdf is {cdf} \section{{Results}}
        The mean is \[ E(X) = (1 + c)/3. \label{{true}} \] The second moment is
        \[ E(X^2) = (1 + c^2)/6. \label{{slip}} \]"""
    )
    audit = sl.audit(path, workers=1)
    assert list(audit.refuted) == ["slip"] and audit["true"].holds, audit


def test_an_equation_between_numbered_parameters_is_a_condition(tmp_path):
    path = tmp_path / "paper.tex"
    path.write_text(
        r"""We propose the law with cdf \[ F(x) = 1 - e^{-a_1 x - a_2 x^2}, \quad x > 0. \]
        \section{Results} We have \[ \lim_{x \to 1} h(x) = 3 a_1, \quad a_2 = a_1. \label{true} \]"""
    )
    assert sl.audit(path, workers=1)["true"].holds
