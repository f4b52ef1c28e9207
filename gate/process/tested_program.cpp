#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/gate/plan.hpp>
#include <pathproof/gate/process/tested_program.hpp>
#include <pathproof/gate/protocol/protocol.hpp>
#include <pathproof/gate/traces/judged_run.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

using End = Execution::End;

constexpr double patient_seconds = 10;
constexpr std::uint64_t default_megabytes = 2'048;

void substitute(std::vector<std::string>& arguments, std::string_view placeholder,
                std::string_view value) {
  for (std::string& argument : arguments) {
    for (std::size_t at = argument.find(placeholder); at != std::string::npos;
         at = argument.find(placeholder, at + value.size())) {
      argument.replace(at, placeholder.size(), value);
    }
  }
}

std::string block(std::string_view title, std::string_view text) {
  const std::vector<std::string> lines = excerpt(text, 12);
  return fmt::format("\n  {:<10}{}", title,
                     lines.empty() ? "(nothing)" : join(lines, "\n            "));
}

// Not a wrong answer, but no answer in this protocol at all.
bool is_foreign(const JudgedRun& attempt) {
  return (attempt.failed_by(FailureKind::bad_output) && !attempt.overlong_trace) ||
         (attempt.failed_by(FailureKind::crash) && attempt.execution.end == End::exited);
}

// Whether the process of a batch is ready for another case.
bool can_go_on(const JudgedRun& attempt) {
  return attempt.execution.end == End::answered && !attempt.failed_by(FailureKind::bad_output);
}

}  // namespace

bool Invocation::mentions(std::string_view placeholder) const {
  return std::ranges::any_of(arguments, [&](const std::string& argument) {
    return argument.find(placeholder) != std::string::npos;
  });
}

bool is_small(const Case& input) {
  return input.graph.vertex_count <= 32 && input.graph.edges.size() <= 256;
}

bool is_modest(const Case& input) {
  return input.graph.vertex_count <= 2'000 && input.graph.edges.size() <= 10'000;
}

TestedProgram::TestedProgram(Invocation invocation, Contract contract)
    : invocation_(std::move(invocation)), contract_(std::move(contract)) {
  if (invocation_.batch && (invocation_.mentions("{graph}") || invocation_.mentions("{source}"))) {
    throw InputError(
        "--batch sends every case to one process, so {graph} and {source} cannot vary");
  }
  if (contract_.has_queries() && invocation_.mentions("{source}")) {
    throw InputError(
        fmt::format("each query of the {} protocol has its own source, so there is no {{source}}",
                    named(contract_.protocol).name));
  }
  if (invocation_.mentions("{graph}")) scratch_.emplace();
  if (contract_.trace == nullptr) return;
  const std::vector<std::string> swept = swept_names(*contract_.trace);
  for (const std::string name : {"k", "t"}) {
    if (invocation_.takes(name) && std::ranges::count(swept, name) == 0)
      throw InputError(fmt::format("--trace {} has no {{{}}}", contract_.trace->name, name));
  }
}

Case TestedProgram::with_parameters(Case input) const {
  Parameters had = std::exchange(input.parameters, {});
  if (contract_.trace == nullptr) return input;
  const Parameters swept = swept_parameters(*contract_.trace, input);
  if (swept.k && invocation_.takes("k")) input.parameters.k = had.k ? had.k : swept.k;
  if (swept.t && invocation_.takes("t")) input.parameters.t = had.t ? had.t : swept.t;
  input.parameters.declare(swept.own);
  for (OwnParameter& parameter : input.parameters.own) {
    const auto old = std::ranges::find(had.own, parameter.name, &OwnParameter::name);
    if (!invocation_.takes(parameter.name)) {
      parameter.value.reset();
    } else if (old != had.own.end() && old->value) {
      parameter.set(*old->value);
    }
  }
  return input;
}

std::vector<std::string> TestedProgram::arguments_for(const Case& input) const {
  std::vector<std::string> arguments = invocation_.arguments;
  substitute(arguments, "{source}", std::to_string(input.source + contract_.first_vertex()));
  if (input.parameters.k) substitute(arguments, "{k}", std::to_string(*input.parameters.k));
  if (input.parameters.t) substitute(arguments, "{t}", std::to_string(*input.parameters.t));
  for (const OwnParameter& parameter : input.parameters.own) {
    if (parameter.value)
      substitute(arguments, "{" + parameter.name + "}",
                 parameter.argument(contract_.first_vertex()));
  }
  return arguments;
}

