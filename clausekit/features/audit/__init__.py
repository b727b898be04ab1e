"""AuditFinding faults in the provisions themselves."""
