"""Running a plan on one case."""
