#pragma once

#include "core/transform/methods.h"
#include "ui/lesson/model/text.h"

#include <QStringList>

/// What the goals, methods and forms are called, and what they mean.
namespace gramstep {

QStringList goalIds();
QStringList methodIds(std::string_view goal);
QString goalName(std::string_view goal);
QString methodName(const Method& method);
QString formName(Form form);
/// One sentence on the rules that the form allows.
Text formDefinition(Form form);

inline QString toQString(std::string_view id) {
    return QString::fromUtf8(QByteArrayView{id});
}

} // namespace gramstep
