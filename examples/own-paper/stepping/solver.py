"""Delta-stepping as someone else might write it, with its trace. Usage: solver.py DELTA"""

import sys


def solve(edges: list[list[tuple[int, int]]], source: int, delta: int) -> dict[int, int]:
    label = {source: 0}
    waiting = {source}
    while waiting:
        limit = min(label[v] for v in waiting) + delta
        while taken := [v for v in waiting if label[v] <= limit]:
            waiting.difference_update(taken)
            for u in taken:
                print("@take", u)
                for v, weight in edges[u]:
                    if v not in label or label[u] + weight < label[v]:
                        label[v] = label[u] + weight
                        waiting.add(v)
                        print("@label", v, label[v])
        print("@close", limit)
    return label


for header in sys.stdin:
    n, m, start = map(int, header.split())
    graph: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    for _ in range(m):
        tail, head, length = map(int, sys.stdin.readline().split())
        graph[tail].append((head, length))
    distances = solve(graph, start, int(sys.argv[1]))
    print(*(distances.get(v, "inf") for v in range(n)), flush=True)
