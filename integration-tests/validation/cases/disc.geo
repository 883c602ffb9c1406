// Irregular triangles of side 1, from which strips are cut in any direction.
SetFactory("OpenCASCADE");
Disk(1) = {0, 0, 0, 47};
Mesh.MeshSizeMax = 1;
Mesh.Algorithm = 5;
Physical Surface("disc") = {1};
