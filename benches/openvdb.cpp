// OpenVDB as a peer, for ctypes. Each function returns the seconds of OpenVDB's own call, on two
// threads, and then copies the result to a dense cube with the first index fastest. Lengths are in cells.

#include <openvdb/openvdb.h>
#include <openvdb/tools/Dense.h>
#include <openvdb/tools/FastSweeping.h>
#include <openvdb/tools/MeshToVolume.h>
#include <tbb/global_control.h>

#include <chrono>

using namespace openvdb;
using Cube = tools::Dense<double, tools::LayoutXYZ>;

template <class Call> static double timed(int n, double *out, Call call) {
    initialize();
    const tbb::global_control threads(tbb::global_control::max_allowed_parallelism, 2);
    const auto began = std::chrono::steady_clock::now();
    const FloatGrid::Ptr grid = call();
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - began;
    Cube cube(CoordBBox(Coord(0), Coord(n - 1)), out);
    tools::copyToDense(*grid, cube);
    return taken.count();
}

extern "C" double mesh_to_level_set(int n, double *out, double band, int vertex_count, const double *x,
                                    int facet_count, const int *facets) {
    std::vector<Vec3s> points;
    std::vector<Vec3I> triangles;
    for (int i = 0; i < vertex_count; i++) points.emplace_back(Vec3d(x + 3 * i));
    for (int i = 0; i < facet_count; i++) triangles.emplace_back(Vec3i(facets + 3 * i));
    const auto unit = math::Transform::createLinearTransform(1.0);
    return timed(n, out, [&] {
        return tools::meshToLevelSet<FloatGrid>(*unit, points, triangles, static_cast<float>(band));
    });
}

// The input is made sparse first, outside the timing: the nodes within `band` are active.
extern "C" double sdf_to_sdf(int n, double *phi, double band) {
    const auto width = static_cast<float>(band);
    const FloatGrid::Ptr grid = FloatGrid::create(width);
    auto accessor = grid->getAccessor();
    for (int k = 0, at = 0; k < n; k++) {
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++, at++) {
                if (std::abs(phi[at]) < band) accessor.setValue(Coord(i, j, k), static_cast<float>(phi[at]));
            }
        }
    }
    grid->setGridClass(GRID_LEVEL_SET);
    tools::signedFloodFill(grid->tree());
    return timed(n, phi, [&] { return tools::sdfToSdf(*grid); });
}
