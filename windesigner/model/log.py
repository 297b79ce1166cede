"""What a project keeps of a real machine's log."""

from typing import ClassVar, Self

from pydantic import model_validator

from windesigner.model.fields import (
    Nature,
    Numbers,
    Part,
    flag,
    number,
    numbers,
    require_equal_lengths,
    require_rising,
    require_within,
    text,
)
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q

BIN_M_S = 0.5


def _column(label: Text, quantity: Q, help: Text) -> Numbers:
    column: Numbers = numbers(label, quantity, help, most=1000, hidden=True)
    return column


class Log(Part):
    """Wind and electrical power in bins of 0.5 m/s. Each column has a value for each bin.

    A row is held back if it gives far less than others in the same wind, as when the battery is
    full or the machine is stopped.
    """

    nature: ClassVar[Nature] = "measured"
    source: str = text("", msg("Source"), msg("Where the log came from."))
    step_minutes: float | None = number(
        None,
        msg("Minutes a row"),
        Q.NUMBER,
        msg("The time between two rows."),
        gt=0,
        le=1e6,
        blank=msg("not known"),
    )
    allow_for_gusts: bool = flag(
        False,
        msg("Allow for gusts within each row"),
        msg("For means over minutes: averages the calculated power over the site's turbulence."),
    )
    wind_m_s: Numbers = _column(msg("Wind"), Q.WIND_SPEED, msg("The mean at the hub in each bin."))
    wind_spread_m_s: Numbers = _column(
        msg("Its spread"), Q.WIND_SPEED, msg("The standard deviation.")
    )
    samples: Numbers = _column(msg("Samples"), Q.COUNT, msg("The rows in each bin."))
    time_shares: Numbers = _column(msg("Time"), Q.FRACTION, msg("Each bin's share of the time."))
    power_w: Numbers = _column(msg("Power"), Q.POWER, msg("The mean of all rows."))
    running_w: Numbers = _column(
        msg("Running power"), Q.POWER, msg("The mean of the rows not held back.")
    )
    running_spread_w: Numbers = _column(msg("Its spread"), Q.POWER, msg("The standard deviation."))
    rpm: Numbers = _column(
        msg("Rotor speed"), Q.RPM, msg("Of the rows not held back; empty if not logged.")
    )
    held_at_top_volts: float | None = number(
        None,
        msg("Held back at top volts"),
        Q.FRACTION,
        msg("Of the rows held back, the share in which the voltage was at its highest."),
        ge=0,
        le=1,
        blank=msg("volts not logged"),
        hidden=True,
    )
    scatter_wind_m_s: Numbers = _column(
        msg("Wind of some rows"), Q.WIND_SPEED, msg("For the plot.")
    )
    scatter_w: Numbers = _column(msg("Power of those rows"), Q.POWER, msg("For the plot."))

    @model_validator(mode="after")
    def _check(self) -> Self:
        powers = "power_w", "running_w", "running_spread_w"
        require_equal_lengths(
            self, "wind_m_s", "wind_spread_m_s", "samples", "time_shares", *powers
        )
        require_equal_lengths(self, "scatter_wind_m_s", "scatter_w")
        if self.rpm:
            require_equal_lengths(self, "wind_m_s", "rpm")
        require_rising(self, "wind_m_s")
        for name in ("wind_m_s", "wind_spread_m_s"):
            require_within(self, name, 0, 200)
        require_within(self, "samples", 1, 1e9)
        require_within(self, "time_shares", 0, 1)
        return self
