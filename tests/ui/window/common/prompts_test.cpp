#include "tests/support/files.h"
#include "tests/ui/window/dialog_user.h"
#include "ui/window/common/prompts.h"

namespace gramstep::testing {
namespace {

TEST(SavePrompts, AskAboutTheNameWithItsSuffixAndThenOfferAnother) {
    const TestFolder folder;
    const QString taken = folder.write("steps.pdf", "old");
    const SavePrompt prompt{.folder = folder.path(), .name = "steps", .filters = {"PDF (*.pdf)"}};
    DialogUser user;
    user.answer = QMessageBox::No;
    user.paths = {folder.filePath("steps"), folder.filePath("other")};
    EXPECT_EQ(askWhereToSave(nullptr, prompt), folder.filePath("other.pdf"));
    EXPECT_EQ(user.messages, QStringList{"“steps.pdf” exists already. Replace it?"});

    user.answer = QMessageBox::Yes;
    user.paths = {folder.filePath("steps")};
    EXPECT_EQ(askWhereToSave(nullptr, prompt), taken);
    EXPECT_EQ(askWhereToSave(nullptr, prompt), "") << "cancelled";
}

} // namespace
} // namespace gramstep::testing
