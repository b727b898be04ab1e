format: 1
title: IS 875 (Part 3):2015, Design Loads (Other than Earthquake) for Buildings and Structures, Wind Loads
short_title: IS 875-3:2015
standard: is875
source: Bureau of Indian Standards, third revision, with Amendment 1
