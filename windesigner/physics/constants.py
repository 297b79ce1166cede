"""The constants that several calculations share."""

GRAVITY_M_S2 = 9.81
TOP_WIND_M_S = 40.0  # where the steady curves end
GALE_M_S = 20.0  # the top of Beaufort 8
