#include <pathproof/model/text/text.hpp>
#include <pathproof/properties/bundle/trace/blame.hpp>

#include <fmt/format.h>

namespace pathproof::detail::bundle_claims {
namespace {

constexpr Place from_centre{main_algorithm, 6, 7, "each v of Bundle(u) is relaxed from u"};
constexpr Place into_ball{main_algorithm, 10, 12,
                          "v is relaxed through each edge that enters v or Ball(v)"};
constexpr Place to_neighbour{main_algorithm, 14, 15, "each edge out of Bundle(u) is relaxed"};
constexpr Place to_its_ball{main_algorithm, 16, 17,
                            "an edge from Bundle(u) to y also relaxes each member of Ball(y)"};

// Works out what each step must offer, from the labels as the trace has them. A missed offer is
// named only if it is a true distance, since no other can matter.
class OfferFollower {
 public:
  OfferFollower(const TracedRun& run, const Bundles<Exact>& bundles)
      : run_(run),
        bundles_(bundles),
        labels_(run.graph().vertex_count()),
        members_(run.graph().vertex_count()) {
    labels_[run.source()] = Exact{};
    for (Vertex v = 0; v < labels_.size(); ++v) {
      if (bundles.centre[v] != no_vertex) members_[bundles.centre[v]].push_back(v);
    }
  }

  std::optional<Departure> follow(std::size_t failing) {
    run_.for_each_line([&](TraceLine& line) { read(line); }, failing);
    if (failing > 0) return found_;
    line_ = 0;
    end_iteration();
    if (!heap_.empty()) depart({at_heap}, fmt::format("vertex {} is never extracted", least()));
    return found_;
  }

 private:
  struct Offer {
    Vertex to;
    Exact value;
    Place place;
  };

  void read(TraceLine& line) {
    line_ = line.number();
    if (line.name() == "@extract") extract(line.vertex("u"));
    if (line.name() == "@step2") {
      check_offers();
      in_step_2_ = true;
    }
    if (line.name() == "@label") {
      const Vertex v = line.vertex("v");
      if (const auto label = line.bound("d")) lower(v, *label);
    }
    line.skip();
  }

  void depart(std::vector<Place> places, std::string what) {
    if (!found_) found_ = {line_, std::move(what), std::move(places)};
  }

  [[nodiscard]] Vertex least() const { return heap_.begin()->second; }

  void lower(Vertex v, const Exact& label) {
    const std::optional<Exact>& truth = run_.truth().distance[v];
    if (!truth || label < *truth) {
      std::vector places{at_step_1, at_step_2};
      if (run_.has("@step2")) places = {in_step_2_ ? at_step_2 : at_step_1};
      if (last_ != v && last_ != no_vertex && bundles_.centre[last_] == v)
        places.insert(places.begin(), at_step_3);
      depart(std::move(places), "");
    }
    last_ = v;
    const std::optional<Exact> old = std::exchange(labels_[v], label);
    if (bundles_.is_sampled(v)) {
      if (!old || heap_.erase({*old, v}) > 0) heap_.emplace(label, v);
    } else if (bundles_.centre[v] != no_vertex) {
      offers_.push_back({bundles_.centre[v], label + bundles_.radius[v], at_step_3});
    }
  }

  void offer(const Place& place, Vertex to, Vertex from, const Exact& length) {
    if (labels_[from]) offers_.push_back({to, *labels_[from] + length, place});
  }

  void check_offers() {
    for (const auto& [to, value, place] : std::exchange(offers_, {})) {
      if (value != run_.truth().distance[to] || labels_[to] == value) continue;
      depart({place}, fmt::format("the iteration of vertex {} should have lowered d({}) to {}", u_,
                                  to, value.to_string()));
    }
  }

  void extract(Vertex u) {
    // A member that cannot be reached leaves the heap at the end, and does nothing.
    if (!labels_[u] && !run_.truth().distance[u]) return;
    end_iteration();
    if (!heap_.empty() && (!labels_[u] || heap_.begin()->first < *labels_[u])) {
      depart({at_heap}, fmt::format("vertex {} is extracted before vertex {}, whose label is {}", u,
                                    least(), weight_text(labels_[least()])));
    }
    if (labels_[u]) heap_.erase({*labels_[u], u});
    u_ = u;
    in_step_2_ = false;
    for (const Vertex v : members_[u]) {
      offer(from_centre, v, u, bundles_.radius[v]);
      for (const auto& [z2, distance] : bundles_.ball(v)) {
        for (const auto& [z1, weight] : run_.graph().out(z2))
          offer(into_ball, v, z1, weight + distance);
      }
    }
  }

  void end_iteration() {
    if (u_ == no_vertex) return;
    for (const Vertex x : members_[u_]) {
      for (const auto& [y, weight] : run_.graph().out(x)) {
        offer(to_neighbour, y, x, weight);
        for (const auto& [z1, distance] : bundles_.ball(y))
          offer(to_its_ball, z1, x, weight + distance);
      }
    }
    check_offers();
  }

  const TracedRun& run_;
  const Bundles<Exact>& bundles_;
  Distances<Exact> labels_;
  std::vector<std::vector<Vertex>> members_;
  std::set<std::pair<Exact, Vertex>> heap_;
  // Those that are due by the end of the step. Line 12 makes every offer that line 9 needs to.
  std::vector<Offer> offers_;
  Vertex u_ = no_vertex;
  // The vertex of the last @label.
  Vertex last_ = no_vertex;
  bool in_step_2_ = false;
  std::size_t line_ = 0;
  std::optional<Departure> found_;
};

}  // namespace

std::optional<Departure> blame_search(const TracedRun& run, const Bundles<Exact>& bundles,
                                      std::size_t failing) {
  return OfferFollower(run, bundles).follow(failing);
}

}  // namespace pathproof::detail::bundle_claims
