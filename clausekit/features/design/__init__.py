"""Searching for the sizes, materials or loads with which a member passes."""
