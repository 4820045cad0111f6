"""Generated C and R beside the textbook formula in the same language, in one run.

python benchmarks/targets.py [model ...]

A ratio is generated over textbook, in processor time, each at the best of several turns.
"""

import sys
import tempfile
import time
from collections.abc import Callable
from itertools import combinations_with_replacement
from pathlib import Path

import numpy as np
import sympy as sp

import symlife as sl
from symlife.progress import progress
from symlife.tables import Table

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from target_runners import address, compiled, run_r, written

MODELS = [
    "exponential",
    "weibull",
    "lognormal",
    "gamma",
    "gompertz",
    "lomax",
    "lindley",
    "lindley_poisson",
    "lfr_geometric",
    "lfr_logarithmic",
    "nh_lindley",
    "exponentiated_weibull",
]
SIZE, TURNS = 100_000, 9
_C = """#include "{name}.h"
void generated(int n, const double *x, const int *event, const double *p, double *out) {{
  *out = {name}_loglik(n, x, {params}, event, NULL, out + 1, out + 1 + {size});
}}
void textbook(int n, const double *times, const int *event, const double *p, double *out) {{
  double sums[{entries}] = {{0}};
  {steady}
  for (int i = 0; i < n; i++) {{
    const double x = times[i];
    if (!event || event[i]) {{ {failed} }} else {{ {censored} }}
  }}
  for (int i = 0; i < {entries}; i++) out[i] = sums[i];
}}
"""
_R = """source("{name}.R")
x <- readBin("times", "double", {size})
textbook <- function(x, p) {formula}
generated <- function(x, p) d{name}(x, {params})
p <- c({values})
stopifnot(all.equal(textbook(x, p), generated(x, p)))
seconds <- function(f) sum(system.time(for (i in 1:10) f(x, p), gcFirst = FALSE)[1:2])
turns <- replicate({turns}, c(seconds(generated), seconds(textbook)))
cat(min(turns[1, ]) / min(turns[2, ]))
"""


def in_symbols(model: sl.Model, formula: sp.Expr, first: int) -> tuple[sp.Expr, list[sp.Symbol]]:
    """Write the parameters as elements of an array p."""
    own = model.symbolic.symbols.values()
    symbols = [sp.Symbol(f"p[{i}]", positive=True) for i in range(first, first + len(own))]
    return formula.xreplace(dict(zip(own, symbols, strict=True))), symbols


def log_in_terms(product: sp.Expr) -> sp.Expr:
    """Factors that are negative, as log(1 - p) is, come in pairs, and lose their signs."""
    point = dict.fromkeys(product.free_symbols, 0.5)
    powers = (factor.as_base_exp() for factor in sp.Mul.make_args(product))
    logs = (power * sp.log(base if base.subs(point) > 0 else -base) for base, power in powers)
    return sp.expand_log(sp.Add(*logs))


def textbook_c(model: sl.Model, formula: sp.Expr, label: str) -> tuple[str, str]:
    """The log, split into terms, and its derivatives, with all that they share computed once.

    Return what depends on the parameters alone, for before the loop, and the loop's body.
    """
    formula, symbols = in_symbols(model, formula, 0)
    log, x, steady = (
        log_in_terms(formula),
        model.symbolic.x,
        {},
    )
    pairs = combinations_with_replacement(symbols, 2)
    entries = [log, *(log.diff(s) for s in symbols), *(log.diff(*pair) for pair in pairs)]

    def hoisted(term: sp.Expr) -> sp.Expr:
        if term.has(x) or not term.args:
            return term.func(*map(hoisted, term.args)) if term.args else term
        return steady.setdefault(term, sp.Symbol(f"{label}{len(steady)}"))

    shared, entries = sp.cse([hoisted(entry.subs(sp.pi, np.pi)) for entry in entries])
    lines = [f"const double {name} = {sp.ccode(value, math_macros={})};" for name, value in shared]
    lines += [f"sums[{i}] += {sp.ccode(e, math_macros={})};" for i, e in enumerate(entries)]
    before = (f"const double {n} = {sp.ccode(v, math_macros={})};" for v, n in steady.items())
    return "\n".join(before), "\n".join(lines)


def best_ratio(first: Callable[[], object], second: Callable[[], object]) -> float:
    def seconds(work: Callable[[], object]) -> float:
        start = time.thread_time()
        work()
        return time.thread_time() - start

    turns = np.array([(seconds(first), seconds(second)) for _ in range(TURNS)])
    return turns[:, 0].min() / turns[:, 1].min()


def c_ratios(model: sl.Model, x: np.ndarray, params: np.ndarray, folder: Path) -> list[str]:
    """Complete and censored data. There is no ratio where libm lacks a function of the formula."""
    symbolic, size = model.symbolic, len(params)
    if symbolic.sf.has(sp.uppergamma, sp.lowergamma, sp.betainc, sp.gamma):
        return ["", ""]
    (before, failed), (also, censored) = (
        textbook_c(model, formula, label)
        for formula, label in ((symbolic.pdf, "f"), (symbolic.sf, "s"))
    )
    code = _C.format(
        name=written(model, folder, "c").stem,
        params=", ".join(f"p[{i}]" for i in range(size)),
        size=size,
        entries=1 + size * (size + 3) // 2,
        steady=before + also,
        failed=failed,
        censored=censored,
    )
    library, ratios = compiled(code, folder, model.name, ["-O2"]), []
    for event in (None, (np.random.default_rng(2).random(SIZE) < 0.7).astype(np.intc)):
        ours, theirs = np.empty((2, 1 + size + size * size))
        given = SIZE, address(x), address(event), address(params)
        ratio = best_ratio(
            lambda given=given, out=ours: library.generated(*given, address(out)),
            lambda given=given, out=theirs: library.textbook(*given, address(out)),
        )
        np.testing.assert_allclose(ours[: size + 2], [*theirs[: size + 1], -theirs[size + 1]], 1e-6)
        ratios.append(f"{ratio:.2f}")
    return ratios


def r_ratio(model: sl.Model, x: np.ndarray, params: np.ndarray, folder: Path) -> str:
    x.tofile(folder / "times")
    code = _R.format(
        name=written(model, folder, "r").stem,
        size=SIZE,
        formula=sp.rcode(in_symbols(model, model.symbolic.pdf, 1)[0]),
        params=", ".join(f"p[{i + 1}]" for i in range(len(params))),
        values=", ".join(map(str, params)),
        turns=TURNS // 2,
    )
    return f"{float(run_r(code, folder)):.2f}"


def row(name: str, folder: Path) -> list[str]:
    model = sl.model(name)
    params = np.array([1.3 if domain.contains(1.3) else 0.6 for domain in model.family.domains])
    x = model.family.ppf(np.random.default_rng(1).random(SIZE), *params)
    return [name, *c_ratios(model, x, params, folder), r_ratio(model, x, params, folder)]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        rows = [row(name, Path(scratch)) for name in progress(sys.argv[1:] or MODELS, "targets")]
    print(Table(["model", "C, complete", "C, 30% censored", "R density"], rows).to_markdown())
