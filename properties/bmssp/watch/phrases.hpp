// The phrases in which the lemmas of BMSSP and of its successor are checked.
#pragma once

#include <pathproof/audit/check.hpp>
#include <pathproof/model/vertex_set.hpp>
#include <pathproof/properties/bmssp/watch/true_tree.hpp>

namespace pathproof::detail::bmssp_claims {

class TruthTeller {
 public:
  virtual ~TruthTeller() = default;
  // "its true distance is 4 (0 -> 1 -> 3)", and if there is a bound above, ", which is below 7".
  [[nodiscard]] virtual std::string truth_text(Vertex vertex, const Limit* above) const = 0;
};

// A Check with a few more phrases.
class Lemma : public Check {
 public:
  Lemma(const Claim& claim, Findings& findings, const TruthTeller& teller, Where where);
  Lemma(const Lemma&) = delete;

  bool holds(bool conclusion, std::string_view contradiction) {
    return that(conclusion, [&] { return std::string(contradiction); });
  }
  bool at_least(std::string_view name, std::uint64_t value, std::string_view limit_name,
                std::uint64_t limit);
  // The list has each member of the set once, and no more.
  bool lists(std::string_view name, std::span<const Vertex> list, std::string_view set_name,
             std::vector<Vertex> set);
  bool disjoint(std::string_view name, std::span<const Vertex> list, std::string_view set_name,
                const VertexSet& set);
  // Fails if a vertex was found. It has the fault, and its true distance is below the bound.
  bool no_vertex(std::optional<Vertex> found, std::string_view fault, const Limit& bound);

 private:
  const Limit* above_ = nullptr;
};

}  // namespace pathproof::detail::bmssp_claims
