#include <pathproof/cli/reports/html/plot.hpp>
#include <pathproof/model/text/text.hpp>

#include <map>
#include <set>

namespace pathproof::detail {
namespace {

constexpr double left = 50;
constexpr double top = 12;

class Axes {
 public:
  Axes(std::span<const Point> points, Spot size)
      : right_(size.real() - 8), bottom_(size.imag() - 42) {
    for (const Point& point : points) {
      sizes_.insert(point.size);
      for (const auto& value : {std::optional(point.value), point.limit, point.low, point.high}) {
        if (!value || !std::isfinite(*value)) continue;
        least_ = std::min(least_, *value);
        most_ = std::max(most_, *value);
      }
    }
    if (most_ - least_ < 1e-12) most_ = 1;
    const double rough = (most_ - least_) / 4;
    const double power = std::pow(10, std::floor(std::log10(rough)));
    for (const double factor : {10, 5, 2, 1}) {
      if (factor * power >= rough * 0.999) step_ = factor * power;
    }
    most_ = std::ceil(most_ / step_) * step_;
    logarithmic_ = *sizes_.begin() > 0 && *sizes_.rbegin() >= 4 * *sizes_.begin();
  }

  [[nodiscard]] Spot at(double size, double value) const {
    const auto scaled = [&](double x) { return logarithmic_ ? std::log(x) : x; };
    const double first = scaled(*sizes_.begin());
    const double span = scaled(*sizes_.rbegin()) - first;
    const double share = span > 0 ? (scaled(size) - first) / span : 0.5;
    const double height = (std::clamp(value, least_, most_) - least_) / (most_ - least_);
    return {left + 22 + share * (right_ - left - 48), bottom_ - height * (bottom_ - top)};
  }

  [[nodiscard]] Markup draw(std::string_view size_name) const {
    Markup shapes;
    for (int i = -5; i <= 5; ++i) {
      const double value = i * step_;
      if (value < least_ || value > most_ + step_ / 2) continue;
      const double y = at(*sizes_.begin(), value).imag();
      shapes += svg_line({left, y}, {right_, y}, i == 0 ? "thin faint" : "thin grid");
      shapes += svg_text({left - 6, y}, figure_text(value), "end faint");
    }
    double free_from = 0;
    for (const double size : sizes_) {
      const double x = at(size, 0).real();
      const std::string text = figure_text(size);
      const double reach = 4 * static_cast<double>(text.size()) + 3;
      shapes += svg_line({x, bottom_}, {x, bottom_ + 4}, "thin faint");
      if (x - reach < free_from) continue;
      shapes += svg_text({x, bottom_ + 14}, text, "faint");
      free_from = x + reach;
    }
    return shapes +=
           svg_text({(left + right_) / 2, bottom_ + 32},
                    fmt::format("{}{}", size_name, logarithmic_ ? " (log scale)" : ""), "faint");
  }

 private:
  double right_;
  double bottom_;
  std::set<double> sizes_;
  double least_ = 0;
  double most_ = 0;
  double step_ = 1;
  bool logarithmic_ = false;
};

// Joins the values, and runs on by `overhang` at both ends.
Markup trace(const Axes& axes, const std::map<double, double>& values, std::string_view classes,
             double overhang = 0) {
  if (values.empty()) return {};
  Markup path;
  for (const auto& [size, value] : values) {
    const Spot spot = axes.at(size, value);
    if (path.empty()) path = markup("M{} {}", spot.real() - overhang, spot.imag());
    path += markup("L{} {}", spot.real(), spot.imag());
  }
  return markup("<path d='{}h{}' class='line {}'/>\n", path, overhang, classes);
}

Markup draw_series(const Axes& axes, std::span<const Point> points, const std::string& name,
                   std::size_t kind) {
  const std::string colour = fmt::format("c{}", kind);
  std::map<double, double> greatest;
  Markup marks;
  for (const Point& point : points) {
    if (point.series != name || !std::isfinite(point.value)) continue;
    double& value = greatest.emplace(point.size, point.value).first->second;
    value = std::max(value, point.value);
    if (point.low && point.high) {
      const Spot low = axes.at(point.size, *point.low);
      marks += markup("<path d='M{} {}h10m-5 0V{}m-5 0h10' class='line interval {}'/>\n",
                      low.real() - 5, low.imag(), axes.at(point.size, *point.high).imag(), colour);
    }
    marks += svg_marker(axes.at(point.size, point.value), kind);
  }
  return trace(axes, greatest, colour) += marks;
}

}  // namespace

std::vector<std::string> series_names(std::span<const Point> points) {
  std::vector<std::string> names;
  for (const Point& point : points) {
    if (std::ranges::find(names, point.series) == names.end()) names.push_back(point.series);
  }
  return names;
}

Picture plot(std::span<const Point> points, std::string description, std::string_view size_name,
             Spot size) {
  const Axes axes(points, size);
  Picture picture{size, std::move(description), axes.draw(size_name)};
  std::map<double, double> limits;
  for (const Point& point : points) {
    if (point.limit) limits[point.size] = *point.limit;
  }
  picture.shapes += trace(axes, limits, "dashed limit", 20);
  const std::vector<std::string> names = series_names(points);
  for (std::size_t kind = 0; kind < names.size(); ++kind) {
    picture.shapes += draw_series(axes, points, names[kind], kind);
    if (names.size() == 1) break;
    const Spot entry(left + 6, picture.size.imag() + 10);
    picture.shapes += svg_marker(entry, kind);
    picture.shapes += svg_text(entry + 14.0, names[kind], "start");
    picture.size += Spot(0, 20);
  }
  return picture;
}

Picture stacked_plot(std::span<const Point> points, std::string description,
                     std::string_view size_name, Spot size) {
  std::map<double, double> heights;
  std::vector<Point> tops(points.begin(), points.end());
  for (Point& point : tops) point.value = heights[point.size] += point.value;
  const Axes axes(tops, size);
  const std::vector<std::string> names = series_names(points);
  const auto box = [&](Spot corner, Spot extent, const std::string& name) {
    const auto kind = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
    return markup(
        "<rect x='{}' y='{}' width='{}' height='{}' class='solid c{}' fill-opacity='{}'>"
        "<title>{}</title></rect>\n",
        corner.real(), corner.imag(), extent.real(), extent.imag(), kind % marker_count,
        kind < marker_count ? 1 : 0.4, name);
  };
  constexpr double legend_width = 110;
  Picture picture{size + legend_width, std::move(description), axes.draw(size_name)};
  const double width = std::min(32.0, 0.6 * size.real() / static_cast<double>(heights.size()));
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Spot upper = axes.at(tops[i].size, tops[i].value);
    const Spot lower = axes.at(tops[i].size, tops[i].value - points[i].value);
    picture.shapes += box(upper - width / 2, lower - upper + width, points[i].series);
  }
  Spot entry(size.real() + 4, top + 18.0 * static_cast<double>(names.size()));
  for (const std::string& name : names) {
    picture.shapes += box(entry - Spot(0, 6), {12, 12}, name);
    picture.shapes += svg_text(entry + 18.0, name, "start");
    entry -= Spot(0, 18);
  }
  return picture;
}

}  // namespace pathproof::detail
