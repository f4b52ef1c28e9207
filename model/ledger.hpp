// Operations by the line of a paper's analysis that pays for them. model/work.hpp does the
// charging.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace pathproof::detail {

// (log n)^log_n (log log n)^log_log_n
struct Growth {
  double log_n = 0;
  double log_log_n = 0;
};

// Lines are constants, and are told apart by address.
struct LedgerLine {
  std::string_view name;
  // How the paper lets its cost for an edge grow, at the paper's own parameters.
  std::optional<Growth> growth = std::nullopt;
};

class Accounts {
 public:
  struct Entry {
    const LedgerLine* line;
    std::uint64_t operations;
  };

  // A null line stands for operations that no line pays for.
  void add(const LedgerLine* line, std::uint64_t operations) {
    if (operations == 0) return;
    const auto entry = std::ranges::find(entries_, line, &Entry::line);
    (entry == entries_.end() ? entries_.emplace_back(Entry{line, 0}) : *entry).operations +=
        operations;
  }

  void add(const Accounts& more) {
    for (const auto& [line, operations] : more.entries_) add(line, operations);
  }

  [[nodiscard]] std::uint64_t of(const LedgerLine* line) const {
    const auto entry = std::ranges::find(entries_, line, &Entry::line);
    return entry == entries_.end() ? 0 : entry->operations;
  }

  // In order of first use.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

 private:
  std::vector<Entry> entries_;
};

}  // namespace pathproof::detail
