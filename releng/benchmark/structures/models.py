"""Finite-element structures with tuned masses, and systems with many sharp modes.

    models.py NAME FOLDER

writes NAME.mat and NAME.hinf. All are in SI units.
"""
import sys
from functools import reduce
from pathlib import Path

import numpy as np
import scipy.io
import scipy.sparse as sparse
import yaml

YOUNG, POISSON, DENSITY = 2.1e11, 0.3, 7850


def line(elements, length):
    """The integrals of N'N', N'N and NN over linear elements on a line."""
    step = length / elements
    cells = {"dd": np.array([[1, -1], [-1, 1]]) / step, "dn": np.array([[-1, -1], [1, 1]]) / 2,
             "nn": np.array([[2, 1], [1, 2]]) * step / 6}
    first = np.arange(elements)
    rows, columns = np.add.outer(first, [0, 0, 1, 1]).ravel(), np.add.outer(first, [0, 1, 0, 1]).ravel()
    parts = {name: sparse.csr_matrix((np.tile(cell.ravel(), elements), (rows, columns))) for name, cell in cells.items()}
    return parts | {"nd": parts["dn"].T}


def cantilever(elements, lengths, thickness=1.0):
    """Mass and stiffness of a box of bilinear or trilinear elements that is clamped at x = 0. A plane one is in plane stress."""
    axes = [line(count, length) for count, length in zip(elements, lengths)]
    axes[0] = {name: matrix[1:, 1:] for name, matrix in axes[0].items()}
    size = len(axes)
    shear = YOUNG / (2 * (1 + POISSON))
    lame = YOUNG * POISSON / ((1 + POISSON) * (1 - 2 * POISSON) if size == 3 else 1 - POISSON**2)

    def integral(left, right):
        kinds = [("d" if k == left else "n") + ("d" if k == right else "n") for k in range(size)]
        return reduce(sparse.kron, [axis[kind] for axis, kind in zip(axes, kinds)]).tocsr()

    laplacian = sum(integral(k, k) for k in range(size))
    stiffness = sum(sparse.kron(lame * integral(i, j) + shear * integral(j, i) + (shear * laplacian if i == j else 0),
                                sparse.coo_matrix(([thickness], ([i], [j])), (size, size)), "csc")
                    for i in range(size) for j in range(size))
    return sparse.kron(integral(None, None), DENSITY * thickness * sparse.identity(size), "csc"), (stiffness + stiffness.T) / 2


def frame(storeys=15, bays=4, elements=24):
    """A plane frame of beams, clamped at the ground. Its last joint is at the roof."""
    joints = {(i, j): k for k, (j, i) in enumerate((j, i) for j in range(storeys + 1) for i in range(bays + 1))}
    members = [((i, j), (i, j + 1), 3.5) for j in range(storeys) for i in range(bays + 1)]
    members += [((i, j), (i + 1, j), 6.0) for j in range(1, storeys + 1) for i in range(bays)]
    inner = len(members) * (elements - 1)
    entries = []
    for number, (start, end, length) in enumerate(members):
        nodes = [inner + joints[start], *range(number * (elements - 1), (number + 1) * (elements - 1)), inner + joints[end]]
        mass, stiffness = beam(length / elements, upright=start[0] == end[0])
        for pair in zip(nodes, nodes[1:]):
            rows = np.add.outer(3 * np.array(pair), range(3)).ravel()
            entries.append([np.repeat(rows, 6), np.tile(rows, 6), mass.ravel(), stiffness.ravel()])
    rows, columns, *values = (np.concatenate(each) for each in zip(*entries))
    free = np.r_[:3 * inner, 3 * (inner + bays + 1):3 * (inner + len(joints))]
    matrices = [sparse.csc_matrix((each, (rows, columns)))[free][:, free] for each in values]
    return [(matrix + matrix.T) / 2 for matrix in matrices]


