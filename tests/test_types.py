"""What an editor and a type checker see of the public interface."""

import doctest
import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest
from released.surface import results

import symlife as sl

ROOT = Path(__file__).parents[1]
REVEALED = {
    'sl.declare("m", hazard="a + b*x")': "Model",
    'sl.compound("weibull", "poisson").fix(shape=2)': "Model",
    'sl.model("weibull")(shape=1, scale=2)': "Distribution",
    'sl.dataset("aarset")': "Data",
    "fit": "Fit",
    "fit.model": "Model",
    "fit.params": "dict[str, float]",
    "fit.confint()": "dict[str, tuple[float, float]]",
    "fit.distribution.sf(1.0)": "float64 | ndarray[tuple[Any, ...], dtype[float64]]",
    'fit.predict("mean")': "Estimate",
    "fit.bootstrap(10).se": "dict[str, float]",
    "fit.goodness_of_fit()": "GoodnessOfFit",
    'sl.compare(["weibull"], [1.0, 2.0]).best': "Fit | None",
    "sl.kaplan_meier([1.0], event=[1])": "SurvivalCurve",
    'sl.simulate("weibull", {"shape": 1, "scale": 1}, 10)': "Study",
    'sl.check("weibull", "mean > 0")': "Verdict",
    'sl.verify_paper("lp")["eq1"].holds': "bool",
    'sl.generate("weibull")': "Path",
}


def test_mypy_sees_real_types_and_a_misspelt_keyword(tmp_path):
    lines = ["import symlife as sl", 'fit = sl.fit("weibull", [1.0, 2.0])']
    lines += [*(f"reveal_type({code})" for code in REVEALED), 'sl.declare(hazzard="a")']
    (tmp_path / "user.py").write_text("\n".join(lines))
    command = [sys.executable, "-m", "mypy", "--follow-imports=silent", tmp_path / "user.py"]
    output = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    found = [re.sub(r"(\w+\.)+(?=\w)", "", t) for t in re.findall(r'type is "(.*)"', output)]
    assert dict(zip(REVEALED, found, strict=True)) == REVEALED
    assert re.findall(r'error: ([\w ]*"\w+")', output) == ['Unexpected keyword argument "hazzard"']


@pytest.fixture(scope="module")
def public():
    """Every exported function, and the methods of all that those return."""
    named = [getattr(sl, name) for name in sl.__all__]
    named += [getattr(sl.plot, name) for name in sl.plot.__all__]
    for result in results(Path(__file__).with_name("released") / "0.1.0").values():
        members = (getattr(type(result), n, None) for n in dir(result) if not n.startswith("_"))
        named += [getattr(member, "fget", getattr(member, "func", member)) for member in members]
    functions = [f for f in named if inspect.isroutine(f) or inspect.isclass(f)]
    return list(
        dict.fromkeys(f for f in functions if "symlife" in str(getattr(f, "__module__", "")))
    )


def test_each_function_states_its_types_and_documents_its_arguments(public):
    faults = []
    for function in filter(inspect.isroutine, public):
        signature, text = inspect.signature(function), inspect.getdoc(function) or ""
        unnamed = [
            n for n in signature.parameters if n != "self" and not re.search(rf"\b{n}\b", text)
        ]
        types = [p.annotation for n, p in signature.parameters.items() if n != "self"]
        vague = {"typing.Any", "Any"} & {str(t) for t in [*types, signature.return_annotation]}
        if not text or unnamed or vague:
            faults.append((function.__qualname__, bool(text), unnamed, vague))
    assert faults == [] and len(public) > 120


@pytest.mark.filterwarnings("ignore::symlife.errors.SymlifeWarning")
def test_the_docstrings_examples_run(public, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    runner, parser = doctest.DocTestRunner(), doctest.DocTestParser()
    for function in public:
        text, name = inspect.getdoc(function) or "", function.__qualname__
        runner.run(parser.get_doctest(text, {"sl": sl}, name, None, 0))
    assert runner.failures == 0 and runner.tries > 15
