"""Numbers and formulae as text."""
