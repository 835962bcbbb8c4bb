#pragma once

#include <cassert>
#include <cstddef>
#include <utility>
#include <vector>

namespace gramstep {

/// An append-only array in chunks, so that growing copies nothing and references stay valid. A std::deque
/// does the same, but allocates for every few elements.
template <typename T>
class ChunkedVector {
public:
    std::size_t size() const { return size_; }
    T& operator[](std::size_t at) { return const_cast<T&>(std::as_const(*this)[at]); }
    const T& operator[](std::size_t at) const {
        assert(at < size_);
        return chunks_[at / chunkSize][at % chunkSize];
    }

    /// The first call on a copy may move its last chunk.
    template <typename... Arguments>
    T& append(Arguments&&... arguments) {
        if (size_ == chunks_.size() * chunkSize)
            chunks_.emplace_back();
        chunks_.back().reserve(chunkSize);
        T& added = chunks_.back().emplace_back(std::forward<Arguments>(arguments)...);
        ++size_;
        return added;
    }

private:
    static constexpr std::size_t chunkSize = 256;

    std::vector<std::vector<T>> chunks_;
    std::size_t size_ = 0;
};

} // namespace gramstep
