#include "tests/fuzz/reader_checks.h"

#include <cstdint>
#include <cstdlib>
#include <iostream>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes{reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)};
    if (const std::string promise = gramstep::testing::brokenPromise(bytes); !promise.empty()) {
        std::cerr << "Broken promise: " << promise << '\n';
        std::abort();
    }
    return 0;
}
