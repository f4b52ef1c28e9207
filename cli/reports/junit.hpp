// Reports as JUnit XML, for CI systems. A case fails or errs exactly when it decides the exit code.
#pragma once

#include <pathproof/audit/results/result.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/gate/report.hpp>

namespace pathproof::detail {

// One case for each claim and subject.
[[nodiscard]] std::string junit_xml(const Catalog& catalog, const Report& report);

// One case, for the program.
[[nodiscard]] std::string junit_xml(const GateReport& report);

}  // namespace pathproof::detail
