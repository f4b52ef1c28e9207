#include <pathproof/audit/results/result.hpp>

#include <array>

namespace pathproof::detail {

std::string_view verdict_name(Verdict verdict) {
  static constexpr std::array<std::string_view, 7> names{
      "proved", "proved-bounded", "held", "consistent", "refuted", "inconclusive", "not-checkable"};
  return names.at(static_cast<std::size_t>(verdict));
}

}  // namespace pathproof::detail
