// A parameter of a paper's own. See docs/papers.md.
//
//   inline constexpr Parameter<Exact> delta{.name = "delta", .positive = true};
//   const std::optional<W> width = delta.value_in<W>(parameters);
#pragma once

#include <pathproof/model/errors.hpp>
#include <pathproof/model/parameters.hpp>

namespace pathproof {

template <class Value>
struct Parameter {
  static_assert(std::same_as<Value, std::uint32_t> || std::same_as<Value, Exact> ||
                    std::same_as<Value, bool> || std::same_as<Value, std::vector<Vertex>>,
                "a Parameter is of std::uint32_t, Exact, bool or std::vector<Vertex>");

  std::string_view name;
  std::string_view meaning = {};
  // For a whole number.
  std::uint32_t least = 0;
  std::uint32_t most = UINT32_MAX;
  // For a weight: it is never 0.
  bool positive = false;

  // Empty leaves the choice to the solver. Read a weight as the type that the graph has.
  template <class As = Value>
  [[nodiscard]] std::optional<As> value_in(const detail::Parameters& parameters) const {
    const detail::OwnParameter* own = parameters.declared(*this);
    if (own == nullptr) return std::nullopt;
    if constexpr (requires { As::unknown(0); }) {
      static_assert(std::same_as<Value, Exact>, "only a weight can be read as a weight");
      if (own->unknown) return As::unknown(*own->unknown);
      if (!own->value) return std::nullopt;
      throw detail::InputError("only a bounded proof's own case has an unknown for " + own->name);
    } else {
      if (own->unknown) {
        throw detail::InputError("in a bounded proof " + own->name +
                                 " is unknown, so read it with value_in<W>, where W is the type "
                                 "of the graph's weights");
      }
      if (!own->value) return std::nullopt;
      return As(std::get<Value>(*own->value));
    }
  }

  void set_in(detail::Parameters& parameters, Value value) const {
    detail::OwnParameter own = *this;
    own.set(std::move(value));
    parameters.put(std::move(own));
  }

  // Implicit, so that a paper's list reads {delta, rho}.
  operator detail::OwnParameter() const {
    const std::size_t kind = detail::OwnParameter::Value(std::in_place_type<Value>).index();
    return {std::string(name), static_cast<detail::OwnParameter::Kind>(kind), meaning, least, most,
            positive};
  }
};

}  // namespace pathproof
