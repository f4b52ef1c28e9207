// Every solver, on the audited weight.
#pragma once

#include <pathproof/model/counted.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof::detail {

[[nodiscard]] const std::vector<Solver<Audited>>& solvers();

// Throws an InputError that lists the names.
[[nodiscard]] const Solver<Audited>& find_solver(std::string_view name);

}  // namespace pathproof::detail
