"""Running a saved result again."""
