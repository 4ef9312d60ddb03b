// A move-only C++11 owner for a blockfmm solver. Each method is the function of blockfmm.h without
// its prefix, for double and float alike. Errors throw; a job returns its notice, or FMM_OK.

#ifndef BLOCKFMM_HPP
#define BLOCKFMM_HPP

#include "blockfmm.h"

#include <cstddef>
#include <exception>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace blockfmm {

class error : public std::runtime_error {
public:
    error(int status, const std::string &message) : std::runtime_error(message), status_(status) {}
    int status() const noexcept { return status_; }

private:
    int status_;
};

class solver {
public:
    // Positions follow one another in a list, with one number for each axis.
    using reals = std::vector<double>;
    // One for each axis, or none for a dense array with the first index fastest.
    using strides = std::vector<int64_t>;

    struct samples {
        reals values, gradients;
        int status;
    };

    struct nearest {
        reals distances, points;
        std::vector<int32_t> facets;
    };
    struct nearest_on_ranks {
        reals distances, points;
        std::vector<int32_t> facets, ranks;
    };

    solver(const std::vector<int64_t> &size, const reals &spacing) : size_(size) {
        fmm_solver *created = nullptr;
        check(fmm_create(&created, static_cast<int>(size.size()), size.data(),
                         per_axis(spacing, "spacing")));
        handle_.reset(created);
    }

    // For the C functions, fmm_mpi_attach among them. It is null after a move.
    fmm_solver *get() const noexcept { return handle_.get(); }

    void set_origin(const reals &origin) { check(fmm_set_origin(get(), per_axis(origin, "origin"))); }
    void set_coordinates(int axis, const reals &x) {
        const auto a = static_cast<std::size_t>(axis);
        require(a >= size_.size() || static_cast<int64_t>(x.size()) == size_[a],
                "the coordinates need one entry for each node of the axis");
        check(fmm_set_coordinates(get(), axis, x.data()));
    }
    // An empty list means none.
    void set_ghosts(const std::vector<int64_t> &layers, int uncovered) {
        check(fmm_set_ghosts(get(), layers.empty() ? nullptr : per_axis(layers, "layers"), uncovered));
    }
    void set_periodic(int axis, bool periodic) { check(fmm_set_periodic(get(), axis, periodic)); }
    void set_period(int axis, double period) { check(fmm_set_period(get(), axis, period)); }
    template <class T> void set_speed(const T *speed, const strides &s = {}) {
        check(pick(speed, fmm_set_speed, fmm_set_speed_f32)(get(), speed, or_dense(s)));
    }
    void set_speed(std::nullptr_t) { check(fmm_set_speed(get(), nullptr, nullptr)); }
    void set_mask(const int32_t *wall, const strides &s = {}) {
        check(fmm_set_mask(get(), wall, or_dense(s)));
    }
    void set_extension_mask(const int32_t *excluded, const strides &s = {}) {
        check(fmm_set_extension_mask(get(), excluded, or_dense(s)));
    }
    void set_fixed(const int32_t *fixed, const strides &s = {}) {
        check(fmm_set_fixed(get(), fixed, or_dense(s)));
    }
    void add_source(const reals &position, double time = 0) {
        check(fmm_add_source(get(), per_axis(position, "the position"), time));
    }
    void clear_sources() { check(fmm_clear_sources(get())); }
    void set_receivers(const reals &positions) {
        check(fmm_set_receivers(get(), count(positions), positions.data()));
    }

    void set_order(int order) { check(fmm_set_order(get(), order)); }
    void set_band(double width, int outside) { check(fmm_set_band(get(), width, outside)); }
    void set_interface(int start) { check(fmm_set_interface(get(), start)); }
    void set_exact_width(double width) { check(fmm_set_exact_width(get(), width)); }
    void set_extension(int from) { check(fmm_set_extension(get(), from)); }
    void set_extrapolation(int degree) { check(fmm_set_extrapolation(get(), degree)); }
    void set_source_radius(double radius) { check(fmm_set_source_radius(get(), radius)); }
    void set_air_speed(double speed) { check(fmm_set_air_speed(get(), speed)); }
    void set_unreached(double value) { check(fmm_set_unreached(get(), value)); }
    void set_threads(int threads) { check(fmm_set_threads(get(), threads)); }
    void set_method(int method) { check(fmm_set_method(get(), method)); }
    void set_kernel(int kernel) { check(fmm_set_kernel(get(), kernel)); }
    void set_block_size(int nodes) { check(fmm_set_block_size(get(), nodes)); }
    void set_restart_stride(double stride) { check(fmm_set_restart_stride(get(), stride)); }

