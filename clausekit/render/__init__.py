"""The terminal, documents, typesetting and SVG. Nothing here knows a result or a feature."""
