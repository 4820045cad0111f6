"""What a regression's report holds in the place of a plain fit's test and figures."""

from collections.abc import Callable
from functools import partial

import numpy as np

from symlife.fitting.regression.record import RegressionRecord
from symlife.report import regression_figures

_SIGNIFICANCE = 0.05
_TERMS_A_FIGURE, _MOST_COVARIATES, _MOST_NAMED = 15, 12, 6
_RATIOS = {
    "aft": "The time to failure is multiplied by exp(η)",
    "ph": "The hazard is multiplied by exp(η)",
    "po": "The odds of having failed are multiplied by exp(η)",
}


def in_words(fit: RegressionRecord) -> str:
    tested = {name: p for name, p in fit.p_values.items() if not np.isnan(p)}
    clear = sorted(
        (name for name, p in tested.items() if p <= _SIGNIFICANCE), key=tested.__getitem__
    )
    named = ": " + ", ".join(clear[:_MOST_NAMED]) + ", …" * (len(clear) > _MOST_NAMED)
    return (
        f"Wald's test finds an effect, at {_SIGNIFICANCE:.0%}, for {len(clear)} of {len(tested)} "
        f"term{'s' * (len(tested) != 1)}{named * bool(clear)}. Judge the model's fit by the plots."
    )


def explanations(fit: RegressionRecord) -> list[str]:
    lines = ["The formulas and the model's parameters are those where every term is 0."]
    for key in fit.design.terms:
        ends = int(np.isfinite(fit.model.domains[key][:2]).sum()) if key not in _RATIOS else 0
        action = (
            _RATIOS.get(key) or f"η is added to {('', 'the log of ', 'the logit of ')[ends]}{key}"
        )
        lines.append(f"{action}, where η sums the terms of {fit.effects[key].strip()}.")
    return lines


def drawings(fit: RegressionRecord, level: float) -> dict[str, Callable[..., object]]:
    found: dict[str, Callable[..., object]] = {}
    for key, names in fit.design.terms.items():
        for start in range(0, len(names), _TERMS_A_FIGURE):
            caption = f"Coefficients of {key}" + f", from number {start + 1}" * bool(start)
            shown = names[start : start + _TERMS_A_FIGURE]
            found[caption] = partial(regression_figures.coefficients, fit, shown, level)
    for column in fit.design.table.columns[:_MOST_COVARIATES]:
        caption = f"Survival by {column}: fitted curves over the Kaplan-Meier steps"
        found[caption] = partial(regression_figures.by_group, fit, column)
    caption = "Cox-Snell residuals: near the line where the model fits"
    return found | {caption: partial(regression_figures.residual_hazard, fit)}
