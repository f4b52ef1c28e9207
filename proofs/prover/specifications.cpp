#include <pathproof/audit/runner/specification_header.hpp>
#include <pathproof/proofs/prover/specifications.hpp>

#include <fmt/core.h>
#include <z3.h>

#include <algorithm>
#include <array>
#include <future>
#include <memory>
#include <sstream>
#include <stdexcept>

namespace pathproof::detail {
namespace {

// Why a file proves nothing.
struct Unproved : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// A file echoes "NAME, expect ANSWER: sentence" before each query.
struct QueryKind {
  std::string_view name;
  std::string_view answer;
  std::string_view heading;

  [[nodiscard]] std::string prefix() const { return fmt::format("{}, expect {}: ", name, answer); }
};

constexpr std::array query_kinds{QueryKind{"proof", "unsat", "Proved"},
                                 QueryKind{"example", "sat", "Guard, an example"},
                                 QueryKind{"weakening", "sat", "Guard, a counter-model"}};

std::vector<std::string> lines_of(std::string_view text) {
  std::vector<std::string> lines;
  std::istringstream stream{std::string(text)};
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

// What a proof rests on. A file must say so even where that is nothing.
std::vector<std::string> assumptions(std::string_view text) {
  std::vector<std::string> sentences;
  for (const auto& [key, heading] :
       {std::pair{"axiom", "Axiom"}, std::pair{"induction", "Induction left outside Z3"}}) {
    const auto values = header_values(text, key);
    if (values.empty()) throw Unproved(fmt::format("the header has no '; {}:' line", key));
    for (const auto& value : values) sentences.push_back(fmt::format("{}: {}", heading, value));
  }
  return sentences;
}

// What `z3 FILE` would print.
std::string run_z3(const std::string& text, std::chrono::milliseconds time_limit) {
  const std::unique_ptr<std::remove_pointer_t<Z3_context>, decltype(&Z3_del_context)> context(
      Z3_mk_context(nullptr), Z3_del_context);
  if (!context) throw Unproved("Z3 could not start");
  // The default handler ends the process. Errors are part of the output.
  Z3_set_error_handler(context.get(), nullptr);
  auto output = std::async(std::launch::async, [&] {
    return std::string(Z3_eval_smtlib2_string(context.get(), text.c_str()));
  });
  if (output.wait_for(time_limit) == std::future_status::ready) return output.get();

  // A script's :timeout option would apply to every context in the process, hence the interrupts.
  // One may end only the current query.
  while (output.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) {
    Z3_interrupt(context.get());
  }
  throw Unproved(fmt::format("Z3 did not finish in {} ms", time_limit.count()));
}

// A sentence for each query. The output must be announcements and their answers, and nothing else.
std::vector<std::string> confirmed_queries(std::string_view output) {
  const auto lines = lines_of(output);
  for (const std::string& line : lines) {
    if (line.starts_with("(error")) throw Unproved("Z3 reported " + line);
  }
  std::vector<std::string> sentences;
  for (std::size_t at = 0; at < lines.size(); at += 2) {
    const auto* kind = std::ranges::find_if(
        query_kinds, [&](const QueryKind& each) { return lines[at].starts_with(each.prefix()); });
    if (kind == query_kinds.end()) {
      throw Unproved(fmt::format("Z3 printed '{}', which no query announced", lines[at]));
    }
    const std::string answer = at + 1 < lines.size() ? lines[at + 1] : "nothing";
    if (answer != kind->answer) {
      throw Unproved(fmt::format("Z3 answered {} to '{}'", answer, lines[at]));
    }
    sentences.push_back(
        fmt::format("{}: {}", kind->heading, lines[at].substr(kind->prefix().size())));
  }
  for (const QueryKind& kind : query_kinds) {
    const auto is_of_kind = [&](const std::string& line) {
      return line.starts_with(kind.prefix());
    };
    if (std::ranges::none_of(lines, is_of_kind)) {
      throw Unproved(fmt::format("the file has no {}", kind.name));
    }
  }
  return sentences;
}

}  // namespace

Result blank_result(const Specification& specification) {
  return {header_values(specification.text, "claim").at(0),
          header_values(specification.text, "subject").at(0)};
}

Result prove_specification(const Specification& specification,
                           std::chrono::milliseconds time_limit) {
  Result result = blank_result(specification);
  const auto statements = header_values(specification.text, "statement");
  if (!statements.empty()) result.statement = statements.front();
  try {
    result.evidence = assumptions(specification.text);
    const auto queries = confirmed_queries(run_z3(specification.text, time_limit));
    result.evidence.insert(result.evidence.end(), queries.begin(), queries.end());
    result.verdict = Verdict::proved;
    result.expected = true;
  } catch (const Unproved& cause) {
    result.error = fmt::format("{}: {}", specification.file, cause.what());
  }
  return result;
}

}  // namespace pathproof::detail
