"""Find a declaration's module: committed in ``generated/``, in the user's cache, or made now.

Nothing here loads SymPy unless the module has to be made.
"""

import contextlib
import hashlib
import json
import keyword
import linecache
import os
import re
import sys
from collections.abc import Callable
from functools import cache, lru_cache, partial
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

from symlife.errors import SymlifeError
from symlife.files import write_atomically
from symlife.language.declaration import Declaration
from symlife.version import __version__

if TYPE_CHECKING:
    from symlife.runtime.generated_family import Family

_GENERATING_FOLDERS = (
    "language",
    "derive",
    "codegen",
    "runtime/standalone",
    "runtime/compiled",
    "runtime/portable",
)
_SEAL = "# sha256: "


def cache_folder() -> Path:
    if chosen := os.environ.get("SYMLIFE_CACHE_DIR"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("symlife", appauthor=False)


def module_name(declaration: Declaration) -> str:
    """Return a name that is safe as a file and as an import, whatever the model is called."""
    name = re.sub(r"[^0-9a-zA-Z]+", "_", declaration["name"])[:60].strip("_")
    shadows = name in sys.stdlib_module_names or name in ("numpy", "scipy", "mpmath", "symlife")
    return (
        name
        if name.isidentifier() and not keyword.iskeyword(name) and not shadows
        else f"model_{name}"
    )


def cache_path(declaration: Declaration, suffix: str = ".py") -> Path:
    key = _digest(_toolkit_digest() + json.dumps(declaration))[:24]
    return cache_folder() / f"{module_name(declaration)}_{key}{suffix}"


def holds(declaration: Declaration) -> bool:
    """Tell whether the module exists, in which case the declaration has been checked before."""
    return _committed(declaration) is not None or os.path.isfile(cache_path(declaration))


def check_once(declaration: Declaration, check: Callable[[], object]) -> None:
    """Run a check that raises, unless it has passed before. That spares later processes SymPy."""
    path = cache_path(declaration, ".checked")
    if not os.path.isfile(path):
        check()
        write_sealed(path, "")


def family_of(declaration: Declaration) -> "Family":
    """Equal declarations share one family, and with it their compiled kernels and start values."""
    return _family(json.dumps(declaration))


@lru_cache(maxsize=256)
def _family(text: str) -> "Family":
    from symlife.runtime.generated_family import Family

    declaration = json.loads(text)
    return Family(module_for(declaration), partial(loops_for, declaration), family_of)


def module_for(declaration: Declaration) -> ModuleType:
    return _committed(declaration) or _cached(declaration, loops=False)


def loops_for(declaration: Declaration) -> ModuleType:
    path = cache_path(declaration, "_loops.py")
    if path.stem not in sys.modules:  # where Numba looks when it loads compiled code
        sys.modules[path.stem] = _cached(declaration, loops=True)
    return sys.modules[path.stem]


def _cached(declaration: Declaration, loops: bool) -> ModuleType:
    path = cache_path(declaration, "_loops.py" if loops else ".py")
    source = read_sealed(path)
    if source is None:
        from symlife.codegen import driver

        source = driver.loops_of(declaration) if loops else driver.source_of(declaration)
        write_sealed(path, source)
    return load(source, path)


def load(source: str, path: Path) -> ModuleType:
    """Run rendered source as a module, whether or not it could be written to ``path``."""
    module = ModuleType(path.stem)
    module.__file__ = str(path)
    linecache.cache[str(path)] = (len(source), None, source.splitlines(True), str(path))
    exec(compile(source, path, "exec"), vars(module))  # noqa: S102 - rendered here, not user text
    return module


def read_sealed(path: Path) -> str | None:
    """Return a cached file's source, or None if it is missing or damaged."""
    try:
        source, _, seal = path.read_text(encoding="utf-8").rpartition(_SEAL)
    except (OSError, UnicodeDecodeError):
        return None
    return source if seal.strip() == _digest(source) else None


def write_sealed(path: Path, source: str) -> None:
    # A cache that cannot be written costs time in the next process, and nothing else.
    with contextlib.suppress(SymlifeError):
        write_atomically(path, f"{source}{_SEAL}{_digest(source)}\n")


def _committed(declaration: Declaration) -> ModuleType | None:
    name = f"symlife.generated.{module_name(declaration)}"
    try:
        module = import_module(name)
    except ModuleNotFoundError as error:
        if error.name != name:
            raise
        return None
    return module if json.dumps(module.DECLARATION) == json.dumps(declaration) else None


@cache
def _toolkit_digest() -> str:
    """Cover the generating code as well as the version, as installs from git share a version."""
    from importlib import resources

    package = Path(__file__).parents[1]
    files = [path for folder in _GENERATING_FOLDERS for path in (package / folder).rglob("*.py")]
    files += Path(str(resources.files("symlife.templates"))).glob("*.py.jinja")
    texts = sorted(path.read_text(encoding="utf-8") for path in files)
    return _digest(__version__ + "".join(texts))


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
