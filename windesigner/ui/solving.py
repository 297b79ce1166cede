"""What the solver thread does with a request."""

from collections.abc import Mapping
from dataclasses import replace

from windesigner.analysis.chain import complete, solve_rotor_alone, solve_steady
from windesigner.analysis.results import Results
from windesigner.jobs import CancelledError, Job
from windesigner.model.project import Design, Project
from windesigner.model.variants import project_of
from windesigner.notices import Notice
from windesigner.text.message import msg
from windesigner.ui.outcome import Outcome, Request
from windesigner.ui.worker import failure_text
from windesigner.views.catalogue import charts_of, tables_of
from windesigner.views.chart import Chart
from windesigner.views.selection import Selection
from windesigner.views.topics import TOPICS
from windesigner.views.variants import ghost_series


def rotor_charts(project: Project, selection: Selection) -> dict[str, Chart]:
    """The plots that need only the rotor, by key; none if it fails, which `answer` then reports."""
    try:
        return {
            each.key: each for each in charts_of("rotor", solve_rotor_alone(project), selection)
        }
    except Exception:
        return {}


def answer(request: Request) -> Outcome:
    """Solve and lay out a request. An exception becomes an error among the warnings."""
    try:
        results = request.known or solve_steady(request.project)
        selection = request.selection
        topics = [each for each in TOPICS if each in request.chart_topics]
        tabled = [request.table_topic] if results.whole else []
        return Outcome(
            request.project,
            results,
            results.warnings,
            {topic: charts_of(topic, results, selection) for topic in topics},
            {topic: tables_of(topic, results, selection) for topic in tabled},
            ghost_series(request.variants, selection),
        )
    except Exception as error:
        return Outcome(request.project, None, (_failure(error),))


def follow(
    results: Results, solved: Mapping[Design, Results], job: Job
) -> tuple[Results, dict[Design, Results]]:
    """The whole results, and those of each variant that can be solved, reusing the `solved`."""
    variants = {}
    for design in (each.design for each in results.project.variants):
        try:
            variants[design] = solved.get(design) or _whole(solve_steady(project_of(design)), job)
        except CancelledError:
            raise
        except Exception as error:
            failure_text(error)  # logs it; the table of variants shows no figures
    return _whole(results, job), variants


def _whole(results: Results, job: Job) -> Results:
    try:
        return complete(results, job)
    except CancelledError:
        raise
    except Exception as error:
        return replace(results, warnings=(_failure(error), *results.warnings), whole=True)


def with_solids(results: Results, job: Job) -> Results:
    """Whole results with their misfits, or with an error if the solids cannot be checked."""
    # Here, since the first curves need no solids.
    from windesigner.analysis.assembly import check_assembly

    try:
        return check_assembly(results, job)
    except CancelledError:
        raise
    except Exception as error:
        title = msg("The assembly could not be checked")
        failed = Notice("assembly_failed", "error", "", title, failure_text(error))
        return replace(results, warnings=(failed, *results.warnings))


def _failure(error: Exception) -> Notice:
    field, title = getattr(error, "field", ""), msg("The design could not be calculated")
    return Notice("solver_failed", "error", field, title, failure_text(error))
