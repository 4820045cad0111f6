"""Formulas of covariates: what they may hold, and how new rows are coded."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from symlife.errors import DataError, FormulaError, SymlifeError
from symlife.fitting.regression.allowed import parse
from symlife.fitting.regression.design import Design

TABLE = pd.DataFrame(
    {
        "x": np.linspace(1, 9, 12),
        "pascals": 10**6 * np.arange(1, 13),
        "stage": [1, 2, 3] * 4,
        "arm": pd.Categorical(list("ab") * 6),
        "dose (mg)": np.arange(1.0, 13),
    }
)


@pytest.mark.parametrize(
    ("formula", "names", "last"),
    [
        ("np.log(x) + sqrt(x)", ["np.log(x)", "sqrt(x)"], [np.log(9), 3]),
        ("I(pascals**3)", ["I(pascals ** 3)"], [1.728e21]),
        ("C(stage)", ["C(stage)[T.2]", "C(stage)[T.3]"], [0, 1]),
        ("C(arm, Treatment('b'))", ["C(arm, Treatment('b'))[T.a]"], [0]),
        ("x * arm", ["x", "arm[T.b]", "x:arm[T.b]"], [9, 1, 9]),
        ("~ `dose (mg)` + log2(`dose (mg)` / 3)", ["dose (mg)", "log2(`dose (mg)` / 3)"], [12, 2]),
        (
            "I((x > 2) & (arm == 'b')) + center(x)",
            ["I((x > 2) & (arm == 'b'))", "center(x)"],
            [1, 4],
        ),
        ("bs(x, df=3)", [f"bs(x, df=3)[{j}]" for j in (1, 2, 3)], [0, 0, 1]),
        ("cr(x, df=3)", [f"cr(x, df=3)[{j}]" for j in (2, 3)], [0, 1]),
    ],
)
def test_one_new_row_is_coded_as_the_fitted_rows_were(formula, names, last):
    design = Design({"aft": formula}, TABLE)
    assert design.terms == {"aft": [f"aft:{name}" for name in names]}
    assert design.matrices[0][:, -1] == pytest.approx(last)
    assert design.matrices_for(TABLE.iloc[-1:])[0][:, 0] == pytest.approx(last)


@pytest.mark.parametrize(
    "formula",
    [
        "I(open('PATH', 'w').write('a') + x)",
        "I(np.save('PATH', x))",
        "{x.to_csv('PATH')}",
        "I(x.__class__)",
        "I(x[0])",
        "I([y for y in x])",
        "I((lambda: x)())",
        "I((y := x))",
        "C(x, f'{x}')",
        "center(x, _state=x)",
        "center(x, **x)",
        "np.log(x, x)",
        """center(x, '") + x + ("')""",
        """center(x, "it's")""",
        "I(x + 9**9**9)",
        "I(x == 'a' * 9)",
        "poly(x, 10**9)",
        "(x + stage + arm)**40",
        "x*" * 12 + "(x + arm)",
        "I(x ^ 2)",
        "stage ~ x",
        "x | arm",
        ".",
        "log(",
        "",
    ],
)
def test_a_formula_runs_no_code(formula, tmp_path):
    with pytest.raises(FormulaError):
        Design({"aft": formula.replace("PATH", (tmp_path / "written").as_posix())}, TABLE)
    assert not list(tmp_path.iterdir())


PIECES = [
    *["x", "arm", "np", "log", "I", "C", "bs", "eval", "abs", "T", "real", "1", "2"],
    *"()[]{}.,+-*:'\"`= ",
    "**",
    "__class__",
]


@settings(max_examples=300, deadline=None, derandomize=True)
@given(
    st.lists(st.sampled_from(PIECES), max_size=9).map("".join), st.sampled_from(["{}", "I(x+{})"])
)
def test_any_text_is_a_harmless_formula_or_a_clear_error(text, frame):
    try:
        parsed = parse("aft", frame.format(text), list(TABLE))
        Design({"aft": frame.format(text)}, TABLE)
    except SymlifeError:
        return
    assert set(parsed.columns) <= {"x", "arm"}
    code = [f.expr for term in parsed.formula for f in term.factors if not set(f.expr) & set("'\"")]
    assert not any(word in factor for factor in code for word in ("eval", "__class__", "real"))


@pytest.mark.parametrize(
    ("formula", "change", "message"),
    [
        ("arm", {"arm": pd.Categorical(["c"])}, "arm has the category 'c'"),
        ("I(arm == 'a')", {"arm": pd.Categorical(["A"])}, "arm has the category 'A'"),
        ("C(stage)", {"stage": 4}, r"C\(stage\) has the category 4"),
        ("x", {"x": pd.Categorical(["high"])}, "'x' holds text"),
        ("log(x)", {"x": 0.0}, r"aft:log\(x\) is -inf .* x is 0"),
    ],
)
def test_a_new_row_that_cannot_be_coded_names_its_column(formula, change, message):
    with pytest.raises(DataError, match=message):
        Design({"aft": formula}, TABLE).matrices_for(TABLE.iloc[:1].assign(**change))
