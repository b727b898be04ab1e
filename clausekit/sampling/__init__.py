"""Seeded random cases of a member."""
