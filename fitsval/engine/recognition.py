"""Which rule sets apply to a file, and which of their kinds each HDU is."""

from collections.abc import Iterator

from fitsval.engine.hits import Hit, Outcome
from fitsval.expressions.views import FileView
from fitsval.rulesets.catalog import BASE
from fitsval.rulesets.hdu_kind import HduKind
from fitsval.rulesets.rule_set import RuleSet


def applicable_sets(
    file: FileView, sets: list[RuleSet], demanded: frozenset[str], outcome: Outcome
) -> list[RuleSet]:
    found = {each.id for each in sets if each.id == BASE or _is_recognised(each, file)}
    wanted = found | demanded
    for rule_set in reversed(sets):  # a set comes after the one that it extends
        if rule_set.id in wanted and rule_set.parent:
            wanted.add(rule_set.parent.id)
    applied = [each for each in sets if each.id in wanted]
    for rule_set in applied:
        if rule_set.id not in found and file.fits.is_complete and not _has_hdus(rule_set, file):
            outcome.hits += _assume_kinds(rule_set, file, outcome)
    return applied


def _is_recognised(rule_set: RuleSet, file: FileView) -> bool:
    if recognise := rule_set.recognise:
        for view in file.hdus:
            if view.meets(recognise):
                break
        else:
            return False
    return _has_hdus(rule_set, file)


def _has_hdus(rule_set: RuleSet, file: FileView) -> bool:
    return any(file.of_kind(kind) for kind in rule_set.body.visible_kinds.values())


def _assume_kinds(rule_set: RuleSet, file: FileView, outcome: Outcome) -> Iterator[Hit]:
    """A demanded set that recognises nothing must not pass by checking nothing."""
    is_assumed = False
    for kind in rule_set.body.visible_kinds.values():
        for view in file.hdus:
            if kind.assume and view.meets(kind.assume.built.evaluate):
                is_assumed = view.memo[kind] = True
                view.layout = None  # its layout says that it is not of this kind
                file.memo[kind] = [view]
                break
    if not is_assumed:
        message = f"the file must follow {rule_set.id}, but has no HDU that this set describes"
        hit = Hit(outcome.own["standard-not-found"], None, message)
        hit.subjects = (rule_set.id,)
        yield hit


def count_hits(file: FileView, kind: HduKind) -> Iterator[Hit]:
    """Too few or too many HDUs of the kind."""
    views = file.of_kind(kind)
    hit = None
    if kind.repeated and len(views) > kind.at_most:
        message = (
            f"the file has {len(views)} HDUs that are a {kind.title}; it may have {kind.at_most}"
        )
        hit = Hit(kind.repeated, views[kind.at_most].hdu.index, message)
    # In a damaged file the HDU may lie past the damage.
    elif kind.missing and kind.required and not views and file.hdus and file.fits.is_complete:  # noqa: SIM102
        if file.hdus[0].meets(kind.required.built.evaluate):
            hit = Hit(kind.missing, None, f"the file has no {kind.title}")
    if hit:
        hit.subjects, hit.origin = (kind.name,), kind
        yield hit
