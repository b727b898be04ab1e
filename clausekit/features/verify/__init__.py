"""Checking the figures of another calculation against the rules, and laying each slip to its own step."""
