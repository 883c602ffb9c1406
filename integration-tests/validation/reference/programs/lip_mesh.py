"""The Lip-mesh of a plane body: triangles that join the centroids of its elements.

It is built from connectivity alone, so it crosses no hole and no slit.
"""

from collections import defaultdict

import numpy as np

from mesh import Mesh

Points = list[list[float]]
Triangle = tuple[int, int, int]


def build_lip_mesh(mesh: Mesh) -> Mesh:
    """Triangulates the ring of centroids around each inner node, and then flips to Delaunay."""
    centroids = mesh.centroids.tolist()
    triangles = [ear for ring in _rings(mesh) for ear in _clip_ears(centroids, ring)]
    return Mesh(mesh.centroids, np.array(_flip_to_delaunay(centroids, triangles)))


def _rings(mesh: Mesh) -> list[list[int]]:
    """Returns the elements around each node that is not on the boundary, counter-clockwise."""
    # For a node and one neighbour: the element left of their edge, and its third corner.
    fans: dict[int, dict[int, tuple[int, int]]] = defaultdict(dict)
    for element, (a, b, c) in enumerate(mesh.cells.tolist()):
        for node, neighbour, following in ((a, b, c), (b, c, a), (c, a, b)):
            fans[node][neighbour] = (element, following)
    rings = []
    for fan in fans.values():
        if all(following in fan for _, following in fan.values()):
            ring = []
            neighbour = next(iter(fan))
            for _ in fan:
                element, neighbour = fan[neighbour]
                ring.append(element)
            rings.append(ring)
    return rings


def _turn(points: Points, a: int, b: int, c: int) -> float:
    """Returns twice the signed area of a triangle."""
    (ax, ay), (bx, by), (cx, cy) = points[a], points[b], points[c]
    return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)


def _covers(points: Points, triangle: Triangle, vertex: int) -> bool:
    a, b, c = triangle
    return all(_turn(points, p, q, vertex) >= 0 for p, q in ((a, b), (b, c), (c, a)))


def _clip_ears(points: Points, ring: list[int]) -> list[Triangle]:
    """Cuts off the largest corner that covers no other vertex, until a triangle is left."""
    ears = []
    while len(ring) > 3:
        corners = zip(ring[-1:] + ring[:-1], ring, ring[1:] + ring[:1])
        empty = [
            corner
            for corner in corners
            if not any(_covers(points, corner, vertex) for vertex in ring if vertex not in corner)
        ]
        ear = max(empty, key=lambda corner: _turn(points, *corner))
        ears.append(ear)
        ring = [vertex for vertex in ring if vertex != ear[1]]
    return [*ears, (ring[0], ring[1], ring[2])]


def _in_circle(points: Points, triangle: Triangle, vertex: int) -> bool:
    """The margin keeps four points on one circle from flipping for ever."""
    x, y = points[vertex]
    (ax, ay), (bx, by), (cx, cy) = ((points[k][0] - x, points[k][1] - y) for k in triangle)
    aa, bb, cc = ax * ax + ay * ay, bx * bx + by * by, cx * cx + cy * cy
    determinant = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx)
    return determinant > 1e-9 * (aa + bb + cc) ** 2


def _flip_to_delaunay(points: Points, triangles: list[Triangle]) -> list[Triangle]:
    """Lawson's flips, on a map from each directed edge to the corner on its left."""
    apex: dict[tuple[int, int], int] = {}

    def add(a: int, b: int, c: int) -> None:
        apex[a, b], apex[b, c], apex[c, a] = c, a, b

    for triangle in triangles:
        add(*triangle)
    pending = list(apex)
    while pending:
        a, b = pending.pop()
        if (a, b) in apex and (b, a) in apex and _in_circle(points, (a, b, apex[a, b]), apex[b, a]):
            left, right = apex.pop((a, b)), apex.pop((b, a))
            add(a, right, left)
            add(right, b, left)
            pending += [(a, right), (right, b), (b, left), (left, a)]
    return [(a, b, c) for (a, b), c in apex.items() if a < b and a < c]
