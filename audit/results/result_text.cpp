#include <pathproof/audit/results/result_text.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {

std::vector<Explanation::Line> input_lines(const Witness& witness) {
  const Case& input = witness.input;
  if (witness.sample)
    return {{"sample", fmt::format("seed {}, effort {}", witness.sample->seed,
                                   effort_name(witness.sample->effort))}};
  if (input.graph.vertex_count == 0) return {{"input", quantity(input.steps.size(), "step")}};
  const std::string parameters = input.parameters.to_string();
  std::vector<Explanation::Line> lines{
      {"graph", fmt::format("{}{}, source {}{}{}",
                            size_text(input.graph.vertex_count, input.graph.edges.size()),
                            input.undirected ? " (undirected)" : "", input.source,
                            parameters.empty() ? "" : ", ", parameters)}};
  constexpr std::size_t most_listed = 24;
  std::vector<std::string> edges;
  if (input.graph.edges.size() <= most_listed) {
    for (const auto& [from, to, weight] : input.graph.edges) {
      edges.push_back(
          fmt::format("{}{}{}:{}", from, input.undirected ? '-' : '>', to, weight.to_string()));
    }
  }
  if (!edges.empty()) lines.push_back({"edges", join(edges, " ")});
  if (input.parameters.transform == true)
    lines.push_back({"note", "a step of the solver names vertices of the transformed graph"});
  return lines;
}

std::vector<Explanation::Line> witness_lines(const Catalog& catalog, const Result& result,
                                             bool partial) {
  const Witness& witness = *result.witness;
  std::vector<Explanation::Line> lines = input_lines(witness);
  lines.insert(lines.end(), witness.explanation.lines.begin(), witness.explanation.lines.end());
  if (result.fewest && !partial) {
    lines.push_back({"least", fmt::format("within the bound, it fails on no graph with fewer than "
                                          "{}, and on none with fewer than {}",
                                          quantity(result.fewest->vertices, "vertex", "vertices"),
                                          quantity(result.fewest->edges, "edge"))});
  }
  const Expectation* check = find_check(catalog.papers, result.claim, result.subject);
  if (check != nullptr && check->erratum != nullptr)
    lines.push_back({"repair", std::string(check->erratum->repair)});
  if (!witness.file.empty())
    lines.push_back({"replay", replay_command_for(catalog.program, witness.file)});
  return lines;
}

std::vector<Explanation::Line> counter_model_lines(const CounterModel& model) {
  std::vector<Explanation::Line> lines;
  if (model.input.graph.vertex_count > 0) lines = input_lines({.input = model.input});
  lines.insert(lines.end(), model.explanation.lines.begin(), model.explanation.lines.end());
  lines.push_back(
      {"note",
       "no run need reach these values; if none does, the invariant or the premises are too weak"});
  return lines;
}

std::string counts_text(const Result& result) {
  if (result.bound) {
    return fmt::format("{} of {}", with_commas(result.exercised), with_commas(result.branches));
  }
  if (result.cases == 0) return result.verdict == Verdict::proved ? "any size" : "";
  return fmt::format("{} of {}", with_commas(result.exercised), with_commas(result.cases));
}

std::string doubt(const Result& result) {
  if (!result.error.empty()) return result.error;
  if (result.graphs != result.planned) return "this run did not cover the whole bound";
  if (result.cases + result.branches == 0) return "this run had no case for it";
  if (result.exercised == 0) return "no run met its premises";
  if (result.failures > 0) return "a failure could not be repeated";
  if (!result.unreached.empty()) return "no run reached " + join(result.unreached, ", ");
  if (result.bound) return "a shard proves nothing until it is merged";
  return "the search did not find the known erratum; try more --effort";
}

std::string extent_text(const Result& result) {
  if (result.bound) {
    return fmt::format("{} branches exercised, on {}", counts_text(result),
                       quantity(result.graphs, "graph"));
  }
  return counts_text(result) + (result.cases > 0 ? " cases exercised" : "");
}

std::vector<std::string> caveats(const Result& result) {
  std::vector<std::string> notes;
  // Of a checked proof, only the formula was checked.
  const char* lead = result.structure == "checked" ? "In its author's words: " : "Checked as: ";
  if (!result.statement.empty()) notes.push_back(lead + result.statement);
  if (!result.only_with.empty()) notes.push_back("Only with " + result.only_with + ".");
  if (result.verdict == Verdict::inconclusive || !result.error.empty())
    notes.push_back("In doubt: " + doubt(result));
  if (result.verdict == Verdict::proved && result.structure != "checked")
    notes.emplace_back(
        "Unchecked: its author wrote the queries, and nothing checks that they add up to this "
        "claim.");
  if (result.erratum &&
      (result.verdict == Verdict::held || result.verdict == Verdict::proved_bounded)) {
    notes.push_back(fmt::format("Known erratum {} breaks it on inputs that this run did not cover.",
                                *result.erratum));
  }
  return notes;
}

std::vector<Explanation::Line> formula_lines(const Result& result, bool with_definitions) {
  if (result.formula.empty()) return {};
  const auto shown = [&](const std::string& text) {
    return with_definitions ? text : text.substr(0, text.find("\n\n"));
  };
  std::vector<Explanation::Line> lines{
      {result.verdict == Verdict::proved ? "It proves" : "It does not prove",
       shown(result.formula)}};
  for (const bool own : {true, false}) {
    std::vector<std::string> formulas;
    for (const Axiom& axiom : result.axioms) {
      if (axiom.own == own) formulas.push_back(shown(axiom.formula));
    }
    if (formulas.empty()) continue;
    lines.push_back({own ? "From its own axioms, which you must trust" : "From the shared theory",
                     join(formulas, "\n")});
  }
  return lines;
}

std::string confidence_text(double confidence) {
  return fmt::format("Each interval is at {:.10g}% confidence.", 100 * confidence);
}

std::vector<std::string> evidence_lines(const Result& result) {
  std::vector<std::string> lines = result.evidence;
  const bool unfinished = result.verdict == Verdict::inconclusive || !result.error.empty() ||
                          result.graphs != result.planned;
  if (result.bound && unfinished && !lines.empty())
    lines.front().insert(0, "Aimed at, and not proved: ");
  if (!result.provers.empty()) lines.push_back("Provers: " + join(result.provers, " and ") + ".");
  if (result.tightness) {
    lines.push_back(
        fmt::format("Tightness: the nearest run used {:.2f} of the bound.", *result.tightness));
  }
  if (result.confidence) lines.push_back(confidence_text(*result.confidence));
  return lines;
}

}  // namespace pathproof::detail
