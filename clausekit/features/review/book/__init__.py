"""A rule set as a book for a committee: pages of HTML, one PDF and a comment sheet."""
