// The trace of Bundle Dijkstra.
#include <pathproof/audit/traces/advice.hpp>
#include <pathproof/audit/traces/film.hpp>
#include <pathproof/properties/bundle/guard.hpp>
#include <pathproof/properties/bundle/lemmas/construction.hpp>
#include <pathproof/properties/bundle/lemmas/search.hpp>
#include <pathproof/properties/bundle/trace/blame.hpp>
#include <pathproof/properties/bundle/trace/paper.hpp>

namespace pathproof::detail {
namespace {

using namespace bundle_claims;

constexpr std::string_view shared_bundles = "bundles of several vertices beyond the source's";
constexpr std::string_view large_balls = "balls of several vertices";

// A ball holds its own vertex unless it is empty, and a program need not say so.
void append_ball(Bundles<Exact>& bundles, Vertex v, const std::vector<Arc<Exact>>& ball) {
  if (Exact{} < bundles.radius[v] && std::ranges::count(ball, v, &Arc<Exact>::to) == 0)
    bundles.ball_members.push_back({v, {}});
  std::ranges::copy(ball, std::back_inserter(bundles.ball_members));
  bundles.first_in_ball.push_back(bundles.ball_members.size());
}

Bundles<Exact> read_bundles(const TracedRun& run, BundleGuard& guard) {
  const Vertex n = run.graph().vertex_count();
  Bundles<Exact> bundles{std::vector(n, no_vertex), std::vector<Exact>(n), {}, {0}};
  std::vector<std::vector<Arc<Exact>>> balls(n);
  run.for_each_line([&](TraceLine& line) {
    if (line.name() != "@bundle" && line.name() != "@ball") return line.skip();
    const Vertex v = line.vertex("v");
    if (line.name() == "@ball") {
      while (line.has_more()) balls[v].push_back({line.vertex("z"), line.length("dist(v, z)")});
      return;
    }
    // For a vertex that reaches no member of R, b(v) may be anything.
    const Vertex centre = line.takes("-1") ? no_vertex : line.vertex("b(v)");
    if (const std::optional<Exact> radius = line.bound("dist(v, b(v))")) {
      bundles.centre[v] = centre;
      bundles.radius[v] = *radius;
    }
    guard.bundle(v, bundles.centre[v]);
  });
  for (Vertex v = 0; v < n; ++v) append_ball(bundles, v, balls[v]);
  return bundles;
}

// What a wrong bundle or ball of v means for the distances, if that is plain.
std::vector<Explanation::Line> harm_of(const Constructed<Exact>& built, Vertex v,
                                       const Surroundings<Exact>& around, bool shows_balls) {
  if (!around.radius) return {};
  const auto is_listed = [&](Vertex z) { return !shows_balls || built.in_Ball(v, z); };
  if (!around.is_nearest(built.b(v)) || built.radius(v) != *around.radius ||
      !std::ranges::all_of(around.nearer_than_R(), is_listed)) {
    return {{"harm", "this can make distances wrong"}};
  }
  const auto is_real = [&](const Arc<Exact>& z) { return around.is_at(z.to, z.weight); };
  if (!std::ranges::all_of(built.distances_in_Ball(v), is_real)) return {};
  return {{"harm",
           "this cannot make a distance wrong, since the ball lacks no vertex, and its extra ones "
           "only offer the lengths of real paths. It can cost time. If it is on purpose, give "
           "--allow bundle.construction"}};
}

void fail_on_bundle_of(TracedRun& run, const Constructed<Exact>& built, Vertex v,
                       Surroundings<Exact>& around) {
  if (run.broken() == nullptr) return;
  std::vector<std::size_t> lines;
  run.for_each_line([&](TraceLine& line) {
    if ((line.name() == "@bundle" || line.name() == "@ball") && line.vertex("v") == v)
      lines.push_back(line.number());
    line.skip();
  });
  around.survey(v, [&](Vertex z) { return built.in_R(z); });
  const std::size_t last = lines.empty() ? 0 : lines.back();
  run.fail({.place = line_text(last),
            .line = last,
            .cited = lines,
            .more = harm_of(built, v, around, run.has("@ball"))});
}

void judge_construction(TracedRun& run, const Truth<Exact>& truth, const Bundles<Exact>& bundles) {
  const Constructed<Exact> built(truth, bundles, run.findings());
  // With few members of R, or many ties, the surveys would cost n^2.
  auto budget = static_cast<std::int64_t>(100'000 + 16 * run.graph().edge_count());
  Surroundings<Exact> around(run.graph());
  for (const Vertex v : run.truth().order) {
    check_construction_within_R(built, v, v == run.source());
    fail_on_bundle_of(run, built, v, around);
    if (built.in_R(v) || budget < 0) continue;
    around.survey(v, [&](Vertex z) { return built.in_R(z); });
    for (const Vertex z : around.settled) budget -= std::ssize(run.graph().out(z));
    if (run.has("@ball")) {
      check_construction(built, v, around);
    } else {
      Check check = built.check(construction, v);
      check.exercised_if(around.settled.size() > 2);
      check_centre_of(built, v, around, check);
    }
    fail_on_bundle_of(run, built, v, around);
    if (built.Ball(v).size() > 1) run.findings().reach(large_balls);
  }
  if (budget < 0) run.note_inexact();
}

void take_extraction(TraceLine& line, BundleGuard& guard, SearchState<Exact>& state,
                     Findings& findings) {
  const Vertex u = line.vertex("u");
  // Line 3 puts all of R in the heap, so members that cannot be reached leave it too.
  if (!state.d(u) && !state.dist(u)) return;
  guard.extract(u);
  if (state.has_started()) {
    check_lemma_7_2(state, state.decreased());
    if (state.d(u)) check_lemma_7_2(state, std::span(&u, 1));
  }
  state.extract(u);
  check_lemma_7_1(state);
  if (u != state.s() && state.Bundle(u).size() > 1) findings.reach(shared_bundles);
}

void judge_bundles(TracedRun& run) {
  BundleGuard guard(EventSource::trace);
  guard.start(run.graph().vertex_count(), run.source());
  const Bundles<Exact> bundles = read_bundles(run, guard);
  if (!run.has("@bundle")) run.fail_as_missing("it printed no @bundle line for this graph");
  if (!run.has("@label") && run.truth().order.size() > 1)
    run.fail_as_missing("it printed no @label line for this graph");
  const Truth<Exact> truth(run.graph(), run.source());
  judge_construction(run, truth, bundles);

  SearchState<Exact> state(truth, bundles, "", run.findings());
  state.set_label(run.source(), {}, false);
  run.for_each_line([&](TraceLine& line) {
    if (line.name() == "@extract") {
      take_extraction(line, guard, state, run.findings());
    } else if (line.name() == "@step2") {
      state.end_step_1();
      check_lemma_7_3(state);
    } else if (line.name() == "@label") {
      const Vertex v = line.vertex("v");
      const std::optional<Exact> label = line.bound("d");
      if (!label) return;
      const bool had_a_label = state.d(v).has_value();
      // No line says which step lowered a label, so any in R counts as a test of Step 3.
      state.set_label(v, *label, v != run.source());
      check_observation_2(state, v, had_a_label);
    } else {
      line.skip();
    }
    run.fail_if_broken(line.number());
  });
  check_lemma_7_2(state, state.decreased());
  if (!run.is_cut_short()) check_lemma_7_1_at_the_end(state);
  run.fail_if_broken();
}

std::optional<Departure> blame_offers(const TracedRun& run, std::size_t failing) {
  BundleGuard guard(EventSource::trace);
  guard.start(run.graph().vertex_count(), run.source());
  return blame_search(run, read_bundles(run, guard), failing);
}

void film_bundles(const TracedRun& run, Camera& camera) {
  using enum LineEffect::Fields;
  film_effects(run, camera,
               {{"@bundle", none, at_construction},
                {"@ball", none, at_construction},
                {"@extract", vertex, at_heap, "extracted"},
                {"@step2", none, at_step_2},
                {"@label", labelled_vertex, {main_algorithm, 6, 17, "a label falls"}}});
}

// The paper's own k is below 2 on any graph that the gate sends.
Parameters sweep_k(Random& random, Vertex /*n*/) {
  return {.k = random.pick(std::array{2U, 3U, 4U, 6U})};
}

}  // namespace

const TracedPaper& traced_bundle() {
  static const TracedPaper paper{
      .name = "bundle",
      .lines = {{"@extract", {"vertex"}, "When a vertex leaves the heap, on line 5."},
                {"@bundle",
                 {"vertex", "centre", "radius"},
                 "Once for each vertex v, with b(v) and its distance."},
                {"@label", {"vertex", "label"}, "Whenever a label decreases."},
                {"@ball",
                 {"vertex", "members"},
                 "For each vertex outside R, with a member of its ball, its distance, and so on."},
                {"@step2", {}, "Between Steps 1 and 2."}},
      .claims = {{&construction, {at_construction}, {}, "but for the balls", "@ball"},
                 {&observation_2, {at_step_1, at_step_2, at_step_3}},
                 {&lemma_7_1, {at_step_2, at_step_3, at_heap}},
                 {&lemma_7_2, {at_heap, at_step_3}},
                 {&lemma_7_3, {at_step_1, at_step_2}, {"@step2"}}},
      .branches = {shared_bundles, large_balls},
      .goal = shared_bundles,
      .without_goal =
          "no bundle but the source's had a second vertex, so no run was a test of the paper",
      .way_to_goal = "with every vertex in R it is Dijkstra's algorithm, so use a larger k",
      .unseen = "how R was drawn, where a search was cut short, the running time",
      .inexact = "with only the nearer vertices' bundles checked",
      .undirected = true,
      .judge = judge_bundles,
      .blame = blame_offers,
      .sweep = sweep_k,
      .film = film_bundles,
      .listings = {{"Algorithm 1: Bundle Dijkstra",
                    {{at_construction.part, 0, "find b(v) and Ball(v) for each vertex"},
                     {main_algorithm, 5,
                      "while the heap has a member of R, extract the nearest, u:"},
                     {main_algorithm, 7, "  for each v in Bundle(u), try the way from u"},
                     {main_algorithm, 12, "    and the ways that enter Ball(v) by an edge"},
                     {main_algorithm, 15, "  for each edge from Bundle(u) to a vertex y, relax y"},
                     {main_algorithm, 17, "    and each member of Ball(y)"},
                     {at_step_3.part, 0, "whenever d(v) falls, relax b(v) from v"}}}},
      .symbols = {{"R", "the sample of vertices. Only its members enter the heap."},
                  {"b(v)", "a nearest member of R to v.", "b(v)"},
                  {"Ball(v)", "the vertices that are nearer to v than b(v) is.", "Ball("},
                  {"Bundle(u)", "the vertices v with b(v) = u.", "Bundle("},
                  {"d(v)", "the label of v: the length of the best path found so far."}}};
  return paper;
}

}  // namespace pathproof::detail
