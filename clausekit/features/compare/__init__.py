"""One case under several rule sets."""
