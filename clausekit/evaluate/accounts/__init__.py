"""Accounting for everything that a user gave: one definition, for single cases, list items and columns."""
