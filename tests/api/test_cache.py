"""The cache of generated modules, seen from fresh processes."""

import math
import os
import subprocess
import sys

import pytest

SCRIPT = """
import sys, symlife as sl
model = sl.compound(sl.declare(hazard="x/s**2"), "exp(exp(theta) - 1) - 1", order="max")
print(repr(float(model.family.logsf(1.0, 2.0, 0.5))), "sympy" in sys.modules)
"""


def bell(theta):
    return math.expm1(math.expm1(theta))


def start(cache):
    environment = {**os.environ, "SYMLIFE_CACHE_DIR": str(cache)}
    return subprocess.Popen([sys.executable, "-c", SCRIPT], env=environment, stdout=subprocess.PIPE)


def outcome(process):
    value, loaded_sympy = process.communicate(timeout=120)[0].split()
    assert process.returncode == 0
    assert float(value) == pytest.approx(math.log1p(-bell(0.5 * -math.expm1(-1 / 8)) / bell(0.5)))
    return loaded_sympy == b"True"


def test_two_writers_then_a_reader_then_damage(tmp_path):
    racing = [start(tmp_path), start(tmp_path)]
    assert any([outcome(process) for process in racing])  # noqa: C419 - wait for both
    (cached,) = tmp_path.glob("*.py")
    assert not outcome(start(tmp_path))
    whole = cached.read_text()
    cached.write_text(whole.replace("0.5", "0.6"))
    assert outcome(start(tmp_path))
    assert cached.read_text() == whole


def test_a_cache_that_cannot_be_written_stops_nothing(tmp_path):
    blocker = tmp_path / "file"
    blocker.write_text("")
    assert outcome(start(blocker / "cache"))


def test_a_catalogue_fit_loads_no_sympy():
    script = (
        "import sys, symlife as sl; sl.fit(sl.model('LP'), sl.dataset('guinea_pigs'));"
        "sys.exit('sympy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
