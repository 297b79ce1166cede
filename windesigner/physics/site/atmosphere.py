"""Dry air in the International Standard Atmosphere (ISO 2533).

The constants are the commonly quoted ones, and are not checked against the standard's text.
"""


def air_properties(altitude_m: float, temperature_c: float | None = None) -> tuple[float, float]:
    """Density (kg/m³) and kinematic viscosity (m²/s), at an altitude in m, below 11 km.

    The pressure is the standard atmosphere's, and so is the temperature unless given in °C. Density
    follows from the gas law and viscosity from Sutherland's law. At sea level and 15 °C they are
    1.225 kg/m³ and 1.461e-5 m²/s.
    """
    standard_k = 288.15 - 0.0065 * altitude_m
    pressure_pa = 101325.0 * (standard_k / 288.15) ** 5.25588
    kelvin = standard_k if temperature_c is None else temperature_c + 273.15
    density = pressure_pa / (287.053 * kelvin)
    return density, 1.458e-6 * kelvin**1.5 / (kelvin + 110.4) / density
