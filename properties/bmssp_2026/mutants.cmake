# Mutants of BMSSP's successor. cmake/mutants.cmake explains the form.

set(mutant_subject bmssp-2026)
set(mutant_sources solvers/bmssp_2026/by_name.cpp)

# As mutant(), but each name and claim gets this paper's prefix.
function(successor_mutant name file old new)
  cmake_parse_arguments(PARSE_ARGV 4 own "" "" CAUGHT_BY)
  list(TRANSFORM own_CAUGHT_BY PREPEND bmssp-2026.)
  mutant(2026-${name} ${file} "${old}" "${new}" ${own_UNPARSED_ARGUMENTS} CAUGHT_BY ${own_CAUGHT_BY})
endfunction()

successor_mutant(cycle-left-open solvers/bmssp_2026/transform.hpp [[if (length > 1)]] [[if (i + 1 < length)]]
  ALSO properties/bmssp_2026/transform.cpp CAUGHT_BY transform)
successor_mutant(ties-ignore-hops solvers/bmssp/estimates.hpp [[entry.vertices + 1]] [[entry.vertices]]
  AT "Algorithm 1:8" CAUGHT_BY section-2.3.order section-2.3.tree)
successor_mutant(two-way-comparisons solvers/bmssp/label.hpp [[detail::compare(a.length, b.length,]]
  [[detail::compare(b.length < a.length, a.length < b.length,]]
  CAUGHT_BY ledger.relax ledger.unfinished)

successor_mutant(t-too-large solvers/bmssp_2026/sizes.hpp [[++t;
  return t;]] [[++t;
  return t + 1;]] CAUGHT_BY ledger.sizes)

set(file solvers/bmssp_2026/labels.hpp)
successor_mutant(strict-relaxation ${file} [[offer <= (*this)]] [[offer < (*this)]]
  AT "Algorithm 1:2" CAUGHT_BY follows-spec section-2.3.order base-case lemma-3.7 section-3.4.item-1)
successor_mutant(labels-rise ${file} [[(!this->has(arc.to) ||]] [[(scan == Scan::search || !this->has(arc.to) ||]]
  AT "Algorithm 1:2" CAUGHT_BY section-2.3.labels)
successor_mutant(searches-ignore-the-bound ${file} [[below(offer, bound) &&]]
  [[(scan == Scan::search || below(offer, bound)) &&]] AT "Algorithm 2:8" CAUGHT_BY follows-spec remark-3.3 lemma-3.2)

set(file solvers/bmssp_2026/find_pivots.hpp)
successor_mutant(search-ends-early ${file} [[forest_.search().size() < k_]] [[forest_.search().size() + 1 < k_]]
  AT "Algorithm 2:5" CAUGHT_BY follows-spec lemma-3.2)
successor_mutant(old-edge-kept ${file} [[forest_.relink({arc.to, u});]] "" AT "Algorithm 2:14" CAUGHT_BY remark-3.3 lemma-A.1)
successor_mutant(every-search-a-tree ${file} [[forest_.search().size() >= k_;]] [[true;]]
  AT "Algorithm 2:17" CAUGHT_BY remark-3.3.count lemma-A.1 section-3.4.item-4)
successor_mutant(q-never-cleared ${file} [[dry_.clear();]] "" CAUGHT_BY remark-3.3 lemma-3.9.searches)
successor_mutant(heap-compares-all ${file} [[count_queue_operations<W>();
    heap_.push(]] [[for (const Link& link : forest_.search()) std::ignore = labels_[link.vertex] < label;
    heap_.push(]] CAUGHT_BY ledger.find-pivots)
successor_mutant(trees-left-whole solvers/bmssp_2026/forest.hpp [[open_.size() - start + 1 < size]] [[true]]
  AT "Algorithm 2:20" CAUGHT_BY lemma-A.1)

set(file solvers/bmssp_2026/base_case.hpp)
successor_mutant(base-case-one-short ${file} [[complete.size() <= quota_]] [[complete.size() < quota_]]
  AT "Algorithm 4:3" CAUGHT_BY follows-spec base-case lemma-3.8.sizes)
successor_mutant(base-case-scans-u ${file} [[complete.insert(u);]]
  [[complete.insert(u);
      for (const Vertex v : complete.members()) std::ignore = labels_[v] < labels_[u];]]
  CAUGHT_BY ledger.base-case)

set(file solvers/bmssp_2026/recursion.hpp)
successor_mutant(early-base-bound ${file} [[repairs.base_bound, observer]] [[false, observer]]
  AT "Algorithm 4:4" CAUGHT_BY follows-spec lemma-3.7 lemma-3.1 lemma-3.7.proposition-2)
successor_mutant(stale-keys-kept ${file} [[if (!repairs_.stale_keys) return;]] [[return;]]
  SAMPLE AT "Algorithm 3:15" CAUGHT_BY follows-spec observation-3.5 lemma-3.8.disjoint section-3.4.item-5 section-3.4.item-6)
successor_mutant(low-bound-on-success ${file} [[repairs_.empty_queue && here.queue.empty()]] [[false]]
  AT "Algorithm 3:30" CAUGHT_BY follows-spec lemma-3.8.sizes lemma-3.1)
successor_mutant(no-merge ${file} [[here.queue.merge(lower);]] [[std::ignore = lower;]]
  AT "Algorithm 3:15" CAUGHT_BY follows-spec lemma-3.7.proposition-1 lemma-3.4.behaviour)
successor_mutant(sets-not-gathered ${file} [[v != x && below(labels_[v], separator)]] [[false]]
  AT "Algorithm 3:13" CAUGHT_BY follows-spec lemma-3.7.proposition-2)
successor_mutant(whole-set-gathered ${file} [[v != x && below(labels_[v], separator)]] [[true]]
  AT "Algorithm 3:13" CAUGHT_BY follows-spec lemma-3.6 lemma-3.1)
successor_mutant(no-new-pivots ${file} [[select_pivots(here, [](const Label& /*pivot*/) {});]] ""
  AT "Algorithm 3:28" CAUGHT_BY follows-spec lemma-3.7.proposition-3)
successor_mutant(pivot-never-overtaken ${file} [[pivot != no_vertex && *label]] [[false && *label]]
  CAUGHT_BY follows-spec)
successor_mutant(sources-not-put-back ${file} [[!below(label, progress) && below(label, bound)]] [[false]]
  AT "Algorithm 3:33" CAUGHT_BY follows-spec lemma-3.7)
successor_mutant(w-dropped ${file} [[of(here.reached.members())]] [[of({})]]
  AT "Algorithm 3:34" CAUGHT_BY follows-spec lemma-3.7 lemma-3.7.premises)
successor_mutant(quota-too-large ${file} [[> sizes_.quota(level)]] [[> 4 * sizes_.quota(level)]]
  AT "Algorithm 3:9" CAUGHT_BY follows-spec section-3.4.item-3 lemma-3.8.sizes)
successor_mutant(blocks-too-large ${file} [[sizes_.block_size(level)]] [[sizes_.block_size(level + 2)]]
  AT "Algorithm 3:3" CAUGHT_BY section-3.4.item-2 ledger.sizes)
successor_mutant(pivot-by-all-pairs ${file} [[if (below(labels_[v], least))]]
  [[here.sets.for_each_member(j, [&](Vertex u) { std::ignore = labels_[u] < labels_[v]; });
        if (below(labels_[v], least))]] CAUGHT_BY ledger.pivots)
successor_mutant(calls-cost-n ${file} [[observer_.on_call(level, bound, sources);]]
  [[observer_.on_call(level, bound, sources);
    for (Vertex v = 0; v < 8 * graph_.vertex_count(); ++v) std::ignore = labels_[v / 8] < labels_[0];]]
  CAUGHT_BY ledger.sum lemma-3.9 theorem-1.1)

set(file solvers/bmssp_2026/block_tree.hpp)
list(APPEND mutant_sources properties/bmssp_2026/block_tree.cpp)
successor_mutant(merge-keeps-both ${file} [[for (const Label& pair : block) erase(pair.vertex);]] ""
  AT "Algorithm 3:15" CAUGHT_BY lemma-3.4.behaviour)
successor_mutant(blocks-never-join ${file} [[size() < least_ && blocks_]] [[size() < 1 && blocks_]]
  CAUGHT_BY lemma-3.4.blocks)
successor_mutant(merge-by-inserts ${file} [[scratch_.append(block);]]
  [[for (const Label& pair : block) std::ignore = blocks_.tree().lower_bound(pair);
      scratch_.append(block);]] CAUGHT_BY ledger.merge)
successor_mutant(selection-by-sorting ${file} [[select_nth(pairs, rank,]]
  [[for (Label& pair : pairs) std::swap(pair, *std::min_element(&pair, pairs.data() + pairs.size()));
    if (false) select_nth(pairs, rank,]] CAUGHT_BY ledger.pull ledger.splits lemma-3.4.cost)
successor_mutant(tree-never-rotates solvers/queues/avl_tree.hpp [[std::abs(lean) > 1]] [[false]]
  CAUGHT_BY ledger.inserts)
