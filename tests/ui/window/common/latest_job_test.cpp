#include "tests/support/patience.h"
#include "ui/window/common/latest_job.h"

#include <QApplication>
#include <QMessageBox>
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
    QString failure;
    std::unique_ptr<LatestJob> job =
        std::make_unique<LatestJob>([this](const QString& message) { failure = message; });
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

TEST_F(Job, TurnsAnyExceptionIntoAMessage) {
    const auto failureOf = [&](const auto& exception) {
        start([exception](const std::stop_token&) -> int {
            throw std::decay_t<decltype(exception)>{exception};
        });
        finishAll();
        return std::exchange(failure, {});
    };
    EXPECT_TRUE(failureOf(std::bad_alloc{}).contains("memory"));
    EXPECT_TRUE(failureOf(std::out_of_range{"no such rule"}).contains("no such rule"));
    EXPECT_TRUE(failureOf(7).contains("fault in Gramstep"));
    EXPECT_TRUE(results.empty());
}

TEST_F(Job, ShowsAFailureThatItsOwnerDoesNotTake) {
    job = std::make_unique<LatestJob>();
    start([](const std::stop_token&) -> int { throw std::runtime_error{"<b>broken"}; });
    finishAll();
    const QWidgetList windows = QApplication::topLevelWidgets();
    const auto isBox = [](QWidget* window) { return qobject_cast<QMessageBox*>(window) != nullptr; };
    const auto found = std::ranges::find_if(windows, isBox);
    ASSERT_NE(found, windows.end());
    EXPECT_TRUE((*found)->isVisible() && qobject_cast<QMessageBox*>(*found)->text().contains("<b>broken"));
    delete *found;
}

} // namespace
} // namespace gramstep::testing
