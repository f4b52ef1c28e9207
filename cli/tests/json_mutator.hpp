// libFuzzer's own changes to bytes seldom leave valid JSON, so most of ours change a value.
#pragma once

#include <pathproof/model/random.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace pathproof::detail {

inline nlohmann::ordered_json& some_part(nlohmann::ordered_json& whole, Random& random) {
  if (!whole.is_structured() || whole.empty()) return whole;
  auto& part = *std::next(whole.begin(), static_cast<std::ptrdiff_t>(random.below(whole.size())));
  return random.one_in(4) ? part : some_part(part, random);
}

inline void change_a_part(nlohmann::ordered_json& document, Random& random) {
  static const auto odd = nlohmann::ordered_json::parse(
      R"([null, true, -1, 0, 1, 2, 0.5, 1e300, 4294967295, 4294967296, 18446744073709551615, "",
          "0", "1/3", "1e9999", [], {}, [0], [[0, 0, "1"]], [["pull", 1]], {"R": [0]}])");
  static constexpr const char* optional_keys[] = {"steps",   "parameters", "target", "marked",
                                                  "choices", "sample",     "shard",  "witness",
                                                  "failure", "timeout",    "memory", "erratum"};
  auto value = random.one_in(3) ? some_part(document, random) : odd[random.below(odd.size())];
  auto& part = random.one_in(8) ? document : some_part(document, random);
  if (part.is_object() && random.one_in(2)) {
    part[random.pick(optional_keys)] = std::move(value);
  } else if (part.is_structured() && !part.empty() && random.one_in(2)) {
    part.erase(std::next(part.begin(), static_cast<std::ptrdiff_t>(random.below(part.size()))));
  } else {
    part = std::move(value);
  }
}

inline std::size_t mutate_json(std::uint8_t* data, std::size_t size, std::size_t most,
                               Random random) {
  auto document = nlohmann::ordered_json::parse(data, data + size, nullptr, false);
  if (!document.is_object() || random.one_in(3)) return LLVMFuzzerMutate(data, size, most);
  change_a_part(document, random);
  const std::string text = document.dump();
  if (text.size() > most) return LLVMFuzzerMutate(data, size, most);
  std::ranges::copy(text, data);
  return text.size();
}

}  // namespace pathproof::detail
