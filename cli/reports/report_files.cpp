#include <pathproof/audit/results/report_json.hpp>
#include <pathproof/cli/reports/count/count_json.hpp>
#include <pathproof/cli/reports/count/count_text.hpp>
#include <pathproof/cli/reports/gate_text.hpp>
#include <pathproof/cli/reports/html/html.hpp>
#include <pathproof/cli/reports/junit.hpp>
#include <pathproof/cli/reports/outcome.hpp>
#include <pathproof/cli/reports/referee/dossier.hpp>
#include <pathproof/cli/reports/report_files.hpp>
#include <pathproof/cli/reports/text.hpp>
#include <pathproof/cli/reports/traces/markdown.hpp>
#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/gate/stored.hpp>
#include <pathproof/model/errors.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

struct Rendering {
  const std::optional<std::string>& path;
  std::function<std::string()> render;
};

// The files come before the terminal's report, so that a closed pipe loses none. One file that
// cannot be written must not cost the user the others.
void print_and_write(const std::function<void()>& print,
                     std::initializer_list<Rendering> renderings) {
  std::vector<std::string> errors;
  const auto write_each = [&](bool to_streams) {
    for (const auto& [path, render] : renderings) {
      try {
        if (path && is_standard_stream(*path) == to_streams) write_file(*path, render());
      } catch (const InputError& error) {
        errors.emplace_back(error.what());
      }
    }
  };
  write_each(false);
  print();
  write_each(true);
  if (!errors.empty()) throw InputError(join(errors, "; "));
}

Option file_option(std::string name, std::string help, ReportFiles& files,
                   std::optional<std::string>& target) {
  return {std::move(name), "FILE", std::move(help), [&files, &target](const std::string& path) {
            target = path;
            refuse_one_file_twice({files.json, files.junit, files.html, files.markdown});
          }};
}

// A folder that cannot be written must not cost the user the run's results.
Exit save_then_report(const std::function<void()>& save, const std::function<Exit()>& report) {
  try {
    save();
  } catch (const InputError&) {
    report();
    throw;
  }
  return report();
}

void save_witnesses(const std::string& out, Report& report) {
  for (Result& result : report.results) {
    if (result.witness) save_witness(out, *result.witness);
  }
}

}  // namespace

void ReportFiles::protect(const std::string& input) const {
  for (const auto& output : {json, junit, html, markdown}) refuse_to_overwrite(input, output);
}

std::vector<Option> report_options(ReportFiles& files) {
  return {file_option("--json", "Also write the results as JSON", files, files.json),
          file_option("--junit", "Also write them as JUnit XML, for CI", files, files.junit),
          file_option("--html", "Also write them as one self-contained page", files, files.html)};
}

Option markdown_option(ReportFiles& files) {
  return file_option("--markdown", "Also write the gate's claims as a table for a README", files,
                     files.markdown);
}

Exit publish(const Catalog& catalog, const Report& report, const ReportFiles& files, bool verbose) {
  print_and_write([&] { print_report(catalog, report, verbose); },
                  {{files.json, [&] { return report_json(report); }},
                   {files.junit, [&] { return junit_xml(catalog, report); }},
                   {files.html, [&] { return html_page(catalog, report); }}});
  return exit_for(report);
}

Exit publish(const Catalog& catalog, Report& report, const std::string& out,
             const ReportFiles& files, bool verbose) {
  return save_then_report([&] { save_witnesses(out, report); },
                          [&] { return publish(catalog, report, files, verbose); });
}

Exit publish(const Catalog& catalog, Dossier& dossier, const std::string& out,
             const ReportFiles& files) {
  return save_then_report(
      [&] {
        for (Report& report : dossier.reports) save_witnesses(out, report);
      },
      [&] {
        print_and_write([&] { print_dossier(catalog, dossier); },
                        {{files.html, [&] { return html_page(catalog, dossier); }}});
        Exit worst = Exit::ok;
        for (const Report& report : dossier.reports) {
          const Exit own = exit_for(report);
          if (own != Exit::ok && worst != Exit::finding) worst = own;
        }
        return worst;
      });
}

Exit publish(GateReport& report, const std::string& out, const ReportFiles& files) {
  return save_then_report(
      [&] {
        if (report.failure)
          save_gate_failure(out, report.invocation, report.contract, *report.failure);
        for (GateFailure& later : report.later_failures)
          save_gate_failure(out, report.invocation, report.contract, later);
      },
      [&] { return publish(report, files); });
}

Exit publish(const GateReport& report, const ReportFiles& files) {
  print_and_write([&] { fmt::print("{}", gate_text(report)); },
                  {{files.json, [&] { return gate_report_json(report); }},
                   {files.junit, [&] { return junit_xml(report); }},
                   {files.html, [&] { return html_page(report); }},
                   {files.markdown, [&] { return gate_markdown(report); }}});
  return exit_for(report);
}

Exit publish(const CountReport& report, const ReportFiles& files, bool verbose) {
  print_and_write([&] { print_counts(report, verbose); },
                  {{files.json, [&] { return count_json(report); }},
                   {files.html, [&] { return html_page(report); }}});
  return Exit::ok;
}

}  // namespace pathproof::detail
