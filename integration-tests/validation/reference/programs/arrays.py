"""The names of the types of arrays, and of a row of results."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
Flags = NDArray[np.bool_]

# A matrix of scipy.sparse, which declares no types.
Sparse = Any

# The figures of one step, under the names of Lipfield's columns.
Row = dict[str, float]
