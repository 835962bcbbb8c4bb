#pragma once

#include "core/grammar/result.h"
#include "ui/lesson/parts/messages.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

#include <functional>
#include <memory>
#include <stop_token>

namespace gramstep {

/// A message box that does not wait, so that the event loop that called it is not entered again.
void showFailure(const QString& message);

/// Work off the UI thread of which only the newest result matters. The work must own all that it reads.
class LatestJob {
public:
    using Failed = std::function<void(const QString& message)>;

    /// `failed` is called in place of `done` when the work throws. By default the user is told in a box.
    explicit LatestJob(Failed failed = showFailure) : failed_{std::move(failed)} {}
    LatestJob(const LatestJob&) = delete;
    LatestJob& operator=(const LatestJob&) = delete;
    ~LatestJob() { abandon(); }

    /// Runs `work(stop_token)`, and then `done(result)` on this thread, unless another job has begun by then.
    template <typename Work, typename Done>
    void start(Work work, const Done& done) {
        using Value = Result<std::invoke_result_t<Work, std::stop_token>, Failure>;
        abandon();
        stop_ = {};
        auto watcher = std::make_unique<QFutureWatcher<Value>>();
        QObject::connect(watcher.get(), &QFutureWatcherBase::finished, watcher.get(),
                         [this, done, finished = watcher.get()] {
                             watcher_.release()->deleteLater();
                             if (Value value = finished->future().takeResult())
                                 done(std::move(*value));
                             else
                                 failed_(value.error().message);
                         });
        watcher->setFuture(
            QtConcurrent::run([work = std::move(work), stop = stop_.get_token()]() mutable -> Value {
                try {
                    return work(stop);
                } catch (...) {
                    return Failure{currentExceptionMessage()};
                }
            }));
        watcher_ = std::move(watcher);
    }

    bool isRunning() const { return watcher_ != nullptr; }
    /// Asks the work to end early. Its result still arrives.
    void cancel() { stop_.request_stop(); }
    /// Its result never arrives.
    void abandon() {
        cancel();
        watcher_.reset();
    }

private:
    struct Failure {
        QString message;
    };

    Failed failed_;
    std::stop_source stop_;
    std::unique_ptr<QFutureWatcherBase> watcher_;
};

} // namespace gramstep
