#include <pathproof/model/text/text.hpp>
#include <pathproof/model/vertex_set.hpp>
#include <pathproof/properties/bmssp/guard.hpp>
#include <pathproof/properties/bmssp/trace/calls.hpp>

#include <fmt/format.h>

namespace pathproof::detail::bmssp_claims {
namespace {

using Kind = TracedEvent::Kind;

class CallReader {
 public:
  CallReader(Vertex n, bool calls_return_D)
      : vertex_count_(n), calls_return_D_(calls_return_D), distinct_(n) {}

  void read(TraceLine& line) {
    const std::string_view name = line.name();
    if (name == "@label") return read_label(line);
    if (name == "@params") return read_parameters(line);
    if (name == "@call") return read_call(line);
    if (name == "@spent") return read_count(line);
    if (name == "@pull") return read_step(Kind::pull, line);
    if (name == "@prepend") return read_step(Kind::prepend, line);
    if (name == "@delete") return read_step(Kind::erase, line);
    if (name == "@insert") return read_step(Kind::insert, line);
    if (name == "@return") {
      guard_.leave();
      TracedCall& call = trace_.calls[open_];
      call.return_line = line.number();
      call.returned_bound = line.bound("B'");
      const std::vector<Vertex> U = line.vertices();
      call.U = as_set(U);
      call.listed = U.size();
      if (calls_return_D_ && line.has_more()) {
        line.slash();
        call.D = as_set(line.vertices());
      }
      trace_.events.push_back({Kind::leave, std::exchange(open_, call.caller), line.number()});
      return;
    }
    if (name == "@least") {
      guard_.require_before_recursion();
      trace_.calls[open_].least = line.bound("B'_0");
      return;
    }
    guard_.pivots();
    TracedCall& call = trace_.calls[open_];
    call.has_pivots = true;
    call.P = as_set(line.vertices());
    line.slash();
    call.W = as_set(line.vertices());
    trace_.events.push_back({Kind::pivots, open_, line.number()});
  }

  TracedCalls finish(bool cut_short) && {
    try {
      if (!cut_short) guard_.finish();
    } catch (const RefusedEvent& refusal) {
      throw MalformedTrace(refusal.what());
    }
    return std::move(trace_);
  }

 private:
  std::vector<Vertex> as_set(std::span<const Vertex> list) {
    distinct_.assign(list);
    std::vector<Vertex> set(distinct_.members().begin(), distinct_.members().end());
    std::ranges::sort(set);
    return set;
  }

  void read_parameters(TraceLine& line) {
    trace_.k = line.whole("k", 1, max_k);
    trace_.t = line.whole("t", 1, max_t);
    guard_.start(vertex_count_, trace_.k, trace_.t);
  }

  void read_label(TraceLine& line) {
    const Vertex vertex = line.vertex("v");
    // Every label starts at infinity, and some programs say so.
    if (auto label = line.bound("d"))
      trace_.events.push_back({Kind::label, vertex, line.number(), std::move(*label)});
  }

  void read_step(Kind kind, TraceLine& line) {
    guard_.require_queue();
    trace_.events.push_back({kind, static_cast<std::uint32_t>(trace_.steps.size()), line.number()});
    QueueStep& step = trace_.steps.emplace_back(QueueStep{open_});
    if (kind == Kind::pull) step.bound = line.bound("B");
    if (kind == Kind::pull || kind == Kind::erase) step.keys = as_set(line.vertices());
    while (kind == Kind::prepend ? line.has_more() : kind == Kind::insert && step.pairs.empty())
      step.pairs.push_back({line.vertex("v"), line.length("d")});
  }

  void read_count(TraceLine& line) {
    guard_.require(!trace_.steps.empty() && !trace_.steps.back().spent,
                   "must follow an @insert, @prepend, @pull or @delete that has no @spent yet");
    trace_.steps.back().spent = line.whole("c", 0, UINT32_MAX);
  }

