import json
import re
from pathlib import Path

import mpmath
import pytest
from click.testing import CliRunner

import symlife as sl
from symlife.cli.main import main

MANUSCRIPTS = Path(__file__).with_name("manuscripts")


def audit_of(tmp_path, text, model=None):
    path = tmp_path / "paper.tex"
    path.write_text(text, encoding="utf-8")
    return sl.audit(path, model, seconds=4, workers=1)


@pytest.fixture(scope="module")
def tilted():
    return sl.audit(MANUSCRIPTS / "tilted" / "main.tex", workers=1)


def test_the_planted_slips_are_refuted_and_nothing_else(tilted):
    assert set(tilted.refuted) == {"slip:hazard", "slip:quantile", "slip:limit", "slip:score"}
    undecided = {id_: v.reason for id_, v in tilted.items() if v.status == "undecided"}
    assert undecided == {
        "weights": "it defines w_j",
        "stranger": "it fails as read, but the text speaks of another distribution",
        "matrix": "it is no equation",
    }
    assert len(tilted) == 14


def test_the_model_and_its_ranges_are_told(tilted):
    assert "the cdf of cdf (line 16)" in tilted.notes[0]
    assert {name: str(domain) for name, domain in tilted.model.domains.items()} == {
        "beta": "(0, inf)",
        "p": "(0, 1)",
    }


def test_a_display_is_found_by_label_or_number(tilted):
    assert tilted[5] is tilted["(5)"] is tilted["slip:hazard"]
    assert tilted["Q"] is tilted["slip:quantile"]
    assert "commented" not in tilted
    with pytest.raises(sl.SymlifeError, match="Did you mean 'mixture'"):
        tilted["mixtrue"]
    places = {c["id"]: (c["file"], c["line"]) for c in tilted.to_dict()["claims"]}
    assert places["slip:hazard"] == ("main.tex", 22)
    assert places["slip:score"] == ("parts/estimation.tex", 5)


def test_a_refutation_has_its_point_its_edit_and_the_papers_own_notation(tilted):
    verdict = tilted["slip:hazard"]
    beta, p, x = (verdict.counterexample.point[name] for name in ("beta", "p", "x"))
    sf = lambda t: 1 - (1 - mpmath.exp(-beta * t**2)) / (1 - p * mpmath.exp(-beta * t**2))  # noqa: E731
    assert float(verdict.counterexample.true) == pytest.approx(-mpmath.diff(sf, x) / sf(x))
    assert verdict.repair.startswith("change the sign + to -")
    assert verdict.correct_latex == r"\frac{2 \beta x}{1 - p e^{-u}}"


def test_with_no_one_edit_the_formula_is_derived(tilted):
    verdict = tilted["slip:quantile"]
    assert verdict.repair is None and "root" not in verdict.correct
    assert sl.check(tilted.model, f"quantile(q) = {verdict.correct}").holds


def test_the_claim_file_gives_the_same_verdicts(tilted, tmp_path):
    again = sl.verify_paper(tilted.write(tmp_path / "claims.toml"), workers=1, seconds=4)
    assert list(again) == list(tilted)
    for id_, verdict in again.items():
        assert (verdict.holds, id_ in again.refuted) == (tilted[id_].holds, id_ in tilted.refuted)


@pytest.mark.parametrize("name", ["errata.html", "errata.md"])
def test_the_errata_list_every_display(tilted, tmp_path, name):
    page = tilted.write(tmp_path / name).read_text(encoding="utf-8")
    assert all(id_ in page for id_ in tilted) and "change the sign" in page


def test_a_general_paper_is_checked_on_instances():
    audit = sl.audit(MANUSCRIPTS / "general.Rmd", workers=1, seconds=5)
    assert set(audit.refuted) == {"slip:reversed", "slip:termwise"}
    assert audit["eq-cdf"].holds and audit["eq:pdf"].holds
    assert "term by term from expansion" in audit["slip:termwise"].reason
    assert audit.notes[0].count(",") >= 4 and "poisson_exponential" in audit.notes[0]


