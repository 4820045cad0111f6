# ruff: noqa: E501
from contextlib import suppress

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import symlife as sl
from symlife.domain import Domain
from symlife.language.formula import parse
from symlife.verify.claim import Claim
from symlife.verify.latex.notation import Notation
from symlife.verify.latex.pasted import statements_in
from symlife.verify.reading_verdict import Option, combined, notation_of, settled


def screened(model, display, let=None):
    """The verdict of ``sl.check``, without its slow search, proof and repair."""
    setting = Claim((), {"model": sl.model(model)})
    claim = Claim((display,), setting.models, let=let or {})
    found = statements_in(claim, notation_of(claim))
    parts = [settled([Option(r, setting) for r in readings], 20, 0) for readings in found]
    return combined([part.concluded(None) for part in parts])


A = r"\frac{\lambda e^{-\theta x} (\theta + \theta x+1)}{\theta + 1}"
DISPLAYED = [
    ("lp", "pdf", rf"\frac{{\theta^2 \lambda(x+1) e^{{{A} - \theta x}}}}{{(\theta + 1) (e^{{\lambda}} - 1)}}"),
    ("lp", "hazard", rf"\frac{{\theta^2 \lambda(x+1) e^{{{A} - \theta x}}}}{{(\theta + 1) \left[ e^{{{A}}} - 1 \right]}}."),
    ("gal", "cdf", r"\frac{1}{1 + \beta} \frac{x^\alpha [x(1 + \beta) + (1 + \alpha + \beta)\beta]}{(\beta + x)^{1+\alpha}}"),
    ("lfr", "sf", r"\sum_{k=0}^\infty \frac{(-ax - \frac12 bx^2)^k}{k!}"),
    ("nhl", "sf", r"\frac{1+\gamma(1+x)}{1+\gamma} \exp\{1-\gamma x-(1+\lambda x)^\alpha\}"),
]  # fmt: skip


@pytest.mark.parametrize(("model", "quantity", "latex"), DISPLAYED)
def test_a_displayed_formula_is_read_as_it_stands(model, quantity, latex):
    verdict = screened(model, f"{quantity}(x) = {latex}")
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
    "latex", [r"\frac{d^2}{dx} x", r"\int_0^x t", r"\frac{1}{\theta", r"\hat\theta", r"x \oplus 1"]
)
def test_what_is_not_wholly_read_is_refused(latex):
    with pytest.raises(sl.SymlifeError, match="Column"):
        sl.check("lindley", f"pdf(x) = {latex}")


GAMMA = {"IG(u, s)": "lowergamma(s, u)", "P(i)": "exp(-lam)*lam^i/factorial(i)"}
EGTP = r"\theta \lambda^k e^{-\lambda(1-e^{-\theta x})-\theta x} (1 - e^{-\theta x})^{k-1}"
WHOLE_DISPLAYS = [
    ("lindley", r"$$f(t) = \frac{\theta^2}{1+\theta}(1+t)e^{-\theta t}, \quad t, \theta > 0$$"),
    ("egtp(k=2)", rf"g(x | \lambda, \theta, k) = \frac{{{EGTP}}}{{IG(\lambda, k)}} ; k = 1, 2, \dots, z \tag{{5}}"),
    ("egtp(k=3)", rf"g(x) = \frac{{{EGTP}}}{{\Gamma(k) \left[1 - \sum_{{i=0}}^{{k-1}} P(Z=i) \right]}} ; k = 1, 2, \dots, z"),
    ("gal", r"r(x) = \frac{f(x)}{F(x)} = \frac{\alpha\beta^2(1+\alpha+\beta+x)}{x(\beta+x)[x(1+\beta) + \beta(1+\alpha+\beta)]}. \quad (5)"),
    ("gal", r"f(x) = \frac{\beta^2}{1 + \beta} \frac{x^{\alpha-1}}{\Gamma(\alpha)} \int_0^\infty (1 + \lambda) \lambda^\alpha e^{-(\beta+x)\lambda} d\lambda,"),
    ("exponential", r"sf(x) = e^{-\mathrm{rate} x} \quad (2)"),
    ("lfr", r"\begin{aligned} \bar{F}(x) &= e^{-ax - bx^2/2} \\ &= e^{-ax} \\ &\quad \times e^{-bx^2/2} \end{aligned}"),
    ("lfr", r"\frac{\partial^2 \log f(x; a, b)}{\partial a \partial b} = -\frac{x}{(a + bx)^2}"),
    ("lfr", r"\eta(x) = -\frac{f'(x)}{f(x)} = a + bx - \frac{b}{a + bx}"),
    ("lfr", r"\lim_{x \to 0^+} h(x) = a"),
    ("lfr", r"\frac{d}{dx} h(x) \ge 0"),
    ("lfr", r"total(score(a)) = \sum_{i=1}^n \frac{1}{a + b x_i} - \sum_{i=1}^n x_i"),
    ("lfr", r"h(x) = \frac{\pi(a + bx)}{\pi}"),
    ("lfr", r"\bar{H}(x) = e^{-ax-.5bx^2} \quad (x > 0, a > 0)"),
    ("lfr", r"\ell(\phi; x) = \sum \ln(a + bx_i) - n a\bar{x} - \frac b2 \sum_i x_i^2"),
    ("lfr", r"h(a) = a(1 + b)"),
    ("lfr", r"S(y) = exp(-ay - by^2/2)"),
    ("lindley", r"quantile(q) = -1 - \frac{1}{\theta} - \frac{1}{\theta} W_{-1}((q - 1)(1 + \theta) e^{-1-\theta})"),
    ("lindley", r"S(x) = \frac{\theta \Gamma(1, \theta x) + 1 - \gamma(2, \theta x)}{1 + \theta}"),
]  # fmt: skip


