height_factor:
  clause: 32.2.4
  title: Factor on the clear height
  symbol: k_H
  unit: none
  says: Lower where the floors restrain rotation at both top and bottom.
  cases:
    - when: rotation_restrained
      then: 0.75
  otherwise: 1.0
  examples:
    - {given: {rotation_restrained: true}, expect: 0.75, from: Tables W1 and W2}
    - {given: {rotation_restrained: false}, expect: 1, from: Tables W3 and W4}

floor_restrains:
  clause: 32.2.4
  title: The floor can restrain rotation
  says: A floor that only rests on the wall holds it in position at best.
  when: rotation_restrained and floors
  advice: floor_continuity != 'discontinuous'
  message: The floor ends on the wall, yet is taken to restrain its rotation. It must be cast with the wall, or tied in.
  examples:
    - {given: {rotation_restrained: true, floor_continuity: discontinuous}, expect: fail, from: The floor ends}

restraints_agree:
  clause: 32.2.4
  title: The supports are described alike
  says: The lower factor needs rotation to be restrained at both ends.
  when: restraint_stated and rotation_restrained
  advice: restraint == 'full'
  message: rotation_restrained shortens the effective height, yet restraint says that an end is free to rotate.
  examples:
    - {given: {rotation_restrained: true, restraint: mixed}, expect: fail, from: One end only}
    - {given: {rotation_restrained: true, restraint: full}, expect: pass, from: Both ends}

length_factor:
  clause: 32.2.4
  title: Factor on the spacing of cross walls
  symbol: k_L
  unit: none
  says: Lower where the cross walls restrain rotation at both ends.
  cases:
    - when: ends_rotation_restrained
      then: 0.75
  otherwise: 1.0
  examples:
    - {given: {ends_rotation_restrained: true}, expect: 0.75, from: Tables W1 and W2}
    - {given: {ends_rotation_restrained: false}, expect: 1, from: Tables W3 and W4}

cross_walls:
  clause: 32.2.4
  title: Cross walls
  option: [restraint_spacing]
  absent: No cross walls shorten the effective height.

cross_walls_govern:
  clause: 32.2.4
  title: The cross walls set the effective height
  type: boolean
  says: They are closer, after its factor, than the floors.
  formula: cross_walls and length_factor * restraint_spacing < height_factor * clear_height

effective_height:
  clause: 32.2.4
  title: Effective height
  symbol: H_we
  unit: m
  says: The lesser of the clear height and the spacing of cross walls, each times its factor.
  cases:
    - when: cross_walls_govern
      then: length_factor * restraint_spacing
  otherwise: height_factor * clear_height
  examples:
    - {given: {clear_height: 3 m, rotation_restrained: true}, expect: 2250 mm, from: Table W1}
    - {given: {clear_height: 4 m, rotation_restrained: false, restraint_spacing: 3 m}, expect: 3 m, from: The clause}
    - given: {clear_height: 4 m, rotation_restrained: true, restraint_spacing: 3.2 m}
      expect: 3 m
      from: Restraint by the floors does not shorten the length

cross_wall_ties:
  clause: 32.2.4
  title: Ties to the cross walls
  when: cross_walls
  not_checked: Cross walls shorten the effective height only if they are tied in with anchored horizontal bars.

slenderness_ratio:
  clause: 32.2.3
  title: Slenderness ratio
  symbol: SR
  unit: none
  says: Effective height over thickness.
  formula: effective_height / thickness
  examples:
    - {member: wall, given: {effective_height: 5100 mm, thickness: 174 mm}, expect: 29.3, from: Table W1}

slenderness:
  clause: 32.2.3
  title: Slenderness
  says: The ratio is at most 30.
  limit: slenderness_ratio <= 30
  examples:
    - {member: wall, given: {effective_height: 4.5 m, thickness: 150 mm}, expect: pass, from: Exactly 30}
    - {member: wall, given: {effective_height: 5.4 m, thickness: 174 mm}, expect: fail, from: 31 against 30}
