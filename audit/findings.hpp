// What one run of a check saw. A check runs a solver once and reports on many claims.
#pragma once

#include <pathproof/audit/claim.hpp>
#include <pathproof/model/graph.hpp>

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace pathproof {

// Why a claim failed, as data: one reason a line, ending on the contradiction.
struct Explanation {
  struct Line {
    // "step", "but", "and" or "so".
    std::string lead;
    std::string text;
  };
  std::vector<Line> lines;
  // The offending vertices.
  std::vector<Vertex> marked;
};

// The usual shape of one: where the run was, and what was wrong there.
[[nodiscard]] inline Explanation at_step(std::string step, std::string contradiction,
                                         std::vector<Vertex> marked = {}) {
  return {{{"step", std::move(step)}, {"but", std::move(contradiction)}}, std::move(marked)};
}

// A measured figure, at one size, beside the limit that it must respect.
struct Point {
  std::string series;
  double size = 0;
  double value = 0;
  std::optional<double> limit;
  // A confidence interval for the value.
  std::optional<double> low;
  std::optional<double> high;
};

class Findings {
 public:
  struct Entry {
    const Claim* claim;
    // The run met the claim's premises, and not trivially.
    bool exercised = false;
    // For a claim that an example exists: this is one.
    bool failed = false;
    Explanation explanation;
    std::vector<Point> points;
    std::vector<std::string> evidence;
    // The size of an experiment's sample.
    std::uint64_t samples = 0;
    // The highest measured/bound.
    std::optional<double> tightness;
    std::string left_open;
  };

  // Reports on other claims are ignored. Explanations cost time, so are made only on request.
  explicit Findings(std::span<const Claim* const> claims, bool explain = false)
      : explain_(explain) {
    entries_.reserve(claims.size());
    for (const Claim* claim : claims) entries_.push_back({claim});
  }

  // Lets a check skip work whose result nobody would read.
  [[nodiscard]] bool wants(const Claim& claim) const {
    return std::ranges::any_of(
        entries_, [&](const Entry& entry) { return entry.claim == &claim && !entry.failed; });
  }

  [[nodiscard]] bool explains() const { return explain_; }

  void exercise(const Claim& claim, bool premises_met = true) {
    if (Entry* entry = premises_met ? find(claim) : nullptr) entry->exercised = true;
  }

  // Records the claim's first failure, and returns `holds`. `explain` returns an Explanation.
  template <class Explain>
  bool require(const Claim& claim, bool holds, const Explain& explain) {
    if (holds) [[likely]] {
      return true;
    }
    if (Entry* entry = find(claim); entry != nullptr && !entry->failed) {
      entry->exercised = entry->failed = true;
      if (explain_) entry->explanation = explain();
    }
    return false;
  }

  void measure(const Claim& claim, Point point) {
    if (Entry* entry = find(claim)) entry->points.push_back(std::move(point));
  }

  // Notes how near the run came to the claim's bound: measured/bound.
  void approach(const Claim& claim, double ratio) {
    if (Entry* entry = find(claim))
      entry->tightness = std::max(entry->tightness.value_or(0), ratio);
  }

  // For experiments: what was done, in words, and on how many samples.
  void describe(const Claim& claim, std::string evidence, std::uint64_t samples = 0) {
    if (Entry* entry = find(claim)) {
      entry->evidence.push_back(std::move(evidence));
      entry->samples += samples;
    }
  }

  // For experiments: the sample neither refutes the claim nor bears it out, for this reason.
  void leave_open(const Claim& claim, std::string reason) {
    if (Entry* entry = find(claim)) entry->left_open = std::move(reason);
  }

  // Notes that the run reached a rare branch of the solver. The text must outlive the findings.
  void reach(std::string_view branch) {
    if (std::ranges::find(reached_, branch) == reached_.end()) reached_.push_back(branch);
  }

  // In the order of the claims given.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  [[nodiscard]] const std::vector<std::string_view>& reached() const { return reached_; }

 private:
  Entry* find(const Claim& claim) {
    const auto entry = std::ranges::find(entries_, &claim, &Entry::claim);
    return entry == entries_.end() ? nullptr : &*entry;
  }

  std::vector<Entry> entries_;
  std::vector<std::string_view> reached_;
  bool explain_;
};

}  // namespace pathproof
