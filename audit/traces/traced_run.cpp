#include <pathproof/audit/event_guard.hpp>
#include <pathproof/audit/traces/advice.hpp>
#include <pathproof/audit/traces/traced_run.hpp>
#include <pathproof/formats/text/number_reader.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

// Thrown from wherever the first fault is met.
struct Stop {
  TraceFault fault;
};

bool is_of_the_graph(const TraceLine& line) {
  return line.name() == "@graph" || line.name() == "@edge";
}

// Rising, and each once.
std::vector<Exact> distances_of(const LeastTupleTree<Exact>& tree) {
  std::vector<Exact> distances;
  for (const Vertex vertex : tree.order) {
    if (distances.empty() || distances.back() < *tree.distance[vertex])
      distances.push_back(*tree.distance[vertex]);
  }
  return distances;
}

}  // namespace

TraceVerdict judge_trace(const TraceSettings& settings, const Case& input,
                         std::string_view output) {
  if (!settings.cut_short) return TracedRun(settings, input, output).judge();
  const std::string_view whole_lines = output.substr(0, output.rfind('\n') + 1);
  TraceVerdict verdict = TracedRun(settings, input, whole_lines).judge();
  return verdict.fault && !verdict.fault->claim.empty() ? verdict : TraceVerdict{};
}

TracedRun::TracedRun(const TraceSettings& settings, const Case& input, std::string_view output)
    : settings_(settings),
      input_(input),
      infinity_(settings.infinity ? std::make_shared<Sentinel>(*settings.infinity) : nullptr),
      reader_(output, {settings.first_vertex, input.graph.vertex_count, infinity_.get()}),
      source_(input.source) {}

