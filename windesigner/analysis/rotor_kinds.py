"""The steps of the chain that differ between the kinds of rotor, and the choice among them."""

from dataclasses import replace
from typing import assert_never

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.darrieus.checks import check_darrieus, darrieus_curves
from windesigner.analysis.darrieus.flow import Case, solve_plotted
from windesigner.analysis.darrieus.loads import darrieus_loads
from windesigner.analysis.generator.matching import working_line
from windesigner.analysis.head.loads import analyse_head
from windesigner.analysis.results import Results
from windesigner.analysis.rotor.blade_checks import check_blade
from windesigner.analysis.rotor.curves import horizontal_curves
from windesigner.machine.darrieus import Darrieus
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.model.project import Project


class _Horizontal:
    curves = staticmethod(horizontal_curves)
    check = staticmethod(check_blade)

    def alone(self, project: Project, machine: Machine) -> Results:
        curves = horizontal_curves(machine, ())
        return Results(project, machine, curves, curves, blade_checks=check_blade(machine, curves))

    def in_every_wind(self, results: Results, curves: RotorCurves) -> Results:
        machine = results.machine
        checks = check_blade(machine, curves)
        # The working point depends only on the wind normal to the rotor, so it is found before the
        # yaw. The head can then take its thrust from it with no iteration between the two.
        line = working_line(machine, curves, checks.starting) if machine.generator else None
        furling, loads = analyse_head(machine, curves, line)
        return replace(results, blade_checks=checks, line=line, furling=furling, loads=loads)


class _Vertical:
    curves = staticmethod(darrieus_curves)
    check = staticmethod(check_darrieus)

    def alone(self, project: Project, machine: Machine) -> Results:
        case, asked = Case.of(machine), machine.analysis.tip_speed_ratios
        return Results(project, machine, solve_plotted(case, asked), solve_plotted(case, ()))

    def in_every_wind(self, results: Results, curves: RotorCurves) -> Results:
        machine = results.machine
        checks = check_darrieus(machine, curves)
        line = working_line(machine, curves, checks.starting) if machine.generator else None
        loads = darrieus_loads(machine, curves, line)
        return replace(results, darrieus=checks, line=line, darrieus_loads=loads)


def rotor_analysis(machine: Machine) -> _Horizontal | _Vertical:
    """What gives this rotor's `curves`, its `check`, and its working points, yaw and loads.

    `alone` gives just enough for the rotor's own plots.
    """
    match machine.rotor:
        case HorizontalAxisRotor():
            return _Horizontal()
        case Darrieus():
            return _Vertical()
    assert_never(machine.rotor)
