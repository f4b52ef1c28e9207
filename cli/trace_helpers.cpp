#include <pathproof/cli/trace_helpers.hpp>
#include <pathproof/model/text/named.hpp>

#include <fmt/format.h>

#include <array>
#include <cctype>

namespace pathproof::detail {
namespace {

struct Dialect {
  std::string_view name;
  bool is_camel_case;
  // {0} is a field's name.
  std::string_view parameter;
  // {0} says when to call it, {1} is its name, {2} its parameters, {3} the arguments of `trace`,
  // and {4} the head of a C++ template.
  std::string_view function;
  // Reads k or t from the environment.
  std::string_view reader;
  std::string_view comment;
  // A line of the adapter that must change, so that it can call the functions.
  std::string_view old_import = {};
  std::string_view new_import = {};
};

constexpr auto dialects = std::to_array<Dialect>({
    {"python", false, "{0}: object",
     "\n\ndef {1}({2}) -> None:\n    \"\"\"{0}\"\"\"\n    trace({3})\n",
     R"(

def parameter(name: str, own: int) -> int:
    """The gate's choice for "K" or "T", or else your own."""
    from os import environ
    return int(environ.get(name, own))
)",
     "#", "from pathproof_trace import trace", "from pathproof_trace import *"},
    {"cpp", false, "const {0}_type& {0}", "\n// {0}\n{4}void {1}({2}) {{\n  trace({3});\n}}\n",
     R"(
#include <cstdlib>

// The gate's choice for "K" or "T", or else your own.
inline int parameter(const char* name, int own) {
  const char* given = std::getenv(name);
  return given != nullptr ? std::atoi(given) : own;
}
)",
     "//"},
    {"rust", false, "{0}: impl Field",
     "\n/// {0}\n#[allow(dead_code)]\npub fn {1}({2}) {{\n    trace!({3});\n}}\n",
     R"(
/// The gate's choice for "K" or "T", or else your own.
#[allow(dead_code)]
pub fn parameter(name: &str, own: usize) -> usize {
    std::env::var(name).map_or(own, |given| given.parse().expect("a whole number"))
}
)",
     "//", "use pathproof_trace::{flush, print_line, Field};", "use pathproof_trace::*;"},
    {"go", true, "{0} any", "\n// {0}\nfunc {1}({2}) {{\n\ttrace({3})\n}}\n",
     R"(
// The gate's choice for "K" or "T", or else your own.
func parameter(name string, own int) int {
	if given, err := strconv.Atoi(os.Getenv(name)); err == nil {
		return given
	}
	return own
}
)",
     "//"},
    {"java", true, "Object {0}",
     "\n  /** {0} */\n  public static void {1}({2}) {{\n    trace({3});\n  }}\n",
     R"(
  /** The gate's choice for "K" or "T", or else your own. */
  public static int parameter(String name, int own) {
    String given = System.getenv(name);
    return given == null ? own : Integer.parseInt(given);
  }
)",
     "//"},
    {"javascript", true, "{0}", "\n/** {0} */\nexport function {1}({2}) {{\n  trace({3});\n}}\n",
     R"(
/** The gate's choice for "K" or "T", or else your own. */
export function parameter(name, own) {
  return Number(process.env[name] ?? own);
}
)",
     "//", "import { flush, printLine, trace } from \"./pathproof_trace.mjs\";",
     "import { flush, printLine, trace } from \"./pathproof_trace.mjs\";\n"
     "import * as lines from \"./pathproof_trace.mjs\";"},
});

// trace_insert_p or traceInsertP
std::string function_name(const Dialect& dialect, std::string_view line) {
  std::string name = "trace";
  bool starts_word = false;
  for (const char letter : line) {
    if (letter == '@' || letter == '-') {
      starts_word = true;
    } else if (!std::exchange(starts_word, false)) {
      name += letter;
    } else if (dialect.is_camel_case) {
      name += static_cast<char>(std::toupper(letter));
    } else {
      name += {'_', letter};
    }
  }
  return name;
}

std::string function_for(const Dialect& dialect, const LineKind& line) {
  std::vector<std::string> parameters;
  std::vector<std::string> types;
  std::vector<std::string> arguments{fmt::format("\"{}\"", line.name.substr(1))};
  for (const std::string_view field : line.fields) {
    arguments.emplace_back(field == "/" ? "\"/\"" : field);
    if (field == "/") continue;
    parameters.push_back(fmt::format(fmt::runtime(dialect.parameter), field));
    types.push_back(fmt::format("class {}_type", field));
  }
  return fmt::format(fmt::runtime(dialect.function), line.when, function_name(dialect, line.name),
                     join(parameters, ", "), join(arguments, ", "),
                     types.empty() ? "inline " : "template <" + join(types, ", ") + ">\n");
}

// Its own search prints `@settle v d`, which would be no line of this paper, or not its first.
void replace_own_line(std::string& adapter, const std::string& comment) {
  const std::size_t line = adapter.rfind('\n', adapter.find("(\"settle\"")) + 1;
  const std::size_t start = adapter.find_first_not_of(" \t", line);
  adapter.replace(start, adapter.find('\n', start) - start, comment);
}

}  // namespace

void add_trace_functions(std::string_view language, const TracedPaper& paper,
                         std::vector<AdapterFile>& files) {
  const Dialect& dialect = find_named(dialects, "language", language);
  std::vector<LineKind> lines = paper.lines;
  lines.push_back({"@graph", {"vertices", "source"}, "First, if another graph is searched."});
  lines.push_back({"@edge", {"tail", "head", "weight"}, "For each edge of that graph."});
  std::string added(paper.sweep != nullptr ? dialect.reader : "");
  for (const LineKind& line : lines) added += function_for(dialect, line);
  std::string& helper = files.back().text;
  helper.insert(language == "java" ? helper.rfind('}') : helper.size(), added);

  std::string& adapter = files.front().text;
  if (!dialect.old_import.empty())
    adapter.replace(adapter.find(dialect.old_import), dialect.old_import.size(),
                    dialect.new_import);
  if (lines.front().name == "@settle" && lines.front().fields.size() == 2) return;
  replace_own_line(adapter,
                   fmt::format("{} Your solver calls {} and the other functions of the helper.",
                               dialect.comment, function_name(dialect, paper.lines.front().name)));
}

}  // namespace pathproof::detail
