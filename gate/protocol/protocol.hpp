// The text that goes to a program, and the words that come back.
#pragma once

#include <pathproof/gate/protocol/contract.hpp>
#include <pathproof/model/text/text.hpp>

#include <functional>

namespace pathproof::detail {

// Hands the text to `write` in pieces, so that a large graph's is never held whole.
void write_input(Protocol protocol, const Case& input,
                 const std::function<void(std::string_view)>& write);
[[nodiscard]] std::string input_text(Protocol protocol, const Case& input);
[[nodiscard]] std::string input_text(Protocol protocol, std::span<const Case> batch);

// One right answer.
[[nodiscard]] std::string answer_text(const Contract& contract, const Case& input);

// `inf`, `infinity` in any case, or -1.
[[nodiscard]] bool means_unreachable(std::string_view word);

// How many numbers an answer has, unless it is a path.
[[nodiscard]] std::size_t answer_length(const Contract& contract, const Case& input);

// Finds the end of one answer in the growing output of a program that stays alive.
class AnswerEnd {
 public:
  AnswerEnd(const Contract& contract, const Case& input);
  // `output` extends that of the last call.
  bool operator()(std::string_view output);

 private:
  bool path_;
  std::size_t wanted_;
  std::size_t words_ = 0;
  std::size_t scanned_ = 0;
};

}  // namespace pathproof::detail
