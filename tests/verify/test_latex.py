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
    [r"\theta x, \quad x > 0", r"\frac{1}{\theta", r"1/2\theta", r"\log \theta x", r"\hat\theta"],
)
def test_what_is_not_wholly_read_is_refused(latex):
    with pytest.raises(sl.SymlifeError, match="Column"):
        sl.check("lindley", f"pdf(x) = {latex}")


def test_an_equation_number_is_no_factor():
    assert sl.check("exponential", r"sf(x) = e^{-\mathrm{rate} x} \quad (2)").status == "proved"
