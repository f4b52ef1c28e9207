# Mutants of BMSSP. cmake/mutants.cmake explains the form.

set(mutant_subject bmssp)
set(mutant_sources solvers/bmssp/by_name.cpp)

set(file solvers/bmssp/transform.hpp)
mutant(cycle-left-open ${file} [[if (length > 1)]] [[if (i < length)]]
  ALSO properties/bmssp/transform.cpp
  AT "the transform" CAUGHT_BY bmssp.transform)
mutant(parallel-edges-share-a-node ${file} [[std::exchange(open_node[tail], no_vertex)]] "open_node[tail]"
  ALSO properties/bmssp/transform.cpp CAUGHT_BY bmssp.transform)

set(file solvers/bmssp/estimates.hpp)
mutant(strict-relaxation ${file} [[candidate <= (*this)]] [[candidate < (*this)]]
  AT "Algorithm 1:7" "Algorithm 2:8" "Algorithm 3:15" CAUGHT_BY bmssp.follows-spec bmssp.assumption-2.1.order bmssp.lemma-3.2.cover bmssp.base-case)
mutant(ties-ignore-hops ${file} [[entry.vertices + 1]] [[entry.vertices]]
  AT "Assumption 2.1" CAUGHT_BY bmssp.follows-spec bmssp.assumption-2.1.order bmssp.assumption-2.1.tree)
mutant(too-few-levels solvers/bmssp/sizes.hpp [[ + t - 1) / t]] [[) / t]]
  AT "the first call" CAUGHT_BY bmssp.follows-spec bmssp.recursion-tree sssp.distances)

set(file solvers/bmssp/find_pivots.hpp)
mutant(labels-rise ${file} [[if (!estimates_.admits(candidate, BmsspLine::find_pivots_7)) return;]] ""
  AT "Algorithm 1:7" CAUGHT_BY bmssp.follows-spec bmssp.sound-labels bmssp.assumption-2.1.tree)
mutant(pivots-one-step-short ${file} [[step <= k_]] [[step + 1 < k_]]
  AT "Algorithm 1:4" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.2.cover)
mutant(pivots-scan-once ${file} [[next_layer_.insert(arc.to);]]
  [[if (!reached_.contains(arc.to)) next_layer_.insert(arc.to);]]
  AT "Algorithm 1:10" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.2.cover)
mutant(every-root-a-pivot ${file} [[return counted_.size() >= k_;]] [[return true;]]
  AT "Algorithm 1:16" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.2.sizes bmssp.recursion-tree)
mutant(every-source-a-pivot ${file} [[!children_.contains(source) && has_large_tree(source)]] [[true]]
  AT "Algorithm 1:16" CAUGHT_BY bmssp.ledger.pivots bmssp.ledger.sizes bmssp.follows-spec)
mutant(pivots-ignore-the-bound ${file} [[below(candidate, bound)]] [[true]]
  AT "Algorithm 1:9" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.2.sizes)
mutant(no-early-exit ${file} [[reached_.size() > k_ * sources.size()]] [[false]]
  AT "Algorithm 1:12" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.9.proof-step bmssp.lemma-3.2.sizes)

set(file solvers/bmssp/base_case.hpp)
mutant(base-case-one-too-many ${file} [[complete.size() == k_]] [[complete.size() == k_ + 1]]
  AT "Algorithm 2:4" CAUGHT_BY bmssp.follows-spec bmssp.base-case)
mutant(base-case-ignores-the-bound ${file} [[!below(candidate, bound)]] [[false]]
  AT "Algorithm 2:8" CAUGHT_BY bmssp.follows-spec bmssp.base-case bmssp.lemma-3.7)

set(file solvers/bmssp/recursion.hpp)
mutant(stale-keys-kept ${file} [[if (repaired_) delete_completed(here);]] ""
  AT "Algorithm 3:12" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.10 bmssp.lemma-3.7.b bmssp.remark-3.8 bmssp.insert-once bmssp.recursion-tree
            bmssp.remark-3.5 bmssp.ledger.sizes SAMPLE)
mutant(low-bound-on-success ${file} [[(repaired_ && here.queue.empty())]] [[false]]
  AT "Algorithm 3:22" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.9.lower bmssp.lemma-3.1)
mutant(unfinished-not-requeued ${file} [[!below(label, progress) && below(label, separator)]] [[false]]
  AT "Algorithm 3:21" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.7.b bmssp.lemma-3.7)
mutant(k-dropped ${file} [[if (!below(candidate, progress))]] [[if (false)]]
  AT "Algorithm 3:19" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.7 sssp.distances)
mutant(k-never-cleared ${file} [[here.batch.clear();]] ""
  AT "Algorithm 3:13" CAUGHT_BY bmssp.follows-spec bmssp.remark-3.5 bmssp.lemma-3.3.behaviour)
mutant(quota-too-large ${file} [[k_ * level_width(level, t_)]] [[5 * k_ * level_width(level, t_)]]
  AT "Algorithm 3:8" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.9.upper bmssp.recursion-tree)
mutant(quota-without-k ${file} [[k_ * level_width(level, t_)]] [[level_width(level, t_)]]
  AT "Algorithm 3:8" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.9.lower bmssp.lemma-3.11)
