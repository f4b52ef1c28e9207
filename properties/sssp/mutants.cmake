# A mutant of the certificate checker. cmake/mutants.cmake explains the form.

set(mutant_sources properties/sssp/certificate.cpp)
mutant(certificate-trusts-cycles oracles/certificate.hpp [[if (labels[vertex] && !supported[vertex])]]
  [[if (labels[vertex] && !supported[vertex] && (graph.out(vertex).empty() || W{} < graph.out(vertex)[0].weight))]]
  SUBJECT all-edges CAUGHT_BY sssp.certificate)
