"""Names for the arrays that annotations speak of."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]
Labels = NDArray[np.str_]
# A number where every argument is one, and otherwise an array.
Values = np.float64 | Floats
