"""From formulas and a table of covariates to design matrices, for fitted rows and for new ones."""

import functools
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from symlife.errors import DataError, FormulaError, SymlifeError
from symlife.fitting.regression.allowed import FUNCTIONS, Parsed, parse
from symlife.runtime.standalone.arrays import Floats

if TYPE_CHECKING:
    from formulaic import ModelSpec
    from formulaic.materializers.base import EncodedTermStructure
    from pandas import DataFrame, Series

_MOST_TERMS = 1000
_MOST_NUMERIC_LABELS = 10  # more than this, and a column of text is numbers with a slip in it


class _Learnt(NamedTuple):
    parsed: Parsed
    spec: "ModelSpec"  # it holds the levels, knots and centres that new rows need
    terms: list[str]
    matrix: Floats


class Design:
    """``table`` holds floats, integers, booleans and categoricals, with no value missing.

    A matrix has a row a term and a column a unit. A formula with no term has no matrix.
    """

    def __init__(self, formulas: Mapping[str, str], table: "DataFrame") -> None:
        self.formulas, self.table = dict(formulas), table
        learnt = {key: self._learn(key, text) for key, text in self.formulas.items()}
        self._learnt = {key: found for key, found in learnt.items() if found.terms}
        # A term that is just a column of floats need not be kept twice.
        rows = {t: r for f in learnt.values() for t, r in zip(f.terms, f.matrix, strict=True)}
        shared = {
            n: rows.get(n, c) if c.dtype == float and n.isidentifier() else c
            for n, c in table.items()
        }
        self.table = type(table)(shared, table.index, copy=False)

    def __reduce__(self) -> tuple[type, tuple[dict[str, str], "DataFrame"]]:
        return Design, (self.formulas, self.table)

    @property
    def terms(self) -> dict[str, list[str]]:
        """The coefficients' names, by effect."""
        return {key: [f"{key}:{t}" for t in found.terms] for key, found in self._learnt.items()}

    @property
    def categories(self) -> set[str]:
        """The columns that stand inside C()."""
        return {name for found in self._learnt.values() for name in found.parsed.categories}

    @property
    def matrices(self) -> list[Floats]:
        return [found.matrix for found in self._learnt.values()]

    def matrices_for(self, table: "DataFrame") -> list[Floats]:
        """Code new rows as the fitted ones were coded."""
        for name in self.table.columns:
            if _is_text(table[name]) and not _is_text(self.table[name]):
                raise DataError(
                    f"The column {name!r} holds text, such as {table[name].iloc[0]!r}, where it "
                    "held numbers in the fit. Give numbers."
                )
        return [self._coded(key, found, table) for key, found in self._learnt.items()]

    def _coded(self, key: str, found: _Learnt, table: "DataFrame") -> Floats:
        frame = _frame_for(found.parsed, table)
        for name in found.parsed.columns:
            if _is_text(self.table[name]):
                _refuse_unseen(name, frame[name], list(self.table[name].cat.categories))
                frame[name] = frame[name].astype(object).astype(self.table[name].dtype)
        _evaluated(key, lambda: _check_levels(found.spec, frame))
        coded = _evaluated(key, lambda: found.spec.get_model_matrix(frame, context=FUNCTIONS))
        return _matrix(key, coded, found.terms, frame)

    def _learn(self, key: str, text: str) -> _Learnt:
        parsed = parse(key, text, list(self.table.columns))
        frame = _frame_for(parsed, self.table)
        for name in parsed.columns:
            _check_categories(name, frame[name], name in parsed.categories)
        options = {"context": FUNCTIONS, "na_action": "ignore", "output": "pandas"}
        coded = _evaluated(key, lambda: parsed.formula.get_model_matrix(frame, **options))
        spec = coded.model_spec
        _evaluated(key, lambda: _check_levels(spec, frame))
        for part in spec.structure:
            if not part.columns and part.scoped_terms:
                raise DataError(
                    f"The term {key}:{part.term} is the same in every row, so it has no effect to "
                    "estimate. Leave it out."
                )
        terms = [name for part in spec.structure for name in _beyond_a_constant(part, coded)]
        if len(terms) > _MOST_TERMS:
            raise DataError(f"{key!r} has {len(terms):,} terms, and the limit is {_MOST_TERMS:,}.")
        return _Learnt(parsed, spec, terms, _matrix(key, coded, terms, frame))


