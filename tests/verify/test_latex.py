# ruff: noqa: E501
import pytest

import symlife as sl

A = r"\frac{\lambda e^{-\theta x} (\theta + \theta x+1)}{\theta + 1}"
DISPLAYED = [
    ("lp", "pdf", rf"\frac{{\theta^2 \lambda(x+1) e^{{{A} - \theta x}}}}{{(\theta + 1) (e^{{\lambda}} - 1)}}"),
    ("lp", "cdf", rf"\frac{{e^{{\lambda}} - e^{{{A}}}}}{{e^{{\lambda}} - 1}}"),
    ("lp", "hazard", rf"\frac{{\theta^2 \lambda(x+1) e^{{{A} - \theta x}}}}{{(\theta + 1) \left[ e^{{{A}}} - 1 \right]}}."),
    ("gal", "pdf", r"\frac{\alpha\beta^2}{1 + \beta} \frac{(1 + \alpha + \beta + x) x^{\alpha-1}}{(\beta + x)^{2+\alpha}}"),
    ("gal", "cdf", r"\frac{1}{1 + \beta} \frac{x^\alpha [x(1 + \beta) + (1 + \alpha + \beta)\beta]}{(\beta + x)^{1+\alpha}}"),
    ("egtp(k=2)", "pdf", r"\frac{\theta\lambda^2 e^{-\lambda(1-e^{-\theta x})-\theta x} (1-e^{-\theta x})}{1-e^{-\lambda}(\lambda+1)}"),
    ("lfr", "sf", r"\sum_{k=0}^\infty \frac{(-ax - \frac12 bx^2)^k}{k!}"),
    ("nhl", "sf", r"\frac{1+\gamma(1+x)}{1+\gamma} \exp\{1-\gamma x-(1+\lambda x)^\alpha\}"),
]  # fmt: skip


@pytest.mark.parametrize(("model", "quantity", "latex"), DISPLAYED)
def test_a_displayed_formula_is_read_as_it_stands(model, quantity, latex):
    verdict = sl.check(model, f"{quantity}(x) = {latex}")
    assert verdict.holds, verdict
    assert "\\" not in verdict.understood


def test_a_function_of_the_file_is_called():
    claim = r"cdf(x) = \frac{IG[y(x), 2]}{IG(\lambda, 2)}"
    let = {"IG(u, s)": "lowergamma(s, u)", "y(x)": r"\lambda(1 - e^{-\theta x})"}
    assert sl.check("egtp(k=2)", claim, let=let).holds


def test_a_wrong_formula_is_refuted_and_echoed():
    verdict = sl.check("lindley", r"hazard(x) = \frac{\theta(1+x)}{\theta+1+\theta x}")
    assert verdict.repair == "multiply by theta"
    assert "theta*(1 + x)" in verdict.understood


@pytest.mark.parametrize(
    "latex",
    [
        r"\log^{-1} x",
        r"\frac{d^2}{dx} x",
        r"\int_0^x t",
        r"\frac{1}{\theta",
        r"1/2\theta",
        r"\log \theta x",
        r"\hat\theta",
    ],
)
def test_what_is_not_wholly_read_is_refused(latex):
    with pytest.raises(sl.SymlifeError, match="Column"):
        sl.check("lindley", f"pdf(x) = {latex}")


def test_a_subscript_as_equation_editors_write_it():
    model = sl.declare(hazard="a_1/2 + x")
    assert sl.check(model, r"hazard(x) = \frac{1}{2}{a}_{1}+x").status == "proved"


def test_an_equation_number_is_no_factor():
    assert sl.check("exponential", r"sf(x) = e^{-\mathrm{rate} x} \quad (2)").status == "proved"


GAMMA = {"IG(u, s)": "lowergamma(s, u)", "P(i)": "exp(-lam)*lam^i/factorial(i)"}
EGTP = r"\theta \lambda^k e^{-\lambda(1-e^{-\theta x})-\theta x} (1 - e^{-\theta x})^{k-1}"
WHOLE_DISPLAYS = [
    ("lindley", r"$$f(t) = \frac{\theta^2}{1+\theta}(1+t)e^{-\theta t}, \quad t, \theta > 0$$"),
    ("egtp(k=2)", rf"g(x | \lambda, \theta, k) = \frac{{{EGTP}}}{{IG(\lambda, k)}} ; k = 1, 2, \dots, z \tag{{5}}"),
    ("egtp(k=3)", rf"g(x) = \frac{{{EGTP}}}{{\Gamma(k) \left[1 - \sum_{{i=0}}^{{k-1}} P(Z=i) \right]}} ; k = 1, 2, \dots, z"),
    ("gal", r"r(x) = \frac{f(x)}{F(x)} = \frac{\alpha\beta^2(1+\alpha+\beta+x)}{x(\beta+x)[x(1+\beta) + \beta(1+\alpha+\beta)]}. \quad (5)"),
    ("gal", r"f(x) = \frac{\beta^2}{1 + \beta} \frac{x^{\alpha-1}}{\Gamma(\alpha)} \int_0^\infty (1 + \lambda) \lambda^\alpha e^{-(\beta+x)\lambda} d\lambda,"),
    ("lfr", r"\begin{aligned} \bar{F}(x) &= e^{-ax - bx^2/2} \\ &= e^{-ax} \\ &\quad \times e^{-bx^2/2} \end{aligned}"),
    ("lfr", r"\frac{d}{dx} \log S(x) = -a - bx"),
    ("lfr", r"\frac{\partial^2 \log f(x; a, b)}{\partial a \partial b} = -\frac{x}{(a + bx)^2}"),
    ("lfr", r"\eta(x) = -\frac{f'(x)}{f(x)} = a + bx - \frac{b}{a + bx}"),
    ("lfr", r"\lim_{x \to 0^+} h(x) = a"),
    ("lfr", r"\frac{d}{dx} h(x) \ge 0"),
    ("lfr", r"total(score(a)) = \sum_{i=1}^n \frac{1}{a + b x_i} - \sum_{i=1}^n x_i"),
    ("lindley", r"E(X^r) = \frac{r! (\theta + r + 1)}{\theta^r (\theta + 1)}, \quad r = 1, 2, \ldots"),
    ("lindley", r"quantile(q) = -1 - \frac{1}{\theta} - \frac{1}{\theta} W_{-1}((q - 1)(1 + \theta) e^{-1-\theta})"),
    ("lindley", r"S(x) = \frac{\theta \Gamma(1, \theta x) + 1 - \gamma(2, \theta x)}{1 + \theta}"),
]  # fmt: skip


@pytest.mark.parametrize(("model", "display"), WHOLE_DISPLAYS)
def test_a_whole_display_is_pasted(model, display):
    verdict = sl.check(model, display, let=GAMMA)
    assert verdict.holds, verdict


def test_pasted_conditions_apply_and_are_echoed():
    verdict = sl.check("lfr", r"h(x) \le 2a, \quad x < \frac{a}{b}")
    assert verdict.holds and "where x < (a/b)" in verdict.understood
    assert sl.check("lfr", r"h(x) \le 2a, \quad x > 0").status == "refuted"


@pytest.mark.parametrize(
    ("display", "words"),
    [
        (r"h(x) = a + b\cdot x, \quad \text{elsewhere}", "Only conditions"),
        (r"r(x) = a + b\cdot x", "what r"),
        (r"G(x) = F(x)^{a}", "baseline"),
        (r"h(x) = \alpha + b x, \quad \alpha > 0", "no parameter"),
    ],
)
def test_a_doubtful_display_is_refused(display, words):
    with pytest.raises(sl.SymlifeError, match=words):
        sl.check("lfr", display)
