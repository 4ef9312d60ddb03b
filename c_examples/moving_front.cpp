// A front whose speed is known only on the front itself. Extending the speed along the normals
// moves every level set alike, so the update is just phi -= dt * speed.
//
// The speed here is 1 + 0.6 n_x: a circle grows at the rate 1 while its centre drifts at 0.6.

#include "picture.h"

#include <algorithm>
#include <blockfmm.hpp>
#include <cmath>
#include <iostream>

int main() try {
    const int n = 256, steps = 200;
    const double h = 1.0 / n, dt = 0.25 * h, drift = 0.6;
    const auto exact = [&](int at, double t) {
        return std::hypot(at % n * h - 0.35 - drift * t, at / n * h - 0.5) - 0.1 - t;
    };
    std::vector<double> phi(n * n), speed(n * n);
    for (int at = 0; at < n * n; at++) phi[at] = exact(at, 0);

    blockfmm::solver solver({n, n}, {h, h});
    solver.set_order(2);
    solver.set_interface(FMM_INTERFACE_CLOSEST);
    solver.set_band(8 * h, FMM_OUTSIDE_CLAMP);
    solver.redistance(phi.data());

    for (int step = 0; step < steps; step++) {
        for (int at = 0; at < n * n; at++) {
            const bool near_front = std::abs(phi[at]) < 3 * h;
            speed[at] = near_front ? 1 + drift * (phi[at + 1] - phi[at - 1]) / (2 * h) : 0;
        }
        solver.extend(phi.data(), {speed.data()});
        for (int at = 0; at < n * n; at++) phi[at] -= dt * speed[at];
        solver.redistance(phi.data());
    }

    double worst = 0;
    for (int at = 0; at < n * n; at++) {
        const double expected = exact(at, steps * dt);
        if (std::abs(expected) < 2 * h) worst = std::max(worst, std::abs(phi[at] - expected));
    }
    std::cout << "after " << steps << " steps the front is within " << worst / h << " cells\n";

    solver.set_band(1, FMM_OUTSIDE_CLAMP);
    solver.redistance(phi.data());
    return write_picture("moving_front.png", phi.data(), n, n, 0.05) || worst > 0.5 * h;
} catch (const blockfmm::error &error) {
    std::cerr << "blockfmm: " << error.what() << '\n';
    return 1;
}
