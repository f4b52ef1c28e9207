# `cmake --build build --target figures` draws the manual's figures again, from real runs.
file(GLOB figure_sources CONFIGURE_DEPENDS docs/figures/*.cpp)
add_executable(draw_figures EXCLUDE_FROM_ALL ${figure_sources})
target_link_libraries(draw_figures PRIVATE pathproof::cli)
# The runs are tiny, so optimising would take longer than it saves.
target_compile_options(draw_figures PRIVATE -O0)
add_custom_target(figures COMMAND draw_figures WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/docs/figures)
