# Mutants of the classical solvers and the heaps. Several are the faults most often seen in graph
# libraries. cmake/mutants.cmake explains the form.

set(mutant_subject dijkstra)
set(mutant_sources solvers/classical/by_name.cpp)

set(file solvers/classical/dijkstra.hpp)
set(sum [[W candidate = detail::add(distance, arc.weight);]])
mutant(keys-never-decreased ${file} [[heap.decrease(arc.to, candidate);]] ""
  AT "the queue" CAUGHT_BY dijkstra.invariant sssp.distances dijkstra.follows-spec SAMPLE)
mutant(weak-dijkstra-test ${file} [[candidate < *label]] [[!(*label < candidate)]]
  AT "the relaxation" CAUGHT_BY dijkstra.invariant dijkstra.follows-spec)
mutant(source-unlabelled ${file} [[heap.push(source, W{});]]
  [[heap.push(source, W{}); paths.distance[source].reset();]]
  AT "the start" CAUGHT_BY dijkstra.operations sssp.distances dijkstra.follows-spec)
mutant(source-is-zero ${file} [[heap.push(source, W{});]]
  [[heap.push(0, W{}); std::swap(paths.distance[0], paths.distance[source]);]]
  AT "the start" CAUGHT_BY sssp.metamorphic sssp.distances dijkstra.follows-spec)
mutant(zero-is-no-edge ${file} "${sum}" "if (!(W{} < arc.weight)) continue; ${sum}"
  AT "the relaxation" CAUGHT_BY sssp.distances dijkstra.follows-spec)
mutant(small-weights-dropped ${file} "${sum}"
  "if (W{} < arc.weight && arc.weight < W(Exact(1, 100000000))) continue; ${sum}"
  AT "the relaxation" CAUGHT_BY sssp.distances sssp.metamorphic dijkstra.follows-spec)
mutant(first-parallel-edge-wins ${file} "${sum}" "if (paths.parent[arc.to] == tail) continue; ${sum}"
  AT "the relaxation" CAUGHT_BY sssp.distances sssp.metamorphic dijkstra.follows-spec)
mutant(sum-saturates ${file} "${sum}" "${sum} candidate = std::min(candidate, W(Exact(INT64_MAX)));"
  AT "the relaxation" CAUGHT_BY sssp.distances dijkstra.follows-spec)
mutant(rounded-comparison ${file} [[candidate < *label]]
  [[candidate.value().to_double() < label->value().to_double()]]
  AT "the relaxation" CAUGHT_BY sssp.distances dijkstra.follows-spec)

set(file solvers/classical/bellman_ford.hpp)
mutant(iteration-cap ${file} [[while (!round.empty())]] [[for (int cap = 10; cap > 0 && !round.empty(); --cap)]]
  SUBJECT bellman-ford CAUGHT_BY sssp.distances)
mutant(parents-follow-ties ${file} [[if (label && !(candidate < *label)) continue;]]
  [[if (label && arc.to != source && !(*label < candidate)) paths.parent[arc.to] = tail;
    if (label && !(candidate < *label)) continue;]]
  SUBJECT bellman-ford CAUGHT_BY sssp.tree)

mutant(heap-skips-a-child solvers/queues/dary_heap.hpp [[child < count;]] [[child + 1 < count;]]
  SUBJECT dijkstra-binary ALSO properties/classical/heaps.cpp
  AT "the queue" CAUGHT_BY dijkstra.heaps dijkstra.invariant dijkstra.follows-spec)
mutant(fibonacci-never-cuts solvers/queues/fibonacci_heap.hpp [[if (!less(slot, parent)) return;]] [[return;]]
  SUBJECT dijkstra-fibonacci ALSO properties/classical/heaps.cpp
  AT "the queue" CAUGHT_BY dijkstra.heaps dijkstra.follows-spec)
