# The papers, in the order of the reports: paper(FOLDER NAMESPACE). The namespace, within
# pathproof::detail, defines `Paper paper()`. FOLDER/mutants.cmake lists the paper's mutants.
paper(sssp sssp_claims)
paper(classical dijkstra_claims)
paper(bmssp bmssp_claims)
paper(bundle bundle_claims)
paper(forward_backward fb_claims)
