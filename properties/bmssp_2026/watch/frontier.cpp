#include <pathproof/properties/bmssp_2026/watch/frontier.hpp>

#include <fmt/format.h>

namespace pathproof::detail::successor_claims {

Frontier::Frontier(Target target) : target_(std::move(target)), open_(target_.T_S.tops()) {
  std::erase_if(open_, [&](Vertex top) { return !target_.truth->is_below(top, target_.B); });
}

void Frontier::add_to_X(Vertices more) {
  const TrueTree& truth = *target_.truth;
  for (const Vertex v : more) {
    if (!target_.may_hold(v)) stray_ = v;
    if (!target_.T_S.contains(v)) continue;
    truth.for_each_child(v, target_.B.rank, [&](Vertex child) { open_.push_back(child); });
  }
}

bool Frontier::check_X(const Names& names, Lemma& check) const {
  const auto text = [&] {
    return fmt::format("vertex {} is in {}, and not in {}", *stray_, names.X, names.target);
  };
  return !stray_ || check.that(false, text, *stray_);
}

bool Frontier::check(const Names& names, const VertexSet& X, Vertices Y, Lemma& check) {
  const TrueTree& truth = *target_.truth;
  if (!check_X(names, check)) return false;
  if (const auto stray = std::ranges::find_if(Y, [&](Vertex v) { return !target_.may_hold(v); });
      stray != Y.end()) {
    const auto text = [&] {
      return fmt::format("vertex {} is in {}, and not in {}", *stray, names.Y, names.target);
    };
    return check.that(false, text, *stray);
  }
  std::erase_if(open_, [&](Vertex v) { return X.contains(v) && truth.is_complete(v); });
  if (open_.empty()) return true;
  const Subtrees covered = truth.T_of_complete(Y);
  const auto lost = std::ranges::find_if(open_, [&](Vertex v) { return !covered.may_contain(v); });
  if (lost == open_.end()) return true;
  const auto text = [&] {
    return fmt::format(
        "vertex {} of {} {}lies under no complete member of {}", *lost, names.target,
        names.X.empty() ? "" : fmt::format("is no complete member of {}, and ", names.X), names.Y);
  };
  return check.that(false, text, *lost);
}

}  // namespace pathproof::detail::successor_claims
