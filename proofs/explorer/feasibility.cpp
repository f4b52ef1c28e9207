#include <pathproof/proofs/explorer/feasibility.hpp>

#include <z3++.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <vector>

namespace pathproof::detail {

struct Feasibility::State {
  State() {
    for (std::size_t i = 0; i < most_unknowns; ++i) {
      unknowns.push_back(context.real_const(std::string("w").append(std::to_string(i)).c_str()));
    }
    // A limit on work, unlike one on time, needs no timer thread and repeats from run to run.
    solver.set("rlimit", 50'000'000U);
    // Z3's older simplex is several times faster on systems this small.
    solver.set("arith.solver", 2U);
    // Otherwise each query swaps the process's handler for Ctrl-C in and out.
    solver.set("ctrl_c", false);
  }

  // Scaling a solution keeps it one, so form > 0 has a solution exactly when form >= 1 has.
  // Terms are built once, and are copied, never move-assigned, which leaks in Z3 4.8.12.
  const z3::expr& term_for(const Constraint& constraint) {
    const auto key = std::pair(constraint.form.coefficients, constraint.strict);
    if (const auto known = terms.find(key); known != terms.end()) return known->second;
    z3::expr_vector parts(context);
    parts.push_back(context.real_val(0));
    for (int i = 0; i < static_cast<int>(most_unknowns); ++i) {
      const int coefficient = constraint.form.coefficients[i];
      if (coefficient != 0) parts.push_back(coefficient * unknowns[i]);
    }
    return terms.emplace(key, z3::sum(parts) >= (constraint.strict ? 1 : 0)).first->second;
  }

  void pop_to(std::size_t depth) {
    if (depth < asserted.size()) solver.pop(static_cast<unsigned>(asserted.size() - depth));
    asserted.resize(depth);
  }

  // Unknowns are declared non-negative as they come into use, so that a small graph stays cheap.
  void admit_unknowns_of(const Constraint& constraint) {
    for (std::size_t i = most_unknowns; i > in_use; --i) {
      if (constraint.form.coefficients[i - 1] == 0) continue;
      pop_to(0);
      while (in_use < i) solver.add(unknowns[static_cast<int>(in_use++)] >= 0);
    }
  }

  void assert_exactly(const std::vector<Constraint>& wanted) {
    for (const Constraint& constraint : wanted) admit_unknowns_of(constraint);
    pop_to(std::ranges::mismatch(asserted, wanted).in1 - asserted.begin());
    while (asserted.size() < wanted.size()) {
      solver.push();
      solver.add(term_for(asserted.emplace_back(wanted[asserted.size()])));
    }
  }

  [[nodiscard]] Assignment read_point() const {
    const z3::model model = solver.get_model();
    std::array<std::int64_t, most_unknowns> tops{};
    std::array<std::int64_t, most_unknowns> bottoms{};
    std::int64_t scale = 1;
    for (std::size_t i = 0; i < in_use; ++i) {
      const z3::expr value = model.eval(unknowns[static_cast<int>(i)], true);
      if (!Z3_get_numeral_rational_int64(context, value, &tops[i], &bottoms[i]) || tops[i] < 0 ||
          std::max({tops[i], bottoms[i], scale}) > INT32_MAX) {
        throw std::runtime_error("Z3's weights are too large");
      }
      scale = std::lcm(scale, bottoms[i]);
    }
    Assignment point{};
    for (std::size_t i = 0; i < in_use; ++i) {
      if (__builtin_mul_overflow(tops[i], scale / bottoms[i], &point[i]))
        throw std::runtime_error("Z3's weights are too large");
    }
    return point;
  }

  z3::context context;
  z3::solver solver{context, z3::solver::simple()};
  z3::expr_vector unknowns{context};
  std::size_t in_use = 0;
  std::map<std::pair<decltype(LinearForm::coefficients), bool>, z3::expr> terms;
  std::vector<Constraint> asserted;
};

Feasibility::Feasibility() = default;
Feasibility::~Feasibility() = default;

std::optional<Assignment> Feasibility::find_point(std::span<const Constraint> path,
                                                  const Constraint& extra) {
  // Many explorations need no query at all, and a context takes milliseconds to make.
  if (!state_) state_ = std::make_unique<State>();
  std::vector<Constraint> wanted(path.begin(), path.end());
  wanted.push_back(extra);
  state_->assert_exactly(wanted);
  const z3::check_result answer = state_->solver.check();
  if (answer == z3::unsat) return std::nullopt;
  if (answer == z3::unknown)
    throw std::runtime_error("Z3 said unknown: " + state_->solver.reason_unknown());
  const Assignment point = state_->read_point();
  if (!std::ranges::all_of(wanted,
                           [&](const Constraint& c) { return c.holds_at(point, most_unknowns); })) {
    throw std::runtime_error("Z3's weights do not meet the constraints");
  }
  return point;
}

}  // namespace pathproof::detail
