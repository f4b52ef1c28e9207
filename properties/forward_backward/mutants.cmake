# Mutants of Spira's and the forward-backward algorithm, and of the verifiers.
# cmake/mutants.cmake explains the form.

set(mutant_subject forward-backward)
set(mutant_sources solvers/forward_backward/by_name.cpp)

mutant(spira-stops-scanning solvers/forward_backward/spira.hpp [[forward(u);]] [[if (!paths.distance[v]) forward(u);]]
  SUBJECT spira CAUGHT_BY fb.spira-edges-corrected sssp.distances)

set(file solvers/forward_backward/search.hpp)
set(sum [[add(add(weight, distance), distance)]])
mutant(strict-out-pertinence ${file} "!(*twice_median_ < ${sum})" "${sum} < *twice_median_"
  AT "forward(u)" CAUGHT_BY fb.follows-spec fb.lemma-IV.3 SAMPLE)
mutant(distance-not-doubled ${file} "${sum}" [[add(weight, distance)]]
  AT "forward(u)" CAUGHT_BY fb.follows-spec fb.lemma-IV.9)
set(due [[add(q_.least_key(), *twice_median_)]])
mutant(weak-in-pertinence ${file} "${due} < add(least, least)" "!(add(least, least) < ${due})"
  AT "the inner loop" CAUGHT_BY fb.follows-spec fb.lemma-IV.7 fb.extracted-corrected)
mutant(requests-come-late ${file} [[< add(least, least)]] [[< least]]
  AT "the inner loop" CAUGHT_BY fb.follows-spec fb.lemma-IV.5 fb.lemma-IV.2)
mutant(empty-p-stops-q ${file} [[if (p_.empty()) return true;]] [[if (p_.empty()) return false;]]
  AT "the inner loop" CAUGHT_BY fb.follows-spec fb.lemma-IV.4)
mutant(no-urgent-requests ${file} [[is_settled(u) && !state.active]] [[false]]
  AT "request(u, v)" CAUGHT_BY fb.follows-spec fb.lemma-IV.3 fb.lemma-IV.4 fb.theorem-IV.6)
mutant(every-request-urgent ${file} [[is_settled(u) && !state.active]] [[is_settled(u)]]
  AT "request(u, v)" CAUGHT_BY fb.follows-spec fb.queue-sizes)
mutant(median-one-early ${file} [[n - n / 2]] [[n / 2]]
  AT "the median" CAUGHT_BY fb.follows-spec fb.first-stage fb.lemma-IV.9)
mutant(one-backward-scan ${file} [[backward(v);]] ""
  AT "the inner loop" CAUGHT_BY fb.follows-spec fb.lemma-IV.5 fb.lemma-IV.9)
mutant(keys-without-distance ${file} [[add(*paths_.distance[u], arc->weight)]] [[arc->weight]]
  AT "forward(u)" CAUGHT_BY fb.follows-spec fb.lemma-IV.1)
mutant(no-median-cut ${file} [[if (++settled == n - n / 2)]] [[if (++settled == 0)]]
  AT "the median" CAUGHT_BY fb.follows-spec fb.ledger.scans)
# These keep every step of the specification, and change only what it costs.
mutant(forward-uncharged ${file} [[const Charge<W, fb_lines::forward> charge;]] "" CAUGHT_BY fb.ledger.sum)
mutant(out-test-made-twice ${file} [[&& is_out_pertinent(u, arc->weight)]]
  [[&& is_out_pertinent(u, arc->weight) && is_out_pertinent(u, arc->weight)]] CAUGHT_BY fb.ledger.forward)
mutant(heap-rescanned solvers/queues/dary_heap.hpp [[position_[least.vertex] = absent;]]
  [[position_[least.vertex] = absent; for (const Entry& other : entries_) std::ignore = other.key < least.key;]]
  CAUGHT_BY fb.ledger.queues)
mutant(line-8-tested-thrice ${file} [[&& least_in_q_is_due()]]
  [[&& least_in_q_is_due() && least_in_q_is_due() && least_in_q_is_due()]] CAUGHT_BY fb.ledger.backward)

set(mutant_subject forward-backward-buckets)
mutant(late-keys-go-last solvers/queues/bucket_queue.hpp [[low_index(place) : 0]] [[low_index(place) : low_.size() - 1]]
  ALSO properties/forward_backward/bucket_queue.cpp
  AT "the queues" CAUGHT_BY fb.theorem-VI.1)
mutant(pairs-left-unsorted solvers/forward_backward/all_pairs.hpp [[size > 1]] [[size > 2]] CAUGHT_BY fb.all-pairs)

set(mutant_subject verifiers)
set(mutant_sources properties/forward_backward/verifier_suite.cpp)
set(test [[add(weight, *twice_) < add(*head, *head)]])
mutant(backward-scan-half-as-far oracles/pertinence.hpp "${test}" [[add(add(weight, weight), *twice_) < add(*head, *head)]]
  CAUGHT_BY fb.verifiers fb.lemma-III.4 fb.remark-III.6)
mutant(pertinent-both-ways oracles/pertinence.hpp "${test}" [[!(add(*head, *head) < add(weight, *twice_))]] CAUGHT_BY fb.remark-III.3)
mutant(cycles-pass-as-trees oracles/verifiers.hpp [[find_cycle_of_parents(parent)]] [[std::optional<Vertex>{}]] CAUGHT_BY fb.tree-check)
