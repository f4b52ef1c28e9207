#include <pathproof/cli/program.hpp>

int main(int argc, char** argv) { return pathproof::detail::run_program({argv + 1, argv + argc}); }
