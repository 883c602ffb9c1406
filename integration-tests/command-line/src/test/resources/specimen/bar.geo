// A tapered bar of tetrahedra in two parts. integration-tests/meshes/write-samples.py meshes it.
Point(1) = {0, -0.5, 0}; Point(2) = {1.5, -0.4, 0}; Point(3) = {3, -0.5, 0};
Point(4) = {3, 0.5, 0}; Point(5) = {1.5, 0.4, 0}; Point(6) = {0, 0.5, 0};
Line(1) = {1, 2}; Line(2) = {2, 5}; Line(3) = {5, 6}; Line(4) = {6, 1};
Line(5) = {2, 3}; Line(6) = {3, 4}; Line(7) = {4, 5};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
Curve Loop(2) = {5, 6, 7, -2}; Plane Surface(2) = {2};
soft[] = Extrude {0, 0, 0.5} { Surface{1}; };
stiff[] = Extrude {0, 0, 0.5} { Surface{2}; };
Mesh.MeshSizeMin = 0.6;
Mesh.MeshSizeMax = 0.6;
Physical Surface("left", 1) = {soft[5]};
Physical Surface("right", 2) = {stiff[3]};
Physical Surface("top", 3) = {soft[0], stiff[0]};
Physical Volume("soft", 4) = {soft[1]};
Physical Volume("stiff", 5) = {stiff[1]};
