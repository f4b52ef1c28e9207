#include <pathproof/cli/reports/html/drawing.hpp>
#include <pathproof/cli/reports/html/layout.hpp>
#include <pathproof/generators/edits.hpp>
#include <pathproof/model/text/text.hpp>

#include <algorithm>
#include <map>
#include <numbers>

namespace pathproof::detail {
namespace {

constexpr std::size_t most_vertices = 14;
constexpr std::size_t most_edges = 30;
constexpr std::size_t most_parallel = 4;
constexpr double letter_width = 8;

// What is drawn. Links are between places in `vertices`, where the source comes first.
struct Part {
  std::vector<Vertex> vertices;
  std::vector<Link> links;
  std::vector<std::string> weights;
};

bool has(std::span<const Vertex> vertices, Vertex vertex) {
  return std::ranges::find(vertices, vertex) != vertices.end();
}

// Breadth first from the marked vertices, along edges in either direction.
std::vector<Vertex> nearest_vertices(const Case& input, std::span<const Vertex> marked) {
  std::vector<Vertex> chosen;
  const auto choose = [&](Vertex vertex) {
    if (chosen.size() < most_vertices && vertex < input.graph.vertex_count && !has(chosen, vertex))
      chosen.push_back(vertex);
  };
  choose(input.source);
  if (const auto target = last_query(input).target) choose(*target);
  std::ranges::for_each(marked, choose);
  const auto spread_from = [&](std::size_t place) {
    for (const Edge<Exact>& edge : input.graph.edges) {
      if (edge.from == chosen[place]) choose(edge.to);
      if (edge.to == chosen[place]) choose(edge.from);
    }
  };
  for (std::size_t place = 1; place < chosen.size(); ++place) spread_from(place);
  for (std::size_t place = 0; place < chosen.size(); ++place) spread_from(place);
  if (input.graph.vertex_count <= most_vertices) {
    for (Vertex vertex = 0; vertex < input.graph.vertex_count; ++vertex) choose(vertex);
  }
  return chosen;
}

std::string short_weight(const Exact& weight) {
  const std::string text = weight.to_string();
  return text.size() <= 10 ? text : fmt::format("≈{:.3g}", weight.to_double());
}

Part part_to_draw(const Case& input, std::span<const Vertex> marked) {
  Part part{nearest_vertices(input, marked)};
  const auto place = [&](Vertex vertex) -> std::size_t {
    return std::ranges::find(part.vertices, vertex) - part.vertices.begin();
  };
  std::map<Link, std::size_t> between;
  // The edges of marked vertices have the first claim on the room.
  for (const bool urgent : {true, false}) {
    for (const auto& [from, to, weight] : input.graph.edges) {
      const Link link{place(from), place(to)};
      if (std::max(link.first, link.second) == part.vertices.size()) continue;
      if (urgent != (has(marked, from) || has(marked, to))) continue;
      if (part.links.size() == most_edges) return part;
      if (++between[std::minmax(link.first, link.second)] > most_parallel) continue;
      part.links.push_back(link);
      part.weights.push_back(short_weight(weight));
    }
  }
  return part;
}

// A cubic Bézier curve.
struct Curve {
  Spot start, leaving, arriving, end;

  [[nodiscard]] Spot at(double t) const {
    const double s = 1 - t;
    return s * s * s * start + 3 * s * t * (s * leaving + t * arriving) + t * t * t * end;
  }
};

Spot unit(Spot spot) { return std::polar(1.0, std::arg(spot)); }

double text_width(std::string_view text) { return letter_width * static_cast<double>(text.size()); }

class Canvas {
 public:
  Canvas(const Part& part, double radius, double gap) : part_(part), radius_(radius) {
    double widest = 0;
    for (const std::string& weight : part.weights) widest = std::max(widest, text_width(weight));
    spots_ = lay_out(part.vertices.size(), part.links);
    for (Spot& spot : spots_) spot *= 2 * radius + gap + widest;
    low_ = high_ = spots_.front();
    for (std::size_t i = 0; i < part.links.size(); ++i) curves_.push_back(route(i));
  }

