"""What a release offered still works, and what it stored still opens."""

import json
import pickle
import subprocess
import sys
from pathlib import Path

import pytest
from released.surface import EVENT, TIMES, results, surface

import symlife as sl

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/surface.json"))
FIRST = Path(__file__).with_name("0.1.0")
DATA = ("event", "lower", "upper", "entry", "truncation", "weights")
BOOTSTRAP = ("replications", "parametric", "seed", "workers")
# The keywords that 0.1.0 gathered with **, which its snapshot cannot show.
GATHERED = {
    "sl.declare": ("survival", "cdf", "pdf", "hazard", "cumulative_hazard"),
    "sl.compare": DATA,
    "sl.kaplan_meier": DATA,
    "sl.ttt": DATA,
    "sl.simulate": ("fixed", "start", "level", "resamples", "title", "backend", "model"),
    "fit.confint": BOOTSTRAP,
    "fit.profile": ("level",),
    "fit.bootstrap": BOOTSTRAP,
    "fit.predict": ("level", "method", "simultaneous", *BOOTSTRAP),
    "fit.stress_strength": ("level", "method", *BOOTSTRAP),
    "fit.goodness_of_fit": ("seed", "workers"),
}
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


@pytest.fixture(scope="module")
def fresh():
    return results(FIRST)


def breaks(old, new):
    """Say how a call that suited the old arguments could fail with the new."""
    by_name = {name: (place, kind, default) for place, (name, kind, default) in enumerate(new)}
    for place, (name, kind, default) in enumerate(old):
        now, new_kind, new_default = by_name.get(name, (None, None, None))
        if new_kind not in (kind, "POSITIONAL_OR_KEYWORD"):
            yield f"{name} is lost"
        elif kind != "KEYWORD_ONLY" and now != place:
            yield f"{name} has moved"
        elif default not in ("required", new_default):
            yield f"{name} has another default"
    known = {name for name, *_ in old}
    yield from (f"{n} is required" for n, _, d in new if d == "required" and n not in known)


def test_a_lost_moved_or_changed_argument_is_seen():
    a, b = ["a", "POSITIONAL_OR_KEYWORD", "1"], ["b", "POSITIONAL_OR_KEYWORD", "required"]
    assert list(breaks([a, b], [b])) == ["a is lost", "b has moved"]
    assert list(breaks([a], [[*a[:2], "2"], b])) == ["a has another default", "b is required"]


@each_release
def test_no_name_argument_or_flag_is_lost(release, fresh):
    old, new = json.loads((release / "surface.json").read_text()), surface(fresh)
    assert old["calls"].keys() - new["calls"].keys() == set()
    found = {name: list(breaks(given, new["calls"][name])) for name, given in old["calls"].items()}
    assert {name: faults for name, faults in found.items() if faults} == {}
    for command, flags in old["flags"].items():
        assert set(flags) <= set(new["flags"][command]), command
    for name, keywords in GATHERED.items():
        assert set(keywords) <= {argument[0] for argument in new["calls"][name]}, name


@each_release
def test_pickles_open_whole(release):
    shown = json.loads((release / "shown.json").read_text())["shown"]
    found = pickle.loads((release / "results.pickle").read_bytes())
    # A verdict and a ranking may since have gained things to show.
    growing = ("verdict", "audit", "comparison")
    assert {k: repr(found[k]) for k in shown if k not in growing} == {
        k: text for k, text in shown.items() if k not in growing
    }
    assert all(repr(found[label]) for label in growing)
    assert found["verdict"].to_dict()["counterexample"]["point"] and not found["verdict"]
    assert found["audit"].counts == {"proved": 1, "agrees": 3, "refuted": 1, "undecided": 1}
    assert found["comparison"].best.predict("median").estimate > 0
    assert isinstance(found["fit"], sl.Fit) and isinstance(found["fit"].model, sl.Model)
    assert found["fit"].profile("shape").interval == pytest.approx(found["profile"].interval)
    assert found["distribution"].hazard(3) == pytest.approx(18.5)
    assert found["order_statistic"].cdf(found["order_statistic"].median()) == pytest.approx(0.5)
    assert found["symbolic"].pdf == sl.compound("exponential", "poisson").symbolic.pdf
    assert repr(pickle.loads(pickle.dumps(found))["fit"]) == shown["fit"]


def test_an_old_pickle_opens_before_symlife_is_imported(tmp_path):
    script = (
        "import pickle, sys; print(pickle.load(open(sys.argv[1], 'rb'))['audit'].report('a.md'))"
    )
    command = [sys.executable, "-c", script, FIRST / "results.pickle"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert "cdf(x) = exp(-H(x))" in (tmp_path / "a.md").read_text(encoding="utf-8")


@each_release
def test_a_saved_fit_opens_whole(release):
    fit, again = sl.load(release / "fit.json"), sl.fit("weibull", TIMES, event=EVENT)
    assert isinstance(fit, sl.Fit) and fit.model == again.model
    assert fit.params == pytest.approx(again.params) and fit.cov == pytest.approx(again.cov, 1e-5)
    assert fit.sample.upper.tolist() == again.sample.upper.tolist()


def test_a_claim_file_and_a_study_file_give_what_they_gave(fresh):
    stored = pickle.loads((FIRST / "results.pickle").read_bytes())
    outcomes = [
        {
            id_: (verdict.holds, verdict.status == "refuted")
            for id_, verdict in found["audit"].items()
        }
        for found in (stored, fresh)
    ]
    assert outcomes[0] == outcomes[1]
    for old, new in zip(stored["study"].cells, fresh["study"].cells, strict=True):
        assert new.params == pytest.approx(old.params, rel=1e-4)
