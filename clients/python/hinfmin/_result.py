"""Reads what the program prints and writes."""

from __future__ import annotations

import inspect
import json
import os
from typing import Any, Optional, TypedDict, cast

import numpy as np
import numpy.typing as npt
import scipy.io
import scipy.sparse

from ._system import System

_TEXT_KEYS = frozenset(["model", "unit", "warnings", "options", "equations", "name", "goal", "text"])


class _Always(TypedDict):
    format: int
    model: str
    order: int
    inputs: int
    outputs: int
    complex: bool
    negative_frequencies: bool
    norm: float
    frequency: float
    upper_bound: Optional[float]
    parameters: dict[str, float]
    ranges: dict[str, dict[str, Any]]
    stable: Optional[bool]
    status: str
    factorizations: int
    seconds: float
    warnings: list[str]
    evidence: dict[str, Any]
    equations: dict[str, str]
    matrices: list[dict[str, Any]]
    options: dict[str, Any]
    providers: dict[str, Any]
    iterations: list[dict[str, Any]]


class Result(_Always, total=False):
    """The keys of `hinfmin minimize --json`, and with `return_system` the two systems."""

    controller: dict[str, npt.NDArray[np.float64]]
    open_loop: Optional[dict[str, Any]]
    nominal: dict[str, float]
    goals: list[dict[str, Any]]
    constraints: list[dict[str, Any]]
    pid: list[dict[str, float]]
    controller_transfer: Optional[dict[str, Any]]
    margins: list[dict[str, Any]]
    system: Optional[System]
    controller_system: System


def parse(text: str) -> Result:
    result = _with_numbers(json.loads(text))
    if result.get("controller"):
        gains = {name: np.array(rows, float) for name, rows in result["controller"].items()}
        order, (controls, measurements) = len(gains["AK"]), gains["DK"].shape
        shapes = {"AK": (order, order), "BK": (order, measurements), "CK": (controls, order)}
        result["controller"] = {name: gain.reshape(shapes.get(name, gain.shape)) for name, gain in gains.items()}
    return cast(Result, result)


def add_systems(result: Result, mat_file: str | os.PathLike[str], unspecified_step: bool) -> None:
    """Add the system that `--mat` has written, and any controller."""
    # Newer releases of SciPy warn unless they are told which sparse type to return.
    choice = {"spmatrix": False} if "spmatrix" in inspect.signature(scipy.io.loadmat).parameters else {}
    stored = scipy.io.loadmat(os.fspath(mat_file), appendmat=False, **choice)
    dt = True if unspecified_step else stored["Ts"].item()
    result["system"] = _system([stored[name] for name in "EABCD"], dt) if "A" in stored else None
    if result.get("controller"):
        gains = [result["controller"][name] for name in ("AK", "BK", "CK", "DK")]
        result["controller_system"] = _system([np.eye(len(gains[0])), *gains], dt)


def notes(result: Result) -> list[str]:
    """What the caller is warned of."""
    found = list(result["warnings"])
    if result["status"] == "infeasible":
        found.append(f"The problem is infeasible: {result['evidence']['stop_reason']}.")
    elif result["status"] != "converged":
        found.append(f"The run stopped early ({result['status']}); this is the best point so far.")
    if "system" in result and result["system"] is None:
        found.append("This model is more than five fixed matrices, as one with s is, so 'system' is None.")
    return found


def _system(matrices: list[Any], dt: float | bool) -> System:
    E, A, B, C, D = (scipy.sparse.csc_matrix(matrix) for matrix in matrices)
    return System(A, B, C, D, E, dt)


def _with_numbers(value: Any, keep_text: bool = False) -> Any:
    """JSON has no infinity, so HinfMin writes it as a string."""
    if isinstance(value, dict):
        return {key: _with_numbers(item, keep_text or key in _TEXT_KEYS) for key, item in value.items()}
    if isinstance(value, list):
        return [_with_numbers(item, keep_text) for item in value]
    return float(value) if not keep_text and value in ("inf", "-inf", "nan") else value
