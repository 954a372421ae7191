"""Phrases that several formats share. They hold a file's text as it is, unescaped."""

from collections.abc import Mapping

from fitsval.findings import Finding, Report, Severity


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"1 {noun}" if number == 1 else f"{number:,} {plural or noun + 's'}"


def severity_counts(counts: Mapping[Severity, int]) -> str:
    """Such as `2 errors, 1 warning`; empty when there is nothing."""
    return ", ".join(counted(counts[each], each.value) for each in Severity if counts.get(each))


def applied_sets(report: Report) -> str:
    if report.standards == ("fits",):
        return "fits only; no convention applied"
    return ", ".join(report.standards) or "not checked"


def hdu_label(finding: Finding) -> str:
    if finding.hdu is None:
        return "the file"
    name = (finding.extname or "").strip() or ("primary" if finding.hdu == 0 else "")
    version = f", {finding.extver}" if name and finding.extver not in (None, 1) else ""
    return f"HDU {finding.hdu} ({name}{version})" if name else f"HDU {finding.hdu}"


def extent(finding: Finding) -> str:
    """How far the fault goes beyond the place that the message gives; empty if no further."""
    if finding.count < 2 or (finding.count == len(finding.subjects) and not finding.rows):
        return ""
    if not finding.rows:
        return f"{finding.count:,} in all"
    more = ", ..." * (finding.count > len(finding.rows))
    return f"{finding.count:,} rows: {', '.join(map(str, finding.rows))}{more}"
