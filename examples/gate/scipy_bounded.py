"""SciPy's Dijkstra behind the gate's bounded protocol.

    pathproof gate --protocol bounded --batch -- /usr/bin/python3 scipy_bounded.py
"""
import sys

from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

while header := sys.stdin.readline():
    n, m, q = map(int, header.split())
    # A matrix has one entry for each pair, so keep the lightest edge.
    lightest: dict[tuple[int, int], float] = {}
    for _ in range(m):
        tail, head, text = sys.stdin.readline().split()
        pair, weight = (int(tail), int(head)), float(text)
        lightest[pair] = min(weight, lightest.get(pair, weight))
    ends = [tail for tail, _ in lightest], [head for _, head in lightest]
    matrix = csr_matrix((list(lightest.values()), ends), shape=(n, n))
    for _ in range(q):
        bound, _count, *words = sys.stdin.readline().split()
        sources = list(map(int, words))
        distances = dijkstra(matrix, indices=sources, limit=float(bound), min_only=True)
        print(" ".join(map(repr, distances.tolist())))
    sys.stdout.flush()
