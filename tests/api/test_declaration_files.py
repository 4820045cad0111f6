import json
import math
import pickle
from pathlib import Path

import pytest

import symlife as sl

LFR = """version = 1
name = "mine"
survival = "exp(−a·x − b×x²/2)"

[parameters]
a = "[0, inf)"
b = "[0, inf)"
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_as_editors_save_it(tmp_path, encoding):
    path = tmp_path / "lfr.toml"
    path.write_bytes(LFR.replace("\n", "\r\n").encode(encoding))
    model = sl.model(path)
    assert model.name == "mine"
    assert model.family.logsf(2.0, 0.3, 0.5) == pytest.approx(-1.6)


def test_a_version_1_file_with_every_key_opens():
    model = sl.model(Path(__file__).parents[1] / "released/0.1.0/declaration.toml")
    assert model.parameters == (
        "weight",
        "shape",
        "loc",
        "rate",
        "theta",
        "alpha",
        "p",
        "beta",
        "b",
    )
    first = math.exp(-((1.0 - 0.25) ** 2))
    second = 0.1 + 0.9 * (1 - (math.expm1(0.5 * -math.expm1(-3.0)) / math.expm1(0.5)) ** 1.5)
    third = 1 - (1 - 2**2 * (1 + 2 + 1) / ((1 + 2) * (2 + 1) ** 2)) * (1 / 4)
    expected = 0.3 * first * second + 0.7 * third
    found = model.family.logsf(1.0, 0.3, 2.0, 0.25, 3.0, 0.5, 1.5, 0.1, 2.0, 4.0)
    assert math.exp(found) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (LFR.replace("version = 1\n", ""), "version = 1"),
        (LFR.replace("version = 1", "version = 3"), "Upgrade symlife"),
        (LFR.replace("survival", "survial"), "Did you mean 'survival'"),
        (LFR.replace("[parameters]", "order = 2\n[parameters]"), "Unknown key 'order'"),
        (LFR.replace('"mine"', "mine"), r"not valid TOML.*line 2"),
        (LFR.replace("exp", "exq"), r"bad\.toml: Column 1"),
        ('version = 1\nbaseline = "lfr"', "also needs 'generator'"),
        ('version = 1\nbaseline = "lfrr"\ngenerator = "bell"', "Did you mean 'lfr'"),
    ],
)
def test_a_bad_file_names_the_cause(tmp_path, text, message):
    path = tmp_path / "bad.toml"
    path.write_text(text, encoding="utf-8")
    with pytest.raises(sl.SymlifeError, match=message):
        sl.model(path)


def test_a_model_survives_json_and_pickle():
    model = sl.cure(sl.compound("lindley", "theta + theta**20", "max")).rename(p="cured")
    assert sl.Model.from_declaration(json.loads(json.dumps(model.declaration))) == model
    assert pickle.loads(pickle.dumps(model)).parameters == ("theta", "theta_2", "cured")
    assert pickle.loads(pickle.dumps(model.family)).parameters == model.parameters


def test_a_file_with_a_word_processors_spaces_and_quotes(tmp_path):
    path = tmp_path / "pasted.toml"
    path.write_text("version\u00a0=\u00a01\nsurvival = “exp(−2·x)”\n", encoding="utf-8")
    assert sl.model(path)().sf(1) == pytest.approx(0.1353352832366127)