  void draw_edges(bool arrows) {
    for (const Curve& curve : curves_) {
      shapes_ += markup("<path d='M{}C{} {} {}' class='line faint edge'/>\n", pair(curve.start),
                        pair(curve.leaving), pair(curve.arriving), pair(curve.end));
      for (const double t : {0.25, 0.5, 0.75}) include(curve.at(t), {4, 4});
      if (!arrows) continue;
      const Spot back = unit(curve.at(0.92) - curve.end);
      shapes_ +=
          markup("<path d='M{}L{} {}z' class='solid faint'/>\n", pair(curve.end),
                 pair(curve.end + back * Spot(10, 4)), pair(curve.end + back * Spot(10, -4)));
    }
    for (std::size_t i = 0; i < curves_.size(); ++i) {
      const Spot spot = labels_.emplace_back(label_spot(i));
      shapes_ += svg_text(spot, part_.weights[i], "halo");
      include(spot, {text_width(part_.weights[i]) / 2, 8});
    }
  }

  void draw_vertex(std::size_t place, const std::string& name, bool marked, bool target) {
    const Spot spot = spots_[place];
    if (place == 0) shapes_ += svg_circle(spot, radius_ + 4, "hollow");
    if (target) shapes_ += svg_circle(spot, radius_ + (place == 0 ? 8 : 4), "line dashed");
    shapes_ += svg_circle(spot, radius_, marked ? "solid c3 marked" : "hollow");
    shapes_ += svg_text(spot, name, marked ? "bold paper" : "bold");
    include(spot, {radius_ + 6, radius_ + 6});
  }

  void draw_note(std::size_t place, Vertex vertex) {
    const Spot spot = spots_[place] + Spot(0, radius_ + 14);
    shapes_ += markup("<text x='{}' y='{}' class='halo bold c0' data-vertex='{}'></text>\n",
                      spot.real(), spot.imag(), vertex);
    include(spot, {75, 10});
  }

  [[nodiscard]] Picture picture(std::string description) const {
    const Spot margin(8, 8);
    return {high_ - low_ + 2.0 * margin, std::move(description),
            markup("<g transform='translate({})'>\n{}</g>\n", pair(margin - low_), shapes_)};
  }

 private:
  static Markup pair(Spot spot) { return markup("{} {}", spot.real(), spot.imag()); }

  void include(Spot spot, Spot reach) {
    const Spot low = spot - reach;
    const Spot high = spot + reach;
    low_ = {std::min(low_.real(), low.real()), std::min(low_.imag(), low.imag())};
    high_ = {std::max(high_.real(), high.real()), std::max(high_.imag(), high.imag())};
  }

  // The direction from a vertex in which there is most room for a loop.
  [[nodiscard]] Spot open_side(std::size_t place) const {
    Spot best;
    double most_room = -1;
    for (int step = 0; step < 16; ++step) {
      const Spot direction = std::polar(1.0, (step - 4) * std::numbers::pi / 8);
      double room = HUGE_VAL;
      for (std::size_t other = 0; other < spots_.size(); ++other) {
        if (other != place)
          room = std::min(room, std::abs(spots_[place] + 50.0 * direction - spots_[other]));
      }
      if (room > most_room) std::tie(best, most_room) = std::pair(direction, room);
    }
    return best;
  }