@pytest.mark.parametrize(("model", "display"), WHOLE_DISPLAYS)
def test_a_whole_display_is_pasted(model, display):
    verdict = screened(model, display, let=GAMMA)
    assert verdict.holds, verdict


# Each is true of the Lomax below with the first text in place of @, and false with the second.
LOMAX = {"survival": "(1 + x/lam_0)^(-alpha)"}
PAIRS = [
    (r"Q(u) = \lambda_0\{(1-u)^{@1/\alpha} - 1\}", "-", ""),
    (r"F^{-1}(p) = \lambda_0[(1-p)^{-1/\alpha} @ 1], \qquad 0<p<1", "-", "+"),
    (r"t_q = \lambda_0 (@)^{-1/\alpha} - \lambda_0", "1-q", "q"),
    (r"E(Y) = \lambda_0/(\alpha - @) \mbox{ for } \alpha > 2", "1", "2"),
    (r"\mu_r' = \frac{\lambda_0^r\, r!\,\Gamma(\alpha @ r)}{\Gamma(\alpha)}, \quad r < \alpha", "-", "+"),
    (r"{\rm Var}[T] = \frac{\alpha\lambda_0^2}{(\alpha-1)^@(\alpha-2)}\text{ if $\alpha>2$.}", "2", "3"),
    (r"r(t) = @/(\lambda_0 + t)", r"\alpha", r"2\alpha"),
    (r"m(t) = E(T - t \mid T > t) = \frac{\lambda_0 @ t}{\alpha - 1}", "+", "-"),
    (r"h(\alpha, \lambda_0) = \boxed{{@ \over \lambda_0 + x}} % a remark", r"\alpha", "1"),
    (r"\be f_{\rm L}(z) = @ \lambda_0^\alpha (z + \lambda_0)^{-\alpha-1} \mathbf{1}_{\{z > 0\}}~\mbox{,} \ee", r"\alpha", ""),
    (r"F(x) = \begin{cases} 1 - v^\alpha & x > 0 \\ 0 & \text{otherwise} \end{cases}, \quad v = \frac{\lambda_0}{@}", r"x + \lambda_0", "x"),
    (r"\begin{eqnarray} S(x) &=& e^{-\alpha ln(1 + x/\lambda_0)} \\ H(x) &=& \alpha\ln(@ + x/\lambda_0) \end{eqnarray}", "1", "2"),
    (r"F(x) = I_{x/(x + \lambda_0)}(@)", r"1, \alpha", r"\alpha, 1"),
    (r"\bar F^{2}(x) = |1 + x/\lambda_0|^{2(\bar\alpha @ 1)}", "-", "+"),
    (r"\ell(\alpha, \lambda_0) = n\log\frac{\alpha}{\lambda_0} - (\alpha @ 1)\sum_{i=1}^n \log(1 + y_i/\lambda_0)", "+", "-"),
    (r"\frac{\partial\ell}{\partial\alpha} = \frac{N}{\alpha} @ \sum_{j=1}^N \ln\left(1 + \frac{t_j}{\lambda_0}\right) = 0", "-", "+"),
    (r"\frac{\partial^2 \log L}{\partial\alpha^2} = -\frac{n}{\alpha^@}", "2", "3"),
    (r"f_{1:n}(x) = \frac{n\alpha}{\lambda_0}(1 + x/\lambda_0)^{-n\alpha @ 1}", "-", "+"),
]  # fmt: skip


@pytest.mark.parametrize(("display", "right", "wrong"), PAIRS)
def test_a_notation_tells_the_true_from_the_false(display, right, wrong):
    model = sl.declare(**LOMAX)
    verdict = screened(model, display.replace("@", right))
    assert verdict.holds, verdict
    assert screened(model, display.replace("@", wrong)).status == "refuted"


