#include "app/common/streams.h"

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#else
#include <unistd.h>
#endif

namespace gramstep {

#ifdef Q_OS_WIN
namespace {

HANDLE handleOf(std::FILE* stream) {
    return GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

} // namespace

void prepareStreams() {
    if (handleOf(stderr) == nullptr)
        AttachConsole(ATTACH_PARENT_PROCESS);
    for (std::FILE* stream : {stdin, stdout, stderr})
        if (_fileno(stream) >= 0)
            _setmode(_fileno(stream), _O_BINARY);
}

// isatty() would also take NUL for a terminal.
bool isTerminal(std::FILE* stream) {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0;
}

bool understandsEscapes(std::FILE* stream) {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0 &&
           SetConsoleMode(handleOf(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}
#else
void prepareStreams() {}

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

bool understandsEscapes(std::FILE* stream) {
    return isTerminal(stream);
}
#endif

bool writeTo(std::FILE* stream, const QByteArray& bytes) {
#ifdef Q_OS_WIN
    // The console takes UTF-16 whatever its code page, which is the user's and stays as it is.
    if (isTerminal(stream)) {
        const std::wstring text = QString::fromUtf8(bytes).toStdWString();
        DWORD written = 0;
        return WriteConsoleW(handleOf(stream), text.data(), static_cast<DWORD>(text.size()), &written,
                             nullptr) != 0;
    }
#endif
    const auto size = static_cast<std::size_t>(bytes.size());
    return std::fwrite(bytes.constData(), 1, size, stream) == size && std::fflush(stream) == 0;
}

void printRemark(const QString& message) {
    writeTo(stderr, message.toUtf8() + '\n');
}

void printProgress(std::size_t done, std::size_t total) {
    constexpr std::size_t tooFewToWaitFor = 200;
    if (total < tooFewToWaitFor || !understandsEscapes(stderr))
        return;
    writeTo(stderr,
            "\x1b[K" + (done < total ? QStringLiteral("%1 / %2\r").arg(done).arg(total).toUtf8() : ""));
}

} // namespace gramstep
