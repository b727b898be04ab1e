format: 1
title: Steel ties
short_title: Ties
standard: ties
source: Made up
