// One case's trace while it is judged: the graph that it speaks of, its lines, and the findings.
#pragma once

#include <pathproof/audit/traces/lines.hpp>
#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

#include <functional>
#include <memory>
#include <set>

namespace pathproof::detail {

struct TraceSettings {
  const TracedPaper& paper;
  // A known erratum is a failure.
  bool strict = false;
  // The number that the protocol gives to vertex 0.
  Vertex first_vertex = 0;
  // The program crashed or was stopped. Then the only fault is a lemma that broke before that.
  bool cut_short = false;
  std::optional<std::string> infinity = {};
  // Globs of the claims that may break.
  std::span<const std::string> allowed = {};
  // A vertex of the input for which the program printed a wrong distance.
  std::optional<Vertex> wrong_vertex = {};
  // If set, only this claim is checked, as it was published, and a fault has only its line.
  const Claim* sought = nullptr;
};

// `output` may hold other lines too. Whatever it holds, this returns a verdict.
[[nodiscard]] TraceVerdict judge_trace(const TraceSettings& settings, const Case& input,
                                       std::string_view output);

class TracedRun {
 public:
  TracedRun(const TraceSettings& settings, const Case& input, std::string_view output);
  TracedRun(const TracedRun&) = delete;

  TraceVerdict judge() &&;
  // The first thing that `judge` does. Throws MalformedTrace.
  void read_names_and_graph();

  // After any transform.
  [[nodiscard]] const Graph<Exact>& graph() const { return *graph_; }
  [[nodiscard]] Vertex source() const { return source_; }
  // Those that the program was given. Any other has no value.
  [[nodiscard]] const Parameters& parameters() const { return input_.parameters; }
  [[nodiscard]] const LeastTupleTree<Exact>& truth() const { return truth_; }

  [[nodiscard]] bool has(std::string_view line) const { return names_.contains(line); }
  // Calls `read` on each line but those of the graph, and sees that it took every field. If a
  // guard refuses an event meanwhile, the line is malformed. It stops after the line `last`, unless
  // that is 0.
  void for_each_line(const std::function<void(TraceLine&)>& read, std::size_t last = 0) const;

  // The same, but that it ends the judging at the first line that breaks a claim. It does not
  // return if the trace was cut short, so what follows it may judge the end.
  void follow(const std::function<void(TraceLine&)>& read);

  [[nodiscard]] Findings& findings() { return findings_; }
  // The claim that has broken, or null. One that is allowed to is noted, and passed over.
  [[nodiscard]] const Claim* broken();
  // What it found. There must be one.
  [[nodiscard]] const Findings::Entry& broken_entry() const;
  [[nodiscard]] bool allows(const Claim& claim) const {
    return is_allowed(settings_.allowed, claim.id);
  }
  [[nodiscard]] bool is_strict() const { return settings_.strict; }
  [[nodiscard]] std::optional<Vertex> wrong_vertex() const {
    return has("@graph") ? std::nullopt : settings_.wrong_vertex;
  }
  [[nodiscard]] bool checks_repairs() const { return settings_.sought == nullptr; }
  [[nodiscard]] bool is_cut_short() const { return settings_.cut_short; }
  // A tie, or the cost, has left something unjudged.
  void note_inexact() { exact_ = false; }
  // The counts are dropped unless the program took the parameters that the case gave it.
  void note_spending(const Parameters& taken, std::vector<Spending> spent);

  // These end the judging. `place` leads the lemma's own explanation, and `more` follows it.
  struct Blame {
    std::string place;
    // The line on which the lemma broke, and any others that the text cites.
    std::size_t line = 0;
    std::vector<std::size_t> cited = {};
    std::optional<Departure> departure = {};
    std::vector<Explanation::Line> more = {};
    const Erratum* erratum = nullptr;
    std::vector<CallRow> calls = {};
  };
  [[noreturn]] void fail(Blame blame);
  // With no line number, at the end of the trace.
  void fail_if_broken(std::size_t line_number = 0);
  [[noreturn]] void fail_as_missing(std::string what,
                                    const std::optional<Departure>& departure = {}) const;

  // Puts the broken claim down to the erratum, or with none to --allow, and goes on. `for_good`
  // spares the claim any further check in this case.
  void excuse(const Erratum* erratum, bool for_good);
  void stop_checking(const Claim& claim);

 private:
  void check_graph_covers_input() const;
  [[nodiscard]] std::string vertex_note() const;
  void record_failure(const Findings::Entry& entry, const Erratum* erratum);
  // Moves what the findings hold to the tally, and clears them.
  void collect();

  const TraceSettings& settings_;
  const Case& input_;
  std::shared_ptr<const Sentinel> infinity_;
  TraceReader reader_;
  std::set<std::string_view> names_;
  std::optional<Graph<Exact>> graph_;
  Vertex source_;
  LeastTupleTree<Exact> truth_;
  std::vector<const Claim*> claims_;
  Findings findings_{{}};
  TraceTally tally_;
  std::vector<Spending> spent_;
  bool exact_ = true;
};

}  // namespace pathproof::detail
