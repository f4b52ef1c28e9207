#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/gate/protocol/contract.hpp>
#include <pathproof/model/text/named.hpp>
#include <pathproof/model/text/parse.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

// In the order of Protocol.
constexpr auto protocols = std::to_array<NamedProtocol>({
    {"default", Protocol::standard, "'n m s' and m lines 'u v w', with vertices from 0",
     "n distances, with inf or -1 for an unreachable vertex"},
    {"dimacs", Protocol::dimacs, "'p sp n m' and m lines 'a u v w', with vertices from 1",
     "n distances, with inf or -1 for an unreachable vertex"},
    {"library-checker", Protocol::library_checker,
     "'N M s t' and M lines 'u v w', with vertices from 0",
     "-1, or 'distance hops' and a line 'u v' for each edge of the path"},
    {"pairs", Protocol::pairs, "'n m q', m lines 'u v w' and q lines 's t', with vertices from 0",
     "q distances, with inf or -1 where there is no path"},
    {"bounded", Protocol::bounded,
     "'n m q', m lines 'u v w' and q lines 'B k s1 ... sk', with vertices from 0",
     "for each query n distances from the nearest source, with inf or -1 beyond B"},
});

bool has_endless_decimals(const Case& input) {
  // A decimal that a double prints in full has no more places than this.
  const Exact shift = Exact::parse("1e400");
  const Exact usual_shift(1'000'000'000'000);
  const auto is_whole = [](const Exact& number) { return number == number.floor(); };
  return std::ranges::any_of(input.graph.edges, [&](const Edge<Exact>& edge) {
    const Exact places = edge.weight + Exact(-1) * edge.weight.floor();
    return !is_whole(places * usual_shift) && !is_whole(places * shift);
  });
}

std::optional<std::string> weight_breach(const Contract& contract, const Case& input) {
  if (!contract.decimal && has_fractions(input)) {
    return "has weights that are not whole numbers, which takes --weights decimal";
  }
  if (contract.decimal && has_endless_decimals(input)) {
    return "has a weight that cannot be written as a decimal";
  }
  if (contract.max_weight && heaviest_weight(input) > Exact(*contract.max_weight)) {
    return fmt::format("has a weight above {}", with_commas(*contract.max_weight));
  }
  if (contract.limits_sum() && total_weight(input) >= Exact(exact_sum_limit)) {
    return "has weights that sum to 2^53 or more, which takes a --max-weight of at least 2^53";
  }
  return std::nullopt;
}

void check_min_vertices(const Contract& contract) {
  if (contract.min_vertices > contract.max_vertices.value_or(no_vertex)) {
    throw InputError(fmt::format("--min-vertices {} is above --max-vertices {}",
                                 contract.min_vertices, *contract.max_vertices));
  }
  // Then not even a path can be made.
  if (contract.min_vertices > 2 && contract.undirected && contract.max_weight.value_or(3) < 3 &&
      contract.without.contains(Trait::ties) && contract.without.contains(Trait::unreachable)) {
    throw InputError(
        "--min-vertices with --undirected and --without ties,unreachable needs a --max-weight of "
        "at least 3");
  }
}

std::optional<std::string> query_breach(const Contract& contract, const Case& input) {
  if (contract.has_queries() == input.queries.empty())
    return input.queries.empty() ? "has no query" : "has queries";
  for (const auto& [sources, target, bound] : input.queries) {
    const bool is_pair = sources.size() == 1 && target && !bound;
    if (contract.protocol == Protocol::pairs ? !is_pair : target.has_value())
      return "has a query of another protocol";
    if (bound && *bound != bound->floor() && !contract.decimal)
      return "has a bound that is not a whole number, which takes --weights decimal";
  }
  return std::nullopt;
}

void check_protocol_flags(const Contract& contract) {
  const std::string_view protocol = named(contract.protocol).name;
  for (const Trait trait : contract.without) {
    if (contract.can_have(trait)) continue;
    throw InputError(fmt::format("--without {} does not apply, as the {} protocol has no {}",
                                 named(trait).name, protocol, named(trait).plural));
  }
  if (!contract.has_queries()) return;
  if (contract.trace != nullptr) {
    throw InputError(fmt::format(
        "the {} protocol asks many queries, and --trace for one whole search", protocol));
  }
  if (contract.parents) {
    throw InputError(fmt::format(
        "the {} protocol prints only distances, and has no place for --parents", protocol));
  }
}

void check_allowed(const Contract& contract) {
  for (const std::string& glob : contract.allowed) {
    if (contract.trace == nullptr)
      throw InputError("--allow needs --trace; it lets a claim of the paper fail");
    std::vector<std::string> ids;
    for (const TracedClaim& traced : contract.trace->claims) ids.emplace_back(traced.claim->id);
    if (std::ranges::none_of(ids, [&](const auto& id) { return is_allowed({&glob, 1}, id); })) {
      throw InputError(fmt::format("--allow '{}' matches no claim of --trace {}; choose from {}",
                                   glob, contract.trace->name, join(ids, ", ")));
    }
  }
}

}  // namespace