  // Edges between the same two vertices fan out, and loops nest.
  [[nodiscard]] Curve route(std::size_t index) const {
    const auto [from, to] = part_.links[index];
    double rank = 0;
    double count = 0;
    for (std::size_t i = 0; i < part_.links.size(); ++i) {
      if (part_.links[i] != Link(from, to) && part_.links[i] != Link(to, from)) continue;
      if (i == index) rank = count;
      ++count;
    }
    const Spot a = spots_[from];
    const Spot b = spots_[to];
    Spot leaving;
    Spot arriving;
    if (from == to) {
      const Spot reach(radius_ + 36 + 26 * rank, 26 + 22 * rank);
      leaving = a + open_side(from) * reach;
      arriving = a + open_side(from) * std::conj(reach);
    } else {
      const Spot bend = unit(from < to ? b - a : a - b) * Spot(0, 32 * (rank - (count - 1) / 2));
      leaving = a + (b - a) * 0.35 + bend;
      arriving = a + (b - a) * 0.65 + bend;
    }
    const auto rim = [&](std::size_t place) { return radius_ + (place == 0 ? 5 : 1); };
    return {a + rim(from) * unit(leaving - a), leaving, arriving, b + rim(to) * unit(arriving - b)};
  }

  // The middle of the edge, unless a vertex, a label or another edge is in the way.
  [[nodiscard]] Spot label_spot(std::size_t index) const {
    const auto room = [&](double t) {
      const Spot spot = curves_[index].at(t);
      double least = 14;
      for (const Spot vertex : spots_) least = std::min(least, std::abs(spot - vertex) - radius_);
      for (const Spot label : labels_) least = std::min(least, std::abs(spot - label) - 10);
      for (const Curve& other : curves_) {
        for (int step = 0; step <= 20 && &other != &curves_[index]; ++step)
          least = std::min(least, std::abs(spot - other.at(step / 20.0)) + 4);
      }
      return least;
    };
    return curves_[index].at(std::ranges::max({0.5, 0.4, 0.6, 0.3, 0.7, 0.2}, {}, room));
  }

  const Part& part_;
  double radius_;
  std::vector<Spot> spots_;
  std::vector<Curve> curves_;
  std::vector<Spot> labels_;
  Spot low_;
  Spot high_;
  Markup shapes_;
};

std::string key_text(const Case& input, const Part& part, const std::vector<std::string>& marked) {
  std::string text = "The source has a double ring.";
  if (!input.queries.empty()) {
    const std::vector<Vertex>& sources = input.queries.back().sources;
    text = sources.size() == 1
               ? "The source of the last query has a double ring."
               : fmt::format("The last query has the sources {}. The first has a double ring.",
                             set_text(sources));
  }
  if (last_query(input).target) text += " The target has a dashed ring.";
  if (!marked.empty())
    text += " The vertices to look at are filled in: " + join(marked, ", ") + ".";
  if (input.undirected) text += " Each edge goes both ways.";
  const auto& [vertex_count, edges] = input.graph;
  if (part.vertices.size() < vertex_count || part.links.size() < edges.size()) {
    text += fmt::format(" Only a part is drawn: {} of {} and {} of {}.", part.vertices.size(),
                        quantity(vertex_count, "vertex", "vertices"), part.links.size(),
                        quantity(edges.size(), "edge"));
  }
  return text;
}

}  // namespace

Picture draw_graph(const Case& input, std::span<const Vertex> marked, Vertex first_vertex,
                   bool with_notes) {
  const Part part = part_to_draw(input, marked);
  const auto name = [&](Vertex vertex) { return std::to_string(vertex + first_vertex); };
  Canvas canvas(part, std::max(15.0, 4 + text_width(name(std::ranges::max(part.vertices))) * 0.6),
                with_notes ? 90 : 60);
  canvas.draw_edges(!input.undirected);
  std::vector<std::string> marked_names;
  for (std::size_t place = 0; place < part.vertices.size(); ++place) {
    const Vertex vertex = part.vertices[place];
    canvas.draw_vertex(place, name(vertex), has(marked, vertex),
                       last_query(input).target == vertex);
    if (with_notes) canvas.draw_note(place, vertex);
    if (has(marked, vertex)) marked_names.push_back(name(vertex));
  }
  return canvas.picture(key_text(input, part, marked_names));
}

}  // namespace pathproof::detail
