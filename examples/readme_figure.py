"""Draw docs/fit.png, the README's picture. Run it from the top of the checkout."""

from pathlib import Path

import matplotlib.pyplot as plt

import symlife as sl

bilal = sl.declare("bilal", cdf="1 - (3 - 2*exp(-r*x))*exp(-2*r*x)")
family = sl.compound(bilal, "atanh(theta)", name="bilal_odd")
ranking = sl.compare([family, "weibull", "lognormal"], sl.dataset("aircon"), workers=1)
figure, panels = plt.subplots(1, 3, figsize=(11, 3.1), layout="constrained")
sl.plot.histogram(ranking, ax=panels[0])
sl.plot.survival(ranking.fits["bilal_odd"], ax=panels[1])
sl.plot.hazard(ranking, ax=panels[2])
for panel in panels:
    panel.set_xlabel("Hours between air-conditioning failures")
Path("docs").mkdir(exist_ok=True)
figure.savefig("docs/fit.png", dpi=110)
print("Wrote docs/fit.png")
