"""How much of a paper's mathematics is derived, how explicitly, how rightly and how fast.

    python benchmarks/derivations.py papers|families|sympy|times [NAME ...] [--every N]

Values are compared with quadrature by tests/plain_values.py, which shares no code with the
derivation or the verifier. Times are processor times, from an empty cache.
"""

import argparse
import os
import statistics
import sys
import tempfile
import time
from collections import Counter
from functools import partial
from pathlib import Path

import sympy as sp
from derivation_families import FAMILIES, IN_THE_CATALOGUE, Family

import symlife as sl
from symlife.papers.derivation import Result
from symlife.timelimit import attempt

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from plain_values import Law, error_of

COUNTED = {"m": "moment", "i": "incomplete_moment", "r": "mean_residual_life", "q": "quantile"}
FORMS = ("closed", "series", "integral", "equation")
TOLERANCE, SYMPY_SECONDS, VALUE_SECONDS = 1e-6, 2.0, 1.5
# What each source paper derives explicitly, and the form that it has there.
PAPERS = {
    "lfr_generic": "pdf_expansion:series quantile:closed moment:series mgf:series",
    "lfr_poisson": "pdf_expansion:series quantile:closed moment:series mgf:series",
    "lfr_geometric": "pdf_expansion:series quantile:closed moment:series mgf:series",
    "egtp": "quantile:closed moment:series mgf:series",
    "egtp(k=3)": "quantile:equation moment:series mgf:series",
    "gamma_lindley": "quantile:equation moment:closed",
    "lindley_poisson": "quantile:closed median:closed moment:integral",
    "nh_lindley": "moment:series mgf:series incomplete_moment:series mean_residual_life:series",
}


def laws_of(model: sl.Model) -> list[Law]:
    """Two points of the parameters, one on each side of 1."""
    laws = []
    for values in ([2.7, 1.6, 3.4, 2.2, 1.3], [0.8, 0.55, 0.7, 0.65, 0.9]):
        point = {}
        for place, (name, symbol) in enumerate(model.symbolic.symbols.items()):
            options = (values[place % 5], 0.3 if values[0] > 1 else 0.45)
            point[symbol] = next(v for v in options if model.domains[name].contains(v))
        lower, upper = (end.subs(point) for end in model.symbolic.support)
        if lower >= upper:
            point = dict(zip(point, sorted(point.values()), strict=True))
        laws.append(Law(model, point))
    return laws


def errors_of(result: Result, laws: list[Law]) -> list[float | None]:
    """None stands for a value that plain mpmath cannot give in time."""
    errors = []
    for law in laws if result.form in FORMS[:2] else ():
        x = round(float(law.lower + min(0.9, (law.upper - law.lower) / 2)), 3)
        given = {"x": x, "q": 0.35, "t": -0.4, "v": 1.7}
        orders = (2, 0.3) if "r" in result.variables else (None,)
        for r in orders:
            variables = {letter: given.get(letter, r) for letter in result.variables}
            found = attempt(VALUE_SECONDS, lambda: [error_of(result, law, **variables)])  # noqa: B023
            errors += [None] if found is None else [e for e in found if e is not None]
    return errors


def papers() -> bool:
    passed = True
    for name, listed in PAPERS.items():
        model = sl.model(name)
        maths, laws = sl.derivation(model), [] if model.is_generic else laws_of(model)
        for result_name, form in (item.split(":") for item in listed.split()):
            result = maths[result_name]
            errors = errors_of(result, laws) if result_name != "median" else []
            worst = max((e for e in errors if e is not None), default=0)
            is_good = FORMS.index(result.form) <= FORMS.index(form) and worst < TOLERANCE
            passed &= is_good and result.verdict.holds
            print(
                f"{name:16} {result_name:19} paper {form:8} here {result.form:8} {float(worst):.0e}"
            )
    return passed