ProcessLimits TestedProgram::limits_for(const Case& input) const {
  const std::size_t size = input.graph.vertex_count + input.graph.edges.size();
  // A user's own graph may be larger than any that we generate.
  const std::size_t scale = std::max<std::size_t>(1, size / most_generated_edges);
  double seconds = patient_seconds * static_cast<double>(scale);
  if (is_modest(input)) seconds = is_small(input) ? 2 : 5;
  // A library may be slow to take up a query, and a tiny graph may get hundreds.
  seconds += 0.01 * static_cast<double>(input.queries.size());
  // Printing a trace takes longer than the search.
  if (contract_.trace != nullptr && !is_small(input)) seconds *= 3;
  seconds += 5 * startup_seconds_;
  // In a batch the limit is for one case, and the first must not pay for the start.
  if (invocation_.timeout) {
    seconds = *invocation_.timeout + (invocation_.batch ? 2 * startup_seconds_ : 0);
  }
  std::uint64_t megabytes = default_megabytes * scale;
  // Low enough that a runaway allocation meets it before the time limit, and is named rightly.
  if (is_small(input) && startup_bytes_ >> 20U < default_megabytes / 16) megabytes /= 4;
  constexpr std::size_t bytes_a_vertex = 400;
  ProcessLimits limits{seconds, invocation_.memory_megabytes.value_or(megabytes) << 20U,
                       (1U << 20U) + bytes_a_vertex * input.graph.vertex_count *
                                         std::max<std::size_t>(1, input.queries.size())};
  if (contract_.trace != nullptr) {
    constexpr std::size_t trace_bytes_an_item = 16'384;
    limits.trace_bytes =
        std::min<std::size_t>((1U << 20U) + trace_bytes_an_item * size, 256U << 20U);
  }
  return limits;
}

ProcessLimits TestedProgram::hasty_limits_for(const Case& input, FailureKind kind) const {
  ProcessLimits limits = limits_for(input);
  if (!is_modest(input)) {
    // A case at the very edge of the limit would not fail reliably.
    if (kind == FailureKind::timeout) limits.seconds *= 2;
  } else if (kind == FailureKind::memory) {
    limits.memory_bytes = std::min(limits.memory_bytes, (128U << 20U) + 2 * startup_bytes_);
  } else {
    limits.seconds =
        std::min(limits.seconds, (kind == FailureKind::timeout ? 0.1 : 1) + 2 * startup_seconds_);
  }
  return limits;
}

JudgedRun TestedProgram::judged(const Case& input, Execution execution,
                                const ProcessLimits& limits) const {
  JudgedRun attempt{std::move(execution)};
  if (attempt.execution.end != End::abandoned) {
    attempt.fault = judge(contract_, input, attempt.execution, limits);
    attempt.overlong_trace = attempt.execution.trace.size() > limits.trace_bytes;
    if (contract_.trace != nullptr) judge_trace_too(contract_, input, attempt);
  }
  return attempt;
}

JudgedRun TestedProgram::attempt_alone(const Case& input, const ProcessLimits& limits) const {
  std::string text = input_text(contract_.protocol, input);
  std::vector<std::string> arguments = arguments_for(input);
  std::optional<ScratchFolder> folder;
  if (scratch_) {
    const std::string file = folder.emplace(scratch_->path()).path() +
                             (contract_.protocol == Protocol::dimacs ? "/graph.gr" : "/graph.in");
    write_file(file, text);
    substitute(arguments, "{graph}", file);
    text.clear();
  }
  Execution execution = ChildProcess(arguments, text).converse({}, limits, {});
  return judged(input, std::move(execution), limits);
}

Execution TestedProgram::converse(ChildProcess& child, const Case& input,
                                  const ProcessLimits& limits) const {
  return child.converse(input_text(contract_.protocol, input), limits, AnswerEnd(contract_, input));
}

TestedProgram::BatchProcess TestedProgram::process_for(const Case& input) {
  BatchProcess process{arguments_for(input)};
  {
    const std::scoped_lock lock(mutex_);
    const auto fit =
        std::find_if(waiting_.rbegin(), waiting_.rend(),
                     [&](const BatchProcess& idle) { return idle.arguments == process.arguments; });
    constexpr std::size_t most_unfit = 12;
    if (fit != waiting_.rend()) {
      process = std::move(*fit);
      waiting_.erase(std::next(fit).base());
      return process;
    }
    if (waiting_.size() >= most_unfit) waiting_.erase(waiting_.begin());
  }
  process.child = std::make_unique<ChildProcess>(process.arguments, std::nullopt);
  return process;
}

JudgedRun TestedProgram::attempt(const Case& input, const ProcessLimits& limits, Recipe recipe) {
  if (!invocation_.batch) return attempt_alone(input, limits);
  BatchProcess process = process_for(input);
  JudgedRun attempt = judged(input, converse(*process.child, input, limits), limits);
  attempt.history = {process.sent, process.sent->size()};
  if (can_go_on(attempt)) {
    if (recipe) process.sent->push_back(std::move(recipe));
    const std::scoped_lock lock(mutex_);
    waiting_.push_back(std::move(process));
    return attempt;
  }
  process.child.reset();
  // Garbage that a collector has not yet met is not this case's memory.
  return attempt.failed_by(FailureKind::memory) ? attempt_alone(input, limits) : attempt;
}

