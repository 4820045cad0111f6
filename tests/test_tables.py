import csv
import io
import math
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import symlife as sl
from symlife.mathml import typeset
from symlife.tables import Table

TABLE = Table(
    ["Model", "AIC"], [["a_b", np.float64(1.23456789e-7)], ["θ", None], ["c", 2468013.579]]
)
LABELS = st.text(st.sampled_from([*"ab <>&\"'|\\$_*[]`{}%#=,\n"]), max_size=12).map("x{}x".format)


def test_each_format_of_one_table():
    assert TABLE.to_text().splitlines()[2:] == ["a_b    1.23457e-07", "θ", "c       2468013.58"]
    assert TABLE.to_csv() == "Model,AIC\na_b,1.23456789e-07\nθ,\nc,2468013.579\n"
    assert "| --- | ---: |\n| a_b | 1.23457e-07 |" in TABLE.to_markdown()
    assert r"a\_b & $1.23457 \times 10^{-7}$ \\" in TABLE.to_latex()
    frame = TABLE.to_dataframe()
    assert frame["AIC"][0] == 1.23456789e-7 and math.isnan(frame["AIC"][1])


def test_the_suffix_chooses_the_format(tmp_path):
    assert TABLE.save(tmp_path / "t.CSV").read_text(encoding="utf-8") == TABLE.to_csv()
    with pytest.raises(sl.SymlifeError, match=r"\.tex"):
        TABLE.save(tmp_path / "t.doc")


@given(LABELS)
def test_a_label_stays_text(label):
    from markdown_it import MarkdownIt

    table, shown = Table(["name"], [[label]]), " ".join(filter(None, label.split("\n")))
    assert list(csv.reader(io.StringIO(table.to_csv())))[1] == [shown]
    for page in (table.to_html(), MarkdownIt().enable("table").render(table.to_markdown())):
        (cell,) = ElementTree.fromstring(page).iter("td")
        assert (cell.text, len(cell)) == (shown, 0)


def test_formulas_and_commands_are_disarmed():
    table = Table(["x"], [["=1+1"], ["@SUM(A1)"], ["-1.5"], ["\\input{a}%\x1b[2J"]])
    assert table.to_csv().splitlines()[1:4] == ["'=1+1", "'@SUM(A1)", "-1.5"]
    assert r"\textbackslash{}input\{a\}\%" in table.to_latex()
    assert "\x1b" not in table.to_text()


def test_mathml_is_well_formed_and_keeps_text_as_text():
    root = ElementTree.fromstring(typeset(r"\frac{\theta}{2} < x \text{<b>&}"))
    assert root.find(".//mfrac//mi").text == "θ"
    assert root.find(".//mtext").text == "<b>&"
