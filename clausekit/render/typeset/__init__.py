"""Mathematics for a page: an expression is laid out once, as boxes, and written as MathML or Typst."""