def families(chosen: dict[str, Family]) -> bool:
    found, published, matched, counts = (Counter[str]() for _ in range(4))
    for name, family in chosen.items():
        model = family.make()
        row, maths, laws = [], sl.derivation(model), laws_of(model)
        for letter, result in ((letter, maths[key]) for letter, key in COUNTED.items()):
            errors = errors_of(result, laws)
            wrong = sum(error is not None and not error < TOLERANCE for error in errors)
            counts.update(values=len(errors), wrong=wrong, slow=errors.count(None))
            is_explicit, is_published = result.form in FORMS[:2] and not wrong, letter in family.has
            found[letter] += is_explicit
            published[letter] += is_published
            matched[letter] += is_explicit and is_published
            marks = "!" * wrong + "?" * errors.count(None) + "-" * (is_published > is_explicit)
            row.append(f"{result.form + marks:11}")
        print(f"{name:30} {' '.join(row)}", flush=True)
    print(
        "\n! a wrong value, ? a series or an integral too slow for plain mpmath, - published and "
        "not found"
    )
    for k, key in COUNTED.items():
        print(f"{key:19} {found[k]} of {len(chosen)}; {matched[k]} of {published[k]} published")
    print(f"{counts['values']} values: {counts['wrong']} wrong, {counts['slow']} too slow")
    return matched.total() >= 0.9 * published.total() and not counts["wrong"]


def times(chosen: dict[str, Family]) -> bool:
    first, again = [], []
    for name, family in chosen.items():
        model = family.make()
        for seconds in (first, again):
            start = time.process_time()
            dict(sl.derivation(model))
            seconds.append(time.process_time() - start)
        print(f"{name:30} {first[-1]:5.1f} s, then {again[-1]:.2f} s", flush=True)
    median, cached = statistics.median(first), statistics.median(again)
    print(f"Median {median:.1f} s, longest {max(first):.1f} s; from the cache {cached:.2f} s")
    return median < 15 and max(first) < 120


def plain_sympy(chosen: dict[str, Family]) -> bool:
    """Count what ``integrate`` and ``solve`` give in time, whether or not it is right."""
    theirs, ours = Counter[str](), Counter[str]()
    for name, family in chosen.items():
        model = family.make()
        exact, maths = model.symbolic, sl.derivation(model)
        (lower, upper), x = exact.support, exact.x
        r, end, q = (sp.Dummy(positive=True) for _ in range(3))
        tasks = {
            "m": partial(sp.integrate, x**r * exact.pdf, (x, lower, upper), conds="none"),
            "i": partial(sp.integrate, x**r * exact.pdf, (x, lower, end), conds="none"),
            "r": partial(sp.integrate, exact.sf, (x, end, upper), conds="none"),
            "q": lambda: sp.solve(exact.cdf - q, x)[0],  # noqa: B023
        }
        answers = {letter: attempt(SYMPY_SECONDS, task) for letter, task in tasks.items()}
        solved = [
            k for k, answer in answers.items() if answer is not None and not answer.has(sp.Integral)
        ]
        theirs.update(solved)
        ours.update(letter for letter, key in COUNTED.items() if maths[key].form in FORMS[:2])
        print(f"{name:30} {''.join(solved)}", flush=True)
    for letter, key in COUNTED.items():
        print(f"{key:19} SymPy {theirs[letter]}, symlife {ours[letter]}, of {len(chosen)}")
    return ours.total() > theirs.total()


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("part", choices=["papers", "families", "sympy", "times"])
    parser.add_argument("names", nargs="*", help="only these families")
    parser.add_argument("--every", type=int, default=1, help="take every n-th family")
    options = parser.parse_args()
    listed = {n: Family(partial(sl.model, n), IN_THE_CATALOGUE.get(n, "mirq")) for n in sl.models()}
    listed |= FAMILIES
    chosen = {name: listed[name] for name in options.names or list(listed)[:: options.every]}
    with tempfile.TemporaryDirectory() as cache:
        os.environ["SYMLIFE_CACHE_DIR"] = cache
        run = {
            "papers": lambda _: papers(),
            "families": families,
            "sympy": plain_sympy,
            "times": times,
        }
        return int(not run[options.part](chosen))


if __name__ == "__main__":
    sys.exit(main())
