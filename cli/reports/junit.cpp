#include <pathproof/cli/reports/gate_text.hpp>
#include <pathproof/cli/reports/html/markup.hpp>
#include <pathproof/cli/reports/junit.hpp>
#include <pathproof/cli/reports/outcome.hpp>
#include <pathproof/cli/reports/wording.hpp>

namespace pathproof::detail {
namespace {

enum class Status { passed, failure, error, skipped };

struct TestCase {
  std::string group;
  std::string name;
  Status status;
  std::string message;
  std::vector<std::string> details;
};

Markup case_markup(const TestCase& test) {
  static constexpr std::array<std::string_view, 4> tags{"", "failure", "error", "skipped"};
  const std::string details = join(test.details, "\n");
  const Markup inside =
      test.status == Status::passed
          ? markup("<system-out>{}\n{}</system-out>", test.message, details)
          : markup("<{0} message='{1}'>{2}</{0}>", tags.at(static_cast<std::size_t>(test.status)),
                   test.message, details);
  return markup("<testcase classname='{}' name='{}'>{}</testcase>\n", test.group, test.name,
                inside);
}

std::string document(std::string_view command, const std::vector<TestCase>& tests) {
  const auto count = [&](Status status) {
    return std::ranges::count(tests, status, &TestCase::status);
  };
  Markup cases;
  for (const TestCase& test : tests) cases += case_markup(test);
  return markup(
             "<?xml version='1.0' encoding='UTF-8'?>\n<testsuites>\n"
             "<testsuite name='pathproof {}' tests='{}' failures='{}' errors='{}' skipped='{}'>\n"
             "{}</testsuite>\n</testsuites>\n",
             command, tests.size(), count(Status::failure), count(Status::error),
             count(Status::skipped), cases)
      .source;
}

Status status_of(Exit exit, bool undecided) {
  if (exit != Exit::ok) return exit == Exit::finding ? Status::failure : Status::error;
  return undecided ? Status::skipped : Status::passed;
}

// Jenkins takes what follows the last dot of a class's name for the class.
std::string paper_of(const std::string& claim) { return claim.substr(0, claim.find('.')); }

TestCase case_for(const Catalog& catalog, const Report& report, const Result& result) {
  const bool undecided = result.verdict == Verdict::not_checkable || report.options.shard.count > 1;
  TestCase test{paper_of(result.claim), result.claim + " on " + result.subject,
                status_of(exit_for(report, result), undecided)};
  if (report.command == "replay" && !result.witness) {
    test.message = spent_witness_text(result);
    return test;
  }
  test.message = verdict_name(result.verdict);
  if (const std::string note = standing(catalog, result); !note.empty())
    test.message += " (" + note + ")";
  if (const std::string extent = extent_text(result); !extent.empty())
    test.message += ": " + extent;
  if (report.given_graph) test.message += "; on one given input only";
  if (report.options.shard.count > 1) test.message += "; a shard, so only merge gives the verdict";
  test.details = caveats(result);
  std::ranges::move(evidence_lines(result), std::back_inserter(test.details));
  for (const Point& point : result.points) test.details.push_back(point_text(point));
  for (const auto& [heading, formulas] : formula_lines(result, false))
    test.details.push_back(fmt::format("{}:\n{}", heading, formulas));
  if (!result.witness) return test;
  for (const auto& [lead, text] : witness_lines(catalog, result, is_partial(report)))
    test.details.push_back(fmt::format("{}: {}", lead, text));
  return test;
}

std::vector<std::string> details_of(const std::vector<GateLine>& lines) {
  std::vector<std::string> details;
  details.reserve(lines.size());
  for (const GateLine& line : lines)
    details.push_back(fmt::format("{}:{}{}", line.lead, line.verbatim ? '\n' : ' ', line.text));
  return details;
}

}  // namespace

std::string junit_xml(const Catalog& catalog, const Report& report) {
  std::vector<TestCase> tests;
  tests.reserve(report.results.size() + report.skipped.size());
  for (const Result& result : report.results) tests.push_back(case_for(catalog, report, result));
  for (const auto& [claim, reason] : report.skipped)
    tests.push_back({paper_of(claim), claim + ", not checked", Status::skipped, reason});
  if (report.results.empty() && exit_for(report) != Exit::ok)
    tests.push_back({"pathproof", report.command, Status::error, summary(report)});
  return document(report.command, tests);
}

std::string junit_xml(const GateReport& report) {
  const Status status = status_of(exit_for(report), report.awaits_merge());
  std::vector<TestCase> tests{
      {"gate", gate_program(report), status,
       fmt::format("{}: {}", gate_verdict_name(report.verdict), gate_headline(report)),
       details_of(gate_lines(report))}};
  for (const GateSection& section : gate_sections(report)) {
    tests.push_back({"gate", fmt::format("{}: {}", gate_program(report), section.title), status,
                     section.title, details_of(section.lines)});
  }
  return document(report.command(), tests);
}

}  // namespace pathproof::detail
