"""What a saved regression holds beyond a fit: its formulas, its covariates and its coordinates."""

from typing import TYPE_CHECKING, Any

import numpy as np

from symlife.declared import Declared
from symlife.errors import require
from symlife.fitting.redundancy import Redundancy
from symlife.fitting.regression.coordinates import Coordinates, Effect
from symlife.fitting.regression.design import Design
from symlife.fitting.regression.ratios import check_keys, with_ratios
from symlife.fitting.regression.record import RegressionRecord

if TYPE_CHECKING:
    from pandas import Series

_TYPES = {"float64": float, "int64": np.int64, "bool": bool}


def further_entries(fit: RegressionRecord) -> dict[str, Any]:
    coordinates = fit.coordinates
    return {
        "effects": fit.effects,
        "covariates": {name: _written(column) for name, column in fit.design.table.items()},
        "clusters": None if fit.clusters is None else fit.clusters.tolist(),
        "centres": {effect.key: effect.centre.tolist() for effect in coordinates.effects},
        "bases": {effect.key: effect.basis.tolist() for effect in coordinates.effects},
        "carriers": coordinates.carriers,
        "point": fit.point.tolist(),
        "point_cov": fit.point_cov.tolist(),
        "undecided": [mask.tolist() for mask in fit.undecided],
    }


def further_fields(record: dict[str, Any], model: Declared, rows: int) -> dict[str, Any]:
    """The formulas pass the allow-list again, and learn their knots and levels from the rows."""
    require("formulaic", "regression", "A saved regression")
    from pandas import DataFrame

    check_keys(model, record["effects"])
    columns = {name: _read(column) for name, column in record["covariates"].items()}
    design = Design(record["effects"], DataFrame(columns, range(rows)))
    effects = tuple(
        Effect(
            key,
            names,
            np.array(record["centres"][key], float).reshape(len(names)),
            np.array(record["bases"][key], float).reshape(len(names), len(names)),
        )
        for key, names in design.terms.items()
    )
    family, carriers = with_ratios(model, design.terms), tuple(map(bool, record["carriers"]))
    coordinates = Coordinates(family, len(model.parameters), effects, carriers)
    size, clusters = len(coordinates.names), record["clusters"]
    if coordinates.names != tuple(record["params"]):
        raise ValueError("its formulas do not give the coefficients that it holds")
    return {
        "design": design,
        "coordinates": coordinates,
        "point": np.array(record["point"], float).reshape(size),
        "point_cov": np.array(record["point_cov"], float).reshape(size, size),
        "undecided": Redundancy(*np.array(record["undecided"], bool).reshape(2, size)),
        "clusters": clusters and np.unique(clusters, return_inverse=True)[1].reshape(rows),
    }


def _written(column: "Series") -> dict[str, Any]:
    if column.dtype == "category":
        return {"levels": column.cat.categories.tolist(), "codes": column.cat.codes.tolist()}
    return {"type": str(column.dtype), "values": column.tolist()}


def _read(entry: dict[str, Any]) -> Any:
    from pandas import Categorical

    if "levels" not in entry:
        return np.array(entry["values"], _TYPES[entry["type"]])
    if min(entry["codes"]) < 0:
        raise ValueError("a covariate has a missing value")
    return Categorical.from_codes(entry["codes"], entry["levels"])
