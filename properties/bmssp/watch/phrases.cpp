#include <pathproof/properties/bmssp/watch/phrases.hpp>

#include <fmt/format.h>

namespace pathproof::detail::bmssp_claims {

Lemma::Lemma(const Claim& claim, Findings& findings, const TruthTeller& teller, Where where)
    : Check(claim, findings, std::move(where),
            [this, &teller](Vertex vertex) { return teller.truth_text(vertex, above_); }) {}

bool Lemma::at_least(std::string_view name, std::uint64_t value, std::string_view limit_name,
                     std::uint64_t limit) {
  return that(value >= limit, [&] {
    return fmt::format("{} = {}, which is below {} = {}", name, value, limit_name, limit);
  });
}

bool Lemma::lists(std::string_view name, std::span<const Vertex> list, std::string_view set_name,
                  std::vector<Vertex> set) {
  std::ranges::sort(set);
  set.erase(std::ranges::unique(set).begin(), set.end());
  if (std::ranges::equal(list, set)) return true;
  return same_set(name, list, set_name, set) && that(list.size() == set.size(), [&] {
           return fmt::format("{} has a vertex twice", name);
         });
}

bool Lemma::disjoint(std::string_view name, std::span<const Vertex> list, std::string_view set_name,
                     const VertexSet& set) {
  const auto shared = std::ranges::find_if(list, [&](Vertex v) { return set.contains(v); });
  if (shared == list.end()) return true;
  const auto contradiction = [&] {
    return fmt::format("vertex {} is in {}, and also in {}", *shared, name, set_name);
  };
  return that(false, contradiction, *shared);
}

bool Lemma::no_vertex(std::optional<Vertex> found, std::string_view fault, const Limit& bound) {
  if (!found) return true;
  above_ = &bound;
  that(false, [&] { return fmt::format("vertex {} {}", *found, fault); }, *found);
  above_ = nullptr;
  return false;
}

}  // namespace pathproof::detail::bmssp_claims
