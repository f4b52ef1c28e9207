#include <pathproof/cli/reports/html/drawing.hpp>
#include <pathproof/cli/reports/html/findings_html.hpp>
#include <pathproof/cli/reports/html/page.hpp>
#include <pathproof/cli/reports/outcome.hpp>
#include <pathproof/cli/reports/traces/player.hpp>
#include <pathproof/cli/reports/wording.hpp>
#include <pathproof/model/text/text.hpp>

namespace pathproof::detail {
namespace {

Tone tone_of(const Report& report, const Result& result) {
  const Exit exit = exit_for(report, result);
  if (exit != Exit::ok) return exit == Exit::finding ? Tone::bad : Tone::unsure;
  if (result.verdict == Verdict::refuted) return Tone::known;
  const bool decided = result.verdict != Verdict::not_checkable && report.options.shard.count == 1;
  return decided ? Tone::good : Tone::neutral;
}

std::string finding_id(const Result& result) { return result.claim + "/" + result.subject; }

std::string steps_text(const std::vector<Step>& steps) {
  constexpr std::size_t most_listed = 40;
  std::vector<std::string> lines;
  for (const Step& step : std::span(steps).first(std::min(steps.size(), most_listed))) {
    std::string& line = lines.emplace_back(step.name);
    for (const std::int64_t argument : step.arguments) line += fmt::format(" {}", argument);
  }
  if (steps.size() > most_listed) lines.emplace_back("...");
  return join(lines, "\n");
}

// While a transform is on, a paper's lemmas speak of the nodes of the graph that was searched.
std::span<const Vertex> marks_of(const Catalog& catalog, const Witness& witness) {
  const bool transformed =
      witness.input.parameters.transform != false &&
      std::ranges::any_of(solvers_of(catalog.papers), [&](const Solver<TestWeight>* solver) {
        return solver->name == witness.subject &&
               std::ranges::count(solver->parameters, "transform") > 0;
      });
  if (transformed && !witness.claim.starts_with("sssp.")) return {};
  return witness.explanation.marked;
}

// The line on which a trace shows the claim to break, or failing that any other.
std::optional<std::size_t> failing_line(TraceSettings settings, const Claim& claim,
                                        const Case& input, std::string_view trace) {
  for (const Claim* sought : {&claim, static_cast<const Claim*>(nullptr)}) {
    settings.sought = sought;
    const std::optional<TraceFault> fault = judge_trace(settings, input, trace).fault;
    if (fault && !fault->claim.empty()) return fault->details.line;
  }
  return std::nullopt;
}

// Empty if the solver refuses the case, or prints more than a person could step through.
std::optional<std::string> short_trace(const TracedSolver& solver, const Case& input) try {
  constexpr std::size_t most_bytes = 1U << 20U;
  std::string trace;
  solver.run(input.audited_graph(), input.source, input.parameters, [&](std::string_view line) {
    if (trace.size() > most_bytes) throw std::length_error("a long trace");
    trace += line;
  });
  return trace;
} catch (const std::exception&) {
  return std::nullopt;
}

// Other kinds of claim are not about one plain run of their subject.
std::optional<Markup> player_of(const Catalog& catalog, const Witness& witness) {
  const Claim* claim = find_claim(catalog.papers, witness.claim);
  const std::optional<PrintedTrace> printed = trace_printed_by(catalog.papers, witness.subject);
  if (!printed || claim == nullptr || claim->method != Method::invariant) return std::nullopt;
  const std::optional<std::string> trace = short_trace(*printed->solver, witness.input);
  if (!trace) return std::nullopt;
  const TraceSettings settings{.paper = *printed->paper, .strict = true};
  Playbill bill{failing_line(settings, *claim, witness.input, *trace)};
  const auto film = film_of(settings, witness.input, *trace, bill.failing.value_or(1));
  if (!film) return std::nullopt;
  if (!film->is_transformed || !witness.claim.starts_with("sssp."))
    bill.marked = witness.explanation.marked;
  return player(*film, bill);
}

Markup stated_witness(const Catalog& catalog, const Report& report, const Result& result) {
  Markup content;
  if (const Claim* claim = find_claim(catalog.papers, result.claim)) {
    content += markup("<p><a href='#{0}'>{0}</a>: {1} <small>{2}</small></p>\n", claim->id,
                      claim->statement, claim->place);
  }
  for (const std::string& note : caveats(result)) content += markup("<p>{}</p>\n", note);
  content += witness_markup(catalog, report, result);
  return content;
}

Markup finding_card(const Catalog& catalog, const Report& report, const Result& result) {
  const std::string note = standing(catalog, result);
  return card(tone_of(report, result), finding_id(result),
              markup("{} {} on {} <small>{}</small>", verdict_badge(report, result), result.claim,
                     result.subject, note.empty() ? "" : "(" + note + ")"),
              stated_witness(catalog, report, result));
}

Markup erratum_card(const Catalog& catalog, const Report& report, const FoundErratum& erratum) {
  Markup content = stated_witness(catalog, report, *erratum.smallest);
  Markup others;
  for (const Result* result : erratum.results) {
    if (result == erratum.smallest) continue;
    others += markup("{0}<a href='#{1}'>{1}</a>{2}", others.empty() ? "" : ", ", result->claim,
                     result->subject == erratum.smallest->subject ? "" : " on " + result->subject);
  }
  if (!others.empty()) content += markup("<p class='note'>It also refutes {}.</p>\n", others);
  return card(Tone::known, finding_id(*erratum.smallest),
              markup("{}", erratum_heading(catalog, erratum)), content);
}

Markup counter_model_card(const Result& result) {
  const auto& [input, explanation] = *result.counter_model;
  Markup rows;
  for (const auto& [lead, text] : counter_model_lines(*result.counter_model))
    rows += labelled(lead, text, lead == "edges");
  return card(Tone::unsure, finding_id(result), markup("Counter-model for {}", result.error),
              input.graph.vertex_count == 0
                  ? markup("<dl>{}</dl>\n", rows)
                  : illustrated(draw_graph(input, explanation.marked), rows));
}

}  // namespace

Markup verdict_badge(const Report& report, const Result& result) {
  return badge(tone_of(report, result), verdict_name(result.verdict));
}

Markup witness_markup(const Catalog& catalog, const Report& report, const Result& result) {
  const Witness& witness = *result.witness;
  Markup rows;
  for (const auto& [lead, text] : witness_lines(catalog, result, is_partial(report))) {
    rows += labelled(lead, text, lead == "replay" || lead == "edges");
    if (lead == "input") rows += labelled("steps", steps_text(witness.input.steps), true);
  }
  if (witness.sample || witness.input.graph.vertex_count == 0) return markup("<dl>{}</dl>\n", rows);
  if (const auto steps = player_of(catalog, witness))
    return markup("<dl>{}</dl>\n{}", rows, *steps);
  return illustrated(draw_graph(witness.input, marks_of(catalog, witness)), rows);
}

Markup totals_table(const Digest& digest) {
  if (digest.totals.size() < 2) return {};
  Markup heads;
  for (const Verdict verdict : digest.verdicts)
    heads += markup("<th>{}</th>", verdict_name(verdict));
  Markup rows;
  for (const auto& [title, results] : digest.totals) {
    Markup cells;
    for (const Verdict verdict : digest.verdicts)
      cells +=
          markup("<td>{}</td>", results.contains(verdict) ? with_commas(results.at(verdict)) : "–");
    rows += markup("<tr><td>{}</td>{}</tr>\n", title, cells);
  }
  return markup(
      "<div class='scroll'><table class='totals'>\n<thead><tr><th>Results, by claim and "
      "subject</th>{}</tr></thead>\n{}</table></div>\n",
      heads, rows);
}

Markup findings_section(const Catalog& catalog, const Report& report, const Digest& digest) {
  Markup cards;
  for (const Result* result : digest.unexpected) cards += finding_card(catalog, report, *result);
  for (const Result* result : digest.countered) cards += counter_model_card(*result);
  for (const FoundErratum& erratum : digest.errata) cards += erratum_card(catalog, report, erratum);
  if (cards.empty()) cards = markup("<p>Nothing was refuted in this run.</p>\n");
  return markup("<h2 id='findings'>Findings</h2>\n{}", cards);
}

bool is_shown_first(const Digest& digest, const Result& result) {
  return std::ranges::count(digest.unexpected, &result) > 0 ||
         std::ranges::count(digest.errata, &result, &FoundErratum::smallest) > 0;
}

Markup undecided_list(const Digest& digest) {
  Markup items;
  for (const auto& [reason, what] : digest.undecided)
    items += markup("<li><b>{}</b><br>{}</li>\n", reason, join(what, ", "));
  return items.empty() ? items : markup("<ul>\n{}</ul>\n", items);
}

}  // namespace pathproof::detail
