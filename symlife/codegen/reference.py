"""A definition's functions in mpmath, from its exact formulas and nothing that was generated."""

from collections.abc import Sequence
from typing import Any

from symlife.language.definition import Definition
from symlife.language.precise import PrecisionError, evaluate
from symlife.multiprecision import mp

_DIGITS = 25
_MAX_DIGITS = 3000
# An edge at which a formula is 0/0 is read this far inside.
_INSIDE_EDGE = mp.ldexp(1, -1100)


class Reference:
    def __init__(self, definition: Definition) -> None:
        self.definition = definition
        self.formulas = {
            "logpdf": definition.exact_pdf,
            "logcdf": definition.exact_cdf,
            "logsf": definition.exact_sf,
        }

    def _plain(self, name: str, point: Sequence[Any], digits: int) -> Any:
        symbols = [self.definition.x, *self.definition.domains]
        try:
            values = dict(zip(symbols, point, strict=True))
            return mp.re(evaluate(self.formulas[name], values, digits, _MAX_DIGITS))
        except (ArithmeticError, ValueError):
            if all(value not in (0, 1) for value in point[1:]):
                raise
            moved = [mp.fadd(value, _INSIDE_EDGE, exact=True) for value in point[1:]]
            values = dict(zip(symbols, [point[0], *moved], strict=True))
            return mp.re(evaluate(self.formulas[name], values, digits, _MAX_DIGITS))

    def log(self, name: str, point: Sequence[Any], digits: int = _DIGITS) -> Any:
        """Return a log function at (x, *parameters), with a small relative error near zero too."""
        with mp.workdps(digits + 20):
            if name == "loghazard":
                size = int(mp.log10(1 + abs(self.log("logsf", point, 15))))
                with mp.workdps(digits + size + 20):
                    return self.log("logpdf", point, digits + size) - self.log(
                        "logsf", point, digits + size
                    )
            value = self._plain(name, point, digits)
            if name != "logpdf" and value > 0.9:
                return mp.log1p(
                    -self._plain("logsf" if name == "logcdf" else "logcdf", point, digits)
                )
            return mp.log(value)

    def sensitivity(self, name: str, point: Sequence[float]) -> float:
        """Return how far a log function moves when each input moves by its own rounding error."""
        with mp.workdps(60):
            centre, total = self.log(name, point), mp.mpf(0)
            for index, value in enumerate(point):
                moved = [
                    *point[:index],
                    mp.mpf(value) * (1 + mp.ldexp(1, -53)),
                    *point[index + 1 :],
                ]
                total += abs(self.log(name, moved) - centre)
        return float(total)

    def derivatives(
        self, name: str, point: Sequence[float]
    ) -> tuple[list[float], list[list[float]]]:
        """Return the gradient and Hessian in the parameters, by differences at high precision."""
        indices = range(1, len(point))
        with mp.workdps(140):
            steps = [mp.ldexp(abs(value) or 1, -100) for value in point]
            known: dict[tuple[int, ...], Any] = {}

            def at(*moved: int) -> Any:
                if (key := tuple(sorted(moved))) not in known:
                    shifted = [value + key.count(i) * steps[i] for i, value in enumerate(point)]
                    known[key] = mp.log(self._plain(name, shifted, 120))
                return known[key]

            if any(abs(at(i) - at()) > 1e-15 for i in indices):
                raise PrecisionError("the function turns within one step")
            return [float((at(i) - at()) / steps[i]) for i in indices], [
                [float((at(i, j) - at(i) - at(j) + at()) / (steps[i] * steps[j])) for j in indices]
                for i in indices
            ]
