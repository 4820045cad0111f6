"""Take a family that is in no catalogue from its declaration to a report, in ./out.

The lifetime is the first of N to end. Each has a hazard that rises as the logarithm of age, on
top of a constant, and N follows the power series of sinh, so that it is always odd.
"""

from pathlib import Path

import symlife as sl

out = Path("out")

print("1. Declare")
baseline = sl.declare("log_hazard", hazard="a + b*log(1 + x)")
odd_count = sl.generator("(exp(theta) - exp(-theta))/2")
family = sl.compound(baseline, odd_count, order="min", name="log_hazard_sinh")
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
