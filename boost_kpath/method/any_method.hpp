// SPDX-License-Identifier: BSL-1.0
// A method that is chosen at run time.

#ifndef BOOST_KPATH_METHOD_ANY_METHOD_HPP
#define BOOST_KPATH_METHOD_ANY_METHOD_HPP

#include <boost_kpath/detail/core/method_handle.hpp>
#include <boost_kpath/method/method_options.hpp>

#include <any>
#include <functional>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost_kpath {

/// Holds a copy of any method. Its own limits, copied from that method, are the ones that apply.
class any_method : public method_options {
public:
    template <class Method, class = std::enable_if_t<std::is_base_of_v<method_options, Method> &&
                                                     !std::is_same_v<Method, any_method>>>
    any_method(const Method& method)
        : method_options(method), method_(method), handle_(method.handle()),
          connect_([method] { return detail::cluster_of(method, 0); }) {}

    /// The method held, or null if it has another type.
    template <class Method>
    const Method* target() const {
        return std::any_cast<Method>(&method_);
    }

    const detail::method_handle& handle() const { return handle_; }

    std::unique_ptr<detail::cluster> connect() const { return connect_(); }

protected:
    void connect_by(std::function<std::unique_ptr<detail::cluster>()> connect) {
        connect_ = std::move(connect);
    }

private:
    std::any method_;
    detail::method_handle handle_;
    std::function<std::unique_ptr<detail::cluster>()> connect_;
};

} // namespace boost_kpath

#endif
