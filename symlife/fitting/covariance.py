"""The inverse of the observed information."""

import numpy as np

from symlife.fitting.ascent_settings import HUGE
from symlife.runtime.standalone.arrays import Floats, Mask


def covariance(information: Floats, free: Mask) -> Floats:
    """Invert the free parameters' block; NaN for those that a singular direction moves."""
    scale = np.sqrt(np.abs(information.diagonal(0, -2, -1)))
    scale = np.where(free & (scale > 0), scale, 1.0)
    outer = scale[..., :, None] * scale[..., None, :]
    scaled = information / outer
    if has_held := np.count_nonzero(free) < free.size:
        block = free[..., :, None] & free[..., None, :]
        scaled = np.where(block, scaled, np.eye(free.shape[-1]))
    values, vectors = np.linalg.eigh(np.where(np.abs(scaled) < HUGE, scaled, 0))
    shares, singular = vectors / values[..., None, :], values[..., None, :] < 1e-12
    if np.count_nonzero(singular):
        lost = (singular & (np.abs(vectors) > 1e-4)).any(axis=-1, keepdims=True)
        shares, outer = np.where(singular, 0, shares), np.where(lost | lost.mT, np.nan, outer)
    inverse = shares @ vectors.mT / outer
    return np.where(block, inverse, 0) if has_held else inverse