std::vector<JudgedRun> TestedProgram::attempt_in_turn(
    std::span<const Case> cases, const std::function<ProcessLimits(const Case&)>& limits) const {
  ChildProcess child(arguments_for(cases.back()), std::nullopt);
  std::vector<JudgedRun> attempts;
  for (const Case& input : cases) {
    const ProcessLimits allowed = limits(input);
    attempts.push_back(judged(input, converse(child, input, allowed), allowed));
    if (!can_go_on(attempts.back())) break;
  }
  return attempts;
}

void TestedProgram::refuse(const Case& input, const JudgedRun& attempt,
                           std::string_view cause) const {
  std::string message = fmt::format("'{}' {}", join(invocation_.arguments, " "), cause);
  message += block("sent", input_text(contract_.protocol, input));
  message += block("expected", answer_text(contract_, input));
  if (!attempt.execution.trace.empty()) message += block("trace", attempt.execution.trace);
  message += block("printed", attempt.execution.output);
  if (!attempt.execution.errors.empty()) message += block("stderr", attempt.execution.errors);
  const NamedProtocol& protocol = named(contract_.protocol);
  throw InputError(fmt::format(
      "{}\nIn the {} protocol a program reads {},\nand prints {}. See --protocol for the others.",
      message, protocol.name, protocol.reads, answer_form(contract_)));
}

// `input` is a case that the program answers when it has a process to itself.
void TestedProgram::check_batch(const Case& input) const {
  ChildProcess child(arguments_for(input), std::nullopt);
  ProcessLimits limits = limits_for(input);
  limits.seconds = std::max(limits.seconds, 2 + 5 * startup_seconds_);
  for (int round = 0; round < 2; ++round) {
    const JudgedRun attempt{converse(child, input, limits)};
    if (attempt.execution.end == End::out_of_time && round == 0) {
      refuse(input, attempt,
             "answers only when its input ends. Under --batch it must read one case at a time, end "
             "each answer with a newline, and flush its output");
    }
    if (attempt.execution.end == End::exited && attempt.execution.code == 0) {
      refuse(input, attempt,
             "ends after one case. Under --batch it must loop until its input ends");
    }
    if (attempt.execution.end != End::answered) return;
  }
}

// The plain graphs had no trace. If another size has one, that is a finding and no misuse.
void TestedProgram::check_that_it_traces() const {
  for (const PlannedCase& planned : size_ladder(contract_)) {
    const Case input = with_parameters(make_case(contract_, planned));
    if (!attempt_alone(input, limits_for(input)).execution.trace.empty()) return;
  }
  throw InputError(fmt::format(
      "'{}' printed no trace, on small graphs or large. With --trace {} a program "
      "prints lines that "
      "start with @ on standard output, before its distances: {}. See docs/traces.md",
      join(invocation_.arguments, " "), contract_.trace->name, contract_.trace->line_names()));
}

std::optional<std::pair<Case, JudgedRun>> TestedProgram::greet() {
  std::vector<Case> cases = greeting_cases(contract_);
  for (Case& input : cases) input = with_parameters(std::move(input));
  bool traces = false;
  std::optional<std::pair<Case, JudgedRun>> failed;
  const Case* answered = nullptr;
  std::size_t foreign = 0;
  for (const Case& input : cases) {
    ProcessLimits limits = limits_for(input);
    if (!invocation_.timeout || invocation_.batch) {
      limits.seconds = std::max(limits.seconds, patient_seconds);
    }
    limits.memory_bytes = invocation_.memory_megabytes.value_or(default_megabytes) << 20U;
    JudgedRun attempt = attempt_alone(input, limits);
    const bool stopped =
        attempt.failed_by(FailureKind::timeout) || attempt.failed_by(FailureKind::memory);
    if (!stopped) {
      startup_seconds_ = std::max(startup_seconds_, attempt.execution.seconds);
      startup_bytes_ = std::max(startup_bytes_, attempt.execution.peak_bytes);
    }
    traces = traces || !attempt.execution.trace.empty();
    if (is_foreign(attempt)) ++foreign;
    if (attempt.execution.end == End::exited && !is_foreign(attempt)) answered = &input;
    if (attempt.fault && !failed) failed.emplace(input, std::move(attempt));
    if (stopped) break;
  }
  if (foreign == cases.size()) {
    refuse(failed->first, failed->second,
           "gave no answer in this protocol on any of three plain graphs: " +
               failed->second.fault->explanation.lines.front().text);
  }
  if (contract_.trace != nullptr && answered != nullptr && !traces) check_that_it_traces();
  if (invocation_.batch && answered != nullptr) check_batch(*answered);
  return failed;
}

}  // namespace pathproof::detail
