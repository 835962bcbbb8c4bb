#include "tests/support/families.h"
#include "tests/support/files.h"
#include "tests/support/typed.h"
#include "tests/ui/window/dialog_user.h"
#include "tests/ui/window/document/recovery_copies.h"
#include "tests/ui/window/window_driver.h"

#include <QThreadPool>

namespace gramstep::testing {
namespace {

class UnsavedWork : public WindowDriver {
protected:
    TestFolder folder;
    DialogUser user;
};

TEST_F(UnsavedWork, OfACrashComesBeforeTheFileOfTheCommandLine) {
    const QString file = folder.write("other.grammar", "S -> b");
    const OrphanCopy copy{"S -> a", {}, {}};
    launch({.file = file});
    EXPECT_EQ(document().text(), "S -> a");
    EXPECT_EQ(user.messages.size(), 1);
}

TEST_F(UnsavedWork, KeepsTheWindowOpenUntilItIsGivenUpEvenDuringAJob) {
    document().replaceText(typedText(chain(40, "@ a | @ b")));
    document().readNow();
    controller().rebuild();
    ASSERT_TRUE(controller().isBusy());
    EXPECT_FALSE(window->close());
    controller().rebuild();
    user.answer = QMessageBox::Discard;
    EXPECT_TRUE(window->close());
    window.reset();
    EXPECT_TRUE(QThreadPool::globalInstance()->waitForDone(patience));
    EXPECT_TRUE(recoveryCopies().isEmpty());
}

} // namespace
} // namespace gramstep::testing
