#include <pathproof/generators/edits.hpp>
#include <pathproof/generators/families.hpp>
#include <pathproof/generators/rapidcheck.hpp>
#include <pathproof/generators/shrink_tree.hpp>
#include <pathproof/model/text/text.hpp>

#include <ostream>

namespace pathproof {
namespace {

Generator graphs_for(const GraphOptions& options) {
  const detail::Family* family =
      options.family.empty() ? nullptr : &detail::find_family(options.family);
  return [options, family](const Draw& draw) {
    constexpr Vertex usual_most = 40;
    const std::uint64_t top = options.most_vertices > 0 ? options.most_vertices : usual_most;
    const auto most = static_cast<Vertex>(1 + (top - 1) * std::clamp(draw.size, 0, 100) / 100);
    Case input;
    if (family != nullptr) {
      input.graph = family->make(draw.random, draw.random.between((most + 1) / 2, most));
      detail::scramble(input, draw.random);
    } else {
      input = options.most_vertices > 0 ? detail::random_case(draw.random, most) : any_case(draw);
    }
    input.undirected = options.undirected;
    return input;
  };
}

void show_edges(const EdgeList<Exact>& graph, char link, std::ostream& out) {
  out << detail::size_text(graph.vertex_count, graph.edges.size())
      << (graph.edges.empty() ? "" : ":");
  for (const auto& [from, to, weight] : graph.edges)
    out << ' ' << from << link << to << ':' << weight.to_string();
}

}  // namespace

rc::Gen<Case> as_rapidcheck(Generator generate, Precondition precondition) {
  return [generate = std::move(generate), admits = std::move(precondition)](rc::Random source,
                                                                            int size) {
    constexpr int most_tries = 1000;
    Random random(source.next());
    for (int tries = 0; tries < most_tries; ++tries) {
      // A precondition may need a larger case than this size gives.
      Case input = generate({random, std::max(size, std::min(size + tries, 100)), 0});
      if (!admits || admits(input)) return detail::shrink_tree(std::move(input), admits);
    }
    throw rc::GenerationFailure("none of 1000 cases met the precondition");
  };
}

Generator from_rapidcheck(rc::Gen<Case> cases) {
  return [cases = std::move(cases)](const Draw& draw) {
    return cases(rc::Random(draw.random.next()), draw.size).value();
  };
}

rc::Gen<Case> arbitrary_case(const CaseOptions& options) {
  const auto generate = [graphs = graphs_for(options.graph),
                         parameters = options.parameters](const Draw& draw) {
    Case input = graphs(draw);
    input.parameters = parameters(rc::Random(draw.random.next()), draw.size).value();
    return input;
  };
  return as_rapidcheck(generate, options.precondition);
}

rc::Gen<EdgeList<Exact>> arbitrary_graph(const GraphOptions& options) {
  const auto from_zero = [](const Case& input) {
    return detail::with_source_first(input).directed_edges();
  };
  return rc::gen::map(as_rapidcheck(graphs_for(options)), from_zero);
}

// A weight shrinks as that of a graph's one edge does.
rc::Gen<Exact> arbitrary_weight() {
  const auto loop = [](const Draw& draw) {
    return Case{
        .graph = {
            1, {{0, 0, detail::draw_weight(draw.random, detail::draw_weight_style(draw.random))}}}};
  };
  const auto has_edge = [](const Case& input) { return !input.graph.edges.empty(); };
  return rc::gen::map(as_rapidcheck(loop, has_edge),
                      [](const Case& input) { return input.graph.edges.front().weight; });
}

void showValue(const Exact& weight, std::ostream& out) { out << weight.to_string(); }

void showValue(const EdgeList<Exact>& graph, std::ostream& out) { show_edges(graph, '>', out); }

void showValue(const Case& input, std::ostream& out) {
  show_edges(input.graph, input.undirected ? '-' : '>', out);
  out << "; source " << input.source;
  if (input.target) out << "; target " << *input.target;
  if (const std::string parameters = input.parameters.to_string(); !parameters.empty())
    out << "; " << parameters;
  if (!input.choices.empty()) out << "; choices";
  for (const std::uint32_t choice : input.choices) out << ' ' << choice;
  for (const auto& [name, arguments] : input.steps) {
    out << "; " << name;
    for (const std::int64_t argument : arguments) out << ' ' << argument;
  }
}

}  // namespace pathproof
