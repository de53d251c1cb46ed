"""Writes matrices and terms as a model file."""

from __future__ import annotations

import json
import numbers
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Union

import numpy as np
import numpy.typing as npt
import scipy.io
import scipy.sparse

from . import _design
from ._errors import HinfMinError

Range = Union[Sequence[Union[float, str]], npt.NDArray[Any], Mapping[str, Any]]
"""A parameter's (min, max), or a dict with the keys that it has in a model file, such as uncertain."""

_OUTPUTS = ("position_output", "velocity_output", "acceleration_output")
SLOTS = frozenset(
    [*"E A B C D B1 B2 C1 C2 D11 D12 D21 D22 mass damping stiffness input feedthrough".split(), *_OUTPUTS]
)
STEPS = ("sample_time", "dt")
_COUNTS = ("measurements", "controls")
_DESIGN = ("goals", "constraints", "plant", "weights")
PARTS = SLOTS | {"bounds", "controller", "damping_ratio", "name", "plus", *STEPS, *_COUNTS, *_DESIGN}


def write(folder: Path, parts: Mapping[str, Any]) -> Path:
    """Write the model as JSON, which is YAML too, so that no text can leave its place."""
    bounds = checked_bounds(parts.get("bounds", {}))
    matrices: dict[str, Any] = {}
    equations: dict[str, Any] = {key: parts[key] for key in _COUNTS if key in parts}
    if "damping_ratio" in parts:
        equations["damping-ratio"] = parts["damping_ratio"]
    for slot, terms in _terms_by_slot(parts).items():
        products = []
        for count, (coefficient, matrix) in enumerate(terms, 1):
            name = f"{slot}_{count}"
            while name in bounds:
                name += "_"
            matrices[name] = matrix
            products.append(_factor(slot, coefficient) + name)
        equations[slot.replace("_", "-")] = " + ".join(products) or 0
    scipy.io.savemat(str(folder / "matrices.mat"), matrices)
    document: dict[str, Any] = {
        "format": 1,
        "name": parts.get("name", "model"),
        "parameters": dict(bounds),
        "matrices": {name: f"matrices.mat#{name}" for name in matrices},
        **_design.sections(parts),
    }
    if "plant" in parts or "weights" in parts:
        document["loop"] = _design.loop(parts, equations)
    else:
        document["structure" if "mass" in parts else "plant" if is_plant(parts) else "system"] = equations
    if "controller" in parts:
        document["controller"] = parts["controller"]
    if _step(parts):
        document["sample-time"] = 1 if has_unspecified_step(parts) else _step(parts)
    file = folder / "model.hinf"
    text = json.dumps(document, ensure_ascii=False, default=lambda array: np.asarray(array).tolist())
    file.write_text(text, encoding="utf-8")
    return file


def is_plant(parts: Mapping[str, Any]) -> bool:
    return any(key in parts for key in ("B1", "controller", *_COUNTS))


def has_unspecified_step(parts: Mapping[str, Any]) -> bool:
    """Python's libraries mark discrete time without a sample time by True, and MATLAB by -1."""
    step = _step(parts)
    return bool(step) if isinstance(step, (bool, np.bool_)) else bool(step == -1)


def checked_bounds(bounds: Any) -> Mapping[str, Range]:
    if not isinstance(bounds, Mapping):
        raise HinfMinError("bounds must map names to ranges, as in {'h': (1, 100)}.")
    return bounds


def number(value: complex) -> str:
    return f"{value.real!r}{value.imag:+}i" if value.imag else repr(value.real)


def _step(parts: Mapping[str, Any]) -> Any:
    if all(key in parts for key in STEPS):
        raise HinfMinError("dt and sample_time are the same thing. Give one of them.")
    return parts.get("dt", parts.get("sample_time"))


def _terms_by_slot(parts: Mapping[str, Any]) -> dict[str, list[tuple[Any, Any]]]:
    """An empty matrix is left out. A single 0 has no terms, so that it fits any size."""
    plus = parts.get("plus", {})
    if not isinstance(plus, Mapping) or not SLOTS.issuperset(plus):
        raise HinfMinError("plus must map the names of matrices to terms, as in {'A': [('h', A1)]}.")
    found: dict[str, list[tuple[Any, Any]]] = {}
    has_states = "A" in parts or "mass" in parts
    for slot, value in [*parts.items(), *plus.items()]:
        for coefficient, given in _terms(value) if slot in SLOTS else []:
            matrix = _matrix(slot, given)
            if 0 not in matrix.shape:
                terms = found.setdefault(slot, [])
                if not has_states or matrix.shape != (1, 1) or matrix[0, 0] != 0:
                    terms.append((coefficient, matrix))
    if any(found.get(slot) for slot in _OUTPUTS):
        return {slot: terms for slot, terms in found.items() if terms or slot not in _OUTPUTS}
    return found


def _terms(value: Any) -> list[tuple[Any, Any]]:
    if isinstance(value, (list, tuple)):
        if _is_term(value):
            return [(value[0], value[1])]
        if value and all(_is_term(item) for item in value):
            return [(item[0], item[1]) for item in value]
    return [(1, value)]


def _is_term(item: Any) -> bool:
    """Tell (2, matrix) from a row of two numbers."""
    if not isinstance(item, (list, tuple)) or len(item) != 2:
        return False
    return isinstance(item[0], str) or (
        isinstance(item[0], numbers.Complex) and not isinstance(item[1], numbers.Number)
    )


def _factor(slot: str, coefficient: Any) -> str:
    text = coefficient if isinstance(coefficient, str) else number(complex(coefficient))
    depths = np.cumsum([0] + [(sign == "(") - (sign == ")") for sign in text])
    if depths.min() < 0 or depths[-1] != 0:
        raise HinfMinError(f"The brackets of the coefficient {text!r} in {slot} do not match.")
    return "" if text in ("1", "1.0") else f"({text.replace('**', '^')})*"


def _matrix(slot: str, value: Any) -> Any:
    """A vector is a row of an output matrix and a column of any other."""
    try:
        matrix = value if scipy.sparse.issparse(value) else np.asarray(value)
    except ValueError as error:
        raise HinfMinError(f"{slot} is no matrix: {error}") from error
    if matrix.dtype.kind not in "biufc" or matrix.ndim > 2:
        raise HinfMinError(f"{slot} must be a matrix, or a list of (coefficient, matrix) pairs.")
    if matrix.ndim < 2:
        matrix = matrix.reshape((1, -1) if slot[0] == "C" or slot.endswith("output") else (-1, 1))
    kind = complex if matrix.dtype.kind == "c" else float
    if not scipy.sparse.issparse(matrix):
        return matrix.astype(kind)
    columns = scipy.sparse.csc_matrix(matrix, dtype=kind, copy=True)
    columns.sum_duplicates()
    return columns
