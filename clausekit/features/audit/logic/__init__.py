"""Rules as formulae for the solver, and the solver itself."""
