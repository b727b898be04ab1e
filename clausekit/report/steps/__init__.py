"""The working of one step, in no format yet. The terminal, the sheet and the notebook all show what is made here.

`route` finds the way that a step took, `folding` decides what a brief account leaves out, `substitution` puts the
numbers in, and `working` brings them together.
"""
