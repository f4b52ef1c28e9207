// The page of audit, prove, replay and merge: the findings, and then each paper's claims.
#include <pathproof/cli/reports/html/drawing.hpp>
#include <pathproof/cli/reports/html/html.hpp>
#include <pathproof/cli/reports/html/page.hpp>
#include <pathproof/cli/reports/html/plot.hpp>
#include <pathproof/cli/reports/outcome.hpp>
#include <pathproof/cli/reports/wording.hpp>
#include <pathproof/model/text.hpp>

namespace pathproof::detail {
namespace {

using Results = std::vector<const Result*>;

Tone tone_of(const Report& report, const Result& result) {
  const Exit exit = exit_for(report, result);
  if (exit != Exit::ok) return exit == Exit::finding ? Tone::bad : Tone::unsure;
  if (result.verdict == Verdict::refuted) return Tone::known;
  const bool decided = result.verdict != Verdict::not_checkable && report.options.shard.count == 1;
  return decided ? Tone::good : Tone::neutral;
}

Markup verdict_badge(const Report& report, const Result& result) {
  return badge(tone_of(report, result), verdict_name(result.verdict));
}

bool is_finding(const Report& report, const Result& result) {
  return result.witness || exit_for(report, result) != Exit::ok;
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
      std::ranges::any_of(solvers_of(catalog.papers), [&](const Solver<Audited>* solver) {
        return solver->name == witness.subject &&
               std::ranges::count(solver->parameters, "transform") > 0;
      });
  if (transformed && !witness.claim.starts_with("sssp.")) return {};
  return witness.explanation.marked;
}

Markup witness_markup(const Catalog& catalog, const Report& report, const Result& result) {
  const Witness& witness = *result.witness;
  Markup rows;
  for (const auto& [lead, text] : witness_lines(catalog, result, is_partial(report))) {
    rows += labelled(lead, text, lead == "replay" || lead == "edges");
    if (lead == "input") rows += labelled("steps", steps_text(witness.input.steps), true);
  }
  if (witness.sample || witness.input.graph.vertex_count == 0) return markup("<dl>{}</dl>\n", rows);
  return illustrated(draw_graph(witness.input, marks_of(catalog, witness)), rows);
}

Markup finding_card(const Catalog& catalog, const Report& report, const Result& result) {
  Markup content;
  if (const Claim* claim = find_claim(catalog.papers, result.claim))
    content += markup("<p>{} <small>{}</small></p>\n", claim->statement, claim->place);
  for (const std::string& note : caveats(result)) content += markup("<p>{}</p>\n", note);
  if (result.witness) content += witness_markup(catalog, report, result);
  const std::string note = standing(catalog, result);
  return card(
      tone_of(report, result), finding_id(result),
      markup("{} <a href='#{}'>{}</a> on {} <small>{}</small>", verdict_badge(report, result),
             result.claim, result.claim, result.subject, note.empty() ? "" : "(" + note + ")"),
      content);
}

// The unexpected first, then doubts, the errata in their order, and examples.
Markup findings_section(const Catalog& catalog, const Report& report) {
  std::multimap<std::pair<int, int>, const Result*> findings;
  for (const Result& result : report.results) {
    static constexpr std::array ranks{3, 0, 2, 1, 3};  // by Tone
    const int rank = ranks.at(static_cast<std::size_t>(tone_of(report, result)));
    if (is_finding(report, result))
      findings.emplace(std::pair(rank, result.erratum.value_or(0)), &result);
  }
  Markup cards;
  Markup index;
  for (const auto& [rank, result] : findings) {
    cards += finding_card(catalog, report, *result);
    index +=
        markup("<li>{} <a href='#{}'>{}</a> <small>on {}{}</small></li>\n",
               verdict_badge(report, *result), finding_id(*result), result->claim, result->subject,
               result->verdict == Verdict::refuted && result->erratum
                   ? fmt::format(", known erratum {}", *result->erratum)
                   : "");
  }
  if (findings.size() > 3) cards = markup("<ul class='results'>\n{}</ul>\n{}", index, cards);
  if (cards.empty()) cards = markup("<p>Nothing was refuted in this run.</p>\n");
  return markup("<h2 id='findings'>Findings</h2>\n{}", cards);
}

Markup result_item(const Report& report, const Result& result) {
  const Markup subject = is_finding(report, result)
                             ? markup("<a href='#{}'>{}</a>", finding_id(result), result.subject)
                             : markup("{}", result.subject);
  return markup("<li>{} on {} <small>{}</small></li>\n", verdict_badge(report, result), subject,
                extent_text(result));
}

// Subjects often share their evidence, which is then given once.
Markup evidence_notes(const Results& results) {
  std::vector<std::pair<std::string, std::vector<std::string>>> notes;
  for (const Result* result : results) {
    std::vector<std::string> texts = caveats(*result);
    if (const auto lines = evidence_lines(*result); !lines.empty())
      texts.push_back(join(lines, "\n"));
    for (const std::string& text : texts) {
      auto note = std::ranges::find(notes, text, [](const auto& entry) { return entry.first; });
      if (note == notes.end()) note = notes.insert(note, {text, {}});
      note->second.push_back(result->subject);
    }
  }
  Markup paragraphs;
  for (const auto& [text, subjects] : notes) {
    const bool of_all = subjects.size() == results.size();
    paragraphs += markup("<p class='note lines'>{}{}</p>\n",
                         of_all ? Markup{} : markup("<b>{}:</b> ", join(subjects, ", ")), text);
  }
  return paragraphs;
}

// Series differ in their units, so each has a plot of its own.
Markup plots(const Results& results) {
  Markup figures;
  Markup values;
  bool limits = false;
  bool intervals = false;
  for (const Result* result : results) {
    const std::string lead = results.size() > 1 ? result->subject + ": " : "";
    for (const std::string& name : series_names(result->points)) {
      std::vector<Point> points = result->points;
      std::erase_if(points, [&](const Point& point) { return point.series != name; });
      const std::size_t by = name.rfind(" by ");
      // Estimates have intervals. The rest are counts, which require_within divides by the bound.
      const char* unit = points.front().limit && !points.front().low ? " (count / bound)" : "";
      figures += plot_figure(
          plot(points, lead + name + unit, by == std::string::npos ? "size" : name.substr(by + 4)));
    }
    for (const Point& point : result->points) {
      values += markup("<li>{}{}</li>\n", lead, point_text(point));
      limits = limits || point.limit;
      intervals = intervals || point.low;
    }
  }
  if (figures.empty()) return {};
  return markup(
      "<div class='plots'>\n{}</div>\n<p class='note'>{}{}</p>\n"
      "<details><summary>The figures</summary><ul class='note'>\n{}</ul></details>\n",
      figures, limits ? "A dashed line is what the figure was held against. " : "",
      intervals ? "Bars are confidence intervals." : "", values);
}

Markup claim_article(const Report& report, const Claim& claim) {
  Results results;
  Markup items;
  for (const Result& result : report.results) {
    if (result.claim != claim.id) continue;
    results.push_back(&result);
    items += result_item(report, result);
  }
  if (results.empty()) return {};
  return markup(
      "<article class='claim' id='{0}'>\n<h3>{0} <small>{1}</small></h3>\n<p>{2}</p>\n"
      "<ul class='results'>\n{3}</ul>\n{4}{5}</article>\n",
      claim.id, claim.place, claim.statement, items, evidence_notes(results), plots(results));
}

// Sections, and the links to them.
struct Contents {
  Markup links = markup("<a href='#findings'>Findings</a>\n");
  Markup sections;
  int count = 0;

