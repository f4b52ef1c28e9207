"""BMSSP (Duan, Mao, Mao, Shu and Yin, STOC 2025), with its trace.

    pathproof gate --trace bmssp --batch -- python3 bmssp.py {k} {t}

Line numbers are the paper's. It makes the repairs of errata 1 and 2. It leaves out the transform to
degree 2, and finds medians by quickselect, which is linear only on average. Only the bound on the
time in the worst case needs either done as the paper does.
"""
import heapq
import math
import sys
from bisect import bisect_left

# Assumption 2.1: a path's length, its number of vertices, its last vertex, and the one before.
Label = tuple[float, int, int, int]
INFINITY: Label = (math.inf, 0, 0, 0)


def trace(*fields: object) -> None:
    sys.stdout.write("@" + " ".join(map(str, fields)) + "\n")


class Blocks:
    """Lemma 3.3's structure D. A pair that was replaced or deleted is dropped when it is met."""

    def __init__(self, size: int, bound: Label) -> None:
        self.size, self.bound = size, bound
        self.values: dict[int, Label] = {}
        self.blocks: list[list[Label]] = [[]]
        self.upper_bounds = [bound]
        self.comparisons = 0

    def report(self, line: str) -> None:
        sys.stdout.write(f"@{line}\n@spent {self.comparisons}\n")
        self.comparisons = 0

    def select(self, labels: list[Label], rank: int) -> list[Label]:
        """The labels in a new order, in which those before this rank are the least."""
        low: list[Label] = []
        high: list[Label] = []
        while len(labels) > 1:
            pivot = labels.pop(len(labels) // 2)
            self.comparisons += len(labels)
            less: list[Label] = []
            more: list[Label] = []
            for label in labels:
                (less if label < pivot else more).append(label)
            if len(low) + len(less) < rank:
                low, labels = low + less + [pivot], more
            elif len(low) + len(less) > rank:
                labels, high = less, [pivot] + more + high
            else:
                labels, high = [], less + [pivot] + more + high
        return low + labels + high

    def improves(self, label: Label) -> bool:
        if label[2] in self.values:
            self.comparisons += 1
            if self.values[label[2]] <= label:
                return False
        self.values[label[2]] = label
        return True

    def insert(self, label: Label) -> None:
        if self.improves(label):
            i = bisect_left(self.upper_bounds, label)
            self.comparisons += len(self.upper_bounds).bit_length()  # at most one too many
            self.blocks[i].append(label)
            self.split(i)
        self.report(f"insert {label[2]} {label[0]}")

    def batch_prepend(self, labels: list[Label]) -> None:
        if block := [label for label in labels if self.improves(label)]:
            self.blocks.insert(0, block)
            self.upper_bounds.insert(0, max(block))
            self.comparisons += len(block) - 1
            self.split(0)
        self.report("prepend" + "".join([f" {label[2]} {label[0]}" for label in labels]))

    def split(self, i: int) -> None:
        if len(self.blocks[i]) > self.size:
            half = len(self.blocks[i]) // 2
            block = self.select(self.blocks[i], half - 1)
            self.blocks[i:i + 1] = block[:half], block[half:]
            self.upper_bounds.insert(i, block[half - 1])
            self.split(i + 1)
            self.split(i)

    def delete(self, keys: set[int]) -> None:
        for key in keys:
            self.values.pop(key, None)
        trace("delete", *keys)

    def pull(self) -> tuple[Label, list[int]]:
        live: dict[int, Label] = {}
        count = 0
        while count < len(self.blocks) and len(live) <= self.size:
            for label in self.blocks[count]:
                if self.values.get(label[2]) is label:
                    live[label[2]] = label
            count += 1
        least = list(live.values())
        if len(least) > self.size:
            least = self.select(least, self.size)
        rest = least[self.size:]
        self.blocks[:count] = [rest]
        del self.upper_bounds[:count - 1]
        keys = [label[2] for label in least[:self.size]]
        for key in keys:
            del self.values[key]
        separator = rest[0] if rest else self.bound
        self.report(f"pull {separator[0]} {' '.join(map(str, keys))}")
        return separator, keys


class Search:
    def __init__(self, edges: list[list[tuple[int, int]]], source: int, k: int, t: int) -> None:
        self.edges, self.k, self.t = edges, k, t
        self.d = [INFINITY] * len(edges)
        self.d[source] = (0, 1, source, -1)

    def relax(self, u: int, bound: Label = INFINITY) -> list[Label]:
        """Relaxes the edges of u, and returns the labels that passed, equal ones too."""
        length, vertices, _, _ = self.d[u]
        passed = []
        for v, weight in self.edges[u]:
            label = (length + weight, vertices + 1, v, u)
            if label <= self.d[v] and label < bound:
                if label[0] < self.d[v][0]:
                    trace("label", v, label[0])
                self.d[v] = label
                passed.append(label)
        return passed

    def find_pivots(self, bound: Label, sources: list[int]) -> tuple[list[int], set[int]]:
        """Algorithm 1."""
        reached, layer = set(sources), set(sources)
        for _ in range(self.k):
            layer = {x[2] for u in layer for x in self.relax(u) if x < bound}  # lines 5 to 10
            reached |= layer
            if len(reached) > self.k * len(sources):  # line 12
                return sources, reached
        children = {u: {v for v, weight in self.edges[u] if v in reached  # line 15
                        and self.d[v] == (self.d[u][0] + weight, self.d[u][1] + 1, v, u)}
                    for u in reached}
        roots = set(sources).difference(*children.values())

        def tree_size(root: int) -> int:
            tree = [root]
            for u in tree:
                tree.extend(children[u])
            return len(tree)

        return [u for u in roots if tree_size(u) >= self.k], reached  # line 16

    def base_case(self, bound: Label, source: int) -> tuple[Label, set[int]]:
        """Algorithm 2."""
        found: set[int] = set()
        heap = [self.d[source]]
        while heap:
            label = heapq.heappop(heap)
            if label[2] in found:
                continue
            for offer in self.relax(label[2], bound):  # lines 7 to 13
                heapq.heappush(heap, offer)
            if len(found) == self.k:  # line 17
                return label, found
            found.add(label[2])
        return bound, found  # line 15

    def divide(self, level: int, bound: Label, sources: list[int]) -> tuple[Label, set[int]]:
        """Algorithm 3, from line 4."""
        pivots, reached = self.find_pivots(bound, sources)
        trace("pivots", *pivots, "/", *reached)
        queue = Blocks(2 ** ((level - 1) * self.t), bound)
        for x in pivots:
            queue.insert(self.d[x])
        progress = bound
        complete: set[int] = set()
        while len(complete) < self.k * 2 ** (level * self.t) and queue.values:  # line 8
            separator, pulled = queue.pull()
            progress, done = self.bmssp(level - 1, separator, pulled)
            complete |= done
            queue.delete(done)  # the repair of erratum 1
            offers = [label for u in done for label in self.relax(u)]  # lines 14 to 16
            for label in offers:
                if separator <= label < bound:  # line 17
                    queue.insert(label)
            offers += [self.d[x] for x in pulled]
            queue.batch_prepend([x for x in offers if progress <= x < separator])  # line 21
        if not queue.values:
            progress = bound  # the repair of erratum 2
        return progress, complete | {x for x in reached if self.d[x] < progress}  # line 22

    def bmssp(self, level: int, bound: Label, sources: list[int]) -> tuple[Label, set[int]]:
        trace("call", level, bound[0], *sources)
        if level == 0:
            progress, complete = self.base_case(bound, sources[0])
        else:
            progress, complete = self.divide(level, bound, sources)
        trace("return", progress[0], *complete)
        return progress, complete


def main() -> None:
    while header := sys.stdin.readline():
        n, m, source = map(int, header.split())
        edges: list[list[tuple[int, int]]] = [[] for _ in range(n)]
        for _ in range(m):
            tail, head, weight = map(int, sys.stdin.readline().split())
            edges[tail].append((head, weight))
        own = [max(1, int(math.log2(n) ** power)) for power in (1 / 3, 2 / 3)]
        k, t = [int(word) for word in sys.argv[1:]] or own
        trace("params", k, t)
        search = Search(edges, source, k, t)
        search.bmssp(math.ceil(math.log2(n) / t), INFINITY, [source])
        print(*(label[0] for label in search.d), flush=True)


if __name__ == "__main__":
    main()
