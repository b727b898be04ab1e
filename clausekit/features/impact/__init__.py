"""What an amendment does to a population of members."""