mutant(wrong-exponent ${file} [[level_width(level - 1, t_)]] [[level_width(level, t_)]]
  AT "Algorithm 3:5" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.1)
mutant(w-dropped ${file} [[of(here.reached)]] [[of({})]]
  AT "Algorithm 3:22" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.7 bmssp.lemma-3.11)
mutant(last-pivot-as-least ${file} [[if (below(label, least)) least]] [[least]]
  AT "Algorithm 3:7" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.7.a bmssp.lemma-3.10)
mutant(finite-infinity ${file} [[Bound{}, std::array]] [[Label{W(Exact(10000000))}, std::array]]
  AT "the first call" CAUGHT_BY bmssp.follows-spec sssp.distances)
mutant(levels-share-scratch ${file} [[levels_[level - 1];]] [[levels_[level == 5 ? 3 : level - 1];]]
  AT "Algorithm 3:4" "Algorithm 3:5" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.7)
mutant(calls-cost-n ${file} [[observer_.on_call(level, bound, sources);]]
  [[observer_.on_call(level, bound, sources);
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) std::ignore = estimates_[v] < estimates_[0];]]
  CAUGHT_BY bmssp.ledger.sum bmssp.lemma-3.12 bmssp.theorem-1.1)
mutant(fresh-scratch ${file} [[complete.clear();]] [[complete = VertexSet(graph_.vertex_count());]]
  CAUGHT_BY bmssp.ledger.steps)
mutant(stale-keys-always-deleted ${file} [[if (repaired_) delete]] [[delete]]
  SUBJECT bmssp-published CAUGHT_BY bmssp.stale-work)
mutant(two-way-comparisons solvers/bmssp/label.hpp [[detail::compare(a.length, b.length,]]
  [[detail::compare(b.length < a.length, a.length < b.length,]]
  CAUGHT_BY bmssp.ledger.base-case bmssp.ledger.find-pivots bmssp.ledger.relax bmssp.ledger.unfinished)

set(file solvers/bmssp/block_list.hpp)
mutant(pull-returns-b ${file} [[separator = scratch_[block_size_];]] ""
  AT "D (Lemma 3.3)" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.6)
list(APPEND mutant_sources properties/bmssp/block_list.cpp)
# This one is the proof of Lemma 3.3 to the letter.
mutant(pull-stops-at-m ${file} [[collected <= block_size_]] [[collected < block_size_]]
  AT "D (Lemma 3.3)" CAUGHT_BY bmssp.follows-spec bmssp.lemma-3.3.behaviour)
mutant(blocks-split-late ${file} [[> block_size_) split]] [[> block_size_ + 1) split]] CAUGHT_BY bmssp.lemma-3.3.blocks)
mutant(batch-not-partitioned ${file} [[select(pairs, half);]] ""
  AT "D (Lemma 3.3)" CAUGHT_BY bmssp.lemma-3.3.blocks)
mutant(d-as-one-tree ${file} [[> block_size_) split]] [[> 1) split]]
  AT "D (Lemma 3.3)" CAUGHT_BY bmssp.ledger.inserts bmssp.ledger.splits)
mutant(prepend-by-inserts ${file} [[if (make_room_for(pair)) blocks_.append(staging_block, pair);]] [[insert(pair);]]
  AT "D (Lemma 3.3)" CAUGHT_BY bmssp.ledger.prepend)

mutant(tree-never-rotates solvers/queues/avl_tree.hpp [[std::abs(lean) > 1]] [[false]] CAUGHT_BY bmssp.ledger.inserts)
# Two tests for each new node, as an insertion with a hint makes.
mutant(tree-checks-its-place solvers/queues/avl_tree.hpp [[if (successor == first_)]]
  [[if (root_ != end) std::ignore = (key < this->key(root_)) == (this->key(first_) < key);
    if (successor == first_)]] CAUGHT_BY bmssp.ledger.splits)

set(file model/selection.hpp)
mutant(plain-quickselect ${file} [[8 * items.size() > 7 * before]] [[false]]
  CAUGHT_BY bmssp.lemma-3.3.cost bmssp.ledger.splits)
mutant(selection-by-sorting solvers/bmssp/block_list.hpp [[select_nth<Charge<Charged, bmssp_lines::medians>>(]]
  [[std::sort(pairs.begin(), pairs.end()); if (false) select_nth(]]
  AT "D (Lemma 3.3)" CAUGHT_BY bmssp.ledger.splits)
mutant(medians-by-selection-sort ${file} [[select_nth(items.first(groups), groups / 2, compare);]]
  [[for (std::size_t i = 0; i < groups; ++i)
      for (std::size_t j = i + 1; j < groups; ++j)
        if (std::is_lt(compare(items[j], items[i]))) std::swap(items[i], items[j]);]]
  AT "D (Lemma 3.3)" CAUGHT_BY bmssp.ledger.medians)
mutant(pull-sorts-everything solvers/bmssp/block_list.hpp [[collected <= block_size_]] [[true]]
  AT "D (Lemma 3.3)" CAUGHT_BY bmssp.ledger.pull)
