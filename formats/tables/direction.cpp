#include <pathproof/formats/tables/direction.hpp>
#include <pathproof/formats/text/words.hpp>

namespace pathproof::detail {

bool may_state_direction(std::string_view key) {
  return is_one_of(key, {"directed", "undirected", "type", "direction"});
}

std::optional<bool> says_undirected(std::string_view key, std::string_view value) {
  const std::string word = lowered(trimmed(value));
  if (is_one_of(word, {"directed", "undirected"})) return word == "undirected";
  if (!key.ends_with("directed")) return std::nullopt;
  if (is_one_of(word, {"true", "t", "yes", "y", "1", "1.0"})) return key == "undirected";
  if (is_one_of(word, {"false", "f", "no", "n", "0", "0.0"})) return key == "directed";
  return std::nullopt;
}

}  // namespace pathproof::detail
