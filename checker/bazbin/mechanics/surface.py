"""The biaxial P-M-M interaction surface of a section, and demands measured against it."""

from functools import lru_cache
from threading import Lock

import numpy as np
from numpy.typing import ArrayLike

from bazbin.mechanics.folds import weakest
from bazbin.mechanics.materials import NOMINAL, Array, Materials, Phi
from bazbin.mechanics.mesh import Mesh
from bazbin.mechanics.rays import Facets, dot
from bazbin.mechanics.section import Section

_CURVE_RAYS = 360
_RAYS_AT_ONCE = 200  # across folds; bounds the memory
_CACHE_BYTES = 150_000_000  # some 150 columns or plane walls
_FLANGED_CACHE_BYTES = 400_000_000  # some 30 flanged walls, kept apart since each takes half a second to build


class Surface:
    """Design strength under P, M2 and M3. Positive M3 compresses the +y face, and positive M2 the +x face.

    `squash` is Po and `tension` the strength in pure tension: both nominal, and both positive.
    A `rough` surface is quick to build, and serves to choose bars. No verdict may stand on it.
    """

    def __init__(self, section: Section, materials: Materials, phi: Phi = NOMINAL, *, rough: bool = False) -> None:
        self.squash = float(materials.squash(section.area, section.steel_area))
        self.tension = float(materials.steel_factor * materials.fy * section.steel_area)
        self._phi = phi
        self._scale, self.mirrored = np.ones(3), (False, False)
        self._facets: Facets | None = None
        self._folded: Mesh | None = None
        self.nbytes = 100_000
        if materials.known and phi.known:
            # Phi by axial load follows exactly from the nominal strength on a ray, so it stays out of the mesh.
            mesh = Mesh(section, materials, NOMINAL if phi.axial_transition > 0 else phi, rough=rough)
            self._scale, self.mirrored = mesh.scale, mesh.mirrored
            self._facets = Facets(*mesh.facets(), mesh.cap, mesh.transition())
            self.nbytes += self._facets.nbytes
            if len(section.rectangles) > 1 and not rough and mesh.transition().any():
                self._folded = mesh
                self.nbytes += mesh.points.nbytes

    def ratio(self, P: ArrayLike, M2: ArrayLike, M3: ArrayLike) -> Array:
        """Demand over capacity along the ray from the origin, the cap on axial load included."""
        given = np.array(np.broadcast_arrays(P, M2, M3), dtype=float)
        if self._facets is None:
            return np.full(given.shape[1:], np.nan)
        demands = given.reshape(3, -1) / self._scale[:, None]
        for moment, mirrored in zip(demands[1:], self.mirrored, strict=True):
            if mirrored:
                np.abs(moment, out=moment)
        ratio = np.abs(demands).max(axis=0)  # already the answer for zero, infinity and NaN
        live = np.flatnonzero((ratio > 0) & (ratio < np.inf))
        directions = demands.take(live, axis=1) / ratio[live]
        unit_ratio = self._facets.ratio(directions)
        if self._folded:
            for start in range(0, len(live), _RAYS_AT_ONCE):
                part = slice(start, start + _RAYS_AT_ONCE)
                exact = _across_folds(self._folded, self._facets, directions[:, part])
                unit_ratio[part] = np.where(exact > unit_ratio[part] / 2, exact, unit_ratio[part])  # no fold is deeper
        if self._phi.axial_transition > 0:
            load = directions[0] * self._scale[0]
            unit_ratio /= self._phi.by_load(load / unit_ratio)
            unit_ratio = np.maximum(unit_ratio, load / self._phi.largest_load(self.squash))
        ratio[live] *= unit_ratio
        return ratio.reshape(given.shape[1:])

    def curve(self, angle: float) -> tuple[Array, Array]:
        """The closed P-M diagram in the plane of `angle` = atan2(M2, M3); M is negative on the far side."""
        sin, cos = np.sin(angle), np.cos(angle)
        turn = np.linspace(0, 2 * np.pi, _CURVE_RAYS + 1)
        turn[-1] = 0
        P = self._scale[0] * np.cos(turn)
        M = 0.5 * np.sin(turn) / np.hypot(sin / self._scale[1], cos / self._scale[2])
        ratio = self.ratio(P, M * sin, M * cos)
        return P / ratio, M / ratio


def _across_folds(mesh: Mesh, facets: Facets, demands: Array) -> Array:
    """The ratios of the demands that point where phi varies; 0 for the rest."""
    length = np.sqrt(dot(demands, demands))
    ray, patch = facets.patches_near(demands / length)
    ratio = weakest(demands / length, ray, *mesh.patches(patch), mesh.strengths) * length
    return np.where(ratio > 0, np.maximum(ratio, demands[0] / mesh.cap), 0)


_cache: dict[tuple[Section, Materials, Phi], Surface] = {}  # the least recently used comes first
_flanged_cache: dict[tuple[Section, Materials, Phi], Surface] = {}
_lock = Lock()


@lru_cache(maxsize=400)  # of some 150 kB each
def rough_surface(section: Section, materials: Materials, phi: Phi = NOMINAL) -> Surface:
    return Surface(section, materials, phi, rough=True)


def surface(section: Section, materials: Materials, phi: Phi = NOMINAL) -> Surface:
    """The section's surface; the latest ones are kept, so check all of a section's demands together."""
    key = (section, materials, phi)
    with _lock:
        flanged = len(section.rectangles) > 1
        cache, room = (_flanged_cache, _FLANGED_CACHE_BYTES) if flanged else (_cache, _CACHE_BYTES)
        if key in cache:
            cache[key] = cache.pop(key)
        else:
            cache[key] = Surface(*key)
            while len(cache) > 1 and sum(kept.nbytes for kept in cache.values()) > room:
                del cache[next(iter(cache))]
        return cache[key]
