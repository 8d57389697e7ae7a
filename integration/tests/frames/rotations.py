"""Writes rotations.tsv, which holds scipy's figures for generated rotations."""
from pathlib import Path

import numpy as np
import scipy
from scipy.spatial.transform import Rotation, Slerp

random = np.random.default_rng(23)
axes = random.normal(size=(8, 3))
axes /= np.linalg.norm(axes, axis=1, keepdims=True)
angles = [0, 1e-200, 1e-9, 1e-4, 1e-3, 0.02, np.pi - 1e-9, np.pi - 1e-3]
near_lock = [[random.uniform(-3, 3), sign * (np.pi / 2 - gap), random.uniform(-3, 3)] for sign in (1, -1) for gap in (1e-2, 1e-5)]
rotations = [
    *Rotation.random(28, rng=random),
    *Rotation.from_rotvec(axes * np.array(angles)[:, None]),
    *Rotation.from_euler("ZYX", near_lock),
]
lines = [f"# scipy {scipy.__version__}: quaternion (w first), yaw, pitch, roll, rotation vector, matrix by rows,",
         "# then the quaternions of this times the one before, and of 0.3 of the way from that one to this."]
for before, rotation in zip(rotations[-1:] + rotations, rotations):
    between = Slerp([0, 1], Rotation.concatenate([before, rotation]))(0.3)
    own, product, between = (r.as_quat(canonical=True, scalar_first=True) for r in (rotation, rotation * before, between))
    numbers = [*own, *rotation.as_euler("ZYX"), *rotation.as_rotvec(), *rotation.as_matrix().flat, *product, *between]
    lines.append("\t".join(repr(float(number)) for number in numbers))
Path(__file__).with_suffix(".tsv").write_text("\n".join(lines) + "\n")
