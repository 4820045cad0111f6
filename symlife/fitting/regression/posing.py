"""Put a regression, stated in reported values, into the coordinates of the search."""

from collections.abc import Mapping

import numpy as np

from symlife.declared import Declared
from symlife.fitting.redundancy import Redundancy
from symlife.fitting.regression.coordinates import Coordinates
from symlife.fitting.regression.design import Design
from symlife.fitting.regression.identification import lay_out
from symlife.fitting.regression.problem import RegressionProblem, at_centre, plain_starts
from symlife.fitting.regression.ratios import typical_times
from symlife.fitting.sample import Sample
from symlife.fitting.space import Space
from symlife.runtime.standalone.arrays import Floats


def laid_out(
    model: Declared, sample: Sample, design: Design, fixed: Mapping[str, Floats | float]
) -> Coordinates:
    counted = None if sample.weights is None or sample.weights.all() else sample.weights > 0
    return lay_out(model, design, fixed.keys(), counted, _units(model, sample, design))


def _units(model: Declared, sample: Sample, design: Design) -> dict[str, float]:
    """For each real parameter with an effect, the change that alters log survival by about 1."""
    family, is_real = model.family, Space.of(model.family.domains).is_real
    wanted = [j for j, name in enumerate(family.parameters) if is_real[j] and name in design.terms]
    if not wanted:
        return {}
    starts = plain_starts(model, sample, {})[0, :3]
    with np.errstate(all="ignore"):
        slopes = family.pointwise("logsf", typical_times(family, starts), starts)[1]
        units = 1 / np.median(np.sqrt(np.mean(slopes**2, axis=1)), axis=0)
    return {family.parameters[j]: float(units[j]) for j in wanted if 0 < units[j] < np.inf}


def posed(
    model: Declared,
    sample: Sample,
    design: Design,
    coordinates: Coordinates,
    undecided: Redundancy,
    fixed: Mapping[str, Floats | float],
    start: Floats | None,
) -> RegressionProblem:
    """``fixed`` holds reported values, and ``start`` points (1 or fits, p)."""
    held = {name: value for name, value in fixed.items() if name in model.parameters}
    for effect in coordinates.effects:
        if chosen := [i for i, name in enumerate(effect.names) if name in fixed]:
            names = [effect.names[i] for i in chosen]
            values = np.array(np.broadcast_arrays(*(fixed[name] for name in names)))
            with np.errstate(over="ignore"):
                ratios = np.exp(np.linalg.solve(effect.basis[np.ix_(chosen, chosen)], values))
            held |= zip(names, ratios, strict=True)
    return RegressionProblem(
        at_centre(model, coordinates),
        sample,
        held,
        {} if start is None else dict(zip(coordinates.names, start.T, strict=True)),
        model=model,
        design=design,
        coordinates=coordinates,
        undecided=undecided,
    )
