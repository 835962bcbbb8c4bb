#pragma once

#include "core/grammar/result.h"

#include <QString>

namespace gramstep {

constexpr std::size_t mostExportedPages = 2000;

struct ExportError {
    enum class Kind { TooLong, Cancelled };

    Kind kind = Kind::TooLong;
    QString message;

    static ExportError tooLong();
    static ExportError cancelled();
};

template <typename Value>
using Exported = Result<Value, ExportError>;

inline Exported<QByteArray> inUtf8(const Exported<QString>& text) {
    return text ? Exported<QByteArray>{text->toUtf8()} : text.error();
}

} // namespace gramstep
