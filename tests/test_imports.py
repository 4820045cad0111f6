from pathlib import Path

from importlinter.cli import lint_imports


def test_imports_keep_their_directions():
    settings = Path(__file__).parents[1] / "pyproject.toml"
    assert lint_imports(config_filename=str(settings), no_cache=True) == 0
