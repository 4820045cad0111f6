import graphlib
import subprocess
import sys
from pathlib import Path

import grimp
from importlinter.cli import lint_imports

ROOT = Path(__file__).parents[1]


def test_imports_keep_their_directions():
    assert lint_imports(config_filename=str(ROOT / "pyproject.toml"), no_cache=True) == 0


def test_no_files_import_each_other_in_a_circle():
    graph = grimp.build_graph("symlife", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert len(list(graphlib.TopologicalSorter(imports).static_order())) > 100


def files_with(*words):
    texts = {p: p.read_text(encoding="utf-8") for p in (ROOT / "symlife").rglob("*.py")}
    found = (path for path, text in texts.items() if any(word in text for word in words))
    return sorted(path.relative_to(ROOT / "symlife").as_posix() for path in found)


def test_only_what_is_found_by_name_is_imported_by_name():
    # A class in a pickle, a command, a generated module, an optional library.
    expected = ["_old_pickles.py", "cli/main.py", "codegen/store.py", "errors.py"]
    assert files_with("import_module(", "__import__(") == expected


def test_what_the_whole_process_shares_is_touched_in_one_place():
    assert files_with("PoolExecutor", "import multiprocessing", "subprocess") == ["workers.py"]
    assert files_with("catch_warnings", "simplefilter", "filterwarnings") == ["cli/main.py"]
    assert files_with("import mpmath", "from mpmath") == [
        "multiprecision.py",
        "runtime/standalone/rescue.py",
    ]


def test_importing_and_a_catalogue_fit_load_no_sympy():
    script = (
        "import sys, symlife as sl; assert 'numpy' not in sys.modules;"
        "print(sl.fit('lindley_poisson', sl.dataset('guinea_pigs')));"
        "assert not {'sympy', 'mpmath', 'matplotlib', 'loky', 'jinja2'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)
