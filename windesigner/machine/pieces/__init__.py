"""The one tree of pieces: their forms, fasteners and joints, and the checks that they fit."""
