"""One-token changes to true formulas, judged against SymPy's own evaluation."""

import math
import random

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import symlife as sl
from symlife.language.formula import parse
from symlife.verify.claim import Claim
from symlife.verify.claim_verdict import decide
from symlife.verify.repair import edits

# None of these models is the subject of a bundled paper.
TRUE = [
    ("burr", "hazard(x)", "c*k*x^(c - 1)/(1 + x^c)"),
    ("gompertz", "sf(x)", "exp(-a/b*(exp(b*x) - 1))"),
    ("lomax", "pdf(x)", "k*c^k/(x + c)^(k + 1)"),
    ("frechet", "score(k)", "1/k - log(x/c) + (x/c)^(-k)*log(x/c)"),
    ("bell", "latent_mean(x)", "1 + theta*exp(-rate*x)*(1 + exp(theta*exp(-rate*x)))"),
]
MODELS = {
    "burr": lambda: sl.declare(survival="(1 + x^c)^(-k)"),
    "gompertz": lambda: sl.declare(hazard="a*exp(b*x)"),
    "lomax": lambda: sl.declare(survival="(1 + x/c)^(-k)"),
    "frechet": lambda: sl.declare(cdf="exp(-(x/c)^(-k))"),
    "bell": lambda: sl.compound("exponential", "bell"),
}


def alters_the_value(formula, mutant):
    """By SymPy's own evaluation, which shares nothing with the verifier's."""
    gap = parse(formula) - parse(mutant)
    point = {s: sp.Rational(7 + 4 * i, 13) for i, s in enumerate(sorted(gap.free_symbols, key=str))}
    size = abs(gap.subs(point).evalf(30))
    return math.isfinite(size) and size > 1e-20


@pytest.mark.parametrize(("name", "quantity", "formula"), TRUE)
def test_every_change_of_value_is_refuted(name, quantity, formula):
    model = MODELS[name]()
    assert sl.check(model, f"{quantity} = {formula}").holds
    mutants = [text for _, text in edits(formula, [*model.parameters, "x"])]
    chosen = [m for m in random.Random(0).sample(mutants, 30) if alters_the_value(formula, m)]
    assert len(chosen) >= 25
    claims = {m: Claim((f"{quantity} = {m}",), {name: model}) for m in chosen}
    survivors = [m for m, claim in claims.items() if decide(claim).verdict.status != "refuted"]
    assert not survivors


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.sampled_from(["burr_xii", "makeham", "loglogistic", "gamma"]))
def test_no_seed_refutes_a_true_formula(seed, name):
    for claim in ("-diff(log(sf(x)), x) = hazard(x)", "cdf(x) = 1 - exp(-cumulative_hazard(x))"):
        assert sl.check(name, claim, seed=seed).holds


@settings(max_examples=10, deadline=None, derandomize=True)
@given(st.integers(0, 10**6))
def test_whole_coordinates_keep_all_their_digits(seed):
    assert sl.check("lfr", "pdf(x)/k/3 = pdf(x)*(1/(3*k + 3) + 1/(3*k*(k + 1)))", seed=seed,
                    variables={"k": "whole"}).holds  # fmt: skip
