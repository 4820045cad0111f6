"""The applications of the paper on the Lindley-Poisson distribution.

It fits four models to the earthquake intervals and to the guinea pigs' lifetimes (its Table 3).
"""

import symlife as sl

# The paper's estimates are for thousands of days, and Lindley laws are not closed under scaling.
samples = {
    "earthquakes": sl.dataset("earthquakes").time / 1000,
    "guinea_pigs": sl.dataset("guinea_pigs"),
}

for name, data in samples.items():
    ranking = sl.compare(["LP", "lindley", "PL", "GL"], data)
    print(name, ranking, ranking.fits["lindley_poisson"], sep="\n")
    print(
        "Wrote", ranking.report(f"out/lindley_poisson_{name}.html", title=f"Four models for {name}")
    )
