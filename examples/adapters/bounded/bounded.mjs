// Puts a solver behind the bounded protocol of `pathproof gate`.
import { createInterface } from "node:readline";

/** Built once for each graph, so that state left over between queries shows. */
class Solver {
  /**
   * `graph` has a {head, weight} for each edge that leaves each vertex. Loops and parallel edges
   * occur. Sums of the gate's whole weights stay below 2^53, so a number holds them exactly.
   */
  constructor(graph) {
    this.graph = graph;
  }

  /**
   * Replace this body with a call of your solver.
   *
   * A source may be listed twice, and the bound may be Infinity. Returns each vertex's distance
   * from the nearest source, with Infinity if it is unreachable or beyond the bound. A vertex at
   * exactly the bound may have either.
   */
  distances(sources, bound) {
    const distances = this.graph.map(() => Infinity);
    const queue = sources.map((tail) => ({ tail, distance: 0 }));
    while (queue.length > 0) {
      const { tail, distance } = popNearest(queue);
      if (distance > bound || distance >= distances[tail]) continue;
      distances[tail] = distance;
      for (const { head, weight } of this.graph[tail]) {
        push(queue, { tail: head, distance: distance + weight });
      }
    }
    return distances;
  }
}

// A binary heap. Only the body above needs these two.
function push(heap, entry) {
  let at = heap.length;
  for (; at > 0 && entry.distance < heap[(at - 1) >> 1].distance; at = (at - 1) >> 1) {
    heap[at] = heap[(at - 1) >> 1];
  }
  heap[at] = entry;
}

function popNearest(heap) {
  const nearest = heap[0];
  const last = heap.pop();
  if (heap.length === 0) return nearest;
  let at = 0;
  for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (child + 1 < heap.length && heap[child + 1].distance < heap[child].distance) ++child;
    if (last.distance <= heap[child].distance) break;
    heap[at] = heap[child];
  }
  heap[at] = last;
  return nearest;
}

const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();

/** The numbers on the next line, or none at the end of the input. */
async function readLine() {
  const { value } = await lines.next();
  return value ? value.replace("inf", "Infinity").split(" ").map(Number) : [];
}

// Case after case until the input ends, which serves with and without --batch.
for (let header = await readLine(); header.length > 0; header = await readLine()) {
  const [n, m, q] = header;
  const graph = Array.from({ length: n }, () => []);
  for (let i = 0; i < m; ++i) {
    const [tail, head, weight] = await readLine();
    graph[tail].push({ head, weight });
  }
  const solver = new Solver(graph);
  for (let i = 0; i < q; ++i) {
    const [bound, , ...sources] = await readLine();
    console.log(solver.distances(sources, bound).join(" "));
  }
}
