"""Typeset a new family's mathematics, and picture two pages of it in docs/derivation.png.

Run it from the top of the checkout. The picture needs pdflatex and pdftoppm.
"""

import shutil
import subprocess
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

import symlife as sl

baseline = sl.declare("lindley", survival="(1 + lam*x/(1 + lam))*exp(-lam*x)")
maths = sl.derivation(sl.compound(baseline, "-log(1 - theta)", name="Lindley logarithmic"))
shown = ["cdf", "pdf_expansion", "quantile", "moment", "mean_residual_life", "score", "e_step"]
print(f"Wrote {maths.write('out/section.tex', only=shown)}")

if shutil.which("pdflatex") and shutil.which("pdftoppm"):
    for command in (
        "pdflatex -halt-on-error section",
        "pdftoppm -r 105 -l 2 -png section.pdf page",
    ):
        subprocess.run(command.split(), cwd="out", check=True, capture_output=True)
    pages = [plt.imread(f"out/page-{number}.png")[160:1000, 165:745] for number in (1, 2)]
    Path("docs").mkdir(exist_ok=True)
    plt.imsave("docs/derivation.png", np.hstack(pages))
    print("Wrote docs/derivation.png")
