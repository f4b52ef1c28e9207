// The parent arrays and thresholds that Section III is tried on: right trees, near misses, and
// arrays that are no trees.
#pragma once

#include <pathproof/generators/case.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

namespace pathproof::detail::fb_claims {

// A case may spell out M and the tree in its choices: each parent plus one, or 0 for none.
inline constexpr std::size_t threshold_choice = 2;
inline constexpr std::size_t first_parent_choice = 4;

[[nodiscard]] std::vector<Vertex> listed_parents(const Case& input);

// The case's own, if it lists them; or else the true tree, changed as its choices say.
[[nodiscard]] std::vector<Vertex> trial_parents(const Case& input, const EdgeList<Exact>& all,
                                                const LeastTupleTree<Exact>& truth);
[[nodiscard]] Exact trial_threshold(const Case& input, const EdgeList<Exact>& all,
                                    const Distances<Exact>& labels);

// The user's graph, with choices for each kind of change.
[[nodiscard]] std::vector<Case> with_each_change(const Case& input);

// "the tree {0>1 1>2}"
[[nodiscard]] std::string parents_text(const std::vector<Vertex>& parent);

}  // namespace pathproof::detail::fb_claims
