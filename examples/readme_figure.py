"""Draw docs/fit.png, the README's picture. Run it from the top of the checkout."""

from pathlib import Path

import matplotlib.pyplot as plt

import symlife as sl

ranking = sl.compare(["nh_lindley", "weibull", "lindley"], sl.dataset("wheaton"))
figure, panels = plt.subplots(1, 3, figsize=(11, 3.1), layout="constrained")
sl.plot.histogram(ranking, ax=panels[0])
sl.plot.survival(ranking.fits["nh_lindley"], ax=panels[1])
sl.plot.hazard(ranking, ax=panels[2])
for panel in panels:
    panel.set_xlabel("Flood exceedance of the Wheaton River (m³/s)")
Path("docs").mkdir(exist_ok=True)
figure.savefig("docs/fit.png", dpi=110)
print("Wrote docs/fit.png")
