"""SciPy's Dijkstra behind the gate's protocol.

    pathproof gate --batch -- /usr/bin/python3 scipy_adapter.py
"""
import sys

from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

while header := sys.stdin.readline():
    n, m, source = map(int, header.split())
    # A matrix has one entry for each pair, so keep the lightest edge.
    lightest: dict[tuple[int, int], float] = {}
    for _ in range(m):
        tail, head, text = sys.stdin.readline().split()
        pair, weight = (int(tail), int(head)), float(text)
        lightest[pair] = min(weight, lightest.get(pair, weight))
    ends = [tail for tail, _ in lightest], [head for _, head in lightest]
    matrix = csr_matrix((list(lightest.values()), ends), shape=(n, n))
    distances = dijkstra(matrix, indices=source)
    print(" ".join(map(repr, distances.tolist())), flush=True)
