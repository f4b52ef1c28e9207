// Reads a specification file, with its includes, as a list of queries that each stand alone.
// docs/specifications.md describes the format.
#pragma once

#include <pathproof/audit/paper.hpp>

#include <array>
#include <span>

namespace pathproof::detail {

// A file echoes "NAME, expect ANSWER: sentence" before each query.
struct QueryKind {
  std::string_view name;
  std::string_view answer;
  std::string_view heading;
};

inline constexpr std::array query_kinds{QueryKind{"proof", "unsat", "Proved"},
                                        QueryKind{"example", "sat", "Guard, an example"},
                                        QueryKind{"weakening", "sat", "Guard, a counter-model"}};

// One command, as part of its file's text.
struct ScriptCommand {
  const Specification* file;
  std::string_view text;
};

struct Query {
  const QueryKind* kind;
  std::string sentence;
  // "FILE:LINE" of its echo.
  std::string place;
  // The declarations, definitions and assertions in force at its check-sat.
  std::vector<ScriptCommand> premises;
  // Its check-sat, or a check-sat-using that gives Z3 a tactic.
  std::string_view check;

  [[nodiscard]] std::string announcement() const;
  // The premises, each starting a new line.
  [[nodiscard]] std::string script() const;
  // "FILE:LINE" for a line of the script, counted from 1.
  [[nodiscard]] std::string origin_of(std::size_t line) const;
};

// What the file includes, depth first and once each, and then the file. Throws
// std::invalid_argument if one is not `among` these.
[[nodiscard]] std::vector<const Specification*> with_includes(const Specification& file,
                                                              std::span<const Specification> among);

// Throws std::invalid_argument, naming the file, where the text does not keep the format.
[[nodiscard]] std::vector<Query> queries_in(std::span<const Specification* const> files);

// The text of the named file and its includes, for Definitions.
[[nodiscard]] std::string text_with_includes(std::string_view name,
                                             std::span<const Specification> among);

}  // namespace pathproof::detail
