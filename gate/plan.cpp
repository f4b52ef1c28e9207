#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/gate/diagnosis/reweigh.hpp>
#include <pathproof/gate/plan.hpp>
#include <pathproof/gate/protocol/fit.hpp>
#include <pathproof/gate/protocol/queries.hpp>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace pathproof::detail {
namespace {

constexpr Vertex tiny_size = 16;
constexpr Vertex small_size = 128;
constexpr Vertex medium_size = 2'000;

bool is_decimal(WeightStyle style) {
  return style == WeightStyle::tenths || style == WeightStyle::large_decimals ||
         style == WeightStyle::minute;
}

bool suits(const Contract& contract, WeightStyle style) {
  if (style == WeightStyle::huge) return !contract.limits_sum();
  return style != WeightStyle::fractions && (contract.decimal || !is_decimal(style));
}

bool blows_up(const Family& family) {
  return family.name == "ladder" || family.name == "stale-keys" || family.name == "overtaken" ||
         family.name == "strip";
}

class Planner {
 public:
  Planner(const Contract& contract, std::uint64_t seed)
      : random_(derive_seed(seed, "gate")),
        smallest_(contract.min_vertices),
        largest_(std::min(contract.max_vertices.value_or(no_vertex), most_generated_vertices)) {
    for (const Family& family : families()) {
      if (suits(contract, family.style)) families_.push_back(&family);
    }
  }

  // Sizes rise from `least` to `most` by equal factors, and the families take turns.
  void sweep(Vertex least, Vertex most, std::size_t count) {
    // A program with a low limit gets its cases at the sizes that it does take.
    if (least > largest_ && least > medium_size) return;
    most = std::min(most, largest_);
    least = std::min(least, (most + 1) / 2);
    const double span = std::log((most + 1.0) / least);
    for (std::size_t i = 0; i < count; ++i) {
      const double share =
          (static_cast<double>(i) + random_.uniform()) / static_cast<double>(count);
      add(next_family(), std::min(most, static_cast<Vertex>(least * std::exp(span * share))));
    }
  }

  void up_to_medium(std::size_t scale) {
    sweep(2, 4, 30 * scale);
    sweep(5, tiny_size, 160 * scale);
    sweep(tiny_size + 1, small_size, 100 * scale);
    sweep(small_size + 1, medium_size, 60 * scale);
  }

  // Arrays end, and algorithms switch, at round numbers.
  void round_sizes(Vertex least, Vertex most) {
    for (const Vertex base : {2U, 10U}) {
      for (Vertex round = base; round < std::min(most, largest_); round *= base) {
        if (round < least) continue;
        for (const Vertex size : {round - 1, round, round + 1}) add(find_family("sparse"), size);
        add(find_family("path"), round + 1, true);
        add(find_family("star"), round + 1, true);
      }
    }
  }

  void first_pass(Effort effort) {
    sweep(1, 1, 10);
    up_to_medium(by_effort(effort, 1, 3, 20));
    round_sizes(tiny_size, medium_size);
  }

  // A quick climb to the top, so that a fault that needs only size does not wait for the sweep.
  // A stage in itself. At each size the costliest family goes first, so that no job is left with it
  // when the others are done.
  void climb() {
    for (Vertex size = 2 * medium_size; size / 5 < largest_ && largest_ > medium_size; size *= 5) {
      for (const char* name : {"sparse", "wide", "path", "spindle"}) {
        add(find_family(name), std::min(size, largest_), true);
      }
    }
    sorted_ = plan_.size();
  }

  void tieless(Vertex least, Vertex most, std::size_t count) {
    const std::size_t before = plan_.size();
    sweep(least, most, count);
    for (PlannedCase& planned : std::span(plan_).subspan(before)) planned.tieless = true;
  }

  void aim(const TracedPaper::Aim& aim, std::size_t count) {
    for (; count > 0 && aim.vertices <= largest_; --count) {
      plan_.push_back({aim.family, aim.vertices, random_.next(), true, true, aim.parameters});
    }
  }

  // A trace costs many times what an answer does, so a traced run has few large cases. They are
  // there to find a fallback to another algorithm.
  void ladder(std::initializer_list<Vertex> sizes) {
    for (const Vertex size : sizes) add(find_family("sparse"), std::min(size, largest_), true);
  }

  void every_family_at_the_top() {
    for (const Family* family : families_) add(*family, largest_, true);
  }

  // Sorts the cases added since the last call. Where a slow program would end the run, the
  // families made to slow it go last.
  void end_stage() {
    const auto rank = [](const PlannedCase& planned) {
      return std::tuple(planned.size > medium_size && blows_up(*planned.family), planned.size,
                        planned.seed);
    };
    std::ranges::sort(std::span(plan_).subspan(sorted_), {}, rank);
    sorted_ = plan_.size();
  }

  std::vector<PlannedCase> take() { return std::move(plan_); }

 private:
  const Family& next_family() {
    if (turn_ % families_.size() == 0) random_.shuffle(families_);
    return *families_[turn_++ % families_.size()];
  }

  void add(const Family& family, Vertex size, bool pure = false) {
    // The sizes that the program does not take become as many just above its least.
    if (size < smallest_) size = std::min(smallest_ + size - 1, largest_);
    plan_.push_back({&family, size, random_.next(), pure});
  }

