#include "core/io/limits.h"

#include "core/io/tr.h"

namespace gramstep {

QString inputTooLargeMessage() {
    return Tr::tr("The input is larger than the limit of %1 MiB.").arg(inputLimit / 1024 / 1024);
}

QString inputTooDeepMessage() {
    return Tr::tr("The file is nested more than %1 levels deep.").arg(depthLimit);
}

QString outOfMemoryMessage() {
    return Tr::tr("There is not enough memory for this.");
}

} // namespace gramstep