  void read_call(TraceLine& line) {
    // No graph needs more levels than a vertex has bits.
    constexpr std::uint32_t most_levels = 64;
    const auto index = static_cast<std::uint32_t>(trace_.calls.size());
    trace_.calls.push_back({.line = line.number(),
                            .level = line.whole("l", 0, most_levels),
                            .B = line.bound("B"),
                            .S = as_set(line.vertices()),
                            .caller = open_});
    guard_.call(trace_.calls.back().level, trace_.calls.back().S, line.number());
    if (open_ != no_call) trace_.calls[open_].children.push_back(index);
    open_ = index;
    trace_.events.push_back({Kind::call, index, line.number()});
  }

  Vertex vertex_count_;
  bool calls_return_D_;
  BmsspGuard guard_{EventSource::trace};
  TracedCalls trace_;
  std::uint32_t open_ = no_call;
  VertexSet distinct_;
};

std::size_t place_among_siblings(const TracedCalls& trace, std::uint32_t call) {
  const auto& siblings = trace.calls[trace.calls[call].caller].children;
  return std::ranges::lower_bound(siblings, call) - siblings.begin();
}

// From its root down to the call.
std::vector<std::uint32_t> way_to(const TracedCalls& trace, std::uint32_t call) {
  std::vector<std::uint32_t> way;
  for (; call != no_call; call = trace.calls[call].caller) way.push_back(call);
  std::ranges::reverse(way);
  return way;
}

std::string text_of(const TracedCall& call) {
  const std::string text =
      fmt::format("BMSSP({}, {}, {})", call.level, weight_text(call.B), set_text(call.S));
  if (call.return_line == 0) return text + " never returned";
  return fmt::format("{} = {}, {}", text, weight_text(call.returned_bound), set_text(call.U));
}

class RowWriter {
 public:
  RowWriter(const TracedCalls& trace, std::uint32_t culprit)
      : trace_(trace), way_(way_to(trace, culprit)) {}

  std::vector<CallRow> write() && {
    add(way_.front(), 0);
    return std::move(rows_);
  }

 private:
  static constexpr std::size_t most_shown_whole = 40;

  void add(std::uint32_t index, std::uint32_t depth) {
    using enum CallRow::Role;
    const TracedCall& call = trace_.calls[index];
    const bool on_way = depth < way_.size() && way_[depth] == index;
    const CallRow::Role role = on_way ? ancestor : plain;
    rows_.push_back({depth, text_of(call), index == way_.back() ? culprit : role});
    const std::size_t count = call.children.size();
    // The children that are shown: all, or a few that end near the way down.
    std::size_t end = count;
    std::size_t begin = 0;
    if (trace_.calls.size() > most_shown_whole) {
      constexpr std::size_t few = 4;
      if (on_way && index != way_.back())
        end = std::min(count, place_among_siblings(trace_, way_[depth + 1]) + 2);
      begin = on_way ? end - std::min(end, few) : end;
    }
    leave_out(begin, depth + 1);
    for (std::size_t i = begin; i < end; ++i) add(call.children[i], depth + 1);
    leave_out(count - end, depth + 1);
  }

  void leave_out(std::size_t calls, std::uint32_t depth) {
    if (calls > 0)
      rows_.push_back({depth, quantity(calls, "call") + " left out", CallRow::Role::left_out});
  }

  const TracedCalls& trace_;
  std::vector<std::uint32_t> way_;
  std::vector<CallRow> rows_;
};

}  // namespace

std::string TracedCalls::place_of(std::uint32_t call) const {
  std::string text = "the root";
  for (const std::uint32_t step : way_to(*this, call)) {
    if (calls[step].caller != no_call)
      text += fmt::format(" > call {}", place_among_siblings(*this, step) + 1);
  }
  return fmt::format("{}, at level {}, entered on line {} of its trace (k = {}, t = {})", text,
                     calls[call].level, calls[call].line, k, t);
}

std::vector<CallRow> TracedCalls::rows_around(std::uint32_t culprit) const {
  return RowWriter(*this, culprit).write();
}

TracedCalls read_calls(const TracedRun& run, bool calls_return_D) {
  CallReader reader(run.graph().vertex_count(), calls_return_D);
  run.for_each_line([&](TraceLine& line) { reader.read(line); });
  TracedCalls trace = std::move(reader).finish(run.is_cut_short());
  trace.shows_D = run.has("@insert") && run.has("@prepend") && run.has("@pull");
  return trace;
}

}  // namespace pathproof::detail::bmssp_claims