  Random random_;
  Vertex smallest_;
  Vertex largest_;
  std::vector<const Family*> families_;
  std::size_t turn_ = 0;
  std::vector<PlannedCase> plan_;
  std::size_t sorted_ = 0;
};

WeightStyle choose_style(const Contract& contract, const PlannedCase& planned, Random& random) {
  if (planned.pure || planned.family->keeps_style) return planned.family->style;
  const WeightStyle style = draw_weight_style(random);
  return suits(contract, style) ? style : planned.family->style;
}

Vertex vertices_for(const PlannedCase& planned) {
  if (!planned.family->quadratic) return planned.size;
  return std::min(planned.size, static_cast<Vertex>(2 * std::sqrt(planned.size)) + 8);
}

void reorder_edges(std::vector<Edge<Exact>>& edges, Random& random) {
  const auto by_ends = [](const Edge<Exact>& e) { return std::tie(e.from, e.to, e.weight); };
  const auto by_weight = [](const Edge<Exact>& e) { return std::tie(e.weight, e.from, e.to); };
  const int order = random.below(4);
  if (order == 0) std::ranges::sort(edges, {}, by_ends);
  if (order == 1) std::ranges::sort(edges, {}, by_weight);
  if (random.one_in(2)) std::ranges::reverse(edges);
}

void number_backwards(Case& input) {
  const Vertex last = input.graph.vertex_count - 1;
  for (Edge<Exact>& edge : input.graph.edges) {
    edge.from = last - edge.from;
    edge.to = last - edge.to;
  }
  input.source = last - input.source;
}

void vary_layout(Case& input, Random& random) {
  if (random.one_in(5)) {
    std::erase_if(input.graph.edges, [&](const Edge<Exact>&) { return random.one_in(4); });
  }
  if (!random.one_in(3)) {
    scramble(input, random);
  } else if (random.one_in(2)) {
    number_backwards(input);
  }
  reorder_edges(input.graph.edges, random);
}

std::vector<PlannedCase> plan_traced(Planner planner, const TracedPaper& paper, Effort effort,
                                     bool large) {
  // Most slips in a lemma show on a small graph whose paths all differ in length. Those go first,
  // because ties would hide the cause.
  planner.tieless(4, 40, 200);
  if (paper.aim) planner.aim(*paper.aim, by_effort(effort, 60, 120, 600));
  planner.end_stage();
  planner.first_pass(effort);
  planner.tieless(4, 40, by_effort(effort, 0, 1'000, 7'800));
  planner.tieless(41, 400, by_effort(effort, 80, 480, 3'200));
  planner.end_stage();
  if (large) {
    planner.sweep(medium_size + 1, by_effort<Vertex>(effort, 8'000, 20'000, 100'000),
                  by_effort(effort, 6, 30, 300));
    planner.ladder({20'000, by_effort<Vertex>(effort, 60'000, 100'000, 100'000)});
    planner.end_stage();
  }
  return planner.take();
}

}  // namespace

std::vector<PlannedCase> size_ladder(const Contract& contract) {
  Planner planner(contract, 0);
  planner.ladder({1, 2, small_size, medium_size, 20'000, most_generated_vertices});
  return planner.take();
}

std::vector<PlannedCase> plan_cases(const Contract& contract, Effort effort, std::uint64_t seed) {
  Planner planner(contract, seed);
  if (contract.trace != nullptr) {
    return plan_traced(std::move(planner), *contract.trace, effort,
                       contract.max_vertices.value_or(no_vertex) > medium_size);
  }
  planner.first_pass(effort);
  planner.end_stage();
  planner.climb();
  planner.up_to_medium(by_effort(effort, 0, 5, 60));
  planner.sweep(medium_size + 1, by_effort<Vertex>(effort, 20'000, 100'000, 100'000),
                by_effort(effort, 30, 240, 2'400));
  if (effort != Effort::quick) {
    planner.round_sizes(medium_size, most_generated_vertices);
    planner.every_family_at_the_top();
  }
  planner.end_stage();
  return planner.take();
}

Case make_case(const Contract& contract, const PlannedCase& planned) {
  Random random(planned.seed);
  const WeightStyle style = choose_style(contract, planned, random);
  Case input{.graph = planned.family->make(random, vertices_for(planned), style),
             .undirected = contract.undirected};
  auto& edges = input.graph.edges;
  edges.resize(std::min(edges.size(), most_generated_edges / (contract.undirected ? 2 : 1)));
  if (!planned.pure) {
    reweigh(contract, input, random);
    // Now and then a shape that leaves vertices out keeps them, as padding.
    if (random.one_in(4)) input.graph.vertex_count = planned.size;
    vary_layout(input, random);
  }
  Contract narrowed = contract;
  // Light weights leave no room to tell paths apart.
  if (planned.tieless && contract.max_weight.value_or(INT64_MAX) >= 1'000)
    narrowed.without.insert(Trait::ties);
  fit(narrowed, input, random);
  input.parameters = planned.parameters;
  return input;
}

std::vector<Case> greeting_cases(const Contract& contract) {
  std::vector<Case> cases;
  Random random(0);
  // Odd sizes, because a path in Library Checker's form is an even number of words.
  for (const Vertex size : {3U, 5U, 7U}) {
    const Vertex n = std::min(std::max(size, contract.min_vertices | 1U),
                              contract.max_vertices.value_or(no_vertex));
    Case input{.graph = {n, {}}, .undirected = contract.undirected};
    for (Vertex vertex = 1; vertex < n; ++vertex) {
      input.graph.edges.push_back({vertex - 1, vertex, Exact(vertex + 3)});
    }
    if (contract.has_queries()) input.queries = {plain_query(contract, input)};
    fit(contract, input, random);
    cases.push_back(std::move(input));
  }
  return cases;
}

}  // namespace pathproof::detail
