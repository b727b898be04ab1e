title: A first post
rules: ./rules/SET_NAME
member: post
inputs:
  height: 2 m
  width: 200 mm
  grade: high
  post_load: 64 kN
