import difflib
import json
import os
import re
import subprocess
import sys

import pytest
from scipy import stats

import symlife as sl
from symlife.codegen import regenerate

WITHOUT_THE_TOOLKIT = """
import importlib, json, sys
sys.modules.update(dict.fromkeys(["sympy", "mpmath", "symlife", "jinja2"]))
module = importlib.import_module(sys.argv[1])
"""


def run_exported(path, expression):
    script = f"{WITHOUT_THE_TOOLKIT}print(json.dumps({expression}, default=lambda a: a.tolist()))"
    command = [sys.executable, "-W", "error", "-c", script, path.stem]
    return json.loads(
        subprocess.run(command, cwd=path.parent, capture_output=True, check=True).stdout
    )


def test_committed_files_are_those_of_the_catalogue():
    committed = {path.stem for path in regenerate.folder().glob("[a-z]*.py")}
    assert committed == set(regenerate.shipped()) >= set(sl.models())


@pytest.mark.parametrize("name", regenerate.shipped())
def test_committed_module_has_not_drifted(name):
    committed = (regenerate.folder() / f"{name}.py").read_text(encoding="utf-8")
    diff = difflib.unified_diff(committed.splitlines(), regenerate.fresh_source(name).splitlines())
    assert not "\n".join(diff), "Run: python -m symlife.codegen.regenerate"


def test_rendering_does_not_depend_on_hash_order():
    script = "from symlife.codegen.regenerate import *; print(fresh_source('GaL'), end='')"
    environment = {**os.environ, "PYTHONHASHSEED": "12345"}
    found = subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, check=True
    )
    assert (
        found.stdout.decode().splitlines() == regenerate.fresh_source("gamma_lindley").splitlines()
    )


def test_an_exported_module_needs_only_numpy_and_scipy(tmp_path):
    model = sl.compound("gamma", "theta", name="just gamma")
    path = sl.generate(model, tmp_path / "out", measure=False)
    values = "2.5, 3.0, 0.7"
    calls = [f"module.{name}(0.4, {values})" for name in ("pdf", "sf", "cdf", "ppf", "isf")]
    calls.append(f"module.loglikelihood([1.0, 2.0], {values}, event=[1, 0])[0]")
    calls.append(f"module.e_step(1.0, {values})[1]")
    law = stats.gamma(2.5, scale=1 / 3)
    expected = [f(0.4) for f in (law.pdf, law.sf, law.cdf, law.ppf, law.isf)]
    expected += [law.logpdf(1) + law.logsf(2), 0]
    assert run_exported(path, f"[{', '.join(calls)}]") == pytest.approx(expected, rel=1e-11)


def test_names_stay_text_in_generated_code(tmp_path):
    name = '../"""\nraise SystemExit(3) # {{ 1/0 }}'
    formula = "exp(-(lambda + np + t1 + total + shift + θ + _s1 + logsf)*x)"
    path = sl.generate(sl.declare(name, survival=formula), tmp_path, measure=False)
    assert path.parent == tmp_path
    found = run_exported(path, "[module.DECLARATION['name'], module.logsf(0.5, *range(1, 9))]")
    assert found == [name, -18.0]


def test_generate_warns_of_a_region_that_falls_short(tmp_path):
    """Near x = 0 this density is a difference that no rule removes."""
    model = sl.declare("cancelling", pdf="2*(1 - cos(x))*exp(-x)")
    with pytest.warns(sl.SymlifeWarning, match="tail.*need mpmath.* x = "):
        sl.generate(model, tmp_path)


def test_a_module_states_its_formula_and_names_each_block():
    source = regenerate.fresh_source("lfr_poisson")
    assert "S(x) = (exp(theta*exp(-x*(a + b*x/2))) - 1)/(exp(theta) - 1)" in source.split('"""')[1]
    lines = [line.strip() for line in source.splitlines()]
    temporaries = [i for i, line in enumerate(lines) if re.match(r"[cts]\d+ = ", line)]
    firsts = [i for i in temporaries if not re.match(r"[cts]\d+ = ", lines[i - 1])]
    assert len(firsts) > 20 and all(lines[i - 1].startswith("# ") for i in firsts)
