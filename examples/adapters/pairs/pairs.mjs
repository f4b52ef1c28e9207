// Puts a solver behind the pairs protocol of `pathproof gate`.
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

  /** Replace this body with a call of your solver. Returns Infinity if there is no path. */
  distance(source, target) {
    const settled = new Set();
    const queue = [{ tail: source, distance: 0 }];
    while (queue.length > 0) {
      const { tail, distance } = popNearest(queue);
      if (tail === target) return distance;
      if (settled.has(tail)) continue;
      settled.add(tail);
      for (const { head, weight } of this.graph[tail]) {
        push(queue, { tail: head, distance: distance + weight });
      }
    }
    return Infinity;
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
  return value ? value.split(" ").map(Number) : [];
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
    const [source, target] = await readLine();
    console.log(String(solver.distance(source, target)));
  }
}