@pytest.mark.parametrize(
    ("survival", "display", "reading"),
    [
        ("exp(1 - exp((x/a)^b))", r"S(x) = \exp\{1 - \exp(x/a)^b\}", "a power of its argument"),
        ("exp(1 - exp(b*x/a))", r"S(x) = \exp\{1 - \exp(x/a)^b\}", "a power of the function"),
        ("exp(-b*(exp(a*x) - 1)/a)", r"S(x) = \exp[-b/a(e^{ax} - 1)]", "(.../a)*..."),
        ("exp(-b*x/(2*a))", r"S(x) = e^{-bx/2a}", "/(2*...)"),
        ("exp(-a*x - b*x)", r"h(x) = (a + b)e^{-(a+b)x}", "h(.) as pdf"),
    ],
)
def test_the_reading_that_holds_is_named(survival, display, reading):
    verdict = screened(sl.declare(survival=survival), display)
    assert verdict.holds and reading in verdict.reason, verdict


def test_a_refutation_needs_every_reading_to_fail():
    verdict = sl.check("lfr", r"h(x) = a/2b + bx")
    assert verdict.status == "refuted" and "all 4 readings fail" in verdict.reason


def test_words_that_may_be_a_condition_prevent_a_refutation():
    verdict = sl.check("lfr", r"h(x) = a \quad \text{for small times}")
    assert verdict.status == "undecided" and "small times" in verdict.reason


def test_letters_that_spell_a_function_are_that_function():
    variables = dict.fromkeys("ep", "(0, 1)")
    assert sl.check("lindley", r"S(x) = (1 + \frac{\theta x}{1 + \theta}) exp(-\theta x)", variables=variables).holds  # fmt: skip


def test_a_baseline_gives_its_density_and_its_complement():
    model = sl.declare(survival="exp(-2*a*x^2)")
    claim = r"f(x) = 2 g(x) \bar{G}(x), \quad F(x) = 2G(x) - G^2(x)"
    assert sl.check(model, claim, let={"G(x)": "1 - exp(-a*x^2)"}).holds


def test_pasted_conditions_apply_and_are_echoed():
    verdict = sl.check("lfr", r"h(x) \le 2a, \quad x < \frac{a}{b}")
    assert verdict.holds and "where x < (a/b)" in verdict.understood
    assert sl.check("lfr", r"h(x) \le 2a, \quad x > 0").status == "refuted"


@pytest.mark.parametrize(
    ("display", "words"),
    [
        (r"\xi(x) = a + b\cdot x", "what xi"),
        (r"G(x) = F(x)^{a}", "baseline"),
        (r"h(x) = \alpha + b x, \quad \alpha > 0", "no parameter"),
    ],
)
def test_a_doubtful_display_is_refused(display, words):
    with pytest.raises(sl.SymlifeError, match=words) as raised:
        sl.check("lfr", display)
    assert "variables" not in str(raised.value)


SYMBOLS = sp.symbols("x alpha beta")
NOTATION = Notation(dict.fromkeys(("alpha", "beta"), Domain()))
FORMULAS = st.recursive(
    st.sampled_from([*SYMBOLS, sp.Integer(2), sp.Rational(1, 3)]),
    lambda parts: st.one_of(
        st.builds(lambda a, b: a + b, parts, parts),
        st.builds(lambda a, b: a * b, parts, parts),
        st.builds(lambda a, b: a / b, parts, parts),
        st.builds(lambda a, b: a**-b, parts, st.sampled_from(SYMBOLS)),
        st.builds(lambda a: sp.exp(-a), parts),
        st.builds(lambda a: sp.log(1 + a), parts),
        st.builds(sp.sqrt, parts),
    ),
    max_leaves=8,
)


@settings(max_examples=100, deadline=None, derandomize=True)
@given(FORMULAS, st.booleans())
def test_what_sympy_prints_is_read_back(formula, is_folded):
    latex = sp.latex(formula, fold_short_frac=is_folded, fold_func_brackets=is_folded)
    (readings,) = statements_in(Claim((f"f(x) = {latex}",)), NOTATION)
    point = dict(zip(SYMBOLS, (0.7, 1.3, 0.4), strict=True))
    values = [parse(r.formulas[0].partition("=")[2]).subs(point).evalf() for r in readings]
    assert any(abs(value / formula.subs(point).evalf() - 1) < 1e-9 for value in values)


PIECES = r"""f F G h E P I \ell \mu x_i x a \alpha d e 1 2 ( ) (x) [ ] { } {} ^ _ ' = = < , ; . + - / | & \\ !
\frac \sum \int \lim \to \partial \exp \log \sqrt \bar \quad \in \infty \dots \text{if} \left. \right|
\begin{cases} \end{cases} \over \Gamma ^{-1} _{i=1}^n _0^1 () \prod"""


@settings(max_examples=600, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(PIECES.split()), max_size=9), st.sampled_from(["f(x) = ", "{}"]))
def test_any_latex_is_read_or_refused(pieces, start):
    with suppress(sl.SymlifeError):
        assert all(statements_in(Claim((start + " ".join(pieces),)), NOTATION))
