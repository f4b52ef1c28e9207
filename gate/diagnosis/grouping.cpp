#include <pathproof/gate/diagnosis/grouping.hpp>

#include <algorithm>

namespace pathproof::detail {
namespace {

bool may_share_a_bug(const GateFailure& a, const GateFailure& b) {
  if (a.claim != b.claim) return false;
  const std::set<std::string> of_a = telling_needs(a);
  const std::set<std::string> of_b = telling_needs(b);
  // Every bug of a large graph needs a size.
  if (a.kind != b.kind) return of_a == of_b && of_a.size() > of_a.count("size");
  // A long path makes a large distance out of small weights.
  const auto is_large = [](const auto& needs) {
    return needs.contains("large-weight") || needs.contains("size");
  };
  return of_a.empty() || of_b.empty() || (is_large(of_a) && is_large(of_b)) ||
         std::ranges::any_of(of_a, [&](const std::string& need) { return of_b.contains(need); });
}

// Lower for a better head of a group. One that was not fully examined only seems to need little.
std::size_t doubt(const GateFailure& failure) {
  constexpr std::size_t unexamined = 100;
  const std::size_t needs = telling_needs(failure).size();
  if (!failure.is_proven()) return unexamined + 1;
  return failure.flaky() || (failure.shrinking_cut_short && needs == 0) ? unexamined : needs;
}

void absorb(GateFailure& head, const GateFailure& other) {
  std::vector<std::string> titles = other.others;
  titles.push_back(other.title());
  for (std::string& title : titles) {
    if (std::ranges::find(head.others, title) == head.others.end())
      head.others.push_back(std::move(title));
  }
}

}  // namespace

std::set<std::string> telling_needs(const GateFailure& failure) {
  std::set<std::string> names;
  for (const Need& need : failure.needs) names.insert(need.name);
  // These two are as often accidents of shrinking.
  names.erase("edge-order");
  if (is_small(failure.input)) names.erase("size");
  return names;
}

std::vector<GateFailure> group_failures(std::vector<GateFailure> found) {
  std::set<std::pair<std::size_t, std::size_t>> by_doubt;
  for (std::size_t i = 0; i < found.size(); ++i) by_doubt.emplace(doubt(found[i]), i);
  std::vector<std::size_t> heads;
  std::vector<std::size_t> head_of(found.size());
  for (const auto& [rank, i] : by_doubt) {
    const GateFailure& failure = found[i];
    const auto like = std::ranges::find_if(
        heads, [&](std::size_t head) { return may_share_a_bug(found[head], failure); });
    head_of[i] = like == heads.end() ? i : *like;
    if (head_of[i] == i) {
      heads.push_back(i);
    } else {
      absorb(found[head_of[i]], failure);
    }
  }
  std::vector<GateFailure> groups;
  for (const std::size_t head : head_of) {
    if (std::erase(heads, head) > 0) groups.push_back(std::move(found[head]));
  }
  return groups;
}

}  // namespace pathproof::detail
