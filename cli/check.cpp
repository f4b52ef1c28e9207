// pathproof check: the gate's judge as a contest checker, by testlib's conventions or Kattis's.
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/reports/html/markup.hpp>
#include <pathproof/formats/read_graph.hpp>
#include <pathproof/formats/text/line_reader.hpp>
#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/gate/judge.hpp>
#include <pathproof/gate/protocol/trace_filter.hpp>
#include <pathproof/model/errors.hpp>

#include <fmt/format.h>

#include <memory>

namespace pathproof::detail {
namespace {

struct CheckSettings {
  std::string input;
  std::string output;
  std::optional<std::string> answer;
  std::optional<std::string> report;
  bool appes = false;
  bool kattis = false;
  Contract contract;
  ReadOptions reading;
};

// In testlib's terms. Its exit codes happen to be ours.
struct Outcome {
  Exit exit;
  std::string_view lead;
  std::string_view in_xml;
};

constexpr Outcome accepted{Exit::ok, "ok", "accepted"};
constexpr Outcome wrong_answer{Exit::finding, "wrong answer", "wrong-answer"};
constexpr Outcome wrong_format{Exit::bad_input, "wrong output format", "presentation-error"};
// Of the jury or the checker, and never held against the contestant.
constexpr Outcome jury_fault{Exit::inconclusive, "FAIL", "fail"};

struct Ruling {
  Outcome outcome;
  std::string message;
};

struct Problem {
  Contract contract;
  Case input;
  // The input would fit the other numbering too, and its format has no rule.
  bool numbering_is_assumed = false;
};

Vertex read_target(const std::string& path, const GraphFile& file) {
  const LineReader lines(path);
  const std::vector<Line>& first = lines.preview().lines;
  if (first.empty() || Words(first.front().text).size() != 4 || file.names[0] != "0") {
    lines.fail_at(1,
                  "the library-checker protocol starts with 'N M s t', and counts vertices from 0");
  }
  return file.vertex_named("the target", Words(first.front().text)[3]);
}

Problem read_problem(const CheckSettings& settings, ReadOptions reading) {
  Contract contract = settings.contract;
  if (contract.has_queries()) {
    throw InputError(fmt::format(
        "the {} protocol is only the gate's; choose from default, dimacs, library-checker",
        named(contract.protocol).name));
  }
  if (contract.asks_for_path() && (contract.parents || contract.decimal)) {
    throw InputError("the library-checker protocol takes neither --parents nor --tolerance");
  }
  reading.format = contract.protocol == Protocol::dimacs ? "dimacs" : "contest";
  if (contract.asks_for_path() && !reading.first_vertex) reading.first_vertex = 0;
  GraphFile file = read_graph(settings.input, reading);
  Case input{.graph = std::move(file.graph), .source = file.source};
  if (contract.asks_for_path()) {
    input.target = read_target(settings.input, file);
    return {std::move(contract), std::move(input)};
  }
  // The answers of these two protocols differ only in the number of the first vertex.
  contract.protocol = file.names[0] == "1" ? Protocol::dimacs : Protocol::standard;
  const Vertex last = input.graph.vertex_count - 1;
  if (file.names[last] != std::to_string(last + contract.first_vertex())) {
    throw InputError(file.file_name + ": its vertices must be numbered in a row, from 0 or 1");
  }
  return {std::move(contract), std::move(input),
          file.numbering_is_assumed && reading.format == "contest"};
}

// One for each way in which its vertices may be numbered.
std::vector<Problem> read_problems(const CheckSettings& settings) {
  std::vector<Problem> problems;
  problems.push_back(read_problem(settings, settings.reading));
  if (!problems.front().numbering_is_assumed) return problems;
  ReadOptions other = settings.reading;
  other.first_vertex = 1 - problems.front().contract.first_vertex();
  problems.push_back(read_problem(settings, other));
  return problems;
}

std::string read_printed(const std::string& path) {
  LineReader lines(path);
  TraceFilter filter;
  std::string text;
  while (const auto line = lines.next()) {
    filter.pass(*line, text);
    filter.pass("\n", text);
  }
  return text;
}

std::string sentence(const ProgramFault& fault) {
  std::string text;
  for (const auto& [lead, line] : fault.explanation.lines) {
    text += text.empty() ? line : fmt::format(", {} {}", lead, line);
  }
  if (const auto& number = fault.number;
      number && !number->expected && number->given >= Exact(9'999))
    text += "; if that stands for infinity, give --infinity " + number->word;
  return text;
}

[[noreturn]] void refuse_to_guess(const CheckSettings& settings) {
  throw InputError(fmt::format(
      "{}: neither it nor a jury's answer shows whether the vertices count from 0 or from 1; give "
      "--first-vertex 0 or --first-vertex 1",
      settings.input));
}

// The truth comes from the input alone. The jury's answer shows whether that was read as meant.
// Returns whether there was one.
bool keep_what_the_jury_meant(std::vector<Problem>& problems, const std::string& path) {
  std::error_code unknown_size;
  if (path.empty() || path == "/dev/null" || std::filesystem::file_size(path, unknown_size) == 0)
    return false;
  const std::string answer = read_printed(path);
  std::string first_fault;
  std::erase_if(problems, [&](const Problem& problem) {
    const auto fault = judge_answer(problem.contract, problem.input, answer);
    if (fault && first_fault.empty()) first_fault = sentence(*fault);
    return fault.has_value();
  });
  if (!problems.empty()) return true;
  throw InputError(
      fmt::format("the jury's answer {} is wrong, or the input is not read as you mean it: {}",
                  path, first_fault));
}

std::string right_text(const Problem& problem) {
  const Contract& contract = problem.contract;
  if (contract.asks_for_path()) return "the answer for the target is right";
  return fmt::format(
      "{}{}, {}", quantity(problem.input.graph.vertex_count, "distance"),
      contract.parents ? " and the tree" : "",
      contract.decimal ? "within a relative error of " + contract.tolerance.to_string() : "exact");
}

Ruling rule_on(const Problem& problem, const std::string& output) {
  const auto fault = judge_answer(problem.contract, problem.input, output);
  if (!fault) return {accepted, right_text(problem)};
  return {fault->kind == FailureKind::bad_output ? wrong_format : wrong_answer, sentence(*fault)};
}

Ruling rule(const CheckSettings& settings) try {
  std::vector<Problem> problems = read_problems(settings);
  if (!keep_what_the_jury_meant(problems, settings.answer.value_or("")) && problems.size() > 1)
    refuse_to_guess(settings);
  std::string output;
  try {
    output = read_printed(settings.output);
  } catch (const InputError& error) {
    return {wrong_format, error.what()};
  }
  Ruling ruling = rule_on(problems.front(), output);
  if (problems.size() > 1 && rule_on(problems.back(), output).outcome.exit != ruling.outcome.exit)
    refuse_to_guess(settings);
  return ruling;
} catch (const InputError& error) {
  return {jury_fault, error.what()};
}

Exit check(const CheckSettings& settings) {
  if (settings.appes && !settings.report) throw InputError("-appes needs a REPORT file before it");
  for (const std::string& path : {settings.input, settings.output, settings.answer.value_or("")}) {
    refuse_to_overwrite(path, settings.report);
  }
  const auto [outcome, message] = rule(settings);
  if (settings.report) {
    const Markup xml =
        markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?><result outcome = \"{}\">{}</result>\n",
               outcome.in_xml, message);
    write_file(*settings.report, settings.appes ? xml.source : message);
  }
  fmt::print(stderr, "{} {}\n", outcome.lead, message);
  return outcome.exit;
}

// Its arguments are INPUT ANSWER FEEDBACK_DIR, and the contestant's output is on standard input.
Exit check_for_kattis(CheckSettings settings) {
  if (!settings.answer || settings.report || settings.appes)
    throw InputError("--kattis takes three arguments: INPUT ANSWER FEEDBACK_DIR");
  settings.report = std::filesystem::path(*settings.answer) / "judgemessage.txt";
  settings.answer = std::exchange(settings.output, "-");
  const Exit exit = check(settings);
  if (exit == jury_fault.exit) return exit;
  return exit == accepted.exit ? Exit::kattis_accepted : Exit::kattis_rejected;
}

Option passed_over(std::string name) {
  return {std::move(name), "NAME", "Passed over, as testlib does", [](const std::string&) {}};
}

}  // namespace

Command check_command() {
  const auto settings = std::make_shared<CheckSettings>();
  Contract& contract = settings->contract;
  return {
      "check",
      "Judge a contest answer as testlib does: exits 0 ok, 1 wrong, 2 wrong format, 3 the jury's "
      "fault",
      "pathproof check input.txt output.txt answer.txt",
      {required(text_option("INPUT", "", "The test, as the gate would send it", settings->input)),
       required(text_option("OUTPUT", "", "What the contestant printed", settings->output)),
       text_option("ANSWER", "", "The jury's answer, which is checked too unless it is empty",
                   settings->answer),
       text_option("REPORT", "", "Also write the message to this file", settings->report),
       flag("--appes", "Write REPORT as testlib's XML; also spelt -appes", settings->appes),
       passed_over("--testset"),
       passed_over("--group"),
       flag(
           "--kattis",
           "For Kattis and DOMjudge: take INPUT ANSWER FEEDBACK_DIR, read the output from standard "
           "input, and exit 42 or 43",
           settings->kattis),
       number_option<Vertex>("--first-vertex", "Whether vertices count from 0 or from 1", 0, 1,
                             settings->reading.first_vertex),
       text_option("--infinity", "VALUE",
                   "What stands for an infinite distance, besides inf and -1", contract.infinity),
       flag("--allow-large", "Let a small INPUT take much memory or time",
            settings->reading.allow_large),
       {"--protocol", "NAME", "default, dimacs or library-checker",
        [&](const std::string& value) { contract.protocol = parse_protocol(value); }},
       flag("--parents", "The n distances are followed by n parents, with -1 for none",
            contract.parents),
       {"--tolerance", "REL", "The relative error allowed, at most 0.01 (default: none)",
        [&](const std::string& value) {
          contract.tolerance = parse_tolerance(value, most_gate_tolerance);
          contract.decimal = true;
        }},
       flag("--undirected", "Take every edge in both directions", settings->reading.undirected),
       text_option("--source", "V", "The source (default: the file's own, else its first vertex)",
                   settings->reading.source)},
      [settings] { return settings->kattis ? check_for_kattis(*settings) : check(*settings); },
      jury_fault.exit,
      {{"-appes", "--appes"}, {"-APPES", "--appes"}}};
}

}  // namespace pathproof::detail
