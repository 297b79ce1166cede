"""The wind where the machine will stand."""

from typing import Any, ClassVar, Literal, Self

from pydantic import model_validator

from windesigner.model.fields import (
    FieldError,
    Nature,
    Numbers,
    Part,
    count,
    number,
    numbers,
    require_equal_lengths,
    require_rising,
    require_within,
    rows,
    text,
)
from windesigner.model.site_base import SiteBase
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q

# The spacing of the speeds in a series' summary. Saved files depend on both.
WEIGHT_STEP_M_S = 0.2
CALM_STEP_M_S = 0.1
COARSE_STEP_M_S = 1.0

# What a site that is added in the program starts with.
HOME_BUILT_DERATING = 0.1


def _shape() -> Any:
    return number(
        2.0,
        msg("Weibull shape k"),
        Q.NUMBER,
        msg("How steady the wind is: 2 is usual, 1.5 is changeable, 3 is a steady trade wind."),
        ge=0.8,
        le=10,
        usual=(1.3, 3.5),
        group=msg("Wind"),
    )


def _source() -> Any:
    return text("", msg("Source"), msg("Where the data came from."), group=msg("Wind"))


def _require_samples(owner: Part, name: str) -> None:
    require_within(owner, name, 0, 1e12)
    if sum(getattr(owner, name)) < 1e-6:
        raise FieldError(name, msg("holds no samples"))


class WeibullSite(SiteBase):
    """A site known by its mean wind."""

    nature: ClassVar[Nature] = "measured"
    title: ClassVar[Text] = msg("Mean wind")
    kind: Literal["weibull"] = "weibull"
    mean_wind_m_s: float = number(
        5.0,
        msg("Mean wind"),
        Q.WIND_SPEED,
        msg("Over a year, at the height of the measurement."),
        ge=0.01,
        le=30,
        usual=(3, 9),
        group=msg("Wind"),
    )
    weibull_k: float = _shape()


class MonthlySite(SiteBase):
    """A site known by the mean wind of each month."""

    nature: ClassVar[Nature] = "measured"
    title: ClassVar[Text] = msg("Monthly means")
    kind: Literal["monthly"] = "monthly"
    monthly_means_m_s: Numbers = numbers(
        msg("Mean winds"),
        Q.WIND_SPEED,
        msg("Twelve means from January on, with spaces between, at the height of the measurement."),
        default=(5.0,) * 12,
        blank=msg("January to December"),
        group=msg("Wind"),
    )
    weibull_k: float = _shape()

    @model_validator(mode="after")
    def _check(self) -> Self:
        if (found := len(self.monthly_means_m_s)) != 12:
            raise FieldError(
                "monthly_means_m_s", msg("needs one for each month, not {found}", found=found)
            )
        require_within(self, "monthly_means_m_s", 0.01, 30)
        return self


