#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <new>
#include <utility>

namespace gramstep {

// NOLINTBEGIN(readability-identifier-naming): the names are those of std::vector.

/// A vector of 32-bit values that takes 16 bytes and holds up to three values without allocating. Most bodies
/// of rules and most lists of a step are that short.
///
/// Unlike with std::vector, moving it invalidates iterators and spans, and always leaves it empty.
template <typename T>
class SmallVector {
    static_assert(std::is_trivially_copyable_v<T> && sizeof(T) == 4);

public:
    using value_type = T;
    using size_type = std::size_t;
    using iterator = T*;
    using const_iterator = const T*;

    SmallVector() = default;
    explicit SmallVector(std::size_t count, T value = {}) { resize(count, value); }
    template <std::forward_iterator Iterator>
    SmallVector(const Iterator& first, const Iterator& last) : SmallVector{} {
        append(first, last);
    }
    SmallVector(std::initializer_list<T> values) { append(values.begin(), values.end()); }
    SmallVector(const SmallVector& other) {
        if (other.state_.isOnHeap)
            append(other.begin(), other.end());
        else
            state_ = other.state_;
    }
    SmallVector(SmallVector&& other) noexcept : state_{std::exchange(other.state_, {})} {}
    SmallVector& operator=(SmallVector other) noexcept {
        std::swap(state_, other.state_);
        return *this;
    }
    ~SmallVector() { release(); }

    std::size_t size() const { return state_.size; }
    bool empty() const { return size() == 0; }
    std::size_t capacity() const { return state_.isOnHeap ? state_.heap.capacity : inlineCapacity; }

    T* data() { return state_.isOnHeap ? std::bit_cast<T*>(state_.heap.address) : state_.values.data(); }
    const T* data() const { return const_cast<SmallVector*>(this)->data(); }
    T* begin() { return data(); }
    T* end() { return data() + size(); }
    const T* begin() const { return data(); }
    const T* end() const { return data() + size(); }
    auto rbegin() const { return std::reverse_iterator{end()}; }
    auto rend() const { return std::reverse_iterator{begin()}; }

    T& operator[](std::size_t at) { return data()[checked(at)]; }
    const T& operator[](std::size_t at) const { return data()[checked(at)]; }
    T& front() { return (*this)[0]; }
    T& back() { return (*this)[size() - 1]; }
    const T& front() const { return (*this)[0]; }
    const T& back() const { return (*this)[size() - 1]; }

    void reserve(std::size_t count) {
        if (count > capacity())
            grow(count);
    }
    void resize(std::size_t count, T value = {}) {
        reserve(count);
        std::fill(end(), begin() + std::max(count, size()), value);
        setSize(count);
    }
    void clear() { setSize(0); }
    void push_back(T value) {
        reserve(size() + 1);
        *end() = value;
        ++state_.size;
    }
    void pop_back() { setSize(checked(size() - 1)); }

    /// The range must not lie in this vector.
    template <std::forward_iterator Iterator>
    T* insert(const T* position, const Iterator& first, const Iterator& last) {
        const std::ptrdiff_t at = position - begin();
        const std::size_t oldSize = size();
        append(first, last);
        std::rotate(begin() + at, begin() + oldSize, end());
        return begin() + at;
    }
    T* insert(const T* position, T value) { return insert(position, &value, &value + 1); }
    T* erase(const T* first, const T* last) {
        T* const gap = begin() + (first - begin());
        if (first != last)
            setSize(static_cast<std::size_t>(std::copy(gap + (last - first), end(), gap) - begin()));
        return gap;
    }
    T* erase(const T* position) { return erase(position, position + 1); }
    /// Stands in for std::erase_if, which takes only standard containers.
    template <typename Predicate>
    friend void erase_if(SmallVector& values, Predicate predicate) {
        values.erase(std::remove_if(values.begin(), values.end(), predicate), values.end());
    }

    bool operator==(const SmallVector& other) const { return std::ranges::equal(*this, other); }
    auto operator<=>(const SmallVector& other) const {
        return std::lexicographical_compare_three_way(begin(), end(), other.begin(), other.end());
    }

private:
    static constexpr std::size_t inlineCapacity = 3;
    static constexpr std::size_t largestSize = INT32_MAX;

    struct Heap {
        std::uint32_t capacity;
        /// As bytes, since a pointer's alignment would pad this class and all that hold it.
        std::array<std::byte, sizeof(void*)> address;
    };
    struct State {
        std::uint32_t size : 31 = 0;
        std::uint32_t isOnHeap : 1 = 0;
        union {
            std::array<T, inlineCapacity> values{};
            Heap heap;
        };
    };

    std::size_t checked(std::size_t at) const {
        assert(at < size());
        return at;
    }
    void setSize(std::size_t count) { state_.size = count & largestSize; }

    template <typename Iterator>
    void append(const Iterator& first, const Iterator& last) {
        const std::size_t count = size() + static_cast<std::size_t>(std::ranges::distance(first, last));
        reserve(count);
        std::ranges::copy(first, last, end());
        setSize(count);
    }

    void grow(std::size_t count) {
        if (count > largestSize)
            throw std::bad_alloc{};
        count = std::clamp(2 * size(), count, largestSize);
        T* const values = std::allocator<T>{}.allocate(count);
        std::uninitialized_copy(begin(), end(), values);
        release();
        state_.heap = {static_cast<std::uint32_t>(count), std::bit_cast<decltype(Heap::address)>(values)};
        state_.isOnHeap = 1;
    }
    void release() {
        if (state_.isOnHeap)
            std::allocator<T>{}.deallocate(data(), capacity());
    }

    State state_;
};

// NOLINTEND(readability-identifier-naming)

} // namespace gramstep