def beam(length, upright, area=0.02, inertia=4e-4, load=1500):
    mass, stiffness = np.zeros((2, 6, 6))
    axial, bending = np.ix_([0, 3], [0, 3]), np.ix_([1, 2, 4, 5], [1, 2, 4, 5])
    units = np.outer([1, length, 1, length], [1, length, 1, length])
    stiffness[axial] = YOUNG * area / length * np.array([[1, -1], [-1, 1]])
    stiffness[bending] = YOUNG * inertia / length**3 * units * [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
    mass[axial] = load * length / 6 * np.array([[2, 1], [1, 2]])
    mass[bending] = load * length / 420 * units * [[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]
    turn = np.kron(np.eye(2), [[0, 1, 0], [-1, 0, 0], [0, 0, 1]] if upright else np.eye(3))
    return turn.T @ mass @ turn, turn.T @ stiffness @ turn


def link(size, *rows):
    ends = sparse.csc_matrix(([1.0, -1.0][:len(rows)], (rows, [0] * len(rows))), (size, 1))
    return ends @ ends.T


def with_tuned_masses(mass, stiffness, rows, frequencies, ratio=0.002, share=0.02):
    """A tuned mass on each of these rows, for the mode of about that frequency, with the same rows as ports."""
    host, size = mass.shape[0], mass.shape[0] + len(rows)
    spare = sparse.csc_matrix((len(rows), len(rows)))
    tuned = share * mass.sum() / (len(rows) + 1)
    ports = sparse.csc_matrix((np.ones(len(rows)), (rows, range(len(rows)))), (size, len(rows)))
    matrices = {"M": sparse.block_diag([mass, spare], "csc"), "K": sparse.block_diag([stiffness, spare], "csc"),
                "B": ports, "C": ports.T, "Mt": tuned * sum(link(size, host + k) for k in range(len(rows)))}
    parameters, numbers = {}, range(1, len(rows) + 1)
    for k, row, frequency in zip(numbers, rows, frequencies):
        matrices[f"L{k}"] = link(size, row, host + k - 1)
        parameters |= {f"k{k}": tuned * frequency**2 * np.array([0.1, 5]), f"c{k}": tuned * frequency * np.array([0.004, 2])}
    low, high = frequencies[0], 10 * frequencies[0]
    rayleigh = f"{2 * ratio * low * high / (low + high):.6g}*M + {2 * ratio / (low + high):.6g}*K"
    return matrices, parameters, "structure", {
        "mass": "M + Mt", "damping": " + ".join([rayleigh, *(f"c{k}*L{k}" for k in numbers)]),
        "stiffness": " + ".join(["K", *(f"k{k}*L{k}" for k in numbers)]), "input": "B", "position-output": "C"}


def block(*elements):
    mass, stiffness = cantilever(elements, (3.2, 0.15, 0.1))
    return with_tuned_masses(mass, stiffness, [mass.shape[0] - 1, mass.shape[0] - 2], [52, 77])


def plate():
    mass, stiffness = cantilever((300, 32), (3.1, 0.16), thickness=0.02)
    return with_tuned_masses(mass, stiffness, [mass.shape[0] - 1], [87])


def tall_frame():
    mass, stiffness = frame()
    return with_tuned_masses(mass, stiffness, [mass.shape[0] - 3], [2.5], ratio=0.01)


def masses(size=2000, dampers=4):
    """A chain whose masses are tied to two neighbours on each side, after Tomljanovic and Voigt."""
    places = np.arange(size)
    inputs = sparse.csc_matrix((np.linspace(5, 1, 10), (np.r_[:5, size - 5:size], range(10))), (size, 10))
    outputs = sparse.csc_matrix((np.ones(20), (range(20), size // 2 + np.arange(20))), (20, size))
    matrices = {"M": sparse.diags(20 + 180 * np.abs(1 - 2 * places / size)).tocsc(), "B": inputs, "C": outputs,
                "K": sparse.diags([-10.0, -10, 40, -10, -10], range(-2, 3), (size, size), "csc")}
    matrices |= {f"D{k}": link(size, (7 * k - 3) * size // (7 * dampers)) for k in range(1, dampers + 1)}
    return matrices, {f"g{k}": [1, 5000] for k in range(1, dampers + 1)}, "structure", {
        "mass": "M", "damping": " + ".join(["1e-4*M + 1e-3*K", *(f"g{k}*D{k}" for k in range(1, dampers + 1))]),
        "stiffness": "K", "input": "B", "position-output": "C"}


MODELS = {"frame": tall_frame, "plate": plate, "block_15k": lambda: block(80, 8, 6), "block_50k": lambda: block(132, 13, 8),
          "block_60k": lambda: block(140, 12, 10), "block_160k": lambda: block(196, 17, 14),
          "block_500k": lambda: block(292, 25, 21), "masses_2000": masses}


def write_robust_plate(folder):
    """The plate with 10% uncertainty in its stiffness, and a limit on the stroke of its tuned mass that binds."""
    write("plate", folder)
    model = yaml.safe_load((folder / "plate.hinf").read_text())
    size = scipy.io.loadmat(folder / "plate.mat")["K"].shape[0]
    model["parameters"]["e"] = {"min": 0.9, "max": 1.1, "uncertain": True}
    model["matrices"] |= {"ends": {"of": "K", "at": [size - 1, size]}, "watched": [[1, 0], [-1, 1]]}
    model["structure"] |= {"stiffness": "e*K + k1*L1", "position-output": "watched*ends'"}
    model["goals"] = {"tip": {"outputs": [1]}, "stroke": {"outputs": [2], "at-most": 1e-4}}
    (folder / "robust_plate.hinf").write_text(yaml.safe_dump(model, sort_keys=False))


def write(name, folder):
    if name == "robust_plate":
        return write_robust_plate(folder)
    matrices, parameters, section, slots = MODELS[name]()
    scipy.io.savemat(folder / f"{name}.mat", {key: sparse.csc_matrix(matrix) for key, matrix in matrices.items()})
    lines = ["format: 1", "parameters:", *(f"  {key}: [{low:.6f}, {high:.6f}]" for key, (low, high) in parameters.items()),
             "matrices:", *(f"  {key}: {name}.mat#{key}" for key in matrices),
             f"{section}:", *(f"  {slot}: {equation}" for slot, equation in slots.items())]
    (folder / f"{name}.hinf").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    write(sys.argv[1], Path(sys.argv[2]))
