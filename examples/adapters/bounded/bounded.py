"""Puts a solver behind the bounded protocol of `pathproof gate`."""
import heapq
import math
import sys

# For each vertex, the head and weight of each edge that leaves it. Loops and parallel edges occur.
Graph = list[list[tuple[int, float]]]


class Solver:
    """Built once for each graph, so that state left over between queries shows."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph

    def distances(self, sources: list[int], bound: float) -> list[float]:
        """Replace this body with a call of your solver.

        A source may be listed twice, and the bound may be math.inf. Returns each vertex's distance
        from the nearest source, with math.inf if it is unreachable or beyond the bound. A vertex at
        exactly the bound may have either.
        """
        distances = [math.inf] * len(self.graph)
        queue: list[tuple[float, int]] = [(0, source) for source in sources]
        heapq.heapify(queue)
        while queue:
            distance, tail = heapq.heappop(queue)
            if distance > bound or distance >= distances[tail]:
                continue
            distances[tail] = distance
            for head, weight in self.graph[tail]:
                heapq.heappush(queue, (distance + weight, head))
        return distances


def number(text: str) -> float:
    return int(text) if text.isdigit() else float(text)


def main() -> None:
    # Case after case until the input ends, which serves with and without --batch.
    while header := sys.stdin.readline().split():
        n, m, q = map(int, header)
        graph: Graph = [[] for _ in range(n)]
        for _ in range(m):
            tail, head, weight = sys.stdin.readline().split()
            graph[int(tail)].append((int(head), number(weight)))
        solver = Solver(graph)
        for _ in range(q):
            bound, _count, *sources = sys.stdin.readline().split()
            distances = solver.distances(list(map(int, sources)), number(bound))
            print(" ".join(map(str, distances)))
        sys.stdout.flush()


if __name__ == "__main__":
    main()
