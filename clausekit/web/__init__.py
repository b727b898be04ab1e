"""The server behind `clausekit serve`, and its page. It keeps no state, and works through `clausekit.api`."""
