"""What needs no tool: the files' text, the refusals and the measurement."""

import inspect
import json
import re

import pytest
from click.testing import CliRunner
from target_runners import written

import symlife as sl
from symlife.cli.main import main
from symlife.codegen import accuracy, differentiate
from symlife.codegen.targets import languages, linking, measuring
from symlife.codegen.targets.rendering import TARGETS, parameter_names
from symlife.errors import AccuracyWarning, SymlifeError

WRITERS = [target.writer for target in TARGETS.values()]


def operations():
    """Every function that the graph can hold: those with derivatives, and what those call."""
    source = inspect.getsource(differentiate)
    jointly = [name for name, rule in differentiate._PARTIALS.items() if "lambda" not in repr(rule)]
    names = {*differentiate._PARTIALS, *re.findall(r'\.call\("(\w+)"', source)}
    return (names | {f"{name}_derivative" for name in jointly if "_scaled_" in name}) - {
        "sum",
        "derivative",
        "along",  # gone once the derivatives are taken
    }


@pytest.mark.parametrize("writer", WRITERS)
def test_every_operation_of_the_graph_is_in_every_language(writer):
    wanted = operations() - set(writer.natives)
    assert {"log_gamma_q_daa", "log_scaled_beta_derivative", "erfc_hazard"} <= wanted
    routines = linking.link("", wanted, writer.natives)
    translator = writer("model", routines, {})
    assert all(translator.name_of(n) in translator.function(r) for n, r in routines.items())


def test_a_function_that_no_target_has_is_refused_by_name(tmp_path, monkeypatch):
    monkeypatch.delitem(linking.primitives(), "log_exprel")
    with pytest.raises(SymlifeError, match=r"log_exprel.*'numpy'"):
        written(sl.model("weibull"), tmp_path, "c")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("target", TARGETS)
def test_a_file_states_its_model_and_holds_only_the_helpers_that_it_calls(tmp_path, target):
    text = written(sl.model("rayleigh"), tmp_path, target).read_text(encoding="utf-8")
    top = "\n".join(text.splitlines()[:25])
    assert all(part in top for part in ("S(x) = exp(", "f(x) = ", " in (0, inf)", "Usage"))
    assert "log_exprel" in text
    assert not re.search("erlang|gamma|erfc|quadrature", text)


@pytest.mark.parametrize("target", TARGETS)
def test_a_description_stays_in_its_comment(tmp_path, awkward, target):
    lines = written(awkward, tmp_path, target).read_text(encoding="utf-8").splitlines()
    quoted = [line for line in lines if re.search(r"\bran\b|rot13|odd \*", line)]
    assert quoted
    assert all(line.startswith(TARGETS[target].writer.comment) for line in quoted)
    assert not any("\\" in line or "??" in line for line in quoted)


@pytest.mark.parametrize(
    ("writer", "given", "expected"),
    [
        (languages.R, "lambda gamma T log log_ TRUE", "lambda gamma T log1_ log_ TRUE_"),
        (languages.C, "lambda log int NAN A1 θ theta", "lambda log_ int_ NAN_ A1 theta_ theta"),
        (languages.Stan, "T target a__ _b λ Σé 率", "T_ target_ a_ p_b lambda Sigmae u7387"),
        (languages.Jax, "lambda shift θ jnp", "lambda_ shift θ jnp_"),
    ],
)
def test_parameters_keep_their_names_where_they_can(writer, given, expected):
    assert list(parameter_names(given.split(), writer).values()) == expected.split()


def test_the_command_takes_a_target(tmp_path):
    options = ["generate", "lomax", "-o", str(tmp_path), "--no-measure", "--json", "--target"]
    result = CliRunner().invoke(main, [*options, "R"])
    assert json.loads(result.stdout)["path"] == str(tmp_path / "lomax.R")
    with pytest.raises(SymlifeError, match="Did you mean 'stan'"):
        sl.generate("lomax", tmp_path, target="stna")


def test_generate_names_the_region_in_which_a_target_is_nan(tmp_path, monkeypatch):
    """NumPy integrates what is left of a slow series, and the targets give it up."""
    model = sl.declare(
        "slow", survival="polylog(s, p*exp(-x))/polylog(s, p)", parameters={"p": "(0, 1)"}
    )
    measure, values = accuracy.measure, [{"s": 1.5, "p": 0.9999}[name] for name in model.parameters]
    monkeypatch.setattr(accuracy, "measure", lambda declared: measure(declared, 2.0, [values], 3))
    with pytest.warns(AccuracyWarning) as caught:
        sl.generate(model, tmp_path, target="c")
    for warning in caught:  # a quantile among NaNs is NaN too, and never the support's end
        assert re.match(r"slow\.h: in the \w+ tail.* are NaN, as at x =", str(warning.message))


def test_the_measurement_of_a_target_sees_a_small_error(monkeypatch):
    declaration = sl.model("lomax").declaration
    measured = accuracy.measure(declaration, 5.0, [(2.0, 3.0)], 4)
    assert measuring.as_target(measured, declaration, "r").shortfalls() == []
    monkeypatch.setattr(measuring.native, "log1p", lambda u, f=measuring.native.log1p: f(u) + 1e-8)
    assert "off by up to" in measuring.as_target(measured, declaration, "r").shortfalls()[0]
