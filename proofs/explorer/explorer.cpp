#include <pathproof/proofs/explorer/explorer.hpp>
#include <pathproof/proofs/explorer/symbolic.hpp>

#include <algorithm>
#include <bit>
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

void require_certificate(bool is_valid) {
  if (!is_valid) throw std::logic_error("the simplex method gave a false certificate");
}

}  // namespace

bool is_nonnegative_on_this_branch(const LinearForm& form) {
  if (exploring == nullptr)
    throw std::logic_error("Symbolic weights were compared outside an exploration");
  return exploring->is_nonnegative(form);
}

std::uint64_t Explorer::explore(std::size_t unknowns, const std::function<void()>& branch) {
  if (unknowns > most_unknowns) throw std::invalid_argument("too many unknown weights");
  const ExploringScope scope(this);
  unknowns_ = unknowns;
  answers_.clear();
  path_.clear();
  comparing_ = false;
  levels_.front().taken = {Tableau(unknowns), {}, ++serials_};
  std::uint64_t branches = 0;
  do {
    step_ = 0;
    branch();
    require_intact();
    if (step_ != answers_.size()) throw std::logic_error("the code is not deterministic");
    ++branches;
  } while (backtrack());
  return branches;
}

bool Explorer::backtrack() {
  while (!path_.empty() && !levels_[path_.size()].other_waits) path_.pop_back();
  if (path_.empty()) return false;
  Level& level = levels_[path_.size()];
  level.other_waits = false;
  std::swap(level.taken, level.other);
  path_.back() = path_.back().negated();
  answers_.resize(level.step + 1);
  answers_.back().nonnegative = !answers_.back().nonnegative;
  remember(answers_.back(), path_.size());
  return true;
}

void Explorer::require_intact() const {
  if (comparing_) throw std::runtime_error("the code went on after a comparison had failed");
}

bool Explorer::is_nonnegative(const LinearForm& form) {
  require_intact();
  comparing_ = true;
  if (step_ == answers_.size()) {
    if (step_ == most_steps) throw std::runtime_error("a branch passed its step limit");
    const Fact& fact = slot_for(form);
    const bool known = fact.depth <= path_.size() &&
                       fact.serial == levels_[fact.depth].taken.serial && fact.answer.form == form;
    const bool nonnegative = known ? fact.answer.nonnegative : decide(form);
    answers_.push_back({form, nonnegative});
  } else if (answers_[step_].form != form) {
    throw std::logic_error("the code is not deterministic");
  }
  comparing_ = false;
  return answers_[step_++].nonnegative;
}

// Follows the current point, and asks only whether the other way is possible too.
bool Explorer::decide(const LinearForm& form) {
  const auto beyond = std::span(form.coefficients).subspan(unknowns_);
  if (std::ranges::any_of(beyond, [](int coefficient) { return coefficient != 0; }))
    throw std::logic_error("a weight has an unknown that is not being explored");
  if (levels_.size() == path_.size() + 1) levels_.emplace_back();
  const Region& here = levels_[path_.size()].taken;
  Level& next = levels_[path_.size() + 1];
  const bool nonnegative = form.at(here.point, unknowns_) >= 0;
  const Constraint taken = nonnegative ? Constraint{form} : Constraint{form}.negated();

  path_.push_back(taken.negated());
  if (!narrow(here, next.other)) {
    path_.pop_back();
    // The answer is forced wherever the constraints of the refutation hold.
    std::size_t depth = 0;
    for (const Multiple& used : refutation_) {
      if (used.constraint < path_.size()) depth = std::max<std::size_t>(depth, used.constraint + 1);
    }
    remember({form, nonnegative}, depth);
    return nonnegative;
  }
  path_.back() = taken;
  require_certificate(narrow(here, next.taken));
  next.other_waits = true;
  next.step = answers_.size();
  remember({form, nonnegative}, path_.size());
  return nonnegative;
}

// Makes `inner` the part of `outer` that meets the last constraint of the path. Returns false, and
// leaves the reason in refutation_, if there is no such part.
bool Explorer::narrow(const Region& outer, Region& inner) {
  inner.tableau = outer.tableau;
  if (!inner.tableau.add(path_.back(), refutation_)) {
    require_certificate(is_refutation(refutation_, path_, unknowns_));
    return false;
  }
  inner.point = inner.tableau.point();
  require_certificate(is_solution(inner.point, path_, unknowns_));
  inner.serial = ++serials_;
  return true;
}

Explorer::Fact& Explorer::slot_for(const LinearForm& form) {
  using Words = std::array<std::uint64_t, sizeof(LinearForm) / sizeof(std::uint64_t)>;
  constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
  const auto words = std::bit_cast<Words>(form);
  std::uint64_t hash = 0;
  for (std::size_t i = 0; i * 4 < unknowns_; ++i)
    hash = (std::rotl(hash, 23) ^ words[i]) * golden_ratio;
  return facts_[hash >> (64 - hash_bits)];
}

void Explorer::remember(const Answer& answer, std::size_t depth) {
  slot_for(answer.form) = {answer, depth, levels_[depth].taken.serial};
}

// The simplex method ends at a corner, where as much as possible is zero or tied. That makes a
// poor witness, so each weight and each answer is made strict if it can be.
Assignment Explorer::point() const {
  std::vector<Constraint> wishes = path_;
  std::erase_if(wishes, [](const Constraint& constraint) { return constraint.strict; });
  for (std::size_t i = 0; i < unknowns_; ++i) wishes.emplace_back().form.coefficients[i] = 1;
  Tableau granted = levels_[path_.size()].taken.tableau;
  std::vector<Multiple> refutation;
  for (const Constraint& wish : wishes) {
    Tableau tried = granted;
    if (tried.add({wish.form, true}, refutation)) granted = std::move(tried);
  }
  const Assignment point = granted.point();
  require_certificate(is_solution(point, path_, unknowns_));
  return point;
}

}  // namespace pathproof::detail
