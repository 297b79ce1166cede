"""The pieces of the guyed tower, from the ground at z = 0. It tilts about y, down towards -x."""
