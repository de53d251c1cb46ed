"""Minimize the H-infinity norm of a sparse parametric system with HinfMin, from Python.

    result = hinfmin.minimize(A=[("1", A0), ("-h", A1)], B=B, C=C, bounds={"h": (1, 1e4)})
    print(result["norm"], result["parameters"]["h"])

This module needs NumPy and SciPy, and runs the hinfmin program. docs/clients.md has the details.
"""

from __future__ import annotations

import json
import numbers
import os
import re
import shutil
import subprocess
import tempfile
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import scipy.io
import scipy.sparse

__all__ = ["HinfMinError", "HinfMinWarning", "minimize", "norm"]

_SLOTS = frozenset(
    "E A B C D B1 B2 C1 C2 D11 D12 D21 D22"
    " mass damping stiffness input position_output velocity_output acceleration_output"
    " feedthrough".split()
)
_COUNTS = ("measurements", "controls")
_OTHER_PARTS = frozenset(["bounds", "controller", "sample_time", "name", *_COUNTS])
_TEXT_KEYS = frozenset(["model", "unit", "warnings", "options", "equations", "name"])
_STOPPED_EARLY = 3


class HinfMinError(RuntimeError):
    """HinfMin gave no result. `status` is its exit status: 2 for bad input, 1 for a defect."""

    def __init__(self, message: str, status: int = 2) -> None:
        super().__init__(message)
        self.status = status


class HinfMinWarning(UserWarning):
    """A warning of a result, or a run that stopped early."""


def minimize(model: str | os.PathLike[str] | None = None, **arguments: Any) -> dict[str, Any]:
    """Return the parameters with the lowest peak gain, with the keys of `minimize --json`.

    Give the path of a model, or else A, B, C and perhaps D and E. Each is a matrix, or a list of
    (coefficient, matrix) pairs whose coefficients are numbers, or strings in the parameters, the
    Laplace variable s and the imaginary unit i. Matrices may be complex. `bounds` maps the
    name of each parameter to (min, max). To design a controller, add the numbers of `measurements`
    and `controls`, which are the last outputs and inputs, and `controller={"order": 0}`. Other
    keywords are the command line's options, as in `require_stable=True`; `program` is the path of
    hinfmin.
    """
    return _run("minimize", model, {}, arguments)


def norm(
    model: str | os.PathLike[str] | None = None,
    *,
    at: Mapping[str, float] | None = None,
    **arguments: Any,
) -> dict[str, Any]:
    """Return the peak gain at the parameters in `at`. The rest is as for `minimize`."""
    return _run("norm", model, at or {}, arguments)


def _run(
    command: str,
    model: str | os.PathLike[str] | None,
    at: Mapping[str, float],
    arguments: Mapping[str, Any],
) -> dict[str, Any]:
    given = {key: value for key, value in arguments.items() if value is not None}
    line = [_program(given.pop("program", None)), command, "--json"]
    parts = {key: given.pop(key) for key in list(given) if key in _SLOTS | _OTHER_PARTS}
    if (model is None) == (not parts):
        raise HinfMinError("Give either the path of a model, or its matrices by name.")
    line += [f"--at={name}={float(value)!r}" for name, value in at.items()]
    line += [_option(name, value) for name, value in given.items()]
    with tempfile.TemporaryDirectory(prefix="hinfmin") as folder:
        line.append(os.path.abspath(_write_model(Path(folder), parts) if model is None else model))
        if os.name == "nt" and any(re.search(r'["%^&|<>!\r\n]', word) for word in line):
            raise HinfMinError('On Windows, paths and options cannot hold any of " % ^ & | < > !')
        try:
            done = subprocess.run(
                line, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", errors="replace"
            )
        except OSError as error:
            raise HinfMinError(f"{line[0]} cannot be run ({error.strerror}).") from error
    if done.returncode not in (0, _STOPPED_EARLY) or not done.stdout.strip():
        raise HinfMinError(_message(done.stderr, folder), done.returncode)
    return _result(done.stdout)


def _program(given: str | os.PathLike[str] | None) -> str:
    """The program that was named, the one that this module came with, or the one on the PATH."""
    named = given or os.environ.get("HINFMIN")
    if named:
        return os.fspath(named)
    home = Path(__file__).resolve().parent.parent.parent
    found = shutil.which("hinfmin", path=os.pathsep.join([str(home / "bin"), str(home)]))
    found = found or shutil.which("hinfmin")
    if found is None:
        raise HinfMinError("hinfmin was not found. Put it on the PATH, or set HINFMIN to its path.")
    return found


