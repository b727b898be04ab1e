"""The Python interface: all that `clausekit` exports."""
