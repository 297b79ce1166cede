"""Every chart, table and method of a design, by topic."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from windesigner.analysis.results import Results
from windesigner.views.airfoils import charts as airfoil_charts
from windesigner.views.airfoils import methods as airfoil_methods
from windesigner.views.airfoils import tables as airfoil_tables
from windesigner.views.build import results as build
from windesigner.views.chart import Chart
from windesigner.views.generator import charts as generator_charts
from windesigner.views.generator import methods as generator_methods
from windesigner.views.generator import tables as generator_tables
from windesigner.views.gusts import topics as gust_topics
from windesigner.views.head import charts as head_charts
from windesigner.views.head import methods as head_methods
from windesigner.views.head import tables as head_tables
from windesigner.views.method import Method
from windesigner.views.rotor_kinds import rotor_views
from windesigner.views.selection import Selection
from windesigner.views.site import charts as site_charts
from windesigner.views.site import log as site_log
from windesigner.views.site import methods as site_methods
from windesigner.views.site import tables as site_tables
from windesigner.views.strength import charts as strength_charts
from windesigner.views.strength import methods as strength_methods
from windesigner.views.strength import tables as strength_tables
from windesigner.views.table import Table
from windesigner.views.tower import charts as tower_charts
from windesigner.views.tower import methods as tower_methods
from windesigner.views.tower import tables as tower_tables


@dataclass(frozen=True)
class _Source:
    topic: str
    charts: Callable[[Results, Selection], Iterator[Chart]]
    tables: Callable[[Results, Selection], Iterator[Table]]
    methods: Callable[[Results], Iterator[Method]]


_SOURCES = (
    *(_Source(each.topic, each.charts, each.tables, each.methods) for each in gust_topics.BEFORE),
    _Source(
        "rotor",
        lambda results, selection: rotor_views(results.machine).charts(results, selection),
        lambda results, selection: rotor_views(results.machine).tables(results, selection),
        lambda results: rotor_views(results.machine).methods(results),
    ),
    _Source("airfoils", airfoil_charts.charts, airfoil_tables.tables, airfoil_methods.methods),
    _Source("head", head_charts.charts, head_tables.tables, head_methods.methods),
    _Source(
        "generator", generator_charts.charts, generator_tables.tables, generator_methods.methods
    ),
    _Source("build", build.charts, build.tables, build.methods),
    _Source("site", site_charts.charts, site_tables.tables, site_methods.methods),
    _Source("tower", tower_charts.charts, tower_tables.tables, tower_methods.methods),
    _Source("strength", strength_charts.charts, strength_tables.tables, strength_methods.methods),
    *(_Source(each.topic, each.charts, each.tables, each.methods) for each in gust_topics.AFTER),
    _Source("generator", site_log.charts, site_log.tables, site_log.methods),
)


def charts_of(topic: str, results: Results, selection: Selection) -> tuple[Chart, ...]:
    """A topic's charts, the most wanted first. One chart may stand under two topics."""
    return tuple(c for s in _SOURCES if s.topic == topic for c in s.charts(results, selection))


def tables_of(topic: str, results: Results, selection: Selection) -> tuple[Table, ...]:
    """A topic's tables."""
    return tuple(t for s in _SOURCES if s.topic == topic for t in s.tables(results, selection))


def methods_of(topic: str, results: Results) -> tuple[Method, ...]:
    """The methods that a topic's results rest on."""
    return tuple(m for s in _SOURCES if s.topic == topic for m in s.methods(results))