def _option(name: str, value: Any) -> str:
    if isinstance(value, (bool, np.bool_)):
        text = "true" if value else "false"
    elif isinstance(value, (tuple, list, np.ndarray)):
        text = ":".join(repr(float(end)) for end in value)
    else:
        text = str(value)
    return f"--{name.replace('_', '-')}={text}"


def _write_model(folder: Path, parts: Mapping[str, Any]) -> Path:
    """Write the model as JSON, which is YAML too, so that no text can leave its place."""
    bounds = parts.get("bounds", {})
    if not isinstance(bounds, Mapping):
        raise HinfMinError("bounds must map names to ranges, as in {'h': (1, 100)}.")
    matrices: dict[str, Any] = {}
    equations: dict[str, Any] = {key: parts[key] for key in _COUNTS if key in parts}
    for slot in (key for key in parts if key in _SLOTS):
        products = []
        for number, (coefficient, matrix) in enumerate(_terms(parts[slot]), 1):
            name = f"{slot}_{number}"
            while name in bounds:
                name += "_"
            matrices[name] = _matrix(slot, matrix)
            products.append(_factor(slot, coefficient) + name)
        equations[slot.replace("_", "-")] = " + ".join(products)
    scipy.io.savemat(str(folder / "matrices.mat"), matrices)
    is_plant = any(key in parts for key in ("B1", "controller", *_COUNTS))
    document = {
        "format": 1,
        "name": parts.get("name", "model"),
        "parameters": dict(bounds),
        "matrices": {name: f"matrices.mat#{name}" for name in matrices},
        "structure" if "mass" in parts else "plant" if is_plant else "system": equations,
    }
    if "controller" in parts:
        document["controller"] = parts["controller"]
    if parts.get("sample_time"):
        document["sample-time"] = parts["sample_time"]
    file = folder / "model.hinf"
    text = json.dumps(document, ensure_ascii=False, default=lambda array: np.asarray(array, float).tolist())
    file.write_text(text, encoding="utf-8")
    return file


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
    text = coefficient if isinstance(coefficient, str) else _number(complex(coefficient))
    depths = np.cumsum([0] + [(sign == "(") - (sign == ")") for sign in text])
    if depths.min() < 0 or depths[-1] != 0:
        raise HinfMinError(f"The brackets of the coefficient {text!r} in {slot} do not match.")
    return "" if text in ("1", "1.0") else f"({text.replace('**', '^')})*"


def _number(value: complex) -> str:
    return f"{value.real!r}{value.imag:+}i" if value.imag else repr(value.real)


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


def _message(errors: str, folder: str) -> str:
    """The program's message, without the temporary files that the caller never saw."""
    text = re.sub(r"(?m)^hinfmin: ", "", errors.strip())
    place = re.escape(os.path.abspath(folder) + os.sep)
    text = re.sub(place + r"model\.hinf(?:, line \d+)?(?: \((.*?)\))?: ", lambda at: f"{at[1]}: " if at[1] else "", text)
    return re.sub(" in " + place + r"matrices\.mat", "", text) or "hinfmin ended without a message."


def _result(text: str) -> dict[str, Any]:
    result: dict[str, Any] = _with_numbers(json.loads(text))
    if result.get("controller"):
        gains = {name: np.array(rows, float) for name, rows in result["controller"].items()}
        order, (controls, measurements) = len(gains["AK"]), gains["DK"].shape
        shapes = {"AK": (order, order), "BK": (order, measurements), "CK": (controls, order)}
        result["controller"] = {name: gain.reshape(shapes.get(name, gain.shape)) for name, gain in gains.items()}
    notes = list(result["warnings"])
    if result["status"] != "converged":
        notes.append(f"The run stopped early ({result['status']}); this is the best point so far.")
    for note in notes:
        warnings.warn(note, HinfMinWarning, stacklevel=4)
    return result


def _with_numbers(value: Any, keep_text: bool = False) -> Any:
    """JSON has no infinity, so HinfMin writes it as a string."""
    if isinstance(value, dict):
        return {key: _with_numbers(item, keep_text or key in _TEXT_KEYS) for key, item in value.items()}
    if isinstance(value, list):
        return [_with_numbers(item, keep_text) for item in value]
    return float(value) if not keep_text and value in ("inf", "-inf", "nan") else value
