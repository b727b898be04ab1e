format: 1
title: Office rules for plain masonry, on the draft revision of IS 1905
short_title: IS 1905 draft (office)
notice: An example of an office's own set. Its notes are made up, and the code that it extends is a draft.
extends: is1905-draft
