"""Writes matlab.v73 and complex-matlab.v73 in the layout of MATLAB's save -v7.3, with h5py."""
import h5py
import numpy as np


def put(group, name, value, kind="double", **options):
    node = group.create_dataset(name, data=np.atleast_2d(value).T, **options)
    node.attrs["MATLAB_class"] = np.bytes_(kind)
    return node


def struct(group, name, kind="struct"):
    node = group.create_group(name)
    node.attrs["MATLAB_class"] = np.bytes_(kind)
    return node


with h5py.File("matlab.v73", "w", userblock_size=512) as file:
    put(file, "M", np.array([[1.5, 0, -2], [0, 3e-7, 0]], ">f8"), chunks=(2, 2), compression="gzip")
    sparse = struct(file, "S", "double")
    sparse.attrs["MATLAB_sparse"] = np.uint64(2)
    sparse["data"], sparse["ir"], sparse["jc"] = [1.5, 3e-7, -2], np.uint64([0, 1, 0]), np.uint64([0, 1, 2, 3])
    s = struct(file, "s")
    cell = put(file.create_group("#refs#"), "a", np.int16([1, -300]), "int16")
    put(s, "A", np.array([cell.ref], h5py.ref_dtype), "cell")
    handle = struct(struct(s, "f", "function_handle"), "function_handle")
    put(handle, "function", np.uint16(list(b"sf%0@(x)[1;x]")), "char")
    put(file, "sys", np.uint32([0xDD000000, 2, 1, 1, 1, 1]), "ss")
with open("matlab.v73", "r+b") as file:
    file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


pair = np.dtype([("real", ">f8"), ("imag", ">f8")])
with h5py.File("complex-matlab.v73", "w", userblock_size=512) as file:
    put(file, "Z", np.array([[1.5 + 2j, 0, -2], [0, -3j, 0]], ">c16").view(pair), chunks=(2, 2), compression="gzip")
    sparse = struct(file, "S", "double")
    sparse.attrs["MATLAB_sparse"] = np.uint64(2)
    sparse["data"] = np.array([1.5 + 2j, -3j, -2], ">c16").view(pair)
    sparse["ir"], sparse["jc"] = np.uint64([0, 1, 0]), np.uint64([0, 1, 2, 3])
with open("complex-matlab.v73", "r+b") as file:
    file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
