# Mutants.
