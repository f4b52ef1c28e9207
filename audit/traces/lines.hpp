// The lines of a program's output that start with `@`, and their fields.
#pragma once

#include <pathproof/model/exact.hpp>
#include <pathproof/model/graph.hpp>

namespace pathproof::detail {

// The trace cannot be read. The message names the line and the cause.
class MalformedTrace : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Sentinel;

// How a trace spells its vertices, and what it prints for infinity besides `inf`.
struct Numbering {
  Vertex first = 0;
  Vertex count = 0;
  const Sentinel* infinity = nullptr;
};

// Each reader takes the next field, and throws MalformedTrace. `what` names the field.
class TraceLine {
 public:
  TraceLine(std::size_t number, std::string_view text, Numbering numbering);

  // From 1.
  [[nodiscard]] std::size_t number() const { return number_; }
  // With its `@`.
  [[nodiscard]] std::string_view name() const { return name_; }
  // Safe to show, and not too long.
  [[nodiscard]] std::string shown() const;
  [[nodiscard]] bool has_more() const;
  // Takes the next field if it is this word.
  bool takes(std::string_view word);

  std::uint32_t whole(std::string_view what, std::uint32_t least, std::uint32_t most);
  Vertex vertex(std::string_view what);
  // Finite, and not negative.
  Exact length(std::string_view what);
  // Empty for infinity.
  std::optional<Exact> bound(std::string_view what);
  // As far as the end or a slash, as they are listed.
  std::vector<Vertex> vertices();
  void slash();
  void end();
  void skip() { rest_ = {}; }
  // The next field as it stands.
  std::string_view field(std::string_view what);

  // `cause` completes "the line ...".
  [[noreturn]] void refuse(std::string_view cause) const;

 private:
  [[nodiscard]] Exact number_in(std::string_view word, std::string_view what) const;
  [[noreturn]] void refuse_field(std::string_view word, std::string_view what,
                                 std::string_view wanted) const;

  std::size_t number_;
  std::string_view text_;
  std::string_view rest_;
  std::string_view name_;
  Numbering numbering_;
};

// It holds only a place in the output, so a copy reads the same lines again.
class TraceReader {
 public:
  TraceReader(std::string_view output, Numbering numbering)
      : rest_(output), numbering_(numbering) {}

  std::optional<TraceLine> next();
  void set_vertex_count(Vertex count) { numbering_.count = count; }

 private:
  std::string_view rest_;
  Numbering numbering_;
  std::size_t lines_read_ = 0;
};

}  // namespace pathproof::detail
