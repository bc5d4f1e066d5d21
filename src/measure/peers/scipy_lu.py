"""The staircase problem on a mask of one byte a pixel, by SciPy's sparse LU.

Usage: scipy_lu.py FILE SIZE sealed|value. Prints the processor time to factorise and solve with
the default settings and with those for a symmetric matrix, and the mean of the field. Assembly is not timed.
"""

import sys
import time

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.linalg import splu

size = int(sys.argv[2])
sealed = sys.argv[3] == "sealed"
pore = np.fromfile(sys.argv[1], np.uint8).reshape(size, size) > 0
solved = pore
if sealed:
    pieces, _ = ndimage.label(pore)
    solved = pore & np.isin(pieces, pieces[:, [0, -1]])
count = int(solved.sum())
number = np.full(solved.shape, -1)
number[solved] = np.arange(count)

diagonal = np.zeros(count)
right = np.zeros(count) if sealed else np.ones(count)
rows, columns = [], []
for one, other in [(number[:, :-1], number[:, 1:]), (number[:-1], number[1:])]:
    for own, beside in [(one, other), (other, one)]:
        linked = (own >= 0) & (beside >= 0)
        rows.append(own[linked])
        columns.append(beside[linked])
        diagonal[own[linked]] += 1
        if not sealed:
            diagonal[own[(own >= 0) & (beside < 0)]] += 2
if sealed:
    for edge, value in [(number[:, 0], 1), (number[:, -1], 0)]:
        diagonal[edge[edge >= 0]] += 2
        right[edge[edge >= 0]] += 2 * value
rows, columns = np.concatenate(rows), np.concatenate(columns)
links = sparse.csc_matrix((np.ones(len(rows)), (rows, columns)), shape=(count, count))
matrix = (sparse.diags(diagonal) - links).tocsc()

times = []
symmetric = dict(permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options=dict(SymmetricMode=True))
for settings in [{}, symmetric]:
    start = time.process_time()
    field = splu(matrix, **settings).solve(right)
    times.append(time.process_time() - start)
print(*times, field.sum() / pore.sum())
