"""What takes many evaluations or a whole rule set. Each folder holds one feature: its logic, its text and its page."""
