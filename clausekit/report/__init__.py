"""One result as a summary, a trace and a sheet."""
