"""What a study is to do, checked: from keywords, or from a study file."""

import itertools
import math
import os
from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np

from symlife.declared import Declared, from_table, resolve
from symlife.errors import ParameterError, SymlifeError
from symlife.files import check_keys, check_version, read_toml
from symlife.fitting.driver import METHODS
from symlife.options import choice, proportion, random_seed, whole_number
from symlife.runtime.generated_family import BACKENDS
from symlife.studies.censoring import Censoring

FORMAT_VERSION = 1
CORRECTED = "bias_corrected"
_DEFAULTS: dict[str, Any] = {
    "replications": 1000,
    "methods": "mle",
    "censoring": None,
    "fixed": (),
    "start": None,
    "resamples": 1000,
    "level": 0.95,
    "seed": 0,
    "title": None,
    "backend": "auto",
}
_REQUIRED = ("model", "parameters", "n")
_MAX_POINTS, _MAX_FITS, _MAX_N = 10_000, 50_000_000, 10_000_000


@dataclass(frozen=True)
class Design:
    model: Declared
    points: tuple[tuple[float, ...], ...]  # the true values, in the model's order
    n: tuple[int, ...]
    replications: int
    methods: tuple[str, ...]
    censoring: Censoring
    fixed: tuple[str, ...]  # parameters that are known
    start: Any  # None, "true", or values by name
    resamples: int  # for the bias correction
    level: float
    seed: int
    title: str
    backend: str

    @classmethod
    def of(cls, settings: Mapping[str, Any]) -> "Design":
        check_keys(settings, (*_REQUIRED, *_DEFAULTS), "the study")
        if missing := [key for key in _REQUIRED if key not in settings]:
            raise SymlifeError(
                f"The study needs {' and '.join(missing)}: it takes a model, the true parameters "
                "and the sample sizes n."
            )
        given = _DEFAULTS | dict(settings)
        source = given["model"]
        chosen = (
            from_table(Declared, source)
            if isinstance(source, Mapping)
            else resolve(Declared, source)
        )
        design = cls(
            chosen,
            _points(chosen, given["parameters"]),
            _distinct((whole_number(n, "n", 1, _MAX_N) for n in _listed(given["n"])), "n"),
            whole_number(given["replications"], "replications", 2),
            _distinct(
                (choice(m, (*METHODS, CORRECTED), "method") for m in _listed(given["methods"])),
                "methods",
            ),
            Censoring.parse(given["censoring"]),
            tuple(choice(p, chosen.parameters, "fixed parameter") for p in _listed(given["fixed"])),
            _start(chosen, given["start"]),
            whole_number(given["resamples"], "resamples", 2),
            proportion(given["level"], "level", 0.95),
            random_seed(given["seed"]),
            str(given["title"] or f"Simulation study of {chosen.name}"),
            choice(given["backend"], BACKENDS, "backend"),
        )
        design._check()
        return design

    @property
    def fits(self) -> int:
        return len(self.points) * len(self.n) * len(self.methods) * self.replications

    def named(self, point: tuple[float, ...]) -> dict[str, float]:
        return dict(zip(self.model.family.parameters, point, strict=True))

    def _check(self) -> None:
        family = self.model.family
        if set(self.fixed) >= set(family.parameters):
            raise ParameterError("Every parameter is fixed, so there is nothing to estimate.")
        family.choose_backend(self.backend, 0)  # names the extra, if it is missing
        if self.fits > _MAX_FITS:
            raise SymlifeError(
                f"The study has {self.fits:,} fits; the limit is {_MAX_FITS:,}. Split it."
            )
        for point in self.points:
            if isinstance(self.start, dict):
                family.in_order(self.named(point) | self.start)
            if self.censoring.time is None and family.logsf(math.inf, *point) > -math.inf:
                raise SymlifeError(
                    f"Under {self.model(*point)} some units never fail, so the study needs an end "
                    "of follow-up, as in censoring = {time = 10}."
                )


def read_study(path: str | os.PathLike[str]) -> dict[str, Any]:
    """Return a study file's settings. A declaration file is looked for beside it."""
    table = read_toml(path, "study file")
    check_version(table, FORMAT_VERSION, str(path))
    del table["version"]
    check_keys(table, (*_REQUIRED, *_DEFAULTS), str(path))
    if isinstance(name := table.get("model"), str) and name.lower().endswith(".toml"):
        table["model"] = Path(path).parent / name
    return table


def _listed(given: Any) -> list[Any]:
    if isinstance(given, np.ndarray):
        return np.atleast_1d(given).tolist()
    return list(given) if isinstance(given, list | tuple | range) else [given]


def _distinct(values: Any, name: str) -> tuple[Any, ...]:
    found = tuple(dict.fromkeys(values))
    if not found:
        raise SymlifeError(f"{name} is empty. Give at least one.")
    return found


def _number(name: str, value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, Real):
        raise ParameterError(f"{name} is {value!r}. Give a number.")
    return float(value)


def _points(chosen: Declared, given: Any) -> tuple[tuple[float, ...], ...]:
    """A table whose values are lists stands for every combination of them."""
    points: list[tuple[float, ...]] = []
    for table in _listed(given):
        if not isinstance(table, Mapping):
            raise ParameterError(
                f"parameters holds {table!r}. Give a table of values for "
                f"{', '.join(chosen.parameters)}, or a list of such tables."
            )
        axes = [[_number(name, v) for v in _listed(values)] for name, values in table.items()]
        if len(points) + math.prod(map(len, axes)) > _MAX_POINTS:
            raise SymlifeError(f"The grid has over {_MAX_POINTS:,} points. Split the study.")
        for values in itertools.product(*axes):
            checked = chosen.family.check(dict(zip(table, values, strict=True)))
            points.append(tuple(map(float, checked)))
    return _distinct(points, "parameters")


def _start(chosen: Declared, given: Any) -> Any:
    if isinstance(given, Mapping):
        return {str(name): _number(f"The start of {name}", v) for name, v in given.items()}
    if given not in (None, "true"):
        raise SymlifeError(
            f'start is {given!r}. Give "true", or a table of values for '
            f"{', '.join(chosen.parameters)}."
        )
    return given
