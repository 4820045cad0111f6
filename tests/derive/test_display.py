import json
import math

import pytest
import sympy as sp
from click.testing import CliRunner

import symlife as sl
from symlife.cli.derive import command
from symlife.language.formula import parse

POINT = {"x": 0.7, "a": 0.3, "b": 0.4, "theta": 0.6, "n": 3}


def derive(*arguments):
    result = CliRunner().invoke(command, arguments, catch_exceptions=False)
    assert result.exit_code == 0
    return result.output


def number(text, known):
    return float(parse(text, {name: sp.Float(value) for name, value in known.items()}))


def test_text_and_json_give_the_generated_codes_values():
    known = dict(POINT)
    for line in derive("LFRG").splitlines():
        left, equals, right = line.strip().rpartition(" = ")
        if equals:
            known[left] = number(right, known)
    data, law = json.loads(derive("LFRG", "--json")), sl.model("LFRG")(0.3, 0.4, 0.6)
    _, score, information = sl.likelihood("LFRG", [0.7])(0.3, 0.4, 0.6)
    u = 0.6 * math.exp(-0.21 - 0.2 * 0.49)
    expected = [law.pdf(0.7), law.hazard(0.7), score[1], information[0, 2], (1 + u) / (1 - u)]
    labels = ["pdf(x)", "hazard(x)", "score(b)", "information(a, theta)", "E(N | x)"]
    texts = [
        data["pdf"],
        data["hazard"],
        data["score"]["b"],
        data["information"][0][2],
        data["latent_mean"],
    ]
    assert [known[label] for label in labels] == pytest.approx(expected)
    assert [number(text, POINT) for text in texts] == pytest.approx(expected)


@pytest.mark.parametrize("name", ["NHL", "GaL", "egtp(k=3)", "weibull_bell_max"])
def test_lines_are_short_enough_for_a_page(name):
    assert max(map(len, derive(name).splitlines())) < 200
    assert derive(name, "--latex").count(r"\begin{align*}") >= 3


def test_cure_fractions_integrals_and_names(tmp_path):
    assert "mass at infinity = p" in derive(str(write(tmp_path, 'cure = "weibull"')))
    path = write(tmp_path, 'name = "50% $x_1$"\npdf = "exp(-a*(x + 1/x))/(2*besselk(1, 2*a))"')
    assert "Integral(" in derive(str(path))
    assert "#" not in derive(str(path)) + derive(str(path), "--json")
    assert r"50\% \$x\_1\$" in sl.model(path)._repr_latex_()


def write(folder, text):
    path = folder / "model.toml"
    path.write_text(f"version = 1\n{text}")
    return path
