// The C++ wrapper: ownership, errors as exceptions, and each method in both precisions.

#include "check.h"

#include <blockfmm.hpp>
#include <type_traits>

static_assert(!std::is_copy_constructible<blockfmm::solver>::value, "move-only");
static_assert(std::is_nothrow_move_constructible<blockfmm::solver>::value, "cheap to move");

static bool throws(int status, const char *cause, const std::function<void()> &call) {
    try {
        call();
    } catch (const blockfmm::error &error) {
        return error.status() == status && strstr(error.what(), cause);
    }
    return false;
}

template <class T> static void jobs() {
    using list = std::vector<T>;
    blockfmm::solver solver({4}, {1.0});
    list out(4), field{0, 2, 4, 6};
    const list speed(4, 2), phi{-3, -1, 1, 3};
    std::vector<int32_t> labels(4), marks{0, 1, 0, 0};

    solver.set_origin({10});
    solver.set_speed(speed.data());
    solver.add_source({10});
    solver.add_source({13}, 0.25);
    solver.solve_labels(out.data(), labels.data());
    CHECK(out == (list{0, 0.5, 0.75, 0.25}) && labels == (std::vector<int32_t>{0, 0, 1, 1}));
    solver.clear_sources();
    solver.add_source({10}, 1);
    solver.solve(&out[3], {-1});
    CHECK(out == (list{2.5, 2, 1.5, 1}) && solver.get_statistic(FMM_STAT_THREADS) == 1);
    const auto samples = solver.sample(&out[3], {10.5, 12}, {-1});
    CHECK(samples.values == (std::vector<double>{1.25, 2}) && samples.gradients[1] == 0.5);
    const auto path = solver.trace(&out[3], {12.5}, {-1});
    CHECK(path.front() == 12.5 && path.back() == 10);
    solver.set_receivers({10});
    solver.set_unreached(9);
    solver.solve(out.data());
    CHECK(out == (list{1, 1.5, 9, 9}));
    solver.set_receivers({});

    blockfmm::solver closest({4}, {1.0});
    list carried = field;
    closest.set_interface(FMM_INTERFACE_CLOSEST);
    closest.set_exact_width(1);
    closest.closest_points(phi.data(), {(out = speed).data()});
    CHECK(out == (list{2, 1.5, 1.5, 2}));
    closest.set_fixed(marks.data());
    closest.redistance_and_extend((out = list{-3, -0.5, 0.5, 3}).data(), {carried.data()});
    CHECK(out == (list{-1.5, -0.5, 0.5, 1.5}) && carried == (list{2, 2, 3, 3}));

    solver.signed_time((out = phi).data());
    CHECK(out == (list{-0.75, -0.25, 0.25, 0.75}));
    solver.set_extension_mask(marks.data());
    solver.extend(phi.data(), {field.data()});
    CHECK(field == list(4, 4));
    solver.set_band(1, FMM_OUTSIDE_CLAMP);
    solver.redistance((out = phi).data());
    CHECK(out == (list{-1, -0.5, 0.5, 1}) && solver.redistance(field.data()) == FMM_NO_INTERFACE);

    solver.set_speed(nullptr);
    solver.set_band(INFINITY, FMM_OUTSIDE_FAR);
    solver.set_coordinates(0, {0, 1, 3, 7});
    solver.set_periodic(0, true);
    solver.set_period(0, 8);
    solver.set_mask(marks.data());
    solver.solve_known((out = {0, -1, -1, -1}).data());
    CHECK(out == (list{0, -1, 5, 1}));
}

