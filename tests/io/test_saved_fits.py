import json
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import symlife as sl

STORED = Path(__file__).with_name("saved_fit_version_1.json")


def test_a_users_own_fit_opens_in_a_new_process(tmp_path):
    fit = sl.fit(sl.declare("mine", survival="exp(-(x/s)**k)"), [5, 3, 9, 8, 7, 4, 4, 3])
    fit.save(tmp_path / "fit.json")
    (tmp_path / "fit.pickle").write_bytes(pickle.dumps(fit))
    script = (
        "import pickle, symlife as sl\n"
        "for fit in sl.load('fit.json'), pickle.load(open('fit.pickle', 'rb')):\n"
        "    print(fit.distribution.sf(5), fit.se['k'], fit.loglik)"
    )
    output = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, check=True
    )
    expected = [0.55374453559, 0.746559387919, -17.2558067912] * 2
    assert [float(word) for word in output.stdout.split()] == pytest.approx(expected)


def test_version_1_opens_whole_and_saves_unchanged(tmp_path):
    fit = sl.load(STORED)
    assert (fit.status, fit.n, fit.params["b"]) == ("boundary", 5, 0.0)
    assert fit.params["a"] == pytest.approx(4 / 34)
    assert json.loads(fit.save(tmp_path / "again.json").read_text()) == json.loads(
        STORED.read_text()
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1,\n', '"version": 9,\n', "Upgrade symlife"),
        ('"loglik"', '"other"', "lacks 'loglik'"),
        ("a + b*x", "__import__(1)", "unknown function"),
        ("symlife fit", "other", "no saved fit"),
        ("\n}", "", "damaged"),
    ],
)
def test_a_damaged_file_is_refused(tmp_path, old, new, message):
    path = tmp_path / "fit.json"
    path.write_text(STORED.read_text().replace(old, new))
    with pytest.raises(sl.SymlifeError, match=message):
        sl.load(path)
