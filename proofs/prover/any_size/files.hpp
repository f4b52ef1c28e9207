// Finds the files of a specification: among a paper's, in the shared theory, or on the disk.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/proofs/prover/evaluator/definitions.hpp>

#include <memory>

namespace pathproof::detail {

class CheckedSpecification;

// Given "theory", the files of proofs/theory/, which cmake/paper/embed_files.cmake builds in.
[[nodiscard]] std::vector<Specification> theory_files_in(std::string_view folder);

// Its includes are `among` these. Throws an InputError where the text does not keep the format.
[[nodiscard]] std::shared_ptr<const CheckedSpecification> read_checked(
    const Specification& file, std::span<const Specification> among);

// The file, and then all that it includes. Throws an InputError if they do not keep their format.
[[nodiscard]] std::vector<Specification> load_specification(const std::string& path);

// One formula: all the axioms whose parameters range over declared sorts.
[[nodiscard]] std::string plain_axioms(const CheckedSpecification& specification);

// For evaluation, the very definitions that the obligations are made of, and the plain `axioms`.
[[nodiscard]] Definitions definitions_of(const CheckedSpecification& specification);
// The same for the file of this name.
[[nodiscard]] Definitions definitions_of(std::string_view name,
                                         std::span<const Specification> among);

}  // namespace pathproof::detail
