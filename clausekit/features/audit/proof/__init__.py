"""The questions that the audit puts to the solver, and the search for a case that answers each."""
