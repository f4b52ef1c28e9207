// Holds measured costs to the bounds in a ledger.spec, so that the bounds which are
// tested are the ones which are summed. docs/costs.md gives the conventions that the text keeps.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/model/ledger.hpp>
#include <pathproof/model/work.hpp>
#include <pathproof/proofs/prover/evaluator/structure.hpp>

#include <initializer_list>

namespace pathproof::detail {

// The theory's lg: the least j >= 0 with x <= 2^j.
[[nodiscard]] std::int64_t ceiling_log(const Exact& x);

// Edges scanned, items that queues have handled, and entries of large arrays. Only the difference
// of two readings on one thread has a meaning.
[[nodiscard]] std::uint64_t steps_so_far(WorkMeter& meter);

// The claim that a line keeps within the definition "bound.NAME".
struct BoundedLine {
  const LedgerLine* line;
  Claim claim;
};

// It looks at one call or run at a time, so each sort that the text declares has one element.
class Ledger {
 public:
  using Quantities = std::initializer_list<std::pair<std::string_view, std::uint64_t>>;

  Ledger(const Definitions& text, Findings& findings);
  Ledger(const Ledger&) = delete;
  Ledger& operator=(const Ledger&) = delete;

  // Gives quantities their values, which last until they are set again. Each starts at 0.
  void set(Quantities quantities);

  // The next checks are of this part of the run, such as "a call on level 2".
  void look_at(std::string place) { place_ = std::move(place); }

  void at_most(const Claim& claim, std::string_view what, std::uint64_t measured,
               std::string_view bound);
  void each_line(std::span<const BoundedLine> lines, const Accounts& accounts);
  // The lines account for all the operations that were counted, and those are within `bound`.
  void sum(const Claim& claim, std::span<const BoundedLine> lines, const Accounts& accounts,
           std::uint64_t counted, std::string_view bound);
  void require(const Claim& claim, std::string_view formula);

  // The short way, for bounds on a whole run. `measure` calls the solver, and keeps its accounts.
  // `check` holds them to each line's bound and to "bound.run", whose quantities must all be set.
  void measure(const std::function<void()>& run);
  void check(const Claim& whole, std::span<const BoundedLine> lines);
  [[nodiscard]] const Work& measured() const { return measured_.value().first; }

 private:
  [[nodiscard]] std::string values_in(const Definition& definition) const;

  const Definitions& text_;
  Findings& findings_;
  Structure structure_;
  // By the index of the function.
  std::vector<std::uint64_t> values_;
  std::vector<bool> is_set_;
  std::optional<std::pair<Work, Accounts>> measured_;
  std::string place_ = "the run";
};

// For a Suite's checks, or a Paper's claims.
template <class Item>
[[nodiscard]] std::vector<Item> with_lines(std::vector<Item> items,
                                           std::span<const BoundedLine> lines) {
  for (const BoundedLine& line : lines) items.push_back(Item{&line.claim});
  return items;
}

}  // namespace pathproof::detail
