"""BMSSP's successor (Duan, Mao, Shu and Yin, arXiv:2602.07868), with its trace.

    pathproof gate --trace bmssp-2026 --batch -- python3 bmssp_2026.py {k} {t}

Line numbers are the paper's. It makes the repairs of errata 6, 7 and 8. It leaves out the
transform, and its D is a heap. Only the bound on the time needs either done as the paper does.
"""
import heapq
import math
import sys

# Section 2.3: a path's length, its number of edges, its last vertex, and the one before.
Label = tuple[float, int, int, int]
INFINITY: Label = (math.inf, 0, 0, 0)


def trace(*fields: object) -> None:
    sys.stdout.write("@" + " ".join(map(str, fields)) + "\n")


class Queue:
    """Behaves as Lemma 3.4's D. A pair that was replaced or deleted is dropped when it is met."""

    def __init__(self, size: int, bound: Label) -> None:
        self.size, self.bound = size, bound
        self.values: dict[int, Label] = {}
        self.heap: list[Label] = []

    def insert(self, label: Label) -> None:
        if label < self.values.get(label[2], INFINITY):
            self.values[label[2]] = label
            heapq.heappush(self.heap, label)

    def least(self) -> Label:
        while self.heap and self.values.get(self.heap[0][2]) != self.heap[0]:
            heapq.heappop(self.heap)
        return self.heap[0] if self.heap else self.bound

    def pull(self) -> tuple[list[int], Label]:
        keys: list[int] = []
        while self.values and len(keys) < self.size:
            keys.append(self.values.pop(self.least()[2])[2])
        return keys, self.least()


def partition(neighbours: dict[int, list[int]], root: int, k: int) -> list[list[int]]:
    """Algorithm 5: a tree's edge-disjoint pieces, each of k to 3k - 1 vertices."""
    order, above = [root], {root: root}
    for u in order:
        for v in neighbours[u]:
            if v not in above:
                above[v] = u
                order.append(v)
    pieces: list[list[int]] = []
    group = {u: [u] for u in order}
    for v in reversed(order[1:]):
        u = above[v]
        group[u] += group[v]
        if len(group[u]) >= k:
            pieces.append(group[u])
            group[u] = [u]
    rest = set(group[root])
    for piece in pieces:
        if rest.intersection(piece):
            piece += rest.difference(piece)
            return pieces
    return [group[root]]


