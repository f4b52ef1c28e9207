#include <pathproof/formats/choose_format.hpp>
#include <pathproof/formats/graphs/formats.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/text/named.hpp>

#include <fmt/format.h>

#include <filesystem>

namespace pathproof::detail {
namespace {

struct Format {
  std::string_view name;
  // Completes "the file is ...".
  std::string_view title;
  // Null for one that only --format picks.
  Fit (*fit)(const Opening&);
  void (*read)(GraphDraft&);
  bool has_columns = false;
  // Those that settle a tie in its favour.
  std::array<std::string_view, 4> extensions;
};

// Of two misses that came equally far, the first here is reported.
constexpr Format formats[] = {
    {"dimacs", "DIMACS", fit_of_dimacs, read_dimacs},
    {"mtx", "Matrix Market", fit_of_matrix_market, read_matrix_market},
    {"tntp", "TNTP", fit_of_tntp, read_tntp, true},
    {"graphml", "GraphML", fit_of_graphml, read_graphml, true},
    {"json", "node-link JSON", fit_of_json, read_json, true},
    {"contest", "a contest file", fit_of_contest, read_contest, false, {".in"}},
    {"metis", "METIS", fit_of_metis, read_metis, false, {".graph"}},
    {"matrix", "an adjacency matrix", fit_of_matrix, read_matrix},
    {"labelled-matrix", "a matrix with labels in its first row and column", fit_of_labelled_matrix,
     read_labelled_matrix},
    {"lgl", "LGL", fit_of_lgl, read_lgl},
    {"arrows", "a list of arrows", fit_of_arrows, read_arrows},
    {"edgelist",
     "an edge list",
     fit_of_edge_list,
     read_edge_list,
     true,
     {".e", ".el", ".edges", ".edgelist"}},
    {"adjlist", "an adjacency list without weights", fit_of_adjacency_list, read_adjacency_list},
    {"csv", "CSV", nullptr, read_csv, true},
    {"tsv", "TSV", nullptr, read_tsv, true},
};

std::string extension_of(const std::string& path) {
  std::filesystem::path name = lowered(path);
  if (name.extension() == ".gz") name.replace_extension();
  return name.extension();
}

void check_edge_count(const GraphDraft& draft) {
  if (!draft.declared_edges || draft.edges.size() >= draft.declared_edges->count) return;
  draft.lines.fail(fmt::format("the file ends after {}, fewer than the {} that line {} declares",
                               quantity(draft.edges.size(), "edge"),
                               with_commas(draft.declared_edges->count),
                               draft.declared_edges->line));
}

bool same_graph(const GraphDraft& a, const GraphDraft& b) {
  const auto same_edge = [](const Edge<Exact>& x, const Edge<Exact>& y) {
    return x.from == y.from && x.to == y.to && x.weight == y.weight;
  };
  if (a.names.size() != b.names.size() || a.source != b.source || a.undirected != b.undirected ||
      a.two_way_edges != b.two_way_edges || !std::ranges::equal(a.edges, b.edges, same_edge)) {
    return false;
  }
  for (Vertex vertex = 0; vertex < a.names.size(); ++vertex) {
    if (a.names[vertex] != b.names[vertex]) return false;
  }
  return true;
}

std::string offer(const Format& format) {
  return fmt::format("if it is {}, give --format {}", format.title, format.name);
}

class Chooser {
 public:
  Chooser(LineReader& lines, const ReadOptions& options)
      : lines_(lines), file_{lines.preview(), extension_of(lines.path()), options} {}

  GraphDraft read() {
    if (const auto& name = file_.options.format)
      return read_only(find_named(formats, "format", *name));
    Fit best = Fit::likely;
    for (const Format& format : formats) {
      const Fit fit = format.fit != nullptr ? format.fit(file_) : Fit::no;
      if (fit == Fit::stated) return read_only(format);
      if (fit != Fit::no) candidates_.emplace_back(&format, fit);
      best = std::max(best, fit);
    }
    refuse_other_formats(lines_);
    for (const auto& [format, fit] : candidates_) {
      if (fit == best) attempt(*format);
    }
    if (readings_.empty()) refuse_with_nearest_miss(best);
    refuse_damaged_matrix();
    Reading& chosen = only_reading();
    refuse_column_options(*chosen.format);
    return std::move(chosen.draft);
  }

