#include "app/cli/standard_error.h"

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace gramstep {

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

void printRemark(const QString& message) {
    std::fprintf(stderr, "%s\n", message.toUtf8().constData());
}

void printProgress(std::size_t done, std::size_t total) {
    constexpr std::size_t tooFewToWaitFor = 200;
    if (total < tooFewToWaitFor || !isTerminal(stderr))
        return;
    if (done < total)
        std::fprintf(stderr, "\x1b[K%zu / %zu\r", done, total);
    else
        std::fputs("\x1b[K", stderr);
}

} // namespace gramstep
