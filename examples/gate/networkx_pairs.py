"""NetworkX's bidirectional Dijkstra behind the gate's pairs protocol.

    pathproof gate --protocol pairs --batch -- /usr/bin/python3 networkx_pairs.py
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
        source, target = map(int, sys.stdin.readline().split())
        try:
            distance, _path = nx.bidirectional_dijkstra(graph, source, target)
            print(distance)
        except nx.NetworkXNoPath:
            print("inf")
    sys.stdout.flush()
