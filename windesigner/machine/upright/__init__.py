"""The pieces of a Darrieus rotor and of what carries it. The shaft is the z axis."""
