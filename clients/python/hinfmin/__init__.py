"""Minimize the H-infinity norm of a sparse parametric system with HinfMin, from Python.

    result = hinfmin.minimize(A=[("1", A0), ("-h", A1)], B=B, C=C, bounds={"h": (1, 1e4)})
    print(result["norm"], result["parameters"]["h"])

This package runs the hinfmin program. docs/clients.md has the details.
"""

from __future__ import annotations

import os
import tempfile
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, cast

from . import _model_file, _objects, _program, _result
from ._errors import HinfMinError, HinfMinWarning
from ._model_file import Range
from ._result import Result
from ._system import System

__all__ = ["HinfMinError", "HinfMinWarning", "Range", "Result", "System", "minimize", "norm", "tradeoff"]


def minimize(
    model: str | os.PathLike[str] | object | None = None,
    *,
    bounds: Mapping[str, Range] | None = None,
    return_system: bool = False,
    **arguments: Any,
) -> Result:
    """Return the parameters with the lowest peak gain, with the keys of `minimize --json`.

    `model` is a path, or a system of SciPy, python-control or pyMOR. Without it, give A, B, C and
    perhaps D and E. Each is a matrix, or a list of (coefficient, matrix) pairs whose coefficients
    are numbers, or strings in the parameters, the Laplace variable s and the imaginary unit i.
    `plus={"A": pairs}` adds such terms to a system. `bounds` maps the name of each parameter to
    (min, max).

    To design a controller, add the numbers of `measurements` and `controls`, which are the last
    outputs and inputs, and `controller={"order": 0}`. With `return_system`, the result also has
    the tuned `system`. Other keywords are the command line's options, as in `require_stable=True`;
    `program` is the path of hinfmin.

    `goals`, `constraints` and uncertain `bounds` are as in a model file, so ports count from 1.
    With `weights` on S, KS and T, the system or the text under `plant` is the plant of a loop, as in
    `minimize(plant="2*exp(-s)/(5*s + 1)", weights={"S": "0.5 + 0.3/s"}, controller={"pid": True})`.
    """
    return _run("minimize", model, {}, return_system, {"bounds": bounds, **arguments})


def norm(
    model: str | os.PathLike[str] | object | None = None,
    *,
    at: Mapping[str, float] | None = None,
    bounds: Mapping[str, Range] | None = None,
    return_system: bool = False,
    **arguments: Any,
) -> Result:
    """Return the peak gain at the parameters in `at`. The rest is as for `minimize`."""
    return _run("norm", model, at or {}, return_system, {"bounds": bounds, **arguments})


def tradeoff(
    model: str | os.PathLike[str] | object | None = None,
    *,
    limits: Sequence[float] | None = None,
    **arguments: Any,
) -> dict[str, Any]:
    """Return the lowest norm for each limit on `goal`, with the keys of `tradeoff --json`.

    Without `limits`, `points` of them span the goal's range. The rest is as for `minimize`.
    """
    listed = None if limits is None else ",".join(repr(float(limit)) for limit in limits)
    return cast("dict[str, Any]", _run("tradeoff", model, {}, False, {"limits": listed, **arguments}))


def _run(
    command: str, model: object, at: Mapping[str, float], return_system: bool, arguments: Mapping[str, Any]
) -> Result:
    options = {key: value for key, value in arguments.items() if value is not None}
    parts = {key: options.pop(key) for key in list(options) if key in _model_file.PARTS}
    with tempfile.TemporaryDirectory(prefix="hinfmin") as temporary:
        folder = Path(temporary).absolute()
        if isinstance(model, (str, os.PathLike)) and not parts:
            file = Path(model).absolute()
        elif isinstance(model, (str, os.PathLike)) or (model is None and not parts):
            raise HinfMinError("Give either the path of a model, or a system, or its matrices by name.")
        else:
            parts = parts if model is None else _objects.parts_of(model, parts, at)
            file = _model_file.write(folder, parts)
        if return_system:
            options.setdefault("mat", folder / "tuned.mat")
        result = _result.parse(_program.run(command, file, at, options, folder))
        if return_system:
            _result.add_systems(result, options["mat"], _model_file.has_unspecified_step(parts))
    for note in _result.notes(result):
        warnings.warn(note, HinfMinWarning, stacklevel=3)
    return result
