"""The bundled papers: known errors are refuted, and the true formulas beside them hold."""

import pytest

import symlife as sl

CASES = {
    "lp": (["lp.quantile", "lp.I11"], ["lp.pdf", "lp.cdf"]),
    "lfrps": (["L-v11", "L-v22", "L-v13", "L-Tab5-RG", "L-Tab2-EMstd"], ["L5", "L6"]),
    "egtp": (["E-T1-k3"], ["E-T1-k2"]),
    "gal": (["gal.negmom_1"], ["gal.pdf"]),
    "nhl": (["nhl.inc_series"], ["nhl.cdf"]),
}


@pytest.mark.parametrize("paper", CASES)
def test_known_verdicts(paper):
    wrong, right = CASES[paper]
    audit = sl.verify_paper(paper, only=[*wrong, *right])
    assert [audit[name].status for name in wrong] == ["refuted"] * len(wrong)
    assert [name for name in right if not audit[name].holds] == []
