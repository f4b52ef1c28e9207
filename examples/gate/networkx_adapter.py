"""NetworkX's Dijkstra behind the gate's protocol.

    pathproof gate --batch -- /usr/bin/python3 networkx_adapter.py
"""
import sys

import networkx as nx

while header := sys.stdin.readline():
    n, m, source = map(int, header.split())
    # A DiGraph would keep only the last of two parallel edges.
    graph = nx.MultiDiGraph()
    graph.add_nodes_from(range(n))
    for _ in range(m):
        tail, head, weight = map(int, sys.stdin.readline().split())
        graph.add_edge(tail, head, weight=weight)
    distances = nx.single_source_dijkstra_path_length(graph, source)
    print(" ".join(str(distances.get(v, "inf")) for v in range(n)), flush=True)
