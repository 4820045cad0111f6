"""Run the Python examples of the README and the manual, and the example scripts."""

import re
import runpy
from pathlib import Path

import matplotlib.pyplot as plt
import pytest

import symlife as sl

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)
# What each script must print (from independent fits) and write.
SCRIPTS = {
    "accelerated_life": (
        ["-146.254", "-148.537", "22796.95", "14063.70"],
        "out/accelerated_life.html",
    ),
    "derivation_figure": (["Wrote"], "out/section.tex"),
    "egtp": (["-196.769", "-213.015"], "out/egtp.html"),
    "gamma_lindley": (["-1044.0", "-100.568"], "out/gamma_lindley_aircon.html"),
    "lfr_power_series": (["-301.985", "-302.606"], "out/lfr_power_series.html"),
    "lindley_poisson": (["-32.076", "-392.42"], "out/lindley_poisson_earthquakes.html"),
    "new_family": (["converged"], "out/report.html"),
    "nh_lindley": (["-249.858", "-6013.42"], "out/nh_lindley_wheaton.html"),
    "readme_figure": ([], "docs/fit.png"),
}
pytestmark = pytest.mark.filterwarnings("ignore::symlife.errors.SymlifeWarning")


def text_of(page):
    return page.read_text(encoding="utf-8")


@pytest.fixture
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    plt.switch_backend("agg")
    yield tmp_path
    plt.close("all")


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```python" in text_of(page)], ids=lambda page: page.name
)
def test_a_pages_examples_run(page, empty_folder):
    text, scope, ran = text_of(page), {"__name__": "__main__"}, 0
    for fence in FENCE.finditer(text):
        if named := re.match(r"# file: (\S+)", fence[2]):
            (empty_folder / named[1]).write_text(fence[2], encoding="utf-8")
        elif fence[1] == "python":
            # Blank lines in front make a traceback give the page's own line numbers.
            code = "\n" * text.count("\n", 0, fence.start(2)) + fence[2]
            exec(compile(code, str(page), "exec"), scope)  # noqa: S102
            ran += 1
    assert ran == text.count("```python"), "a fence is indented or unclosed, and did not run"


@pytest.mark.parametrize("script", sorted(path.stem for path in ROOT.glob("examples/*.py")))
def test_an_example_script_runs(script, empty_folder, capsys):
    runpy.run_path(str(ROOT / "examples" / f"{script}.py"), run_name="__main__")
    figures, written = SCRIPTS[script]
    printed = capsys.readouterr().out
    assert [figure for figure in figures if figure not in printed] == []
    assert (empty_folder / written).stat().st_size > (4_000 if ".tex" in written else 10_000)


def test_links_between_pages_lead_somewhere():
    broken = [
        f"{page.name}: {target}"
        for page in PAGES
        for target in re.findall(r"\]\(([\w./-]+\.\w+|[\w./-]+/)[#)]", FENCE.sub("", text_of(page)))
        if not (page.parent / target).exists()
    ]
    assert broken == []


def test_the_api_page_names_every_export():
    page = text_of(ROOT / "docs" / "api.md")
    assert [name for name in sl.__all__ if not re.search(rf"`(sl\.)?{name}\b", page)] == []
