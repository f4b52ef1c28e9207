#include <pathproof/audit/traces/film.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

constexpr std::size_t most_filmed_lines = 600;
constexpr std::size_t lines_after_failure = 100;
constexpr Vertex most_filmed_vertices = 100;

Case searched_by(const TracedRun& run, bool undirected) {
  Case searched{.graph = edge_list(run.graph()), .undirected = undirected, .source = run.source()};
  if (undirected)
    std::erase_if(searched.graph.edges,
                  [](const Edge<Exact>& edge) { return edge.from > edge.to; });
  return searched;
}

}  // namespace

std::optional<Film> film_of(const TraceSettings& settings, const Case& input,
                            std::string_view trace, std::size_t failing) try {
  if (settings.paper.film == nullptr) return std::nullopt;
  TraceSettings so_far = settings;
  so_far.cut_short = true;
  TracedRun run(so_far, input, trace.substr(0, trace.rfind('\n') + 1));
  run.read_names_and_graph();
  if (run.graph().vertex_count() > most_filmed_vertices) return std::nullopt;
  Film film{&settings.paper, settings.first_vertex, input, run.has("@graph")};
  if (film.is_transformed) film.searched = searched_by(run, settings.paper.undirected);
  Camera camera(run, film, failing);
  settings.paper.film(run, camera);
  if (film.frames.empty()) return std::nullopt;
  return film;
} catch (const MalformedTrace&) {
  return std::nullopt;
}

Camera::Camera(const TracedRun& run, Film& film, std::size_t failing)
    : film_(film), labels_(run.graph().vertex_count()) {
  run.for_each_line([&](TraceLine& line) {
    film.line_count = line.number();
    line.skip();
  });
  const std::size_t last =
      failing == 0 ? film.line_count : std::min(film.line_count, failing + lines_after_failure);
  first_ = last - std::min(last, most_filmed_lines) + 1;
  texts_.resize(last + 1 - first_);
  const auto keep = [&](TraceLine& line) {
    if (line.number() >= first_) texts_[line.number() - first_] = line.shown();
    line.skip();
  };
  run.for_each_line(keep, last);
  labels_[run.source()] = "0";
}

void Camera::shoot(std::size_t line, const Place& place,
                   const std::function<std::vector<NamedSet>()>& sets) {
  if (line >= first_ && line - first_ < texts_.size())
    film_.frames.push_back({line, place, sets(), texts_[line - first_], labels_});
}

void Camera::add_call(FilmedCall call) {
  if (call.first_line < first_ + texts_.size() && (call.last_line == 0 || call.last_line >= first_))
    film_.calls.push_back(std::move(call));
}

std::string Camera::name(Vertex vertex) const {
  return std::to_string(vertex + film_.first_vertex);
}

NamedSet Camera::set(std::string name, std::vector<Vertex> members) const {
  std::vector<Vertex> numbers = members;
  for (Vertex& number : numbers) number += film_.first_vertex;
  return {std::move(name), set_text(numbers), std::move(members)};
}

void film_effects(const TracedRun& run, Camera& camera, std::initializer_list<LineEffect> effects) {
  using enum LineEffect::Fields;
  // An edge has no vertex to mark.
  std::map<std::string_view, std::map<std::string, Vertex>> sets;
  for (const LineEffect& effect : effects) {
    if (!effect.joins.empty()) sets.try_emplace(effect.joins);
  }
  const auto show = [&] {
    std::vector<NamedSet> shown;
    for (const auto& [name, items] : sets) {
      NamedSet& set = shown.emplace_back(NamedSet{std::string(name)});
      std::vector<std::string> texts;
      for (const auto& [text, member] : items) {
        texts.push_back(text);
        if (member != no_vertex) set.members.push_back(member);
      }
      set.text = "{" + join(texts, ", ") + "}";
    }
    return shown;
  };
  run.for_each_line([&](TraceLine& line) {
    const auto* effect = std::ranges::find(effects, line.name(), &LineEffect::name);
    if (effect == effects.end()) return line.skip();
    Vertex member = effect->fields == none ? no_vertex : line.vertex("v");
    std::string text = member == no_vertex ? "" : camera.name(member);
    if (effect->fields == labelled_vertex) {
      const std::optional<Exact> label = line.bound("d");
      if (!label) return;
      camera.label(member, *label);
    } else if (effect->fields == edge) {
      text += " \u2192 " + camera.name(line.vertex("v"));
      text += fmt::format(" ({})", line.length("c").to_string());
      member = no_vertex;
    }
    line.skip();
    if (!effect->leaves.empty()) sets[effect->leaves].erase(text);
    if (!effect->joins.empty()) sets[effect->joins][text] = member;
    camera.shoot(line.number(), effect->place, show);
  });
}

}  // namespace pathproof::detail
