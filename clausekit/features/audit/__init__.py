"""Finding faults in the provisions themselves."""