def _beyond_a_constant(part: "EncodedTermStructure", coded: "DataFrame") -> list[str]:
    """A cubic spline's columns add up to 1, so the first is left out, as a category's is."""
    is_spline = part.term.degree == 1 and str(part.term).startswith(("cr(", "cs(", "cc("))
    if not part.term.degree or (is_spline and np.allclose(coded[part.columns].sum(axis=1), 1)):
        return part.columns[1:]
    return part.columns


def _is_text(column: "Series") -> bool:
    return column.dtype == "category"


def _frame_for(parsed: Parsed, table: "DataFrame") -> "DataFrame":
    """Integers overflow in silence, so they stay whole only where they name categories."""
    columns = {name: table[name] for name in parsed.columns}
    for name, column in columns.items():
        if column.dtype.kind == "i" and name not in parsed.categories:
            columns[name] = column.astype(float)
    return type(table)(columns, index=table.index, copy=False)


def _evaluated(key: str, work: Callable[[], "DataFrame"]) -> "DataFrame":
    try:
        with np.errstate(all="ignore"):
            return work()
    except SymlifeError:
        raise
    except Exception as error:  # whatever a transform raises
        raise FormulaError(f"The formula of {key!r} cannot be computed. {error}") from None


def _matrix(key: str, coded: "DataFrame", terms: list[str], frame: "DataFrame") -> Floats:
    matrix = np.empty((len(terms), len(frame)))
    for row, term in zip(matrix, terms, strict=True):
        row[:] = _evaluated(key, functools.partial(coded[term].to_numpy, float))
        if (bad := np.flatnonzero(~np.isfinite(row))).size:
            cells = frame.iloc[bad[0]].items()
            where = ", ".join(f"{name} is {cell}" for name, cell in cells if name in term)
            raise DataError(
                f"The term {key}:{term} is {row[bad[0]]} in {bad.size:,} of the rows, first where "
                f"{where}. Change the term, or correct the values."
            )
    return matrix


def _check_categories(name: str, column: "Series", is_meant: bool) -> None:
    from pandas import to_numeric

    if not _is_text(column) and not is_meant:
        return
    if (count := column.nunique()) > _MOST_TERMS:
        raise DataError(
            f"The column {name!r} has {count:,} different values, too many for categories. If it "
            "holds numbers, give it as numbers; if it identifies units, give it as cluster."
        )
    if is_meant or column.cat.categories.dtype.kind != "O":
        return
    labels = column.cat.categories
    is_number = np.isfinite(np.asarray(to_numeric(labels, errors="coerce"), float))
    if is_number.sum() > _MOST_NUMERIC_LABELS:
        cause = "written as text" if is_number.all() else f"and also {labels[~is_number][0]!r}"
        raise DataError(
            f"The column {name!r} holds numbers, {cause}. Make it all numbers, or write "
            f"C({name}) to take each value as a category."
        )


def _check_levels(spec: "ModelSpec", frame: "DataFrame") -> None:
    """Formulaic would take an unknown category for the reference one."""
    from formulaic.utils.stateful_transforms import stateful_eval

    names = spec.get_materializer(frame, context=FUNCTIONS).layered_context
    for factor, (_, state) in spec.encoder_state.items():
        if "categories" in state and factor not in frame:
            values = stateful_eval(factor, names, None, spec.transform_state, spec)
            _refuse_unseen(factor, getattr(values, "__wrapped__", values), state["categories"])


def _refuse_unseen(name: str, values: "Series", levels: list[object]) -> None:
    from pandas import Series

    if unseen := [value for value in Series(values).unique().tolist() if value not in levels]:
        listed = ", ".join(map(repr, levels[:20])) + ", ..." * (len(levels) > 20)
        raise DataError(
            f"{name} has the category {unseen[0]!r}, which is not among those of the fit: {listed}."
        )