    // Returning true cancels the job. So does an exception, which the job then throws again.
    void set_progress(std::function<bool(double)> callback) {
        std::unique_ptr<watcher> next(callback ? new watcher{std::move(callback), {}} : nullptr);
        check(fmm_set_progress(get(), next ? &watcher::forward : nullptr, next.get()));
        watcher_ = std::move(next);
    }

    template <class T> int solve(T *time, const strides &s = {}) {
        return check(pick(time, fmm_solve, fmm_solve_f32)(get(), time, or_dense(s)));
    }
    template <class T> int solve_known(T *time, const strides &s = {}) {
        return check(pick(time, fmm_solve_known, fmm_solve_known_f32)(get(), time, or_dense(s)));
    }
    template <class T> int redistance(T *phi, const strides &s = {}) {
        return check(pick(phi, fmm_redistance, fmm_redistance_f32)(get(), phi, or_dense(s)));
    }
    template <class T> int signed_time(T *phi, const strides &s = {}) {
        return check(pick(phi, fmm_signed_time, fmm_signed_time_f32)(get(), phi, or_dense(s)));
    }
    template <class T>
    int extend(const T *phi, const std::vector<T *> &fields, const strides &phi_strides = {},
               const strides &field_strides = {}) {
        return check(pick(phi, fmm_extend, fmm_extend_f32)(get(), phi, or_dense(phi_strides),
                                                           static_cast<int>(fields.size()),
                                                           fields.data(), or_dense(field_strides)));
    }
    template <class T>
    int redistance_and_extend(T *phi, const std::vector<T *> &fields, const strides &phi_strides = {},
                              const strides &field_strides = {}) {
        return check(pick(phi, fmm_redistance_and_extend, fmm_redistance_and_extend_f32)(
            get(), phi, or_dense(phi_strides), static_cast<int>(fields.size()), fields.data(),
            or_dense(field_strides)));
    }
    template <class T>
    int closest_points(const T *phi, const std::vector<T *> &points, const strides &phi_strides = {},
                       const strides &point_strides = {}) {
        return check(pick(phi, fmm_closest_points, fmm_closest_points_f32)(
            get(), phi, or_dense(phi_strides), per_axis(points, "points"), or_dense(point_strides)));
    }
    template <class T>
    int solve_labels(T *time, int32_t *labels, const strides &s = {},
                     const strides &label_strides = {}) {
        return check(pick(time, fmm_solve_labels, fmm_solve_labels_f32)(
            get(), time, or_dense(s), labels, or_dense(label_strides)));
    }

    template <class T> samples sample(const T *field, const reals &positions, const strides &s = {}) {
        const int64_t points = count(positions);
        samples out{reals(static_cast<std::size_t>(points)), reals(positions.size()), FMM_OK};
        out.status = check(pick(field, fmm_sample, fmm_sample_f32)(
            get(), field, or_dense(s), points, positions.data(), out.values.data(),
            out.gradients.data()));
        return out;
    }
    template <class T> reals trace(const T *time, const reals &start, const strides &s = {}) {
        reals path;
        int64_t length = 1024;
        int status = FMM_ERROR_BUFFER;
        while (status == FMM_ERROR_BUFFER) {
            path.resize(static_cast<std::size_t>(length) * size_.size());
            status = pick(time, fmm_trace, fmm_trace_f32)(
                get(), time, or_dense(s), per_axis(start, "start"), length, path.data(), &length);
        }
        check(status);
        path.resize(static_cast<std::size_t>(length) * size_.size());
        return path;
    }

