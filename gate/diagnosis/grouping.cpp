#include <pathproof/gate/diagnosis/grouping.hpp>

#include <algorithm>

namespace pathproof::detail {
namespace {

// Then it only seems to need little.
bool is_unexamined(const GateFailure& failure) {
  return failure.flaky() || (failure.shrinking_cut_short && telling_needs(failure).empty());
}

std::string hint_of(const GateFailure& failure) {
  const auto& lines = failure.explanation.lines;
  return !lines.empty() && lines.back().lead == "hint" ? lines.back().text : "";
}

std::string look_of(const GateFailure& failure) {
  const auto& lines = failure.explanation.lines;
  const auto look = std::ranges::find(lines, "look at", &Explanation::Line::lead);
  return look == lines.end() ? "" : look->text;
}

bool may_share_a_bug(const GateFailure& head, const GateFailure& other) {
  // One mistake breaks many lemmas, and ties can make it seem to lie elsewhere.
  if (head.details.line > 0 && other.details.line > 0 &&
      (look_of(head) == look_of(other) ||
       (has_trait(other.input, Trait::ties) && !has_trait(head.input, Trait::ties)))) {
    return true;
  }
  if (head.claim != other.claim) return false;
  const std::set<std::string> of_head = telling_needs(head);
  const std::set<std::string> of_other = telling_needs(other);
  // Every bug of a large graph needs a size.
  if (head.kind != other.kind) return of_head == of_other && of_head.size() > of_head.count("size");
  if (is_unexamined(other) || (!hint_of(head).empty() && hint_of(head) == hint_of(other)))
    return true;
  // The shrinker uses a parallel edge or a zero weight to shorten a case of any bug, but not these.
  for (const char* need : {"same-ends", "repeated-source", "earlier-query", "earlier-case"}) {
    if (of_head.contains(need) != of_other.contains(need)) return false;
  }
  // A long path makes a large distance out of small weights.
  const auto is_large = [](const auto& needs) {
    return needs.contains("large-weight") || needs.contains("size");
  };
  return of_head.empty() || of_other.empty() || (is_large(of_head) && is_large(of_other)) ||
         std::ranges::any_of(of_head, [&](const auto& need) { return of_other.contains(need); });
}

// Lower for a better head of a group.
std::size_t doubt(const GateFailure& failure) {
  constexpr std::size_t more_than_any_needs = 100;
  if (!failure.is_proven()) return more_than_any_needs + 1;
  return is_unexamined(failure) ? more_than_any_needs : telling_needs(failure).size();
}

void add_new(std::vector<std::string>& known, std::vector<std::string> more, std::string last) {
  more.push_back(std::move(last));
  for (std::string& text : more) {
    if (std::ranges::find(known, text) == known.end()) known.push_back(std::move(text));
  }
}

void absorb(GateFailure& head, const GateFailure& other) {
  add_new(head.others, other.others, other.title());
  add_new(head.other_claims, other.other_claims, other.claim);
  std::erase(head.other_claims, head.claim);
  head.excused.insert(head.excused.end(), other.excused.begin(), other.excused.end());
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
