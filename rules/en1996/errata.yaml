# No print of the standard was read. Here `printed` is the source that is followed, and `corrected` one that differs.
concrete_block_constants:
  clause: 3.6.1
  table: strength_constant
  cells:
    - {at: [aggregate_concrete, 2, general], printed: 0.45, corrected: 0.52}
    - {at: [aggregate_concrete, 3, general], printed: 0.40, corrected: 0.45}
    - {at: [aggregate_concrete, 4, general], printed: 0.35, corrected: 0.45}
  use: printed
  reason: >-
    Sources differ. Two give the higher values, and a third 0.52, 0.40 and 0.40. The lowest have the best source, and
    are the safe side.

heavier_lightweight_mortar:
  clause: 3.6.1
  reason: The heavier band of lightweight mortar ends at 1300 kg/m3 in one source and 1500 in another. The lower is used.

thin_layer_shear_strength:
  clause: 3.6.2
  table: initial_shear_strength
  cells:
    - {at: [aggregate_concrete, thin_layer], printed: 0.30, corrected: 0.40}
    - {at: [aerated_concrete, thin_layer], printed: 0.30, corrected: 0.40}
    - {at: [manufactured_stone, thin_layer], printed: 0.30, corrected: 0.40}
    - {at: [natural_stone, thin_layer], printed: 0.30, corrected: 0.40}
  use: printed
  reason: Sources differ. Lesser programs give 0.40, and the lower value is the safe side.

thick_outer_leaf:
  clause: 5.5.1
  reason: >-
    Only the sources for the UK count an unloaded leaf as no thicker than the loaded one. It is the safe side, and is
    applied in every country.

large_bearing:
  clause: 6.1.3
  reason: >-
    Three sources take the ratio of areas as at most 0.45, and are followed. A Dutch one allows no enhancement beyond
    that ratio, which is more cautious.

limit_on_precompression:
  clause: 6.3.1
  reason: >-
    Two sources that cite amendment A1 limit precompression to 0.15 of the resistance at mid-height, and are followed.
    Two British ones allow 0.2 of the design strength, which is always more.

shared_wind:
  clause: 6.3.1
  reason: Most sources share wind between two leaves by strength, and are followed. One shares it by stiffness.
