# Mutants of Bundle Dijkstra. cmake/mutants.cmake explains the form.

set(mutant_subject bundle)
set(mutant_sources solvers/bundle/by_name.cpp)

set(file solvers/bundle/search.hpp)
# Line 12 covers line 9: the way from a vertex of Ball(v) to v starts with an edge into the ball.
# So it changes the steps, and no lemma or answer.
mutant(no-line-9 ${file} [[if (label_[y]) relax(9,]] [[if (false) relax(9,]]
  ALSO properties/bundle/proofs.cpp HARMLESS CAUGHT_BY bundle.follows-spec)
mutant(no-line-12 ${file} [[if (label_[z1]) relax(12,]] [[if (false) relax(12,]]
  AT "Algorithm 1:12" CAUGHT_BY bundle.lemma-7.3 bundle.follows-spec)
mutant(no-line-15 ${file} [[relax(15, y, at_y);]] ""
  AT "Algorithm 1:15" CAUGHT_BY bundle.lemma-7.1 bundle.follows-spec)
mutant(no-line-17 ${file} [[relax(17,]] [[if (false) relax(17,]]
  AT "Algorithm 1:17" CAUGHT_BY bundle.lemma-7.3 bundle.step-3 bundle.follows-spec SAMPLE)
mutant(no-step-3 ${file} [[relax(line, bundles_.centre]] [[if (false) relax(line, bundles_.centre]]
  AT "Step 3" CAUGHT_BY bundle.lemma-7.1 bundle.follows-spec)
mutant(step-3-without-radius ${file} [[add(value, bundles_.radius[v])]] [[value]]
  AT "Step 3" CAUGHT_BY bundle.observation-2 bundle.follows-spec)
mutant(members-never-decreased ${file} [[heap_.decrease(v, value);]] ""
  AT "Algorithm 1:5" CAUGHT_BY bundle.lemma-7.1 bundle.lemma-7.2 bundle.follows-spec)
mutant(line-10-left-early ${file} [[z2 : bundles_.ball(v))]]
  [[z2 : bundles_.ball(v).first(!bundles_.ball(v).empty()))]]
  AT "Algorithm 1:10" CAUGHT_BY bundle.follows-spec)

# These keep every step of the specification, and change only what it costs.
mutant(everyone-in-the-heap ${file} [[observer_.on_step_2_done();]] [[
  observer_.on_step_2_done();
  const Charge<W, bundle_lines::heap> charge;
  for (Vertex x = next_in_bundle_[u]; x != no_vertex; x = next_in_bundle_[x]) heap_.push(x, *label_[x]);
  while (!heap_.empty() && !bundles_.is_sampled(heap_.least())) extract();]]
  CAUGHT_BY bundle.ledger.heap)
mutant(step-2-uncharged ${file} [[const Charge<W, bundle_lines::step_2> charge;]] "" CAUGHT_BY bundle.ledger.sum)
mutant(sums-made-four-times model/weight.hpp [[return a + b;]] [[return a + b, a + b, a + b, a + b;]]
  CAUGHT_BY bundle.ledger.step-1 bundle.ledger.step-2 bundle.ledger.step-3 bundle.ledger.tree)

set(file solvers/bundle/construction.hpp)
mutant(closed-balls ${file} [[!(lists[stop - 1].weight < bundles.radius[vertex])]] [[false]]
  AT "Section 3.1" CAUGHT_BY bundle.construction bundle.follows-spec)
mutant(balls-of-one ${file} [[i < stop; ++i]] [[i < std::min(stop, begin + 1); ++i]]
  AT "Section 3.1" CAUGHT_BY bundle.construction bundle.lemma-6 bundle.follows-spec)
mutant(searches-never-decrease ${file} [[heap_.decrease(vertex, distance);]] ""
  AT "Section 3.1" CAUGHT_BY bundle.construction bundle.lemma-5 bundle.follows-spec)
mutant(searches-rescan-all-lists ${file} [[if (count == limit) return true;]]
  [[if (count == limit) return true;
    for (const Arc<W>& earlier : extracted) std::ignore = earlier.weight < extracted.back().weight;]]
  CAUGHT_BY bundle.ledger.searches)
mutant(fresh-array-for-each-search ${file} [[members[vertex] = search.run(]]
  [[std::ignore = large_vector(n, no_vertex);
      members[vertex] = search.run(]]
  CAUGHT_BY bundle.ledger.sum)

# bundle.follows-spec cannot catch the rest. They change only which R is chosen, or which graph is
# searched, and the specification takes any.
mutant(searches-one-too-long ${file} [[count == limit]] [[count == limit + 1]] SUBJECT bundle-improved CAUGHT_BY bundle.algorithm-2 bundle.ledger.sizes)
mutant(half-the-sample solvers/bundle/sample.hpp [[random.uniform() * k]] [[random.uniform() * 2 * k]]
  ALSO properties/bundle/experiments.cpp CAUGHT_BY bundle.search-size)

set(file solvers/bundle/transform.hpp)
list(APPEND mutant_sources properties/bundle/transform.cpp)
mutant(half-a-cycle ${file} [[size > 2 ? size : size - 1]] [[size / 2]]
  AT "the transform" CAUGHT_BY bundle.transform)
mutant(nodes-overfull ${file} [[most - 2;]] [[most - 1;]] SUBJECT bundle-dense CAUGHT_BY bundle.section-5)
