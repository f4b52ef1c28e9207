"""An honest mistake: SciPy adds up duplicate entries of a sparse matrix.

    pathproof gate --batch -- /usr/bin/python3 scipy_mistake.py
"""
import sys

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

while header := sys.stdin.readline():
    n, m, source = map(int, header.split())
    rows = [sys.stdin.readline().split() for _ in range(m)]
    tails, heads, weights = np.array(rows, dtype=np.int64).reshape(m, 3).T
    matrix = csr_matrix((weights, (tails, heads)), shape=(n, n))
    print(*dijkstra(matrix, indices=source), flush=True)
