// The formats, one source file each: how well the start of a file fits one, and how to read it.
// A reader throws an InputError unless the whole file fits.
#pragma once

#include <pathproof/formats/graph_draft.hpp>

namespace pathproof::detail {

struct Opening {
  const Preview& preview;
  // In lower case, and before any ".gz".
  std::string extension;
  const ReadOptions& options;
};

enum class Fit {
  no,
  // Too weak to act on. If nothing else reads the file and this does, the error offers it.
  possible,
  // It has the format's shape, which other formats may share.
  likely,
  // Its name says so, or, better, its text does. No other format is tried.
  named,
  stated,
};

[[nodiscard]] Fit fit_of_dimacs(const Opening& file);
void read_dimacs(GraphDraft& draft);

[[nodiscard]] Fit fit_of_matrix_market(const Opening& file);
void read_matrix_market(GraphDraft& draft);

[[nodiscard]] Fit fit_of_tntp(const Opening& file);
void read_tntp(GraphDraft& draft);

[[nodiscard]] Fit fit_of_graphml(const Opening& file);
void read_graphml(GraphDraft& draft);

[[nodiscard]] Fit fit_of_json(const Opening& file);
void read_json(GraphDraft& draft);

[[nodiscard]] Fit fit_of_contest(const Opening& file);
void read_contest(GraphDraft& draft);

[[nodiscard]] Fit fit_of_metis(const Opening& file);
void read_metis(GraphDraft& draft);

// A matrix has labels where they are evident. The second is for those that could be cells.
[[nodiscard]] Fit fit_of_matrix(const Opening& file);
void read_matrix(GraphDraft& draft);
[[nodiscard]] Fit fit_of_labelled_matrix(const Opening& file);
void read_labelled_matrix(GraphDraft& draft);

[[nodiscard]] Fit fit_of_adjacency_list(const Opening& file);
void read_adjacency_list(GraphDraft& draft);

[[nodiscard]] Fit fit_of_lgl(const Opening& file);
void read_lgl(GraphDraft& draft);

[[nodiscard]] Fit fit_of_arrows(const Opening& file);
void read_arrows(GraphDraft& draft);

// An edge list may have any delimiter.
[[nodiscard]] Fit fit_of_edge_list(const Opening& file);
void read_edge_list(GraphDraft& draft);
void read_csv(GraphDraft& draft);
void read_tsv(GraphDraft& draft);

// Throws an InputError that names the kind of file and a way to convert it, if it is of a kind
// that we know and do not read.
void refuse_other_formats(const LineReader& lines);
// The same, for an XML document with this root.
[[noreturn]] void refuse_other_xml(const LineReader& lines, std::string_view root);

}  // namespace pathproof::detail
