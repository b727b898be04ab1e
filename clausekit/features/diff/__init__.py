"""What changed between two rule sets."""
