"""Puts a solver behind the pairs protocol of `pathproof gate`."""
import heapq
import math
import sys

# For each vertex, the head and weight of each edge that leaves it. Loops and parallel edges occur.
Graph = list[list[tuple[int, float]]]


class Solver:
    """Built once for each graph, so that state left over between queries shows."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph

    def distance(self, source: int, target: int) -> float:
        """Replace this body with a call of your solver. Returns math.inf if there is no path."""
        settled = set()
        queue: list[tuple[float, int]] = [(0, source)]
        while queue:
            distance, tail = heapq.heappop(queue)
            if tail == target:
                return distance
            if tail in settled:
                continue
            settled.add(tail)
            for head, weight in self.graph[tail]:
                heapq.heappush(queue, (distance + weight, head))
        return math.inf


def main() -> None:
    # Case after case until the input ends, which serves with and without --batch.
    while header := sys.stdin.readline().split():
        n, m, q = map(int, header)
        graph: Graph = [[] for _ in range(n)]
        for _ in range(m):
            tail, head, weight = sys.stdin.readline().split()
            graph[int(tail)].append((int(head), int(weight) if weight.isdigit() else float(weight)))
        solver = Solver(graph)
        for _ in range(q):
            source, target = map(int, sys.stdin.readline().split())
            print(solver.distance(source, target))
        sys.stdout.flush()


if __name__ == "__main__":
    main()
