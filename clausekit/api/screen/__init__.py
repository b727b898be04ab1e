"""What the web page shows of a set or a result: fragments of HTML with links, and plain data. None is exported."""