TWO = r"""One law has the survival function \[ S(x) = e^{-ax}. \label{first} \]
Another has the survival function \[ S(x) = e^{-bx^2}, \label{second} \]
and the hazard \[ h(x) = 2bx. \label{rate} \]
\[ E(X) = 1/a \label{mean} \]"""


def test_with_no_way_to_tell_the_candidates_are_listed(tmp_path):
    with pytest.raises(sl.SymlifeError, match=r"first \(a\); second \(b\)"):
        audit_of(tmp_path, TWO)
    with pytest.raises(sl.SymlifeError, match="Equation mean defines no distribution"):
        audit_of(tmp_path, TWO, "mean")
    audit = audit_of(tmp_path, TWO, "first")
    assert audit.model.parameters == ("a",) and all(v.holds for v in audit.values())


def test_a_given_model_takes_the_papers_letters(tmp_path):
    text = r"\[ S(t) = e^{-(t/\eta)^k} \label{sf} \] \[ h(t) = k t^k/\eta^k \label{h} \]"
    audit = audit_of(tmp_path, text, "weibull")
    assert audit.model.parameters == ("k", "eta")
    assert audit["sf"].holds and list(audit.refuted) == ["h"]


def test_a_slip_in_the_defining_equation_is_outvoted(tmp_path):
    text = r"""The cdf is \[ F(x) = 1 - (1 + x)^{-2a}, \label{cdf} \]
    the density \[ f(x) = a(1 + x)^{-a-1}, \label{pdf} \]
    and the median \[ M = 2^{1/a} - 1. \label{median} \]"""
    assert list(audit_of(tmp_path, text).refuted) == ["cdf"]


def test_a_density_that_is_none_is_refuted_only_on_stated_ranges(tmp_path):
    text = r"The density is \[ f(x) = a^2 e^{-ax} %s \label{pdf} \]"
    assert audit_of(tmp_path, text % r", \quad x > 0, a > 0")["pdf"].status == "refuted"
    assert "no distribution" in audit_of(tmp_path, text % "")["pdf"].reason


def test_a_case_opened_earlier_is_in_force(tmp_path):
    text = r"""The new law has, for $a > 0$, the cdf \[ F(x) = \frac{x}{a + x}. \label{cdf} \]
    \section{Series} In general \[ S(x) = \sum_{k=0}^\infty (-x/a)^k. \label{wide} \]
    Suppose from here on that $x < a$. It is easily seen that the cdf is
    \[ F(x) = -\sum_{k=1}^\infty (-x/a)^k. \label{narrow} \]"""
    audit = audit_of(tmp_path, text)
    assert list(audit.refuted) == ["wide"] and "where x < a" in audit["narrow"].understood


def test_what_a_derivation_writes_audits_clean(tmp_path):
    path = sl.derivation("exponential").write(tmp_path / "section.tex")
    audit = sl.audit(path, workers=1, seconds=3)
    assert not audit.refuted
    assert audit.counts["undecided"] <= 0.15 * len(audit), audit


def test_the_command(tmp_path):
    paper, claims, report = (tmp_path / name for name in ("a.md", "a.toml", "a.html"))
    text = r"Let $$S(t) = e^{-at}.$$ The hazard is $$h(t) = %s. \tag{<b>}$$"
    paper.write_text(text % "2a")
    options = ["--json", "--claims", str(claims), "--report", str(report)]
    result = CliRunner().invoke(main, ["audit", str(paper), *options])
    assert result.exit_code == 1
    assert [claim["status"] for claim in json.loads(result.stdout)["claims"]] == [
        "agrees",
        "refuted",
    ]
    assert claims.exists() and not re.search("<b>", report.read_text(encoding="utf-8"))
    assert CliRunner().invoke(main, ["audit", str(paper), "--report", str(paper)]).exit_code == 2
    paper.write_text(text % "a")
    result = CliRunner().invoke(main, ["audit", str(paper)])
    assert result.exit_code == 0 and "read as: hazard(t) = a" in result.stdout
