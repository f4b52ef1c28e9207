#include <pathproof/cli/answer_check.hpp>
#include <pathproof/model/text.hpp>
#include <pathproof/oracles/certificate.hpp>
#include <pathproof/oracles/tolerance.hpp>
#include <pathproof/oracles/verifiers.hpp>

#include <fmt/core.h>

#include <array>

namespace pathproof::detail {
namespace {

struct Fault {
  Vertex vertex;
  std::string claim;
  std::string proof;
  // The answer gives an unreachable vertex a number above every true distance.
  bool may_mean_infinity = false;
};

std::string written_distance(const AnswerCase& given, Vertex vertex) {
  return given.answer.paths.distance[vertex] ? std::string(given.answer.as_written(vertex)) : "inf";
}

// Compares an answer with the exact distances.
class Comparison {
 public:
  explicit Comparison(const AnswerCase& given)
      : given_(given),
        names_(given.names),
        claimed_(given.answer.paths),
        truth_(least_tuple_tree(given.graph, given.source)) {}

  [[nodiscard]] std::optional<Fault> first_fault(const Exact& tolerance) const {
    if (auto fault = distance_fault(tolerance)) return fault;
    if (claimed_.parent.empty()) return std::nullopt;
    if (auto fault = shape_fault()) return fault;
    return length_fault(tolerance);
  }

