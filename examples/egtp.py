"""The application of the paper on the exponential generalised truncated Poisson distribution.

It fits the first four orders and seven rivals to the earthquake intervals (its Table 4).
"""

import symlife as sl

data = sl.dataset("earthquakes")
print(data)

orders = [f"egtp(k={k})" for k in (1, 2, 3, 4)]
rivals = [f"EB(m={len(data)})", "EL", "EP", "EPL", "EG", "gamma", "weibull"]
ranking = sl.compare(orders + rivals, data)
print(ranking)

# The paper estimates by EM.
for order in orders:
    print(sl.fit(order, data, method="em"))

print("Wrote", ranking.report("out/egtp.html"))
