// The words in which a lemma is checked. Each helper tests a conclusion, and if it fails, words the
// failure and marks the vertices. Nothing is worded until a witness needs it.
//
//   Check check(lemma, findings, [&] { return "after pass " + std::to_string(pass); });
//   check.exercised_if(U.size() > 1);
//   check.each("U", U, "is complete", is_complete);
#pragma once

#include <pathproof/audit/findings.hpp>

#include <functional>
#include <ranges>

namespace pathproof {

class Check {
 public:
  using Where = std::function<std::string()>;
  using About = std::function<std::string(Vertex)>;

  // `where` says where the run is. `about`, if given, adds a line on the offending vertex.
  Check(const Claim& claim, Findings& findings, Where where, About about = {})
      : claim_(claim), findings_(findings), where_(std::move(where)), about_(std::move(about)) {}

  // A claim that is never exercised is inconclusive.
  void exercised_if(bool premises_met) { findings_.exercise(claim_, premises_met); }

  // Each of these returns whether the conclusion holds. `contradiction` returns a std::string.
  template <class Contradiction>
  bool that(bool holds, const Contradiction& contradiction, Vertex offender = no_vertex) {
    return findings_.require(claim_, holds, [&] { return explain(contradiction(), offender); });
  }

  // each("U", U, "is complete", is_complete)
  template <class Vertices, class Holds>
  bool each(std::string_view name, Vertices&& vertices, std::string_view property,
            const Holds& holds) {
    for (const Vertex vertex : std::forward<Vertices>(vertices)) {
      if (holds(vertex)) continue;
      return that(false, [&] { return exception_text(name, property, vertex); }, vertex);
    }
    return true;
  }

  // Order and repeats do not count. O(size log size).
  template <class A, class B>
  bool same_set(std::string_view a_name, A&& a, std::string_view b_name, B&& b) {
    return same_members(a_name, listed(std::forward<A>(a)), b_name, listed(std::forward<B>(b)));
  }

  // at_most("|W|", W.size(), "k|S|", k * S.size())
  bool at_most(std::string_view name, std::uint64_t value, std::string_view limit_name,
               std::uint64_t limit) {
    return that(value <= limit, [&] { return excess_text(name, value, limit_name, limit); });
  }

 private:
  template <class Vertices>
  static std::vector<Vertex> listed(Vertices&& vertices) {
    std::vector<Vertex> list;
    if constexpr (std::ranges::sized_range<Vertices>) list.reserve(std::ranges::size(vertices));
    std::ranges::copy(std::forward<Vertices>(vertices), std::back_inserter(list));
    return list;
  }

  bool same_members(std::string_view a_name, std::vector<Vertex> a, std::string_view b_name,
                    std::vector<Vertex> b);
  [[nodiscard]] Explanation explain(std::string contradiction, Vertex offender) const;
  static std::string exception_text(std::string_view name, std::string_view property,
                                    Vertex vertex);
  static std::string excess_text(std::string_view name, std::uint64_t value,
                                 std::string_view limit_name, std::uint64_t limit);

  const Claim& claim_;
  Findings& findings_;
  Where where_;
  About about_;
};

}  // namespace pathproof
