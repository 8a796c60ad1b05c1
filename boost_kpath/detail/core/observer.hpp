// SPDX-License-Identifier: BSL-1.0
// What visitors are told, and the interface that hides their type from the searches.

#ifndef BOOST_KPATH_DETAIL_CORE_OBSERVER_HPP
#define BOOST_KPATH_DETAIL_CORE_OBSERVER_HPP

#include <boost_kpath/detail/core/config.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_kpath {

/// The two sides of a partition: L and R in the paper.
enum class side : unsigned char { left, right };

struct partition_info {
    std::uint64_t index = 0; ///< From 0.
    std::uint64_t total = 0;
};

struct stage_info {
    const char* name = "";
    unsigned number = 0; ///< 1 and 2 are the paper's stages; any other stage has 0.
};

struct layer_info {
    std::size_t index = 0;       ///< Elements in the partial solutions of this layer.
    std::size_t total = 0;       ///< Elements in a whole solution.
    std::size_t sets_before = 0; ///< Summed over the layer's families, before pruning.
    std::size_t sets_after = 0;
    std::size_t largest_family = 0; ///< After pruning.
};

struct progress_info {
    std::uint64_t work = 0; ///< Elementary steps so far.
    double seconds = 0;
};

namespace detail {

class observer {
public:
    /// `sides` is indexed by the caller's element numbers; elements past its end are in R.
    virtual void start_partition(const partition_info& info, const std::vector<side>& sides) = 0;
    virtual void finish_partition(const partition_info& info, const std::vector<side>& sides) = 0;
    virtual void start_stage(const stage_info& info) = 0;
    virtual void finish_layer(const layer_info& info) = 0;
    virtual void prune_family(std::size_t before, std::size_t after) = 0;
    virtual void report_progress(const progress_info& info) = 0;
    virtual bool should_stop() = 0;

protected:
    ~observer() = default;
};

} // namespace detail
} // namespace boost_kpath

#endif
