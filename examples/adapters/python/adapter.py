"""Puts a solver behind the protocol of `pathproof gate`. With --parents it prints the tree too."""
import heapq
import math
import sys

from pathproof_trace import trace

# For each vertex, the head and weight of each edge that leaves it. Loops and parallel edges occur.
Graph = list[list[tuple[int, float]]]


def solve(graph: Graph, source: int) -> tuple[list[float], list[int]]:
    """Replace this body with a call of your solver.

    Returns the distances, with math.inf for an unreachable vertex, and the parents, with -1 for
    none. The parents may be empty unless you use --parents.
    """
    distances = [math.inf] * len(graph)
    parents = [-1] * len(graph)
    distances[source] = 0
    queue: list[tuple[float, int]] = [(0, source)]
    while queue:
        distance, tail = heapq.heappop(queue)
        if distance > distances[tail]:
            continue
        trace("settle", tail, distance)
        for head, weight in graph[tail]:
            if distance + weight < distances[head]:
                distances[head] = distance + weight
                parents[head] = tail
                heapq.heappush(queue, (distances[head], head))
    return distances, parents


def main() -> None:
    # Case after case until the input ends, which serves with and without --batch.
    while header := sys.stdin.readline().split():
        n, m, source = map(int, header)
        graph: Graph = [[] for _ in range(n)]
        for _ in range(m):
            tail, head, weight = sys.stdin.readline().split()
            graph[int(tail)].append((int(head), int(weight) if weight.isdigit() else float(weight)))
        distances, parents = solve(graph, source)
        print(" ".join(map(str, distances)))
        if "--parents" in sys.argv:
            print(" ".join(map(str, parents)))
        sys.stdout.flush()


if __name__ == "__main__":
    main()
