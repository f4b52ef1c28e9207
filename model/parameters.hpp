// Solver settings as the command line and witnesses give them. What is unset takes the paper's
// own value.
#pragma once

#include <pathproof/model/own_parameter.hpp>

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pathproof::detail {

// Far above the papers' values for any graph that can be stored.
inline constexpr std::uint32_t max_k = 1U << 20U;
inline constexpr std::uint32_t max_t = 30;

// A setting as it is printed and stored.
[[nodiscard]] inline std::string_view setting_value(bool on) { return on ? "on" : "off"; }
template <std::integral Number>
[[nodiscard]] Number setting_value(Number number) {
  return number;
}

struct Parameters {
  std::optional<std::uint32_t> k;
  std::optional<std::uint32_t> t;
  std::optional<bool> transform;
  std::optional<std::uint64_t> seed;
  // Bundle Dijkstra's R, in place of a random sample.
  std::optional<std::vector<Vertex>> sample;
  // A paper's own. Any of them may have the name of one above, and then hides it.
  std::vector<OwnParameter> own;
  // `own` has all that the subject declares, so to ask for another is a mistake.
  bool lists_all_own = false;

  // Calls visit(name, field, least, most) for each that `assign` can set. A bool is on or off.
  template <class Self, class Visit>
  static void for_each_setting(Self& self, Visit visit) {
    visit("k", self.k, 1, max_k);
    visit("t", self.t, 1, max_t);
    visit("transform", self.transform, 0, 1);
    visit("seed", self.seed, 0, UINT64_MAX);
  }

  // Applies a setting such as `k=3` or `transform=off`, and returns the name. Throws InputError.
  std::string_view assign(std::string_view setting);
  // The same form, such as "k=2 t=2 transform=off"; empty if nothing is set.
  [[nodiscard]] std::string to_string() const;

  // Makes `own` the list of these, and keeps the values. Throws InputError if one fits none of
  // them.
  void declare(std::span<const OwnParameter> declarations);
  // Replaces the one of that name, or adds it.
  void put(OwnParameter parameter);
  // Null if it is absent, unless that is a mistake.
  [[nodiscard]] const OwnParameter* declared(const OwnParameter& wanted) const;
  // Takes out of each set what is no vertex of a graph of this size.
  void keep_vertices_below(Vertex count);
};

}  // namespace pathproof::detail
