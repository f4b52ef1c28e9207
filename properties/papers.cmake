# The papers, in the order of the reports:
#   paper(FOLDER NAMESPACE [TRACE function] [COUNT solver...])
# The namespace, within pathproof::detail, defines `Paper paper()`. FOLDER/mutants.cmake lists the
# paper's mutants. TRACE names the function that gives its TracedPaper, and COUNT the solvers that
# `count` measures by default.
paper(sssp sssp_claims)
paper(classical dijkstra_claims TRACE traced_dijkstra)
paper(bmssp bmssp_claims TRACE traced_bmssp COUNT bmssp)
paper(bmssp_2026 successor_claims TRACE traced_bmssp_2026 COUNT bmssp-2026)
paper(bundle bundle_claims TRACE traced_bundle COUNT bundle)
paper(forward_backward fb_claims TRACE traced_forward_backward COUNT spira forward-backward)
