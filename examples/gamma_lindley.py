"""The applications of the paper on the gamma-Lindley distribution.

It fits nine models to the air-conditioning failures and to the repair times (its Tables 2 and 3).
Two of the rivals, GMW and GU, have no maximum on these data, and the rankings say so.
"""

import symlife as sl

MODELS = ["GaL", "lindley", "GamL", "MOEL", "WL", "NWL", "gamma", "GMW", "GU"]

for name in ("aircon", "repair_times"):
    data = sl.dataset(name)
    print(data)
    print("The TTT plot suggests this hazard:", sl.ttt(data).shape)
    ranking = sl.compare(MODELS, data)
    print(ranking)
    print(ranking.fits["gamma_lindley"])
    print("Wrote", ranking.report(f"out/gamma_lindley_{name}.html"))
