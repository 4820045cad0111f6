"""Run generated R, C, Stan and JAX files, for the tests and the benchmarks.

A case is a model with rows of (time, level, *parameters). A runner returns, for each case, the
values of ``FUNCTIONS`` by name: the log functions at the times, and the quantiles at the levels.
"""

import ctypes
import importlib.util
import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

import symlife as sl
from symlife.codegen import accuracy, store
from symlife.errors import held_warnings

FUNCTIONS = ("logpdf", "logcdf", "logsf", "loghazard", "ppf", "isf")
C_FLAGS = ["-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror"]
_R_CALLS = """
run <- function(name, columns) {
  path <- paste0(name, ".in")
  rows <- matrix(readBin(path, "double", file.size(path) / 8), ncol = columns, byrow = TRUE)
  at <- function(letter, column, ...) {
    inputs <- lapply(c(column, seq_len(columns)[-(1:2)]), function(i) rows[, i])
    suppressWarnings(do.call(paste0(letter, name), c(inputs, list(...))))
  }
  writeBin(c(
    at("d", 1, log = TRUE), at("p", 1, log.p = TRUE), at("p", 1, lower.tail = FALSE, log.p = TRUE),
    at("h", 1, log = TRUE), at("q", 2), at("q", 2, lower.tail = FALSE)
  ), paste0(name, ".out"))
}
"""


def need(tool):
    """Skip without a program or a Python package, or fail where every tool must be present."""
    if tool == "fitdistrplus":
        need("Rscript")
        found = "TRUE" in run_r("cat(nzchar(system.file(package = 'fitdistrplus')))", ".")
    else:
        is_package = tool in ("jax", "httpstan")
        found = importlib.util.find_spec(tool) if is_package else shutil.which(tool)
    if not found:
        stop = pytest.fail if os.environ.get("SYMLIFE_REQUIRE_TOOLS") else pytest.skip
        stop(f"{tool} is not installed, so this target is not run")


def written(model, folder, target):
    with held_warnings():
        return sl.generate(model, folder, target=target, measure=False)


def run(command, folder, **options):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


def run_r(code, folder):
    return run(["Rscript", "--vanilla", "-e", "source(file('stdin'))"], folder, input=code)


def compiled(code, folder, name="library", flags=("-O0",)):
    (Path(folder) / f"{name}.c").write_text(code, encoding="utf-8")
    run(["gcc", *C_FLAGS, *flags, "-shared", "-fPIC", f"{name}.c", f"-o{name}.so", "-lm"], folder)
    return ctypes.CDLL(str(Path(folder) / f"{name}.so"))


def address(array):
    return None if array is None else ctypes.c_void_p(array.ctypes.data)


def in_r(cases, folder):
    lines, names = [_R_CALLS], []
    for model, rows in cases:
        path = written(model, folder, "r")
        rows.tofile(path.with_suffix(".in"))
        lines.append(f'source("{path.name}"); run("{path.stem}", {rows.shape[1]})')
        names.append(path.with_suffix(".out"))
    run_r("\n".join(lines), folder)
    return [dict(zip(FUNCTIONS, np.fromfile(n).reshape(6, -1), strict=True)) for n in names]


