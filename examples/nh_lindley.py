"""The applications of the paper on the Nadarajah-Haghighi Lindley distribution.

It fits seven models to the Wheaton River exceedances and to the reinfection times, which need
the ``data`` extra.
"""

import symlife as sl

MODELS = ["NHL", "ENH", "EW", "weibull", "nh", "lindley", "exponential"]


def analyse(name: str, data: object) -> None:
    ranking = sl.compare(MODELS, data)
    print(name, ranking, ranking.fits["nh_lindley"], sep="\n")
    print("Wrote", ranking.report(f"out/nh_lindley_{name}.html", title=f"Seven models for {name}"))


analyse("wheaton", sl.dataset("wheaton"))

try:
    reinfection = sl.dataset("reinfection")
except sl.SymlifeError as error:
    print("Skipping the reinfection times.", error)
else:
    # The paper takes all 877 times as reinfections, but 530 of them are censored.
    analyse("reinfection", reinfection.time)
    print("Allowing for the censoring:", sl.fit("nh_lindley", reinfection), sep="\n")
