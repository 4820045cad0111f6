"""Take a family that is in no catalogue from its declaration to a report, in ./out.

The lifetime is the first of N to end. Each follows the Akash law, typed as it is printed, and N
follows the power series of exp(theta) - 1 + theta**2.
"""

from pathlib import Path

import symlife as sl

out = Path("out")

print("1. Declare")
baseline = sl.declare("akash", cdf="1 - (1 + r*x*(r*x + 2)/(r**2 + 2))*exp(-r*x)")
count = sl.generator("exp(theta) - 1 + theta**2")
family = sl.compound(baseline, count, order="min", name="akash_series")
print(family)

print("\n2. Derive")
print("S(x) =", family.symbolic.sf)
print("E(N | x) =", family.symbolic.latent_mean)

print("\n3. Generate a module that needs only NumPy and SciPy")
print("Wrote", sl.generate(family, out))

print("\n4. Fit, with no start values")
data = sl.dataset("guinea_pigs")
print(data.credit)
fit = sl.fit(family, data)
print(fit)
fit.save(out / "fit.json")

print("\n5. Report")
print("Wrote", fit.report(out / "report.html"))
