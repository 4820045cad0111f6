"""An accelerated life test: the B10 life of a motor insulation at 130 °C, from four hotter ovens.

The data are `motors` from R's MASS package, with the tied rows counted.
"""

import symlife as sl

ROWS = [
    (150, 8064, 0, 10),
    *[(170, hours, 1, 1) for hours in (1764, 2772, 3444, 3542, 3780, 4860, 5196)],
    (170, 5448, 0, 3),
    (190, 408, 1, 2),
    (190, 1344, 1, 2),
    (190, 1440, 1, 1),
    (190, 1680, 0, 5),
    (220, 408, 1, 2),
    (220, 504, 1, 3),
    (220, 528, 0, 5),
]
motors = dict(zip(("celsius", "hours", "failed", "count"), zip(*ROWS, strict=True), strict=True))
COLUMNS = {"time": "hours", "event": "failed", "weights": "count"}
# With Boltzmann's constant in the term, its coefficient is the activation energy in eV.
ARRHENIUS = "I(11605 / (celsius + 273.15))"

fits = {
    name: sl.regress(name, motors, {"aft": ARRHENIUS}, **COLUMNS)
    for name in ("weibull", "lognormal", "loglogistic")
}
print(sl.compare(fits), fits["weibull"], sep="\n\n")

# Extrapolation supposes that the ovens change the time scale and nothing else.
varying = sl.regress("weibull", motors, {"aft": ARRHENIUS, "shape": "celsius"}, **COLUMNS)
print("", "Does the shape change with the temperature?", sep="\n")
print(sl.lr_test(fits["weibull"], varying))

for name, fit in fits.items():
    print(f"\nB10 life by the {name}")
    print(fit.predict("quantile", 0.1, {"celsius": 130}))

print("\nWrote", fits["weibull"].report("out/accelerated_life.html", title="Motor insulation"))
