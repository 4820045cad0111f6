"""Take a family that is in no catalogue from its declaration to a report, in ./out.

The lifetime is the first of N to end. Each follows the Bilal law, typed by its cdf, and N
follows the power series of atanh(theta), which makes it odd.
"""

from pathlib import Path

import symlife as sl

out = Path("out")

print("1. Declare")
baseline = sl.declare("bilal", cdf="1 - (3 - 2*exp(-r*x))*exp(-2*r*x)")
count = sl.generator("atanh(theta)")
family = sl.compound(baseline, count, order="min", name="bilal_odd")
print(family)

print("\n2. Derive")
print("S(x) =", family.symbolic.sf)
print("E(N | x) =", family.symbolic.latent_mean)

print("\n3. Generate a module that needs only NumPy and SciPy")
print("Wrote", sl.generate(family, out))

print("\n4. Fit, with no start values")
data = sl.dataset("aircon")
print(data.credit)
fit = sl.fit(family, data)
print(fit)
fit.save(out / "fit.json")

print("\n5. Report")
print("Wrote", fit.report(out / "report.html"))
