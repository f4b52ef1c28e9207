// The observer behind the Bundle Dijkstra claims.
#pragma once

#include <pathproof/properties/bundle/construction_lemmas.hpp>
#include <pathproof/properties/bundle/search_watcher.hpp>
#include <pathproof/solvers/bundle/catalog.hpp>

namespace pathproof::detail::bundle_claims {

template <Weight W>
class Watcher final : public SearchWatcher<W> {
 public:
  using SearchWatcher<W>::SearchWatcher;

  void on_start(const Graph<W>& graph, Vertex source, double k,
                const std::vector<bool>& sample) override {
    const Uncounted uncounted;
    graph_ = &graph;
    truth_.emplace(graph, source);
    sample_ = due_members_ = sample;
    most_extracted_ = k * std::log(k) + 1;
  }

  void on_search(std::span<const Arc<W>> extracted) override {
    const Vertex start = extracted.front().to;
    const auto count = static_cast<double>(extracted.size());
    due_members_[start] = count > most_extracted_ - 1 && !sample_[extracted.back().to];
    findings_.exercise(truncated_searches, due_members_[start] && extracted.size() > 1);
    findings_.require(truncated_searches, count <= most_extracted_, [&] {
      return at_step(fmt::format("the search from vertex {} extracted {} vertices", start, count),
                     fmt::format("it must stop once past k ln k = {:.2f}", most_extracted_ - 1),
                     {start});
    });
  }

  void on_bundles(const Bundles<W>& bundles) override {
    const Uncounted uncounted;
    for (Vertex vertex = 0; vertex < graph_->vertex_count(); ++vertex) {
      const bool member = bundles.is_sampled(vertex);
      findings_.require(truncated_searches, member == due_members_[vertex], [&] {
        return at_step(fmt::format("vertex {} is {} R", vertex, member ? "in" : "not in"),
                       "R1 and its search say otherwise", {vertex});
      });
      findings_.require(construction, member ? bundles.ball(vertex).empty() : !sample_[vertex],
                        [&] {
                          return at_step(fmt::format("vertex {} is in R", vertex),
                                         "it has a ball, or another centre", {vertex});
                        });
      if (!member) examine(bundles, vertex);
    }
    this->watch(*truth_, bundles, "");
  }

  // Lemma 7 must hold however a tie between members of R is broken, so the search runs again
  // with each tied vertex bundled to another of its nearest members.
  void on_finish() override {
    const Uncounted uncounted;
    this->end_search();
    if (!other_way_) return;
    findings_.reach("ties tried both ways");
    this->watch(*truth_, *other_way_, " (with ties in b(v) broken the other way)");
    BundleObserver<W>& observer = *this;
    search_bundles(*graph_, truth_->source(), *other_way_, observer);
    this->end_search();
  }

 private:
  using SearchWatcher<W>::findings_;

  void examine(const Bundles<W>& bundles, Vertex vertex) {
    const Surroundings<W> around =
        survey(*graph_, vertex, [&](Vertex v) { return bundles.is_sampled(v); });
    check_construction(bundles, vertex, around, findings_);
    check_lemma_5(bundles, *truth_, vertex, around, findings_);
    check_lemma_6(bundles, *truth_, vertex, findings_);
    if (!around.radius) findings_.reach("components without R");
    if (around.nearest.size() < 2) return;
    if (!other_way_) other_way_ = bundles;
    other_way_->centre[vertex] = around.nearest.back() == bundles.centre[vertex]
                                     ? around.nearest.front()
                                     : around.nearest.back();
  }

  const Graph<W>* graph_ = nullptr;
  std::optional<Truth<W>> truth_;
  std::vector<bool> sample_;
  // R1, and the vertices whose search passed k log k without meeting it.
  std::vector<bool> due_members_;
  double most_extracted_ = 0;
  std::optional<Bundles<W>> other_way_;
};

// Runs Bundle Dijkstra once, and checks every claim about the run that the findings want.
template <Weight W>
void check_run(const Graph<W>& graph, Vertex source, const Parameters& parameters,
               BundleVariant variant, Findings& findings) {
  Watcher<W> watcher(findings);
  BundleObserver<W>& observer = watcher;
  sssp_claims::check_answer(
      graph, source, bundle_dijkstra(graph, source, bundle_options(parameters, variant), observer),
      findings);
}

}  // namespace pathproof::detail::bundle_claims
