#include <pathproof/cli/reports/gate_text.hpp>
#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/cli/reports/traces/trace_text.hpp>
#include <pathproof/gate/protocol/protocol.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

constexpr std::size_t lead_width = 11;

std::string row(const GateLine& line) {
  std::string text;
  for (const char letter : line.text) {
    text += letter;
    if (letter == '\n') text.append(lead_width, ' ');
  }
  return fmt::format("  {}{}\n",
                     painted(Colour::faint, fmt::format("{:<{}}", line.lead, lead_width - 2)),
                     line.verbatim ? text : wrapped(line.text, lead_width));
}

std::string flaky_text(const GateReport& report, const GateFailure& failure) {
  std::string text = fmt::format("it failed again in {} of {}", failure.repeats,
                                 quantity(failure.reruns, "new process", "new processes"));
  if (report.invocation.batch && failure.repeats == 0) {
    text += failure.shrinking_cut_short
                ? ", and --budget left no time to try it after the batch's earlier cases"
                : ", and no sequence of the batch's earlier cases made it fail every time";
  }
  return text;
}

void add_files(const GateReport& report, const std::string& witness, const std::string& input,
               std::vector<GateLine>& lines) {
  if (!input.empty()) lines.push_back({"saved", input, true});
  if (witness.empty()) return;
  lines.push_back(
      {"replay", replay_command_for(report.tool, witness) + " -- " + gate_program(report), true});
}

void add_case(const GateReport& report, const GateFailure& failure, std::vector<GateLine>& lines) {
  constexpr std::size_t shown_lines = 24;
  const Case& input = failure.input;
  const auto verbatim = [&](const char* lead, const std::vector<std::string>& text) {
    if (!text.empty()) lines.push_back({lead, join(text, "\n"), true});
  };
  std::string graph =
      fmt::format("{}, {}", size_text(input.graph.vertex_count, sent_edge_count(input)),
                  input.queries.empty()
                      ? fmt::format("source {}", input.source + report.contract.first_vertex())
                      : quantity(input.queries.size(), "query", "queries"));
  if (!failure.earlier.empty())
    graph +=
        fmt::format(", after {} in the same process", quantity(failure.earlier.size(), "case"));
  if (input.target) graph += fmt::format(", target {}", *input.target);
  if (const std::string set = input.parameters.to_string(); !set.empty()) graph += ", " + set;
  if (failure.shrinking_cut_short)
    graph += " (shrinking stopped early; a smaller one may fail too)";
  lines.push_back({"graph", graph});
  verbatim("earlier", excerpt(input_text(report.contract.protocol, failure.earlier), shown_lines));
  verbatim("input", excerpt(input_text(report.contract.protocol, input), shown_lines));
  if (is_small(input)) {
    verbatim("expected", excerpt(answer_text(report.contract, input), shown_lines));
  }
  if (is_small(input) || failure.kind == FailureKind::bad_output) {
    verbatim("printed", failure.output);
  }
  verbatim("stderr", failure.errors);
}

void add_failure(const GateReport& report, const GateFailure& failure,
                 std::vector<GateLine>& lines) {
  lines.push_back({"found", "on " + failure.origin});
  if (!report.is_of_cost(failure)) add_case(report, failure, lines);
  add_explanation(failure.explanation, lines);
  for (const Need& need : failure.needs) lines.push_back({"needs", need.evidence});
  if (failure.flaky()) lines.push_back({"flaky", flaky_text(report, failure)});
  if (!failure.others.empty()) {
    lines.push_back({"others", "merged into this one, as the same bug may be behind them: " +
                                   join(failure.others, "; ")});
  }
  add_files(report, failure.file,
            failure.input_file + (failure.trace_file.empty() ? "" : "\n") + failure.trace_file,
            lines);
}

std::string covered_text(const GateCoverage& coverage) {
  std::string text = fmt::format(
      "up to {}, out-degree {}, {} and weight {}", size_text(coverage.vertices, coverage.edges),
      with_commas(coverage.degree), quantity(coverage.hops, "hop"), coverage.weight.to_string());
  if (coverage.families.empty()) return text;
  return quantity(coverage.families.size(), "family", "families") + ", " + text;
}

// Why the plan was not run to its end, if it was not.
void add_ending(const GateReport& report, std::uint64_t ended, std::vector<GateLine>& lines) {
  if (const auto& costly = report.gave_up) {
    lines.push_back({costly->unclear ? "unclear" : "slow",
                     fmt::format("the run ended at {}: {}", costly->origin, costly->cost)});
    if (!costly->evidence.empty()) lines.push_back({"and", costly->evidence});
    lines.push_back(
        {"so",
         costly->unclear
             ? "it may be stuck. Give --timeout or --memory to say what it may take"
             : "it is not taken to be stuck. Give --timeout or --memory to make this a failure"});
    add_files(report, costly->file, costly->input_file, lines);
  }
  if (ended == report.planned) return;
  std::string_view cause;
  if (report.interrupted) {
    cause = ", because the run was interrupted";
  } else if (report.out_of_budget) {
    cause = ", because --budget ran out";
  } else if (report.failure && !report.gave_up) {
    cause = ", because they could not be kept clear of a failure that takes seconds each time";
  }
  lines.push_back({"not run", fmt::format("{}the last {} of {}{}",
                                          report.options.shard.count > 1 ? "its share of " : "",
                                          with_commas(report.planned - ended),
                                          quantity(report.planned, "planned case"), cause)});
}

