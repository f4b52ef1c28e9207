#include <pathproof/model/random.hpp>
#include <pathproof/proofs/explorer/explorer.hpp>

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace pathproof::detail {
namespace {

constinit thread_local Explorer* exploring = nullptr;

class ExploringScope {
 public:
  explicit ExploringScope(Explorer* explorer) : outer_(std::exchange(exploring, explorer)) {}
  ExploringScope(const ExploringScope&) = delete;
  ExploringScope& operator=(const ExploringScope&) = delete;
  ~ExploringScope() { exploring = outer_; }

 private:
  Explorer* outer_;
};

}  // namespace

Explorer& Explorer::active() {
  if (exploring == nullptr)
    throw std::logic_error("Symbolic weights were compared outside an exploration");
  return *exploring;
}

// A sample point that falls in a branch spares Z3 a query. They come in many scales, so that some
// have ties and zeros and some have none.
void Explorer::draw_points() {
  const std::size_t wanted = std::size_t{8} << std::min<std::size_t>(unknowns_ * 4 / 3, 14);
  points_.resize(samples_);
  for (; samples_ < wanted; ++samples_) {
    Random random(samples_);
    const int bits = random.between(1, 6);
    const bool one_scale = random.one_in(2);
    for (std::int32_t& weight : points_.emplace_back()) {
      weight = random.below(1 + (1 << (one_scale ? bits - 1 : random.between(0, bits))));
    }
  }
  alive_.resize(wanted);
  std::iota(alive_.begin(), alive_.end(), 0);
}

std::uint64_t Explorer::explore(std::size_t unknowns, const std::function<void()>& branch) {
  if (unknowns > most_unknowns) throw std::invalid_argument("too many unknown weights");
  const ExploringScope scope(this);
  unknowns_ = unknowns;
  answers_.clear();
  path_.clear();
  forks_.clear();
  draw_points();
  std::uint64_t branches = 0;
  do {
    step_ = 0;
    branch();
    if (step_ != answers_.size()) throw std::logic_error("the code is not deterministic");
    ++branches;
  } while (backtrack());
  return branches;
}

bool Explorer::backtrack() {
  if (forks_.empty()) return false;
  Fork& fork = forks_.back();
  answers_.resize(fork.step + 1);
  answers_.back().nonnegative = !answers_.back().nonnegative;
  path_.resize(fork.depth + 1);
  path_.back() = path_.back().negated();
  alive_ = std::move(fork.alive);
  forks_.pop_back();
  return true;
}

bool Explorer::is_nonnegative(const LinearForm& form) {
  if (step_ == answers_.size()) {
    if (step_ == most_steps) throw std::runtime_error("a branch passed its step limit");
    const bool nonnegative = decide(form);
    answers_.push_back({form, nonnegative});
  } else if (answers_[step_].form != form) {
    throw std::logic_error("the code is not deterministic");
  }
  return answers_[step_++].nonnegative;
}

bool Explorer::decide(const LinearForm& form) {
  // Follow the current point, and ask only whether the other way is possible too.
  const bool nonnegative = form.at(point(), unknowns_) >= 0;
  const Constraint taken = nonnegative ? Constraint{form} : Constraint{form}.negated();
  if (follows(taken, 1)) return nonnegative;
  constexpr std::size_t remembered = 256;
  for (const Answer& earlier : std::span(answers_).last(std::min(remembered, answers_.size()))) {
    if (earlier.form == form) return earlier.nonnegative;
  }

  const auto others = std::ranges::partition(
      alive_, [&](std::uint32_t i) { return taken.holds_at(points_[i], unknowns_); });
  std::vector<std::uint32_t> other_way(others.begin(), others.end());
  alive_.erase(others.begin(), others.end());
  if (other_way.empty()) {
    if (follows(taken, 3) || follows(taken, 5)) return nonnegative;
    const std::optional<Assignment> found = z3_.find_point(path_, taken.negated());
    if (!found) return nonnegative;
    other_way.push_back(static_cast<std::uint32_t>(points_.size()));
    points_.push_back(*found);
  }
  forks_.push_back({answers_.size(), path_.size(), std::move(other_way)});
  path_.push_back(taken);
  return nonnegative;
}

// Whether the goal is a sum of at most `depth` constraints of the path and of weights, which makes
// it true. If the goal is strict, one of the constraints must be.
bool Explorer::follows(const Constraint& goal, int depth) const {
  const bool covered = goal.form.is_nonnegative();
  if (covered && !goal.strict) return true;
  // What remains of a true sum is true at the current point too.
  if (depth == 0 || !goal.holds_at(point(), unknowns_)) return false;
  const auto& coefficients = goal.form.coefficients;
  const auto lacking = covered ? 0 : std::ranges::find_if(coefficients, [](int c) {
                                       return c < 0;
                                     }) - coefficients.begin();
  return std::ranges::any_of(path_, [&](const Constraint& known) {
    if (covered ? !known.strict : known.form.coefficients[lacking] >= 0) return false;
    return follows({goal.form - known.form, goal.strict && !known.strict}, depth - 1);
  });
}

}  // namespace pathproof::detail
