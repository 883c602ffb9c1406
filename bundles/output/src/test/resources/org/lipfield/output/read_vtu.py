"""Usage: read_vtu.py meshio|vtkmodules FILE... Prints what that library finds in each file, as JSON."""
import json
import sys


def with_meshio(path):
    import meshio

    mesh = meshio.read(path)
    types = {"vertex": 1, "line": 3, "triangle": 5, "quad": 9, "tetra": 10, "hexahedron": 12, "wedge": 13, "pyramid": 14}
    found = {
        "points": mesh.points.ravel().tolist(),
        "types": [types[block.type] for block in mesh.cells for _ in block.data],
        "connectivity": [node for block in mesh.cells for node in block.data.ravel().tolist()],
    }
    for name, values in mesh.point_data.items():
        found[name] = values.ravel().tolist()
    for name, blocks in mesh.cell_data.items():
        found[name] = [value for block in blocks for value in block.ravel().tolist()]
    return found


def with_vtk(path):
    from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
    from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    sizes = vtkCellSizeFilter()
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.Update()
    grid = sizes.GetOutput()
    arrays = {
        "points": grid.GetPoints().GetData(),
        "types": grid.GetCellTypesArray(),
        "connectivity": grid.GetCells().GetConnectivityArray(),
    }
    for data in (grid.GetPointData(), grid.GetCellData()):
        arrays |= {data.GetArrayName(k): data.GetArray(k) for k in range(data.GetNumberOfArrays())}
    return {name: [a.GetValue(k) for k in range(a.GetNumberOfValues())] for name, a in arrays.items()}


read = {"meshio": with_meshio, "vtkmodules": with_vtk}[sys.argv[1]]
json.dump([read(path) for path in sys.argv[2:]], sys.stdout)
