#pragma once

#include <QFutureWatcher>
#include <QtConcurrentRun>

#include <functional>
#include <memory>
#include <optional>
#include <stop_token>

namespace gramstep {

/// Work off the UI thread of which only the newest result matters. The work must own all that it reads.
class LatestJob {
public:
    /// `outOfMemory` is called in place of `done` when the work runs out of memory.
    explicit LatestJob(std::function<void()> outOfMemory = [] {}) : outOfMemory_{std::move(outOfMemory)} {}
    LatestJob(const LatestJob&) = delete;
    LatestJob& operator=(const LatestJob&) = delete;
    ~LatestJob() { abandon(); }

    /// Runs `work(stop_token)`, and then `done(result)` on this thread, unless another job has begun by then.
    template <typename Work, typename Done>
    void start(Work work, const Done& done) {
        using Value = std::optional<std::invoke_result_t<Work, std::stop_token>>;
        abandon();
        stop_ = {};
        auto watcher = std::make_unique<QFutureWatcher<Value>>();
        QObject::connect(watcher.get(), &QFutureWatcherBase::finished, watcher.get(),
                         [this, done, finished = watcher.get()] {
                             watcher_.release()->deleteLater();
                             if (Value value = finished->future().takeResult())
                                 done(std::move(*value));
                             else
                                 outOfMemory_();
                         });
        watcher->setFuture(
            QtConcurrent::run([work = std::move(work), stop = stop_.get_token()]() mutable -> Value {
                try {
                    return work(stop);
                } catch (const std::bad_alloc&) {
                    return std::nullopt;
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
    std::function<void()> outOfMemory_;
    std::stop_source stop_;
    std::unique_ptr<QFutureWatcherBase> watcher_;
};

} // namespace gramstep
