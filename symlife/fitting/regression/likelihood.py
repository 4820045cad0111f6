"""A regression's log-likelihood: each row's exact derivatives, and the chain rule."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from symlife.fitting.likelihood import log_interval, time_origin
from symlife.fitting.regression.coordinates import Coordinates
from symlife.fitting.sample import Sample
from symlife.fitting.space import Space
from symlife.fitting.terms import Term, terms_of
from symlife.runtime.generated_family import Totals
from symlife.runtime.standalone.arrays import Floats, Indices
from symlife.runtime.standalone.evaluation import BLOCK_SIZE

_LEAST_ROWS, _ROWS_A_BIN, _ROWS_A_COEFFICIENT = 1500, 8, 50
_PENALTY = 0.01
_MOST_REMEMBERED = 2_000_000  # cells; a larger design is whitened anew in each pass, to save memory
_Block = tuple[Term, Indices, list[Floats]]


class RowLikelihood:
    """An objective for the search. ``matrices`` holds the design matrix of each effect."""

    def __init__(
        self,
        coordinates: Coordinates,
        sample: Sample,
        matrices: Sequence[Floats],
        penalty: float = 0.0,
    ) -> None:
        self.coordinates, self.sample, self.matrices = coordinates, sample, matrices
        self.penalty = penalty  # on the squares of the coefficients
        self.family = coordinates.family
        self._terms = [
            (term, self._rows if term.kept is None else self._rows[term.kept])
            for term in terms_of(sample, time_origin(self.family), self.family.mass_at_zero)
        ]
        cells = sum(len(rows) for _, rows in self._terms) * sum(map(len, matrices))
        self._remembered = list(self._whitened_blocks()) if cells <= _MOST_REMEMBERED else None

    @property
    def _rows(self) -> Indices:
        """The sample's places in the design matrices."""
        stand_for = self.sample.stand_for
        return np.arange(self.sample.lower.shape[-1]) if stand_for is None else stand_for

    def __call__(
        self, params: Floats, samples: Indices | None = None, careful: bool = False
    ) -> Totals:
        points = np.atleast_2d(params)
        count, size = points.shape
        # The ratios' own constants have places here too, which spares the sums a special case.
        own, extra = (
            len(self.family.parameters),
            len(self.family.parameters) - self.coordinates.size,
        )
        value, rounding = np.zeros((2, count))
        score, information = np.zeros((count, size + extra)), np.zeros((count, *[size + extra] * 2))
        places = [
            (j, slice(at.start + extra, at.stop + extra)) for j, at in self.coordinates.places
        ]
        with np.errstate(all="ignore"):
            for term, _, matrices in self._blocks():
                step = max(1, BLOCK_SIZE // term.x.shape[-1])
                for chunk in (slice(start, start + step) for start in range(0, count, step)):
                    part = term if samples is None else term.of(samples[chunk])
                    logs, slope, bend, error = self._in_positions(
                        part, points[chunk], matrices, careful
                    )
                    value[chunk] += logs.sum(axis=-1)
                    rounding[chunk] += np.abs(error).sum(axis=-1)
                    score[chunk, :own] += slope.sum(axis=-1).T
                    information[chunk, :own, :own] += bend.sum(axis=-1).T
                    for index, ((j, place), matrix) in enumerate(
                        zip(places, matrices, strict=True)
                    ):
                        score[chunk, place] += slope[j] @ matrix.T
                        information[chunk, :own, place] += (bend[j] @ matrix.T).swapaxes(0, 1)
                        for (k, other), second in zip(
                            places[index:], matrices[index:], strict=True
                        ):
                            information[chunk, place, other] += (
                                bend[j, k, :, None] * matrix @ second.T
                            )
            if self.penalty:
                logs = np.log(points[:, self.coordinates.size :])
                value -= self.penalty * np.vecdot(logs, logs) / 2
                score[:, own:] -= self.penalty * logs
                information[:, own:, own:] += self.penalty * np.eye(logs.shape[1])
            kept = np.r_[: self.coordinates.size, own : size + extra]
            upper = np.triu(information[:, kept][:, :, kept])
            information = upper + np.triu(upper, 1).swapaxes(1, 2)
            slope, bend = self._slopes(points)
            np.einsum("rii->ri", information)[...] += score[:, kept] * bend
            information /= slope[:, :, None] * slope[:, None, :]
            found = Totals(value, score[:, kept] / slope, information, rounding)
        return found if params.ndim > 1 else Totals(*(column[0] for column in found))

    def accurately(self, params: Floats) -> float:
        """Return the value alone from the evaluators, which fall back on arbitrary precision."""
        total = 0.0
        for term, _, matrices in self._blocks():
            columns = self.coordinates.columns(params[None], matrices)
            if term.kind == "interval":
                logs = self._by_row(term, columns, careful=True).value
            else:
                logs = getattr(self.family, term.kind)(term.x, *columns)
            total += term.sign * np.sum(logs if term.weights is None else term.weights * logs)
        return float(total)

    def scores(self, point: Floats, groups: Indices) -> Floats:
        """Return the score of each group of rows, as (parameters, groups)."""
        sums = np.zeros((len(point), groups.max() + 1))
        with np.errstate(all="ignore"):
            for term, rows, matrices in self._blocks():
                columns = self.coordinates.columns(point[None], matrices)
                gradient = self._by_row(term, columns, careful=True).score[0]
                weights = term.sign * (1 if term.weights is None else term.weights)
                chained = self.coordinates.chained(point, matrices, gradient)
                for total, column in zip(sums, chained.T * weights, strict=True):
                    np.add.at(total, groups[rows], column)
        return sums

    def coarse(self, bins: int) -> "RowLikelihood":
        """Return the likelihood of some of the rows; itself, if they are few.

        Rows with covariates cannot be merged. Failures and unusual rows are likelier to be drawn,
        and weigh less for it, so that a rare category is not lost. If its failures are, a slight
        penalty keeps its coefficient from running off.
        """
        size = len(self.coordinates.names)
        wanted = max(_LEAST_ROWS, _ROWS_A_BIN * bins, _ROWS_A_COEFFICIENT * size)
        if self.sample.lower.ndim > 1 or self.sample.lower.size <= 2 * wanted:
            return self
        chances = self._importance()
        chances = np.minimum(wanted / chances.sum() * chances, 1)
        rows = np.flatnonzero(np.random.default_rng(0).random(chances.size) < chances)
        drawn = self.sample.take(rows)
        weights = (1 if drawn.weights is None else drawn.weights) / chances[rows]
        drawn = replace(drawn, weights=weights / weights.mean(), stand_for=self._rows[rows])
        return RowLikelihood(self.coordinates, drawn, self.matrices, _PENALTY)

    def _importance(self) -> Floats:
        sample, rows = self.sample, self._rows
        shares = np.ones(rows.size)
        for start in range(0, rows.size, BLOCK_SIZE):
            block = slice(start, start + BLOCK_SIZE)
            for matrix in self.coordinates.whitened(self.matrices, rows[block]):
                shares[block] += np.einsum("ij,ij->j", matrix, matrix) / len(matrix)
        shares *= 1 if sample.weights is None else sample.weights
        failures = shares * np.isfinite(sample.upper)
        return shares / shares.sum() + failures / (failures.sum() or 1)

    def _blocks(self) -> Iterable[_Block]:
        return self._remembered or self._whitened_blocks()

    def _whitened_blocks(self) -> Iterator[_Block]:
        for term, places in self._terms:
            for start in range(0, len(places), BLOCK_SIZE):
                block = slice(start, start + BLOCK_SIZE)
                rows = places[block]
                yield term.rows(block), rows, self.coordinates.whitened(self.matrices, rows)

    def _by_row(self, term: Term, columns: list[Floats], careful: bool) -> Totals:
        if term.end is None:
            return self.family.by_row(term.kind, term.x, *columns, careful=careful)
        params = np.stack(np.broadcast_arrays(term.x, *columns)[1:], axis=-1)
        found = log_interval(self.family, term.x[..., None], term.end[..., None], params, careful)
        value, gradient, hessian = (part[:, :, 0] for part in found)
        return Totals(value, gradient, -hessian, 2.0**-50 * np.abs(value))

    def _in_positions(
        self, term: Term, points: Floats, matrices: list[Floats], careful: bool
    ) -> list[Floats]:
        """Return weighted totals by row, parameters first; in its position, for one that varies."""
        columns = self.coordinates.columns(points, matrices)
        value, score, information, rounding = self._by_row(term, columns, careful)
        score, information = np.moveaxis(score, -1, 0), np.moveaxis(information, (-2, -1), (0, 1))
        for j, _ in self.coordinates.places:
            slope, bend = self.coordinates.space_of(j).slopes(columns[j])
            score[j] *= slope
            information[j] *= slope
            information[:, j] *= slope
            information[j, j] -= score[j] * bend
        parts = [value, score, information, rounding]
        if term.weights is None:
            return parts if term.sign > 0 else [-part for part in parts]
        weights = term.sign * term.weights
        if weights.ndim == 1:
            return [part * weights for part in parts]
        # A row that a batch leaves out holds another's time, which may be impossible for it.
        return [np.where(weights == 0, 0, part * weights) for part in parts]

    def _slopes(self, points: Floats) -> tuple[Floats, Floats]:
        """The slopes and bends of the coordinates whose sums were taken in positions."""
        in_positions = np.arange(points.shape[1]) >= self.coordinates.size
        in_positions[[j for j, _ in self.coordinates.places if j < self.coordinates.size]] = True
        slope, bend = Space.of(self.coordinates.domains).slopes(points)
        return np.where(in_positions, slope, 1), np.where(in_positions, bend, 0)
