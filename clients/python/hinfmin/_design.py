"""Writes goals, constraints and loops as sections of a model file."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ._errors import HinfMinError


def sections(parts: Mapping[str, Any]) -> dict[str, Any]:
    """The goals and the constraints, if there are any."""
    goals = parts.get("goals", {})
    if not isinstance(goals, Mapping) or not all(isinstance(goal, Mapping) for goal in goals.values()):
        raise HinfMinError("goals must map names to dicts, as in {'stroke': {'outputs': [2], 'at_most': 16}}.")
    found = {"goals": {name: _goal(goal) for name, goal in goals.items()}, "constraints": parts.get("constraints")}
    return {key: value for key, value in found.items() if value}


def loop(parts: Mapping[str, Any], equations: Mapping[str, Any]) -> dict[str, Any]:
    """The plant, which is the text under `plant` or else the matrices, with its weights."""
    weights = parts.get("weights", {})
    if not isinstance(weights, Mapping) or ("plant" in parts) == bool(equations):
        raise HinfMinError("A loop needs one plant, as a system or as text, and weights as in {'S': '1/(s + 0.01)'}.")
    plant = _text(parts["plant"]) if "plant" in parts else equations
    return {"plant": plant, "weights": {signal: _text(weight) for signal, weight in weights.items()}}


def _goal(goal: Mapping[str, Any]) -> dict[str, Any]:
    return {key.replace("_", "-"): _text(value) for key, value in goal.items()}


def _text(value: Any) -> Any:
    """A transfer function of SciPy or python-control becomes an equation in s."""
    if isinstance(value, (list, tuple)):
        return [_text(item) for item in value]
    if isinstance(value, str):
        return value.replace("**", "^")
    if not hasattr(value, "dt"):
        return value
    fraction = value.to_tf() if hasattr(value, "to_tf") else value
    if value.dt or not hasattr(fraction, "den") or np.squeeze(np.array(fraction.num, object)).ndim > 1:
        raise HinfMinError("A weight is a continuous transfer function with one input and one output.")
    return f"({_polynomial(fraction.num)})/({_polynomial(fraction.den)})"


def _polynomial(coefficients: Any) -> str:
    rising = np.ravel(coefficients)[::-1]
    return " + ".join(f"({float(value)!r})*s^{power}" for power, value in enumerate(rising))
