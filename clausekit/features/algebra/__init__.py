"""A step as a sympy expression, over the names that it reads or expanded down to inputs."""
