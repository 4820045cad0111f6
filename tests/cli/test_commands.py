import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

import symlife as sl
from symlife.cli.main import main

CENSORED = "time,event\n12,1\n25,1\n31,1\n44,1\n60,0\n60,0\n"


def run(line, stdin=None):
    return CliRunner().invoke(main, line.split(), input=stdin, catch_exceptions=False)


def strict(text):
    return json.loads(text, parse_constant=lambda name: pytest.fail(f"{name} is not JSON"))


def modules_loaded_by(*arguments):
    code = (
        "import sys; from symlife.cli.main import main; "
        "main(sys.argv[1:], standalone_mode=False); print(*sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", code, *arguments], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return set(done.stdout.splitlines()[-1].split())


def test_help_and_a_catalogue_fit_load_nothing_heavy(tmp_path):
    assert "numpy" not in modules_loaded_by("--help")
    (tmp_path / "a.csv").write_text(CENSORED)
    loaded = modules_loaded_by("fit", str(tmp_path / "a.csv"), "-m", "weibull")
    assert not loaded & {"sympy", "pandas", "matplotlib", "jinja2", "scipy.stats", "numba"}


def test_models_lists_parameters_generators_and_data():
    (record,) = strict(run("models LFRG --json").stdout)
    assert (record["name"], record["parameters"]) == ("lfr_geometric", ["a", "b", "theta"])
    assert "exp(theta) - 1" in run("models --generators").stdout
    assert "recalled by a language model" in run("models --data").stdout


def test_fit_prints_json_and_says_what_it_read():
    result = run("fit - --model weibull --fix shape=2 --json", CENSORED)
    record = strict(result.stdout)
    assert (result.exit_code, record["status"], record["n"]) == (0, "converged", 6)
    assert record["params"]["scale"] == pytest.approx(52.1200537222, rel=1e-7)
    assert record["se"]["scale"] == pytest.approx(13.0300134305, rel=1e-6)
    assert record["loglik"] == pytest.approx(-19.9338502287, abs=1e-8)
    assert "6 rows from standard input: 4 failures, 2 right-censored" in result.stderr


def test_intervals_with_counts_from_a_file():
    rows = "lower;upper;count\n;10;50\n11;20;25\n21;25;15\n26;30;9\n31;;1\n"
    record = strict(run("fit - -m weibull --json", rows).stdout)
    assert record["loglik"] == pytest.approx(-141.849707204, abs=1e-7)


def test_no_maximum_exits_1_and_a_boundary_0():
    unbounded = run("fit - -m weibull --json", "13467+, 13760, 12011+, 7798+, 7928+")
    assert (unbounded.exit_code, strict(unbounded.stdout)["status"]) == (1, "no_maximum")
    edge = run("fit leukemia -m lfr --json")
    assert (edge.exit_code, strict(edge.stdout)["se"]["a"]) == (0, None)
    assert "Warning: " in edge.stderr


def test_a_saved_fit_loads(tmp_path):
    assert run(f"fit wheaton -m exponential --save {tmp_path}/f.json").exit_code == 0
    assert sl.load(tmp_path / "f.json").params["rate"] == pytest.approx(0.0819392284)


def test_compare_ranks_by_the_criterion():
    result = run("compare wheaton -m lindley,exponential weibull --format csv")
    ranked = [result.stdout.index(name) for name in ("exponential", "weibull", "lindley")]
    assert (result.exit_code, ranked) == (0, sorted(ranked))
    assert strict(run("compare wheaton -m weibull --json").stdout)["data"]["rows"] == 72


@pytest.mark.parametrize(
    ("line", "stdin", "message"),
    [
        ("fti", None, "Did you mean 'fit'"),
        ("fit weaton -m weibull", None, "Did you mean 'wheaton'"),
        ("fit wheaton -m weibul", None, "Did you mean 'weibull'"),
        ("fit wheaton -m weibull --fix shape", None, "NAME=NUMBER"),
        ("fit wheaton -m weibull --fix shap=1", None, "shape"),
        ("fit wheaton -m weibull --time x", None, "bundled"),
        ("fit . -m weibull", None, "cannot be read"),
        ("fit a.csv -m weibull --report a.csv", None, "would replace the data"),
        ("fit - -m weibull", "time\n\n5\n-3\n4\n", "line 4"),
        ("fit - -m weibull", "time,status\n5,1\n3,2\n", "--failed 2"),
        ("compare wheaton --all -m weibull", None, "not both"),
    ],
)
def test_a_mistake_exits_2_with_its_cause(line, stdin, message):
    result = run(line, stdin)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_ctrl_c_exits_cleanly(monkeypatch):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr(sl, "fit", interrupt)
    result = run("fit wheaton -m weibull")
    assert (result.exit_code, result.stderr.splitlines()[-1]) == (130, "Interrupted.")


def test_a_closed_pipe_is_quiet():
    line = [sys.executable, "-m", "symlife", "models", "--data"]
    with subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)
