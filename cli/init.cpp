// pathproof init: writes a ready adapter for the gate into the current folder.
#include <pathproof/cli/adapter_files.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/trace_helpers.hpp>
#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/gate/protocol/contract.hpp>
#include <pathproof/model/text/named.hpp>

#include <fmt/format.h>

#include <array>
#include <cctype>
#include <memory>

namespace pathproof::detail {
namespace {

namespace fs = std::filesystem;

struct Language {
  std::string_view name;
  std::string_view adapter;
  // Empty if there is nothing to build. The trace helper's file stands for {}, where there is one.
  std::string_view build;
  std::string_view program;
};

constexpr auto languages = std::to_array<Language>({
    {"python", "adapter.py", "", "python3 adapter.py"},
    {"cpp", "adapter.cpp", "g++ -O2 -std=c++17 adapter.cpp -o adapter", "./adapter"},
    {"rust", "adapter.rs", "rustc -O --edition 2021 adapter.rs", "./adapter"},
    {"go", "adapter.go", "go build -o adapter adapter.go{}", "./adapter"},
    {"java", "Adapter.java", "javac Adapter.java{}", "java -cp . Adapter"},
    {"javascript", "adapter.mjs", "", "node adapter.mjs"},
});

// All or none, since half an adapter would stand in the way of the next try.
std::vector<std::string> create_all(const std::vector<AdapterFile>& files) {
  std::vector<std::string> created;
  try {
    for (const auto& [path, text] : files) {
      const std::string name = fs::path(path).filename();
      create_file(name, text);
      created.push_back(name);
    }
  } catch (const InputError& error) {
    std::error_code ignored;
    for (const std::string& name : created) fs::remove(name, ignored);
    throw InputError(fmt::format("{}; nothing was written or replaced", error.what()));
  }
  return created;
}

struct InitSettings {
  std::string language;
  Contract contract;
};

// A protocol with queries has a folder of its own, with one file for each language.
std::vector<AdapterFile> files_for(const Language& language, const Contract& contract) {
  if (contract.protocol == Protocol::standard) return adapter_files_in(language.name);
  for (const AdapterFile& file : adapter_files_in(named(contract.protocol).name)) {
    if (fs::path(file.path).extension() == fs::path(language.adapter).extension())
      return {{std::string(language.adapter), file.text}};
  }
  throw InputError(
      fmt::format("there is no adapter for the {} protocol; choose from default, pairs, bounded",
                  named(contract.protocol).name));
}

void print_trace_command(std::string_view gate, const TracedPaper& paper, const Language& language,
                         std::string_view helper) {
  std::vector<std::string> variables;
  std::string settings;
  for (const std::string& name : swept_names(paper)) {
    std::string& variable = variables.emplace_back(name);
    for (char& letter : variable)
      letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
    settings += fmt::format("{}{}={{{}}} ", settings.empty() ? "env " : "", variable, name);
  }
  fmt::print("  {} --trace {} -- {}{}\n", gate, paper.name, settings, language.program);
  fmt::print("{} has a function for each line of the trace, and says when to call it.\n", helper);
  if (paper.sweep != nullptr) {
    fmt::print("Take k from its parameter(\"K\", own){}.\n",
               variables.size() > 1 ? ", and t likewise" : "");
  } else if (!variables.empty()) {
    fmt::print("Read {} from the environment, or leave out what you do not take.\n",
               join(variables, ", "));
  }
}

Exit init(const Catalog& catalog, const InitSettings& settings) {
  const std::string gate = shell_word(catalog.program) + " gate --batch";
  const Language& language = find_named(languages, "language", settings.language);
  Contract contract = settings.contract;
  add_protocol_rules(contract);
  std::vector<AdapterFile> files = files_for(language, contract);
  if (contract.trace != nullptr) add_trace_functions(language.name, *contract.trace, files);
  const std::vector<std::string> created = create_all(files);
  fmt::print(
      "wrote {}\nCall your solver from {} in {}, which now runs Dijkstra's algorithm. Then:\n",
      join(created, " and "), contract.has_queries() ? "Solver" : "solve()", created.front());
  if (!language.build.empty()) {
    fmt::print("  {}\n", fmt::format(fmt::runtime(language.build),
                                     created.size() > 1 ? " " + created.back() : ""));
  }
  if (contract.trace != nullptr) {
    print_trace_command(gate, *contract.trace, language, created.back());
    return Exit::ok;
  }
  if (contract.has_queries()) {
    fmt::print("  {} {} -- {}\n", gate, contract_text(contract), language.program);
    return Exit::ok;
  }
  fmt::print(
      "  {1} -- {0}\nTo check the shortest-path tree too:\n"
      "  {1} --parents -- {0} --parents\n",
      language.program, gate);
  return Exit::ok;
}

}  // namespace

Command init_command(const Catalog& catalog) {
  const auto settings = std::make_shared<InitSettings>();
  return {"init",
          "Write an adapter for the gate into this folder",
          "pathproof init python",
          {required(text_option("LANGUAGE", "", "python, cpp, rust, go, java or javascript",
                                settings->language)),
           {"--protocol", "NAME", "default, which comes with a trace helper; pairs; or bounded",
            [&protocol = settings->contract.protocol](const std::string& value) {
              protocol = parse_protocol(value);
            }},
           {"--trace", "PAPER",
            "Add a function for each line of a paper's trace: " + traced_names(catalog.traces),
            [&catalog, &trace = settings->contract.trace](const std::string& value) {
              trace = &find_traced_paper(catalog.traces, value);
            }}},
          [&catalog, settings] { return init(catalog, *settings); }};
}

}  // namespace pathproof::detail
