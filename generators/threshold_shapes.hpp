// Shapes that stretch one dimension in which real code has a threshold, and shapes on which
// right-but-slow solvers blow up. They follow the rules of shapes.hpp.
#pragma once

#include <pathproof/generators/shapes.hpp>

namespace pathproof::detail::shapes {

void spindle(Sketch& sketch);
void rivals(Sketch& sketch);
void thick(Sketch& sketch);
void bushy(Sketch& sketch);
void stale_keys(Sketch& sketch);
void overtaken(Sketch& sketch);
void strip(Sketch& sketch);

}  // namespace pathproof::detail::shapes
