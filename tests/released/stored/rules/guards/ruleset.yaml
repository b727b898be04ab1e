format: 1
title: An overlay that removes, overrides, lists and omits guards
short_title: Guards
extends: is1905-draft
remove: {rules: [loaded_across.loads_kept_apart]}
