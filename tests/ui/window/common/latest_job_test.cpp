#include "tests/support/patience.h"
#include "ui/window/common/latest_job.h"

#include <QCoreApplication>
#include <QThreadPool>

#include <gtest/gtest.h>

#include <thread>

namespace gramstep::testing {
namespace {

int afterBeingStopped(const std::stop_token& stop) {
    while (!stop.stop_requested())
        std::this_thread::yield();
    return 1;
}

class Job : public ::testing::Test {
protected:
    void start(const std::function<int(const std::stop_token&)>& work) {
        job->start(work, [this](int result) { results.push_back(result); });
    }
    static void finishAll() {
        ASSERT_TRUE(QThreadPool::globalInstance()->waitForDone(patience));
        QCoreApplication::processEvents();
    }

    std::vector<int> results;
    bool ranOutOfMemory = false;
    std::unique_ptr<LatestJob> job = std::make_unique<LatestJob>([this] { ranOutOfMemory = true; });
};

TEST_F(Job, StopsTheOneBeforeAndDropsItsResult) {
    start(afterBeingStopped);
    start([](const std::stop_token& stop) { return stop.stop_requested() ? 0 : 2; });
    finishAll();
    EXPECT_EQ(results, std::vector{2});
    EXPECT_FALSE(job->isRunning());
}

TEST_F(Job, StillReportsOnceCancelled) {
    start(afterBeingStopped);
    job->cancel();
    finishAll();
    EXPECT_EQ(results, std::vector{1});
}

TEST_F(Job, EndsWithItsOwner) {
    start(afterBeingStopped);
    job.reset();
    finishAll();
    EXPECT_TRUE(results.empty());
}

TEST_F(Job, SaysThatMemoryRanOut) {
    start([](const std::stop_token&) -> int { throw std::bad_alloc{}; });
    finishAll();
    EXPECT_TRUE(ranOutOfMemory && results.empty());
}

} // namespace
} // namespace gramstep::testing
