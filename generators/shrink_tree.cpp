// shrink() asks "does this still fail?", and what it tries next follows from the answers. So a node
// of the tree is the list of questions that were answered yes, and its children come from running
// shrink() again with those answers, and with no to every later question.
#include <pathproof/generators/shrink.hpp>
#include <pathproof/generators/shrink_tree.hpp>

#include <algorithm>
#include <deque>

namespace pathproof::detail {
namespace {

struct Origin {
  Case root;
  Precondition admits;
};

// Question numbers, rising.
using Accepted = std::vector<std::size_t>;

rc::Shrinkable<Case> node(const std::shared_ptr<const Origin>& origin, Case value,
                          Accepted accepted);

class Children {
 public:
  Children(std::shared_ptr<const Origin> origin, Accepted accepted)
      : origin_(std::move(origin)),
        accepted_(std::move(accepted)),
        next_(accepted_.empty() ? 0 : accepted_.back() + 1) {}

  rc::Maybe<rc::Shrinkable<Case>> operator()() {
    for (;;) {
      if (ahead_.empty()) look_ahead();
      if (ahead_.empty()) return rc::Nothing;
      Case candidate = std::move(ahead_.front());
      ahead_.pop_front();
      const std::size_t question = next_++;
      if (origin_->admits && !origin_->admits(candidate)) continue;
      Accepted path = accepted_;
      path.push_back(question);
      return node(origin_, std::move(candidate), std::move(path));
    }
  }

 private:
  void look_ahead() {
    constexpr std::size_t most_ahead = 64;
    // RapidCheck has no budget of its own, so the tree must end.
    std::int64_t budget = shrinking_budget;
    std::size_t question = 0;
    const auto answer = [&](const Case& candidate) {
      budget -= shrinking_cost(candidate);
      if (question >= next_) ahead_.push_back(candidate);
      return std::ranges::binary_search(accepted_, question++);
    };
    std::ignore =
        shrink(origin_->root, answer, [&] { return budget > 0 && ahead_.size() < most_ahead; });
  }

  std::shared_ptr<const Origin> origin_;
  Accepted accepted_;
  std::size_t next_;
  std::deque<Case> ahead_;
};

rc::Shrinkable<Case> node(const std::shared_ptr<const Origin>& origin, Case value,
                          Accepted accepted) {
  return rc::shrinkable::just(std::move(value), rc::makeSeq<Children>(origin, std::move(accepted)));
}

}  // namespace

rc::Shrinkable<Case> shrink_tree(Case root, Precondition admits) {
  const auto origin = std::make_shared<const Origin>(Origin{root, std::move(admits)});
  return node(origin, std::move(root), {});
}

}  // namespace pathproof::detail
