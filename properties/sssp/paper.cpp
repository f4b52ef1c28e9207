// Apart from claims.cpp, which a user's paper links without our specifications.
#include <pathproof/properties/specification_files.hpp>
#include <pathproof/properties/sssp/certificate.hpp>
#include <pathproof/properties/sssp/claims.hpp>

namespace pathproof::detail::sssp_claims {

Paper paper() {
  return {.title = title,
          .claims = {&distances, &tree, &metamorphic, &certificate},
          .suites = {certificate_suite()},
          .specifications = specifications_in("sssp")};
}

}  // namespace pathproof::detail::sssp_claims