bool Contract::can_have(Trait trait) const {
  if (trait < Trait::several_queries) return true;
  if (trait == Trait::several_queries) return has_queries();
  return protocol == (trait == Trait::same_ends ? Protocol::pairs : Protocol::bounded);
}

const NamedProtocol& named(Protocol protocol) {
  return protocols.at(static_cast<std::size_t>(protocol));
}

Protocol parse_protocol(std::string_view name) {
  return find_named(protocols, "protocol", name).protocol;
}

std::string answer_form(const Contract& contract) {
  return fmt::format("{}{}", named(contract.protocol).prints,
                     contract.parents ? ", then n parents, with -1 for none" : "");
}

std::int64_t parse_max_weight(std::string_view text) {
  const auto weight = parse_number("--max-weight", text).to_int64();
  if (!weight || *weight < 1) {
    throw InputError(
        fmt::format("--max-weight must be a whole number from 1 to 2^63 - 1, not '{}'", text));
  }
  return *weight;
}

void add_protocol_rules(Contract& contract) {
  if (contract.strict && contract.trace == nullptr) {
    throw InputError("--strict needs --trace; it makes a paper's known errata fail");
  }
  if (contract.trace != nullptr && contract.trace->undirected) contract.undirected = true;
  check_allowed(contract);
  check_min_vertices(contract);
  check_protocol_flags(contract);
  if (contract.without.contains(Trait::same_ends) && contract.max_vertices == 1U)
    throw InputError("--without same-ends needs --max-vertices of at least 2");
  if (contract.infinity && contract.asks_for_path())
    throw InputError(
        "--infinity does not apply to library-checker, whose answer for no path is -1");
  if (!contract.asks_for_path()) return;
  if (contract.trace != nullptr) {
    throw InputError(
        "the library-checker protocol asks for one path, and --trace for a whole search");
  }
  if (contract.parents) {
    throw InputError("the library-checker protocol prints a path, and has no place for --parents");
  }
  constexpr std::int64_t heaviest = 1'000'000'000;
  if (contract.decimal || contract.max_weight > heaviest) {
    throw InputError("the library-checker protocol has whole weights of at most 10^9");
  }
  if (contract.max_vertices == 1U) {
    throw InputError("the library-checker protocol needs --max-vertices of at least 2");
  }
  contract.max_weight = contract.max_weight.value_or(heaviest);
  contract.without.insert({Trait::self_loops, Trait::parallel_edges});
}

std::string contract_text(const Contract& contract) {
  std::vector<std::string> flags;
  if (contract.protocol != Protocol::standard) {
    flags.push_back(fmt::format("--protocol {}", named(contract.protocol).name));
  }
  if (contract.trace != nullptr) flags.push_back(fmt::format("--trace {}", contract.trace->name));
  if (contract.strict) flags.emplace_back("--strict");
  for (const std::string& glob : contract.allowed) flags.push_back("--allow " + shell_word(glob));
  if (contract.parents) flags.emplace_back("--parents");
  if (contract.infinity) flags.push_back("--infinity " + shell_word(*contract.infinity));
  if (contract.undirected) flags.emplace_back("--undirected");
  if (contract.max_weight) flags.push_back(fmt::format("--max-weight {}", *contract.max_weight));
  if (contract.min_vertices > 1) {
    flags.push_back(fmt::format("--min-vertices {}", contract.min_vertices));
  }
  if (contract.max_vertices) {
    flags.push_back(fmt::format("--max-vertices {}", *contract.max_vertices));
  }
  if (!contract.without.empty()) flags.push_back("--without " + join(spelt(contract.without), ","));
  if (contract.decimal) {
    flags.push_back("--weights decimal --tolerance " + contract.tolerance.to_string());
  }
  return join(flags, " ");
}

std::optional<std::string> breach(const Contract& contract, const Case& input) {
  if (contract.undirected && !input.undirected) return "is directed";
  if (input.graph.vertex_count > contract.max_vertices.value_or(no_vertex)) {
    return "has more than " + quantity(*contract.max_vertices, "vertex", "vertices");
  }
  if (input.graph.vertex_count < contract.min_vertices) {
    return "has fewer than " + quantity(contract.min_vertices, "vertex", "vertices");
  }
  if (contract.asks_for_path()) {
    if (input.graph.edges.empty()) return "has no edge";
    if (input.target.value_or(input.source) == input.source) return "has no target but the source";
  }
  if (auto cause = weight_breach(contract, input)) return cause;
  if (auto cause = query_breach(contract, input)) return cause;
  for (const Trait trait : contract.without) {
    if (has_trait(input, trait)) return fmt::format("has {}", named(trait).plural);
  }
  return std::nullopt;
}

}  // namespace pathproof::detail
