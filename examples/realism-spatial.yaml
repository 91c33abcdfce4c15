# Do trees in three dimensions score higher? These are the parameter sets and seeds of realism-balance.yaml, seen from the
# front, with no leaves and no shadow. Twist 0 is the control: it is the flat tree, drawn as the spatial ones are.
#
#   arboretum dataset examples/realism-spatial.yaml -o spatial
tree: {family: spatial, v: 1, depth: 25, flip: random, turns: triangle, yaw: 0, pitch: 0, foliage: twigs, shadow: off, palette: classic, background: white}
grid: {twist: [0, 137.5], balance: [0, 1]}
seeds: 4
sets:
  - {tree: {e: 2, b: 1.5, angle: 70, seed: 1}}
  - {tree: {e: 2, b: 1.75, angle: 80, seed: 5}}
  - {tree: {e: 2, b: 2, angle: 90, seed: 9}}
  - {tree: {e: 2, b: 2.25, angle: 100, seed: 13}}
  - {tree: {e: 2, b: 2.5, angle: 110, seed: 17}}
  - {tree: {e: 3, b: 1.5, angle: 80, seed: 21}}
  - {tree: {e: 3, b: 1.75, angle: 90, seed: 25}}
  - {tree: {e: 3, b: 2, angle: 100, seed: 29}}
  - {tree: {e: 3, b: 2.25, angle: 110, seed: 33}}
  - {tree: {e: 3, b: 2.5, angle: 70, seed: 37}}
  - {tree: {e: 4, b: 1.5, angle: 90, seed: 41}}
  - {tree: {e: 4, b: 1.75, angle: 100, seed: 45}}
  - {tree: {e: 4, b: 2, angle: 110, seed: 49}}
  - {tree: {e: 4, b: 2.25, angle: 70, seed: 53}}
  - {tree: {e: 4, b: 2.5, angle: 80, seed: 57}}
  - {tree: {e: 5, b: 1.5, angle: 100, seed: 61}}
  - {tree: {e: 5, b: 1.75, angle: 110, seed: 65}}
  - {tree: {e: 5, b: 2, angle: 70, seed: 69}}
  - {tree: {e: 5, b: 2.25, angle: 80, seed: 73}}
  - {tree: {e: 5, b: 2.5, angle: 90, seed: 77}}
  - {tree: {e: 6, b: 1.5, angle: 110, seed: 81}}
  - {tree: {e: 6, b: 1.75, angle: 70, seed: 85}}
  - {tree: {e: 6, b: 2, angle: 80, seed: 89}}
  - {tree: {e: 6, b: 2.25, angle: 90, seed: 93}}
  - {tree: {e: 6, b: 2.5, angle: 100, seed: 97}}
