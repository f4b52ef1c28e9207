#include <pathproof/audit/runner/specification_header.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/proofs/prover/any_size/files.hpp>
#include <pathproof/proofs/prover/any_size/plan.hpp>

#include <fmt/format.h>

#include <filesystem>
#include <fstream>

namespace pathproof::detail {
namespace {

std::optional<std::string> text_among(std::span<const Specification> files, std::string_view name) {
  const auto found = std::ranges::find(files, name, &Specification::file);
  return found == files.end() ? std::nullopt : std::optional(found->text);
}

std::optional<std::string> text_of_theory(const std::string& name) {
  return text_among(theory_files_in("theory"), fmt::format("proofs/theory/{}.spec", name));
}

// Reads one byte too many of a large file, so that it is refused and not cut short.
std::optional<std::string> text_on_disk(const std::string& path) {
  // A pipe could keep us waiting for ever.
  std::error_code unreadable;
  if (!std::filesystem::is_regular_file(path, unreadable)) return std::nullopt;
  std::ifstream file(path, std::ios::binary);
  std::string text(most_specification_bytes + 1, '\0');
  file.read(text.data(), std::ssize(text));
  if (!file.is_open() || file.bad()) return std::nullopt;
  text.resize(file.gcount());
  if (text.size() > most_specification_bytes) throw InputError(path + ": it is larger than 1 MB");
  if (text.find('\0') != std::string::npos) throw InputError(path + ": it is not text in UTF-8");
  if (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  std::string lines;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text.compare(i, 2, "\r\n") != 0) lines += text[i] == '\r' ? '\n' : text[i];
  }
  return lines;
}

void load_script_includes(std::vector<Specification>& files) {
  for (std::size_t i = 0; i < files.size() && i < most_specification_files; ++i) {
    for (const std::string& name : header_values(files[i].text, "include")) {
      const std::string path =
          (std::filesystem::path(files[i].file).parent_path() / name).lexically_normal();
      if (text_among(files, path)) continue;
      const std::optional<std::string> text = text_on_disk(path);
      if (!text)
        throw InputError(
            fmt::format("{}: it includes {}, which cannot be read", files[i].file, path));
      files.push_back({path, *text});
    }
  }
}

const Specification& file_named(std::string_view name, std::span<const Specification> among) {
  const auto found = std::ranges::find(among, name, [](const Specification& specification) {
    return std::filesystem::path(specification.file).filename().string();
  });
  if (found == among.end()) throw InputError(fmt::format("no specification is named {}", name));
  return *found;
}

}  // namespace

std::shared_ptr<const CheckedSpecification> read_checked(const Specification& file,
                                                         std::span<const Specification> among) {
  const auto text_of = [&](const std::string& name) {
    return name == file.file ? file.text : text_among(among, name);
  };
  return std::make_shared<CheckedSpecification>(file.file, text_of, text_of_theory);
}

std::vector<Specification> load_specification(const std::string& path) {
  std::vector<Specification> files;
  const auto load = [&](const std::string& name) -> std::optional<std::string> {
    if (auto known = text_among(files, name)) return known;
    const std::optional<std::string> text = text_on_disk(name);
    if (text) files.push_back({name, *text});
    return text;
  };
  const std::string root = std::filesystem::path(path).lexically_normal();
  if (!load(root)) throw InputError(path + ": there is no such regular file, or it cannot be read");
  if (is_script(files[0].text)) {
    load_script_includes(files);
    if (header_values(files[0].text, "subject").size() != 1) {
      throw InputError(root + ": a script needs one '; subject:' line");
    }
    const std::string fault = plan_script(files[0], files).claims.at(0).result.error;
    if (!fault.empty()) throw InputError(fault);
    return files;
  }
  const CheckedSpecification checked(root, load, text_of_theory);
  if (checked.claims().empty())
    throw InputError(root + ": it has no claim, so nothing is to be proved");
  return files;
}

std::string plain_axioms(const CheckedSpecification& specification) {
  const Logic& logic = specification.logic();
  const auto is_element = [&](const Variable& parameter) {
    return parameter.domain.empty() &&
           std::ranges::count(logic.signature.declared_sorts(), parameter.sort) > 0;
  };
  Terms axioms;
  for (const StatedAxiom& axiom : specification.axioms()) {
    const Fact* fact = logic.find_fact(axiom.name);
    if (fact != nullptr && std::ranges::all_of(fact->parameters, is_element))
      axioms.push_back(fact->closure());
  }
  return conjunction(axioms);
}

Definitions definitions_of(const CheckedSpecification& specification) {
  const Logic& logic = specification.logic();
  std::string text;
  for (const Declaration& each : logic.signature.declarations()) {
    text += fmt::format("; {}\n{}\n", each.comment, each.line.text);
  }
  Definitions definitions(text + definition_of("axioms", {}, "Bool", plain_axioms(specification)));
  const System* system = specification.system();
  if (definitions.actions().size() != (system != nullptr ? system->actions().size() : 0)) {
    throw std::logic_error("only an action may have a name that begins with 'action.'");
  }
  return definitions;
}

Definitions definitions_of(std::string_view name, std::span<const Specification> among) {
  return definitions_of(*read_checked(file_named(name, among), among));
}

}  // namespace pathproof::detail