template <class T> static void surfaces() {
    blockfmm::solver solver({4, 1}, {1.0, 1.0});
    std::vector<T> phi(4);
    solver.set_surface({1.5, -1, 1.5, 1}, 2);
    solver.set_surface_sign(FMM_SIGN_NORMAL);
    solver.surface_distance(phi.data());
    CHECK(phi == (std::vector<T>{-1.5, -0.5, 0.5, 1.5}));
    solver.set_surface({0, 0, 4, 0, 4, 4}, 2, {0, 1, 1, 2});
    const auto nearest = solver.surface_query({5, 2});
    CHECK(nearest.distances[0] == 1 && nearest.points[0] == 4 && nearest.facets[0] == 1);
    const auto on_ranks = solver.surface_query_ranks({5, 2});
    CHECK(on_ranks.distances[0] == 1 && on_ranks.facets[0] == 1 && on_ranks.ranks[0] == 0);
    int status = FMM_OK;
    solver.set_surface_sign(FMM_SIGN_INSIDE);
    CHECK(solver.surface_query({2, 2}, status).distances[0] == 2 && status == FMM_SURFACE_OPEN);
    solver.set_surface_sign(FMM_SIGN_UNDER);
    solver.set_up_axis(0);
    CHECK(solver.surface_query({2, 2}, status).distances[0] == -2 && status == FMM_OK);
    CHECK(throws(FMM_ERROR_ARGUMENT, "whole facets", [&] { solver.set_surface({0, 0}, 2); }));
}

template <class T> static void boxes() {
    blockfmm::solver solver({9}, {1.0});
    std::vector<T> left{-1, 1}, right{7, 7, 7};
    const int32_t walls[] = {0, 0, 1};
    solver.set_boxes({1, 3}, {2, 3});
    solver.put_box(0, FMM_ARRAY_PHI, left.data());
    solver.put_box(1, FMM_ARRAY_PHI, right.data());
    solver.put_box_flags(1, FMM_FLAGS_WALL, walls);
    CHECK(solver.run_boxes(FMM_JOB_REDISTANCE) == FMM_OK);
    solver.get_box(1, FMM_ARRAY_PHI, &right[2], {-1});
    CHECK(right == (std::vector<T>{7, 2.5, 1.5}));
    CHECK(throws(FMM_ERROR_ARGUMENT, "each box", [&] { solver.set_boxes({0, 1}, {1}); }));
}

static void errors() {
    const int bad = FMM_ERROR_ARGUMENT;
    CHECK(throws(bad, "extent 0", [] { blockfmm::solver({0}, {1.0}); }));
    CHECK(throws(bad, "spacing needs", [] { blockfmm::solver({3, 3}, {1.0}); }));
    blockfmm::solver first({3, 3}, {1.0, 1.0});
    std::vector<double> time(9);
    CHECK(throws(FMM_ERROR_NO_SOURCE, "no source", [&] { first.solve(time.data()); }));
    CHECK(throws(bad, "position needs", [&] { first.add_source({1}); }));
    CHECK(throws(bad, "position needs", [&] { first.set_receivers({1, 2, 1}); }));
    CHECK(throws(bad, "each node", [&] { first.set_coordinates(1, {1, 2}); }));
    CHECK(throws(bad, "order is", [&] { first.set_order(-1); }));
    CHECK(throws(bad, "start is", [&] { first.set_interface(-1); }));
    CHECK(throws(bad, "degree is", [&] { first.set_extrapolation(3); }));
    CHECK(throws(bad, "mode is", [&] { first.set_extension(-1); }));
    CHECK(throws(bad, "radius is", [&] { first.set_source_radius(-1); }));
    CHECK(throws(bad, "threads is", [&] { first.set_threads(-1); }));
    CHECK(throws(bad, "method is", [&] { first.set_method(-1); }));
    CHECK(throws(bad, "kernel is", [&] { first.set_kernel(-1); }));
    CHECK(throws(bad, "block size is", [&] { first.set_block_size(-1); }));
    CHECK(throws(bad, "stride is", [&] { first.set_restart_stride(-1); }));

    first.add_source({0, 0});
    first.set_progress([](double) -> bool { throw blockfmm::error(77, "from the callback"); });
    blockfmm::solver second = std::move(first);
    CHECK(throws(bad, "NULL", [&] { first.solve(time.data()); }));
    CHECK(throws(77, "from the callback", [&] { second.solve(time.data()); }));
    second.set_progress([](double) { return true; });
    CHECK(throws(FMM_ERROR_CANCELLED, "cancelled", [&] { second.solve(time.data()); }));
    second.set_progress(nullptr);
    first = std::move(second);
    CHECK(first.solve(time.data()) == FMM_OK && time[2] == 2);
}

int main() {
    jobs<double>();
    jobs<float>();
    surfaces<double>();
    surfaces<float>();
    boxes<double>();
    boxes<float>();
    errors();
}