void TracedRun::read_names_and_graph() {
  const std::vector<LineKind>& known = settings_.paper.lines;
  // The papers' transforms make a few vertices of each edge.
  const auto most = static_cast<Vertex>(std::min<std::size_t>(
      no_vertex / 2, 1'024 + 16 * (input_.graph.vertex_count + 2 * input_.graph.edges.size())));
  std::optional<EdgeList<Exact>> list;
  TraceReader reader = reader_;
  while (std::optional<TraceLine> line = reader.next()) {
    if (line->name() == "@graph") {
      if (list || has(known.front().name)) line->refuse("comes too late, or for the second time");
      list.emplace().vertex_count = line->whole("n", 1, most);
      const Vertex first = settings_.first_vertex;
      source_ = line->whole("s", first, first + list->vertex_count - 1) - first;
      line->end();
      reader.set_vertex_count(list->vertex_count);
      reader_.set_vertex_count(list->vertex_count);
    } else if (line->name() == "@edge") {
      if (!list) line->refuse("comes before any @graph");
      list->edges.push_back({line->vertex("u"), line->vertex("v"), line->length("w")});
      line->end();
    } else if (std::ranges::count(known, line->name(), &LineKind::name) == 0) {
      line->refuse(fmt::format("is no line of --trace {}, which has {}, @graph and @edge",
                               settings_.paper.name, settings_.paper.line_names()));
    }
    names_.insert(line->name());
  }
  if (list && settings_.paper.undirected) add_reverse_edges(*list);
  graph_ = list ? Graph<Exact>(*list) : Graph<Exact>(input_.directed_edges());
  truth_ = least_tuple_tree(*graph_, source_);
}

// No line says which vertex stands for which, so this is all that can be asked of a transform.
void TracedRun::check_graph_covers_input() const {
  const std::vector<Exact> wanted =
      distances_of(least_tuple_tree(Graph<Exact>(input_.directed_edges()), input_.source));
  const std::vector<Exact> found = distances_of(truth_);
  // Scaling the weights, and adding a little, is one way to break ties.
  if (found.size() >= wanted.size() && wanted.back() + wanted.back() <= found.back()) return;
  for (const Exact& distance : wanted) {
    if (std::ranges::binary_search(found, distance)) continue;
    fail_as_missing(
        fmt::format("the input has a vertex at distance {}, and its @graph has none, so the trace "
                    "is of another problem",
                    distance.to_string()),
        Departure{.places = {{"the transform", 0, 0, "it must keep every distance"}}});
  }
}

void TracedRun::for_each_line(const std::function<void(TraceLine&)>& read, std::size_t last) const {
  TraceReader reader = reader_;
  while (std::optional<TraceLine> line = reader.next()) {
    if (last > 0 && line->number() > last) return;
    if (is_of_the_graph(*line)) continue;
    try {
      read(*line);
    } catch (const RefusedEvent& refusal) {
      line->refuse(refusal.what());
    }
    line->end();
  }
}

void TracedRun::follow(const std::function<void(TraceLine&)>& read) {
  for_each_line([&](TraceLine& line) {
    read(line);
    fail_if_broken(line.number());
  });
  if (is_cut_short()) fail_as_missing("its trace was cut short");
}

TraceVerdict TracedRun::judge() && {
  const TracedPaper& paper = settings_.paper;
  std::optional<TraceFault> fault;
  try {
    read_names_and_graph();
    if (has("@graph")) check_graph_covers_input();
    if (!has(paper.lines.front().name)) {
      // A program may answer at once where there is nothing to search.
      if (truth_.order.size() == 1) return {};
      fail_as_missing(
          fmt::format("it printed no {} line for this graph", paper.lines.front().name));
    }
    for (const TracedClaim& traced : paper.claims) {
      if (paper.measures(traced.claim->id) ||
          !std::ranges::all_of(traced.needs, [&](std::string_view line) { return has(line); }))
        continue;
      claims_.push_back(traced.claim);
    }
    if (settings_.sought != nullptr) claims_ = {settings_.sought};
    for (const Claim* claim : claims_)
      tally_.claims.push_back({.claim = std::string(claim->id), .subject = "program", .cases = 1});
    findings_ = Findings(claims_, true);
    paper.judge(*this);
    fail_if_broken();
  } catch (const MalformedTrace& error) {
    return {TraceFault{TraceFault::Kind::malformed, {{{"but", error.what()}}}}};
  } catch (Stop& stop) {
    if (stop.fault.claim.empty()) return {std::move(stop.fault)};
    fault = std::move(stop.fault);
  }
  collect();
  for (const std::string_view name : names_) tally_.lines[std::string(name)] = 1;
  tally_.traced = 1;
  if (paper.goal.empty() ? std::ranges::any_of(tally_.claims, &Result::exercised)
                         : tally_.branches.contains(std::string(paper.goal)))
    tally_.largest_at_goal = input_.graph.vertex_count;
  tally_.exact = exact_ ? 1 : 0;
  return {std::move(fault), std::move(tally_), std::move(spent_)};
}

void TracedRun::note_spending(const Parameters& taken, std::vector<Spending> spent) {
  if (taken.k == input_.parameters.k && taken.t == input_.parameters.t) spent_ = std::move(spent);
}

const Findings::Entry& TracedRun::broken_entry() const {
  return *std::ranges::find_if(findings_.entries(), &Findings::Entry::failed);
}

const Claim* TracedRun::broken() {
  while (std::ranges::any_of(findings_.entries(), &Findings::Entry::failed)) {
    const Claim* claim = broken_entry().claim;
    if (!allows(*claim)) return claim;
    excuse(nullptr, true);
  }
  return nullptr;
}

void TracedRun::collect() {
  for (const Findings::Entry& entry : findings_.entries()) {
    if (entry.exercised && !entry.failed)
      std::ranges::find(tally_.claims, entry.claim->id, &Result::claim)->exercised = 1;
  }
  for (const std::string_view branch : findings_.reached())
    tally_.branches[std::string(branch)] = 1;
  findings_ = Findings(claims_, true);
}

void TracedRun::record_failure(const Findings::Entry& entry, const Erratum* erratum) {
  Result& result = *std::ranges::find(tally_.claims, entry.claim->id, &Result::claim);
  if (result.failures > 0 && erratum != nullptr) return;
  result.exercised = result.failures = 1;
  result.erratum = erratum != nullptr ? std::optional(erratum->number) : std::nullopt;
  // A run keeps every case's tally until it ends.
  constexpr std::size_t most_kept_edges = 10'000;
  if (input_.graph.edges.size() > most_kept_edges) return;
  result.witness = {result.claim, result.subject, input_, entry.explanation};
  if (has("@graph")) result.witness->explanation.marked.clear();
}

void TracedRun::stop_checking(const Claim& claim) {
  std::erase(claims_, &claim);
  collect();
}

void TracedRun::excuse(const Erratum* erratum, bool for_good) {
  const std::vector<Findings::Entry> entries = findings_.entries();
  const auto excused = std::ranges::find_if(entries, &Findings::Entry::failed);
  record_failure(*excused, erratum);
  for_good ? stop_checking(*excused->claim) : collect();
  // What else broke in the same step is still to be judged.
  for (const Findings::Entry& entry : std::span(excused + 1, entries.end())) {
    findings_.require(*entry.claim, !entry.failed, [&] { return entry.explanation; });
  }
}

std::string TracedRun::vertex_note() const {
  if (settings_.first_vertex == 0) return has("@graph") ? "vertices are those of its @graph" : "";
  return fmt::format("vertices {}count from 0 in these lines",
                     has("@graph") ? "are those of its @graph, and " : "");
}

void TracedRun::fail(Blame blame) {
  const Findings::Entry& entry = broken_entry();
  const Claim& claim = *entry.claim;
  if (settings_.sought != nullptr)
    throw Stop{{TraceFault::Kind::broken_lemma, {}, std::string(claim.id), {.line = blame.line}}};
  record_failure(entry, blame.erratum);
  const TracedPaper& paper = settings_.paper;
  const TracedClaim& traced = *std::ranges::find(paper.claims, &claim, &TracedClaim::claim);
  const bool is_partial = !traced.part.empty() && !has(traced.whole_with);
  Explanation explanation{
      {{"claim", fmt::format("{} ({}): {}{}", claim.id, claim.place, claim.statement,
                             is_partial ? fmt::format(" Checked {}.", traced.part) : "")},
       {"where", std::move(blame.place)}}};
  auto& lines = explanation.lines;
  if (std::string note = vertex_note(); !note.empty()) lines.push_back({"note", std::move(note)});
  std::ranges::copy(entry.explanation.lines, std::back_inserter(lines));
  std::ranges::move(blame.more, std::back_inserter(lines));
  if (!has("@graph")) explanation.marked = entry.explanation.marked;

  const Departure departure = blame.departure.value_or(Departure{blame.line, "", traced.look});
  LemmaDetails details{std::nullopt, std::move(blame.calls), blame.line, departure.line,
                       departure.places};
  blame.cited.push_back(blame.line);
  add_departure(*this, departure, std::move(blame.cited), lines);
  if (blame.erratum != nullptr) {
    details.erratum = blame.erratum->number;
    lines.push_back({"erratum", fmt::format("this is known erratum {} of the printed pseudocode, "
                                            "which fails only under --strict",
                                            blame.erratum->number)});
    lines.push_back({"repair", std::string(blame.erratum->repair)});
  }
  add_rounding_hint(*this, blame.line, lines);
  add_symbols(paper, lines);
  throw Stop{{TraceFault::Kind::broken_lemma, std::move(explanation), std::string(claim.id),
              std::move(details)}};
}

void TracedRun::fail_if_broken(std::size_t line_number) {
  if (broken() == nullptr) return;
  const auto blame = settings_.paper.blame;
  fail({.place = line_text(line_number),
        .line = line_number,
        .departure = blame != nullptr ? blame(*this, line_number) : std::nullopt});
}

void TracedRun::fail_as_missing(std::string what, const std::optional<Departure>& departure) const {
  TraceFault fault{TraceFault::Kind::missing, {{{"but", std::move(what)}}}};
  if (departure) {
    add_departure(*this, *departure, {}, fault.explanation.lines);
    fault.details = {.cause_line = departure->line, .places = departure->places};
  }
  throw Stop{std::move(fault)};
}

}  // namespace pathproof::detail
