"""Check files, one at a time, under one set of settings."""

from collections.abc import Iterable
from contextlib import closing
from functools import cache
from typing import Any

import numpy as np

from fitsval.engine import remedies
from fitsval.engine.grading import Grader
from fitsval.engine.hdu_pass import check_hdu
from fitsval.engine.hits import Hit, Outcome
from fitsval.engine.merging import findings_of, merged, merged_findings
from fitsval.engine.recognition import applicable_sets, count_hits
from fitsval.engine.settings import Settings
from fitsval.findings import Grade, Report
from fitsval.inputs.places import OnDisk, Place
from fitsval.links.cache import LinkedFiles
from fitsval.links.targets import ROWS_WHEN_CROWDED, CrowdedChunkError
from fitsval.mends.edits import Proposal
from fitsval.reading.faults import Fault, UnusableFileError
from fitsval.reading.file import FitsFile
from fitsval.reading.source import Progress
from fitsval.rulesets.catalog import BASE, OWN, Catalog
from fitsval.rulesets.rule_set import RuleSet
from fitsval.views.files import FileView
from fitsval.views.layouts import Layouts

_Wanted = list[Proposal] | None
"""A list to fill with the ways to mend the file, if they are wanted."""


class Checker:
    """Raises FitsvalError if the settings name something unknown, or a rule file is bad."""

    def __init__(self, settings: Settings, cores: int = 1) -> None:
        """With several cores it may fork, which only a program without threads can allow."""
        self._settings, self._cores = settings, cores
        self.catalog = Catalog.load(settings.rule_files)
        self._sets = tuple(self.catalog.standards)
        self._demanded = frozenset(
            self.catalog.find_standard(each).id for each in settings.standards
        )
        self._grader = Grader(settings, self.catalog)
        # What is selected for the inputs must not hide what breaks the files that they name.
        self._target_grader = Grader(settings._replace(select=()), self.catalog)
        self._links = LinkedFiles(settings.follow_links, settings.most_inflated, self._judge)
        self._syntax = self.catalog.sets[BASE].body.built_in
        self._own = self.catalog.sets[OWN].body.built_in

    def check(self, path: str | Place, progress: Progress | None = None) -> Report:
        """Whatever goes wrong with the file is in the report."""
        place = OnDisk(path) if isinstance(path, str) else path
        path, phases = place.name, _Phases(progress) if progress else None
        try:
            most_inflated = self._settings.most_inflated
            fits = FitsFile(place.location, most_inflated, phases.inflating if phases else None)
            with closing(fits), np.errstate(all="ignore"):
                return self._check_input(fits, place, phases.checking if phases else None)
        except UnusableFileError as error:
            return self.report_of(path, [error.fault], ("the whole file",))
        except OSError as error:
            message = f"the file cannot be read: {error.strerror or error}"
            return failure_report(path, "unreadable-file", message)
        except MemoryError:
            return failure_report(path, "out-of-memory", "there is not enough memory to check it")
        except Exception as error:
            return failure_report(path, "internal-error", f"{type(error).__name__}: {error}")

    def report_of(self, name: str, faults: Iterable[Fault], unchecked: tuple[str, ...]) -> Report:
        """For faults that were found without reading an HDU."""
        hits = [Hit.of_fault(fault, self._syntax, None) for fault in faults]
        findings = merged_findings(self._grader.grade(hits, None, ()), [])
        return Report(name, (BASE,), findings, unchecked)

    def examine(self, fits: FitsFile, place: Place) -> tuple[Report, list[Proposal]]:
        """For the fixer: check a file that it has opened, and say how to mend each fault."""
        proposals: list[Proposal] = []
        with np.errstate(all="ignore"):
            return self._check_input(fits, place, None, proposals), proposals

    def _check_input(
        self, fits: FitsFile, place: Place, progress: Progress | None, proposals: _Wanted = None
    ) -> Report:
        most_rows = None
        while True:
            file = FileView(fits, place, self._links, layouts(), self._settings.chunk_bytes)
            file.most_rows, file.cores = most_rows, self._cores
            self._links.start(file)
            try:
                return self._check_open(file, self._demanded, self._grader, progress, proposals)
            except CrowdedChunkError:
                most_rows = ROWS_WHEN_CROWDED
            finally:
                file.forget()

    def _judge(self, file: FileView) -> str:
        """What makes a linked file unusable."""
        for each in self._check_open(file, frozenset(), self._target_grader, None).findings:
            if each.unusable and each.rule not in _own_constant("sums"):
                place = "" if each.hdu is None else f"in HDU {each.hdu}, "
                return f"{place}{each.message} ({each.rule})"
        return ""

    def _check_open(
        self,
        file: FileView,
        demanded: frozenset[str],
        grader: Grader,
        progress: Progress | None,
        proposals: _Wanted = None,
    ) -> Report:
        fits = file.fits
        outcome = Outcome(self._own, self._settings.explain_skips, self._settings.lists_all_rows)
        recognised = applicable_sets(file, self._sets, demanded, outcome)
        applied = tuple([s for s in recognised if s.id == BASE or grader.wants_set(s.id)])
        for view in file.hdus:
            check_hdu(view, applied, self._syntax, outcome, progress)
        for kind in [kind for rule_set in applied for kind in rule_set.body.kinds]:
            if kind.missing or kind.repeated:
                outcome.hits += count_hits(file, kind)
        outcome.hits += (Hit.of_fault(fault, self._syntax, index) for index, fault in fits.faults)
        outcome.hits += (Hit.of_fault(fault, self._syntax, None) for fault in fits.stream_faults)
        if not fits.is_complete:
            outcome.unchecked.append(f"HDU {len(fits.hdus)} and any after it, if there were more")
        return self._report(file, recognised, applied, outcome, grader, proposals)

    def _report(
        self,
        file: FileView,
        recognised: list[RuleSet],
        applied: tuple[RuleSet, ...],
        outcome: Outcome,
        grader: Grader,
        proposals: _Wanted,
    ) -> Report:
        waivers = [waiver for rule_set in recognised for waiver in rule_set.body.waivers]
        hits = grader.grade(outcome.hits, file, waivers)
        skips = [
            skip
            for skip in dict.fromkeys(outcome.skips or ())
            if grader.wants_rule(self.catalog.find_rule(skip.rule))
        ]
        if file.unfollowed_links:
            outcome.unchecked.append("the files that it names, because links are turned off")
        groups = listed = merged(hits)
        if not self._settings.lists_infos:
            listed = [group for group in groups if group[0].grade is not Grade.INFO]
        if listed and grader is self._grader:  # nobody reads a linked file's findings
            remedies.note_fixes(listed, file)
        if proposals is not None:
            proposals[:] = remedies.proposals(listed, file)
        return Report(
            file.place.name,
            tuple([each.id for each in applied]),
            findings_of(listed, file.fits.hdus),
            tuple(outcome.unchecked),
            tuple(skips),
            len(groups) - len(listed),
        )

    def close(self) -> None:
        self._links.close()


class _Phases:
    """One fraction for a file that may have to be inflated before it is checked."""

    def __init__(self, progress: Progress) -> None:
        self._progress, self._inflated = progress, 0.0

    def inflating(self, fraction: float) -> None:
        self._inflated = 0.75 * fraction  # about its share of the time
        self._progress(self._inflated)

    def checking(self, fraction: float) -> None:
        self._progress(self._inflated + (1 - self._inflated) * fraction)


@cache
def layouts() -> Layouts:
    """One for the process, so that each call of `validate` need not plan the rules anew."""
    return Layouts(_own_constant("layout"))


def _own_constant(name: str) -> Any:
    return Catalog.built_in().sets[OWN].body.namespace.own[name].checked.constant


def failure_report(path: str, rule_name: str, message: str) -> Report:
    """The report of a file that could not be checked, by one of the rules in fitsval.yaml."""
    hit = Hit(Catalog.built_in().sets[OWN].body.built_in[rule_name], None, message)
    return Report(path, (), merged_findings([hit], []), ("the whole file",))
