#include <pathproof/cli/reports/html/layout.hpp>
#include <pathproof/model/random.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/kamada_kawai_spring_layout.hpp>

#include <algorithm>
#include <numbers>
#include <numeric>

namespace pathproof::detail {
namespace {

using Springs =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>;

// Kamada and Kawai's layout needs a connected graph, so every pair gets a spring. No spring is
// longer than a few edges, which keeps components together and curls long paths up.
Springs springs_for(std::size_t n, const std::vector<Link>& links) {
  const double longest = std::max(2.0, 1.2 * std::sqrt(static_cast<double>(n)));
  Springs springs(n);
  for (std::size_t a = 0; a < n; ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      const bool linked = std::ranges::any_of(
          links, [&](const Link& link) { return link == Link(a, b) || link == Link(b, a); });
      boost::add_edge(a, b, linked ? 1 : longest, springs);
    }
  }
  return springs;
}

std::vector<Spot> relaxed(const Springs& springs, std::vector<Spot> spots) {
  using Plane = boost::square_topology<>;
  std::vector<Plane::point_type> points(spots.size());
  for (std::size_t i = 0; i < spots.size(); ++i) {
    points[i][0] = spots[i].real();
    points[i][1] = spots[i].imag();
  }
  // Boost's own test of convergence may never be met, for one vertex or for the whole graph.
  const auto done = [steps = 0](double force, std::size_t, const Springs&, bool whole) mutable {
    return !whole || ++steps > 400 || !(force > 1e-3);
  };
  boost::kamada_kawai_spring_layout(springs, points.data(), boost::get(boost::edge_weight, springs),
                                    Plane(), boost::edge_length(1.0), done);
  for (std::size_t i = 0; i < spots.size(); ++i) spots[i] = {points[i][0], points[i][1]};
  return spots;
}

// Enlarges a crowded layout, such as a star's, until no vertices touch.
std::vector<Spot> spread(std::vector<Spot> spots) {
  constexpr double gap = 0.6;
  double closest = gap;
  for (std::size_t a = 0; a < spots.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) closest = std::min(closest, std::abs(spots[a] - spots[b]));
  }
  for (Spot& spot : spots) spot *= gap / closest;
  return spots;
}

double side(Spot from, Spot to, Spot spot) { return (std::conj(to - from) * (spot - from)).imag(); }

// Crossings, long edges, and above all vertices that touch an edge.
double clutter(const std::vector<Spot>& spots, const std::vector<Link>& links) {
  double sum = 0;
  if (!std::ranges::all_of(spots, [](Spot spot) { return std::abs(spot) < 10; })) return HUGE_VAL;
  for (const auto& [a, b] : links) {
    if (a == b) continue;
    sum += std::norm(spots[a] - spots[b]) / 4;
    for (const Spot spot : spots) {
      const Spot along = (spot - spots[a]) / (spots[b] - spots[a]);
      if (along.real() > 0.01 && along.real() < 0.99 &&
          std::abs(along.imag() * (spots[b] - spots[a])) < 0.25) {
        sum += 10;
      }
    }
    for (const auto& [c, d] : links) {
      const auto parts = [&](std::size_t p, std::size_t q, std::size_t r, std::size_t s) {
        return side(spots[p], spots[q], spots[r]) * side(spots[p], spots[q], spots[s]) < -1e-9;
      };
      if (parts(a, b, c, d) && parts(c, d, a, b)) ++sum;
    }
  }
  return sum;
}

void turn_level(std::vector<Spot>& spots) {
  const Spot centre =
      std::accumulate(spots.begin(), spots.end(), Spot{}) / static_cast<double>(spots.size());
  // The first term decides for a round drawing.
  Spot moment = (spots.front() - centre) * (spots.front() - centre) / 2.0;
  for (const Spot spot : spots) moment += (spot - centre) * (spot - centre);
  Spot turn = std::polar(1.0, -std::arg(moment) / 2);
  if (((spots.front() - centre) * turn).real() > 0) turn = -turn;
  for (Spot& spot : spots) spot = (spot - centre) * turn;
}

}  // namespace

std::vector<Spot> lay_out(std::size_t vertex_count, const std::vector<Link>& links) {
  std::vector<Spot> ring(vertex_count);
  if (vertex_count < 2) return ring;
  const double angle = 2 * std::numbers::pi / static_cast<double>(vertex_count);
  for (std::size_t i = 0; i < vertex_count; ++i)
    ring[i] = std::polar(0.55 / std::sin(angle / 2), angle * static_cast<double>(i));

  // Springs settle in a local optimum, so the tidiest of several starts is kept.
  const Springs springs = springs_for(vertex_count, links);
  std::vector<Spot> best = ring;
  Random random(1);
  // The first start has the busiest vertex in the middle, which suits a star.
  const auto degree = [&](std::size_t vertex) {
    return std::ranges::count(links, vertex, &Link::first) +
           std::ranges::count(links, vertex, &Link::second);
  };
  std::size_t hub = 0;
  for (std::size_t i = 0; i < vertex_count; ++i) hub = degree(i) > degree(hub) ? i : hub;
  ring[hub] = {};
  for (int start = 0; start < 16; ++start) {
    std::vector<Spot> spots = spread(relaxed(springs, ring));
    if (clutter(spots, links) < clutter(best, links)) best = std::move(spots);
    random.shuffle(ring);
  }
  turn_level(best);
  return best;
}

}  // namespace pathproof::detail