class CLibrary:
    """Several models' headers in one translation unit."""

    def __init__(self, models, folder):
        self.names, parts = {}, []
        for model in models:
            name = self.names[model.name] = written(model, folder, "c").stem
            size = len(model.parameters)
            params = "".join(f", p[{i}]" for i in range(size))
            calls = "".join(
                f"*out++ = {name}_{f}(row[{int(i > 3)}]{params});" for i, f in enumerate(FUNCTIONS)
            )
            parts.append(f"""#include "{name}.h"
                void values_{name}(int n, const double *row, double *out) {{
                  for (; n--; row += {size + 2}) {{ const double *p = row + 2; (void)p; {calls} }}
                }}
                void loglik_{name}(int n, const double *x, const double *p, const int *event,
                                   const double *weights, double *out) {{
                  (void)p;
                  *out = {name}_loglik(n, x{params}, event, weights, out + 1, out + {size + 1});
                }}""")
        self.library = compiled("\n".join(parts) + "\n", folder)

    def values(self, model, rows):
        rows, out = np.ascontiguousarray(rows), np.empty((len(rows), 6))
        self.library[f"values_{self.names[model.name]}"](len(rows), address(rows), address(out))
        return dict(zip(FUNCTIONS, out.T, strict=True))

    def loglik(self, model, x, params, event=None, weights=None):
        size = len(params)
        arrays = [
            None if given is None else np.array(given, dtype=kind)
            for given, kind in ((x, float), (params, float), (event, np.intc), (weights, float))
        ]
        out = np.empty(1 + size + size * size)
        self.library[f"loglik_{self.names[model.name]}"](len(x), *map(address, [*arrays, out]))
        return out[0], out[1 : size + 1], out[size + 1 :].reshape(size, size)


def in_c(cases, folder):
    library = CLibrary([model for model, _ in cases], folder)
    return [library.values(model, rows) for model, rows in cases]


def jax_module(model, folder):
    import jax

    jax.config.update("jax_enable_x64", True)
    path = written(model, folder, "jax")
    return store.load(path.read_text(encoding="utf-8"), path)


def in_jax(cases, folder, functions=FUNCTIONS):
    modules = (jax_module(model, folder) for model, _ in cases)
    return [
        {
            name: np.asarray(
                getattr(module, name)(rows[:, int(name in ("ppf", "isf"))], *rows.T[2:])
            )
            for name in functions
        }
        for module, (_, rows) in zip(modules, cases, strict=True)
    ]


def ordinary_sets(model):
    sets = accuracy.edge_parameter_sets(model.family.domains)
    return [params for params in sets if np.less(*model.family.support(*params))]


def tail_rows(model, parameter_sets):
    """The measurement's points, and then seven at the support's ends and outside it."""
    family, rows = model.family, []
    for params in parameter_sets:
        points = accuracy.tail_points(family, tuple(params))
        rows += [(p.x, np.exp(p.log_probability), *params) for p in points]
    params = rows[0][2:]
    lower, upper = map(float, family.support(*params))
    times = (lower, upper, lower - 1, upper + 1, -np.inf, np.inf, np.nan)
    levels = (0, 1, -0.1, 1.1, 0.75, 1 - 1e-9, np.nan)
    return np.array(rows + [(x, q, *params) for x, q in zip(times, levels, strict=True)])


def misses(model, rows, found, tolerance=1e-9):
    """Where a target differs from the NumPy module, which is itself measured against mpmath.

    A NaN is no miss where that module needs mpmath.
    """
    family, (x, q, *params), result = model.family, rows.T, []
    for name, values in found.items():
        function, is_quantile = getattr(family, name), name in ("ppf", "isf")
        with held_warnings(), np.errstate(all="ignore"):
            true = function(q if is_quantile else x, *params)
            # A quantile near zero has only the digits that the law's spread leaves it.
            spread = 1e-3 * np.abs(family.ppf(0.7, *params) - true) * (family.fixed_ends[0] != 0)
            scale = (
                np.fmax(np.abs(true), np.nan_to_num(spread, posinf=0)) + 1e-290
                if is_quantile
                else np.array([accuracy.log_error_scale(name, value) for value in true])
            )
            same = (values == true) | (
                np.isfinite(true) & (abs(values - true) <= tolerance * scale)
            )
            formula = {"ppf": family.logcdf, "isf": family.logsf}.get(name, function)
            excused = np.isnan(formula(true if is_quantile else x, *params, careful=False))
        wrong = ~same & ~(np.isnan(values) & excused)
        result += [(name, *rows[i].tolist(), values[i], true[i]) for i in np.flatnonzero(wrong)]
    return result
