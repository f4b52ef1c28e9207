// Tells one version of a program from another, as far as its command line can.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace pathproof::detail {

// For each argument that names a file, its CRC-32 in hexadecimal. The first is looked up in PATH,
// as it is when the program starts.
[[nodiscard]] std::map<std::string, std::string> file_checksums(
    const std::vector<std::string>& arguments);

}  // namespace pathproof::detail
