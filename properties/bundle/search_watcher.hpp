// The claims about Algorithm 1: Observation 2, Lemma 7 and Step 3.
#pragma once

#include <pathproof/properties/bundle/claims.hpp>
#include <pathproof/properties/bundle/truth.hpp>
#include <pathproof/solvers/bundle/observer.hpp>

namespace pathproof::detail::bundle_claims {

template <Weight W>
class SearchWatcher : public BundleObserver<W> {
 public:
  explicit SearchWatcher(Findings& findings) : findings_(findings) {}

  // Starts on a search over these bundles. `remark` follows each step's description.
  void watch(const Truth<W>& truth, const Bundles<W>& bundles, std::string remark) {
    truth_ = &truth;
    bundles_ = &bundles;
    remark_ = std::move(remark);
    const std::size_t n = bundles.centre.size();
    labels_.assign(n, std::nullopt);
    extracted_.assign(n, false);
    through_a_bundle_.assign(n, false);
    members_.assign(n, {});
    for (Vertex vertex = 0; vertex < n; ++vertex) {
      if (bundles.centre[vertex] != no_vertex) members_[bundles.centre[vertex]].push_back(vertex);
    }
    current_ = no_vertex;
    changed_.clear();
  }

  void on_label(Vertex vertex, const W& label, int line, int depth) override {
    const Uncounted uncounted;
    if (line == 12) findings_.reach("labels lowered on line 12");
    if (line == 17) findings_.reach("labels lowered on line 17");
    const auto step = [&] {
      return at(fmt::format("vertex {} got the label {}", vertex, weight_text(label)));
    };
    const std::optional<W>& distance = truth_->distance(vertex);
    findings_.exercise(sound_labels, labels_[vertex].has_value());
    findings_.require(sound_labels, distance && !(label < *distance),
                      [&] { return at_step(step(), truth_->text(vertex), {vertex}); });
    findings_.exercise(step_3, depth > 0);
    findings_.require(step_3, depth == 0 || (depth == 1 && !in_step_1_), [&] {
      return at_step(step(),
                     depth > 1 ? "Step 3 had recursed twice" : "Step 3 gave it during Step 1",
                     {vertex});
    });
    labels_[vertex] = label;
    through_a_bundle_[vertex] = depth > 0;
    if (bundles_->is_sampled(vertex)) changed_.push_back(vertex);
  }

  void on_extract(Vertex u) override {
    const Uncounted uncounted;
    if (current_ != no_vertex) require_not_below_current(u);
    current_ = u;
    extracted_[u] = in_step_1_ = true;
    findings_.exercise(extracted_is_exact, through_a_bundle_[u]);
    require_exact(extracted_is_exact, u, "was extracted");
  }

  void on_step_1_done() override {
    const Uncounted uncounted;
    in_step_1_ = false;
    findings_.exercise(bundle_is_exact,
                       members_[current_].size() > 1 && current_ != truth_->source());
    for (const Vertex vertex : members_[current_])
      require_exact(bundle_is_exact, vertex, "ended Step 1");
  }

  // A member whose label did not change is seen when it is extracted, or at the end.
  void on_step_2_done() override {
    const Uncounted uncounted;
    for (const Vertex member : changed_) {
      if (!extracted_[member]) require_not_below_current(member);
    }
    changed_.clear();
  }

  // Lemma 7 runs over all of R, so a member that is never extracted breaks it too.
  void end_search() {
    for (Vertex vertex = 0; vertex < labels_.size(); ++vertex) {
      if (!truth_->distance(vertex)) continue;
      findings_.require(
          extracted_is_exact, extracted_[vertex] || !bundles_->is_sampled(vertex), [&] {
            return at_step(
                fmt::format("vertex {} of R was left in the heap at inf{}", vertex, remark_),
                truth_->text(vertex), {vertex});
          });
    }
  }

 protected:
  Findings& findings_;

 private:
  [[nodiscard]] std::string at(const std::string& event) const {
    return fmt::format("in the iteration of {}{}, {}",
                       current_ == no_vertex ? truth_->source() : current_, remark_, event);
  }

  void require_exact(const Claim& claim, Vertex vertex, std::string_view event) {
    findings_.require(
        claim, sssp_claims::same_distance(labels_[vertex], truth_->distance(vertex)), [&] {
          return at_step(
              at(fmt::format("vertex {} {} at {}", vertex, event, weight_text(labels_[vertex]))),
              truth_->text(vertex), {vertex});
        });
  }

  void require_not_below_current(Vertex member) {
    findings_.exercise(heap_is_monotone, current_ != truth_->source());
    findings_.require(heap_is_monotone, !(*labels_[member] < *labels_[current_]), [&] {
      return at_step(at("the extracted label was " + weight_text(labels_[current_])),
                     fmt::format("vertex {} of R, still to come, was at {}", member,
                                 weight_text(labels_[member])),
                     {member, current_});
    });
  }

  const Truth<W>* truth_ = nullptr;
  const Bundles<W>* bundles_ = nullptr;
  std::string remark_;
  Distances<W> labels_;
  std::vector<bool> extracted_;
  // The label came from Step 3.
  std::vector<bool> through_a_bundle_;
  std::vector<std::vector<Vertex>> members_;
  std::vector<Vertex> changed_;
  Vertex current_ = no_vertex;
  bool in_step_1_ = false;
};

}  // namespace pathproof::detail::bundle_claims
