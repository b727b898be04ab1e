Report 1: {title: "Introduction, with general advice and its own Tables 1.1 and 1.2", status: not_normative}
Report 2.1.1: {title: Seismic weight, status: encoded}
Report 2.1.2: {title: Period and base shear, status: encoded}
Report 2.1.3: {title: "Distribution up the height, load path, rigid and flexible floors", status: encoded}
Report 2.2.1: {title: General remarks on rigidity, status: not_normative}
Report 2.2.2: {title: Rigidity of piers and of a wall with openings, status: encoded}
Report 2.2.3: {title: Procedure for the rigidity of a wall, status: encoded}
Report 2.3.1: {title: Centre of mass, status: encoded}
Report 2.3.2: {title: Centre of rigidity and eccentricity, status: encoded}
Report 2.3.3: {title: Torsional moment, status: encoded}
Report 2.3.4: {title: Forces in the walls along one axis, status: encoded}
Report 2.3.5: {title: Forces in the walls along the other axis, status: encoded}
Report 2.3.6: {title: Shear in each pier, status: encoded}
Report 2.4: {title: Overturning, status: encoded}
Report 2.4.1: {title: Lateral forces up the height of a wall, status: encoded}
Report 2.4.2: {title: Centroid of the net section, status: encoded}
Report 2.4.3: {title: Second moment of the net section, status: encoded}
Report 2.4.4: {title: Axial force in the piers of the north wall, status: encoded}
Report 2.4.5: {title: Net section of the south wall, status: encoded}
Report 2.4.6: {title: Axial force in the piers of the south wall, status: encoded}
Report 2.5.1: {title: "Loads, shear and moment of each pier", status: encoded}
Report 2.6: {title: Design for axial load and moment, status: encoded}
Report 2.7: {title: Design for shear, status: encoded}
Report 2.7.1: {title: Bond beam, status: encoded}
Report 3: {title: "The worked house, 3.1 to 3.8", status: not_normative}
Report 3.9: {title: Bands and vertical bars, status: encoded}
Report 3.10: {title: Staircase, status: judgement}
Report 3.11: {title: Partitions, status: encoded}
Report Appendix A: {title: Sketches and tables of good practice, status: not_normative}
Guideline Appendix B: {title: Distribution of lateral force among the piers of a wall, status: encoded}
Guideline Example 3: {title: Flexible roof and its chords, status: encoded}
Guideline Example 4: {title: Piers of a three-storey wall, status: encoded}
Guideline Example 5: {title: Two-storey building with torsion, status: encoded}
Guideline Example 6: {title: One-storey building with a flexible roof, status: encoded}