class Search:
    def __init__(self, edges: list[list[tuple[int, int]]], source: int, k: int, t: int) -> None:
        self.edges, self.k, self.t = edges, k, t
        self.d = [INFINITY] * len(edges)
        self.d[source] = (0, 0, source, -1)

    def relax(self, u: int, v: int, weight: int, bound: Label) -> bool:
        """Algorithm 1."""
        label = (self.d[u][0] + weight, self.d[u][1] + 1, v, u)
        if not (label <= self.d[v] and label < bound):
            return False
        if label[0] < self.d[v][0]:
            trace("label", v, label[0])
        self.d[v] = label
        return True

    def grow(self, x: int, bound: Label, forest: dict[int, list[int]]) -> dict[int, int]:
        """Lines 4 to 16 of Algorithm 2. Gives each vertex of K with the tail of its edge."""
        tails = {x: x}
        heap = Queue(1, bound)
        heap.insert(self.d[x])
        while heap.values and len(tails) < self.k:
            (u,), _ = heap.pull()
            for v, weight in self.edges[u]:
                if self.relax(u, v, weight, bound):
                    tails[v] = u
                    if v in forest:
                        return tails
                    heap.insert(self.d[v])
        return tails

    def find_pivots(self, bound: Label, sources: set[int]) -> tuple[list[set[int]], set[int]]:
        """Algorithm 2."""
        forest: dict[int, list[int]] = {}
        roots: list[int] = []
        unplaced, reached = set(sources), set[int]()
        for x in sources:
            if x in forest:
                continue
            tails = self.grow(x, bound, forest)
            if not any(v in forest for v in tails):
                if len(tails) < self.k:  # line 18
                    unplaced.remove(x)
                    reached.update(tails)
                    continue
                roots.append(x)
            forest[x] = []
            for v, u in tails.items():
                if v != x:
                    forest.setdefault(u, []).append(v)
                    forest.setdefault(v, []).append(u)
        sets = []
        for root in roots:
            for piece in partition(forest, root, self.k):
                sets.append(unplaced.intersection(piece))  # line 22
                unplaced -= sets[-1]
        return sets, reached

    def base_case(self, bound: Label, sources: set[int]) -> tuple[Label, set[int], Queue]:
        """Algorithm 4."""
        queue = Queue(1, bound)
        for x in sources:
            queue.insert(self.d[x])
        progress, complete = bound, set[int]()
        while queue.values and len(complete) <= self.t**3:
            (u,), progress = queue.pull()
            complete.add(u)
            for v, weight in self.edges[u]:
                if self.relax(u, v, weight, bound):
                    queue.insert(self.d[v])
        progress = queue.least()  # the repair of erratum 6
        return progress, complete, queue

    def divide(self, level: int, bound: Label, sources: set[int]) -> tuple[Label, set[int], Queue]:
        """Algorithm 3, from line 3."""
        d = self.d
        queue = Queue(self.t * 2 ** ((level - 1) * self.t), bound)
        sets, reached = self.find_pivots(bound, sources)
        set_of = {x: j for j, members in enumerate(sets) for x in members}
        trace("pivots", *set_of, "/", *reached)
        pivots: dict[int, int] = {}

        def select(j: int) -> None:
            if sets[j]:
                pivots[j] = min(d[x] for x in sets[j])[2]
                queue.insert(d[pivots[j]])

        for j in range(len(sets)):
            select(j)
        progress, complete = queue.least(), set[int]()
        while len(complete) <= self.t**3 * 2 ** (level * self.t) and queue.values:  # line 9
            keys, separator = queue.pull()
            lower = set(keys)
            for x in keys:
                if x in set_of and pivots[set_of[x]] == x:
                    lower.update(v for v in sets[set_of[x]] if d[v] < separator)  # line 13
            progress, done, left = self.bmssp(level - 1, separator, lower)
            for label in left.values.values():  # line 15
                queue.insert(label)
            leaderless = set()
            for u in done:
                queue.values.pop(u, None)  # the repair of erratum 7
                if u in set_of:
                    sets[j := set_of.pop(u)].remove(u)
                    if pivots[j] == u:
                        leaderless.add(j)
            for u in done:
                for v, weight in self.edges[u]:
                    if self.relax(u, v, weight, bound) and d[v] >= separator:  # line 23
                        queue.insert(d[v])
                        if v in set_of and d[v] < d[pivots[set_of[v]]]:
                            pivots[set_of[v]] = v
            for j in leaderless:
                select(j)
            complete |= done
        if not queue.values:
            progress = bound  # the repair of erratum 8
        for x in sources:
            if progress <= d[x] < bound:  # line 32
                queue.insert(d[x])
        adopted = {x for x in reached - complete if d[x] < progress}
        for u in adopted:
            for v, weight in self.edges[u]:
                if self.relax(u, v, weight, bound) and d[v] >= progress:  # line 36
                    queue.insert(d[v])
        return progress, complete | adopted, queue

    def bmssp(self, level: int, bound: Label, sources: set[int]) -> tuple[Label, set[int], Queue]:
        trace("call", level, bound[0], *sources)
        result = self.divide(level, bound, sources) if level else self.base_case(bound, sources)
        trace("return", result[0][0], *result[1], "/", *result[2].values)
        return result


def main() -> None:
    k, t = [int(word) for word in sys.argv[1:]] or [2, 2]
    while header := sys.stdin.readline():
        n, m, source = map(int, header.split())
        edges: list[list[tuple[int, int]]] = [[] for _ in range(n)]
        for _ in range(m):
            tail, head, weight = map(int, sys.stdin.readline().split())
            edges[tail].append((head, weight))
        trace("params", k, t)
        search = Search(edges, source, k, t)
        search.bmssp(math.ceil(math.log2(n) / t), INFINITY, {source})
        print(*(label[0] for label in search.d), flush=True)


if __name__ == "__main__":
    main()
