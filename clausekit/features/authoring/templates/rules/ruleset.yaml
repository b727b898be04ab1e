# What the set is. docs/rules.md in clausekit describes every file and key.
format: 1
title: A starter rule set for short posts
short_title: SET_NAME          # stands before each clause number
source: None yet
notice: The provisions of this set are made up, to show how rules are written. Do not design with them.
