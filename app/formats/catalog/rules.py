"""Reads and writes the six rule sets."""

from __future__ import annotations

from collections.abc import Collection
from enum import StrEnum
from typing import Any, NamedTuple

from app.billing.catalog import BillingAlignment, Case, Category, PhaseAlignment, PhaseType, Policy, Rules
from app.billing.periods import BillingPeriod
from app.formats.xml import Element, group, leaf, leaves, tag
from app.formats.xml_reader import Field, Node

_PLAN = ("product", "productCategory", "billingPeriod", "priceList")
_FROM = ("fromProduct", "fromProductCategory", "fromBillingPeriod", "fromPriceList")
_TO = ("toProduct", "toProductCategory", "toBillingPeriod", "toPriceList")
_PHASE = ("phaseType", *_PLAN)
_CHANGE = ("phaseType", *_FROM, *_TO)
_CANCEL_POLICIES = (Policy.IMMEDIATE, Policy.END_OF_TERM, Policy.START_OF_TERM)
_STARTS = (PhaseAlignment.START_OF_BUNDLE, PhaseAlignment.START_OF_SUBSCRIPTION)


class RuleSet(NamedTuple):
    element: str
    tests: tuple[str, ...]
    result: str
    outcomes: tuple[StrEnum, ...]  # none if the result is a name


# Keyed by the fields of Rules, in the order of Kill Bill's schema.
RULE_SETS = {
    "change_policy": RuleSet("changePolicy", _CHANGE, "policy", tuple(Policy)),
    "change_alignment": RuleSet("changeAlignment", _CHANGE, "alignment", tuple(PhaseAlignment)),
    "cancel_policy": RuleSet("cancelPolicy", _PHASE, "policy", _CANCEL_POLICIES),
    "create_alignment": RuleSet("createAlignment", _PLAN, "alignment", _STARTS),
    "billing_alignment": RuleSet("billingAlignment", _PHASE, "alignment", tuple(BillingAlignment)),
    "price_list": RuleSet("priceList", _FROM, "toPriceList", ()),
}


class _Names(NamedTuple):
    products: Collection[str]
    price_lists: Collection[str]

    def read(self, test: str, field: Field) -> str:
        kind = test.lower().removeprefix("from").removeprefix("to")
        if kind == "product":
            found = field.reference(self.products, "<products>")
        elif kind == "pricelist":
            found = field.reference(self.price_lists, "<priceLists>")
        else:
            options = {"phasetype": PhaseType, "productcategory": Category, "billingperiod": BillingPeriod}
            found = field.choice(map(str, options[kind]))
        return found or field.raw


def read_rules(node: Node, products: Collection[str], price_lists: Collection[str]) -> Rules:
    names = _Names(products, price_lists)
    return Rules(**{key: _cases(node, rule, names) for key, rule in RULE_SETS.items()})


def _cases(rules: Node, rule: RuleSet, names: _Names) -> tuple[Case[Any], ...]:
    node = rules.child(rule.element)
    cases: list[Case[Any]] = []
    lines: dict[tuple[object, ...], int | None] = {}
    for each in node.children(f"{rule.element}Case"):
        when = {test: names.read(test, field) for test in rule.tests if (field := each.field(test))}
        field = each.field(rule.result, required=True)
        result = field.choice(rule.outcomes) if rule.outcomes else names.read(rule.result, field)
        key = (result, *when.items())
        if result and key in lines:
            each.problem(f"This <{each.name}> repeats the one on line {lines[key]}. Remove it.")
        lines.setdefault(key, each.line)
        cases.append(Case(when, result))
    if rule.result == "policy" and all(case.when for case in cases):
        (node or rules).problem(
            f"There is no {rule.element} for all other cases. End <{rule.element}> with a "
            f"<{rule.element}Case> that holds only a <policy>."
        )
    return tuple(cases)


def write_rules(rules: Rules) -> Element:
    return tag("rules", *(_written(rule, getattr(rules, key)) for key, rule in RULE_SETS.items()))


def _written(rule: RuleSet, cases: tuple[Case[str], ...]) -> Element | None:
    name = f"{rule.element}Case"
    return group(rule.element, (tag(name, *leaves(c.when), leaf(rule.result, c.result)) for c in cases))
