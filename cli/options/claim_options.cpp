#include <pathproof/audit/runner/given_graph.hpp>
#include <pathproof/cli/options/claim_options.hpp>
#include <pathproof/model/text/named.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

Option parameter_option(std::vector<OwnParameter> own, std::vector<OwnParameter>& fixed) {
  std::string help = "Use only this value of a parameter; may be repeated";
  for (const OwnParameter& each : own)
    help += fmt::format(". {} is {}{}{}", each.name, each.range_text(),
                        each.meaning.empty() ? "" : ": ", each.meaning);
  const auto accept = [own = std::move(own), &fixed](const std::string& setting) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos)
      throw InputError(fmt::format("--param takes NAME=VALUE, not '{}'", setting));
    OwnParameter parameter = find_named(own, "parameter", setting.substr(0, equals));
    if (std::ranges::count(fixed, parameter.name, &OwnParameter::name) > 0)
      throw InputError(fmt::format("--param sets {} twice", parameter.name));
    parameter.parse(setting.substr(equals + 1));
    parameter.is_fixed = true;
    fixed.push_back(std::move(parameter));
  };
  return {"--param", "NAME=VALUE", std::move(help), accept, Option::Occurs::repeated};
}

}  // namespace

std::optional<Case> ClaimSettings::validate_and_load_graph(const Catalog& catalog) const {
  for (const std::string& name : solvers) std::ignore = find_solver(catalog.papers, name);
  if (graph) {
    files.protect(*graph);
    GraphFile file = load_graph(*graph, reading);
    return Case{.graph = std::move(file.graph), .source = file.source};
  }
  refuse_reading_options(reading);
  return std::nullopt;
}

Option remembered(ClaimSettings& settings, Option option) {
  option.accept = [&settings, plain = option](const std::string& value) {
    plain.accept(value);
    settings.flags.push_back(plain.name);
    if (!plain.value_name.empty()) settings.flags.push_back(value);
  };
  return option;
}

Option verbose_option(bool& verbose) {
  return flag("--verbose", "Give each claim's statement, method and figures", verbose);
}

std::vector<Option> claim_options(const Catalog& catalog, ClaimSettings& settings,
                                  std::string graph_help) {
  std::vector<Option> options{
      list_option("GLOB", "", "Claims by id, such as 'sssp.*' (default: all)", settings.globs),
      remembered(settings, list_option("--solver", "NAME", "Only this solver; may be repeated",
                                       settings.solvers)),
      remembered(settings, text_option("--graph", "FILE", std::move(graph_help), settings.graph)),
      verbose_option(settings.verbose)};
  for (const auto& group : {run_options(settings.run), report_options(settings.files)}) {
    options.insert(options.end(), group.begin(), group.end());
  }
  if (std::vector<OwnParameter> own = own_parameters_of(catalog.papers); !own.empty())
    options.push_back(remembered(settings, parameter_option(std::move(own), settings.fixed)));
  for (Option& option : graph_options(settings.reading))
    options.push_back(remembered(settings, std::move(option)));
  return options;
}

void skip_unmentioned(Report& report, std::span<const Claim* const> claims,
                      const std::function<std::string(const Claim&)>& reason) {
  for (const Claim* claim : claims) {
    if (std::ranges::count(report.results, claim->id, &Result::claim) == 0 &&
        std::ranges::count(report.skipped, claim->id, &Skipped::claim) == 0)
      report.skipped.push_back({std::string(claim->id), reason(*claim)});
  }
}

std::string scope_of(const ClaimSettings& settings, const std::optional<Case>& graph,
                     std::string_view more) {
  std::string scope = "claims " + (settings.globs.empty() ? "*" : join(settings.globs, " "));
  if (!settings.solvers.empty()) scope += "; solvers " + join(settings.solvers, " ");
  std::vector<std::string> set;
  for (const OwnParameter& parameter : settings.fixed)
    set.push_back(parameter.name + "=" + parameter.argument());
  std::ranges::sort(set);
  if (!set.empty()) scope += "; parameters " + join(set, " ");
  if (graph) scope += fmt::format("; graph {:016x}", graph_digest(*graph));
  return scope.append(more);
}

}  // namespace pathproof::detail