 private:
  struct Reading {
    const Format* format;
    GraphDraft draft;
  };

  struct Miss {
    const Format* format;
    std::uint64_t lines_read;
    std::string message;
  };

  [[nodiscard]] GraphDraft read_as(const Format& format) const {
    lines_.rewind();
    GraphDraft draft(lines_, file_.options);
    format.read(draft);
    check_edge_count(draft);
    if (draft.names.size() == 0) lines_.fail("the file has no vertices and no edges");
    if (auto marks = draft.numbers.finish()) draft.notes.push_back(std::move(*marks));
    return draft;
  }

  [[nodiscard]] GraphDraft read_only(const Format& format) const {
    refuse_column_options(format);
    if (format.read == read_dimacs) lines_.never_rewind();
    return read_as(format);
  }

  void refuse_column_options(const Format& format) const {
    const ReadOptions& options = file_.options;
    if (options.node_id && format.read != read_json) {
      throw InputError(fmt::format("{}: --node-id is for node-link JSON, and the format is {}",
                                   lines_.name(), format.name));
    }
    if (format.has_columns ||
        (options.weight.value_or("none") == "none" && !options.from && !options.to))
      return;
    throw InputError(fmt::format(
        "{}: --weight, --from and --to choose columns, and the format {} has none to choose",
        lines_.name(), format.name));
  }

  bool attempt(const Format& format) {
    try {
      readings_.push_back({&format, read_as(format)});
      return true;
    } catch (const UnreadableInput&) {
      throw;
    } catch (const InputError& error) {
      misses_.push_back({&format, lines_.line_number(), error.what()});
      return false;
    }
  }

  // With a -1 among its cells, a matrix of three columns would still pass for an edge list.
  void refuse_damaged_matrix() const {
    const Format& read = *readings_.front().format;
    const auto matrix =
        std::ranges::find(misses_, "matrix", [](const Miss& miss) { return miss.format->name; });
    const ReadOptions& options = file_.options;
    if (matrix == misses_.end() || read.name != "edgelist" || is_named_as(read) || options.weight ||
        options.from || options.to)
      return;
    throw InputError(
        fmt::format("{} (read as {}; {})", matrix->message, matrix->format->title, offer(read)));
  }

  [[nodiscard]] bool is_named_as(const Format& format) const {
    return !file_.extension.empty() && std::ranges::count(format.extensions, file_.extension) > 0;
  }

  Reading& only_reading() {
    std::vector<std::string> offers;
    bool all_same = true;
    for (Reading& reading : readings_) {
      const Format& format = *reading.format;
      if (is_named_as(format)) return reading;
      all_same = all_same && (offers.empty() || same_graph(reading.draft, readings_.front().draft));
      offers.push_back(offer(format));
    }
    // The last is the edge list, if that is among them, and it takes every option.
    if (all_same) return readings_.back();
    lines_.fail_at(
        file_.preview.lines.front().number,
        "the file is ambiguous, since it fits more than one format: " + join(offers, "; "));
  }

  [[noreturn]] void refuse_with_nearest_miss(Fit tried) {
    const Miss nearest = std::ranges::max(misses_, {}, &Miss::lines_read);
    std::vector<std::string> remarks{fmt::format("read as {}", nearest.format->title)};
    for (const auto& [format, fit] : candidates_) {
      if (fit < tried && attempt(*format)) remarks.push_back(offer(*format));
      readings_.clear();
    }
    throw InputError(fmt::format("{} ({})", nearest.message, join(remarks, "; ")));
  }

  LineReader& lines_;
  Opening file_;
  std::vector<std::pair<const Format*, Fit>> candidates_;
  std::vector<Reading> readings_;
  std::vector<Miss> misses_;
};

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  for (const Format& format : formats) names.emplace_back(format.name);
  return names;
}

void check_format_name(const ReadOptions& options) {
  if (options.format) find_named(formats, "format", *options.format);
}

GraphDraft read_in_its_format(LineReader& lines, const ReadOptions& options) {
  return Chooser(lines, options).read();
}

}  // namespace pathproof::detail