  // A tolerance that would do, if floating-point arithmetic could be all that is wrong.
  [[nodiscard]] std::optional<std::string> rounding_tolerance() const {
    // Even a float holds these exactly, so an error in one of them is not rounding.
    const auto is_small_integer = [](const Exact& x) {
      return x.to_int64().value_or(INT64_MAX) < (1 << 24);
    };
    for (const Vertex vertex : truth_.order) {
      const auto& claim = claimed_.distance[vertex];
      const Exact& exact = *truth_.distance[vertex];
      if (claim && *claim != exact && is_small_integer(*claim) && is_small_integer(exact))
        return {};
    }
    for (const char* tolerance : {"1e-9", "1e-6", "1e-5"}) {
      if (!first_fault(Exact::parse(tolerance))) return tolerance;
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::optional<Fault> distance_fault(const Exact& tolerance) const {
    const std::vector<Vertex> wrong = wrong_vertices(claimed_.distance, truth_, tolerance);
    if (wrong.empty()) return std::nullopt;
    const Vertex vertex = wrong.front();
    const auto is_below_claim = [&](Vertex reached) {
      return truth_.distance[reached] < claimed_.distance[vertex];
    };
    return Fault{vertex, distance_claim(vertex),
                 truth_.distance[vertex]
                     ? shortest_path_to(vertex)
                     : "no path leads to it from " + names_.shown(given_.source),
                 !truth_.distance[vertex] && std::ranges::all_of(truth_.order, is_below_claim)};
  }

  // Whether the parents form a tree on the reachable vertices.
  [[nodiscard]] std::optional<Fault> shape_fault() const {
    for (Vertex vertex = 0; vertex < names_.size(); ++vertex) {
      const Vertex parent = claimed_.parent[vertex];
      const auto fault = [&](std::string proof) {
        return Fault{vertex, parent_claim(vertex), std::move(proof)};
      };
      if (parent == no_vertex) {
        if (vertex != given_.source && truth_.distance[vertex])
          return fault(shortest_path_to(vertex));
      } else if (vertex == given_.source) {
        return fault("it is the source, which has none");
      } else if (!truth_.distance[vertex]) {
        return fault("no path leads to it, so it has none");
      } else if (!truth_.distance[parent]) {
        return fault(fmt::format("no path leads to {}", names_.shown(parent)));
      }
    }
    const auto start = find_cycle_of_parents(claimed_.parent);
    if (!start) return std::nullopt;
    std::vector<Vertex> cycle{*start};
    do {
      cycle.push_back(claimed_.parent[cycle.back()]);
    } while (cycle.back() != *start);
    std::ranges::reverse(cycle);
    return Fault{*start, parent_claim(*start), "the parents form the cycle " + names_.shown(cycle)};
  }

  // Whole paths are measured, so that detours which each fit the tolerance cannot add up.
  [[nodiscard]] std::optional<Fault> length_fault(const Exact& tolerance) const {
    const auto [length, flaw] = measure_tree(given_.graph, given_.source, claimed_.parent);
    // After shape_fault, the only flaw that is left is a missing edge.
    if (flaw) {
      const Vertex vertex = flaw->vertex;
      return Fault{vertex, parent_claim(vertex),
                   "there is no edge " + names_.shown(std::array{claimed_.parent[vertex], vertex})};
    }
    const std::vector<Vertex> wrong = wrong_vertices(length, truth_, tolerance);
    if (wrong.empty()) return std::nullopt;
    const Vertex vertex = wrong.front();
    return Fault{vertex,
                 fmt::format("{}, and so a path of length {}", parent_claim(vertex),
                             weight_text(length[vertex])),
                 shortest_path_to(vertex)};
  }

  [[nodiscard]] std::string distance_claim(Vertex vertex) const {
    if (!given_.answer.listed[vertex]) return "has no row for it, which means unreachable";
    if (!claimed_.distance[vertex]) return "says that it is unreachable";
    return "gives it the distance " + written_distance(given_, vertex);
  }

  [[nodiscard]] std::string parent_claim(Vertex vertex) const {
    const Vertex parent = claimed_.parent[vertex];
    return parent == no_vertex ? "gives it no parent"
                               : "gives it the parent " + names_.shown(parent);
  }

  [[nodiscard]] std::string shortest_path_to(Vertex vertex) const {
    if (vertex == given_.source) return "it is the source, at distance 0";
    return fmt::format("its shortest path, {}, has length {}", names_.shown(truth_.path_to(vertex)),
                       weight_text(truth_.distance[vertex]));
  }

  const AnswerCase& given_;
  const VertexNames& names_;
  const ShortestPaths<Exact>& claimed_;
  LeastTupleTree<Exact> truth_;
};

Judgement rejection(const AnswerCase& given, const Fault& fault) {
  Judgement judgement{false,
                      {"rejected at vertex " + given.names.shown(fault.vertex),
                       "answer  " + fault.claim, "but     " + fault.proof}};
  if (fault.may_mean_infinity) {
    judgement.lines.push_back(
        "hint    if the program prints that number for infinity, give --infinity " +
        written_distance(given, fault.vertex));
  }
  const auto& claimed = given.answer.paths.distance;
  const auto zero = std::ranges::find(claimed, Exact{});
  if (claimed[given.source] != Exact{} && zero != claimed.end()) {
    judgement.lines.push_back("hint    the answer may be for --source " +
                              given.names.shown(static_cast<Vertex>(zero - claimed.begin())));
  }
  return judgement;
}

Judgement acceptance(const AnswerCase& given, std::string_view distances,
                     std::string_view parents) {
  Judgement judgement{true,
                      {fmt::format("verified: every distance from {} is {}",
                                   given.names.shown(given.source), distances)}};
  if (!given.answer.paths.parent.empty())
    judgement.lines.front() += fmt::format(", and {}", parents);
  return judgement;
}

}  // namespace

Judgement judge_exactly(const AnswerCase& given) {
  const ShortestPaths<Exact>& paths = given.answer.paths;
  if (!check_distances(given.graph, given.source, paths.distance) &&
      (paths.parent.empty() || !check_parents(given.graph, given.source, paths))) {
    return acceptance(given, "exact", "the parents form a shortest-path tree");
  }
  const Comparison comparison(given);
  const auto fault = comparison.first_fault(Exact{});
  if (!fault) throw std::logic_error("the certificate rejects an answer that the oracle accepts");
  Judgement judgement = rejection(given, *fault);
  if (const auto tolerance = comparison.rounding_tolerance()) {
    judgement.lines.push_back(fmt::format(
        "hint    every error is small enough to be rounding: --tolerance {} accepts the answer",
        *tolerance));
  }
  return judgement;
}

Judgement judge_tree(const AnswerCase& given, Verifier verifier) {
  const ShortestPaths<Exact>& paths = given.answer.paths;
  const MeasuredTree<Exact> tree = measure_tree(given.graph, given.source, paths.parent);
  // The verifiers start from a tree and its lengths. An answer that is not even that is wrong.
  if (tree.flaw || tree.labels != paths.distance) return judge_exactly(given);
  const Verification<Exact> result =
      verifier == Verifier::forward_only
          ? verify_forward_only(sorted_out_lists(given.graph), tree.labels)
          : verify_forward_backward(SortedGraph(given.graph), tree.labels,
                                    median_label(tree.labels));
  Judgement judgement = acceptance(given, "exact", "the parents form a shortest-path tree");
  if (const auto& edge = result.violated) {
    judgement =
        rejection(given, {edge->to, "gives it the distance " + written_distance(given, edge->to),
                          fmt::format("the edge {} reaches it at {}",
                                      given.names.shown(std::array{edge->from, edge->to}),
                                      weight_text(*tree.labels[edge->from] + edge->weight))});
  }
  judgement.lines.push_back(fmt::format(
      "the verifier read {} of the sorted lists, in a graph of {}",
      quantity(result.examined, "entry", "entries"), quantity(given.graph.edge_count(), "edge")));
  return judgement;
}

Judgement judge_within(const AnswerCase& given, const Exact& tolerance) {
  if (const auto fault = Comparison(given).first_fault(tolerance)) return rejection(given, *fault);
  return acceptance(given, fmt::format("within a relative error of {}", tolerance.to_string()),
                    "so is every path that the parents trace");
}

}  // namespace pathproof::detail
