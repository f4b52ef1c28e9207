#include <pathproof/cli/reports/html/drawing.hpp>
#include <pathproof/cli/reports/html/page.hpp>
#include <pathproof/cli/reports/traces/player.hpp>
#include <pathproof/model/text/text.hpp>

namespace pathproof::detail {
namespace {

// The last frame that starts no later than the line.
std::size_t frame_at(const Film& film, std::size_t line) {
  const auto after =
      std::ranges::upper_bound(film.frames, line > 0 ? line : SIZE_MAX, {}, &Frame::line);
  return std::max<std::ptrdiff_t>(after - film.frames.begin(), 1) - 1;
}

// What is written under each vertex, parted by bars: its label, and the sets that hold it.
std::string vertex_notes(const Frame& frame) {
  constexpr std::size_t longest_label = 9;
  std::vector<std::string> notes = frame.labels;
  for (std::string& note : notes) {
    if (note.size() > longest_label) note = note.substr(0, longest_label - 1) + "\u2026";
  }
  for (const NamedSet& set : frame.sets) {
    for (const Vertex member : set.members) notes[member] += " " + set.name;
  }
  return join(notes, "|");
}

std::string labels_text(const Film& film, const Frame& frame) {
  std::vector<std::string> labels;
  for (Vertex v = 0; v < frame.labels.size(); ++v) {
    if (!frame.labels[v].empty())
      labels.push_back(fmt::format("{}: {}", v + film.first_vertex, frame.labels[v]));
  }
  return "{" + join(labels, ", ") + "}";
}

// The places of the listings' lines that the step is at, counted through all listings.
std::string lines_at(const Film& film, const Place& place) {
  std::vector<std::string> found;
  std::size_t index = 0;
  for (const Listing& listing : film.paper->listings) {
    for (const Listing::Line& line : listing.lines) {
      if (place.holds(line.part, line.number)) found.push_back(std::to_string(index));
      ++index;
    }
  }
  return join(found, " ");
}

Markup frame_markup(const Film& film, const Frame& frame, const Markup& flags, bool is_shown) {
  Markup rows = labelled("paper", frame.place.text());
  for (const NamedSet& set : frame.sets) rows += labelled(set.name, set.text);
  rows += labelled("labels", labels_text(film, frame));
  return markup(
      "<div class='frame' data-line='{0}' data-notes='{1}' data-code='{2}'{3}>"
      "<p>Line {0} of {4} {5}</p><pre>{6}</pre><dl>{7}</dl></div>\n",
      frame.line, vertex_notes(frame), lines_at(film, frame.place), is_shown ? "" : " hidden",
      film.line_count, flags, frame.text, rows);
}

Markup calls_markup(const Film& film) {
  Markup items;
  for (const FilmedCall& call : film.calls) {
    items += markup(
        "<li data-from='{}' data-to='{}' style='margin-left: {}em'>{}<span> = {}</span></li>\n",
        call.first_line, call.last_line, call.depth, call.arguments,
        call.last_line > 0 ? call.result : "nothing: it never returned");
  }
  if (items.empty()) return items;
  return markup("<div><h4>The calls so far</h4><ol class='calls'>\n{}</ol></div>\n", items);
}

Markup listings_markup(const TracedPaper& paper) {
  Markup all;
  for (const Listing& listing : paper.listings) {
    Markup items;
    for (const Listing::Line& line : listing.lines) {
      items += markup("<li><small>{}</small>{}</li>\n",
                      line.number > 0 ? std::to_string(line.number) : "", line.text);
    }
    all += markup("<div class='listing'><h4>{}</h4><ol>\n{}</ol></div>\n", listing.title, items);
  }
  return all;
}

Markup symbols_markup(const TracedPaper& paper) {
  Markup rows;
  for (const Symbol& symbol : paper.symbols) rows += labelled(symbol.name, symbol.meaning);
  return markup("<details><summary>What the symbols mean</summary><dl>\n{}</dl></details>\n", rows);
}

Markup jump_button(std::size_t frame, std::string_view key, std::string_view text) {
  return markup("<button data-go='{}' data-key='{}'>{}</button>\n", frame, key, text);
}

}  // namespace

Markup player(const Film& film, const Playbill& bill) {
  const std::size_t start = bill.failing ? frame_at(film, *bill.failing) : 0;
  const bool shows_cause = bill.cause && bill.cause != bill.failing &&
                           (bill.cause == 0 || bill.cause >= film.frames.front().line);
  const std::size_t cause = shows_cause ? frame_at(film, *bill.cause) : SIZE_MAX;
  Markup frames;
  for (std::size_t i = 0; i < film.frames.size(); ++i) {
    Markup flags;
    if (i == cause) flags += badge(Tone::known, "the cause shows here");
    if (i == start && bill.failing) flags += badge(Tone::bad, "the failing step");
    frames += frame_markup(film, film.frames[i], flags, i == start);
  }
  Markup jumps;
  if (shows_cause) jumps += jump_button(cause, "c", "Cause");
  if (bill.failing) jumps += jump_button(start, "f", "Failing step");

  const Picture drawing = draw_graph(film.searched, bill.marked, film.first_vertex, true);
  return markup(
      "<section class='player' tabindex='0' aria-label='The trace, step by step'>\n"
      "<div class='controls'><button data-by='-1'>Back</button>\n"
      "<button data-by='1'>Next</button>\n"
      "<input type='range' aria-label='Step' max='{}' value='{}'>\n{}"
      "<small>Keys, once the player has the focus: \u2190 \u2192 Home End{}{}</small></div>\n"
      "<div class='stage'><figure><div class='scroll'>{}</div><figcaption>{}{} Under each vertex "
      "are its label and the sets that hold it.</figcaption></figure>\n"
      "<div class='frames' aria-live='polite'>\n{}</div>\n{}{}</div>\n{}</section>\n",
      film.frames.size() - 1, start, jumps, shows_cause ? " C" : "", bill.failing ? " F" : "",
      inline_svg(drawing),
      film.is_transformed ? "This is the graph that was searched, after the transform. " : "",
      drawing.description, frames, calls_markup(film), listings_markup(*film.paper),
      symbols_markup(*film.paper));
}

}  // namespace pathproof::detail
