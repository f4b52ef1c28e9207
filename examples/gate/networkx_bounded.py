"""NetworkX's multi-source Dijkstra behind the gate's bounded protocol.

    pathproof gate --protocol bounded --batch -- /usr/bin/python3 networkx_bounded.py
"""
import sys

import networkx as nx

while header := sys.stdin.readline():
    n, m, q = map(int, header.split())
    # A DiGraph would keep only the last of two parallel edges.
    graph = nx.MultiDiGraph()
    graph.add_nodes_from(range(n))
    for _ in range(m):
        tail, head, text = sys.stdin.readline().split()
        graph.add_edge(int(tail), int(head), weight=int(text) if text.isdigit() else float(text))
    for _ in range(q):
        bound, _count, *words = sys.stdin.readline().split()
        sources = list(map(int, words))
        distances = nx.multi_source_dijkstra_path_length(graph, sources, cutoff=float(bound))
        print(" ".join(str(distances.get(v, "inf")) for v in range(n)))
    sys.stdout.flush()
