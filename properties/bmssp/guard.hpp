// What the events of BMSSP must satisfy before its lemmas are checked on them.
#pragma once

#include <pathproof/audit/event_guard.hpp>

#include <utility>

namespace pathproof::detail {

// Calls nest, and each goes through its stages. A trace shows no iteration, and need not show
// pivots, labels or D.
class BmsspGuard : public EventGuard {
 public:
  enum class Stage { base_case, finding_pivots, looping, pulling, pulled };

  using EventGuard::EventGuard;

  void start(Vertex vertex_count, std::uint32_t k, std::uint32_t t) {
    require(!std::exchange(started_, true), "comes for the second time in one run");
    require(k >= 1 && t >= 1, "needs k and t of at least 1");
    vertex_count_ = vertex_count;
    labelled_.resize(vertex_count);
  }

  void require_running() const {
    if (!started_) refuse(fmt::format("comes before {}", spelt("on_start", "'@params k t'")));
    require_in_order(!finished_);
  }

  void label(Vertex vertex) {
    require_running();
    require_vertex(vertex);
    labelled_[vertex] = true;
  }

  void require_labelled(Vertex vertex) const {
    require_running();
    require_vertex(vertex);
    require_in_order(labelled_[vertex]);
  }

  // `line` is where a trace reports it.
  void call(std::uint32_t level, std::span<const Vertex> sources, std::size_t line = 0) {
    require_running();
    if (!calls_.empty()) {
      OpenCall& caller = calls_.back();
      if (caller.stage == Stage::base_case) {
        refuse(fmt::format("comes inside the base case{}, which needs its {} first",
                           is_trace() ? fmt::format(" of line {}", caller.line) : "",
                           spelt("on_return", "@return")));
      }
      if (!is_trace()) advance(Stage::pulled, Stage::looping);
      caller.has_recursed = true;
    }
    if (!is_trace()) {
      require(!sources.empty(), "has an empty S");
      for (const Vertex source : sources) require_labelled(source);
    }
    calls_.push_back({level == 0 ? Stage::base_case : Stage::finding_pivots, line});
  }

  // For whatever belongs to lines 4 to 7 of Algorithm 3.
  void require_before_recursion() const {
    require(innermost().stage != Stage::base_case, "is in a base case, which has no pivots");
    require(!innermost().has_recursed, "must come before the call's first recursive call");
  }

  void require_queue() const {
    require(innermost().stage != Stage::base_case, "is in a base case, which has no D");
  }

  void pivots() {
    require_before_recursion();
    require(std::exchange(calls_.back().stage, Stage::looping) == Stage::finding_pivots,
            "is the second of its call");
  }

  void require_stage(Stage stage) const { require_in_order(innermost().stage == stage); }

  void advance(Stage from, Stage to) {
    require_stage(from);
    calls_.back().stage = to;
  }

  void leave() {
    const Stage stage = innermost().stage;
    require_in_order(is_trace() || stage == Stage::base_case || stage == Stage::looping);
    calls_.pop_back();
  }

  void finish() {
    require_running();
    finished_ = true;
    if (calls_.empty()) return;
    throw RefusedEvent(fmt::format(
        "{} has no {}; every way out of a call needs one",
        is_trace() ? fmt::format("the @call on line {} of its trace", calls_.back().line)
                   : "an on_call",
        spelt("on_return", "@return")));
  }

  void require_finished() const { require_finish_reported(finished_); }

 private:
  struct OpenCall {
    Stage stage;
    std::size_t line;
    bool has_recursed = false;
  };

  [[nodiscard]] const OpenCall& innermost() const {
    require(!calls_.empty(), "comes when no call is under way");
    return calls_.back();
  }

  std::vector<OpenCall> calls_;
  std::vector<bool> labelled_;
  bool started_ = false;
  bool finished_ = false;
};

}  // namespace pathproof::detail
