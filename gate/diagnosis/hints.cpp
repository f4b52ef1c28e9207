#include <pathproof/gate/diagnosis/hints.hpp>
#include <pathproof/gate/plan.hpp>
#include <pathproof/generators/edits.hpp>
#include <pathproof/oracles/tolerance.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

// Whether `given` is `truth` with its later digits rounded off or cut off. Zeros at the end of
// `given` may stand for any digits.
bool has_lost_digits(const Exact& given, const Exact& truth) {
  const Exact error = std::max(given, truth) - std::min(given, truth);
  Exact unit = Exact::parse("1e-20");
  while (unit <= error) unit = unit * Exact(10);
  return given / unit == (given / unit).floor() && (given != Exact{} || truth < Exact(1));
}

class Hinter {
 public:
  Hinter(Contract contract, const OutputOn& run) : contract_(std::move(contract)), run_(run) {
    contract_.tolerance = {};
  }

  [[nodiscard]] std::optional<std::string> of_unreachable(const WrongNumber& wrong) const {
    Case input{.graph = {std::max<Vertex>(2, contract_.min_vertices), {}}};
    const auto printed = wrong_number_on(std::move(input), 1);
    if (!printed || printed->given != wrong.given || *wrong.given < Exact(99)) return std::nullopt;
    return fmt::format(
        "it prints {0} for a vertex with no edges too. If that stands for infinity, give "
        "--infinity {0}{1}",
        wrong.word,
        *wrong.given < Exact(exact_sum_limit) ? ", and a --max-weight that keeps distances below it"
                                              : "");
  }

  [[nodiscard]] std::optional<std::string> of_finite(const Exact& given, const Exact& truth) const {
    if (is_within(given, truth, Exact(1, 1000))) {
      // The nearest float to each is above it, unlike a cap, and is not what fewer digits would
      // show.
      for (const char* length : {"16777223", "0.50000004"}) {
        if (auto hint = of_precision<float>(Exact::parse(length))) return hint;
      }
    }
    if (is_within(given, truth, Exact(1, 1'000'000'000'000))) {
      if (auto hint = of_precision<double>(Exact(exact_sum_limit + 3))) return hint;
    }
    const auto printed = on_a_path(truth);
    if (!printed || printed->given != given) return std::nullopt;
    const std::string seen = seen_text(*printed);
    if (const Exact wraps = (truth - given) / Exact(std::int64_t{1} << 32); wraps == wraps.floor())
      return seen + ". The two differ by a multiple of 2^32, so an integer overflows";
    // A cap on distances looks the same, until a longer one is tried.
    const auto longer = on_a_path(truth * Exact(3));
    if (!has_lost_digits(given, truth) ||
        (longer && !(longer->given && has_lost_digits(*longer->given, *longer->expected))))
      return std::nullopt;
    return seen + ". Digits are lost, so see that all are read and printed";
  }

 private:
  static std::string seen_text(const WrongNumber& printed) {
    return fmt::format("on a plain path of length {} it prints {}", printed.expected->to_string(),
                       printed.word);
  }

  template <class Float>
  [[nodiscard]] std::optional<std::string> of_precision(const Exact& length) const {
    const auto rounded = [](const Exact& number) { return static_cast<Float>(number.to_double()); };
    const auto printed = on_a_path(length);
    if (!printed || !printed->given || rounded(*printed->given) != rounded(length) ||
        // A double that is printed in full is only very near its decimal.
        (sizeof(Float) == 4 && is_within(printed->given, length, Exact(1, 1'000'000'000'000))))
      return std::nullopt;
    return fmt::format("{}, which is the nearest {}-bit float. Hold weights and distances in {}",
                       seen_text(*printed), 8 * sizeof(Float),
                       sizeof(Float) == 4 ? "doubles or 64-bit integers" : "integers");
  }

  // As few edges as the heaviest weight allows. Vertices that only make up the number follow.
  [[nodiscard]] std::optional<WrongNumber> on_a_path(const Exact& length) const {
    const Exact heaviest(contract_.max_weight.value_or(INT64_MAX));
    Case input{.graph = {1, {}}};
    const auto extend = [&](const Exact& weight) {
      const Vertex head = input.graph.vertex_count++;
      input.graph.edges.push_back({head - 1, head, weight});
    };
    for (Exact left = length; left > Exact{}; left = left - heaviest) {
      if (input.graph.vertex_count == most_generated_vertices) return std::nullopt;
      extend(std::min(left, heaviest));
    }
    const Vertex end = input.graph.vertex_count - 1;
    while (input.graph.vertex_count < contract_.min_vertices) extend(Exact(1));
    auto printed = wrong_number_on(std::move(input), end);
    return printed && printed->expected == length ? printed : std::nullopt;
  }

  [[nodiscard]] std::optional<WrongNumber> wrong_number_on(Case input, Vertex target) const {
    input.undirected = contract_.undirected;
    if (contract_.has_queries()) input.queries = {{{input.source}}};
    if (contract_.asks_for_path() || contract_.protocol == Protocol::pairs) retarget(input, target);
    if (breach(contract_, input)) return std::nullopt;
    const std::optional<std::string> output = run_(input);
    const auto fault = output ? judge_answer(contract_, input, *output) : std::nullopt;
    return fault ? fault->number : std::nullopt;
  }

  Contract contract_;
  const OutputOn& run_;
};

}  // namespace

std::optional<std::string> find_hint(const Contract& contract, const WrongNumber& wrong,
                                     const OutputOn& run) {
  if (!wrong.given) return std::nullopt;
  const Hinter hinter(contract, run);
  return wrong.expected ? hinter.of_finite(*wrong.given, *wrong.expected)
                        : hinter.of_unreachable(wrong);
}

}  // namespace pathproof::detail
