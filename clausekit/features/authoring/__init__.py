"""What the author of a rule set needs: its examples, its coverage and its provisions."""