void add_evidence(const GateReport& report, std::vector<GateLine>& lines) {
  const auto add = [&](const char* lead, std::string text) {
    if (!text.empty()) lines.push_back({lead, std::move(text)});
  };
  if (report.coverage.vertices > 0) add("covered", covered_text(report.coverage));
  add("with", join(spelt(report.coverage.traits, &NamedTrait::plural), ", "));
  if (report.saved > 0) add("saved", quantity(report.saved, "earlier failure") + ", now right");
  for (std::size_t i = 0; i < std::min<std::size_t>(report.graphs.size(), report.reached); ++i) {
    if (report.options.shard.takes(i)) add("graph", report.graphs[i]);
  }
  if (report.coverage.vertices > 0) add("untested", join(report.not_covered(), "; "));
  add("under", contract_text(report.contract));
  add_trace_evidence(report, lines);
  if (report.slowest) add("slowest", report.slowest->origin + ": " + report.slowest->cost);
  add_ending(report, report.reached, lines);
  if (report.awaits_merge()) {
    add("means", "This is one shard: only merge gives the verdict.");
  } else if (report.verdict == GateVerdict::passed && report.contract.trace != nullptr) {
    add("means", trace_meaning(report));
  } else if (report.verdict == GateVerdict::passed) {
    add("means", fmt::format("This is evidence about {} only, on these cases. It is no proof, and "
                             "says nothing of which algorithm ran or of its running time.",
                             report.contract.asks_for_path() || report.contract.parents
                                 ? "distances and paths"
                                 : "distances"));
  }
}

}  // namespace

void add_explanation(const Explanation& explanation, std::vector<GateLine>& lines) {
  for (const auto& [lead, text] : explanation.lines)
    lines.push_back({lead, text, lead == "trace" || lead == "table"});
}

std::string gate_program(const GateReport& report) {
  std::vector<std::string> words = report.invocation.arguments;
  std::ranges::transform(words, words.begin(), shell_word);
  return join(words, " ");
}

std::vector<GateLine> gate_lines(const GateReport& report) {
  std::vector<GateLine> lines;
  if (!report.reason.empty()) lines.push_back({"because", report.reason});
  if (report.failure && report.kept_going) {
    lines.push_back({"failing", fmt::format("{} of {}. Those that a failure below could explain "
                                            "were not shrunk, and one bug can hide "
                                            "another, so run again after a fix",
                                            with_commas(report.kept_going->failing),
                                            quantity(report.cases, "case"))});
    add_ending(report, report.kept_going->ended, lines);
  } else if (report.failure) {
    add_failure(report, *report.failure, lines);
  } else {
    add_evidence(report, lines);
  }
  return lines;
}

std::vector<GateSection> gate_sections(const GateReport& report) {
  std::vector<GateSection> sections;
  if (!report.kept_going) return sections;
  for (const GateFailure* failure : report.failures()) {
    sections.push_back({failure, failure->title()});
    add_failure(report, *failure, sections.back().lines);
  }
  return sections;
}

std::string gate_headline(const GateReport& report) {
  std::string text;
  if (report.failure) {
    text = report.kept_going ? quantity(report.failures().size(), "distinct failure") + " in "
                             : report.failure->kind_text() + " after ";
  }
  text += quantity(report.cases, "case");
  if (const Shard& shard = report.options.shard; shard.count > 1) {
    text += fmt::format(" of shard {}/{}", shard.index, shard.count);
  }
  if (report.gave_up) {
    text += fmt::format(", then {} (it reached {})",
                        report.gave_up->unclear ? "one went over a limit" : "too costly to go on",
                        quantity(report.coverage.vertices, "vertex", "vertices"));
  }
  return text;
}

std::string gate_text(const GateReport& report) {
  static constexpr std::array colours{Colour::green, Colour::red, Colour::yellow};
  const Colour colour =
      report.awaits_merge() ? Colour::plain : colours.at(static_cast<std::size_t>(report.verdict));
  std::string text = fmt::format("{}  {}\n", painted(colour, gate_verdict_name(report.verdict)),
                                 gate_headline(report));
  for (const GateLine& line : gate_lines(report)) text += row(line);
  for (std::size_t number = 0; const GateSection& section : gate_sections(report)) {
    text += fmt::format("\n{}  {}\n", painted(Colour::red, fmt::format("failure {}", ++number)),
                        section.title);
    for (const GateLine& line : section.lines) text += row(line);
  }
  return text;
}

}  // namespace pathproof::detail
