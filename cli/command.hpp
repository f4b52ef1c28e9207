// A command as data. Only program.cpp knows CLI11, which takes long to compile.
#pragma once

#include <pathproof/model/text/parse.hpp>
#include <pathproof/model/text/text.hpp>

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace pathproof::detail {

enum class Exit {
  ok = 0,
  finding = 1,
  bad_input = 2,
  inconclusive = 3,
  // Only of `check --kattis`.
  kattis_accepted = 42,
  kattis_rejected = 43
};

struct Option {
  // `several` is `repeated`, and also takes values in a row. It would swallow a positional one.
  enum class Occurs { optional, required, repeated, several };

  // "--seed", or "FILE" for a positional argument.
  std::string name;
  // What the help calls the value, such as "N". Empty for a flag or a positional argument.
  std::string value_name;
  std::string help;
  // Called with each value given. Throws InputError on a bad one.
  std::function<void(const std::string&)> accept;
  Occurs occurs = Occurs::optional;
};

// `options` and `run` share the command's settings, which `run` keeps alive.
struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Option> options;
  std::function<Exit()> run;
  // These two are for a command that keeps to another tool's conventions: the exit on bad usage or
  // input, and that tool's spellings of options, each with ours.
  Exit refusal = Exit::bad_input;
  std::vector<std::pair<std::string, std::string>> spellings;

  void add(const std::vector<Option>& more) {
    options.insert(options.end(), more.begin(), more.end());
  }
};

inline Option flag(std::string name, std::string help, bool& target) {
  return {std::move(name), "", std::move(help), [&target](const std::string&) { target = true; }};
}

// `target` is a string, or an optional one.
template <class Text>
Option text_option(std::string name, std::string value_name, std::string help, Text& target) {
  return {std::move(name), std::move(value_name), std::move(help),
          [&target](const std::string& value) { target = value; }};
}

inline Option list_option(std::string name, std::string value_name, std::string help,
                          std::vector<std::string>& target) {
  return {std::move(name), std::move(value_name), std::move(help),
          [&target](const std::string& value) { target.push_back(value); },
          Option::Occurs::repeated};
}

// `target` is an Integer, or an optional one.
template <class Integer, class Target>
Option number_option(const std::string& name, std::string help, Integer least, Integer most,
                     Target& target) {
  return {name, "N", std::move(help), [=, &target](const std::string& value) {
            target = static_cast<Integer>(parse_count(name, value, least, most));
          }};
}

inline Option required(Option option) {
  option.occurs = Option::Occurs::required;
  return option;
}

inline Option seconds_option(const std::string& name, std::string help,
                             std::optional<double>& target) {
  return {name, "SECONDS", std::move(help),
          [name, &target](const std::string& value) { target = parse_seconds(name, value); }};
}

inline Option several(Option option) {
  option.occurs = Option::Occurs::several;
  return option;
}

}  // namespace pathproof::detail
