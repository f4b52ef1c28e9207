// pathproof list: the claims, solvers and families there are.
#include <pathproof/audit/results/stored.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/generators/families.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/proofs/prover/specifications.hpp>
#include <pathproof/solvers/catalog.hpp>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <memory>

namespace pathproof::detail {
namespace {

struct ListSettings {
  std::string what;
  std::optional<std::string> json;
  bool markdown = false;
};

void print_entry(std::string_view name, std::string_view text) {
  constexpr std::size_t name_width = 27;
  fmt::print("{:<{}} {}\n", name, name_width, wrapped(text, name_width + 1));
}

std::vector<std::string> methods_of(const Claim& claim) {
  std::vector<std::string> methods{std::string(method_name(claim.method))};
  if (claim.bounded) methods.emplace_back("bounded");
  if (std::ranges::count(specifications(), claim.id, &Specification::claim) > 0)
    methods.emplace_back("smt");
  return methods;
}

// Keeps the bars, stars and underscores of formulas from being read as mark-up.
std::string markdown_text(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    if (std::string_view("|*_<[").find(letter) != std::string_view::npos) escaped += '\\';
    escaped += letter;
  }
  return escaped;
}

void print_claims_page() {
  fmt::print(
      "# The claims\n\n"
      "Each is restated in our own words. [Verdicts](verdicts.md) explains the methods, and\n"
      "[errata](errata.md) the claims that fail as published. This page is the output of\n"
      "`pathproof list claims --markdown`.\n");
  for (const Paper& paper : papers()) {
    fmt::print("\n## {}\n\n| Claim | Place | Statement | Methods |\n|---|---|---|---|\n",
               paper.title);
    for (const Claim* claim : paper.claims) {
      fmt::print("| `{}` | {} | {} | {} |\n", claim->id, claim->place,
                 markdown_text(claim->statement), join(methods_of(*claim), ", "));
    }
  }
}

Json list_claims() {
  Json rows = Json::array();
  for (const Paper& paper : papers()) {
    for (const Claim* claim : paper.claims) {
      const std::vector<std::string> methods = methods_of(*claim);
      print_entry(claim->id,
                  fmt::format("{}: {} [{}]", claim->place, claim->statement, join(methods, ", ")));
      rows.push_back({{"id", claim->id},
                      {"paper", paper.title},
                      {"place", claim->place},
                      {"statement", claim->statement},
                      {"methods", methods}});
    }
  }
  return rows;
}

Json list_solvers() {
  Json rows = Json::array();
  for (const Solver<Audited>& solver : solvers()) {
    const std::vector<std::string> parameters(solver.parameters.begin(), solver.parameters.end());
    print_entry(solver.name,
                fmt::format("{}{}{}", solver.summary, parameters.empty() ? "" : "; takes ",
                            join(parameters, ", ")));
    rows.push_back(
        {{"name", solver.name}, {"summary", solver.summary}, {"parameters", parameters}});
  }
  return rows;
}

Json list_families() {
  Json rows = Json::array();
  for (const Family& family : families()) {
    print_entry(family.name, family.purpose);
    rows.push_back({{"name", family.name}, {"purpose", family.purpose}});
  }
  return rows;
}

Exit list(const ListSettings& settings) {
  if (settings.markdown) {
    if (settings.what != "claims" || settings.json)
      throw InputError("--markdown goes with claims, and without --json");
    print_claims_page();
    return Exit::ok;
  }
  Json document = result_header("list");
  if (settings.what == "claims") {
    document["claims"] = list_claims();
  } else if (settings.what == "solvers") {
    document["solvers"] = list_solvers();
  } else if (settings.what == "families") {
    document["families"] = list_families();
  } else {
    throw InputError(
        fmt::format("list takes claims, solvers or families, not '{}'", settings.what));
  }
  if (settings.json) write_file(*settings.json, json_text(document));
  return Exit::ok;
}

}  // namespace

Command list_command() {
  const auto settings = std::make_shared<ListSettings>();
  return {"list",
          "List the claims, solvers or graph families",
          "pathproof list claims",
          {required(text_option("WHAT", "", "claims, solvers or families", settings->what)),
           text_option("--json", "FILE", "Also write the list as JSON", settings->json),
           flag("--markdown", "Print the claims as a Markdown page", settings->markdown)},
          [settings] { return list(*settings); }};
}

}  // namespace pathproof::detail
