import json

import pytest
from click.testing import CliRunner

import symlife as sl
from symlife.cli.main import main

PAPER = """
version = 1
citation = "A <b>paper</b> & its slips"

[models]
mine = { hazard = "a + b*x" }
simple = "exponential"

[let]
"H(t)" = "a*t + b*t^2/2"

[[claims]]
id = "sf"
place = "(1)"
formula = "sf(x) = exp(-H(x))"

[[claims]]
id = "pdf"
place = "(2) <script>"
formula = "pdf(x) = (a - b*x)*exp(-H(x))"

[[claims]]
id = "bound"
formula = "hazard(x) < 2*a"
where = "b*x < a"

[[claims]]
id = "rate"
model = "simple"
data = "times.csv"
formula = ["fitted(rate) = 0.66", "fitted(rate) = 0.67", "se(rate) = 0.333"]
rounded = true

[[claims]]
id = "figure"
unchecked = "a figure"
"""


@pytest.fixture
def paper(tmp_path):
    (tmp_path / "times.csv").write_text("time\n0.5\n1\n2\n2.5\n")
    (tmp_path / "paper.toml").write_text(PAPER)
    return tmp_path / "paper.toml"


def test_each_claim_gets_its_verdict(paper):
    audit = sl.verify_paper(paper)
    assert [v.status for v in audit.values()] == [
        "proved",
        "refuted",
        "agrees",
        "agrees",
        "undecided",
    ]
    assert list(audit.refuted) == ["pdf"]


def test_a_cell_that_is_neither_rounded_nor_truncated_is_refuted(paper):
    paper.write_text(PAPER.replace("0.67", "0.68"))
    assert sl.verify_paper(paper, only="rate")["rate"].counterexample.true.startswith("0.66666")


def test_the_command_exits_1_on_a_refutation(paper):
    result = CliRunner().invoke(main, ["verify", str(paper), "--json"])
    assert result.exit_code == 1
    assert json.loads(result.stdout)["claims"][1]["repair"].startswith("change the sign - to +")
    assert CliRunner().invoke(main, ["verify", str(paper), "--only", "s*"]).exit_code == 0
    assert CliRunner().invoke(main, ["verify", "lpp"]).exit_code == 2


def test_reports_keep_text_as_text_and_need_no_network(paper):
    audit = sl.verify_paper(paper, only=["pdf", "figure"])
    page = audit.report(paper.with_suffix(".html")).read_text()
    assert page.count("<math") == 2
    assert not any(mark in page for mark in ("<script", "<b>", "http"))
    assert "### pdf" in audit.report(paper.with_suffix(".md")).read_text()
    with pytest.raises(sl.SymlifeError, match="End its name"):
        audit.report(paper.with_suffix(".pdf"))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version = 1", "version = 2", "Upgrade"),
        ('place = "(1)"', 'verdict = "proved"', "Unknown key 'verdict'"),
        ('id = "pdf"', 'id = "sf"', "two claims"),
        ("exp(-H(x))", "exp(-H(x)", "Claim 'sf'.*not closed"),
        ("a*t + b*t^2/2", "H(t)", "defined by itself"),
        ('unchecked = "a figure"', "", "Give either"),
        ("times.csv", "lost.csv", "no bundled set or file"),
        ('"b*x < a"', '"b*x"', "must be an inequality"),
        ("rounded = true", "rounded = 1", "true or false"),
    ],
)
def test_a_faulty_file_is_refused(paper, old, new, message):
    paper.write_text(PAPER.replace(old, new))
    with pytest.raises(sl.SymlifeError, match=message):
        sl.verify_paper(paper)
