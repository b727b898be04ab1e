"""A rule set laid before a committee: the book, comment sheets and sign-offs."""
