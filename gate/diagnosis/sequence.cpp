#include <pathproof/gate/diagnosis/sequence.hpp>
#include <pathproof/generators/shrink.hpp>

namespace pathproof::detail {

std::vector<Case> find_sequence(const BatchHistory& history, const Case& failing,
                                const SequenceFails& fails) {
  // Which cases shared a process is a matter of timing, so this is the likeliest to come out the
  // same in every run.
  std::vector<Case> cases{failing, failing};
  if (fails(cases)) return cases;
  cases = {failing};
  constexpr std::int64_t most_items = 4'000'000;
  std::int64_t items = 0;
  for (std::size_t next = history.length; next > 0 && items < most_items;) {
    std::ranges::reverse(cases);
    for (std::size_t more = cases.size(); more > 0 && next > 0 && items < most_items; --more)
      items += shrinking_cost(cases.emplace_back(history.sent->at(--next)()));
    std::ranges::reverse(cases);
    if (fails(cases)) return cases;
  }
  return {};
}

std::vector<Case> shrink_sequence(std::vector<Case> cases, const SequenceFails& fails,
                                  const std::function<bool()>& within_budget) {
  bool changed = true;
  const auto attempt = [&](std::vector<Case> candidate) {
    if (!fails(candidate)) return false;
    cases = std::move(candidate);
    return changed = true;
  };
  const auto drop_cases = [&](std::size_t shortest) {
    remove_runs([&] { return cases.size() - 1; }, shortest,
                [&](std::size_t first, std::size_t count) {
                  std::vector<Case> fewer = cases;
                  erase_range(fewer, first, count);
                  return attempt(std::move(fewer));
                },
                within_budget);
  };
  drop_cases(cases.size() / 4);
  // Often only their number matters, and then all can shrink at once.
  const auto attempt_copies = [&](const Case& model) {
    return attempt(std::vector(cases.size(), model));
  };
  if (attempt_copies(cases.back()))
    std::ignore = shrink(cases.back(), attempt_copies, within_budget);
  for (changed = true; changed && within_budget();) {
    changed = false;
    drop_cases(1);
    for (std::size_t i = cases.size(); i-- > 0 && within_budget();) {
      const auto attempt_in_place = [&](const Case& input) {
        std::vector<Case> edited = cases;
        edited[i] = input;
        return attempt(std::move(edited));
      };
      std::ignore = shrink(cases[i], attempt_in_place, within_budget);
    }
  }
  return cases;
}

}  // namespace pathproof::detail