  void add(std::string_view title, const Markup& content) {
    if (content.empty()) return;
    links += markup("<a href='#part-{}'>{}</a>\n", ++count, title);
    sections += markup("<h2 id='part-{}'>{}</h2>\n{}", count, title, content);
  }
};

Markup coverage_list(const Report& report) {
  Markup rows;
  for (const auto& [subject, branches] : report.coverage)
    rows += labelled(subject, coverage_text(branches));
  return rows.empty() ? rows : markup("<dl class='wide'>\n{}</dl>\n", rows);
}

Markup skipped_list(const Report& report) {
  Markup items;
  for (const auto& [claim, reason] : report.skipped)
    items += markup("<li><b>{}:</b> {}</li>\n", claim, reason);
  return items.empty() ? items : markup("<ul>\n{}</ul>\n", items);
}

std::vector<std::string> settings_of(const Report& report) {
  std::vector<std::string> settings;
  if (report.command == "audit") settings.push_back(fmt::format("seed {}", report.options.seed));
  if (report.command != "replay")
    settings.push_back(fmt::format("effort {}", effort_name(report.options.effort)));
  if (!report.scope.empty()) settings.push_back(report.scope);
  settings.push_back("version " + report.build.text());
  return settings;
}

}  // namespace

std::string html_page(const Catalog& catalog, const Report& report) {
  if (report.command == "replay" && !report.results.front().witness)
    return page(report.command, markup("{}", spent_witness_text(report.results.front())), {}, {});
  Contents contents;
  contents.add("Not checked", skipped_list(report));
  for (const auto& [title, claims] : claim_groups(catalog, report)) {
    Markup articles;
    for (const Claim& claim : claims) articles += claim_article(report, claim);
    contents.add(title, articles);
  }
  contents.add("Runs that reached rare branches", coverage_list(report));
  return page(report.command, markup("{}", summary(report)), settings_of(report),
              markup("<nav>\n{}</nav>\n{}{}", contents.links, findings_section(catalog, report),
                     contents.sections));
}

}  // namespace pathproof::detail
