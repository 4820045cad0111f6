"""What a regression found, as the packages below ``api`` know it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from symlife.domain import Domain
from symlife.fitting.problem import Problem
from symlife.fitting.record import Estimated
from symlife.fitting.redundancy import Redundancy
from symlife.fitting.regression.coordinates import Coordinates
from symlife.fitting.regression.design import Design
from symlife.fitting.regression.ends import at_moving_ends
from symlife.fitting.regression.posing import laid_out, posed
from symlife.fitting.regression.problem import RegressionProblem
from symlife.fitting.sample import Sample
from symlife.fitting.solving import Estimates
from symlife.fitting.space import Space
from symlife.runtime.distribution import Distribution
from symlife.runtime.standalone.arrays import Floats, Indices
from symlife.tables import Table

_RATIOS = {"aft": "time ratio", "ph": "hazard ratio", "po": "odds ratio"}
_RATIOS_BY_ENDS: dict[object, str] = {(0, math.inf): "{} ratio", (0, 1): "odds ratio of {}"}


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class RegressionRecord(Estimated):
    """``reached`` and ``cov`` are for the reader. All else is computed from ``point``.

    That is stated at the centre of the covariates, where no distant origin can overflow it.
    """

    design: Design
    coordinates: Coordinates
    point: Floats
    point_cov: Floats
    undecided: Redundancy
    clusters: Indices | None = None  # each row's, from 0

    @property
    def effects(self) -> dict[str, str]:
        """The formulas, by key."""
        return dict(self.design.formulas)

    @property
    def p_values(self) -> dict[str, float]:
        """Wald's two-sided p-values for the coefficients being 0."""
        params, errors = self.params, self.se
        names = self.coordinates.names[self.coordinates.size :]
        sizes = {name: abs(params[name]) / (errors[name] or math.nan) for name in names}
        return {name: math.erfc(size / math.sqrt(2)) for name, size in sizes.items()}

    @property
    def ratios(self) -> dict[str, float]:
        """The exponentials of the coefficients that multiply a time, hazard, odds or parameter."""
        params = self.params
        return {name: _exp(params[name]) for name in self._ratio_titles()}

    def _ratio_titles(self) -> dict[str, str]:
        titles: dict[str, str] = {}
        for key, names in self.design.terms.items():
            ends = self.model.domains[key][:2] if key not in _RATIOS else None
            if title := _RATIOS.get(key) or _RATIOS_BY_ENDS.get(ends, "").format(key):
                titles |= dict.fromkeys(names, title)
        return titles

    def table(self, level: float = 0.95) -> Table:
        """Return the estimates with ratios and p-values, and Wald intervals at ``level``."""
        plain, titles, p_values = super().table(level), self._ratio_titles(), self.p_values
        kinds = list(dict.fromkeys(titles.values()))
        columns = [kinds[0] if len(kinds) == 1 else "ratio", "ratio lower", "ratio upper"]
        rows = []
        for name, row in zip(self.reached, plain.rows, strict=True):
            ratios = [_exp(row[i]) if name in titles else None for i in (1, 3, 4)]
            p_value = p_values.get(name) and float(f"{p_values[name]:.3g}")
            rows.append([*row, *ratios * bool(kinds), p_value])
        meanings = {name.partition(":")[0]: title for name, title in titles.items()}
        notes = ["Ratios: " + "; ".join(f"{key}, {t}" for key, t in meanings.items()) + "."]
        if self.clusters is not None:
            robust = f"Sandwich standard errors, over {self.clusters.max() + 1:,} clusters."
            plain.notes = (robust, *plain.notes)
        return Table(
            [*plain.columns, *columns * bool(kinds), "p"],
            rows,
            plain.title,
            notes=[*notes * (len(kinds) > 1), *plain.notes],
        )

    def to_dict(self) -> dict[str, Any]:
        """Return the regression as plain data, without its rows."""
        count = None if self.clusters is None else int(self.clusters.max()) + 1
        more = {"effects": self.effects, "ratios": self.ratios, "p_values": self.p_values}
        return super().to_dict() | more | {"clusters": count}

    @property
    def _label(self) -> str:
        effects = "; ".join(f"{key}: {text.strip()}" for key, text in self.effects.items())
        return f"{self.model.name} ({effects})" if effects else self.model.name

    @property
    def _domains(self) -> tuple[Domain, ...]:
        return self.coordinates.reported_domains

    @property
    def _covariates(self) -> list[Floats]:
        return self.design.matrices

    @property
    def _clusters(self) -> Indices | None:
        return self.clusters

    @property
    def _searched(self) -> tuple[Floats, Floats]:
        return self.point, self.point_cov

    def _reported(self, points: Floats) -> Floats:
        found = self.coordinates.reported(points)
        for name, value in self.fixed.items():
            found[:, self.coordinates.names.index(name)] = value
        return found

    def _law(self, rows: Indices | None) -> Distribution:
        count = len(self.design.table if rows is None else rows)
        return self._law_at(self.coordinates.whitened(self.design.matrices, rows), count)

    def _law_at(self, whitened: list[Floats], count: int) -> Distribution:
        self._require_estimate()
        family, space = self.coordinates.family, Space.of(self.coordinates.family.domains)
        with np.errstate(all="ignore"):
            columns = self.coordinates.columns(self.point[None], whitened)
        # A logit far out rounds onto an end that the domain does not hold.
        lower = np.where(space.lower_closed, space.lower, np.nextafter(space.lower, np.inf))
        upper = np.where(space.upper_closed, space.upper, np.nextafter(space.upper, -np.inf))
        values = (
            np.broadcast_to(np.clip(c[0], *ends), count)
            for c, *ends in zip(columns, lower, upper, strict=True)
        )
        return Distribution(family, dict(zip(family.parameters, values, strict=True)))

    def _problem(
        self,
        sample: Sample | None = None,
        held: Mapping[str, Floats | float] | None = None,
        repeats: float = 1,
    ) -> RegressionProblem:
        coordinates, start = self.coordinates, self.point[None]
        fixed = {**self.fixed, **(held or {})}
        if held:
            coordinates = laid_out(self.model, self.sample, self.design, fixed)
            with np.errstate(all="ignore"):
                start = self._start_in(coordinates, held)
        sample = sample or self.sample
        problem = posed(self.model, sample, self.design, coordinates, self.undecided, fixed, start)
        return replace(problem, is_refit=True, repeats=repeats)

    def _completed(self, problem: Problem, found: Estimates) -> Estimates:
        assert isinstance(problem, RegressionProblem)
        return at_moving_ends(problem, found)

    def _start_in(self, other: Coordinates, held: Mapping[str, Floats | float]) -> Floats:
        """The estimate, moved as its covariance foretells when parameters are held elsewhere."""
        own = self.coordinates
        z = Space.of(own.domains).position(self.point[None])
        pairs = zip(other.effects, own.effects, strict=True)
        shifts = [new.centre - old.centre for new, old in pairs]
        start = own.recentred(own.unmixed(z), shifts)
        cov = np.nan_to_num(own.covariance(self.point, self.point_cov, shifts))
        for name, values in held.items():
            j = own.names.index(name)
            wanted = Space.of(own.reported_domains[j : j + 1]).position(np.reshape(values, (-1, 1)))
            way = np.nan_to_num(cov[j] / cov[j, j] * (wanted - start[:, [j]]), posinf=0, neginf=0)
            start = start + way
        return other.points(start)


def _exp(value: float | None) -> float:
    with np.errstate(over="ignore"):
        return math.nan if value is None else float(np.exp(value))
