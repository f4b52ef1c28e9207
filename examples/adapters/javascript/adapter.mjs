// Puts a solver behind the protocol of `pathproof gate`. With --parents it prints the tree too.
import { createInterface } from "node:readline";
import { flush, printLine, trace } from "./pathproof_trace.mjs";

/**
 * Replace this body with a call of your solver.
 *
 * `graph` has a {head, weight} for each edge that leaves each vertex. Loops and parallel edges
 * occur. Sums of the gate's whole weights stay below 2^53, so a number holds them exactly.
 *
 * Returns the distances, with Infinity for an unreachable vertex, and the parents, with -1 for
 * none. The parents may be left out unless you use --parents.
 */
function solve(graph, source) {
  const distances = graph.map(() => Infinity);
  const parents = graph.map(() => -1);
  distances[source] = 0;
  const queue = [{ tail: source, distance: 0 }];
  while (queue.length > 0) {
    const { tail, distance } = popNearest(queue);
    if (distance > distances[tail]) continue;
    trace("settle", tail, distance);
    for (const { head, weight } of graph[tail]) {
      if (distance + weight >= distances[head]) continue;
      distances[head] = distance + weight;
      parents[head] = tail;
      push(queue, { tail: head, distance: distances[head] });
    }
  }
  return { distances, parents };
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

// Case after case until the input ends, which serves with and without --batch.
let current = null;
createInterface({ input: process.stdin }).on("line", (line) => {
  if (line === "") return;
  const numbers = line.split(" ").map(Number);
  if (current === null) {
    const [n, m, source] = numbers;
    current = { graph: Array.from({ length: n }, () => []), source, edgesLeft: m };
  } else {
    const [tail, head, weight] = numbers;
    current.graph[tail].push({ head, weight });
    --current.edgesLeft;
  }
  if (current.edgesLeft > 0) return;
  const { distances, parents } = solve(current.graph, current.source);
  current = null;
  printLine(distances);
  if (process.argv.includes("--parents")) printLine(parents);
  flush();
});
