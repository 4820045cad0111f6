"""The application of the paper on linear failure rate power series distributions.

It fits seven models to the leukemia data (its Table 5) and tests five sub-models of the LFR
geometric (Table 6).
"""

import symlife as sl

data = sl.dataset("leukemia")
print(data)

ranking = sl.compare(["LFRG", "GLFR", "lfr", "EG", "RG", "rayleigh", "exponential"], data)
print(ranking)

full = sl.fit("lfr_geometric", data)
print(full)
for null in ({"theta": 0}, {"b": 0}, {"a": 0}, {"theta": 0, "a": 0}, {"theta": 0, "b": 0}):
    test = sl.lr_test(sl.fit("lfr_geometric", data, fixed=null), full)
    print(f"H0 {null}: statistic {test.statistic:.3f}, p = {test.p_value:.3g} ({test.null_law})")

print("Wrote", ranking.report("out/lfr_power_series.html"))