class SectorOfWind(Part):
    """The wind from around one direction."""

    nature: ClassVar[Nature] = "measured"
    direction_deg: float = number(
        0.0, msg("Direction"), Q.ANGLE, msg("Clockwise from north."), ge=0, le=360, hidden=True
    )
    weights: Numbers = numbers(
        msg("Samples"), Q.NUMBER, msg("The samples at 0, 1, 2... m/s, as measured."), hidden=True
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_within(self, "weights", 0, 1e12)
        return self


def _sectors() -> Any:
    return rows(
        (), msg("Directions"), msg("How often each speed occurs, by sector."), most=72, hidden=True
    )


class FrequencySite(SiteBase):
    """A site known by how often the wind lies in each class of speed."""

    nature: ClassVar[Nature] = "measured"
    title: ClassVar[Text] = msg("Frequency table")
    kind: Literal["frequency"] = "frequency"
    source: str = _source()
    up_to_m_s: Numbers = numbers(
        msg("Up to"),
        Q.WIND_SPEED,
        msg("The top of each class; the first starts at 0."),
        hidden=True,
    )
    shares: Numbers = numbers(
        msg("Time"), Q.NUMBER, msg("The time in each class, in any one unit."), hidden=True
    )
    sectors: tuple[SectorOfWind, ...] = _sectors()

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_equal_lengths(self, "up_to_m_s", "shares")
        require_within(self, "up_to_m_s", 0.001, 100)
        require_rising(self, "up_to_m_s")
        if self.shares:
            _require_samples(self, "shares")
        return self


class AtlasLevel(Part):
    """The wind at one height over one kind of ground, in equal sectors clockwise from north."""

    nature: ClassVar[Nature] = "measured"
    roughness_length_m: float = number(
        0.03, msg("Roughness length"), Q.LENGTH, msg("0 is water."), ge=0, le=10, hidden=True
    )
    height_m: float = number(
        10.0, msg("Height"), Q.LENGTH, msg("Above the ground."), ge=1, le=1000, hidden=True
    )
    shares: Numbers = numbers(
        msg("Time"), Q.NUMBER, msg("The time in each sector."), most=72, hidden=True
    )
    scales_m_s: Numbers = numbers(
        msg("Weibull A"), Q.WIND_SPEED, msg("Of each sector."), hidden=True
    )
    shapes: Numbers = numbers(msg("Weibull k"), Q.NUMBER, msg("Of each sector."), hidden=True)

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_equal_lengths(self, "shares", "scales_m_s", "shapes")
        _require_samples(self, "shares")
        require_within(self, "scales_m_s", 0.01, 60)
        require_within(self, "shapes", 0.3, 30)
        return self


class AtlasSite(SiteBase):
    """A site known by a wind atlas, which gives the wind by height and roughness."""

    nature: ClassVar[Nature] = "measured"
    title: ClassVar[Text] = msg("Wind atlas")
    kind: Literal["atlas"] = "atlas"
    source: str = _source()
    levels: tuple[AtlasLevel, ...] = rows(
        (), msg("Levels"), msg("The wind at each height and roughness."), most=200, hidden=True
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        places = [(level.roughness_length_m, level.height_m) for level in self.levels]
        for index, level in enumerate(self.levels):
            if len(level.shares) != len(self.levels[0].shares):
                raise FieldError(
                    f"levels[{index}].shares", msg("needs as many sectors as the first")
                )
            if places[index] in places[:index]:
                raise FieldError(f"levels[{index}].height_m", msg("repeats an earlier level"))
        return self


class MonthOfWind(Part):
    """All samples of a series that fall in one calendar month, of whichever year."""

    nature: ClassVar[Nature] = "measured"
    month: int = count(
        0, msg("Month"), msg("1 is January; 0 has no date."), ge=0, le=12, hidden=True
    )
    weights: Numbers = numbers(
        msg("Samples"),
        Q.NUMBER,
        msg("The samples at 0, 0.2, 0.4... m/s, as measured."),
        hidden=True,
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        _require_samples(self, "weights")
        return self


class Lull(Part):
    """The spell of a given length in which a series had the least wind."""

    nature: ClassVar[Nature] = "measured"
    hours: Numbers = numbers(
        msg("Time"), Q.HOURS, msg("Its hours at 0, 0.2, 0.4... m/s, as measured."), hidden=True
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        _require_samples(self, "hours")
        return self


class SeriesSite(SiteBase):
    """A site known by a measured series, of which a summary is kept.

    The summary is of the wind as measured, so heights and roughness can still be changed.
    """

    nature: ClassVar[Nature] = "measured"
    title: ClassVar[Text] = msg("Measured series")
    kind: Literal["series"] = "series"
    source: str = _source()
    step_minutes: float | None = number(
        None,
        msg("Minutes a sample"),
        Q.NUMBER,
        msg("The time that each sample is the mean of."),
        gt=0,
        le=1e6,
        blank=msg("not known"),
        group=msg("Wind"),
    )
    months: tuple[MonthOfWind, ...] = rows(
        (), msg("Months"), msg("How often each speed occurs, by month."), most=13, hidden=True
    )
    calm_samples: Numbers = numbers(
        msg("Longest calms"),
        Q.COUNT,
        msg("The most samples in a row under 0, 0.1, 0.2... m/s, as measured."),
        hidden=True,
    )
    lulls: tuple[Lull, ...] = rows(
        (), msg("Lulls"), msg("The poorest spells, from a day to a month."), most=30, hidden=True
    )
    sectors: tuple[SectorOfWind, ...] = _sectors()

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_within(self, "calm_samples", 0, 1e12)
        for index in range(1, len(self.months)):
            if self.months[index].month <= self.months[index - 1].month:
                raise FieldError(f"months[{index}].month", msg("must follow the month before it"))
        return self


Site = WeibullSite | MonthlySite | FrequencySite | AtlasSite | SeriesSite


def place_of(site: Site | None) -> dict[str, object]:
    """The values that carry over when a site gets other wind data."""
    return {name: getattr(site, name) for name in SiteBase.model_fields} if site else {}