    // Without `facets`, each run of `corners` vertices is one facet.
    void set_surface(const reals &vertices, int corners) {
        require(corners > 0 && count(vertices) % corners == 0, "the vertices do not make up whole facets");
        check(fmm_set_surface(get(), count(vertices), vertices.data(), count(vertices) / corners, corners,
                              nullptr));
    }
    void set_surface(const reals &vertices, int corners, const std::vector<int32_t> &facets) {
        const auto numbers = static_cast<int64_t>(facets.size());
        require(corners > 0 && numbers % corners == 0, "the vertex numbers do not make up whole facets");
        check(fmm_set_surface(get(), count(vertices), vertices.data(), numbers / corners, corners,
                              facets.data()));
    }
    void set_surface_sign(int sign) { check(fmm_set_surface_sign(get(), sign)); }
    void set_up_axis(int axis) { check(fmm_set_up_axis(get(), axis)); }
    template <class T> int surface_distance(T *phi, const strides &s = {}) {
        return check(pick(phi, fmm_surface_distance, fmm_surface_distance_f32)(get(), phi, or_dense(s)));
    }
    // `status` gets FMM_OK or a notice.
    nearest surface_query(const reals &positions, int &status) {
        const auto n = static_cast<std::size_t>(count(positions));
        nearest out{reals(n), reals(positions.size()), std::vector<int32_t>(n)};
        status = check(fmm_surface_query(get(), count(positions), positions.data(), out.distances.data(),
                                         out.points.data(), out.facets.data()));
        return out;
    }
    nearest surface_query(const reals &positions) {
        int status = FMM_OK;
        return surface_query(positions, status);
    }
    // A wrong list fails the other ranks too.
    nearest_on_ranks surface_query_ranks(const reals &positions) {
        require(get(), "the solver has been moved from");
        if (positions.size() % size_.size() != 0) {
            check(fmm_reject(get(), "positions needs one entry for each axis of each position"));
        }
        const auto n = static_cast<std::size_t>(count(positions));
        nearest_on_ranks out{reals(n), reals(positions.size()), std::vector<int32_t>(n), std::vector<int32_t>(n)};
        check(fmm_surface_query_ranks(get(), count(positions), positions.data(), out.distances.data(),
                                      out.points.data(), out.facets.data(), out.ranks.data()));
        return out;
    }

    // One box after another in each list. A wrong list fails the other ranks too.
    void set_boxes(const std::vector<int64_t> &first, const std::vector<int64_t> &size) {
        require(get(), "the solver has been moved from");
        if (first.size() != size.size() || first.size() % size_.size() != 0) {
            check(fmm_reject(get(), "first and size need one entry for each axis of each box"));
        }
        const auto boxes = static_cast<int64_t>(first.size() / size_.size());
        check(fmm_set_boxes(get(), boxes, first.data(), size.data()));
    }
    template <class T> void put_box(int64_t box, int array, const T *values, const strides &s = {}) {
        check(pick(values, fmm_put_box, fmm_put_box_f32)(get(), box, array, values, or_dense(s)));
    }
    void put_box(int64_t box, int array, std::nullptr_t) {
        check(fmm_put_box(get(), box, array, nullptr, nullptr));
    }
    void put_box_flags(int64_t box, int flags, const int32_t *values, const strides &s = {}) {
        check(fmm_put_box_flags(get(), box, flags, values, or_dense(s)));
    }
    int run_boxes(int job) { return check(fmm_run_boxes(get(), job)); }
    template <class T> void get_box(int64_t box, int array, T *values, const strides &s = {}) {
        check(pick(values, fmm_get_box, fmm_get_box_f32)(get(), box, array, values, or_dense(s)));
    }

    int64_t get_statistic(int which) const {
        int64_t value = 0;
        check(fmm_get_statistic(get(), which, &value));
        return value;
    }

private:
    struct watcher {
        std::function<bool(double)> callback;
        std::exception_ptr thrown;

        static int forward(double fraction, void *context) {
            auto *self = static_cast<watcher *>(context);
            try {
                return self->callback(fraction);
            } catch (...) {
                self->thrown = std::current_exception();
                return 1;
            }
        }
    };

    struct deleter {
        void operator()(fmm_solver *handle) const noexcept { fmm_free(handle); }
    };

    template <class D, class F> static D pick(const double *, D twin, F) { return twin; }
    template <class D, class F> static F pick(const float *, D, F twin) { return twin; }

    int check(int status) const {
        if (status >= 0) return status;
        std::exception_ptr thrown;
        if (status == FMM_ERROR_CANCELLED && watcher_) std::swap(thrown, watcher_->thrown);
        if (thrown) std::rethrow_exception(thrown);
        throw error(status, fmm_last_error());
    }

    static void require(bool condition, const std::string &message) {
        if (!condition) throw error(FMM_ERROR_ARGUMENT, message);
    }

    template <class T> const T *per_axis(const std::vector<T> &list, const char *name) const {
        require(get() || !size_.empty(), "the solver has no axes, or has been moved from");
        require(list.size() == size_.size(), std::string(name) + " needs one entry for each axis");
        return list.data();
    }

    const int64_t *or_dense(const strides &s) const {
        return s.empty() ? nullptr : per_axis(s, "a list of strides");
    }

    int64_t count(const reals &positions) const {
        require(get(), "the solver has been moved from");
        require(positions.size() % size_.size() == 0, "a position needs one entry for each axis");
        return static_cast<int64_t>(positions.size() / size_.size());
    }

    std::vector<int64_t> size_;
    std::unique_ptr<watcher> watcher_;
    std::unique_ptr<fmm_solver, deleter> handle_;
};

} // namespace blockfmm

#endif
